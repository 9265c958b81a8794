"""The point that regression models of all the outputs say is best."""

import numpy as np

from madsopt.arrays import Floats, lengths
from madsopt.history.cache import Status
from madsopt.mads.context import Context
from madsopt.models.boundary import boundaries, pass_fail
from madsopt.models.quadratic import Quadratics, stacked
from madsopt.models.regression import Fit, Regression, basis_of
from madsopt.models.training import Region, TrainingSet
from madsopt.models.trust_region import solve
from madsopt.searches.ellipsoid import Ellipsoid, coarse_variables, smooth_directions

SIGHT, FAR_SIGHT, TRUSTED = 2.5, 10.0, 2.0  # in radii: for data, for scarce data, for predictions
SURPLUS = 3  # points beyond a quadratic's terms
UNDERSTATED = 3.0  # a few repeats may understate the noise by this much
WILD, USUAL = (
    100.0,
    0.8,
)  # times that quantile of the distance from the median: a penalty, and no measurement
MARGIN = 2.5  # standard errors between a step and a constraint's limit
SAFE_SHARE = 0.75  # of that margin is enough for a point that is the center already
ROUNDING = 3e-5  # of a radius, likewise
DAMPING = 0.5  # standard errors of curvature added, so that noise alone makes no long step
MOST_NEIGHBOURS = 6
# Points weigh on a boundary as if they were this far at least. A boundary that had to part a close
# pair would hug the good points everywhere, and let steps only creep.
BOUNDARY_DISTANCE = 1.5


class RegressionStep:
    @classmethod
    def around(cls, context: Context, center: int, ellipsoid: Ellipsoid) -> "RegressionStep | None":
        """None if the results in sight are too few to fit."""
        region = context.region(center, ellipsoid.axes, context.ordered)
        terms, known = basis_of(region.n).quadratic_size, region.training_set(Status.COMPLETE)
        known = known.where(known.distances < FAR_SIGHT).nearest(2 * terms, or_within=SIGHT)
        values = context.cache.values[known.rows]
        gaps = abs(values - np.median(values, axis=0))
        usual = np.quantile(gaps, USUAL, axis=0)
        known = known.where(((gaps <= WILD * usual) | (usual == 0)).all(axis=1))
        count = sum(len(context.cache.estimates.complete_results(row)) for row in known.rows)
        return cls(context, region, known, ellipsoid) if count >= terms + SURPLUS else None

    def __init__(
        self, context: Context, region: Region, known: TrainingSet, ellipsoid: Ellipsoid
    ) -> None:
        self._context, self.region, self._ellipsoid = context, region, ellipsoid
        cache, flags = context.cache, pass_fail(context.cache, region.center)
        is_measured = np.append(True, ~flags)
        self._slack = cache.assessor.slack[~flags]
        self._is_equality = cache.assessor.is_equality[~flags]
        results = [cache.estimates.complete_results(row) for row in known.rows.tolist()]
        self._regression = Regression(np.repeat(known.offsets, list(map(len, results)), axis=0))
        self._values = np.array([each for at_point in results for each in at_point])[:, is_measured]
        self._deviations = cache.estimates.deviations[is_measured]
        self.fits = list(map(self._regression.fit, self._values.T, self._deviations))
        self.noise = self.fits[0].deviation
        residual = np.minimum([fit.deviation for fit in self.fits], UNDERSTATED * self._deviations)
        # The answer will be judged by the results of the closing.
        draws = min(context.budget.closing, context.budget.left)
        self._mean_errors = np.maximum(self._deviations, residual) / np.sqrt(draws)
        self._multipliers = np.zeros(len(self.fits) - 1)
        parts = [fit.quadratic() for fit in self.fits]
        parts[0].hessians[0] += DAMPING * self.fits[0].curvature_error * np.eye(region.n)
        walls = boundaries(region, flags, ellipsoid.wary > 0, BOUNDARY_DISTANCE)
        self._quadratics = stacked(parts + walls)

    def objective_at(self, point: Floats) -> float:
        return self.fits[0].at(self.region.coordinates(point))

    def proven_gain(self, row: int, errors: float) -> float:
        """By how much the center is lower than this row's point, less these standard errors."""
        fit, u = self.fits[0], self.region.coordinates(self._context.cache.points[row])
        gain = fit.at(u) - fit.at(0 * u) - errors * fit.error_of_rise(u)
        return gain if lengths(u) < TRUSTED else 0.0

    def best_point(self) -> Floats:
        """Coarse variables are rounded, kept or moved a step, and the others follow each choice."""
        region, coarse = self.region, coarse_variables(self.region)
        relaxed, self._multipliers = self._solve(region.origin, np.eye(region.n))
        if not coarse.any():
            return relaxed
        moved = self._context.rng.permutation(np.flatnonzero(coarse))[:MOST_NEIGHBOURS]
        steps = np.diag(region.space.step)[region.ordered][moved]
        starts = np.vstack([region.origin, relaxed, region.origin + steps, region.origin - steps])
        options, smooth = list(region.space.snap(starts)), smooth_directions(region)
        if smooth.size:
            options = [region.space.snap(self._solve(start, smooth)[0]) for start in options]
        best: Floats = min(options, key=self._promise)
        return best

    @property
    def is_center_safe(self) -> bool:
        origin, count = np.zeros(self.region.n), len(self.fits)
        excess = (self._quadratics.constants + SAFE_SHARE * self._shifts(origin))[1:count]
        return bool((excess[(self._deviations[1:] > 0) & ~self._is_equality] <= 0).all())

    def lagrangian(self) -> Fit:
        """What the last step minimized along the constraints that stopped it."""
        if not self._multipliers.any():
            return self.fits[0]
        weights = np.append(1.0, self._multipliers)
        noise = float(np.linalg.norm(weights * self._deviations))
        return self._regression.fit(self._values @ weights, noise)

    def _promise(self, point: Floats) -> tuple[float, float]:
        u = self.region.coordinates(point)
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
            margin = (
                self._slack[i - 1] if self._is_equality[i - 1] else self._ellipsoid.caution * margin
            )
            shifts[i] = fit.at(u) - taylor[i] + margin
        return shifts

    def _solve(self, start: Floats, directions: Floats) -> tuple[Floats, Floats]:
        """The best point from `start` along these directions, and its multipliers."""
        region, models = self.region, self._quadratics
        u = origin = region.coordinates(start)
        gradients = models.jacobian_at(origin) @ directions
        hessians = directions.T @ models.hessians @ directions
        limits, equalities = (
            region.limits(start, directions),
            np.flatnonzero(self._is_equality)[::2],
        )
        for _ in range(1 + (len(self.fits) > 1)):
            shifted = Quadratics(models.at(origin) + self._shifts(u), gradients, hessians)
            step = solve(shifted, limits, self._ellipsoid.reach, None, equalities.tolist())
            u = origin + directions @ step.point
        return region.point_at(u), step.multipliers[: len(self.fits) - 1]
