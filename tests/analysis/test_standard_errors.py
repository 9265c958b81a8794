import numpy as np
import pytest
from scipy.optimize import curve_fit

import madsopt
from tests.support.analysis import SEEDS, analyzed, descent, document


def decay(hours, dose, rate, floor):
    return dose * np.exp(-rate * hours) + floor


@pytest.mark.parametrize("seed, count", [(0, 12), (1, 40), (2, 1000)])
def test_errors_are_those_of_curve_fit_with_weights_and_a_log_scale(seed, count):
    hours, sigma = np.linspace(0, 12, count), np.linspace(2, 0.3, count)
    measured = decay(hours, 50, 0.4, 3) + np.random.default_rng(seed).normal(0, sigma)
    fitted, covariance = curve_fit(decay, hours, measured, (50, 0.4, 3), sigma)
    level = {"type": "RESIDUAL", "target": measured.tolist(), "weight": (1 / sigma).tolist()}
    problem = {
        "variables": [
            {"name": "dose", "lower": 1, "upper": 100},
            {"name": "rate", "lower": 1e-2, "upper": 10, "scale": "log"},
            {"name": "floor", "lower": 0, "upper": 10},
        ],
        "outputs": [{"name": "level", **level}],
        "parameters": {"max_bb_eval": 45, "seed": seed},
    }
    result = madsopt.minimize(lambda x: decay(hours, *x), problem)
    errors = madsopt.analyze(result).standard_errors
    assert result.x == pytest.approx(fitted, rel=0.01)
    assert list(errors.values()) == pytest.approx(np.sqrt(covariance.diagonal()), rel=0.05)


@pytest.mark.parametrize("seed", SEEDS)
def test_variables_that_the_data_cannot_tell_apart_get_no_small_error(seed):
    misses = np.array([0.1, -0.1, -0.1, 0.1, 0, 0])
    problem = document(3, outputs=[{"name": "y", "type": "RESIDUAL", "target": misses.tolist()}])
    times = np.arange(6) - 2.5
    found = analyzed(problem, lambda x: x[0] + x[1] + x[2] * times, descent([1, -1, 0], seed, 60))
    assert min(found.standard_errors.get(name, np.inf) for name in ("x0", "x1")) > 100
    assert found.standard_errors["x2"] == pytest.approx(np.sqrt(0.04 / 3 / (times @ times)), 0.2)


def test_there_are_none_with_no_more_measurements_than_variables():
    problem = document(2, outputs=[{"name": "y", "type": "RESIDUAL", "target": [1, 2]}])
    assert analyzed(problem, list, descent([1, 2], 0, 30)).standard_errors is None
