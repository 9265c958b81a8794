"""Designs: points that are chosen with nothing to go on."""

import numpy as np

from madsopt.arrays import Flags, Floats
from madsopt.problem.space import Space

# Where a variable has no bound, a design reaches this many frame sizes from its center.
REACH_IN_FRAMES = 10
LARGEST_FIRST_DESIGN = 50


def first_design_size(n: int) -> int:
    return min(2 * (n + 1), LARGEST_FIRST_DESIGN)


def few_of(n: int, more: float, rng: np.random.Generator) -> Flags:
    """One of n variables at random, and on average this many more."""
    chosen = rng.random(n) < more / n
    chosen[rng.integers(n)] = True
    return chosen


def latin_hypercube(space: Space, count: int, center: Floats, frame: Floats, seed: int) -> Floats:
    """`count` points, the same for the same seed, so a state needs to keep only the seed."""
    from scipy.stats import qmc  # half a second to import, and most runs never need it

    unit_points = qmc.LatinHypercube(space.n, rng=np.random.default_rng(seed)).random(count)
    return space.spread(unit_points, center, REACH_IN_FRAMES * frame)


def draw_seed(rng: np.random.Generator) -> int:
    return int(rng.integers(2**31))
