"""Incumbents under the extreme barrier, the progressive barrier (Audet and Dennis 2009) and the
filter (Audet and Dennis 2004)."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, field
from enum import IntEnum

from madsopt.history.criterion import Criterion

# Only the ends of the list ever become incumbents soon, so its middle may be thinned.
MOST_UNDOMINATED = 64


class Success(IntEnum):
    NONE = 0
    IMPROVING = 1  # less violation for a worse objective
    DOMINATING = 2


@dataclass
class BarrierState:
    h_max: float
    feasible: int | None = None
    undominated: list[int] = field(default_factory=list)  # the infeasible rows, by rising h
    # Phase one: the point nearest to satisfying the extreme barrier, while there is no incumbent.
    rejected: int | None = None


class Barrier:
    """The rows of a descent's best points, as its criterion sees them."""

    def __init__(self, criterion: Criterion, state: BarrierState) -> None:
        self.state, self._criterion, self._rank = state, criterion, criterion.rank
        self._uses_filter = criterion.cache.assessor.uses_filter

    @property
    def infeasible(self) -> int | None:
        rows = self.state.undominated
        return rows[0 if self._uses_filter else -1] if rows else None

    @property
    def in_phase_one(self) -> bool:
        return self.state.feasible is None and not self.state.undominated

    @property
    def best(self) -> int | None:
        """The feasible incumbent, else the least infeasible point."""
        state = self.state
        if state.feasible is not None:
            return state.feasible
        return state.undominated[0] if state.undominated else state.rejected

    def centers(self, rho: float) -> list[int]:
        """The primary frame center, then the secondary one if there is one."""
        feasible, infeasible = self.state.feasible, self.infeasible
        if feasible is None or infeasible is None:
            rows = (feasible, infeasible, self.state.rejected)
            return [row for row in rows if row is not None][:1]
        if self._rank(infeasible)[2] < self._rank(feasible)[2] - rho and not self._uses_filter:
            return [infeasible, feasible]
        return [feasible, infeasible]

    def insert(self, row: int) -> Success:
        cache = self._criterion.cache
        if not cache.has_outputs(row):
            return Success.NONE
        if cache.is_noisy and cache.first[row] != row:
            self._reconsider(row)
        return self._place(row)

    def _reconsider(self, repeat: int) -> None:
        """A repeat changes its point's estimate. The threshold may have to rise to admit it."""
        state, first = self.state, self._criterion.cache.first
        rows = [
            row for row in (state.feasible, *state.undominated, state.rejected) if row is not None
        ]
        if first[repeat] in first[rows]:
            self.rebuild(rows, max(state.h_max, min(self._rank(row)[1] for row in rows)))

    def _place(self, row: int) -> Success:
        state = self.state
        unrelaxable, h, f = rank = self._rank(row)
        if unrelaxable > 0 or h > state.h_max or h == math.inf:
            if self.in_phase_one and (state.rejected is None or rank < self._rank(state.rejected)):
                state.rejected = row
                return Success.DOMINATING
            return Success.NONE
        if h > 0:
            return self._insert_infeasible(row, h, f)
        if state.feasible is not None and f >= self._rank(state.feasible)[2]:
            return Success.NONE
        state.feasible = row
        return Success.DOMINATING

    def rebuild(self, rows: Iterable[int], h_max: float) -> None:
        """Starts anew from these rows."""
        state, ranked = self.state, sorted(rows, key=self._rank)
        state.h_max, state.feasible, state.undominated, state.rejected = h_max, None, [], None
        for row in ranked:
            self._place(row)

    def end_iteration(self) -> None:
        """The threshold comes down to the infeasible incumbent (equation 2.5)."""
        if self.infeasible is not None and not self._uses_filter:
            self.state.h_max = self._rank(self.infeasible)[1]

    def _insert_infeasible(self, row: int, h: float, f: float) -> Success:
        state, is_first_incumbent, incumbent = self.state, self.in_phase_one, self.infeasible
        pairs = self._criterion.ranks(state.undominated)[:, 1:].tolist()
        if any(other_h <= h and other_f <= f for other_h, other_f in pairs):
            return Success.NONE
        members = list(zip(state.undominated, pairs, strict=True))
        before = [other for other, (other_h, _) in members if other_h < h]
        after = [other for other, (_, other_f) in members if other_f < f]
        state.undominated = [*before, row, *after]
        if len(state.undominated) > MOST_UNDOMINATED:
            del state.undominated[1:-1:2]
        if incumbent is None:
            return Success.DOMINATING if is_first_incumbent else Success.NONE
        _, incumbent_h, incumbent_f = self._rank(incumbent)
        if h <= incumbent_h and f <= incumbent_f:
            return Success.DOMINATING
        if h >= incumbent_h:
            return Success.NONE
        if not self._uses_filter:
            state.undominated = [r for r in state.undominated if self._rank(r)[1] < incumbent_h]
            self.end_iteration()
        return Success.IMPROVING
