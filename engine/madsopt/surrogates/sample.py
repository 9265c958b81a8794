"""The data that surrogates learn from, and distances to it."""

from dataclasses import dataclass, field

import numpy as np
from scipy.spatial.distance import cdist

from madsopt.arrays import Floats, Indices

# How far apart two points are for being in different cases, in standard deviations.
_CASE_GAP = 10.0


class Sample:
    """Scaled points and their values: column 0 is the objective, the others are c <= 0.

    `zero` is where each unscaled variable is 0.
    """

    def __init__(self, points: Floats, values: Floats, zero: Floats) -> None:
        self.points, self.values, self.zero = points, values, zero
        self.size, self.n = points.shape
        self.itself = Query(points, self)
        self._spread_out: dict[str, Indices] = {}

    def to_others(self, kind: str) -> Floats:
        """Distances between the points, with each infinitely far from itself."""
        distances = self.itself.distances(kind).copy()
        np.fill_diagonal(distances, np.inf)
        return distances

    def mean_distance(self, kind: str) -> float:
        return float(self.itself.distances(kind).mean()) or 1.0

    def spread_out(self, kind: str) -> Indices:
        """Half of the points: the first, then each time the farthest from those taken."""
        if kind not in self._spread_out:
            distances, taken = self.itself.distances(kind), [0]
            gaps = distances[0]
            while 2 * len(taken) < self.size:
                taken.append(int(gaps.argmax()))
                gaps = np.minimum(gaps, distances[taken[-1]])
            self._spread_out[kind] = np.array(taken)
        return self._spread_out[kind]


@dataclass(eq=False)
class Query:
    """Points at which to predict. The members of an ensemble share their distances."""

    points: Floats
    sample: Sample
    _distances: dict[str, Floats] = field(default_factory=dict)

    def distances(self, kind: str) -> Floats:
        """From each point (row) to each point of the sample (column)."""
        if kind not in self._distances:
            self._distances[kind] = self._measure(kind)
        return self._distances[kind]

    def _measure(self, kind: str) -> Floats:
        ours, theirs, zero = self.points, self.sample.points, self.sample.zero
        if kind == "NORM1":
            return cdist(ours, theirs, "cityblock")
        if kind == "NORMINF":
            return cdist(ours, theirs, "chebyshev")
        squares = cdist(ours, theirs, "sqeuclidean")
        if kind == "NORM2_IS0":
            squares += _CASE_GAP**2 * cdist(
                1.0 * (ours == zero), 1.0 * (theirs == zero), "cityblock"
            )
        elif kind == "NORM2_CAT":
            squares += _CASE_GAP**2 * (ours[:, :1] != theirs[:, 0])
        return np.sqrt(squares)
