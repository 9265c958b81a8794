"""Latin hypercube designs."""

import numpy as np

from madsopt.arrays import Floats
from madsopt.problem.space import Space

# Where a variable has no bound, a design reaches this many frame sizes from its center.
REACH_IN_FRAMES = 10


def latin_hypercube(space: Space, count: int, center: Floats, frame: Floats, seed: int) -> Floats:
    """`count` points, the same for the same seed, so a state needs to keep only the seed."""
    from scipy.stats import qmc  # half a second to import, and most runs never need it

    unit_points = qmc.LatinHypercube(space.n, rng=np.random.default_rng(seed)).random(count)
    return space.spread(unit_points, center, REACH_IN_FRAMES * frame)


def draw_seed(rng: np.random.Generator) -> int:
    return int(rng.integers(2**31))
