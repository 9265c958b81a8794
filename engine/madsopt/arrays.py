"""Array types, and the one way a size is measured."""

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Indices = NDArray[np.intp]
Flags = NDArray[np.bool_]


def lengths(vectors: Floats) -> Floats:
    """The Euclidean length of each row; several times quicker than `norm` on small arrays."""
    squares: Floats = np.einsum("...j,...j->...", vectors, vectors)
    return np.sqrt(squares)


def empty() -> Floats:
    return np.zeros(0)
