"""Bounds, starts and steps at the limits of floating point."""

import math
import sys

import numpy as np
import pytest

import madsopt
from tests.support.engine import bowl, box, points, run, through_json


@pytest.mark.parametrize("workers", [1, 4])
@pytest.mark.parametrize(
    ("variable", "count"),
    [
        ({"lower": 0.3, "upper": 0.1 + 0.2, "start": 0.3}, 2),
        ({"lower": 1e17, "upper": 1e17 + 32, "start": 1e17, "type": "integer"}, 3),
    ],
)
def test_bounds_that_hold_few_floats_end_the_run(variable, count, workers):
    optimizer = run(bowl, box(1, variable=variable, max_bb_eval=50), workers)
    assert through_json(optimizer).stop_reason.code == "exhausted"
    assert len(set(points(optimizer).ravel())) == len(optimizer.history) == count


@pytest.mark.parametrize("step", [1 / 3, math.pi / 6, 0.1 * 3, 1e-23])
def test_a_step_of_many_digits_gives_the_points_that_the_reader_accepts(step):
    variable = {"lower": 0, "upper": 19.5 * step, "step": step, "start": 3 * step}
    optimizer = run(bowl, box(1, variable=variable, max_bb_eval=50))
    assert len(optimizer.history) == 20
    for evaluation in optimizer.history:
        again = madsopt.read_problem(box(1, variable={**variable, "start": evaluation.x[0]}))
        assert again.starts == (evaluation.x,)


@pytest.mark.parametrize("lower", [0, -sys.float_info.max])
def test_the_largest_float_as_a_bound_means_no_bound(lower):
    variable = {"lower": lower, "upper": sys.float_info.max}
    assert run(bowl, box(variable=variable, max_bb_eval=60)).best_feasible.f < 1e-3
    document = box(variable=variable)
    document["variables"][0]["start"] = 1
    assert madsopt.read_problem(document).starts == ((1, 0),)


def test_a_start_that_is_a_rounded_zero_still_moves():
    document = box(variable={"start": math.cos(math.pi / 2)}, max_bb_eval=60)
    assert madsopt.minimize(bowl, document).f < 1e-3


def test_bounds_give_a_tiny_variable_its_scale():
    document = box(variable={"lower": 0, "upper": 2e-19, "start": 1.6e-19}, max_bb_eval=60)
    assert not madsopt.read_problem(document).warnings
    assert madsopt.minimize(lambda x: bowl(x * 1e19), document).f < 1e-3


def test_a_step_never_changes_a_period():
    angle = {"lower": 0, "upper": 360, "step": 7, "periodic": True}
    with pytest.raises(madsopt.ParameterError, match="multiples of its step, 7"):
        madsopt.read_problem(box(1, variable=angle))
    radians = {**angle, "upper": 2 * math.pi, "step": 2 * math.pi / 11}
    tried = np.sort(points(run(bowl, box(1, variable=radians, max_bb_eval=50))).ravel())
    assert tried == pytest.approx(np.arange(11) * radians["step"])


def test_counting_the_steps_never_overflows():
    with pytest.raises(madsopt.ParameterError, match="use 0 for none"):
        madsopt.read_problem(box(variable={"lower": 0, "upper": 1, "step": 1e-320}))
    variable = {"lower": 0, "upper": 1e299, "step": 1e-10, "start": 1}
    assert len(run(bowl, box(variable=variable, max_bb_eval=10)).history) == 10
