"""Quadratic models of every objective and constraint around one point of the front."""

import numpy as np

from madsopt.arrays import Floats, Indices, lengths
from madsopt.cache import Status
from madsopt.context import Context
from madsopt.models.boundary import boundaries, pass_fail_columns
from madsopt.models.local import MOST_HESSIAN_ENTRIES, can_model
from madsopt.models.quadratic import Quadratics, fit, points_wanted, stacked
from madsopt.models.region import Neighbours, Region
from madsopt.pareto.outline import LARGEST

# Points of a front lie near a surface, so a model needs more of them to see across it.
SURPLUS = 2.0
NEAR_ON_FRONT = 30


def rows_in_sight(context: Context, center: int) -> Indices:
    """The rows with a result: the recent ones, and the center's neighbours on the front."""
    cache, outline = context.cache, context.cache.front.outline
    rows = np.append(cache.working_rows(Status.COMPLETE, Status.FAILED, Status.PARTIAL), center)
    if len(outline.rows):
        rows = np.append(
            rows, outline.rows[outline.nearest(cache.objectives[center], NEAR_ON_FRONT)]
        )
    return np.unique(rows)


def can_model_around(context: Context, center: int) -> bool:
    cache, n = context.cache, context.space.n
    return (
        can_model(cache)
        and cache.objectives.shape[1] * n * n <= MOST_HESSIAN_ENTRIES
        and cache.status[center] == Status.COMPLETE
        and bool((abs(cache.objectives[center]) < LARGEST).all())
        and len(cache.working_rows(Status.COMPLETE)) > n
    )


class FrontModels:
    """The objectives, then the constraints, then the boundaries of what fails nearby.

    Coordinates are in units of `reach`, a length for each variable.
    """

    def __init__(self, context: Context, center: int, rows: Indices, reach: Floats) -> None:
        cache, n = context.cache, context.space.n
        self.count = cache.objectives.shape[1]
        self.region = Region(context.space, cache, center, np.ones(n, dtype=bool), np.diag(reach))
        offsets = self.region.coordinates(cache.points[rows])
        distances = lengths(offsets)
        order = np.argsort(distances, kind="stable")
        seen = Neighbours(rows[order], offsets[order], distances[order])
        is_known = cache.status[seen.rows] == Status.COMPLETE
        wanted = int(SURPLUS * points_wanted(n))
        self.known = known = seen.where(is_known).where(slice(wanted))

        flags = pass_fail_columns(cache, center)
        constraints = np.where(flags, -1.0, cache.values[known.rows])[:, 1:]
        values = np.hstack([cache.objectives[known.rows], constraints])
        fitted = fit(known.offsets, values)
        parts = [Quadratics(values[0], fitted.gradients, fitted.hessians)]
        has_failures = (~is_known[:wanted]).sum() > 1
        if has_failures or flags.any():
            parts += boundaries(cache, seen, flags, with_failures=bool(has_failures))
        self.all = stacked(parts)
        self.slopes = lengths(self.all.gradients) + 1e-300

    def judge(self, offsets: Floats, margins: Floats | float = 0.0) -> tuple[Floats, Floats]:
        """The predicted objectives of each point, and about how far it is from being feasible."""
        objectives, constraints = np.hsplit(self.all.at_each(offsets), [self.count])
        excess = np.maximum(constraints + margins, 0) / self.slopes[self.count :]
        return objectives, lengths(np.minimum(excess, LARGEST))


def most_promising_for_front(context: Context, points: Floats, center: int) -> Indices | None:
    """Indices of `points`: those predicted feasible first, by what they would add to the front."""
    if not can_model_around(context, center):
        return None
    try:
        models = FrontModels(context, center, rows_in_sight(context, center), context.mesh.frame)
    except np.linalg.LinAlgError:
        return None
    objectives, violations = models.judge(models.region.coordinates(points))
    outline = context.cache.front.outline
    if not len(outline.rows):
        return np.argsort(violations, kind="stable")
    gains = outline.around(context.cache.objectives[center]).gains(objectives)
    return np.lexsort((-gains, violations))
