"""Rules on the variables: no point that breaks one is handed out."""

import itertools
import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import madsopt
from madsopt.formats import fork, write_nomad_text
from madsopt.mads.directions import Directions
from madsopt.problem.rules import Rules
from tests.engine.test_invariants import shuffled_run
from tests.support.engine import bowl, box, points, run, through_json

UNIT = {"lower": 0, "upper": 1}
WHOLE = {"type": "integer", "lower": 0, "upper": 10}
FIVE = "x0 + x1 + x2 + x3 + x4 == 1"


def ruled(rules, n=2, variable=None, outputs=("OBJ",), **parameters):
    return box(n, outputs, variable, **parameters) | {"constraints": rules}


@pytest.mark.parametrize("seed", range(3))
def test_five_fractions_are_solved_in_80_evaluations(seed):
    wanted = np.array([0.7, 0.5, 0.1, -0.2, -0.3])
    document = ruled([FIVE], 5, UNIT, max_bb_eval=80, seed=seed)
    optimizer = run(lambda x: np.sum((x - wanted) ** 2), document)
    assert optimizer.best_feasible.x == pytest.approx([0.6, 0.4, 0, 0, 0], abs=1e-3)
    assert abs(points(optimizer).sum(axis=1) - 1).max() < 1e-11 and points(optimizer).min() >= 0


def test_a_step_follows_a_curved_rule():
    optimizer = run(sum, ruled(["x0**2 + x1**2 + x2**2 <= 1"], 3, max_bb_eval=40))
    assert optimizer.best_feasible.f == pytest.approx(-math.sqrt(3), abs=1e-6)


MIXED = [
    {"name": "a", "lower": -3, "upper": 4, "start": 4},
    {"name": "rate", "lower": 1e-6, "upper": 10, "scale": "log", "start": 1 / 3},
    {"name": "lambda", "type": "integer", "lower": 0, "upper": 9, "start": 5},
    {"name": "pipe bore", "values": [0.8, 1, 1.25, 2]},
    {"name": "kind", "choices": ["p", "q", "r"]},
    {"name": "b", "lower": 0, "upper": 5},
]
RULES = [
    "a + b + 0.5 * lambda == 3",
    "0.1 <= sqrt(a) * rate <= 2",
    "2 * b <= `pipe bore` + lambda",
]


@pytest.mark.parametrize(
    ("outputs", "parameters", "workers"),
    [
        (["OBJ"], {"lh_search": [6, 2]}, 1),
        (["OBJ", "PB"], {"vns_mads_search": True}, 5),
        (["OBJ", "OBJ"], {}, 3),
        (["OBJ"], {"noisy": True}, 2),
        (["OBJ"], {"strategy": "classic", "sgtelib_model_search": True}, 1),
        (["RESIDUAL", "RESIDUAL"], {}, 3),
        (["OBJ"], {"psd_mads_optimization": True}, 3),
    ],
)
def test_every_point_keeps_the_rules_and_a_restored_run_is_the_same(outputs, parameters, workers):
    document = ruled(RULES, outputs=outputs, max_bb_eval=35, **parameters) | {"variables": MIXED}
    optimizer = shuffled_run(document, 0, workers)
    assert len(optimizer.history) > 30 and optimizer.progress.search_errors == 0
    for a, rate, count, bore, _, b in points(optimizer):
        assert abs(a + b + count / 2 - 3) < 1e-11 and 2 * b <= bore + count + 1e-14
        assert 0.1 - 1e-15 <= math.sqrt(a) * rate <= 2 + 1e-14 and 1e-6 <= rate <= 10
        assert count % 1 == 0 and bore in (0.8, 1, 1.25, 2) and 0 <= b <= 5
    assert shuffled_run(document, 0, workers, through_json).history == optimizer.history


