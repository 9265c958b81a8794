"""Incumbents under the extreme barrier, the progressive barrier (Audet and Dennis 2009) and the
filter (Audet and Dennis 2004)."""

import math
from dataclasses import dataclass, field
from enum import IntEnum

from madsopt.cache import Cache

# Only the ends of the front ever become incumbents soon, so its middle may be thinned.
_FRONT_SIZE = 64


class Success(IntEnum):
    NONE = 0
    IMPROVING = 1  # less violation for a worse objective
    DOMINATING = 2


@dataclass
class Barrier:
    """Rows of the best points. `front` holds the undominated infeasible ones, by rising h."""

    h_max: float
    uses_filter: bool
    feasible: int | None = None
    front: list[int] = field(default_factory=list)
    # Phase one: the point nearest to satisfying the extreme barrier, while there is no incumbent.
    rejected: int | None = None

    @property
    def infeasible(self) -> int | None:
        if not self.front:
            return None
        return self.front[0] if self.uses_filter else self.front[-1]

    @property
    def in_phase_one(self) -> bool:
        return self.feasible is None and not self.front

    @property
    def best(self) -> int | None:
        """The feasible incumbent, else the least infeasible point."""
        if self.feasible is not None:
            return self.feasible
        return self.front[0] if self.front else self.rejected

    def centers(self, cache: Cache, rho: float) -> list[int]:
        """The primary frame center, then the secondary one if there is one."""
        feasible, infeasible = self.feasible, self.infeasible
        if feasible is None or infeasible is None:
            return [row for row in (feasible, infeasible, self.rejected) if row is not None][:1]
        if cache.rank(infeasible)[2] < cache.rank(feasible)[2] - rho and not self.uses_filter:
            return [infeasible, feasible]
        return [feasible, infeasible]

    def insert(self, cache: Cache, row: int) -> Success:
        if not cache.has_outputs(row):
            return Success.NONE
        unrelaxable, h, f = rank = cache.rank(row)
        if unrelaxable > 0 or h > self.h_max or h == math.inf:
            if self.in_phase_one and (self.rejected is None or rank < cache.rank(self.rejected)):
                self.rejected = row
                return Success.DOMINATING
            return Success.NONE
        if h > 0:
            return self._insert_infeasible(cache, row, h, f)
        if self.feasible is not None and f >= cache.rank(self.feasible)[2]:
            return Success.NONE
        self.feasible = row
        return Success.DOMINATING

    def end_iteration(self, cache: Cache) -> None:
        """The threshold comes down to the infeasible incumbent (equation 2.5)."""
        if self.infeasible is not None and not self.uses_filter:
            self.h_max = cache.rank(self.infeasible)[1]

    def _insert_infeasible(self, cache: Cache, row: int, h: float, f: float) -> Success:
        first_incumbent, incumbent = self.in_phase_one, self.infeasible
        pairs = cache.ranks[self.front, 1:].tolist()
        if any(other_h <= h and other_f <= f for other_h, other_f in pairs):
            return Success.NONE
        members = list(zip(self.front, pairs, strict=True))
        before = [other for other, (other_h, _) in members if other_h < h]
        after = [other for other, (_, other_f) in members if other_f < f]
        self.front = [*before, row, *after]
        if len(self.front) > _FRONT_SIZE:
            del self.front[1:-1:2]
        if incumbent is None:
            return Success.DOMINATING if first_incumbent else Success.NONE
        _, incumbent_h, incumbent_f = cache.rank(incumbent)
        if h <= incumbent_h and f <= incumbent_f:
            return Success.DOMINATING
        if h >= incumbent_h:
            return Success.NONE
        if not self.uses_filter:
            self.front = [other for other in self.front if cache.ranks[other, 1] < incumbent_h]
            self.end_iteration(cache)
        return Success.IMPROVING
