"""A static surrogate orders points, costs its share of the budget, or replaces the blackbox."""

import numpy as np
import pytest

import madsopt
from madsopt.history.cache import RECENT_ROWS, Status
from madsopt.history.history import History
from tests.support.engine import bowl, box, rugged, through_json
from tests.support.scripted import plain, positions, refined, steps

ORDER = {"eval_queue_sort": "SURROGATE"}


def coarse(x):
    return bowl(x - 0.01) - 100


def of_kind(history, kind):
    return [evaluation for evaluation in history if evaluation.kind == kind]


def screening(n=3, outputs=("OBJ",), **parameters):
    """A run whose next poll waits for the surrogate, and that poll's surrogate trials."""
    width = len(outputs)
    optimizer = refined(plain(n, outputs), [0] * width, [1e9] + [0] * (width - 1))
    optimizer.update(ORDER | parameters)
    trials = optimizer.ask(2 * n)
    assert {trial.kind for trial in trials} == {"surrogate"}
    return optimizer, trials


def test_the_blackbox_gets_the_surrogates_feasible_points_first_and_its_failures_last():
    optimizer, trials = screening(outputs=("OBJ", "PB"))
    results = [None, [-9, 2], [5, 0], [-9, 1], [-3, 0], [4, -1]]
    for trial, outputs in zip(trials, results, strict=True):
        optimizer.tell(trial.id, outputs)
    assert (optimizer.best_feasible.f, optimizer.best_infeasible) == (0, None)
    assert (optimizer.counts.surrogate_evaluations, optimizer.counts.failed) == (6, 0)
    ordered = optimizer.ask(6)
    assert {trial.kind for trial in ordered} == {"blackbox"}
    assert np.array_equal(positions(ordered), positions(trials)[[4, 5, 2, 3, 1, 0]])


def test_a_slow_surrogate_evaluation_holds_up_nothing():
    optimizer, _ = screening()
    more = optimizer.ask(6)
    assert [trial.kind for trial in more] == ["surrogate"] * 6
    for trial in more:
        optimizer.tell(trial.id, trial.x[0])
    assert optimizer.ask()[0].x[0] == positions(more)[:, 0].min()


def test_the_order_can_be_given_up_while_the_surrogate_is_at_work():
    optimizer, _ = screening()
    optimizer.update({"eval_queue_sort": "RANDOM"})
    assert {trial.kind for trial in optimizer.ask(10)} == {"blackbox"}


def test_the_surrogate_orders_a_latin_hypercube_search():
    optimizer = refined(plain(mesh_refinement=8))
    optimizer.update(ORDER | {"lh_search": [0, 7]})
    for trial in (design := optimizer.ask(7)):
        optimizer.tell(trial.id, trial.x[1])
    ordered = optimizer.ask(7)
    assert steps(ordered) == ["latin_hypercube"] * 7
    assert positions(ordered)[:, 1].tolist() == sorted(positions(design)[:, 1])


def test_a_good_surrogate_saves_evaluations_and_a_misleading_one_only_costs_some():
    def needed(surrogate):
        document = plain(4, f_target=0.02, **ORDER)
        result = madsopt.minimize(bowl, document, surrogate=surrogate)
        assert result.stop_reason.code == "f_target" and result.f == bowl(result.x)
        return result.evaluations

    unguided = madsopt.minimize(bowl, plain(4, f_target=0.02)).evaluations
    assert needed(coarse) < unguided < needed(lambda x: -coarse(x))


@pytest.mark.parametrize("cost", [None, 1, 4])
def test_eval_surrogate_cost_charges_the_budget(cost):
    document = box(3, max_bb_eval=60, eval_surrogate_cost=cost, **ORDER)
    result = madsopt.minimize(bowl, document, surrogate=coarse)
    cheap = len(of_kind(result.history, "surrogate"))
    assert cheap and result.evaluations == len(of_kind(result.history, "blackbox"))
    assert 59 < result.evaluations + (cheap / cost if cost else 0) <= 60
    assert result.stop_reason.code == "max_bb_eval"


def test_surrogate_points_open_no_block():
    document = plain(max_block_eval=5, bb_max_block_size=2, **ORDER)
    sizes = []

    def fun(block):
        sizes.append(len(block))
        return map(bowl, block)

    madsopt.minimize(fun, document, surrogate=lambda block: map(coarse, block), blocks=True)
    assert len(sizes) == 5 and max(sizes) == 2


