"""The front of a stored history, for a reader that has no optimizer."""

from collections.abc import Sequence

import numpy as np

from madsopt.outputs import Assessor
from madsopt.pareto.front import Front
from madsopt.problem import Problem
from madsopt.space import Space


class Sieve:
    """Given a run's results in order, it finds the same front as the run's optimizer."""

    def __init__(self, problem: Problem) -> None:
        self._assessor, self._space = Assessor(problem), Space(problem.variables)
        self._front = Front(self._assessor.objective_count)

    def take(
        self, id: int, x: Sequence[float], outputs: Sequence[float] | None, partial: bool
    ) -> bool:
        """Whether this result joins the front."""
        result = self._assessor.assess(outputs, partial)
        is_solution = result.feasible and self._space.contains(tuple(x))
        self._front.offer(id, np.array(result.objectives) if is_solution else None)
        return self._front.newcomer is not None

    @property
    def ids(self) -> list[int]:
        """Those on the front, the best in the first objective first."""
        return [int(id) for id in self._front.in_order()]
