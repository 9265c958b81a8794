"""The separable and quasi-Newton searches."""

import json

import numpy as np
import pytest

from madsopt.models.secant import Arc, Secants
from tests.engine.test_invariants import shuffled_run
from tests.support.engine import box, points, run, through_json

N = 64  # beyond the dense models
TARGET = np.sin(np.arange(1.0, N + 1))


def badly_scaled(x):
    return np.logspace(0, 6, N) @ (x - TARGET) ** 2


def coupled(x):
    return np.sum((x - TARGET) ** 2) + np.sum(x - TARGET) ** 2


def share_left(fun, workers=1, outputs=("OBJ",), variable=None, **parameters):
    """The median over seeds."""
    shares = []
    for seed in range(3):
        document = box(N, outputs, variable, max_bb_eval=8 * N, seed=seed, **parameters)
        optimizer = run(fun, document, workers)
        assert optimizer.progress.search_errors == 0
        shares.append(optimizer.best_feasible.f / optimizer.history[0].outputs[0])
    return np.median(shares)


def test_both_are_idle_up_to_twenty_variables():
    def steps(n):
        lean = {"quad_model_search": False, "cutting_plane_search": False}
        return {e.step for e in run(lambda x: x @ x, box(n, max_bb_eval=60, **lean)).history}

    assert not {"separable", "quasi_newton"} & steps(20)
    assert {"separable", "quasi_newton"} <= steps(21)


def test_parabolas_solve_a_separable_objective_whatever_its_scaling():
    assert share_left(badly_scaled, quasi_newton_search=False) < 1e-8
    assert share_left(badly_scaled, workers=8, quasi_newton_search=False) < 1e-8
    assert share_left(badly_scaled, quasi_newton_search=False, separable_search=False) > 1e-4


def test_parabolas_move_integers():
    integer = {"type": "integer", "lower": -50, "upper": 50, "start": 33}
    assert share_left(lambda x: np.sum((x - 7) ** 2), variable=integer) < 1e-2


def test_gradients_solve_a_coupled_objective():
    without = share_left(coupled, quasi_newton_search=False)
    assert share_left(coupled) < 1e-7 < without / 100
    assert share_left(coupled, workers=8) < without / 10


def test_gradients_survive_outputs_of_six_digits():
    assert share_left(lambda x: float(f"{coupled(x):.5e}")) < 1e-4


@pytest.mark.parametrize("kind", ["PB", "EB"])
@pytest.mark.parametrize("start", [0, 3])
def test_a_step_follows_a_curved_constraint_and_the_bounds(kind, start):
    def fun(x):
        return [-TARGET @ x, x @ x - N / 4]

    variable = {"lower": 0, "upper": 10, "start": start}
    best = run(fun, box(N, ("OBJ", kind), variable, max_bb_eval=12 * N)).best_feasible
    assert best.f < -0.99 * np.linalg.norm(np.maximum(TARGET, 0)) * np.sqrt(N / 4)


def test_no_gradient_is_begun_that_the_budget_cannot_finish():
    assert not len(points(run(coupled, box(N, max_bb_eval=N)), "quasi_newton"))


@pytest.mark.parametrize(("outputs", "workers"), [(("OBJ",), 1), (("OBJ", "PB"), 5)])
def test_restoring_after_every_tell_gives_the_same_run(outputs, workers):
    document = box(23, outputs, max_bb_eval=160, quad_model_search=False, kriging_search=False)
    document["variables"][0]["type"] = "integer"
    unbroken = shuffled_run(document, 0, workers)
    assert shuffled_run(document, 0, workers, through_json).history == unbroken.history
    assert {"separable", "quasi_newton"} <= {evaluation.step for evaluation in unbroken.history}
    assert unbroken.progress.search_errors == 0


def test_the_snapshot_grows_only_in_step_with_the_variables():
    optimizer = run(lambda x: x @ x, box(1000, max_bb_eval=60))
    assert len(json.dumps(optimizer.snapshot())) < 400 * 1000
    assert optimizer.best_feasible.f < 9 * 990


def test_the_metric_maps_the_last_change_of_slope_to_its_step():
    rng, secants = np.random.default_rng(0), Secants()
    for step in rng.standard_normal((4, 9)):
        secants.add(step, np.arange(1, 10) * step)
    assert secants.solve(secants.changes[:1], 1.0)[0] == pytest.approx(secants.steps[0])


def test_a_step_stops_at_a_linear_constraint():
    slopes = np.array([[-1.0, -1.0], [1.0, 0.0]])
    step, multipliers = Arc(slopes, slopes).step(2.0, np.array([-0.5]))
    assert (*step, *multipliers) == pytest.approx((0.5, 2.0, 0.75))
