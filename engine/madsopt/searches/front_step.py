"""The best point for a front in one region, by quadratic models of all the outputs.

Worth is not smooth and has many peaks, so samples choose the trade-off. An epsilon-constraint
problem then gives precision, on concave parts of a front too.
"""

from collections.abc import Callable

import numpy as np

from madsopt.arrays import Floats, lengths
from madsopt.history.cache import TOLD, Status
from madsopt.history.hypervolume import LARGEST
from madsopt.mads.context import Context
from madsopt.models.acquisition import best_first
from madsopt.models.boundary import boundaries, pass_fail
from madsopt.models.quadratic import Quadratics, fit, points_wanted, stacked
from madsopt.models.sampling import Subproblem, explore
from madsopt.models.trust_region import solve

SURPLUS = 2  # points of a front lie near a surface, so a model needs more of them to see across it
NEIGHBOURS = 30  # on the front: they stay in sight however old they are
NOISE = 0.1  # the ridge that keeps the models of a noisy blackbox from following each result
SAMPLES, ROUNDS = 120, 2
BETWEEN, BEYOND = 32, 0.7  # how many samples mix the ways to two neighbours, and how much of each
POLISH_REACH = 0.7  # in radii
POLISH_SHARES = np.array([[1.0], [0.9], [0.6], [0.3], [0.0]])
# In radii: how near to its constraints a point counts as being on them.
ON_INEQUALITY, ON_EQUALITY = 1e-7, 1e-2
PROJECTIONS = 3

# From the predicted objectives of some points to what each is worth; above 0 is a gain.
Worth = Callable[[Floats], Floats]


class FrontStep:
    """The models are of the objectives, the constraints, then the boundaries of what fails."""

    def __init__(self, context: Context, center: int, reach: Floats, caution: Floats) -> None:
        cache, front = context.cache, context.cache.front.geometry
        self._context, self._count = context, cache.objectives
        self._region = region = context.region(center, reach, context.ordered)
        here = cache.values[center, : self._count]
        near = front.rows[front.nearest(here, NEIGHBOURS)]
        seen = region.training_set(*TOLD, also=near)
        wanted, is_known = (
            SURPLUS * points_wanted(region.n),
            cache.status[seen.rows] == Status.COMPLETE,
        )
        self._known = known = seen.where(is_known).nearest(wanted)
        flags, values = pass_fail(cache, center), cache.values[known.rows]
        values[:, self._count :][:, flags] = -1.0
        fitted = fit(known.offsets, values, noise=NOISE * cache.estimates.has_noise)
        walls = boundaries(region, flags, with_failures=bool((~is_known[:wanted]).sum() > 1))
        self._models = stacked(
            [fitted if cache.estimates.has_noise else fitted.through(values[0]), *walls]
        )
        self._slopes = lengths(self._models.gradients) + 1e-300
        self.constraint_slopes = self._slopes[self._count : cache.assessor.width]
        is_equality = cache.assessor.is_equality
        margins = np.where(is_equality, cache.assessor.slack, caution * self.constraint_slopes)
        self._margins = np.pad(margins, (self._count, len(walls)))
        self._tolerances = np.where(
            np.pad(is_equality, (0, len(walls))), ON_EQUALITY, ON_INEQUALITY
        )

    def objectives_at(self, point: Floats) -> Floats:
        return self._models.at(self._region.coordinates(point))[: self._count]

    def best(self, worth: Worth) -> Floats | None:
        """A new point that is predicted to be feasible and to gain."""
        context, region = self._context, self._region
        if len(self._known) <= region.n:
            return None

        def acquisition(points: Floats) -> Floats:
            predicted = self._models.raised(self._margins).at_each(region.coordinates(points))
            excess = predicted[:, self._count :] / self._slopes[self._count :] - self._tolerances
            return np.column_stack(
                [-worth(predicted[:, : self._count]), np.minimum(excess, LARGEST)]
            )

        problem = Subproblem(acquisition, self._place, *region.box(), context.space.step)
        seeds = self._seeds()
        points, scores = explore(problem, seeds, SAMPLES + len(seeds), ROUNDS, context.rng)
        place = next((i for i, point in enumerate(points) if context.cache.find(point) is None), 0)
        u = region.coordinates(points[place])
        polished = u + POLISH_SHARES * self._polish(u, bool((scores[place, 1:] > 0).any()))
        points = context.mesh.project(region.point_at(polished), region.origin)
        points = np.vstack([region.origin, points[context.is_new(points)]])
        scores = acquisition(points)
        scores[0] = 0.0
        winner = best_first(scores)[0]
        return points[winner] if winner else None

    def _seeds(self) -> Floats:
        """The center, and points between and beyond its neighbours on the front."""
        rng, known = self._context.rng, self._known
        neighbours = known.offsets[np.isin(known.rows, self._context.cache.front.rows)]
        if len(neighbours) < 2:
            return self._region.origin[None]
        pairs = neighbours[rng.integers(len(neighbours), size=(2, BETWEEN))]
        between = (rng.uniform(-BEYOND, BEYOND, (2, BETWEEN, 1)) * pairs).sum(axis=0)
        between /= np.maximum(lengths(between), 1)[:, None]
        return np.vstack([self._region.origin, self._region.point_at(between)])

    def _place(self, points: Floats) -> Floats:
        """Into the region, and onto the models' equalities, which no sample would hit by chance."""
        context, region = self._context, self._region
        u = region.coordinates(points)
        u /= np.maximum(lengths(u), 1)[:, None]
        if equalities := context.cache.assessor.equalities:
            u = region.coordinates(context.space.snap(region.point_at(u)))
            levels = self._models.raised(self._margins).chosen(self._count + np.array(equalities))
            inverse = np.linalg.pinv(levels.gradients * context.smooth[region.ordered])
            for _ in range(PROJECTIONS):
                u -= np.clip(levels.at_each(u) @ inverse.T, -1, 1)
        return context.mesh.project(region.point_at(u), region.origin)

    def _polish(self, u: Floats, is_infeasible: bool) -> Floats:
        """The step that lowers the sum of the objectives, raises none, and stays feasible."""
        context, region, count = self._context, self._region, self._count
        front, models = context.cache.front.geometry, self._models.raised(self._margins).around(u)
        models.constants[:count] = 0.0
        weights = 1 / front.scale
        total = Quadratics(
            np.zeros(1),
            (weights @ models.gradients[:count])[None],
            np.tensordot(weights, models.hessians[:count], 1)[None],
        )
        first = count * is_infeasible  # feasibility may cost some objective
        return solve(
            stacked([total, models.chosen(slice(first, None))]),
            region.limits(around=region.point_at(u)),
            POLISH_REACH,
            context.parameters.quad_model_max_eval,
            [count - first + place for place in context.cache.assessor.equalities],
        ).point
