"""What the cache and the criterion make of exact and of noisy results."""

import numpy as np
import pytest

import madsopt
from madsopt.history.criterion import Aim, Criterion
from madsopt.history.estimates import Pick
from madsopt.history.history import History
from tests.support.engine import box


def cache_of(outputs, results, noisy=True):
    history = History(madsopt.read_problem(box(1, outputs, noisy=noisy, max_bb_eval=99)))
    for x, *values in results:
        history.add(*history.locate([(float(x),)]), tuple(map(float, values)))
    return history.cache


def test_a_noisy_point_is_judged_by_its_mean_and_may_lose_its_lead():
    cache = cache_of(["OBJ"], [(0, 1), (1, 2), (0, 5), (0, 3)])
    assert cache.values[:4, 0].tolist() == [3, 2, 3, 3] and cache.feasible == 1
    assert cache.estimates.errors(cache.estimates.sample(Pick(0)))[0] == pytest.approx(2 / 3**0.5)
    assert cache.estimates.sample(Pick(0, is_lucky=True)).mean.tolist() == [4]


def test_a_front_takes_back_what_a_lucky_result_had_dominated():
    lucky = [(0, 1, 4), (1, 4, 1), (2, 0, 0)]
    assert cache_of(["OBJ", "OBJ"], lucky).front.in_order() == [2]
    assert cache_of(["OBJ", "OBJ"], [*lucky, (2, 10, 10)]).front.in_order() == [0, 1]


def test_a_noisy_equality_holds_within_its_errors_and_an_inequality_on_average():
    results = [(0, 0, 0.3), (0, 0, -0.1)]
    assert cache_of(["OBJ", "EQPB"], results).feasible == 0
    assert cache_of(["OBJ", "PB"], results).feasible is None
    assert cache_of(["OBJ", "EQPB"], [(0, 0, 5.3), (0, 0, 4.9)]).feasible is None


def test_a_point_is_clearly_better_only_by_more_than_the_noise():
    estimates = cache_of(["OBJ"], [(0, 0), (0, 2), (1, 1), (1, 3), (2, 20), (2, 22)]).estimates
    low, near, far = (estimates.sample(Pick(row)) for row in (0, 2, 4))
    assert estimates.is_clearly_better(low, far, 3) and not estimates.is_clearly_better(
        low, near, 3
    )


def test_an_aim_orders_feasible_points_that_the_first_objective_would_order_otherwise():
    results = [(0, 0, 9, 0), (1, 1, 1, 0), (2, -5, -5, 1)]
    cache, rows = cache_of(["OBJ", "OBJ", "PB"], results, noisy=False), np.arange(3)
    aim = Aim("MULTI", np.ones(2), np.array([[2.0, 2]]))
    assert Criterion(cache).best_first(rows).tolist() == [0, 1, 2]
    assert Criterion(cache, aim).best_first(rows).tolist() == [1, 0, 2]
    assert Criterion(cache, aim).values(1).tolist() == [-1, 0]
