"""How many evaluations are left, when a static surrogate may cost some or stand in for them."""

import math

from madsopt.history.history import History
from madsopt.problem.parameters import Parameters
from madsopt.records import Kind, StopCode

# A noisy run spends this share of its budget, within these counts, on repeating its answer.
CLOSING_SHARE, FEWEST_CLOSING, MOST_CLOSING = 0.05, 4, 20


class Budget:
    def __init__(self, history: History, p: Parameters) -> None:
        self._history, self._parameters = history, p
        self._surrogate = history.tallies[Kind.SURROGATE]
        # The limit on evaluations of the function that is minimized, and the parameter behind it.
        self.code, self.limit = StopCode.MAX_BB_EVAL, p.max_bb_eval
        if p.eval_surrogate_optimization:
            stated = p.max_surrogate_eval_optimization
            bought = p.max_bb_eval and p.max_bb_eval * (p.eval_surrogate_cost or 1)
            self.limit = bought
            if stated is not None and (
                bought is None or not p.eval_surrogate_cost or stated <= bought
            ):
                self.code, self.limit = StopCode.MAX_SURROGATE_EVAL, stated
        self.is_limited = any(
            limit is not None for limit in (self.limit, p.max_time, p.max_eval, p.max_block_eval)
        )

    @property
    def total(self) -> float:
        limits = (self.limit, self._parameters.max_eval)
        return min((limit for limit in limits if limit is not None), default=math.inf)

    @property
    def left(self) -> float:
        """If all the points that are out come back and count."""
        history, main = self._history, self._history.main
        used = main.committed + self._cost(self._surrogate.committed)
        attempts = main.committed + main.uncounted + history.cache_hits
        return min(_left(used, self.limit), _left(attempts, self._parameters.max_eval))

    @property
    def closing(self) -> int:
        wanted = min(max(CLOSING_SHARE * self.total, FEWEST_CLOSING), MOST_CLOSING)
        return max(int(min(round(wanted), self.total / FEWEST_CLOSING)), 1)

    @property
    def is_closing(self) -> bool:
        return self.left <= self.closing

    @property
    def surrogate_share(self) -> int:
        """What the surrogate's finished evaluations have cost."""
        return self._cost(self._surrogate.spent)

    @property
    def has_room_for_surrogate(self) -> bool:
        """Whether one more may go out, and leave room for the blackbox to make use of it."""
        used = self._history.main.committed + self._cost(self._surrogate.committed + 1)
        return _left(used, self.limit) > 0

    def _cost(self, evaluations: int) -> int:
        """In blackbox evaluations, rounded up so that MAX_BB_EVAL is never passed."""
        p = self._parameters
        if p.eval_surrogate_cost is None or p.eval_surrogate_optimization:
            return 0
        return -(-evaluations // p.eval_surrogate_cost)


def _left(used: float, limit: float | None) -> float:
    return math.inf if limit is None else limit - used
