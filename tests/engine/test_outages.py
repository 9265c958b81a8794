"""A broken simulator costs no budget, and a wrong result can be mended."""

import itertools
from collections import Counter

import numpy as np
import pytest
import scipy.optimize

import madsopt
from tests.support.engine import bowl, box, run, through_json


def breaking(after, until=np.inf):
    calls = itertools.count()
    return lambda x: None if after <= next(calls) < until else bowl(x)


def work(optimizer, fun, **who):
    trials = optimizer.ask(optimizer.problem.parameters.bb_max_block_size, **who)
    for trial in trials:
        optimizer.tell(trial.id, fun(trial.x), **who)
    return trials


def void(optimizer):
    return [record for record in optimizer.history if record.void]


def test_an_outage_is_refunded_and_the_run_goes_on_with_the_same_points():
    optimizer = run(breaking(after=15), box(3, max_bb_eval=50))
    assert optimizer.stop_reason.code == "outage" and optimizer.ask() == []
    assert (optimizer.counts.evaluations, optimizer.counts.failed) == (15, 0)
    lost = [record.x for record in void(optimizer) if record.step != "control"]
    assert (len(lost), len(void(optimizer))) == (8, 10)

    assert madsopt.minimize(lambda x: None, optimizer).stop_reason.code == "outage"
    result = madsopt.minimize(bowl, optimizer := through_json(optimizer))
    assert (result.evaluations, optimizer.counts.failed) == (50, 0)
    assert [each.x for each in optimizer.results if each.step == "retry"] == lost


def test_a_region_of_failures_stands_and_controls_grow_rarer():
    def speck(x):
        return 1.0 if (x == 3).all() else None

    optimizer = run(speck, box(3, max_bb_eval=100))
    assert [e.id for e in optimizer.history if e.step == "control"] == [10, 27, 60, 93]
    assert not void(optimizer) and optimizer.counts.evaluations == 100


def test_bad_luck_is_no_outage():
    for seed in range(3):
        rng = np.random.default_rng(seed)
        document = box(2, max_bb_eval=300, strategy="classic", control_after=4, restarts=True)
        optimizer = run(lambda x, rng=rng: bowl(x) if rng.random() < 0.5 else None, document)
        assert optimizer.stop_reason.code != "outage"
        assert any(each.step == "control" for each in optimizer.history)


def test_a_failed_block_counts_once_and_a_control_is_alone():
    optimizer, fun = madsopt.Optimizer(box(3, max_bb_eval=200, bb_max_block_size=4)), breaking(8)
    sizes = [len(work(optimizer, fun)) for _ in range(13)]
    assert sizes == [4] * 10 + [1, 1, 0] and optimizer.counts.evaluations == 8


def test_only_one_more_streak_flows_while_a_control_is_out():
    optimizer, fun = madsopt.Optimizer(box(3, max_bb_eval=200)), breaking(5)
    for _ in range(13):
        work(optimizer, fun)
    steps = [trial.step for trial in optimizer.ask(50)]
    assert (steps[0], steps.count("control"), len(steps)) == ("control", 1, 9)


@pytest.mark.parametrize("one_shot", [False, True])
def test_a_node_that_is_bad_from_the_first_point_holds_nobody_up(one_shot):
    optimizer, names = madsopt.Optimizer(box(3, max_bb_eval=30)), itertools.count()
    while not optimizer.done:
        (slow,) = optimizer.ask(worker="good", host="a")
        for _ in range(5):
            work(optimizer, lambda x: None, worker=f"bad{one_shot * next(names)}", host="b")
        optimizer.tell(slow.id, bowl(slow.x), worker="good", host="a")
    assert (optimizer.counts.evaluations, optimizer.counts.failed) == (30, 0)


def test_a_point_is_offered_again_twice_at_most():
    optimizer = run(bowl, box(2, max_bb_eval=10))
    optimizer.update({"max_bb_eval": 60, "control_after": 1})
    optimizer.suggest([4, 4])
    for _ in range(3):
        run(lambda x: None, optimizer).update({})
        work(optimizer, bowl)
    assert sum(e.x == (4, 4) for e in void(run(bowl, optimizer))) == 3
    assert (4, 4) not in [each.x for each in optimizer.results]


def test_resuming_a_failed_start_voids_its_failures():
    optimizer = run(lambda x: None, box(2, max_bb_eval=40))
    assert optimizer.stop_reason.code == "start_failed"
    optimizer.update({})
    assert (run(bowl, optimizer).counts.failed, optimizer.results[0].x) == (0, (3, 3))


@pytest.mark.parametrize("options", [{}, {"control_after": "inf"}, {"maxfev": 28}])
def test_a_run_that_ends_in_failures_is_no_success(options):
    fun = breaking(after=20)
    answer = scipy.optimize.minimize(
        lambda x: fun(x) or np.nan, [3, 3], method=madsopt.scipy_method, options=options
    )
    assert (answer.success, answer.status) == (False, 4)
    assert ("`retry`" if options else "refunded") in answer.message


