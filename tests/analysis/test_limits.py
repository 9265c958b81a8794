"""Lagrange multipliers, bounds that hold, and tolerances."""

import numpy as np
import pytest

import madsopt
from tests.support.analysis import SEEDS, analyzed, descent, document
from tests.support.manual import run_python


@pytest.mark.parametrize("seed", SEEDS)
def test_prices_are_multipliers_whichever_side_is_limited(seed):
    outputs = [
        {"name": "profit", "maximize": True},
        {"name": "area", "upper": 2},
        {"name": "depth", "lower": 4},
        {"name": "slack", "upper": 4},
    ]

    def simulate(x):
        return [10 + x[0] + x[1] - 3 * x[2] ** 2, x[0] ** 2 + x[1] ** 2, 4 * x[2], x[0]]

    found = analyzed(document(3, outputs=outputs), simulate, descent([1, 1, 1], seed, 90))
    assert found.active_constraints == pytest.approx({"area": 0.5, "depth": 1.5}, rel=0.02)
    assert found.at_bound == []


@pytest.mark.parametrize("seed", range(8))
def test_known_constraints_and_equalities_have_prices_too(seed):
    outputs = [{"name": "f"}, {"name": "level", "lower": 1, "upper": 1}]
    problem = document(3, outputs=outputs, constraints=["x0 + 2*x1 >= 5", "x0 <= 4"])
    points = descent([1, 2, 1], seed, 150)
    found = analyzed(problem, lambda x: [x[0] ** 2 + x[1] ** 2 - 3 * x[2], x[2]], points)
    assert found.active_constraints == pytest.approx({"x0 + 2*x1 >= 5": 2, "level": 3}, rel=0.02)


@pytest.mark.parametrize("seed", SEEDS)
def test_a_bound_holds_only_if_the_objective_pushes_against_it(seed):
    """The others have a minimum near the bound, a minimum on it, and no effect."""

    def simulate(x):
        return 1 + (x[0] + 0.5) ** 2 + (x[1] - 0.01) ** 2 + x[2] ** 2 + np.exp(-x[4] / 9)

    points = descent([0, 0.01, 0, 0, 10], seed, 150, 0, 10)[::-1]
    assert analyzed(document(5, 0, 10), simulate, points).at_bound == ["x0", "x4"]


def test_a_whole_number_is_held_only_if_the_next_one_would_be_better():
    variables = [{"name": name, "type": "integer", "lower": 0, "upper": 6} for name in "ab"]
    problem = {"variables": variables, "outputs": [{"name": "f"}]}
    points = [(a, b) for a in range(7) for b in range(7)]
    found = analyzed(problem, lambda x: (x[0] + 2) ** 2 + (x[1] + 0.2) ** 2, points, loss=7)
    assert found.at_bound == ["a"]
    assert found.tolerances == {"a": (0, 1), "b": (0, 2)}


def test_the_bound_of_a_variable_that_an_equality_gives_can_hold():
    problem = document(3, 0, 1, constraints=["x0 + x1 + x2 == 1"])
    for held in range(3):
        pairs = descent([0, 0.5], held, 120, 0, 1)
        points = np.roll(np.column_stack([pairs, 1 - pairs.sum(axis=1)]), held, axis=1)
        found = analyzed(problem, lambda x, i=held: 2 * x[i] + x @ x, points)
        assert found.at_bound == [f"x{held}"]
        assert all(low == high for low, high in found.tolerances.values())


@pytest.mark.parametrize("seed", SEEDS)
def test_tolerances_of_a_bowl_with_a_constraint_and_an_idle_variable(seed):
    def simulate(x):
        return [3 + 100 * x[0] ** 2 + np.sinh(x[1]) ** 2 + x[2], x[2]]

    problem = document(4, outputs=[{"name": "f"}, {"name": "gap", "lower": 1}])
    points = descent([0, 0, 1, 0], seed, 180)[::-1]
    points[1:, 3] = np.random.default_rng(seed).uniform(-5, 5, 180)  # nothing draws it in
    found = analyzed(problem, simulate, points)
    assert found.loss == pytest.approx(0.04)
    assert found.tolerances["x0"] == pytest.approx((-0.02, 0.02), rel=0.05)
    assert found.tolerances["x1"] == pytest.approx((-0.199, 0.199), rel=0.05)
    assert found.tolerances["x2"] == pytest.approx((1, 1.04), abs=0.002)
    assert found.tolerances["x3"] == (-5, 5)


