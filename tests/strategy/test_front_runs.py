"""Runs with several objectives: what they find, when they end, and what is refused."""

import itertools
import math

import numpy as np
import pytest

import madsopt
from tests.support.engine import bowl, box, points, run
from tests.support.fronts import farthest_miss, outputs_of, pair, two_bowls, undominated

UNIT = {"lower": 0, "upper": 1, "start": 0.8}
SHARES = np.linspace(0, 1, 200)
SEGMENT = [two_bowls([share, share]) for share in SHARES]
TEXT = "DIMENSION 2\nBB_OUTPUT_TYPE OBJ OBJ\nX0 ( 3 3 )\nLOWER_BOUND * -5\nUPPER_BOUND * 5\n"


def concave(x):
    return [x[0], 1 - x[0] ** 2 + (x[1] - 0.3) ** 2]


def in_pieces(x):
    return [x[0], 1 - x[0] - 0.3 * np.sin(6 * np.pi * x[0]) + (x[1] - 0.3) ** 2]


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("workers", [1, 8])
@pytest.mark.parametrize("fun", [concave, in_pieces])
def test_the_whole_of_a_concave_or_disconnected_front_is_found(fun, workers, seed):
    optimizer = run(fun, pair(variable=UNIT, max_bb_eval=150, seed=seed), workers)
    assert farthest_miss(optimizer.front, [fun([share, 0.3]) for share in SHARES]) < 0.04


@pytest.mark.parametrize("kind", ["PB", "EB", "F"])
def test_a_front_along_a_constraint_is_found_from_an_infeasible_start(kind):
    document = pair(2, [kind], UNIT | {"start": 0.1}, max_bb_eval=100)
    front = run(lambda x: [*x, 0.81 - x @ x], document).front
    angles = SHARES * np.pi / 2
    assert farthest_miss(front, 0.9 * np.column_stack([np.cos(angles), np.sin(angles)])) < 0.06
    assert (outputs_of(front)[:, 2] <= 0).all()


def test_maximized_objectives_give_the_mirrored_run_and_are_shown_as_told():
    plain, document = run(two_bowls, pair(max_bb_eval=40)), pair(max_bb_eval=40)
    document["outputs"][1]["maximize"] = True
    mirrored = madsopt.minimize(lambda x: np.multiply(two_bowls(x), [1, -1]), document)
    assert (outputs_of(mirrored.front) == outputs_of(plain.front) * [1, -1]).all()
    assert tuple(mirrored.x) == mirrored.front[0].x


@pytest.mark.parametrize(
    "lines",
    [
        "DMULTIMADS_QUAD_MODEL_STRATEGY DMS\nNM_SEARCH no",
        "DMULTIMADS_QUAD_MODEL_STRATEGY DOM",
        "DMULTIMADS_NM_STRATEGY MULTI\nQUAD_MODEL_SEARCH no\nDIRECTION_TYPE ORTHO 2n",
        "STRATEGY classic",
        "STRATEGY classic\nQUAD_MODEL_SEARCH no\nNM_SEARCH no\nDIRECTION_TYPE ORTHO n+1 neg",
    ],
)
def test_nomads_strategies_approach_the_front(lines):
    optimizer = run(two_bowls, f"{TEXT}DMULTIMADS_OPTIMIZATION yes\nMAX_BB_EVAL 150\n{lines}")
    assert farthest_miss(optimizer.front, SEGMENT) < 0.5
    assert optimizer.progress.search_errors == 0


@pytest.mark.parametrize(
    ("name", "values"),
    [
        ("dmultimads_quad_model_strategy", ["HYPERVOLUME", "MULTI", "DOM", "DMS"]),
        ("dmultimads_nm_strategy", ["MULTI", "DOM"]),
        ("dmultimads_select_incumbent_threshold", [0, 5]),
    ],
)
def test_each_parameter_changes_the_run(name, values):
    whole = {"type": "integer", "lower": -500, "upper": 500, "start": 300}
    searches = {"quad_model_search": "quad" in name, "nm_search": "_nm_" in name}
    document = pair(variable=whole, strategy="classic", max_bb_eval=70, **searches)
    runs = set()
    for value in values:
        document["parameters"][name] = value
        runs.add(points(run(lambda x: two_bowls(x / 200), document)).tobytes())
    assert len(runs) == len(values)


def test_the_exact_front_of_a_discrete_problem_is_found_without_a_budget():
    whole = {"type": "integer", "lower": -20, "upper": 20, "start": 15}
    optimizer = run(lambda x: two_bowls(x / 4), pair(variable=whole))
    grid = itertools.product(np.arange(-1, 6) / 4, repeat=2)
    assert [s.outputs for s in optimizer.front] == undominated(map(two_bowls, grid))
    assert optimizer.stop_reason.code == "converged"


