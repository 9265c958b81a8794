"""Imported results serve as a design, and are not held against the descent."""

import numpy as np
import pytest

import madsopt
from tests.support.analysis import document


def bowls(x, count):
    return [float(((np.array(x) - middle) ** 2).sum()) for middle in (0.3, 0.6)[:count]]


def first_trials(objectives, seed):
    outputs = [{"name": f"f{index}"} for index in range(objectives)]
    parameters = {"max_bb_eval": 40, "seed": seed}
    optimizer = madsopt.Optimizer(document(4, 0, 1, outputs, parameters=parameters))
    for x in np.random.default_rng(seed).random((100, 4)):
        optimizer.add(x, bowls(x, objectives))
    for _ in range(10):
        (trial,) = optimizer.ask()
        optimizer.tell(trial.id, bowls(trial.x, objectives))
        yield trial


@pytest.mark.parametrize("seed", range(3))
def test_imports_that_gain_nothing_do_not_make_the_descent_seem_slow(seed):
    assert not {"restart", "initial_design"} & {trial.step for trial in first_trials(1, seed)}


@pytest.mark.parametrize("seed", range(3))
def test_scouts_go_where_the_imports_leave_hope(seed):
    """The front lies between 0.3 and 0.6, and a blind scout goes to the rim of the space."""
    scouts = [trial.x for trial in first_trials(2, seed) if trial.step == "scout"]
    assert len(scouts) > 1
    assert np.median(abs(np.array(scouts) - 0.45).max(axis=1)) < 0.25
