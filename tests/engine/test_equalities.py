"""Equality constraints."""

import pytest

import madsopt
from tests.support.engine import box, run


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


def test_a_front_on_an_equality_is_refused_until_the_tolerance_is_chosen():
    def warnings(lines):
        return madsopt.read_problem(f"DIMENSION 2\nX0 * 1\n{lines}").warnings

    with pytest.raises(madsopt.ParameterError, match="EQUALITY_TOLERANCE"):
        warnings("BB_OUTPUT_TYPE OBJ OBJ EQPB")
    assert not warnings("BB_OUTPUT_TYPE OBJ OBJ EQPB\nEQUALITY_TOLERANCE 1e-6")
    assert not warnings("BB_OUTPUT_TYPE OBJ OBJ PB")
    assert not warnings("BB_OUTPUT_TYPE OBJ EQPB")
