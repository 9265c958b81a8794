"""Noise, two objectives, categories and an equality are properties that combine."""

import itertools

import numpy as np
import pytest

import madsopt
from tests.support.engine import box, points, run, through_json
from tests.support.fronts import undominated

NOISE = 0.02
FEATURES = ("noise", "objectives", "categories", "equality")
COMBINATIONS = [
    frozenset(chosen) for size in range(5) for chosen in itertools.combinations(FEATURES, size)
]
# The start is in the worst category. Each of the others needs its own value of x0, and has its own
# half of the front.
BEST_X0, COSTS = (0.0, -1.0, 1.0), ((0.8, 0.8), (0.0, 0.6), (0.6, 0.0))


def truth(features, x):
    """The equality is a parabola that passes beside every unconstrained minimum."""
    category = int(x[3]) if "categories" in features else 1
    miss = (x[0] - BEST_X0[category]) ** 2 + x[2] ** 2 / 4
    objectives = np.add(COSTS[category], [miss + x[1] ** 2, miss + (x[1] - 1) ** 2])
    level = [x[2] - 0.5 - 0.3 * x[1] ** 2] * ("equality" in features)
    return [*objectives[: 1 + ("objectives" in features)], *level]


def best_possible(features):
    """The objectives of the true front, which with one objective is one value."""
    count, found = 1 + ("objectives" in features), []
    for category, x1 in itertools.product((1, 2), np.linspace(0, 1, 51)):
        category = category if "categories" in features else 1
        x2 = (0.5 + 0.3 * x1**2) * ("equality" in features)
        found.append(truth(features, [BEST_X0[category], x1, x2, category])[:count])
    return np.array(undominated(found))


def document(features, **parameters):
    outputs = ["OBJ"] * (1 + ("objectives" in features)) + ["EQPB"] * ("equality" in features)
    variable = {"lower": -2, "upper": 2, "start": 1.5}
    problem = box(3, outputs, variable, noisy="noise" in features, **parameters)
    if "categories" in features:
        problem["variables"].append({"name": "kind", "choices": ["a", "b", "c"], "start": "a"})
    return problem


def blackbox(features, seed, equality_noise=0.0):
    rng = np.random.default_rng(seed)
    sizes = [NOISE * ("noise" in features)] * (1 + ("objectives" in features))
    sizes += [equality_noise] * ("equality" in features)
    return lambda x: truth(features, x) + np.array(sizes) * rng.standard_normal(len(sizes))


def farthest_miss(features, optimizer):
    """In the true objectives, how far the worst served point of the true front is from a match."""
    wanted = best_possible(features)
    found = np.array([truth(features, each.x)[: wanted.shape[1]] for each in optimizer.front])
    return (found - wanted[:, None]).max(axis=2).min(axis=1).max()


@pytest.mark.parametrize(
    "features", COMBINATIONS, ids=lambda each: "+".join(sorted(each)) or "plain"
)
@pytest.mark.parametrize(("seed", "workers"), [(0, 1), (1, 4)])
def test_every_combination_reaches_a_sound_result(features, seed, workers):
    problem = document(features, max_bb_eval=400 if "noise" in features else 250, seed=seed)
    optimizer = run(blackbox(features, seed), problem, workers)
    assert not optimizer.problem.warnings and optimizer.progress.search_errors == 0
    bound = 0.15 if "objectives" in features else NOISE if "noise" in features else 1e-4
    assert farthest_miss(features, optimizer) < bound
    for solution in optimizer.front:
        assert (solution.estimate is not None) == ("noise" in features)
        assert "equality" not in features or abs(truth(features, solution.x)[-1]) <= 1e-6
    if {"objectives", "categories"} <= features:
        assert {solution.x[3] for solution in optimizer.front} >= {1, 2}


@pytest.mark.parametrize("others", [(), ("objectives",)])
def test_a_noisy_equality_holds_to_within_its_noise(others):
    features = {"noise", "equality", *others}
    optimizer = run(blackbox(features, 0, NOISE), document(features, max_bb_eval=300))
    assert farthest_miss(features, optimizer) < 0.2
    assert max(abs(truth(features, each.x)[-1]) for each in optimizer.front) < 4 * NOISE


def test_a_run_with_everything_is_restored_exactly_and_its_history_gives_its_front():
    def shuffled(after_tell):
        optimizer, fun = (
            madsopt.Optimizer(document(FEATURES, max_bb_eval=120)),
            blackbox(FEATURES, 0),
        )
        rng, out = np.random.default_rng(0), []
        while not optimizer.done:
            out += optimizer.ask(3 - len(out))
            trial = out.pop(rng.integers(len(out)))
            optimizer.tell(trial.id, fun(trial.x))
            optimizer = after_tell(optimizer)
        return optimizer

    unbroken, restored = shuffled(lambda optimizer: optimizer), shuffled(through_json)
    assert restored.snapshot() == unbroken.snapshot()
    found = madsopt.ParetoFilter(unbroken.problem)
    for evaluation in unbroken.history:
        found.add(evaluation)
    assert found.front == restored.front == unbroken.front != []


@pytest.mark.parametrize(
    ("switch", "step"),
    [
        ("vns_mads_search", "vns"),
        ("vns_mads_optimization", "vns"),
        ("psd_mads_optimization", "psd_mads"),
        ("ssd_mads_optimization", "ssd_mads"),
        ("sgtelib_model_search", "sgtelib_model"),
        ("sgtelib_model_eval", "sgtelib_model"),
        ("nm_optimization", "nelder_mead"),
        ("quad_model_optimization", "quadratic_model"),
    ],
)
@pytest.mark.parametrize("feature", ["categories", "objectives"])
def test_every_algorithm_takes_categories_and_several_objectives(switch, step, feature):
    features = {feature}
    optimizer = run(blackbox(features, 0), document(features, max_bb_eval=250, **{switch: True}))
    assert len(points(optimizer, step)) and optimizer.progress.search_errors == 0
    assert farthest_miss(features, optimizer) < (0.3 if feature == "objectives" else 0.01)


@pytest.mark.parametrize("switch", ["vns_mads_search", "sgtelib_model_search"])
def test_the_optional_searches_take_noise(switch):
    optimizer = run(blackbox({"noise"}, 0), document({"noise"}, max_bb_eval=250, **{switch: True}))
    assert farthest_miss({"noise"}, optimizer) < NOISE


def test_a_noisy_front_stops_at_a_point_that_is_proven_feasible():
    problem = box(2, ("OBJ", "OBJ", "PB"), noisy=True, max_bb_eval=200, stop_if_feasible=True)
    rng = np.random.default_rng(0)
    optimizer = run(lambda x: rng.normal([x[0], -x[0], x[1] - 1], 0.05), problem)
    assert optimizer.stop_reason.code == "stop_if_feasible" and optimizer.best_feasible.x[1] < 1


@pytest.mark.parametrize("restarts", [True, False])
@pytest.mark.parametrize("n", [1, 2])
def test_a_noisy_front_in_a_small_space_spends_its_budget_on_repeats(n, restarts):
    whole, rng = {"type": "integer", "lower": -3, "upper": 3, "start": 3}, np.random.default_rng(0)
    problem = box(n, ("OBJ", "OBJ"), whole, noisy=True, max_bb_eval=100, restarts=restarts)
    optimizer = run(lambda x: rng.normal([x @ x, (x - 1) @ (x - 1)], 0.1), problem)
    assert optimizer.counts.evaluations == 100 and optimizer.counts.cache_hits < 1000
    assert {(0,) * n, (1,) * n} <= {solution.x for solution in optimizer.front}
