"""From points that break the known constraints to points that keep them."""

import numpy as np
from scipy.optimize import nnls

from madsopt.arrays import Flags, Floats, lengths
from madsopt.problem.space import Space

DIFFERENCE = 1e-7  # in units of the scale
MARGIN = 1e-13  # of a point's size: how far inside a projection aims, for rounding errors
LINEARIZATIONS, HALVINGS = 12, 12
ROUNDINGS = 40  # tried at random, of the variables with steps
SAMPLES, STARTS = 500, 12  # in the search for a first point
SWEEPS, SHRINKINGS = 30, 25  # of a random walk; and of the line of one of its steps


def boundaries_at(space: Space, point: Floats, scale: Floats) -> tuple[Floats, Floats]:
    """Each inequality's unit normal and how far the point is beyond it, in units of `scale`. One
    that the scaled variables cannot change, or that is undefined nearby, is left out."""
    ruled = space.ruled[scale[space.ruled] > 0]
    runs = np.maximum(DIFFERENCE * scale, 1e-9 * abs(point))[ruled]
    runs = np.where(point[ruled] + runs > space.upper[ruled], -runs, runs)
    points = np.tile(point, (len(ruled) + 1, 1))
    points[np.arange(len(ruled)), ruled] += runs
    values = space.excess(points)
    slopes = np.zeros((values.shape[1], space.n))
    slopes[:, ruled] = (values[:-1] - values[-1]).T / runs * scale[ruled]
    sizes = lengths(slopes)
    counts = (sizes > 0) & np.isfinite(sizes)
    return slopes[counts] / sizes[counts, None], values[-1, counts] / sizes[counts]


def nearest_allowed(space: Space, point: Floats, scale: Floats, inside: Floats) -> Floats:
    """A legal point near this one. At worst it is `inside`, which must be legal itself."""
    found = projected(space, point, scale) if space.rules else point
    return pulled_in(space, point[None], inside)[0] if found is None else found


def projected(space: Space, point: Floats, scale: Floats) -> Floats | None:
    """The variables with steps are projected as if they were real, and then rounded."""
    if space.allows(point[None])[0]:
        return point
    relaxed = _onto_boundaries(space, point, scale)
    found = space.snap(relaxed[None])
    if (space.granular & (scale > 0))[space.ruled].any():
        shifts = np.random.default_rng(0).uniform(-1, 1, (ROUNDINGS, space.n))
        shifts *= np.linspace(0.5, 3, ROUNDINGS)[:, None] * np.isin(range(space.n), space.ruled)
        roundings = space.snap(relaxed + shifts * space.steps_at(relaxed) * (scale > 0))
        completed = _onto_boundaries(space, found[0], scale * ~space.granular)
        found = np.vstack([found, completed, roundings])
    found = found[space.allows(found)]
    distances = lengths((found - point) / np.where(scale > 0, scale, 1))
    return found[distances.argmin()] if len(found) else None


def _onto_boundaries(space: Space, point: Floats, scale: Floats) -> Floats:
    """By the shortest steps that keep the linearized inequalities and the bounds."""
    moving = space.ruled[scale[space.ruled] > 0]
    point, unit, box = point.copy(), scale[moving], np.eye(len(moving))
    for attempt in range(LINEARIZATIONS):
        normals, beyond = boundaries_at(space, point, scale)
        if not len(beyond) or (beyond.max() <= 0 and (attempt or space.allows(point[None])[0])):
            break
        here, normals = point[moving], normals[:, moving]
        # A value on a log scale keeps fewer digits.
        margins = MARGIN * (abs(normals) @ (abs(here / unit) + 100)) + DIFFERENCE * beyond.clip(0)
        rooms = np.append(space.upper[moving] - here, here - space.lower[moving]) / np.tile(unit, 2)
        step = _shortest_step(np.vstack([normals, box, -box]), np.append(-beyond - margins, rooms))
        if step is None:
            break
        point[moving] = np.clip(here + step * unit, space.lower[moving], space.upper[moving])
    return point