def test_a_continuous_front_ends_without_a_budget():
    result = madsopt.minimize(two_bowls, pair(1, quad_model_search=False, nm_search=False))
    assert result.stop_reason.code == "converged"
    assert farthest_miss(result.front, [two_bowls([share]) for share in SHARES]) < 0.05


def test_a_minimum_frame_ends_the_run_once_every_member_is_below_it():
    optimizer = run(two_bowls, pair(strategy="classic", min_frame_size=0.15))
    assert optimizer.stop_reason.code == "min_frame_size"
    members = np.array([solution.x for solution in optimizer.front])
    gaps = abs(np.diff(members, axis=0)).max(axis=1)
    assert len(members) > 5 and max(optimizer.progress.frame_size) < 0.15
    assert farthest_miss(optimizer.front, SEGMENT) < 0.25 and gaps.max() < 0.5


def test_a_gain_anywhere_on_the_front_is_no_stall():
    optimizer = madsopt.Optimizer(pair(stall_evaluations=3, stall_tolerance=0.5))
    for outputs in [(0, 9), (1, 8), (2, 7), (3, 6), (4, 5), (5, 4.9), (6, 9), (7, 9)]:
        assert optimizer.stop_reason is None
        optimizer.tell(optimizer.ask()[0].id, outputs)
    assert optimizer.stop_reason.code == "stalled"


def test_an_objective_with_no_bottom_ends_the_run():
    assert run(lambda x: [x @ x, -math.inf], pair()).stop_reason.code == "unbounded"


@pytest.mark.parametrize(
    "fun",
    [
        lambda x: [1, 2],
        lambda x: [bowl(x), bowl(x)],
        lambda x: [bowl(x), math.inf],
        lambda x: [x[0], math.inf if x[0] < 0 else -x[0]],
        lambda x: [1e307 * x[0], -1e307 * x[0]],
        lambda x: [1e-300 * x[0], 1e100 * bowl(x)],
        lambda x: [x[0], math.nan if x[1] < 2 else x[1] - x[0]],
    ],
)
def test_flat_agreeing_infinite_and_failing_objectives_are_survived(fun):
    optimizer = run(fun, pair(max_bb_eval=40), workers=2)
    told = [e.outputs for e in optimizer.history if not e.failed]
    assert optimizer.counts.evaluations == 40
    assert [solution.outputs for solution in optimizer.front] == undominated(told)


def test_a_finished_run_goes_on_with_more_budget_and_other_searches():
    optimizer = run(two_bowls, pair(max_bb_eval=25, quad_model_search=False))
    before = farthest_miss(optimizer.front, SEGMENT)
    optimizer.update({"max_bb_eval": 80, "quad_model_search": True, "nm_search": False})
    assert farthest_miss(run(two_bowls, optimizer).front, SEGMENT) < min(before, 0.1)
    with pytest.raises(madsopt.ParameterError, match=r"(?i)f_target"):
        optimizer.update({"f_target": 0})


def test_with_one_objective_the_front_is_the_best_point():
    optimizer = madsopt.Optimizer(box(max_bb_eval=5))
    assert optimizer.front == []
    assert run(bowl, optimizer).front == [optimizer.best_feasible]


@pytest.mark.parametrize(
    "line",
    [
        "F_TARGET 0",
        "DMULTIMADS_OPTIMIZATION no",
    ],
)
def test_what_needs_one_objective_is_refused_by_name(line):
    with pytest.raises(madsopt.ParameterError, match=line.split()[0]) as caught:
        madsopt.read_problem(TEXT + line)
    assert caught.value.line == 6


@pytest.mark.parametrize("name", ["MIDDLEPOINT_SEARCH", "EXPANSIONINT_LINESEARCH"])
def test_a_search_that_is_not_here_is_accepted_with_a_warning(name):
    (warning,) = madsopt.read_problem(f"{TEXT}DMULTIMADS_{name} yes").warnings
    assert f"DMULTIMADS_{name}: has no effect" in warning


def test_a_static_surrogate_orders_the_polls_of_a_front():
    document = pair(max_bb_eval=80, eval_queue_sort="SURROGATE")
    result = madsopt.minimize(two_bowls, document, surrogate=lambda x: two_bowls(x + 0.01))
    assert any(each.kind == "surrogate" for each in result.history)
    assert farthest_miss(result.front, SEGMENT) < 0.5


def test_one_objective_has_no_use_for_dmultimads():
    single = TEXT.replace("OBJ OBJ", "OBJ")
    with pytest.raises(madsopt.ParameterError, match="at least two OBJ"):
        madsopt.read_problem(single + "DMULTIMADS_OPTIMIZATION yes")
    (warning,) = madsopt.read_problem(single + "DMULTIMADS_NM_STRATEGY MULTI").warnings
    assert "DMULTIMADS_NM_STRATEGY" in warning and "one objective" in warning
