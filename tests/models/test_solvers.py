"""The subproblem solvers, against minima that can be worked out by hand."""

import numpy as np
import pytest

from madsopt.models.quadratic import Quadratics
from madsopt.models.sampling import Subproblem, explore
from madsopt.models.training import Limits
from madsopt.models.trust_region import minimize_in_ball, minimize_planes, solve

FREE = Limits(np.zeros((0, 2)), np.zeros(0))


def linear(*rows):
    """Each row is a constant and a gradient."""
    rows = np.array(rows, dtype=float)
    return Quadratics(rows[:, 0], rows[:, 1:], np.zeros((len(rows), 2, 2)))


@pytest.mark.parametrize(
    ("gradient", "curvatures", "expected"),
    [([1, 1], [4, 2], [0.25, 0.5]), ([3, 4], [0, 0], [0.6, 0.8]), ([0, 0], [1, -1], [0, 1])],
    ids=["inside", "on the edge", "hard case"],
)
def test_the_step_in_a_ball_is_exact(gradient, curvatures, expected):
    step = minimize_in_ball(np.array(gradient, float), np.diag(np.array(curvatures, float)))
    assert abs(step) == pytest.approx(expected, abs=2e-3) and step @ gradient <= 0


def test_a_constraint_and_a_limit_stop_the_step_and_the_constraint_has_its_multiplier():
    limits = Limits(np.array([[0.0, 1]]), np.array([0.5]))
    step = solve(linear([0, -3, -1], [-0.2, 2, 0]), limits, 1.0, None)
    assert (*step.point, *step.multipliers) == pytest.approx((0.1, 0.5, 1.5), abs=1e-6)


def test_an_equality_holds_and_one_out_of_reach_is_approached():
    near = solve(linear([0, 0, 1], [-0.6, 1, 0], [0.6, -1, 0]), FREE, 1.0, None, [0])
    far = solve(linear([0, 0, 1], [-3, 1, 0], [3, -1, 0]), FREE, 1.0, None, [0])
    assert (*near.point, *far.point) == pytest.approx((0.6, -0.8, 1, 0), abs=1e-3)


def test_planes_are_lowest_along_their_kink():
    step = minimize_planes(np.array([[1.0, 1], [-1, 1]]), np.zeros(2), FREE, 0.0)
    assert step == pytest.approx([0, -1], abs=1e-4)


@pytest.mark.parametrize("budget", [1, 2, 7, 50, 2000])
def test_sampling_keeps_its_budget_and_finds_a_constrained_minimum(budget):
    counts = []

    def acquisition(x):
        counts.append(len(x))
        return np.column_stack([x.sum(axis=1), (x**2).sum(axis=1) - 3])

    problem = Subproblem(acquisition, lambda x: x, np.full(3, -2.0), np.full(3, 2.0), np.zeros(3))
    _, scores = explore(problem, np.zeros((1, 3)), budget, 12, np.random.default_rng(0))
    assert 1 <= sum(counts) <= budget
    assert (scores[0, 0] < -2.99 and scores[0, 1] <= 0) == (budget == 2000)


@pytest.mark.parametrize("seed", range(3))
def test_sampling_finds_a_minimum_on_a_lattice(seed):
    target, ones = np.array([3, -7, 0, 5]), np.ones(4)
    problem = Subproblem(
        lambda x: abs(x - target).sum(axis=1)[:, None], np.rint, -9 * ones, 9 * ones, ones
    )
    points, _ = explore(problem, np.zeros((1, 4)), 800, 10, np.random.default_rng(seed))
    assert points[0].tolist() == target.tolist()
