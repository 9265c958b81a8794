"""The front of a stored history."""

import numpy as np

from madsopt.pareto.front import Front
from madsopt.problem import Problem
from madsopt.problem.outputs import Assessor
from madsopt.problem.space import Space
from madsopt.records import Evaluation, Solution


class ParetoFilter:
    """Given a run's results in order, it finds the same front as the run's optimizer."""

    def __init__(self, problem: Problem) -> None:
        self._assessor, self._space = Assessor(problem), Space(problem.variables)
        self._kind = problem.parameters.kind_minimized
        self._front = Front(self._assessor.objective_count)
        self._joined: dict[int, Solution] = {}

    def add(self, each: Evaluation) -> bool:
        """Whether this result joins the front."""
        result = self._assessor.assess(each.outputs, each.partial)
        is_solution = each.kind is self._kind and result.feasible and self._space.contains(each.x)
        self._front.offer(each.id, np.array(result.objectives) if is_solution else None)
        if self._front.newcomer is not None and each.outputs is not None:
            self._joined[each.id] = Solution(each.id, each.x, each.outputs, result.f, 0.0)
        return self._front.newcomer is not None

    @property
    def front(self) -> list[Solution]:
        """The best in the first objective first."""
        return [self._joined[int(id)] for id in self._front.in_order()]
