"""Expected improvement times the probability of feasibility (Schonlau, Welch and Jones 1998).

It is taken in logarithms, which keep their slope where it all but vanishes (Ament et al. 2023).
"""

from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.optimize import minimize
from scipy.special import erfcx, log_ndtr, ndtr

from madsopt.arrays import Floats
from madsopt.models.gaussian_process import GaussianProcess

FAR_TAIL = -1e3  # in standard deviations; beyond it the exact formula cancels to nothing
LEVELLING = 10.0  # so that one hopeless start does not set the step for all


@dataclass(frozen=True)
class ExpectedImprovement:
    """With no value `to_beat`, any feasible point is an improvement."""

    objective: GaussianProcess
    constraints: list[GaussianProcess]
    to_beat: float | None

    def cost(self, points: Floats, with_slopes: bool = False) -> tuple[Floats, Floats]:
        """Its negative logarithm at each row; and on request, the gradient of that."""
        total, gradient = np.zeros(len(points)), np.zeros(points.shape)
        goals = [(model, 0.0, False) for model in self.constraints]
        goals += [] if self.to_beat is None else [(self.objective, self.to_beat, True)]
        for model, limit, is_objective in goals:
            mean, deviation, *slopes = (
                model.slopes(points) if with_slopes else model.predict(points)
            )
            z = (limit - mean) / deviation
            value, rate = log_improvement(z) if is_objective else (log_ndtr(z), 1 / _mills(z))
            total -= value + is_objective * np.log(deviation)
            if slopes:
                pull = rate[:, None] * (slopes[0] + z[:, None] * slopes[1])
                gradient += (pull - is_objective * slopes[1]) / deviation[:, None]
        return total, gradient

    def climb(self, starts: Floats, lower: Floats, upper: Floats, evaluations: int) -> Floats:
        """From all the starts at once, in the leading coordinates, which have these bounds."""
        points, shape = starts.copy(), (len(starts), len(lower))
        unit = float(np.median(upper - lower)) / 20 or 1.0

        def cost(flat: Floats) -> tuple[float, Floats]:
            points[:, : len(lower)] = unit * flat.reshape(shape)
            costs, gradient = self.cost(points, with_slopes=True)
            slopes = gradient[:, : len(lower)] / np.hypot(1, costs / LEVELLING)[:, None]
            return float(LEVELLING * np.arcsinh(costs / LEVELLING).sum()), unit * slopes.ravel()

        bounds: Any = np.tile(np.column_stack([lower, upper]) / unit, (len(starts), 1))
        flat, options = starts[:, : len(lower)].ravel() / unit, {"maxfun": evaluations}
        found = minimize(cost, flat, jac=True, method="L-BFGS-B", bounds=bounds, options=options)  # type: ignore[call-overload]
        ends: Floats = unit * found.x.reshape(shape)
        return ends


def log_improvement(z: Floats) -> tuple[Floats, Floats]:
    """log(φ(z) + z Φ(z)), and its derivative."""
    below = np.minimum(z, 0.0)
    ratio = np.where(below < FAR_TAIL, 1 / np.minimum(below, -1) ** 2, 1 + below * _mills(below))
    above = np.maximum(z, 0.0)
    plain = np.exp(-(above**2) / 2) / np.sqrt(2 * np.pi) + above * ndtr(above)
    tail = np.log(ratio) - (below**2 + np.log(2 * np.pi)) / 2
    return np.where(z < 0, tail, np.log(plain)), np.where(
        z < 0, _mills(below) / ratio, ndtr(z) / plain
    )


def _mills(z: Floats) -> Floats:
    """Φ(z) / φ(z)."""
    ratio: Floats = np.sqrt(np.pi / 2) * erfcx(-z / np.sqrt(2))
    return ratio
