"""The ask/tell surface: starts, results, imports, updates and snapshots."""

import json
import math

import numpy as np
import pytest

import madsopt
from madsopt.searches.quadratic import QuadraticSearch
from tests.support.engine import FIRST_EXAMPLE, bowl, box, first_example, points, run, through_json


def test_several_starts_go_first_in_their_order():
    optimizer = madsopt.Optimizer("DIMENSION 2\nX0 ( 5 5 )\nX0 ( 1 1 )\nBB_OUTPUT_TYPE OBJ")
    assert [(t.step, *t.x) for t in optimizer.ask(2)] == [("start", 5, 5), ("start", 1, 1)]


def test_a_bounded_problem_with_no_start_begins_with_a_design():
    optimizer = run(bowl, box(variable={"lower": -5, "upper": 5}, max_bb_eval=40))
    assert optimizer.history[0].step == "initial_design"
    assert optimizer.best_feasible.f < 1e-6


def test_the_first_count_of_lh_search_follows_the_start():
    optimizer = run(bowl, box(lh_search=[10, 0], max_bb_eval=12))
    assert [e.step for e in optimizer.history][:11] == ["start"] + ["initial_design"] * 10
    assert (np.arange(-5, 5) == np.sort(np.floor(points(optimizer)[1:11]), axis=0).T).all()


def test_a_failed_start_is_not_the_end():
    optimizer = run(lambda x: None if x[0] > 2 else bowl(x), box(max_bb_eval=100))
    assert optimizer.history[0].failed
    assert optimizer.best_feasible.f < 1e-6


def test_an_infinite_objective_is_a_value_and_nan_is_a_failure():
    optimizer = madsopt.Optimizer(box())
    first, second = optimizer.ask(2)
    assert not optimizer.tell(first.id, math.inf).failed
    assert optimizer.tell(second.id, math.nan).failed
    assert (optimizer.best_feasible.f, optimizer.counts.failed) == (math.inf, 1)


@pytest.mark.parametrize(
    ("outputs", "cause"),
    [([1], "expected 2 outputs, got 1"), ([1, "a"], "numbers"), ("12", "list")],
)
def test_a_malformed_result_changes_nothing(outputs, cause):
    optimizer = madsopt.Optimizer(box(outputs=("OBJ", "PB")))
    (trial,) = optimizer.ask()
    before = optimizer.snapshot()
    with pytest.raises(madsopt.ResultError, match=cause):
        optimizer.tell(trial.id, outputs)
    assert optimizer.snapshot() == before


def test_a_trial_is_told_once():
    optimizer = madsopt.Optimizer(box())
    optimizer.tell(optimizer.ask()[0].id, 1)
    with pytest.raises(madsopt.ResultError, match="already has a result"):
        optimizer.tell(1, 2)
    with pytest.raises(madsopt.ResultError, match="no trial 9"):
        optimizer.tell(9, 2)


def test_changing_a_trial_in_place_does_not_change_the_run():
    optimizer = madsopt.Optimizer(box())
    (trial,) = optimizer.ask()
    trial.x[:] = 99
    assert optimizer.tell(trial.id, 1).x == (3, 3)


def test_cnt_eval_keeps_an_evaluation_out_of_the_budget_and_extra_outputs_are_only_kept():
    document = box(outputs=("CNT_EVAL", "EXTRA_O", "OBJ"), max_bb_eval=20)
    optimizer = run(lambda x: [x[0] < 2, math.nan, bowl(x)], document)
    assert sum(e.x[0] < 2 for e in optimizer.history) == optimizer.counts.evaluations == 20
    assert len(optimizer.history) > 20
    assert optimizer.counts.failed == 0


def test_a_partial_result_is_infeasible_not_failed():
    optimizer = madsopt.Optimizer(box(outputs=("OBJ", "EB")))
    cut_short, empty = optimizer.ask(2)
    assert not optimizer.tell(cut_short.id, [None, 2], partial=True).failed
    assert optimizer.tell(empty.id, [None, -2], partial=True).failed
    assert optimizer.best_infeasible.h == 4


