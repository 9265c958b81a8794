"""Minimization along a line by successive parabolas (Brent 1973)."""

import math

import numpy as np

from madsopt.arrays import Floats

EXTEND = 2.0  # how far to go beyond the best place when the values do not bend, in spans so far
MOST_EXTEND = 8.0


def next_place(places: Floats, values: Floats) -> tuple[float, float, float]:
    """From three or more distinct places: where to look next, the gain that a parabola expects
    there, and its curvature. With no parabola to trust, the last two are infinite and zero."""
    order = np.argsort(places)
    best = int(np.flatnonzero(order == values.argmin())[0])
    first = min(max(best - 1, 0), len(order) - 3)
    (a, b, c), (fa, fb, fc) = places[order[first:][:3]], values[order[first:][:3]]
    here, span = places[order[best]], places.max() - places.min()
    left, right = (fb - fa) / (b - a), (fc - fb) / (c - b)
    curvature = 2 * (right - left) / (c - a)
    if 0 < curvature < math.inf:
        vertex = (a + b) / 2 - left / curvature
        place = np.clip(vertex, a - MOST_EXTEND * span, c + MOST_EXTEND * span)
        return float(place), float(curvature * (vertex - here) ** 2 / 2), float(curvature)
    if here != b:
        return float(here + EXTEND * span * np.sign(here - b)), math.inf, 0.0
    wall = c if math.isinf(fc) else a
    return float(b + (wall - b) / 3), math.inf, 0.0