@pytest.mark.filterwarnings("ignore:.*blackbox is never called")
@pytest.mark.parametrize(
    ("limits", "code"),
    [
        ({"max_surrogate_eval_optimization": 40}, "max_surrogate_eval_optimization"),
        (
            {"max_surrogate_eval_optimization": 40, "max_bb_eval": 3},
            "max_surrogate_eval_optimization",
        ),
        ({"max_bb_eval": 10, "eval_surrogate_cost": 4}, "max_bb_eval"),
        ({"max_bb_eval": 40}, "max_bb_eval"),
    ],
)
def test_the_surrogate_alone_is_optimized_up_to_its_limit(limits, code):
    document = box(eval_surrogate_optimization=True, **limits)
    result = madsopt.minimize(pytest.fail, document, surrogate=coarse)
    assert [evaluation.kind for evaluation in result.history] == ["surrogate"] * 40
    assert (result.evaluations, result.stop_reason.code) == (0, code)
    assert result.f == pytest.approx(-100, abs=0.01)


def test_a_known_blackbox_result_is_not_taken_for_the_surrogates():
    optimizer = madsopt.Optimizer(box(eval_surrogate_optimization=True))
    optimizer.add([3, 3], -1000)
    optimizer = through_json(optimizer)
    assert optimizer.best_feasible is None and optimizer.add([3, 3], 1) is None
    assert optimizer.ask()[0].x.tolist() == [3, 3]


def test_the_surrogates_rows_do_not_push_the_blackboxs_out_of_the_searches_sight():
    cache = History(madsopt.read_problem(box(1))).cache
    rows = range(0, 10 * RECENT_ROWS, 20)
    for row in rows:
        cache.reserve(row, np.array([float(row)]))
    assert cache.working_rows(Status.PENDING).tolist() == list(rows)


def test_a_missing_surrogate_is_refused_before_any_evaluation_and_an_unused_one_is_named():
    with pytest.raises(madsopt.ParameterError, match=r"EVAL_QUEUE_SORT.*surrogate="):
        madsopt.minimize(pytest.fail, box(**ORDER))
    with pytest.warns(UserWarning, match="surrogate is unused"):
        madsopt.minimize(bowl, box(max_bb_eval=3), surrogate=pytest.fail)


USES = [
    ORDER,
    ORDER | {"eval_surrogate_cost": 3, "lh_search": [0, 3]},
    ORDER | {"mega_search_poll": True},
    {"vns_mads_search_with_surrogate": True, "eval_surrogate_cost": 4} | ORDER,
    {"eval_surrogate_optimization": True},
]


def shuffled_run(document, workers, after_tell):
    """Results come out of order, and some only after their point was abandoned."""
    optimizer, fun = madsopt.Optimizer(document), rugged(document)
    rng, out, late = np.random.default_rng(workers), [], []
    while not optimizer.done:
        out += optimizer.ask(workers - len(out))
        assert out or optimizer.done
        if out and rng.random() < 0.1:
            late.append(out.pop())
            optimizer.abandon(late[-1].id)
        elif source := late if late and rng.random() < 0.2 else out:
            trial = source.pop(rng.integers(len(source)))
            optimizer.tell(trial.id, fun(trial.x + 0.1 * (trial.kind == "surrogate")))
        optimizer = after_tell(optimizer)
    return optimizer


@pytest.mark.parametrize("use", USES)
@pytest.mark.parametrize(("workers", "strategy"), [(1, "classic"), (4, "adaptive")])
def test_restoring_after_every_tell_gives_the_same_run_with_no_repeat(use, workers, strategy):
    document = box(3, ("OBJ", "PB", "EB"), max_bb_eval=45, strategy=strategy, **use)
    document["variables"][1]["type"] = "integer"
    unbroken = shuffled_run(document, workers, lambda optimizer: optimizer)
    restored = shuffled_run(document, workers, through_json)
    assert (restored.history, restored.counts) == (unbroken.history, unbroken.counts)
    assert restored.snapshot() == unbroken.snapshot()
    assert len({(e.kind, e.x) for e in unbroken.history}) == len(unbroken.history)
    counts, cost = unbroken.counts, use.get("eval_surrogate_cost", np.inf)
    assert counts.evaluations + counts.surrogate_evaluations / cost <= 45
    assert counts.surrogate_evaluations and not unbroken.progress.search_errors
