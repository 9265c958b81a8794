import numpy as np
import pytest

import madsopt
from tests.support.analysis import SEEDS, document


def verdict(function, problem, **parameters):
    result = madsopt.minimize(function, problem | {"parameters": parameters})
    return madsopt.analyze(result).outlook.verdict


def told(problem, outputs_at, points):
    """The outlook if a run had made these evaluations, and the last was its best."""
    results = [
        madsopt.Evaluation(id, tuple(x), tuple(outputs_at(x)), "poll")
        for id, x in enumerate(np.asarray(points, dtype=float).tolist(), 1)
    ]
    last, problem = results[-1], madsopt.read_problem(problem)
    judged = madsopt.Assessor(problem).assess(last.outputs)
    best = madsopt.Solution(last.id, last.x, last.outputs, judged.f, judged.h)
    return madsopt.Analyst(problem, results, best).analysis().outlook


@pytest.mark.parametrize("seed", SEEDS)
def test_a_bowl_has_converged_whatever_restarts_and_an_idle_variable_do(seed):
    def bowl(x):
        return (x[0] - 1.3) ** 2 + 2 * (x[1] + 0.7) ** 2

    assert verdict(bowl, document(3), max_bb_eval=100, seed=seed) == "converged"


def test_steady_gains_are_improving_also_beside_a_large_constant():
    points = np.linspace(4, 1, 40)[:, None]
    assert told(document(1), lambda x: [1e9 + x[0]], points).verdict == "improving"


def test_no_gain_is_not_convergence_while_nothing_near_the_best_was_tried():
    points = [[1.0001, 1], *np.random.default_rng(0).uniform(2, 5, (40, 2)), [1, 1]]
    assert told(document(2), lambda x: [9 + x[0] + x[1]], points).verdict == "unknown"


def test_a_run_with_no_feasible_point_never_converges():
    problem = document(1, outputs=[{"name": "f"}, {"name": "load", "upper": 0}])
    closer = told(problem, lambda x: [0, 1 + x[0] ** 2], np.linspace(4, 1, 30)[:, None])
    stuck = told(problem, lambda x: [0, 1 + x[0] ** 2], np.geomspace(1, 1e-9, 30)[:, None])
    assert (closer.verdict, stuck.verdict) == ("improving", "unknown")
    assert "contradict" in stuck.message


def test_a_front_improves_until_new_points_add_nothing():
    problem = document(1, 0, 1, outputs=[{"name": "a"}, {"name": "b"}])
    growing, filling = np.linspace(1, 0, 40), np.arange(2000, -1, -1) * 0.618034 % 1
    verdicts = [told(problem, lambda x: [x[0], 1 - x[0]], p[:, None]) for p in (growing, filling)]
    assert [each.verdict for each in verdicts] == ["improving", "converged"]


@pytest.mark.parametrize("slope, expected", [(0, "unknown"), (3, "improving")])
def test_under_noise_only_a_trend_counts_as_a_gain(slope, expected):
    rng, problem = (
        np.random.default_rng(0),
        document(1, parameters={"noisy": True, "max_bb_eval": 120}),
    )
    points = np.linspace(4, 0, 120)[:, None]
    assert told(problem, lambda x: [slope * x[0] + rng.normal()], points).verdict == expected


def test_an_exhausted_space_has_converged():
    variables = [{"name": "n", "type": "integer", "lower": 0, "upper": 2}]
    assert verdict(sum, {"variables": variables, "outputs": [{"name": "f"}]}) == "converged"