def _shortest_step(normals: Floats, rooms: Floats) -> Floats | None:
    """With normals @ step <= rooms (Lawson and Hanson 1974, chapter 23)."""
    size = -rooms.min()
    is_near = rooms < 1e9 * size
    if not 0 < size < np.inf:
        return None
    system = -np.column_stack([normals[is_near], rooms[is_near] / size]).T
    target = np.append(np.zeros(normals.shape[1]), 1.0)
    try:
        residual = system @ nnls(system, target)[0] - target
    except RuntimeError:
        return None
    return size * residual[:-1] / -residual[-1] if residual[-1] < -1e-12 else None


def pulled_in(space: Space, points: Floats, inside: Floats) -> Floats:
    """Each row on its steps; if it breaks a rule, moved toward a legal point until it does not."""
    points = space.snap(points)
    if not space.rules or not (is_out := ~space.allows(points)).any():
        return points
    outer = points[is_out]
    found, shares = np.tile(inside, (len(outer), 1)), np.zeros((len(outer), 1))
    for halving in range(1, HALVINGS + 1):
        tried = space.snap(inside + (shares + 0.5**halving) * (outer - inside))
        tried = np.where(space.categorical, outer, tried)
        is_in: Flags = space.allows(tried)
        found[is_in], shares[is_in] = tried[is_in], shares[is_in] + 0.5**halving
    points[is_out] = found
    return points


def first_allowed(space: Space, near: Floats) -> Floats | None:
    """With no legal point to go by; None if none is found. The answer is always the same."""
    if not space.rules:
        return near
    found = _any_allowed(space, near)
    return None if found is None else pulled_in(space, near[None], found)[0]


def _any_allowed(space: Space, near: Floats) -> Floats | None:
    scale = space.usual_steps(near)
    if (found := projected(space, near, scale)) is not None or not space.size:
        return found
    rng = np.random.default_rng(0)
    reach = scale * 10 ** rng.uniform(0, 4, (SAMPLES, 1))
    samples = space.spread(rng.random((SAMPLES, space.n)), near, reach)
    samples = np.where(np.isin(range(space.n), space.ruled), samples, near)
    if space.size < np.inf:
        samples = np.vstack([samples, space.nth_point(0)])
    excess = lengths(np.maximum(space.excess(samples), 0))
    order = np.lexsort((lengths((samples - near) / scale), excess, ~space.allows(samples)))
    tries = (projected(space, sample, scale) for sample in samples[order[:STARTS]])
    return next((point for point in tries if point is not None), None)


def scattered(
    space: Space, points: Floats, scale: Floats, inside: Floats, rng: np.random.Generator
) -> Floats:
    """A design that keeps the rules, however small a share of the box they leave.

    Points that break one are projected, and then walk into the region along lines that join two
    of the others, which follow its shape (Karamanis and Beutler 2021).
    """
    if not space.rules or not len(walkers := np.flatnonzero(~space.allows(points))):
        return points
    points, is_ruled = points.copy(), np.isin(range(space.n), space.ruled)
    points[walkers] = [nearest_allowed(space, points[row], scale, inside) for row in walkers]
    for sweep in range(SWEEPS):
        one, other = points[rng.integers(len(points), size=(2, len(walkers)))]
        lines = one - other if sweep % 2 else scale * rng.standard_normal(one.shape)
        points[walkers] = _slice_step(space, points[walkers], lines * is_ruled, rng)
    return points


def _slice_step(space: Space, points: Floats, lines: Floats, rng: np.random.Generator) -> Floats:
    """To a random legal place on each line, which shrinks after each miss (Neal 2003)."""
    low = -2 * rng.random(len(points))
    high, waiting = low + 2, np.arange(len(points))
    for _ in range(SHRINKINGS):
        places = rng.uniform(low[waiting], high[waiting])
        tried = space.reflect(points[waiting] + places[:, None] * lines[waiting])
        is_in = space.allows(tried)
        points[waiting[is_in]] = tried[is_in]
        low[waiting[places < 0]], high[waiting[places > 0]] = places[places < 0], places[places > 0]
        if not len(waiting := waiting[~is_in]):
            break
    return points
