"""Every point of a run with its estimate, as arrays. A point's row is its trial id less one."""

import bisect
import math
from enum import IntEnum

import numpy as np

from madsopt.arrays import Floats, Indices, lengths
from madsopt.history.estimates import Estimates, Rank
from madsopt.history.front import Front
from madsopt.history.penalties import Penalties
from madsopt.problem.outputs import Assessment, Assessor
from madsopt.problem.space import Space

# Searches look at this many recent rows and landmarks, so a step's cost does not grow with history.
RECENT_ROWS, RECENT_NOISY_ROWS = 800, 3000
LANDMARKS = 200
WATCHED = 12  # of the values, for penalties


class Status(IntEnum):
    ABSENT = 0  # not a point of this space, a control, a void result, or of the other kind
    PENDING = 1
    ABANDONED = 2
    FAILED = 3
    PARTIAL = 4  # some value is missing, infinite or a penalty, so no model can use it
    COMPLETE = 5


TOLD = (Status.COMPLETE, Status.PARTIAL, Status.FAILED)


class Cache:
    """A row of `values` has the objectives to minimize, then the constraints c <= 0. It is the
    result itself, or for a noisy blackbox the mean of all the results at that point."""

    def __init__(self, space: Space, assessor: Assessor, is_noisy: bool = False) -> None:
        self.space, self.assessor, self.is_noisy = space, assessor, is_noisy
        self.objectives, self.has_front = assessor.objective_count, assessor.objective_count > 1
        self.rows = 0
        self.points, self.values = np.zeros((0, space.n)), np.zeros((0, assessor.width))
        self.ranks, self.status = np.zeros((0, 3)), np.zeros(0, dtype=np.int8)
        self.first: Indices = np.zeros(0, dtype=np.intp)  # the earliest row of the same point
        self.landmarks: Indices = np.zeros(0, dtype=np.intp)
        self.front, self.estimates = Front(self.objectives), Estimates(assessor)
        # By the first objective: the best feasible row, and the least infeasible one.
        self.feasible: int | None = None
        self.infeasible: int | None = None
        # A calibration's models need its largest sums of squares as much as any others.
        self._penalties = [
            Penalties(i < self.objectives, not assessor.is_calibration)
            for i in range(min(assessor.width, WATCHED))
        ]
        self._first_values: tuple[float, ...] | None = None
        self.has_contrast = False  # whether any two points have given different finite values
        self._row_of: dict[bytes, int] = {}
        self._reserved: list[int] = []
        # `points` shows the periodic variables on the chart around `_middle`.
        self._middle = space.periodic.lower
        self._wrapped = np.zeros((0, len(self._middle)))

    @property
    def distinct(self) -> int:
        return len(self._row_of)

    @property
    def best(self) -> int | None:
        return self.infeasible if self.feasible is None else self.feasible

    def find(self, point: Floats) -> int | None:
        return self.row_of(self.space.canonical(point))

    def row_of(self, canonical: Floats) -> int | None:
        return self._row_of.get(canonical.tobytes())

    def center_chart(self, row: int) -> None:
        """Puts the seam of each periodic variable on the far side from this row's point."""
        if periodic := self.space.periodic:
            middle = periodic.middle_of_sector(self._wrapped[row])
            if not np.array_equal(middle, self._middle):
                self._middle = middle
                self.points[:, periodic.columns] = periodic.charted(self._wrapped, middle)

    def reserve(self, row: int, point: Floats | None) -> None:
        """Takes a row for a canonical point whose result is to come, or for one outside."""
        if row >= len(self.status):
            self._grow(max(64, 2 * row))
        self.rows = max(self.rows, row + 1)
        self._reserved.append(row)
        if point is None:
            return
        self.points[row] = point
        self.status[row] = Status.PENDING
        self.first[row] = first = self._row_of.setdefault(point.tobytes(), row)
        if self.is_noisy:
            self.estimates.reserve(row, first)
        if periodic := self.space.periodic:
            self._wrapped[row] = point[periodic.columns]
            self.points[row, periodic.columns] = periodic.charted(self._wrapped[row], self._middle)

    def store(self, row: int, result: Assessment) -> None:
        self.front.offer(row, None)
        if result.failed:
            self.status[row] = Status.FAILED
            return
        is_complete = all(map(math.isfinite, result.values))
        self.status[row] = Status.COMPLETE if is_complete else Status.PARTIAL
        objective = math.inf if math.isnan(result.values[0]) else result.values[0]
        rows, values = [row], np.array(result.values)
        rank = result.unrelaxable, result.relaxable, objective
        if self.is_noisy:
            sample = self.estimates.add(row, values)
            rows, values, rank = sample.rows, sample.mean, self.estimates.rank(sample)
        at = rows if self.is_noisy else row  # several times faster than a list of one
        self.values[at], self.ranks[at] = values, rank
        if is_complete:
            self._look_for_penalties(row, result.values)
        if len(rows) > 1:
            self._reconsider(rows)
        elif any(rank[:2]):
            if self.infeasible is None or rank < self.rank(self.infeasible):
                self.infeasible = row
        else:
            if self.has_front:
                self.front.offer(row, values[: self.objectives])
            if self.feasible is None or rank < self.rank(self.feasible):
                self.feasible = row

    def _look_for_penalties(self, row: int, values: tuple[float, ...]) -> None:
        """One keeps its rank, but is kept from the models. Later results may clear it."""
        self._first_values = self._first_values or values
        self.has_contrast |= values != self._first_values
        if self.first[row] != row and self.status[self.first[row]] >= Status.PARTIAL:
            doubted = []
        else:
            pairs = zip(self._penalties, values, strict=False)
            doubted = [other for each, value in pairs for other in each.add(value, row)]
        if not (doubted or any(each.has_any for each in self._penalties)):
            return
        for other in (row, *doubted):
            self.status[other] = Status.PARTIAL if self.is_penalty(other) else Status.COMPLETE

    def is_penalty(self, row: int) -> bool:
        pairs = zip(self._penalties, self.values[row].tolist(), strict=False)
        return any(each.holds(value) for each, value in pairs)

    def may_be_penalty(self, row: int) -> bool:
        return self.is_penalty(row) or self._penalties[0].is_too_good(float(self.values[row, 0]))

    def give_up(self, row: int) -> None:
        """No result is expected, and the point is not to be proposed again."""
        if self.status[row] != Status.ABSENT:
            self.status[row] = Status.ABANDONED

    def rank(self, row: int) -> Rank:
        """Smaller is better; a point with no result comes last."""
        unrelaxable, relaxable, objective = self.ranks[row].tolist()
        return unrelaxable, relaxable, objective

    def has_outputs(self, row: int) -> bool:
        return bool(self.status[row] >= Status.PARTIAL)

    def is_complete(self, row: int) -> bool:
        return bool(self.status[row] == Status.COMPLETE)

    def working_rows(self, *statuses: Status) -> Indices:
        """The recent rows and the landmarks that have one of these statuses, repeats apart."""
        recent = RECENT_NOISY_ROWS if self.is_noisy else RECENT_ROWS
        first = self._reserved[-recent] if len(self._reserved) > recent else 0
        rows = np.arange(first, self.rows)
        if first:
            rows = np.concatenate([self.landmarks[self.landmarks < first], rows])
        is_wanted = np.zeros(len(Status), dtype=bool)
        is_wanted[list(statuses)] = True
        chosen: Indices = rows[is_wanted[self.status[rows]] & (self.first[rows] == rows)]
        return chosen

    def renew_landmarks(self, row: int, center: int, scale: Floats) -> None:
        """Now and then, keeps the points nearest to `center` in sight though they grow old."""
        if bisect.bisect_left(self._reserved, row) % (RECENT_ROWS // 2) == 0:
            self.choose_landmarks(center, scale)

    def choose_landmarks(self, center: int, scale: Floats) -> None:
        rows = np.flatnonzero(self.status[: self.rows] >= Status.FAILED)
        moves = self.points[: self.rows] - self.points[center]
        distances = lengths(np.divide(moves, scale, out=moves))[rows]
        if len(rows) > LANDMARKS:
            # Only the nearest need sorting.
            is_far = distances > np.partition(distances, LANDMARKS)[LANDMARKS]
            rows, distances = rows[~is_far], distances[~is_far]
        self.landmarks = np.sort(rows[np.argsort(distances, kind="stable")[:LANDMARKS]])

    def _reconsider(self, changed: list[int]) -> None:
        """An estimate that has changed may have lost its lead."""
        rows = np.flatnonzero(self.status[: self.rows] >= Status.PARTIAL)
        rows = rows[np.lexsort(self.ranks[rows].T[::-1])]
        is_infeasible = self.ranks[rows, :2].any(axis=1)
        feasible = rows[~is_infeasible]
        self.feasible = next(map(int, feasible), None)
        self.infeasible = next(map(int, rows[is_infeasible]), None)
        if self.has_front:
            self.front.reconsider(changed, feasible, self.values[feasible, : self.objectives])

    def _grow(self, capacity: int) -> None:
        added = capacity - len(self.status)
        self.points = np.pad(self.points, ((0, added), (0, 0)))
        self.values = np.pad(self.values, ((0, added), (0, 0)), constant_values=np.nan)
        self.ranks = np.pad(self.ranks, ((0, added), (0, 0)), constant_values=np.inf)
        self._wrapped = np.pad(self._wrapped, ((0, added), (0, 0)))
        self.first, self.status = np.pad(self.first, (0, added)), np.pad(self.status, (0, added))
