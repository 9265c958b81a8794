"""Fitting RESIDUAL outputs to their targets."""

import json

import numpy as np
import pytest

import madsopt
from madsopt.formats import fork
from madsopt.models.residuals import fit_residuals, sum_of_squares
from tests.support.engine import box, run

TIMES = np.linspace(0, 3, 40)


def decay(x):
    return x[0] * np.exp(-x[1] * TIMES) + x[2] * np.exp(-x[3] * TIMES)


def calibration(target, n=4, **parameters):
    document = box(n, variable={"lower": 0, "upper": 10}, x0=[1, 1, 2, 2][:n], **parameters)
    return document | {"outputs": [{"name": "y", "type": "RESIDUAL", "target": list(target)}]}


def test_models_of_the_residuals_need_a_fraction_of_the_evaluations():
    def needed(seed, workers=1, **parameters):
        goal = {"f_target": 1e-8, "max_bb_eval": 120, "seed": seed, **parameters}
        return len(run(decay, calibration(decay([3, 0.5, 5, 4]), **goal), workers).history)

    assert np.median([needed(seed) for seed in range(3)]) < 45
    assert np.median([needed(seed, workers=4) for seed in range(3)]) < 100
    assert needed(0, gauss_newton_search=False) == 120


def test_restarts_find_the_basin_of_a_frequency():
    document = calibration(np.sin(7 * TIMES), 1, max_bb_eval=90, f_target=1e-8)
    for seed in range(3):
        document["parameters"]["seed"] = seed
        assert run(lambda x: np.sin(x[0] * TIMES), document).best_feasible.x == pytest.approx(
            [7], 1e-3
        )


def test_the_objective_is_the_weighted_sum_of_squares_and_a_null_target_is_skipped():
    outputs = [{"name": "flow", "target": [3, None, 2], "weight": [2, 5, 0.5]}, "RESIDUAL", "PB"]
    optimizer = madsopt.Optimizer(box() | {"outputs": outputs})
    names = [output.name for output in optimizer.problem.outputs]
    assert names == ["flow[0]", "flow[1]", "flow[2]", "r4", "c1"]
    first, second = optimizer.ask(2)
    optimizer.tell(first.id, {"flow": np.array([4, np.nan, 6]), "r4": 3, "c1": 0})
    assert (optimizer.best_feasible.f, optimizer.best_feasible.outputs[2]) == (4 + 4 + 9, 6)
    assert optimizer.tell(second.id, [np.nan, 0, 2, 0, 0]).failed
    forked = fork(optimizer.problem, {"outputs": [{"name": "flow", "target": [7, 8, None]}]})
    assert [(o.target, o.weight) for o in forked.outputs[:3]] == [(7, 2), (8, 1), (0, 0)]


def test_new_weights_leave_a_missing_measurement_out():
    problem = madsopt.read_problem(calibration([1, None, 3]))
    forked = fork(problem, {"outputs": [{"name": "y", "weight": 2}]})
    assert [output.weight for output in forked.outputs] == [2, 0, 2]


def test_a_constraint_holds_a_fit_back():
    optimizer = run(
        lambda x: [*x, 2 - x.sum()], box(2, ("RESIDUAL", "RESIDUAL", "PB"), max_bb_eval=25)
    )
    assert optimizer.best_feasible.x == pytest.approx([1, 1], abs=1e-3)


def test_a_snapshot_holds_no_more_of_a_thousand_residuals_than_their_statement():
    matrix = np.random.default_rng(0).normal(size=(1000, 10))
    document = box(10, max_bb_eval=16) | {"outputs": [{"target": list(matrix.sum(axis=1))}]}
    optimizer = run(lambda x: matrix @ x, document)
    assert optimizer.best_feasible.x == pytest.approx([1] * 10, abs=1e-3)
    assert len(json.dumps(optimizer.snapshot()["run"])) < 20_000


def test_fewer_combinations_of_the_residuals_give_the_same_sums():
    rng = np.random.default_rng(0)
    matrix, offset = rng.normal(size=(50, 3)), rng.normal(size=50)
    known, point = np.vstack([np.zeros(3), np.eye(3)]), rng.normal(size=3)
    residuals = fit_residuals(known, known @ matrix.T + offset)
    assert len(residuals.constants) == 4
    found = sum_of_squares(residuals, np.ones(3)).at(point)
    assert found == pytest.approx([np.sum((matrix @ point + offset) ** 2)], rel=1e-6)


@pytest.mark.parametrize(
    ("outputs", "message"),
    [
        (["OBJ", "RESIDUAL"], "cannot be combined with OBJ"),
        ([{"type": "OBJ", "target": 1}], "only a RESIDUAL has a target"),
        ([{"target": [1, 2], "weight": [1]}], "1 weights for 2 targets"),
        ([{"target": [None]}], "every residual is skipped"),
        ([{"target": 1, "weight": -1}], "0 or more"),
        ([{"target": ["inf"]}], "finite"),
    ],
)
def test_a_fit_with_no_meaning_is_refused(outputs, message):
    with pytest.raises(madsopt.ParameterError, match=message):
        madsopt.read_problem(box() | {"outputs": outputs})