def test_a_design_fills_a_region_that_is_a_millionth_of_the_box():
    rule = " + ".join(f"x{i}" for i in range(6)) + " <= 0.3"
    design = points(run(bowl, ruled([rule], 6, UNIT, lh_eval=100)))
    sums = design.sum(axis=1)
    assert len(design) == 100 and sums.max() <= 0.3 and np.mean(sums < 0.295) > 0.7
    assert design.max(axis=0).min() > 0.1 and np.mean(design == 0) < 0.05


def test_a_run_ends_when_it_has_tried_all_that_the_rules_allow():
    optimizer = run(bowl, ruled(["3 * x0 + 5 * x1 == 30"], 2, WHOLE, max_bb_eval=50))
    assert {e.x for e in optimizer.history} == {(10, 0), (5, 3), (0, 6)}
    assert optimizer.stop_reason.code == "exhausted"


def test_a_poll_beside_boundaries_can_move_along_and_away_from_each():
    normals = np.array([[1.0, 1, 0], [0, 1, 1], [1, 2, 1]])
    directions = Directions.conforming(np.arange(3), normals, np.random.default_rng(0))
    rates = np.sign((directions.vectors(np.arange(6)) @ normals[:2].T).round(9))
    assert sorted(map(tuple, rates)) == [(-1, 0), (0, -1), (0, 0), (0, 0), (0, 1), (1, 0)]


def test_the_poll_alone_follows_a_narrow_wedge():
    alone = dict.fromkeys(("nm_search", "quad_model_search", "speculative_search"), False)
    rules = ["x1 <= 0.31 * x0", "x1 >= 0.3 * x0"]
    document = ruled(rules, 2, UNIT | {"start": 0}, strategy="classic", max_bb_eval=30, **alone)
    assert run(lambda x: -x[0], document).best_feasible.x[0] == 1


def test_a_start_that_breaks_a_rule_is_moved_with_a_warning():
    problem = madsopt.read_problem(ruled(["x0 + x1 <= 2"]))
    assert problem.starts[0] == pytest.approx((1, 1), abs=1e-5)
    assert "the start breaks 'x0 + x1 <= 2', and is moved" in problem.warnings[0]
    assert madsopt.read_problem(problem).starts == problem.starts


def test_a_start_is_moved_no_further_than_a_curved_boundary():
    variable = {"lower": 0, "upper": 10, "start": 0.1}
    assert madsopt.read_problem(ruled(["x0 * x1 >= 1"], 2, variable)).starts[0] == pytest.approx(
        (1, 1), abs=0.01
    )


def test_two_inequalities_may_make_an_equality():
    optimizer = run(bowl, ruled([f"1 <= {FIVE.replace('==', '<=')}"], 5, UNIT, max_bb_eval=15))
    assert len(optimizer.history) == 15 and abs(points(optimizer).sum(axis=1) - 1).max() < 1e-11


def test_an_imported_point_that_breaks_a_rule_is_kept_but_never_best():
    optimizer = madsopt.Optimizer(ruled(["x0 >= x1"], max_bb_eval=10))
    optimizer.add([0, 1], -100)
    assert run(bowl, optimizer).best_feasible.f > 0 and optimizer.history[0].x == (0, 1)
    with pytest.raises(madsopt.ParameterError, match="known constraint"):
        optimizer.suggest([0, 2])


