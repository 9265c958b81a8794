"""A static surrogate (Booker et al. 1999): its results, its cost, and the order that it gives."""

import math
from dataclasses import dataclass, field

import numpy as np

from madsopt.arrays import Indices
from madsopt.cache import Status
from madsopt.ledger import Ledger
from madsopt.problem.parameters import Parameters
from madsopt.records import StopCode


class StaticSurrogate:
    """The surrogate as a guide to the blackbox. Its cache has the same rows as the run's own."""

    def __init__(self, ledger: Ledger, parameters: Parameters) -> None:
        self._ledger, self._parameters = ledger, parameters
        self.cache = ledger.aside.cache

    @property
    def next_row(self) -> int:
        return self._ledger.last_id

    def has_room(self) -> bool:
        """Whether one more may go out, and leave room for the blackbox to make use of it."""
        limit, ledger = self._parameters.max_bb_eval, self._ledger
        return limit is None or ledger.committed + self._cost(ledger.aside.committed + 1) < limit

    def budget(self, with_pending: bool) -> tuple[StopCode, int, int | None, str]:
        """The run's limit on evaluations: its name, the surrogate's part, its size and its unit."""
        p, aside = self._parameters, self._ledger.aside
        if not p.eval_surrogate_optimization:
            share = self._cost(aside.committed - (0 if with_pending else aside.pending))
            unit = "evaluations, counting the surrogate's cost" if share else "evaluations"
            return StopCode.MAX_BB_EVAL, share, p.max_bb_eval, unit
        code, limit = StopCode.MAX_SURROGATE_EVAL, p.max_surrogate_eval_optimization
        if p.max_bb_eval is not None and (p.eval_surrogate_cost or limit is None):
            bought = p.max_bb_eval * (p.eval_surrogate_cost or 1)
            if limit is None or bought < limit:
                code, limit = StopCode.MAX_BB_EVAL, bought
        return code, 0, limit, "surrogate evaluations"

    def _cost(self, evaluations: int) -> int:
        """In blackbox evaluations, rounded up so that MAX_BB_EVAL is never passed."""
        cost = self._parameters.eval_surrogate_cost
        return 0 if cost is None else -(-evaluations // cost)


@dataclass
class Screening:
    """A step's points on their way through the surrogate. `rows` has -1 for one left out."""

    size: int
    rows: list[int] = field(default_factory=list)

    def must_wait(self, surrogate: StaticSurrogate) -> bool:
        """Whether every point has been sent, and some are still out."""
        status = surrogate.cache.status
        is_out = any(row >= 0 and status[row] == Status.PENDING for row in self.rows)
        return len(self.rows) == self.size and is_out

    def order(self, surrogate: StaticSurrogate) -> Indices:
        """The places, the best first. Those with no result keep their order, at the end."""
        last = (math.inf,) * 3
        ranks = [last if row < 0 else surrogate.cache.rank(row) for row in self.rows]
        return np.array(sorted(range(len(ranks)), key=ranks.__getitem__), dtype=np.intp)
