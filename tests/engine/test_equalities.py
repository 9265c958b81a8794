"""Equality constraints."""

import numpy as np
import pytest

import madsopt
from tests.support.engine import box, run
from tests.support.fronts import farthest_miss, outputs_of, pair


@pytest.mark.parametrize("workers", [1, 4])
def test_equal_limits_make_an_equality(workers):
    document = box(3, ("OBJ", "PB", "PB"), max_bb_eval=200)
    document["outputs"][1] |= {"lower": 3, "upper": 3}
    best = run(lambda x: [x.sum(), x @ x, -x[0]], document, workers).best_feasible
    assert best.outputs[1] == pytest.approx(3, abs=1.0001e-6)
    assert best.f == pytest.approx(-(6**0.5), abs=1e-4)


def test_eqpb_in_nomad_text():
    def fun(x):
        return [-x[0], x[1] - x[0] ** 3 - x[2] ** 2, x[0] ** 2 - x[1] - x[3] ** 2]

    result = madsopt.minimize(
        fun, "DIMENSION 4\nX0 * 2\nBB_OUTPUT_TYPE OBJ EQPB EQPB\nMAX_BB_EVAL 150"
    )
    assert result.feasible
    assert result.f == pytest.approx(-1, abs=1e-4)


@pytest.mark.parametrize(
    ("value", "holds"), [(0.01, True), (-0.01, True), (0.0101, False), (-0.0101, False)]
)
def test_the_tolerance_says_when_an_equality_holds(value, holds):
    optimizer = madsopt.Optimizer(box(outputs=("OBJ", "EQPB"), equality_tolerance=0.01))
    optimizer.tell(optimizer.ask()[0].id, [1, value])
    assert (optimizer.best_feasible is not None) == holds


@pytest.mark.parametrize("seed", range(3))
def test_a_front_spreads_along_a_curved_equality_at_the_default_tolerance(seed):
    document = pair(2, ["EQPB"], {"lower": 0, "upper": 2, "start": 0.2}, max_bb_eval=150, seed=seed)
    front = run(lambda x: [-x[0], -x[1], x @ x - 1], document).front
    angles = np.linspace(0, np.pi / 2, 100)
    assert farthest_miss(front, -np.column_stack([np.cos(angles), np.sin(angles)])) < 0.05
    assert abs(outputs_of(front)[:, 2]).max() <= 1e-6
