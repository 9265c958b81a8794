"""One test for each way a run ends."""

import math

import numpy as np
import pytest

import madsopt
from tests.support.engine import FIRST_EXAMPLE, bowl, box, first_example, points, run


@pytest.mark.parametrize("workers", [1, 7])
def test_max_bb_eval_is_spent_exactly(workers):
    optimizer = run(bowl, box(max_bb_eval=230), workers)
    assert (optimizer.stop_reason.code, len(optimizer.history)) == ("max_bb_eval", 230)


def test_a_budget_of_nothing_evaluates_nothing():
    optimizer = madsopt.Optimizer(box(max_bb_eval=0))
    assert optimizer.done
    assert optimizer.ask(3) == []


def test_max_eval_counts_cache_hits():
    variable = {"type": "integer", "lower": -9, "upper": 9, "start": 3}
    optimizer = run(bowl, box(variable=variable, max_eval=60))
    counts = optimizer.counts
    assert optimizer.stop_reason.code == "max_eval"
    assert counts.cache_hits > 0
    assert counts.evaluations + counts.cache_hits == 60


def test_max_block_eval_counts_the_blocks_of_each_ask():
    optimizer = madsopt.Optimizer(box(bb_max_block_size=4, max_block_eval=3))
    trials = optimizer.ask(6) + optimizer.ask(20)
    assert [trial.block for trial in trials] == [1] * 4 + [2] * 2 + [3] * 4
    for trial in trials:
        assert not optimizer.done
        optimizer.tell(trial.id, bowl(trial.x))
    assert optimizer.stop_reason.code == "max_block_eval"


def test_max_iterations():
    optimizer = run(bowl, box(max_iterations=7))
    assert (optimizer.stop_reason.code, optimizer.counts.iterations) == ("max_iterations", 7)


def test_max_time_goes_by_the_time_passed_in_and_a_late_result_counts():
    optimizer = madsopt.Optimizer(box(max_time=60))
    optimizer.set_elapsed(59)
    (trial,) = optimizer.ask()
    optimizer.set_elapsed(60)
    assert (optimizer.stop_reason.code, optimizer.done, optimizer.ask()) == ("max_time", False, [])
    optimizer.tell(trial.id, 4)
    assert optimizer.done
    assert optimizer.best_feasible.f == 4


def test_f_target_needs_a_feasible_point():
    optimizer = run(first_example, FIRST_EXAMPLE + "F_TARGET -2")
    assert optimizer.stop_reason.code == "f_target"
    assert optimizer.best_feasible.f <= -2
    assert optimizer.best_feasible.id == optimizer.history[-1].id


def test_f_target_of_a_maximized_objective_is_a_floor():
    document = box(f_target=-0.5)
    document["outputs"][0]["maximize"] = True
    optimizer = run(lambda x: -bowl(x), document)
    assert optimizer.stop_reason.code == "f_target"
    assert -0.5 <= optimizer.best_feasible.f <= 0


def test_stop_if_feasible():
    optimizer = run(first_example, FIRST_EXAMPLE + "STOP_IF_FEASIBLE yes")
    assert optimizer.stop_reason.code == "stop_if_feasible"
    assert [max(e.outputs[1:]) <= 0 for e in optimizer.history].index(True) + 1 == len(
        optimizer.history
    )


def test_stop_if_phase_one_solution_does_not_wait_for_feasibility():
    document = box(outputs=("OBJ", "EB", "PB"), stop_if_phase_one_solution=True)
    optimizer = run(lambda x: [bowl(x), x[0], 1], document)
    assert optimizer.stop_reason.code == "stop_if_phase_one_solution"
    assert optimizer.best_feasible is None
    assert optimizer.best_infeasible.x[0] <= 0


@pytest.mark.parametrize("size", ["mesh", "frame"])
@pytest.mark.parametrize("minimum", [1e-3, 1e-11])
def test_a_minimum_size_stops_the_run_although_the_budget_has_room(size, minimum):
    optimizer = run(bowl, box(max_bb_eval=5000, **{f"min_{size}_size": minimum}))
    assert optimizer.stop_reason.code == f"min_{size}_size"
    assert minimum / 1000 < max(getattr(optimizer.progress, f"{size}_size")) < minimum


def test_the_stall_limit_counts_from_the_last_gain_above_the_tolerance():
    optimizer = madsopt.Optimizer(box(stall_evaluations=4, stall_tolerance=0.5))
    for value in [10, 9.9, 8, 7.9, 7.8, 7.7, 7.6]:
        assert not optimizer.done
        optimizer.tell(optimizer.ask()[0].id, value)
    assert optimizer.stop_reason.code == "stalled"