@pytest.mark.parametrize("mend", ["amend", "exclude", "retry"])
def test_a_false_best_is_mended_and_the_frame_opens_again(mend):
    calls = itertools.count()
    optimizer = run(lambda x: -999 if next(calls) == 2 else bowl(x), box(2))
    before, false = list(optimizer.history), optimizer.best_feasible
    getattr(optimizer, mend)(false.id, *[bowl(np.array(false.x))] * (mend == "amend"))
    assert optimizer.history[:-1] == before and optimizer.best_feasible.f > 0
    assert min(optimizer.progress.frame_size) > 0.1
    assert run(bowl, optimizer).best_feasible.f < 1e-8


def test_an_import_replaces_a_failure_and_a_suggestion_retries_one():
    optimizer = run(breaking(3, until=5), box(2, max_bb_eval=10))
    first, second = (each for each in optimizer.results if each.failed)
    assert optimizer.add(first.x, -1).id == optimizer.best_feasible.id == first.id
    optimizer.suggest(second.x)
    assert [tuple(trial.x) for trial in optimizer.ask(5)] == [second.x]
    with pytest.raises(madsopt.ResultError, match="void"):
        optimizer.amend(second.id, 1)
    with pytest.raises(madsopt.ResultError, match="no result yet"):
        optimizer.retry(11)


def act(optimizer, rng, out, is_broken):
    """One random call. Returns the id that it told, if any."""
    choice, who = rng.random(), {"worker": f"w{rng.integers(3)}", "host": "h"}
    width = len(optimizer.problem.outputs)
    if choice < 0.45:
        out += [(trial, who) for trial in optimizer.ask(1, **who)]
    elif choice < 0.9 and out:
        trial, who = out.pop(rng.integers(len(out)))
        outputs = [bowl(trial.x), 1 - trial.x[0]][:width]
        optimizer.tell(trial.id, None if is_broken or who["worker"] == "w0" else outputs, **who)
        return trial.id
    elif choice < 0.95:
        optimizer.allow_control()
    elif optimizer.results:
        id = optimizer.results[rng.integers(len(optimizer.results))].id
        mends = [optimizer.retry, optimizer.exclude, lambda id: optimizer.amend(id, [-9] * width)]
        mends[rng.integers(3)](id)
    return None


@pytest.mark.parametrize("noisy", [False, True])
@pytest.mark.parametrize("outputs", [("OBJ",), ("OBJ", "PB"), ("OBJ", "OBJ")])
def test_each_result_is_counted_once_or_void_and_restores_stay_exact(outputs, noisy):
    document = box(2, outputs, max_bb_eval=70, noisy=noisy, control_after=3)
    optimizer, twin, behind = (madsopt.Optimizer(document) for _ in range(3))
    rng, twin_rng = (np.random.default_rng(len(str(outputs)) + noisy) for _ in range(2))
    out, twin_out, told = [], [], Counter()
    for turn in range(300):
        told[act(optimizer, rng, out, 80 < turn < 160)] += 1
        act(twin, twin_rng, twin_out, 80 < turn < 160)
        if turn % 7 == 0:
            behind.catch_up(twin.snapshot(), twin.history[len(behind.history) :])
            twin, behind = behind, through_json(twin)
        assert optimizer.counts.evaluations + optimizer.counts.pending <= 70
    assert (twin.snapshot(), twin.history) == (optimizer.snapshot(), optimizer.history)
    assert twin.front == optimizer.front
    del told[None]
    standing = [each.id for each in optimizer.results]
    assert Counter(standing) + Counter({e.id for e in void(optimizer)}) == told
    assert optimizer.counts.evaluations == len(standing) < len(told)


def test_time_that_runs_out_in_an_outage_is_no_success():
    optimizer = run(breaking(after=5), box(2, max_time=10))
    optimizer.set_elapsed(11)
    assert optimizer.stop_reason.code == "max_time" and optimizer.stop_reason.after_failures


def test_an_outage_with_no_control_left_starts_over():
    optimizer = run(breaking(after=1), box(2, max_bb_eval=20))
    optimizer.exclude(1)
    assert run(bowl, optimizer).counts.evaluations == 20


def test_a_failure_from_before_the_last_success_is_void_once_its_worker_joins_the_outage():
    optimizer = madsopt.Optimizer(box(max_bb_eval=100))

    def evaluate(worker, works):
        for trial in optimizer.ask(worker=worker):
            optimizer.tell(trial.id, bowl(trial.x) if works else None, worker=worker)

    for worker, works in [("quick", True)] * 30 + [("slow", False), ("quick", True)]:
        evaluate(worker, works)
    for worker in ("quick", "other") * 12:
        evaluate(worker, works=False)
    assert "run" in [outage.source for outage in optimizer.outages] and optimizer.counts.failed == 1
    optimizer.allow_control()
    evaluate("slow", works=False)
    assert optimizer.counts.failed == 0