def test_limits_and_maximize_are_shown_as_told():
    document = box(outputs=("OBJ", "PB"), max_bb_eval=80)
    document["outputs"][0]["maximize"] = True
    document["outputs"][1] |= {"lower": 1, "upper": 2}
    best = run(lambda x: [x.sum(), x @ x], document).best_feasible
    assert best.outputs == pytest.approx((2, 2), abs=1e-4)
    assert best.f == best.outputs[0]


def test_a_run_begins_from_the_best_known_point_and_repeats_none():
    optimizer = madsopt.Optimizer(box(variable={"lower": -5, "upper": 5}, coordinate_search=False))
    optimizer.add([0, 0], 5)
    optimizer.add([1, 1], 2)
    assert optimizer.add([1, 1], 3) is None
    trials = optimizer.ask(4)
    assert all(0 < abs(trial.x - 1).max() <= 2 and trial.x.any() for trial in trials)
    assert (optimizer.counts.evaluations, optimizer.best_feasible.x) == (0, (1, 1))


def test_a_known_point_outside_the_bounds_is_kept_but_is_no_solution():
    optimizer = madsopt.Optimizer(box(max_bb_eval=5))
    optimizer.add([9, 9], -100)
    optimizer = run(bowl, through_json(optimizer))
    assert optimizer.history[0].outputs == (-100,)
    assert optimizer.best_feasible.f >= 0


def test_a_suggested_point_is_tried_next_if_it_is_legal():
    optimizer = madsopt.Optimizer(box())
    optimizer.tell(optimizer.ask()[0].id, 1)
    optimizer.suggest([1 / 3, -2])
    assert optimizer.ask()[0].x.tolist() == [1 / 3, -2]
    with pytest.raises(madsopt.ParameterError, match="outside the bounds"):
        optimizer.suggest([6, 0])


def test_an_abandoned_point_keeps_its_place_in_the_budget_and_its_result_still_counts():
    optimizer = madsopt.Optimizer(box(max_bb_eval=2))
    lost, other = optimizer.ask(2)
    optimizer.abandon(lost.id)
    assert optimizer.ask() == []
    optimizer.tell(other.id, 5)
    assert optimizer.done
    optimizer.tell(lost.id, 1)
    assert (optimizer.best_feasible.f, optimizer.counts.evaluations) == (1, 2)


def test_a_warm_restart_is_the_run_whose_budget_was_raised_at_that_moment():
    """How much a run explores follows from the budget that it has left."""
    restarted = through_json(run(first_example, FIRST_EXAMPLE + "MAX_BB_EVAL 60"))
    unbroken = madsopt.Optimizer(FIRST_EXAMPLE + "MAX_BB_EVAL 60")
    for told in range(60):
        (trial,) = unbroken.ask()
        if told == 59:
            unbroken.update(["MAX_BB_EVAL 90"])
        unbroken.tell(trial.id, first_example(trial.x))
    restarted.update(["MAX_BB_EVAL 90"])
    assert run(first_example, restarted).history == run(first_example, unbroken).history


def test_with_nothing_to_explore_a_warm_restart_is_the_run_that_never_stopped():
    local = FIRST_EXAMPLE + "KRIGING_SEARCH no\nRESTARTS no\n"
    optimizer = through_json(run(first_example, local + "MAX_BB_EVAL 60"))
    optimizer.update(["MAX_BB_EVAL 90"])
    unbroken = run(first_example, local + "MAX_BB_EVAL 90")
    assert run(first_example, optimizer).history == unbroken.history


def test_a_hot_restart_switches_searches_while_points_are_out():
    optimizer = madsopt.Optimizer(box(max_bb_eval=60))
    optimizer.tell(optimizer.ask()[0].id, 12)
    out = optimizer.ask(5)
    optimizer.update({"quad_model_search": False, "lh_search": [0, 3]})
    for trial in out:
        optimizer.tell(trial.id, bowl(trial.x))
    steps = {evaluation.step for evaluation in run(bowl, optimizer).history[6:]}
    assert "latin_hypercube" in steps
    assert "quadratic_model" not in steps


