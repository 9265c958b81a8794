"""What a user gets from NOISY."""

import math
import re

import numpy as np
import pytest

import madsopt
from tests.support.engine import bowl, box, run


def noisy(fun, deviation, seed=0):
    rng = np.random.default_rng(seed)

    def blackbox(x):
        outputs = np.atleast_1d(fun(x))
        return outputs + np.array(deviation) * rng.standard_normal(len(outputs))

    return blackbox


def problem(n=2, outputs=("OBJ",), variable=None, **parameters):
    return box(n, outputs, variable, **{"noisy": True, "max_bb_eval": 120, **parameters})


def results_at(history, x):
    return [each.outputs for each in history if each.x == tuple(x) and not each.failed]


@pytest.mark.parametrize("workers", [1, 8])
def test_the_answer_is_far_better_than_one_result_can_tell_and_is_not_the_luckiest(workers):
    optimizer = run(noisy(bowl, 0.5), problem(), workers)
    best, told = optimizer.best_feasible, results_at(optimizer.history, optimizer.best_feasible.x)
    assert bowl(np.array(best.x)) < 0.05
    assert best.outputs in told and best.f == best.outputs[0]
    assert best.f > min(each.outputs[0] for each in optimizer.history)
    assert best.estimate.samples >= 4
    assert best.estimate.f == pytest.approx(np.mean(told[-best.estimate.samples :]))
    assert optimizer.front == [best] and optimizer.progress.search_errors == 0


def test_the_standard_error_is_honest_when_the_noise_varies_with_the_point():
    errors = []
    for seed in range(60):
        rng = np.random.default_rng(seed)

        def blackbox(x, rng=rng):
            return bowl(x) + (0.3 + 0.2 * bowl(x)) * rng.standard_normal()

        result = madsopt.minimize(blackbox, problem(1, max_bb_eval=45, seed=seed))
        errors.append((result.estimate.f - bowl(result.x)) / result.estimate.standard_error)
    assert abs(np.mean(errors)) < 0.7 and 0.5 < np.std(errors) < 1.6


def test_a_maximum_is_estimated_with_its_own_sign():
    document = problem(1, max_bb_eval=50)
    document["outputs"][0]["maximize"] = True
    result = madsopt.minimize(noisy(lambda x: 10 - bowl(x), 0.1), document)
    assert result.estimate.f == pytest.approx(10, abs=0.25)


@pytest.mark.parametrize("deviations", [(0.1, 0.1), (0, 0.1), (0.1, 0)])
def test_the_answer_is_truly_feasible(deviations):
    blackbox = noisy(lambda x: [bowl(x), 3 - x.sum()], deviations)
    result = madsopt.minimize(blackbox, problem(2, ("OBJ", "PB")))
    assert result.feasible and 3 <= result.x.sum() < 3.3 and result.outputs[1] <= 0


def test_an_answer_whose_last_results_are_infeasible_is_replaced_by_a_safer_one():
    blackbox, calls = noisy(lambda x: [bowl(x), 2 - x[0]], 0.1), iter(range(1, 10**6))

    def unlucky(x):
        return blackbox(x) + np.array([0, 0.2 * (152 < next(calls) <= 156)])

    result = madsopt.minimize(unlucky, problem(1, ("OBJ", "PB"), max_bb_eval=160))
    assert result.feasible and 2 < result.x[0] < 2.4


def test_a_lucky_result_does_not_make_a_point_feasible():
    document = problem(1, ("OBJ", "PB"), stop_if_feasible=True, max_bb_eval=200)
    optimizer = run(noisy(lambda x: [bowl(x), 1 + bowl(x) / 10], (0, 1)), document)
    assert any(each.outputs[1] < 0 for each in optimizer.history)
    assert optimizer.stop_reason.code == "max_bb_eval"
    assert optimizer.best_feasible is None and optimizer.best_infeasible.h > 0


def test_integers_are_found_through_noise_failures_and_penalties():
    document = problem(3, max_bb_eval=160)
    document["variables"][0] |= {"type": "integer"}
    document["variables"][1] = {"name": "switch", "type": "binary", "start": 0}
    blackbox, rng = noisy(bowl, 0.2), np.random.default_rng(1)

    def unreliable(x):
        luck = rng.random()
        return None if luck < 0.1 else 1e30 if x[2] < -1 else blackbox(x)

    result = madsopt.minimize(unreliable, document)
    assert result.x == pytest.approx([1, 1, 0.92], abs=0.2)


@pytest.mark.parametrize("outputs", [("OBJ",), ("OBJ", "EB")])
def test_the_answer_stays_on_the_good_side_of_a_pass_or_fail_limit(outputs):
    blackbox = noisy(bowl, 0.05)

    def limited(x):
        if len(outputs) == 1:
            return None if x[0] < 1.5 else blackbox(x)
        return [*blackbox(x), float(x[0] < 1.5)]

    result = madsopt.minimize(limited, problem(2, outputs))
    assert result.feasible and result.x[0] >= 1.5 and bowl(result.x) < 0.64 + 0.3


def test_a_small_space_is_sampled_again_and_again():
    document = problem(2, variable={"type": "binary", "start": 0}, max_bb_eval=80)
    optimizer = run(noisy(bowl, 0.2), document, workers=3)
    assert (optimizer.counts.evaluations, optimizer.best_feasible.x) == (80, (1, 1))


