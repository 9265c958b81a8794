"""Quadratic models of every output, fitted together in one linear solve.

The Hessians change least in the Frobenius norm (Powell 2004). Interpolation is relaxed by a ridge
that grows like the square of a third-order error, so far points count less than near ones.
"""

from dataclasses import dataclass

import numpy as np
from scipy.linalg import lapack

from madsopt.arrays import Flags, Floats, Indices, lengths

ROUGHNESS = 1e-3  # the variance of third-order terms beside second-order ones, at distance 1
OUTLIER = 1e-3  # the variance given to a value that rises WILD times faster than is typical
WILD = 10.0
POINTS_FOR_EACH, MOST_POINTS = 4, 150  # for each variable; and in all
_JITTER = 1e-10


@dataclass(frozen=True)
class Quadratics:
    """m models c + g'u + u'Hu/2 of n variables."""

    constants: Floats
    gradients: Floats
    hessians: Floats

    def at(self, point: Floats) -> Floats:
        values: Floats = self.constants + (self.gradients + 0.5 * self.hessians @ point) @ point
        return values

    def jacobian_at(self, point: Floats) -> Floats:
        return self.gradients + self.hessians @ point

    def chosen(self, which: Flags | Indices | slice) -> "Quadratics":
        return Quadratics(self.constants[which], self.gradients[which], self.hessians[which])

    def raised(self, by: Floats) -> "Quadratics":
        return Quadratics(self.constants + by, self.gradients, self.hessians)

    def through(self, values: Floats) -> "Quadratics":
        """The same models, with exactly these values at the origin."""
        return Quadratics(values, self.gradients, self.hessians)

    def around(self, point: Floats) -> "Quadratics":
        """The same models, with the origin moved to this point."""
        return Quadratics(self.at(point), self.jacobian_at(point), self.hessians)

    def at_each(self, points: Floats) -> Floats:
        """A row of m values for each row of `points`."""
        return self.constants + points @ self.gradients.T + _curvature(self.hessians, points)


def stacked(parts: list[Quadratics]) -> Quadratics:
    if len(parts) == 1:
        return parts[0]
    return Quadratics(
        np.concatenate([part.constants for part in parts]),
        np.concatenate([part.gradients for part in parts]),
        np.concatenate([part.hessians for part in parts]),
    )


def points_wanted(n: int) -> int:
    """Enough for a full quadratic and a few more, but growing only linearly for large n."""
    return min((n + 1) * (n + 2) // 2 + n, POINTS_FOR_EACH * n + 2, max(MOST_POINTS, 2 * n + 1))


def fit(
    points: Floats,
    values: Floats,
    previous: Floats | None = None,
    noise: float = 0.0,
    sizes: Floats | None = None,
) -> Quadratics:
    """Models around the origin. The nearest of `points` comes first; distances are about 1.

    A wild point is told by the `sizes` of its rises, by default those of each value.
    """
    count, n = points.shape
    rises = values - values[0]
    targets = rises if previous is None else np.hstack([rises, _curvature(previous, points)])
    system = np.zeros((count + n + 1, count + n + 1))
    system[:count, :count] = 0.25 * (points @ points.T) ** 2
    system[:count, count] = system[count, :count] = 1.0
    system[:count, count + 1 :] = points
    system[count + 1 :, :count] = points.T
    diagonal = system.ravel()[:: count + n + 2]
    diagonal[:count] += _ridge(lengths(points), rises if sizes is None else sizes) + noise
    diagonal[count + 1 :] = -_JITTER
    padded = np.vstack([targets, np.zeros((n + 1, targets.shape[1]))])
    *_, solution, failure = lapack.dgesv(system, padded)
    if failure or not np.isfinite(solution).all():
        raise np.linalg.LinAlgError("the points do not determine a model")
    kept: Floats | float = 0.0
    if previous is not None:
        # Each previous Hessian is kept only as far as these points bear it out.
        m = values.shape[1]
        weights = solution[:count, m:]
        agreement = np.einsum("pm,pm->m", weights, rises)
        size = np.einsum("pm,pm->m", weights, targets[:, m:])
        share = np.clip(agreement / np.maximum(size, 1e-300), 0.0, 1.0)
        solution = solution[:, :m] - share * solution[:, m:]
        kept = share[:, None, None] * previous
    hessians = kept + 0.5 * (points.T * solution[:count].T[:, None, :]) @ points
    return Quadratics(values[0] + solution[count], solution[count + 1 :].T.copy(), hessians)


def _curvature(hessians: Floats, points: Floats) -> Floats:
    terms: Floats = np.einsum("mpi,pi->pm", points @ hessians, points)
    return 0.5 * terms


def _ridge(distances: Floats, rises: Floats) -> Floats:
    """Large for far points, and for values so wild that they would bend the whole model."""
    slopes = abs(rises) / (distances + distances**2 + 1e-9)[:, None]
    typical = np.sort(slopes, axis=0)[(2 * len(slopes)) // 3]
    wildness = np.minimum(slopes / np.where(typical > 0, typical, np.inf), 1e30).max(axis=1)
    ridge: Floats = ROUGHNESS * distances**6 + OUTLIER * (wildness / WILD) ** 4 * distances**4
    return ridge + _JITTER