@pytest.mark.parametrize("strategy", ["adaptive", "classic"])
@pytest.mark.parametrize("workers", [1, 6])
@pytest.mark.parametrize("fun", [bowl, lambda x: 1.0, lambda x: float(abs(x - 0.3).max())])
def test_a_run_with_no_stop_criterion_converges(fun, strategy, workers):
    optimizer = run(fun, box(strategy=strategy), workers)
    assert optimizer.stop_reason.code == "converged"
    assert max(optimizer.progress.frame_size) < 1e-8


def test_a_discrete_run_converges_only_after_trying_every_neighbour():
    optimizer = run(bowl, box(3, variable={"type": "integer", "start": 40}))
    assert (optimizer.stop_reason.code, optimizer.best_feasible.x) == ("converged", (1, 1, 1))
    tried = set(map(tuple, points(optimizer)))
    assert {tuple(1 + step) for step in np.vstack([np.eye(3), -np.eye(3)])} <= tried


def test_a_converged_run_goes_on_from_elsewhere_and_says_so():
    def two_basins(x):
        return min(np.sum((x - 3.2) ** 2) + 1, np.sum((x + 3) ** 2) / 2)

    optimizer = run(two_basins, box(max_bb_eval=400, coordinate_search=False))
    assert optimizer.best_feasible.f < 1e-6
    assert optimizer.progress.restarts > 0
    assert "elsewhere" in optimizer.progress.note
    assert run(bowl, box(max_bb_eval=4000, restarts=False)).stop_reason.code == "converged"


@pytest.mark.parametrize("workers", [1, 5])
def test_a_finite_space_is_exhausted(workers):
    variable = {"type": "integer", "lower": 0, "upper": 4, "start": 3}
    optimizer = run(bowl, box(3, variable=variable, max_bb_eval=1000), workers)
    assert optimizer.stop_reason.code == "exhausted"
    assert len(set(map(tuple, points(optimizer)))) == len(optimizer.history) == 125


def test_a_problem_with_every_variable_fixed_is_evaluated_once():
    optimizer = run(bowl, box(variable={"lower": 2, "upper": 2}))
    assert (optimizer.stop_reason.code, points(optimizer).tolist()) == ("exhausted", [[2, 2]])


def test_lh_eval_only_samples_and_can_be_extended():
    optimizer = run(bowl, box(variable={"lower": 0, "upper": 10}, lh_eval=10))
    assert optimizer.stop_reason.code == "sampled"
    assert (np.arange(10) == np.sort(np.floor(points(optimizer)), axis=0).T).all()
    optimizer.update({"lh_eval": 14})
    assert len(run(bowl, optimizer).history) == 14


@pytest.mark.parametrize("fun", [lambda x: x[0], lambda x: -math.inf if x[0] < 0 else x[0]])
def test_an_unbounded_problem_ends(fun):
    assert run(fun, box(variable={"start": 1})).stop_reason.code == "unbounded"


def test_a_blackbox_that_never_works_ends_the_run_with_its_own_words():
    optimizer = madsopt.Optimizer(box(max_bb_eval=1000))
    while not optimizer.done:
        optimizer.tell(optimizer.ask()[0].id, None, error="licence server is down")
    assert optimizer.stop_reason.code == "start_failed"
    assert "licence server is down" in optimizer.stop_reason.message
    assert optimizer.counts.failed == len(optimizer.history) < 50
    optimizer.update({"max_bb_eval": 120})
    assert run(bowl, optimizer).best_feasible.f < 1e-6


def test_a_constraint_that_never_holds_is_reported_beside_the_reason():
    document = box(outputs=("OBJ", "PB"), max_bb_eval=100)
    optimizer = run(lambda x: [x[0], 1 + bowl(x)], document)
    assert optimizer.stop_reason.code == "max_bb_eval"
    assert "No feasible point" in optimizer.stop_reason.message
    assert optimizer.best_feasible is None
    assert optimizer.best_infeasible.h == pytest.approx(1, abs=1e-4)


def test_a_user_stops_and_resumes():
    optimizer = madsopt.Optimizer(box(max_bb_eval=10))
    optimizer.stop()
    assert (optimizer.done, optimizer.stop_reason.code) == (True, "user")
    optimizer.update({})
    assert len(run(bowl, optimizer).history) == 10