def test_a_periodic_minimum_on_the_seam_is_found_and_repeated():
    angle = {"lower": 0, "upper": 2 * math.pi, "periodic": True, "start": 2}
    result = madsopt.minimize(noisy(lambda x: -np.cos(x).sum(), 0.05), problem(variable=angle))
    assert np.cos(result.x).sum() > 1.98
    assert len(results_at(result.history, result.x)) >= result.estimate.samples >= 4


def test_a_blackbox_without_noise_converges_as_usual():
    result = madsopt.minimize(bowl, problem(max_bb_eval=5000))
    assert result.stop_reason.code == "converged" and result.f < 1e-12
    assert result.estimate.f == result.f


def test_a_target_is_not_reached_by_luck():
    optimizer = run(noisy(bowl, 0.5), problem(f_target=-0.3))
    assert min(each.outputs[0] for each in optimizer.history) < -0.3
    assert optimizer.stop_reason.code == "max_bb_eval"


def test_a_target_that_is_truly_reached_ends_the_run():
    result = madsopt.minimize(noisy(bowl, 0.2), problem(f_target=1))
    assert result.stop_reason.code == "f_target"
    assert bowl(result.x) <= 1 and result.estimate.samples >= 4


def test_one_lucky_result_neither_stalls_a_run_nor_becomes_its_answer():
    def result(is_noisy):
        blackbox, calls = noisy(bowl, 0.05), iter(range(10**6))
        document = problem(noisy=is_noisy, max_bb_eval=None, stall_evaluations=25)
        return madsopt.minimize(lambda x: blackbox(x) - 30 * (next(calls) == 1), document)

    fooled, robust = result(False), result(True)
    assert fooled.stop_reason.code == robust.stop_reason.code == "stalled"
    assert bowl(fooled.x) > 1 and bowl(robust.x) < 0.05


def test_a_hot_restart_goes_on_averaging():
    blackbox = noisy(bowl, 0.5)
    optimizer = run(blackbox, problem(max_bb_eval=60))
    optimizer.update({"max_bb_eval": 120})
    run(blackbox, optimizer)
    assert len({each.x for each in optimizer.history[60:]}) > 30
    assert optimizer.best_feasible.estimate.samples >= 4
    with pytest.raises(madsopt.ParameterError, match="fork"):
        optimizer.update({"noisy": False})


def test_each_new_result_at_a_known_point_is_taken_once():
    optimizer = madsopt.Optimizer(problem())
    assert optimizer.add([1, 1], 2.0)
    assert optimizer.best_feasible.estimate == madsopt.Estimate(2.0, None, 1)
    assert optimizer.add([1, 1], 3.0) and not optimizer.add([1, 1], 3.0)


def test_without_the_option_there_is_no_estimate():
    assert madsopt.minimize(bowl, box(max_bb_eval=5)).estimate is None


TEXT = ["DIMENSION 2", "X0 ( 1 1 )", "LOWER_BOUND * 0", "UPPER_BOUND * 2", "ROBUST_MADS yes"]


@pytest.mark.parametrize(
    ("lines", "cause"),
    [
        (["MAX_BB_EVAL INF"], "MAX_BB_EVAL"),
        (["LH_EVAL 5"], "LH_EVAL"),
        (["NM_OPTIMIZATION yes"], "NM_OPTIMIZATION"),
    ],
)
def test_what_cannot_work_is_refused_by_name(lines, cause):
    usual = [*TEXT, "BB_OUTPUT_TYPE OBJ", "MAX_BB_EVAL 9"]
    assert madsopt.read_problem(usual).parameters.noisy
    kept = [line for line in usual if line.split()[0] != lines[0].split()[0]]
    with pytest.raises(madsopt.ParameterError, match=cause) as refusal:
        madsopt.read_problem(kept + lines)
    assert re.search("NOISY|ROBUST_MADS", str(refusal.value))


@pytest.mark.parametrize("seed", range(3))
def test_among_categories_alone_the_close_ones_race(seed):
    document = problem(2, variable={"choices": list("abcd"), "start": "a"}, seed=seed)
    result = madsopt.minimize(noisy(lambda x: 0.5 * np.sum(x != [2, 1]), 0.2, seed), document)
    assert result.x.tolist() == [2, 1] and result.estimate.samples >= 4


def test_a_static_surrogate_orders_the_polls_of_the_opening():
    document = problem(eval_queue_sort="SURROGATE")
    result = madsopt.minimize(noisy(bowl, 0.05), document, surrogate=lambda x: bowl(x) + 3)
    assert any(each.kind == "surrogate" for each in result.history) and bowl(result.x) < 0.05


def test_a_far_better_result_that_comes_during_the_closing_becomes_the_answer():
    optimizer, blackbox = madsopt.Optimizer(problem()), noisy(bowl, 0.5)
    slow = None
    while trials := optimizer.ask():
        (trial,) = trials
        if slow is None and trial.id > 100 and trial.step == "poll":
            slow = trial
            continue
        is_in_pit = slow is not None and tuple(trial.x) == tuple(slow.x)
        optimizer.tell(trial.id, blackbox(trial.x) - 100 * is_in_pit)
        if trial.id == 117:
            optimizer.tell(slow.id, blackbox(slow.x) - 100)
    assert optimizer.best_feasible.x == tuple(slow.x)
    assert optimizer.best_feasible.estimate.samples >= 2
