"""The point that regression models of all the outputs say is best."""

from dataclasses import replace

import numpy as np

from madsopt.arrays import Floats, lengths
from madsopt.cache import Status
from madsopt.context import Context
from madsopt.models.boundary import boundaries, pass_fail_columns
from madsopt.models.quadratic import Quadratics, stacked
from madsopt.models.region import Region
from madsopt.models.subproblem import Limits, solve
from madsopt.noise.ellipsoid import coarse_variables, smooth_directions
from madsopt.noise.regression import Fit, Regression, basis_of
from madsopt.noise.state import AveragingState

RECENT_ROWS = 3000
SIGHT = 2.5  # in radii
WILD = 100.0  # times the usual distance from the median: a penalty, and no measurement
MARGIN = 2.5  # standard errors between a step and a constraint's limit
SAFE_SHARE = 0.75  # of that margin is enough for a point that is the center already
ROUNDING = 3e-5  # of a radius, likewise
DAMPING = 0.5  # standard errors of curvature added, so that noise alone makes no long step
MOST_NEIGHBOURS = 6
# Points weigh on a boundary as if they were this far at least. A boundary that had to part a close
# pair would hug the good points everywhere, and let steps only creep.
BOUNDARY_DISTANCE = 1.5


def sample(region: Region) -> tuple[Floats, Floats] | None:
    """The coordinates and values of the results in sight; None if they are too few to fit."""
    cache, size = region.cache, basis_of(region.n).quadratic_size
    rows = np.flatnonzero(cache.status[: cache.rows] == Status.COMPLETE)[-RECENT_ROWS - size :]
    offsets = region.coordinates(cache.points[rows])
    distances = lengths(offsets)
    count = max(int((distances < SIGHT).sum()), min(2 * size, int((distances < 4 * SIGHT).sum())))
    if count < size + 3:
        return None
    nearest = np.argsort(distances, kind="stable")[:count]
    values = cache.values[rows[nearest]]
    gaps = abs(values - np.median(values, axis=0))
    usual = np.quantile(gaps, 0.8, axis=0)
    is_tame = ((gaps <= WILD * usual) | (usual == 0)).all(axis=1)
    return (offsets[nearest[is_tame]], values[is_tame]) if is_tame.sum() >= size + 3 else None


class Models:
    """`deviations` are those of the noise; the answer will be judged by `final_draws` results."""

    def __init__(
        self,
        context: Context,
        region: Region,
        data: tuple[Floats, Floats],
        state: AveragingState,
        deviations: Floats,
        final_draws: int,
    ) -> None:
        self._context, self._region, self._state = context, region, state
        flags = pass_fail_columns(context.cache, region.center)
        self._regression, self._values = Regression(data[0]), data[1][:, ~flags]
        self._deviations = deviations[~flags]
        self.fits = list(map(self._regression.fit, self._values.T, self._deviations))
        # A few repeats may well understate the noise; the residuals have more to go on.
        residual = np.minimum([fit.deviation for fit in self.fits], 3 * self._deviations)
        self._mean_errors = np.maximum(self._deviations, residual) / np.sqrt(final_draws)
        self._multipliers = np.zeros(len(self.fits) - 1)
        parts = [fit.quadratic() for fit in self.fits]
        parts[0].hessians[0] += DAMPING * self.fits[0].curvature_error * np.eye(region.n)
        if state.wary or flags.any():
            seen = region.neighbours(Status.COMPLETE, Status.FAILED, Status.PARTIAL)
            seen = replace(seen, distances=np.maximum(seen.distances, BOUNDARY_DISTANCE))
            parts += boundaries(context.cache, seen, flags, with_failures=state.wary > 0)
        self._quadratics = stacked(parts)

    def best_point(self) -> Floats:
        """Coarse variables are rounded, kept or moved a step, and the others follow each choice."""
        region, coarse = self._region, coarse_variables(self._region)
        relaxed, self._multipliers = self._solve(region.origin, np.eye(region.n))
        if not coarse.any():
            return relaxed
        moved = self._context.rng.permutation(np.flatnonzero(coarse))[:MOST_NEIGHBOURS]
        steps = np.eye(region.n)[moved] * region.space.step
        starts = np.vstack([region.origin, relaxed, region.origin + steps, region.origin - steps])
        options, smooth = list(region.space.snap(starts)), smooth_directions(region)
        if smooth.size:
            options = [region.space.snap(self._solve(start, smooth)[0]) for start in options]
        best: Floats = min(options, key=self._promise)
        return best

    @property
    def is_center_safe(self) -> bool:
        origin, count = np.zeros(self._region.n), len(self.fits)
        excess = (self._quadratics.constants + SAFE_SHARE * self._shifts(origin))[1:count]
        return bool((excess[self._deviations[1:] > 0] <= 0).all())

    def lagrangian(self) -> Fit:
        """What the last step minimized along the constraints that stopped it."""
        if not self._multipliers.any():
            return self.fits[0]
        weights = np.append(1.0, self._multipliers)
        noise = float(np.linalg.norm(weights * self._deviations))
        return self._regression.fit(self._values @ weights, noise)

    def _promise(self, point: Floats) -> tuple[float, float]:
        u = self._region.coordinates(point)
        excess = self._quadratics.at(u) + self._shifts(u) / 2
        objective = self.fits[0].at(u) + DAMPING * self.fits[0].error_of_rise(u)
        return float(np.maximum(excess[1:], 0).sum()), objective

    def _shifts(self, u: Floats) -> Floats:
        """What to add to each constraint's quadratic at `u`: its cubic terms, and a margin."""
        quadratics = self._quadratics
        shifts, taylor = np.zeros(len(quadratics.constants)), quadratics.at(u)
        slopes = lengths(quadratics.gradients)
        for i, fit in enumerate(self.fits[1:], start=1):
            margin = MARGIN * np.hypot(fit.error_at(u), self._mean_errors[i]) + ROUNDING * slopes[i]
            shifts[i] = fit.at(u) - taylor[i] + self._state.caution * margin
        return shifts

    def _solve(self, start: Floats, directions: Floats) -> tuple[Floats, Floats]:
        """The best point from `start` along these directions, and its multipliers."""
        region, models = self._region, self._quadratics
        origin, axes = region.coordinates(start), region.axes @ directions
        gradients = models.jacobian_at(origin) @ directions
        hessians = directions.T @ models.hessians @ directions
        limits, u = self._limits(start, axes), origin
        for _ in range(1 + (len(self.fits) > 1)):
            shifted = Quadratics(models.at(origin) + self._shifts(u), gradients, hessians)
            step = solve(shifted, limits, self._state.reach, None)
            u = origin + directions @ step.point
        return start + axes @ step.point, step.multipliers[: len(self.fits) - 1]

    def _limits(self, start: Floats, axes: Floats) -> Limits:
        space, widths = self._region.space, lengths(axes)
        moves = widths > 1e-9 * lengths(self._region.axes)
        normals, widths = axes[moves] / widths[moves, None], widths[moves]
        above, below = (space.upper - start)[moves] / widths, (start - space.lower)[moves] / widths
        offsets = np.concatenate([above, below])
        return Limits(np.vstack([normals, -normals])[offsets < 1], offsets[offsets < 1])
