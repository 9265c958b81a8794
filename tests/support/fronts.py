"""Problems with several objectives, and plain definitions to check a front against."""

import numpy as np

from tests.support.engine import box


def two_bowls(x):
    """The Pareto set is the segment from (0, 0, ...) to (1, 1, ...)."""
    x = np.asarray(x)
    return [float(x @ x), float((x - 1) @ (x - 1))]


def pair(n=2, constraints=(), variable=None, **parameters):
    return box(n, ("OBJ", "OBJ", *constraints), variable, **parameters)


def undominated(vectors):
    """The sorted, distinct vectors that no other dominates."""
    vectors = set(map(tuple, vectors))
    return sorted(
        v
        for v in vectors
        if not any(w != v and all(a <= b for a, b in zip(w, v, strict=True)) for w in vectors)
    )


def outputs_of(front):
    return np.array([solution.outputs for solution in front])


def farthest_miss(front, wanted):
    """How far the worst served of the `wanted` objective vectors is from being matched."""
    found = outputs_of(front)[:, : len(wanted[0])]
    return (found - np.asarray(wanted)[:, None]).max(axis=2).min(axis=1).max()
