"""Designs: points that are chosen with nothing to go on."""

import numpy as np

from madsopt.arrays import Flags, Floats
from madsopt.problem.projection import scattered
from madsopt.problem.space import Space

# Where a variable has no bound, a design reaches this many frame sizes from its center.
REACH_IN_FRAMES = 10
LARGEST_FIRST_DESIGN = 50
BATCH_VALUES, RULED_BATCH = 200_000, 200  # coordinates; and points, where each may need projecting


def first_design_size(n: int) -> int:
    return min(2 * (n + 1), LARGEST_FIRST_DESIGN)


def few_of(n: int, more: float, rng: np.random.Generator) -> Flags:
    """One of n variables at random, and on average this many more."""
    chosen = rng.random(n) < more / n
    chosen[rng.integers(n)] = True
    return chosen


def latin_hypercube(
    space: Space, count: int, center: Floats, frame: Floats, seed: int, batch: int = 0
) -> Floats:
    """One batch of `count` points around a legal center. They are the same for the same seed, so a
    state needs to keep only that."""
    rng, size = np.random.default_rng(seed), batch_size(space)
    numbers = np.arange(batch * size, min((batch + 1) * size, count))
    if count <= size:
        strata = rng.permuted(np.tile(numbers[:, None], space.n), axis=0)
    else:
        # Each stride visits every stratum once, with no table of them all.
        strides = rng.integers(1, count, space.n)
        while (is_short := np.gcd(strides, count) > 1).any():
            strides += is_short
        strata = (numbers[:, None] * strides + rng.integers(count, size=space.n)) % count
    rng = np.random.default_rng([seed, batch])
    points = space.spread(
        (strata + rng.random(strata.shape)) / count, center, REACH_IN_FRAMES * frame
    )
    return scattered(space, points, frame, center, rng)


def batch_size(space: Space) -> int:
    """How many points of a design are made at once."""
    return RULED_BATCH if space.rules else max(BATCH_VALUES // space.n, 1)


def draw_seed(rng: np.random.Generator) -> int:
    return int(rng.integers(2**31))
