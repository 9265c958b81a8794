"""The progressive barrier for several objectives (Bigeon, Le Digabel and Salomon 2024)."""

import math

import numpy as np
from scipy.spatial.distance import pdist, squareform

from madsopt.arrays import Floats
from madsopt.barrier import Barrier, Success
from madsopt.cache import Cache
from madsopt.pareto.aims import dominance_move
from madsopt.pareto.front import no_worse
from madsopt.pareto.outline import LARGEST
from madsopt.pareto.state import FrontState

MOST_INFEASIBLE = 24


def most_members(n: int) -> int:
    """The paper polls around every point of the front. A limit keeps the snapshot small."""
    return min(max(2000 // n, 8), 64)


class FrontBarrier(Barrier):
    """`feasible` is the member whose turn it is. `front` holds the infeasible points that no other
    beats in violation and in every objective, by rising violation."""

    def __init__(self, plain: Barrier, state: FrontState, cache: Cache) -> None:
        super().__init__(
            plain.h_max, plain.uses_filter, plain.feasible, plain.front, plain.rejected
        )
        self._state, self._cache = state, cache

    @property
    def infeasible(self) -> int | None:
        """The point that reaches farthest beyond the members; with none, the least infeasible."""
        if not self.front:
            return None
        if self.feasible is None or self.uses_filter:
            return self.front[0]
        return self.front[int(self._moves(self.front).argmin())]

    def centers(self, cache: Cache, rho: float) -> list[int]:
        feasible, infeasible = self.feasible, self.infeasible
        if feasible is None or infeasible is None:
            return [row for row in (feasible, infeasible, self.rejected) if row is not None][:1]
        if self._moves([infeasible])[0] < -rho and not self.uses_filter:
            return [infeasible, feasible]
        return [feasible, infeasible]

    def insert(self, cache: Cache, row: int) -> Success:
        if not cache.has_outputs(row):
            return Success.NONE
        unrelaxable, h, _ = cache.rank(row)
        is_finite = (abs(cache.objectives[row]) < LARGEST).all()
        if unrelaxable == 0 and h <= self.h_max and h < math.inf and is_finite:
            return self._insert_relaxed(row, h) if h else self._insert_feasible(row)
        if self.in_phase_one and (
            self.rejected is None or cache.rank(row) < cache.rank(self.rejected)
        ):
            self.rejected = row
            return Success.DOMINATING
        return Success.NONE

    def end_iteration(self, cache: Cache) -> None:
        """The threshold comes down to the infeasible center."""
        if (center := self.infeasible) is not None and not self.uses_filter:
            self._lower_threshold(self.front.index(center))

    def _insert_feasible(self, row: int) -> Success:
        """A success dominates a member or extends the front. Filling a gap is not one."""
        cache, rows = self._cache, self._state.members
        if row in rows or row not in cache.front.rows:
            return Success.NONE
        point, others = cache.objectives[row], cache.objectives[rows]
        is_beaten = no_worse(point, others)
        extends = (point < others.min(axis=0, initial=np.inf)).any()
        kept = [other for other, beaten in zip(rows, is_beaten, strict=True) if not beaten]
        self._state.members = self._thinned([*kept, row])
        if self.feasible not in self._state.members:
            self.feasible = self._state.members[-1]
        return Success.DOMINATING if extends or is_beaten.any() else Success.NONE

    def _thinned(self, rows: list[int]) -> list[int]:
        """Drops the newest, unless it has twice the room of the most crowded point."""
        if len(rows) <= most_members(self._cache.points.shape[1]):
            return rows
        units = self._cache.front.outline.scaled(self._cache.objectives[rows])
        room = (squareform(pdist(units)) + np.diag(np.full(len(rows), np.inf))).min(axis=1)
        room[units.argmin(axis=0)] = np.inf
        if self.feasible in rows:
            room[rows.index(self.feasible)] = np.inf
        room[-1] /= 2
        del rows[int(room.argmin())]
        return rows

    def _insert_relaxed(self, row: int, h: float) -> Success:
        cache, was_empty, center = self._cache, self.in_phase_one, self.infeasible
        point, others = self._with_violation([row])[0], self._with_violation(self.front)
        if no_worse(others, point).any():
            return Success.NONE
        is_beaten = no_worse(point, others)
        kept = [other for other, beaten in zip(self.front, is_beaten, strict=True) if not beaten]
        self.front = sorted([*kept, row], key=cache.rank)
        if len(self.front) > MOST_INFEASIBLE:
            del self.front[1:-1:2]
        if center is None:
            return Success.DOMINATING if was_empty else Success.NONE
        rival = self._with_violation([center])[0]
        if no_worse(point, rival) or (self.feasible is None and h < rival[-1]):
            return Success.DOMINATING
        if h >= rival[-1]:
            return Success.NONE
        if not self.uses_filter:
            self._lower_threshold(int((cache.ranks[self.front, 1] < rival[-1]).sum()) - 1)
        return Success.IMPROVING

    def _lower_threshold(self, place: int) -> None:
        self.h_max = self._cache.rank(self.front[place])[1]
        self.front = [row for row in self.front if self._cache.ranks[row, 1] <= self.h_max]

    def _with_violation(self, rows: list[int]) -> Floats:
        return np.column_stack([self._cache.objectives[rows], self._cache.ranks[rows, 1]])

    def _moves(self, rows: list[int]) -> Floats:
        objectives, scaled = self._cache.objectives, self._cache.front.outline.scaled
        return dominance_move(scaled(objectives[self._state.members]), scaled(objectives[rows]))
