"""A bounded task with the two values between which progress on it is measured."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from benchmarks.quality.task import FEASIBLE, Task
from madsopt.arrays import Floats

GAPS = (0.3, 0.1, 0.03, 0.01)


@dataclass(frozen=True)
class Case:
    """The task's start is feasible, and `best` is the best value known."""

    task: Task
    best: float

    @cached_property
    def baseline(self) -> float:
        """The best of the start and n + 1 random points, as the median of many draws."""
        task = self.task
        pad = np.array(task.is_whole) / 2  # so that rounding does not slight the bounds
        shape = (31, task.n + 1, task.n)
        draws = np.random.default_rng(0).uniform(task.lower - pad, task.upper + pad, shape)
        bests = [min(self.value(task.legal(x)) for x in draw) for draw in draws]
        return min(self.value(task.start), float(np.median(bests)))

    def value(self, x: Floats) -> float:
        outputs = self.task.evaluate(x)
        return float(outputs[0]) if self.task.violation(outputs) <= FEASIBLE else np.inf

    def target(self, gap: float) -> float:
        return self.best + gap * (self.baseline - self.best)


def model(
    evaluate: Callable[[Floats], Floats],
    variables: Sequence[tuple[float, float, float]],
    *,
    best: float,
    constraints: int = 0,
    types: str = "",
) -> Case:
    """Each of `variables` is its lower bound, its nominal value and its upper bound."""
    lower, start, upper = np.array(variables, dtype=float).T.copy()
    return Case(Task(evaluate, start, lower, upper, ("PB",) * constraints, types, effort=20), best)