@pytest.mark.parametrize("seed", SEEDS)
def test_a_tolerance_stops_near_where_the_simulator_fails(seed):
    def simulate(x):
        return None if x[0] > 0.05 else 1 + x @ x

    low, high = analyzed(document(2), simulate, descent([0, 0], seed), loss=1).tolerances["x0"]
    assert low == pytest.approx(-1, rel=0.05) and 0 < high < 0.3


@pytest.mark.parametrize("seed", SEEDS)
def test_no_tolerance_reaches_over_an_edge_that_the_best_point_lies_on(seed):
    def simulate(x):
        return None if x.sum() < 0 else 10 + x.sum() + x @ x

    found = analyzed(document(4), simulate, descent(np.zeros(4), seed, 150))
    assert all(low > -1e-3 for low, _ in (found.tolerances or {}).values())


def unsettled(seed):
    """Points around the origin, of which none is close, as a run leaves them that failures stop."""
    return np.vstack([np.random.default_rng(seed).normal(0, 1, (70, 4)).clip(-5, 5), np.zeros(4)])


@pytest.mark.parametrize("seed", SEEDS)
def test_no_tolerance_ends_among_failures_that_lie_to_one_side(seed):
    def simulate(x):
        return None if x[0] + x[1] + 0.05 * x[0] ** 2 < 0 else 100 + x[0] + x[1] + x[:3] @ x[:3]

    found = analyzed(document(4), simulate, unsettled(seed))
    ranges = found.tolerances or {}
    assert all(ranges[name][0] > -0.01 for name in ("x0", "x1") if name in ranges)


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("is_random", [False, True])
def test_the_outlook_blames_failures_only_if_they_lie_to_one_side(seed, is_random):
    rng, problem, points = np.random.default_rng(seed), document(4), unsettled(seed)[::-1]
    fails = rng.random(len(points)) < 0.4 if is_random else points[:, 0] < 0
    results = [
        madsopt.Evaluation(i, tuple(x), None if i and fails[i] else (1 + x @ x,), "poll")
        for i, x in enumerate(points)
    ]
    best = madsopt.Solution(0, results[0].x, (1.0,), 1.0, 0.0)
    outlook = madsopt.Analyst(madsopt.read_problem(problem), results, best).outlook
    assert ("to one side" in outlook.message) is not is_random


def test_a_real_run_finds_its_price():
    outputs = [{"name": "f"}, {"name": "disc", "upper": 2}]
    problem = document(2, outputs=outputs, parameters={"max_bb_eval": 90})
    found = madsopt.analyze(madsopt.minimize(lambda x: [x[0] + x[1], x @ x], problem))
    assert found.active_constraints == pytest.approx({"disc": 0.5}, rel=0.05)


@pytest.mark.parametrize("loss", [0, -1, np.nan, np.inf, "1%"])
def test_a_loss_must_be_a_positive_number(loss):
    with pytest.raises(madsopt.ParameterError, match="loss: expected a positive number"):
        madsopt.analyze(madsopt.Optimizer(document(1)), loss=loss)


def test_the_manuals_tank_has_the_price_that_calculus_gives():
    found = run_python("docs/how-to/read-results.md")["found"]
    assert found.at_bound == ["wall"]
    assert found.active_constraints == pytest.approx({"volume": 2 / 3 * 1027.8 / 10}, rel=0.02)


@pytest.mark.parametrize("seed", range(3))
def test_points_along_the_floor_of_a_valley_do_not_hide_its_walls(seed):
    def valley(x):
        across = x[0] - x[1]
        return 100 + 1e4 * across**2 * (1 + 0.1 * np.sin(40 * across)) + (x[0] + x[1]) ** 2

    rng = np.random.default_rng(seed)
    wide = rng.uniform(-1, 1, (80, 2)) * np.geomspace(1, 0.3, 80)[:, None]
    wide = np.where(abs(wide).max(axis=1, keepdims=True) < 0.1, wide + 0.2, wide)
    floor = np.linspace(-0.05, 0.05, 41)[:, None] * [1, 1]
    found = analyzed(document(2, -1, 1), valley, np.vstack([wide, floor]))
    for low, high in (found.tolerances or {}).values():
        assert -0.02 < low <= high < 0.02


def test_a_whole_number_on_its_bound_is_not_cleared_without_evidence():
    variables = [{"name": "n", "type": "integer", "lower": 1, "upper": 6}]
    problem = {"variables": [*variables, *document(2)["variables"]], "outputs": [{"name": "f"}]}
    points = [(6, *x) for x in descent([0, 0], 0, 60)] + [(2, 0.9, -0.8)]
    found = analyzed(problem, lambda x: 10 - x[0] + x[1:] @ x[1:], points)
    assert found.at_bound in (None, ["n"])
