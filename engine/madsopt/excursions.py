"""When to go on from elsewhere, from where, and when to give an excursion up."""

from dataclasses import dataclass

import numpy as np
from scipy.spatial.distance import cdist

from madsopt.arrays import Floats
from madsopt.cache import Status, part_to_lower
from madsopt.mads import Descent

# Windows are in units of n + 1 evaluations. Gains are relative to the objective's size.
HOME_WINDOW = 8
SLOW_GAIN, SLOW_SHARE = 1e-2, 0.6
STILL_GAIN, STILL_SHARE = 1e-5, 0.15
EXCURSION_WINDOW = 3
PATIENCE = 3  # windows in which an excursion must be able to catch up, at its present pace
SAME_BASIN = 0.1  # in first frames, like the two below
FAR_REACH = 10.0
NEAR_REACH = 1.0
FAR_SAMPLES = 3
KINDS = ("far", "near", "few")


@dataclass(frozen=True)
class Pace:
    """Which part of its rank a descent is lowering, by how much lately, and its value now."""

    measure: int
    gain: float
    value: float


def home_share(home: Descent) -> float:
    """The share of the evaluations that the descent with the best point deserves."""
    if home.has_converged:
        return 0.0
    pace, first = _pace(home, HOME_WINDOW), home.standing.first_objective
    if pace is None:
        return 1.0
    size = abs(pace.value)
    if pace.measure == 2 and first is not None:
        size = min(size, first - pace.value)  # a constant added to f must not look like a stall
    if pace.gain > SLOW_GAIN * size:
        return 1.0
    return SLOW_SHARE if pace.gain > STILL_GAIN * size else STILL_SHARE


def is_hopeless(excursion: Descent, home: Descent) -> bool:
    """Whether an excursion has converged, has come home, or gains too slowly to catch up."""
    cache = home.context.cache
    apart = abs(cache.points[excursion.context.best] - cache.points[home.context.best])
    is_home = (apart <= SAME_BASIN * home.mesh.first_frame).all()
    if excursion.has_converged or (is_home and excursion.standing.trail):
        return True
    pace = _pace(excursion, EXCURSION_WINDOW)
    if pace is None:
        return False
    return not PATIENCE * pace.gain > max(
        pace.value - cache.rank(home.context.best)[pace.measure], 0
    )


def restart_point(home: Descent, number: int) -> Floats:
    """By turns: far from all that is known, near the best point, or off it in a few variables."""
    context, frame = home.context, home.mesh.first_frame
    space, cache, rng = context.space, context.cache, context.rng
    if is_extended_poll(home, number):
        return _other_category(home)
    kind, spread = KINDS[number % len(KINDS)], 3 ** rng.uniform(-1, 1)
    if kind == "far":
        rows = cache.working_rows(Status.COMPLETE, Status.PARTIAL, Status.FAILED)
        unit_points = rng.random((FAR_SAMPLES, space.n))
        points = space.spread(unit_points, cache.points[rows[0]], FAR_REACH * spread * frame)
        room = cdist(points / frame, cache.points[rows] / frame).min(axis=1)
        farthest: Floats = points[room.argmax()]
        return farthest
    step = NEAR_REACH * spread * frame * rng.standard_normal(space.n)
    if kind == "few":
        moves = rng.random(space.n) < 1 / space.n
        moves[rng.integers(space.n)] = True
        step *= 2 * moves
    step[space.categorical] = 0
    return space.reflect(cache.points[context.best] + step)


def is_extended_poll(home: Descent, number: int) -> bool:
    """Most excursions give a neighbouring category a descent of its own, since it may need
    other values of the ordered variables (Audet and Dennis 2001)."""
    categorical = home.context.space.categorical
    return bool(categorical.any() and not categorical.all()) and number % 4 != 3


def _other_category(home: Descent) -> Floats:
    """The best point with one category changed: to the one least tried so far."""
    space, cache, rng = home.context.space, home.context.cache, home.context.rng
    best = cache.points[home.context.best]
    rows = cache.working_rows(Status.COMPLETE, Status.PARTIAL, Status.FAILED)
    differs = (cache.points[rows] != best) & space.categorical
    rows, differs = rows[differs.sum(axis=1) == 1], differs[differs.sum(axis=1) == 1]
    options = []
    for variable in np.flatnonzero(space.categorical):
        tried = cache.points[rows[differs[:, variable]], variable].astype(np.intp)
        counts = np.bincount(tried, minlength=int(space.upper[variable]) + 1).astype(float)
        counts = (counts + space.n) * rng.uniform(1, 2, len(counts))
        counts[int(best[variable])] = np.inf
        options.append((counts.min(), variable, counts.argmin()))
    _, variable, choice = min(options)
    point: Floats = best.copy()
    point[variable] = choice
    return point


def _pace(descent: Descent, window: int) -> Pace | None:
    trail = descent.standing.trail
    if len(trail) <= window:
        return None
    before, now = trail[-1 - window], descent.context.cache.rank(descent.context.best)
    measure = part_to_lower(before)
    if measure < 2 and now[measure] == 0:
        return None
    return Pace(measure, before[measure] - now[measure], now[measure])
