"""Periodic and categorical variables."""

import numpy as np
import pytest

import madsopt
from tests.support.engine import box, points, run

ANGLE = {"lower": 0, "upper": 360, "periodic": True, "start": 30}


def turn_to(target):
    return lambda x: float(np.sum(1 - np.cos(np.radians(x - target))))


@pytest.mark.parametrize("strategy", ["adaptive", "classic"])
@pytest.mark.parametrize("workers", [1, 4])
def test_the_search_crosses_the_seam(strategy, workers):
    document = box(2, variable=ANGLE, max_bb_eval=150, strategy=strategy, restarts=False)
    optimizer = run(turn_to(335.5), document, workers)
    assert optimizer.best_feasible.x == pytest.approx((335.5, 335.5), abs=0.5)
    assert ((points(optimizer) >= 0) & (points(optimizer) < 360)).all()


def test_a_minimum_on_the_seam_costs_no_more_than_one_far_from_it():
    def cost(target):
        variable = ANGLE | {"start": (target + 40) % 360}
        return len(run(turn_to(target), box(3, variable=variable, f_target=1e-9)).history)

    assert cost(0.25) <= 1.3 * cost(180.25)


def test_the_two_ends_of_a_periodic_range_are_one_point():
    optimizer = madsopt.Optimizer(
        box(1, variable=ANGLE | {"step": 45, "start": 360}, max_bb_eval=99)
    )
    assert optimizer.add([360], 1) is not None
    assert optimizer.add([0], 1) is None
    assert sorted(points(run(turn_to(90), optimizer))[1:, 0]) == list(range(45, 360, 45))


def test_nomad_text_names_periodic_variables():
    text = ["DIMENSION 1", "X0 * 30", "LOWER_BOUND * 0", "UPPER_BOUND * 360", "PERIODIC_VARIABLE 0"]
    assert madsopt.minimize(turn_to(340), text).x == pytest.approx([340], abs=1e-3)


def with_categories(document, *sizes):
    document["variables"] += [
        {"name": f"c{i}", "choices": list("abcdefgh"[:size]), "type": "categorical", "start": "a"}
        for i, size in enumerate(sizes)
    ]
    return document


@pytest.mark.parametrize("workers", [1, 4])
@pytest.mark.parametrize("best", [1, 3, 5])
def test_a_category_that_needs_other_real_values_is_found(best, workers):
    def fun(x):
        if x[2] == best:
            return 5 * np.sum((x[:2] + 2) ** 2) - 1
        return np.sum((x[:2] - 2) ** 2) + (x[2] != 0)

    solution = run(fun, with_categories(box(2, max_bb_eval=400, f_target=-0.999), 6), workers)
    assert solution.best_feasible.x == pytest.approx((-2, -2, best), abs=0.02)


@pytest.mark.parametrize("strategy", ["adaptive", "classic"])
def test_a_run_converges_only_after_trying_every_other_category(strategy):
    def needles(x):
        return -float(x[0] == 6) - float(x[1] == 4)

    optimizer = run(needles, with_categories(box(0, strategy=strategy), 8, 7, 8, 8))
    assert (optimizer.stop_reason.code, optimizer.best_feasible.f) == ("converged", -2)
    neighbours = {(*optimizer.best_feasible.x[:3], choice) for choice in range(8)}
    assert neighbours <= set(map(tuple, points(optimizer)))


def test_steps_that_assume_an_order_never_change_a_category():
    document = with_categories(box(2, max_bb_eval=200, restarts=False), 8)
    optimizer = run(lambda x: abs(x[:2] - 0.1 * x[2]).sum() - x[2], document)
    tried = set()
    for evaluation in optimizer.history:
        if evaluation.x[2] not in tried:
            assert evaluation.step in ("start", "lattice", "poll", "coordinate", "kriging")
        tried.add(evaluation.x[2])
    assert optimizer.best_feasible.x[2] == 7
