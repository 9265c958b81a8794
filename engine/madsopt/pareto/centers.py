"""Where on the front a search works next."""

import copy

import numpy as np
from scipy.spatial.distance import cdist

from madsopt.barrier import Barrier
from madsopt.cache import Status
from madsopt.context import Context
from madsopt.pareto.outline import spacing

END_SHARE = 0.25
OUTPOSTS = 40  # how many candidates are looked at closely
NEAR_MISS = 0.05  # in ranges of the front: a smaller shortfall makes an outpost no more promising


def roomy_point(context: Context) -> int:
    """A random row of the front: an end, or one with wide gaps beside it."""
    outline, rng = context.cache.front.outline, context.rng
    if len(outline.rows) < 2:
        return context.best
    if rng.random() < END_SHARE:
        return int(rng.choice(outline.rows[outline.points.argmin(axis=0)]))
    weights = spacing(outline.units) + 1e-12
    return int(rng.choice(outline.rows, p=weights / weights.sum()))


def outpost(context: Context) -> int | None:
    """A point off the front that may lead to another piece of it: nearly good enough, far from any
    better point (as in the nearest-better clustering of Preuss 2010), and not yet crowded."""
    cache, outline, frame = context.cache, context.cache.front.outline, context.mesh.first_frame
    rows = cache.working_rows(Status.COMPLETE)
    is_off = ~np.isin(rows, outline.rows)
    if not is_off.any():
        return None
    sample = outline.rows[:: 1 + len(outline.rows) // 100]
    excess = np.maximum(cache.values[rows, 1:], 0) / (cache.values[rows, 1:].std(axis=0) + 1e-300)
    behind = outline.scaled(cache.objectives[rows])[:, None] - outline.scaled(
        cache.objectives[sample]
    )
    shortfall = is_off * (np.maximum(behind.min(axis=2).max(axis=1), 0) + excess.sum(axis=1))
    points = cache.points[rows] / frame
    remoteness = cdist(points, cache.points[sample] / frame).min(axis=1) * is_off
    chosen = np.argsort(-remoteness / (shortfall + NEAR_MISS), kind="stable")[:OUTPOSTS]
    distances = cdist(points[chosen], points)
    to_better = np.where(shortfall < shortfall[chosen, None], distances, np.inf).min(axis=1)
    to_crowd = np.sort(distances, axis=1)[:, min(2 * context.space.n, len(rows) - 1)]
    room = np.minimum(np.minimum(to_better, to_crowd), remoteness[chosen])
    appeal = room / (shortfall[chosen] + NEAR_MISS) * context.rng.uniform(0.5, 1, len(chosen))
    return int(rows[chosen[appeal.argmax()]])


def centered_on(context: Context, row: int) -> Context:
    """The context as a search for one objective would see it, if `row` were its best point."""
    view = copy.copy(context)
    view.barrier = Barrier(context.barrier.h_max, context.barrier.uses_filter, feasible=row)
    return view
