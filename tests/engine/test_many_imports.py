"""Results that are added together leave the run knowing what it would know of each alone."""

import numpy as np
import pytest

from madsopt import KnownPoint, Optimizer

VARIABLES = [
    {"name": "a", "lower": 1e-3, "upper": 4, "scale": "log", "start": 1},
    {"name": "b", "lower": 0, "upper": 4, "step": 0.1, "start": 1},
]


@pytest.mark.parametrize("outputs", [["OBJ", "PB"], ["OBJ", "OBJ"], ["RESIDUAL", "EB"]])
@pytest.mark.parametrize("has_begun", [False, True])
def test_many_points_at_once_give_the_same_history_and_best_points(outputs, has_begun):
    problem = {"variables": VARIABLES, "outputs": outputs, "constraints": ["a + b <= 7"]}
    rng = np.random.default_rng(0)
    points = [
        KnownPoint((rng.uniform(0, 5), 0.1 * rng.integers(40)), tuple(rng.normal(size=2)))
        for _ in range(120)
    ]
    points = [KnownPoint(points[5].x, None), *points, *points[:9], KnownPoint((2, 2), None)]
    singly, together = Optimizer(problem), Optimizer(problem)
    for optimizer in (singly, together) if has_begun else ():
        optimizer.tell(optimizer.ask()[0].id, [9, -1])
    assert together.add_all(points) == [singly.add(point.x, point.outputs) for point in points]
    assert (together.best_feasible, together.front) == (singly.best_feasible, singly.front)
    assert together.best_infeasible == singly.best_infeasible
    restored = Optimizer.restore(together.snapshot(), together.history)
    assert [t.x.tolist() for t in restored.ask(3)] == [t.x.tolist() for t in together.ask(3)]
