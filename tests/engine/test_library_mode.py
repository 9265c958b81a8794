"""`minimize`'s keywords, and a search of the user's own."""

import json
import math

import numpy as np
import pytest

import madsopt
from madsopt import Outcome
from tests.support.engine import FIRST_EXAMPLE, bowl, box, first_example, run
from tests.support.scripted import answer, failed_iteration, plain, steps


def test_a_function_that_knows_h_max_can_stop_early_at_no_cost():
    thresholds = []

    def fun(x, h_max):
        thresholds.append(h_max)
        excess = 1 - x[0]
        if excess > 0 and excess**2 > h_max:
            return Outcome([None, excess], partial=True, counted=False)
        return [x @ x, excess]

    document = box(2, ("OBJ", "PB"), strategy="classic", max_bb_eval=80, h_max_0=0.5)
    result = madsopt.minimize(fun, document, with_h_max=True)
    cut_short = [evaluation for evaluation in result.history if evaluation.partial]
    assert cut_short and not any(e.failed or e.counted for e in cut_short)
    assert (result.evaluations, len(result.history)) == (80, 80 + len(cut_short))
    assert thresholds[0] == 0.5 > thresholds[-1] and thresholds == sorted(thresholds, reverse=True)
    assert result.f == pytest.approx(1, abs=0.05)


def test_an_outcome_can_say_why_it_failed():
    result = madsopt.minimize(lambda x: Outcome(None, error="no mesh"), box(max_bb_eval=2))
    assert "no mesh" in result.stop_reason.message


def test_a_block_function_gets_rows_and_may_fail_one_of_them():
    shapes = []

    def fun(block):
        shapes.append(block.shape)
        return [None if place == 1 else bowl(x) for place, x in enumerate(block)]

    result = madsopt.minimize(fun, box(3, bb_max_block_size=4, max_bb_eval=10), blocks=True)
    assert shapes == [(4, 3), (4, 3), (2, 3)]
    assert [evaluation.id for evaluation in result.history if evaluation.failed] == [2, 6, 10]


def test_a_block_that_raises_fails_whole_and_a_wrong_number_of_results_is_an_error():
    document = box(bb_max_block_size=3, max_bb_eval=3)
    with pytest.warns(RuntimeWarning, match="ZeroDivisionError"):
        result = madsopt.minimize(lambda block: (1 / 0 for _ in block), document, blocks=True)
    assert [evaluation.failed for evaluation in result.history] == [True] * 3
    for wrong in (1.0, [1.0, 2.0]):
        with pytest.raises(madsopt.ResultError, match="each of 3 points"):
            madsopt.minimize(lambda block, wrong=wrong: wrong, document, blocks=True)


def test_a_callback_sees_each_evaluation_and_stops_the_run():
    seen = []

    def callback(now):
        seen.append((now.evaluations, len(now.history), now.f == bowl(now.x), now.feasible))
        return now.evaluations == 7

    result = madsopt.minimize(bowl, box(), callback=callback)
    assert seen == [(count, count, True, True) for count in range(1, 8)]
    assert (result.evaluations, result.stop_reason.code) == (7, "user")


def test_user_calls_enabled_switches_off_the_callback_and_the_search():
    document = box(user_calls_enabled=False, max_bb_eval=9)
    result = madsopt.minimize(bowl, document, callback=pytest.fail, search=pytest.fail)
    assert result.evaluations == 9


def test_ctrl_c_keeps_what_was_evaluated_and_the_run_can_go_on():
    calls = []

    def fun(x):
        calls.append(x)
        if len(calls) == 6:
            raise KeyboardInterrupt
        return bowl(x)

    optimizer = madsopt.Optimizer(box(max_bb_eval=20))
    with pytest.raises(KeyboardInterrupt) as caught:
        madsopt.minimize(fun, optimizer)
    assert isinstance(caught.value, madsopt.Interrupted)
    assert (caught.value.result.evaluations, caught.value.result.f) == (
        5,
        min(map(bowl, calls[:5])),
    )
    unbroken = madsopt.minimize(bowl, box(max_bb_eval=20))
    assert madsopt.minimize(fun, optimizer).history == unbroken.history


def test_a_users_search_goes_first_once_an_iteration_on_the_mesh_and_within_bounds():
    calls = []

    def search(now):
        calls.append((now.iterations, now.frame_size[0]))
        return [now.x + np.array([2.26, 1e300]), now.x]

    document = plain()
    document["variables"][1]["upper"] = 4.5
    optimizer = madsopt.Optimizer(document, search=search)
    answer(optimizer, 0)
    first, second = failed_iteration(optimizer), failed_iteration(optimizer)
    assert steps(first) == steps(second) == ["user_search"] + ["poll"] * 4
    assert (first[0].x.tolist(), second[0].x.tolist()) == ([2, 4.5], [2.26, 4.5])
    assert calls == [(0, 1), (1, 0.5)]


@pytest.mark.parametrize(("is_opportunistic", "second"), [(True, 31), (False, 40)])
def test_a_success_of_the_users_search_drops_its_other_points(is_opportunistic, second):
    def search(now):
        return [[30 + now.iterations], [40]]

    optimizer = madsopt.Optimizer(plain(1, eval_opportunistic=is_opportunistic), search=search)
    assert [answer(optimizer, f).x[0] for f in (0, -1, 5)] == [0, 30, second]


def test_a_users_search_finds_what_the_run_would_miss():
    def needle(x):
        return -1.0 if abs(x + 4).max() < 1e-3 else bowl(x)

    assert madsopt.minimize(needle, box(max_bb_eval=9), search=lambda now: [[-4, -4]]).f == -1


@pytest.mark.parametrize("points", [[[1]], [[math.nan, 0]], [1, 2], [["a", "b"]]])
def test_a_search_that_returns_no_points_of_the_problem_is_named_and_changes_nothing(points):
    optimizer = madsopt.Optimizer(box(), search=lambda now: points)
    answer(optimizer, 0)
    before = optimizer.snapshot()
    with pytest.raises(madsopt.ParameterError, match=r"^search: expected"):
        optimizer.ask(3)
    assert optimizer.snapshot() == before


def test_a_run_with_a_users_search_is_restored_exactly():
    def search(now):
        return [now.x / 2, now.x - now.frame_size, now.x + 1]

    optimizer = madsopt.Optimizer(box(max_bb_eval=30), search=search)
    while not optimizer.done:
        for trial in optimizer.ask():
            optimizer.tell(trial.id, bowl(trial.x))
        snapshot = json.loads(json.dumps(optimizer.snapshot()))
        optimizer = madsopt.Optimizer.restore(snapshot, optimizer.history, search=search)
    assert "user_search" in steps(optimizer.history)
    unbroken = run(bowl, madsopt.Optimizer(box(max_bb_eval=30), search=search))
    assert optimizer.history == unbroken.history


def test_an_unknown_keyword_is_a_warning_unless_it_is_to_be_rejected():
    text = f"{FIRST_EXAMPLE}MAX_BB_EVAL 1\nSEDE 3\n"
    with pytest.warns(UserWarning, match="SEED"):
        assert madsopt.minimize(first_example, text).evaluations == 1
    with pytest.raises(madsopt.ParameterError, match="SEDE"):
        madsopt.minimize(pytest.fail, f"{text}REJECT_UNKNOWN_PARAMETERS yes")
