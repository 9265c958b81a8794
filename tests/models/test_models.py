"""Each model, against a function whose answer is known."""

import numpy as np
import pytest
from scipy.optimize import approx_fprime

import madsopt
from madsopt.history.history import History
from madsopt.models.boundary import boundaries, is_off_limits, pass_fail
from madsopt.models.gaussian_process import GaussianProcess
from madsopt.models.line import next_place
from madsopt.models.quadratic import Quadratics, fit
from madsopt.models.regression import Regression
from madsopt.models.training import Region
from tests.support.engine import box

HESSIAN = np.array([[2.0, 1, 0], [1, 4, -1], [0, -1, 3]])
TRUE = Quadratics(np.array([7.0]), np.array([[1.0, -2, 0.5]]), HESSIAN[None])


def scattered(count, seed=0, n=3):
    return np.random.default_rng(seed).uniform(-1, 1, (count, n)) * (np.arange(count) > 0)[:, None]


def test_enough_points_give_the_quadratic_itself():
    found = fit(0.1 * scattered(14), TRUE.at_each(0.1 * scattered(14)))
    assert found.gradients == pytest.approx(TRUE.gradients, abs=1e-3)
    assert found.hessians == pytest.approx(TRUE.hessians, abs=0.02)


def test_too_few_points_give_the_least_curvature_unless_an_earlier_hessian_is_borne_out():
    points = np.vstack([np.zeros(3), np.eye(3), -np.eye(3)]) / 10
    assert fit(points, TRUE.at_each(points)).hessians[0] == pytest.approx(
        np.diag([2, 4, 3]), abs=1e-3
    )
    kept = fit(points, TRUE.at_each(points), previous=TRUE.hessians)
    assert kept.hessians == pytest.approx(TRUE.hessians, abs=1e-3)


@pytest.mark.parametrize("seed", range(3))
def test_regression_sees_through_noise_and_knows_its_size(seed):
    points, noise = scattered(400, seed), np.random.default_rng(seed).normal(0, 0.1, 400)
    found = Regression(points).fit(TRUE.at_each(points)[:, 0] + noise, 0.1)
    assert found.quadratic().gradients == pytest.approx(TRUE.gradients, abs=0.08)
    assert found.deviation == pytest.approx(0.1, rel=0.15)
    assert abs(found.at(np.zeros(3)) - 7) < 4 * found.error_at(np.zeros(3)) < 0.1


def wavy(points):
    return np.sin(4 * points[:, 0]) + points[:, 1]


@pytest.mark.parametrize("seed", range(3))
def test_kriging_interpolates_finds_the_idle_variable_and_knows_its_doubt(seed):
    points, elsewhere = scattered(50, seed), scattered(200, seed + 10)
    model = GaussianProcess.fit(points, wavy(points), 50)
    mean, deviation = model.predict(elsewhere)
    assert model.predict(points)[0] == pytest.approx(wavy(points), abs=1e-3)
    assert model.logs[0] < model.logs[2] - 2
    assert np.median(abs(mean - wavy(elsewhere))) < 0.01
    assert np.mean(abs(mean - wavy(elsewhere)) < 3 * deviation) > 0.9
    assert model.predict(np.full((1, 3), 5.0))[1] > 100 * np.median(deviation)


def test_the_gradient_of_the_likelihood_is_that_of_its_differences():
    points, logs = scattered(20), np.array([0.1, -0.4, 0.6, -1, -3])

    def surprise(logs):
        return GaussianProcess(points, wavy(points), logs).surprise()

    differences = approx_fprime(logs, lambda logs: surprise(logs)[0], 1e-6)
    assert surprise(logs)[1] == pytest.approx(differences, abs=1e-3)


def test_a_boundary_parts_the_points_that_pass_from_those_that_fail():
    history, points = History(madsopt.read_problem(box(2, ("OBJ", "EB")))), scattered(40, n=2)
    for x in points:
        history.add(*history.locate([tuple(x)]), (0.0, float(x[0] + x[1] > 0.5)))
    flags = pass_fail(history.cache, 0)
    (wall,) = boundaries(Region(history.cache, 0, np.ones(2), np.ones(2, bool)), flags, False)
    is_clear = abs(points.sum(axis=1) - 0.5) > 0.15
    assert ((wall.at_each(points)[:, 0] > 0) == (points.sum(axis=1) > 0.5))[is_clear].all()


def test_a_parabola_through_three_places_gives_its_vertex_gain_and_curvature():
    places = np.array([0.0, 1, 3])
    assert next_place(places, 2 * (places - 1.5) ** 2) == pytest.approx((1.5, 0.5, 4))


def test_a_constraint_is_known_for_pass_or_fail_from_its_repeated_failures_alone():
    history = History(madsopt.read_problem(box(2, ("OBJ", "EB", "PB"))))
    for x, outputs in [((0, 0), (0, 0, -1)), ((1, 0), (-1, 1, 2)), ((0, 1), (-2, 1, 3))]:
        history.add(*history.locate([x]), outputs)
    assert pass_fail(history.cache, 0).tolist() == [True, False]
    assert [is_off_limits(history.cache, row, 0) for row in range(3)] == [False, True, True]
