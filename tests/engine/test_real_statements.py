"""Penalties, bounds that only mean "free", SI units, and starts that give no answer."""

import math

import numpy as np
import pytest
from scipy.optimize import minimize

import madsopt
from madsopt.history.penalties import Penalties
from tests.support.engine import bowl, box, run


def median_best(fun, n, variable, budget, target, workers=1):
    goal = {"max_bb_eval": budget, "f_target": target}
    runs = (run(fun, box(n, variable=variable, seed=seed, **goal), workers) for seed in range(3))
    return np.median([optimizer.best_feasible.f for optimizer in runs])


@pytest.mark.parametrize("penalty", [1e20, 999, 123456.7])
def test_a_penalty_does_as_well_as_a_failure(penalty):
    def fun(x):
        return penalty if x.sum() < 2 else x @ (np.arange(1, 5) * x) - 1.92

    assert median_best(fun, 4, None, 400, 1e-3) <= 1e-3


def test_a_penalty_that_is_added_to_the_result_does_as_well():
    def fun(x):
        return x @ (np.arange(1, 5) * x) - 1.92 + 1e7 * (x.sum() < 2)

    assert median_best(fun, 4, None, 400, 1e-3) <= 1e-3


@pytest.mark.parametrize("penalty", [-9999, -1e20])
def test_a_penalty_on_the_good_side_is_warned_of(penalty):
    with pytest.warns(UserWarning, match="too good to be true"):
        madsopt.minimize(lambda x: penalty if x[0] < 2 else bowl(x), box(max_bb_eval=15))


@pytest.mark.parametrize(("penalty", "workers"), [(1e20, 1), (500, 1), (1e20, 8)])
def test_a_start_in_a_penalty_is_left(penalty, workers):
    def fun(x):
        return penalty if abs(x - 7).max() > 2.5 else np.sum((x - 7) ** 2)

    assert median_best(fun, 3, {"lower": 0, "upper": 10, "start": 1}, 150, 0.01, workers) <= 0.01


@pytest.mark.parametrize(
    ("values", "found"),
    [
        ([1e20], {1e20}),
        ([1e10, 1.21e10, 8.1e9], set()),
        ([3.1, 2.7, 3.4e38, 1e30], {1e30, 3.4e38}),
        ([3.1, 2.7, 5.3, 8765.4, 8765.4], {8765.4}),
        ([88.08, 61.23, 40.71, 100, 100, 100], {100}),
        ([9, 4, 1, 9, 9, 5, 2], set()),
        ([1, 1, 1, 0, 0, 0], set()),
        ([3.1, 2.7, 5.3, 4.1e15 / 3], set()),
    ],
)
def test_a_penalty_is_told_by_how_it_stands_among_the_values(values, found):
    penalties = Penalties(is_objective=True)
    for row, value in enumerate(values):
        penalties.add(value, row)
    assert penalties.found == found


@pytest.mark.parametrize("penalty", [1e20, 777, math.inf])
def test_a_penalty_is_no_failed_start_and_never_best_without_a_warning(penalty):
    with pytest.warns(UserWarning, match="penalty"):
        result = madsopt.minimize(lambda x: penalty, box(max_bb_eval=70))
    assert result.stop_reason.code == "max_bb_eval" and "penalty" in result.stop_reason.message


@pytest.mark.parametrize(("bound", "unit"), [(1e6, 1), (1e3, 1), (1e6, 1e5)])
def test_wide_bounds_may_be_meant_or_not(bound, unit):
    def fun(x):
        return np.log1p((x / unit - [1.1, 2.3, 2.9]) ** 2).sum()

    assert median_best(fun, 3, {"lower": -bound, "upper": bound, "start": 0}, 100, 1e-4) <= 1e-4


@pytest.mark.parametrize(("start", "unit"), [(1e-15, 1e-15), (1e-27, 1e-27), (1e-9, 1)])
def test_a_tiny_start_may_be_in_si_units_or_not(start, unit):
    assert median_best(lambda x: bowl(x / unit), 2, {"start": start}, 40, 1e-8) <= 1e-8


@pytest.mark.parametrize(
    ("variable", "unit"),
    [({"lower": 0, "upper": 1, "start": 1e-12}, 1e-12), ({"lower": -1e6, "upper": 1e6}, 1)],
)
def test_the_scale_may_be_far_below_that_of_the_bounds(variable, unit):
    assert median_best(lambda x: np.log1p(bowl(x / unit)), 2, variable, 60, 1e-4) <= 1e-4


def test_a_blackbox_that_answers_nan_is_searched_wider_and_longer_than_one_that_crashes():
    def far(x):
        return np.sum((x - 460) ** 2) if x.min() > 400 else math.nan

    assert median_best(far, 2, {"start": 0}, 1000, 1) <= 1
    crashing, answering = (run(lambda x, y=y: y, box(max_bb_eval=200)) for y in (None, math.nan))
    assert crashing.stop_reason.code == answering.stop_reason.code == "start_failed"
    assert (len(crashing.history), len(answering.history)) == (31, 101)


@pytest.mark.filterwarnings("ignore")
@pytest.mark.parametrize("value", [math.inf, math.nan, -math.inf, 1e20, -1e20])
def test_a_function_that_never_gives_a_result_is_no_success(value):
    assert not minimize(lambda x: value, [0.5], method=madsopt.scipy_method).success
