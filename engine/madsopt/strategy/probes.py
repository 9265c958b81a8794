"""Points for a run that has no way to go: nothing has worked, all is flat, or all is known."""

import numpy as np

from madsopt.arrays import Floats
from madsopt.mads.context import Context
from madsopt.problem.projection import nearest_allowed
from madsopt.searches.scout import FAR_SAMPLES, farthest_allowed
from madsopt.strategy.start import Start

NEAR_FIRST = 9  # among so many probes two of three are near the start, and then one
NEAR_DECADES = (-1.0, 0.5)  # the lengths of those, in powers of ten of the frame
# Where there is no bound, the others reach a decade further for each so many, up to a limit.
WIDENING, FAR_DECADES = 15, 8
DOUBLINGS, LAST_TRIES = 60, 20  # in the search for a point that is not known


def probe(start: Start) -> Floats:
    """A point around the start, for as long as no result has come that a descent can use.

    First the start's neighbours, which any model needs; after failures, near and far by turns.
    """
    state, space, rng = start.state, start.space, start.setting.rng
    cache, is_flat = start.setting.history.cache, start.is_on_plateau
    if start.has_origin and (point := start.survey.propose()) is not None:
        return point
    index, state.probes = state.probes, state.probes + 1
    if index == 0 and not start.starts:
        return start.center
    has_worked = cache.best is not None and cache.is_complete(cache.best)
    if (not state.fruitless or (has_worked and not is_flat)) and index < 2 * space.n:
        step = np.zeros(space.n)
        step[index % space.n] = 1.0 if index < space.n else -1.0
        point = space.snap(start.center + step * start.frame)
    elif not is_flat and index % 3 < (2 if index < NEAR_FIRST else 1):
        reach = np.maximum(start.frame * 10 ** rng.uniform(*NEAR_DECADES), space.step)
        point = space.reflect(start.center + reach * rng.standard_normal(space.n))
    else:
        return _far_probe(start, index)
    return nearest_allowed(space, point, start.frame, start.center)


def _far_probe(start: Start, index: int) -> Floats:
    """Every other one takes wide bounds for none, as they may well mean that."""
    space, rng = start.space, start.setting.rng
    reach = start.frame * 10 ** rng.uniform(0.5, min(1 + index / WIDENING, FAR_DECADES))
    unit_points = rng.random((FAR_SAMPLES, space.n))
    points = space.spread(unit_points, start.center, reach)
    if index % 2:
        near = space.reflect(start.center + reach * (2 * unit_points - 1))
        points = np.where(reach < space.half_width, near, points)
    return farthest_allowed(start.setting.history.cache, points, start.frame, start.center, rng)


def unvisited_point(start: Start, context: Context | None) -> Floats | None:
    """A random point as near the best one as there is room, on the mesh if there is one."""
    space, rng, cache = start.space, start.setting.rng, start.setting.history.cache
    center, frame = start.center, start.frame
    if context:
        cache.center_chart(context.best)
        center, frame = cache.points[context.best], context.mesh.frame
    for doubling in range(DOUBLINGS):
        reach = np.minimum(frame * 2.0**doubling, 2 * space.half_width)
        point = space.reflect(center + reach * rng.standard_normal(space.n))
        point = (
            context.mesh.project(point, center)
            if context
            else nearest_allowed(space, point, frame, center)
        )
        if cache.find(point) is None:
            return point
    points = (
        space.spread(rng.random(space.n), center, abs(center) + frame)
        if space.size == np.inf
        else space.nth_point(index)
        for index in range(cache.rows + LAST_TRIES)
    )
    new = (point for point in points if cache.find(point) is None)
    return next((point for point in new if not space.rules or space.allows(point[None])[0]), None)