def test_a_refused_update_changes_nothing():
    optimizer = run(bowl, box(max_bb_eval=5))
    before = optimizer.snapshot()
    with pytest.raises(madsopt.ParameterError, match="fork"):
        optimizer.update({"max_bb_eval": 9, "h_max_0": 3})
    assert optimizer.snapshot() == before


def test_a_search_that_breaks_is_counted_and_the_poll_goes_on(monkeypatch):
    def broken(search):
        raise np.linalg.LinAlgError

    monkeypatch.setattr(QuadraticSearch, "propose", broken)
    optimizer = run(bowl, box(max_bb_eval=150))
    assert optimizer.progress.search_errors > 0
    assert optimizer.best_feasible.f < 1e-3


def test_a_snapshot_does_not_grow_with_the_history():
    sizes = [len(json.dumps(run(bowl, box(max_bb_eval=n)).snapshot())) for n in (500, 2500)]
    assert sizes[1] < 2 * sizes[0]


def test_a_search_state_of_another_version_is_rebuilt(monkeypatch):
    optimizer = madsopt.Optimizer(box(max_bb_eval=60))
    for _ in range(10):
        optimizer.tell((trial := optimizer.ask()[0]).id, bowl(trial.x))
    out, snapshot = optimizer.ask(3), optimizer.snapshot()
    monkeypatch.setattr(QuadraticSearch, "version", QuadraticSearch.version + 1)
    restored = madsopt.Optimizer.restore(snapshot, optimizer.history)
    assert (restored.counts, restored.progress) == (optimizer.counts, optimizer.progress)
    for trial in out:
        restored.tell(trial.id, bowl(trial.x))
    assert run(bowl, restored).best_feasible.f < 1e-6


@pytest.mark.parametrize(
    ("damage", "cause"),
    [
        (lambda snapshot, history: snapshot.update(format=99), "format 99"),
        (lambda snapshot, history: snapshot.clear(), "not a snapshot"),
        (lambda snapshot, history: snapshot.pop("random"), "damaged"),
        (lambda snapshot, history: snapshot["run"].update(campaign=[]), "damaged"),
        (lambda snapshot, history: history.pop(), "after 10 evaluations, but its history has 9"),
    ],
)
def test_an_unreadable_snapshot_is_refused(damage, cause):
    optimizer = run(bowl, box(max_bb_eval=10))
    snapshot, history = optimizer.snapshot(), list(optimizer.history)
    damage(snapshot, history)
    with pytest.raises(madsopt.SnapshotError, match=cause):
        madsopt.Optimizer.restore(snapshot, history)


def test_a_known_point_a_rounding_error_off_its_step_is_put_on_it():
    optimizer = madsopt.Optimizer(box(1, variable={"lower": 0, "upper": 1, "step": 0.1}))
    optimizer.add([0.1 * 3], -5)
    assert optimizer.best_feasible.x == (0.3,)


def test_bounds_of_1e20_are_not_sampled_at_their_full_width():
    optimizer = run(bowl, box(variable={"lower": -1e20, "upper": 1e20}, max_bb_eval=60))
    assert optimizer.best_feasible.f < 1e-6


@pytest.mark.parametrize("search", ["coordinate_search", "cutting_plane_search", "lattice_search"])
def test_a_search_added_to_the_classic_strategy_leaves_room_for_the_poll(search):
    document = box(3, strategy="classic", max_bb_eval=120, **{search: True})
    document["variables"][0]["type"] = "integer"
    assert len(points(run(bowl, document), "poll")) >= 6


def test_a_budget_below_what_is_spent_is_warned_of():
    optimizer = run(bowl, box(max_bb_eval=9))
    optimizer.update({"max_bb_eval": 4})
    assert "below the 9 evaluations" in optimizer.problem.warnings[-1]
