"""The front of a stored history."""

from madsopt.history import solutions
from madsopt.history.history import History
from madsopt.problem import Problem
from madsopt.records import Evaluation, Solution


class ParetoFilter:
    """Given a run's results in order, it finds the same front as the run's optimizer."""

    def __init__(self, problem: Problem) -> None:
        self._history = History(problem)

    def add(self, evaluation: Evaluation) -> bool:
        """Whether this result joins the front."""
        if evaluation.reason is not None and evaluation.id - 1 in self._history.by_row:
            self._history.revise(evaluation)
            self._history.rebuild()
            return any(solution.id == evaluation.id for solution in self.front)
        self._history.reserve(evaluation)
        self._history.record(evaluation)
        cache = self._history.cache
        return evaluation.id - 1 == (cache.front.newcomer if cache.has_front else cache.feasible)

    @property
    def front(self) -> list[Solution]:
        """The best in the first objective first."""
        return solutions.front(self._history, [])
