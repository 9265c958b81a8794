"""Log scales and listed values."""

import numpy as np
import pytest

import madsopt
from madsopt.formats import fork
from tests.support.engine import box, points, run, through_json

RATE = {"lower": 1e-9, "upper": 1e3, "start": 1, "scale": "log"}


@pytest.mark.parametrize("seed", range(3))
def test_four_rates_are_found_in_50_evaluations(seed):
    def miss(x):
        return np.sum((np.log10(x) - [-7, -4, -1, 2]) ** 2)

    assert run(miss, box(4, variable=RATE, max_bb_eval=50, seed=seed)).best_feasible.f < 1e-3


def test_starts_bounds_and_repeats_keep_all_their_digits():
    variable = {"lower": 1 / 3e5, "upper": 2 / 3, "start": 0.1 / 7, "scale": "log"}
    optimizer = run(lambda x: x[0] - x[1], box(2, variable=variable, max_bb_eval=30))
    assert optimizer.history[0].x == (0.1 / 7, 0.1 / 7)
    assert optimizer.best_feasible.x == (1 / 3e5, 2 / 3)
    rng = np.random.default_rng(0)
    noisy = run(lambda x: rng.normal(), box(2, variable=variable, max_bb_eval=40, noisy=True))
    assert through_json(noisy).best_feasible == noisy.best_feasible
    assert sum(e.x == noisy.best_feasible.x for e in noisy.history) > 2


def test_whole_numbers_on_a_log_scale_are_all_within_reach():
    variable = {"type": "integer", "lower": 1, "upper": 100_000, "start": 100, "scale": "log"}
    document = box(2, variable=variable, max_bb_eval=150, f_target=0)
    optimizer = run(lambda x: np.sum(np.log(x / [7431, 3]) ** 2), document)
    assert optimizer.best_feasible.x == (7431, 3)
    assert len({e.x for e in optimizer.history}) == len(optimizer.history)
    few = run(sum, box(1, variable=variable | {"upper": 12, "start": 9}, max_bb_eval=50))
    assert sorted(points(few).ravel()) == list(range(1, 13))


def test_a_design_has_as_many_points_in_each_decade():
    design = points(run(sum, box(1, variable=RATE | {"start": None}, lh_eval=24)))
    assert np.bincount(np.floor(np.log10(design.ravel()) + 9).astype(int)).tolist() == [2] * 12


def test_listed_values_are_handed_out_as_they_are_and_a_fork_may_add_one():
    document = box(2, variable={"values": [200, 80, 0.1, 125], "start": 80}, max_bb_eval=50)
    optimizer = run(lambda x: abs(x - [125, 0]).sum(), document)
    assert optimizer.best_feasible.x == (125, 0.1) and len(optimizer.history) == 16
    assert set(points(optimizer).ravel()) == {0.1, 80, 125, 200}
    wider = fork(optimizer.problem, {"variables": [{"name": "x0", "values": [80, 100, 125]}]})
    assert wider.variables[0].values == (80, 100, 125)


@pytest.mark.parametrize(
    ("variable", "message"),
    [
        (RATE | {"lower": 0}, "lower bound above 0"),
        (RATE | {"upper": None}, "needs an upper bound"),
        (RATE | {"periodic": True}, "periodic"),
        (RATE | {"scale": "cubic"}, "linear"),
        ({"values": ["steel", "wood"]}, "choices"),
        ({"values": [1, 2, 2]}, "2 is there twice"),
        ({"values": [1, 2], "step": 1}, "step"),
        ({"values": [1, 5], "start": 4}, "the nearest is 5"),
    ],
)
def test_a_statement_with_no_meaning_is_refused(variable, message):
    with pytest.raises(madsopt.ParameterError, match=message):
        madsopt.read_problem(box(1, variable=variable))


@pytest.mark.parametrize(
    ("variable", "warning"),
    [
        ({"lower": 1e-3, "upper": 10}, '4 decades.*"scale": "log"'),
        ({"lower": 3, "upper": 11, "step": 2}, "from 4 to 10.*`values`"),
        ({"values": [1, 10], "scale": "log"}, "no effect"),
    ],
)
def test_a_doubtful_statement_is_warned_of_once(variable, warning):
    optimizer = madsopt.Optimizer(box(1, variable=variable, max_bb_eval=1))
    with pytest.warns(UserWarning, match=warning):
        madsopt.minimize(sum, optimizer)
    optimizer.update({"max_bb_eval": 5})
    assert not optimizer.problem.warnings
    assert not madsopt.read_problem(box(1, variable=RATE | {"scale": "linear"})).warnings
