"""Every point of a run, as arrays. A point's row is its trial id less one."""

import bisect
import math
from enum import IntEnum

import numpy as np

from madsopt.arrays import Floats, Indices, empty, lengths
from madsopt.pareto.front import Front
from madsopt.problem.outputs import Assessment
from madsopt.problem.space import Space

# Searches look at this many recent rows and landmarks, so a step's cost does not grow with history.
RECENT_ROWS = 800
LANDMARKS = 200

Rank = tuple[float, float, float]


def part_to_lower(rank: tuple[float, ...] | Floats) -> int:
    """The place of the first violation that remains, or else of the objective."""
    return next((place for place in (0, 1) if rank[place] > 0), 2)


class Status(IntEnum):
    ABSENT = 0  # not a point of this space, or an evaluation of the other kind
    PENDING = 1
    ABANDONED = 2
    FAILED = 3
    PARTIAL = 4  # some value is missing or infinite, so no model can use it
    COMPLETE = 5


class Cache:
    """Points with their values: column 0 is the objective to minimize, the others are c <= 0."""

    def __init__(self, n: int, width: int, objectives: int = 1, space: Space | None = None) -> None:
        self.rows = 0
        self.points = np.zeros((0, n))
        self.values = np.zeros((0, width))
        # These two are kept only if there are several objectives.
        self.has_front = objectives > 1
        self.objectives, self.front = np.zeros((0, objectives)), Front(objectives)
        self.status = np.zeros(0, dtype=np.int8)
        # Unrelaxable violation, relaxable violation, objective: the order in which they matter.
        self.ranks = np.zeros((0, 3))
        self.is_repeat = np.zeros(0, dtype=bool)
        self.landmarks: Indices = np.zeros(0, dtype=np.intp)
        self._row_of: dict[bytes, int] = {}
        self._reserved: list[int] = []
        # Given a space with periodic variables, `points` shows them on the chart around `_middle`.
        self._space = space if space is not None and space.circles else None
        self._middle = self._space.circles.lower if self._space else empty()
        self._wrapped = np.zeros((0, len(self._middle)))

    @property
    def distinct(self) -> int:
        return len(self._row_of)

    def find(self, point: Floats) -> int | None:
        return self._row_of.get((self._space.wrap(point) if self._space else point).tobytes())

    def center_chart(self, row: int) -> None:
        """Puts the seam of each periodic variable on the far side from this row's point."""
        if self._space is None:
            return
        circles = self._space.circles
        middle = circles.middle_of_sector(self._wrapped[row])
        if not np.array_equal(middle, self._middle):
            self._middle = middle
            self.points[:, circles.columns] = circles.charted(self._wrapped, middle)

    def reserve(self, row: int, point: Floats | None) -> None:
        """Takes a row for a point whose result is to come, or for one outside the space."""
        if row >= len(self.status):
            self._grow(max(64, 2 * row))
        self.rows = max(self.rows, row + 1)
        self._reserved.append(row)
        if point is None:
            return
        self.points[row] = point = self._space.wrap(point) if self._space else point
        self.status[row] = Status.PENDING
        self.is_repeat[row] = self._row_of.setdefault(point.tobytes(), row) != row
        if self._space:
            circles = self._space.circles
            self._wrapped[row] = point[circles.columns]
            self.points[row, circles.columns] = circles.charted(self._wrapped[row], self._middle)

    def store(self, row: int, result: Assessment) -> None:
        if self.has_front:
            self.objectives[row] = result.objectives or np.nan
            self.front.offer(row, self.objectives[row] if result.feasible else None)
        if result.failed:
            self.status[row] = Status.FAILED
            return
        objective = math.inf if math.isnan(result.values[0]) else result.values[0]
        self.values[row] = result.values
        self.ranks[row] = result.unrelaxable, result.relaxable, objective
        complete = all(map(math.isfinite, result.values + result.objectives))
        self.status[row] = Status.COMPLETE if complete else Status.PARTIAL

    def rank(self, row: int) -> Rank:
        """Smaller is better; a point with no result comes last."""
        unrelaxable, relaxable, objective = self.ranks[row].tolist()
        return unrelaxable, relaxable, objective

    def best_first(self, rows: Indices) -> Indices:
        return rows[np.lexsort(self.ranks[rows].T[::-1])]

    def has_outputs(self, row: int) -> bool:
        return bool(self.status[row] >= Status.PARTIAL)

    def working_rows(self, *statuses: Status) -> Indices:
        """The recent rows and the landmarks that have one of these statuses, repeats apart."""
        first = self._reserved[-RECENT_ROWS] if len(self._reserved) > RECENT_ROWS else 0
        rows = np.arange(first, self.rows)
        if first:
            rows = np.concatenate([self.landmarks[self.landmarks < first], rows])
        found = self.status[rows]
        wanted = found == statuses[0]
        for status in statuses[1:]:
            wanted |= found == status
        chosen: Indices = rows[wanted & ~self.is_repeat[rows]]
        return chosen

    def are_landmarks_due(self, row: int) -> bool:
        return bisect.bisect_left(self._reserved, row) % (RECENT_ROWS // 2) == 0

    def choose_landmarks(self, center: int, scale: Floats) -> None:
        """Keeps the points nearest to `center` in sight after they stop being recent."""
        rows = np.flatnonzero(self.status[: self.rows] >= Status.FAILED)
        distances = lengths((self.points[rows] - self.points[center]) / scale)
        self.landmarks = np.sort(rows[np.argsort(distances, kind="stable")[:LANDMARKS]])

    def _grow(self, capacity: int) -> None:
        added = capacity - len(self.status)
        self.points = np.pad(self.points, ((0, added), (0, 0)))
        self.values = np.pad(self.values, ((0, added), (0, 0)), constant_values=np.nan)
        self.objectives = np.pad(self.objectives, ((0, added), (0, 0)), constant_values=np.nan)
        self.ranks = np.pad(self.ranks, ((0, added), (0, 0)), constant_values=np.inf)
        self._wrapped = np.pad(self._wrapped, ((0, added), (0, 0)))
        self.is_repeat = np.pad(self.is_repeat, (0, added))
        self.status = np.pad(self.status, (0, added))
