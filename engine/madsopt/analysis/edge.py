"""The edge of what works, where the bad points around the best one lie to one side of it.

Many planes part the good points from the bad ones, and the history cannot choose among them. So a
move is safe only if every such plane leaves it with the good points. By Farkas's lemma, that is a
linear program.
"""

from dataclasses import dataclass

import numpy as np
from scipy.optimize import linprog

from madsopt.analysis.evidence import Box, Evidence
from madsopt.arrays import Flags, Floats

# Times n + 1: the nearest points that are tried in turn, since an edge is flat only nearby. Far
# fewer would not do: a plane parts twice n + 1 random points half of the time (Cover 1965).
NEAREST = (10, 5)
BAD_SHARE = 0.15  # of those points, at least
STRAYS = 0.3  # of the rarer kind of point: so many may be on the wrong side, as an edge may bend
MOST_VARIABLES = 30  # this bounds the time


@dataclass(frozen=True)
class Edge:
    """Each row of `sides` is a point's offset from the best one, and a 1; negated if it is bad."""

    evidence: Evidence
    box: Box
    sides: Floats

    @classmethod
    def of(cls, evidence: Evidence, is_refused: Flags | bool = False) -> "Edge | None":
        """Failures are bad, and so are the points that worked but are refused."""
        n, points = int(evidence.box.varies.sum()), np.vstack([evidence.points, evidence.broken])
        if not (evidence.has_best and 0 < n <= MOST_VARIABLES):
            return None
        is_bad = np.ones(len(points), dtype=bool)
        is_bad[: len(evidence.points)] = is_refused
        order = np.argsort(evidence.distances_of(points), kind="stable")
        for times in NEAREST:
            rows = order[: times * (n + 1)]
            bad = int(is_bad[rows].sum())
            if len(rows) < NEAREST[-1] * (n + 1) or bad < BAD_SHARE * len(rows):
                continue
            box = Box(evidence.space, points[rows])
            offsets = box.coordinates(points[rows]) - box.coordinates(evidence.center[None])
            signs = np.where(is_bad[rows, None], -1.0, 1.0)
            sides = signs * np.column_stack([offsets, np.ones(len(rows))])
            is_parted = _parted(sides)
            if (~is_parted).sum() <= STRAYS * min(bad, len(rows) - bad):
                return cls(evidence, box, sides[is_parted])
        return None

    def safe_share(self, variable: int, end: float) -> float:
        """Of the way from the best point to this value of one variable."""
        if not self.box.varies[variable]:
            return 0.0
        ends = self.evidence.moved(variable, np.array([self.evidence.center[variable], end]))
        move, count = np.append(np.diff(self.box.coordinates(ends), axis=0), 0.0), len(self.sides)
        found = linprog(
            np.append(np.zeros(count), -1.0),
            A_eq=np.column_stack([self.sides.T, -move]),
            b_eq=np.eye(len(move))[-1],
            bounds=[(0, None)] * count + [(0, 1)],
        )
        return float(found.x[-1]) if found.success and found.x is not None else 0.0


def _parted(sides: Floats) -> Flags:
    """The points on their own side of the plane with the least hinge loss (Bennett and Mangasarian
    1992). The first, which is the best point, always is."""
    count, size = sides.shape
    found = linprog(
        np.append(np.zeros(size), np.ones(count)),
        A_ub=-np.hstack([sides, np.eye(count)]),
        b_ub=-np.ones(count),
        bounds=[(None, None)] * size + [(0, 0)] + [(0, None)] * (count - 1),
    )
    if not found.success or found.x is None:
        return np.zeros(count, dtype=bool)
    return np.asarray(sides @ found.x[:size] > 0)