@pytest.mark.parametrize(
    ("rules", "message"),
    [
        (
            ["x0 <= 1", "x0 + x1 >= 7", "x1 <= 9"],
            r"constraints\[1\].*'x0 \+ x1 >= 7' cannot be met",
        ),
        (["x0 + x1 == 1", "2 * x0 + 2 * x1 == 3"], r"constraints\[1\].*cannot be met"),
        (["x0**2 + x1**2 <= -1"], "cannot be met"),
        (["x0 * x1 == 1"], "not linear.*EQPB"),
        (["xO <= 1"], "'xO' is not a variable"),
        (["x0 < 1"], "write <="),
        (["x0^2 <= 1"], r"write \*\*"),
        (["x0 + 1"], "expected an operator, <=, >= or =="),
        (["x0 / 0 <= 1"], "undefined"),
        (["open(x0) <= 1"], "not one of the functions"),
        (["sqrt(x0, x1) <= 1"], "cannot take 2"),
        (["(" * 60 + "x0" + ")" * 60 + " <= 1"], "nested more than 50"),
        (["x0 + " * 2000 + "x1 <= 1"], "more than 5000 characters"),
        ([{"x0": 1}], "must be text"),
    ],
)
def test_a_bad_rule_is_named(rules, message):
    with pytest.raises(madsopt.ParameterError, match=message):
        madsopt.read_problem(ruled(rules))


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("-x0**2", -9),
        ("2**-x1**2", 2**-4),
        ("x0 / x1 * 4 / 3", 2),
        ("x0 - x1 - 1", 0),
        ("max(x0, 1, -x1) * min(x0, x1) + abs(-1)", 7),
        ("cos(pi) + log(exp(x1)) + .5e1", 6),
        ("log(x1 - 2)", math.nan),
        ("exp(-1 / (x0 - 3))", math.nan),
        ("sqrt(-x0)**0", math.nan),
    ],
)
def test_arithmetic_has_the_usual_order_and_is_undefined_if_any_part_is(text, value):
    rules = Rules(madsopt.read_problem(box()).variables, [f"{text} <= 0"])
    assert rules.excess(np.array([[3.0, 2.0]]))[0, 0] == pytest.approx(
        value, abs=1e-12, nan_ok=True
    )


PIECES = [
    *"()+-*/,`.[]'\"_ 0",
    "x0",
    "x1",
    "**",
    "<=",
    "==",
    "1e308",
    "min",
    "log",
    "pi",
    "é",
    "\n",
]


@settings(derandomize=True, deadline=None, database=None, max_examples=300)
@given(st.lists(st.sampled_from(PIECES), max_size=12) | st.text(max_size=12), st.booleans())
def test_any_text_is_a_rule_that_the_start_keeps_or_a_clear_error(pieces, is_compared):
    text = "".join(pieces) + " <= x1" * is_compared
    try:
        problem = madsopt.read_problem(ruled([text]))
    except madsopt.ParameterError as error:
        assert error.field == "constraints[0]"
    else:
        assert Rules(problem.variables, problem.constraints).hold(np.array(problem.starts))[0]


def test_nomad_text_states_the_same_rules_and_scales():
    problem = madsopt.read_problem(ruled(RULES) | {"variables": MIXED})
    text = write_nomad_text(problem)
    for line in ("LOG_VARIABLE 1", "VARIABLE_VALUES 3 (", 'CONSTRAINT "2 * x5 <= x3 + x2"'):
        assert line in text
    first, second = (madsopt.Optimizer(each).ask(5) for each in (problem, text))
    assert [list(trial.x) for trial in first] == [list(trial.x) for trial in second]


def test_rules_change_by_a_fork_alone():
    optimizer = madsopt.Optimizer(ruled(["x0 <= 4"]))
    optimizer.update({"max_bb_eval": 9})
    assert optimizer.problem.constraints == ("x0 <= 4",)
    with pytest.raises(madsopt.ParameterError, match="fork"):
        optimizer.update('CONSTRAINT "x1 <= 4"')
    for changes, rules in (({}, ("x0 <= 4",)), ({"constraints": []}, ())):
        assert fork(optimizer.problem, changes).constraints == rules
    assert fork(optimizer.problem, {"constraints": ["x0 <= 1"]}).starts[0][0] <= 1


def test_steps_that_add_up_to_a_limit_are_allowed_their_rounding_error():
    document = ruled(["x0 + x1 <= 0.3"], 2, UNIT | {"step": 0.1}, max_bb_eval=50)
    tenths = {tuple(np.rint(10 * x)) for x in points(run(bowl, document))}
    assert tenths == {pair for pair in itertools.product(range(4), repeat=2) if sum(pair) <= 3}
