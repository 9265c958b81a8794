import copy
import json
import math

import numpy as np
import pytest

from madsopt.formats import read_json, read_problem
from madsopt.problem import KnownPoint, Output, OutputType, Problem, Variable, VariableType
from madsopt.problem.parameters import Parameters
from tests.support.problems_as_text import column, refusal

WING = {
    "name": "aile légère",
    "variables": [
        {"name": "span", "lower": 30, "upper": 45, "start": 37.5},
        {"name": "ribs", "type": "integer", "lower": 4, "upper": 20, "start": 8},
        {"name": "skin", "lower": 0.1, "upper": 2, "step": 0.05, "start": 1},
        {"name": "alloy", "type": "categorical", "choices": ["2024", "7075"], "start": "7075"},
    ],
    "outputs": [{"name": "mass", "type": "OBJ"}, {"name": "stress", "type": "PB"}],
    "parameters": {"MAX_BB_EVAL": 300, "seed": 1},
    "evaluator": {"type": "client"},
}


def wing(*path, **fields):
    """The wing's document with some fields of the object at `path` replaced."""
    target = document = copy.deepcopy(WING)
    for key in path:
        target = target[key]
    target.update(fields)
    return document


def test_the_document_becomes_a_typed_problem_and_is_left_as_it_was():
    document = wing()
    assert read_problem(document) == Problem(
        name="aile légère",
        variables=(
            Variable("span", lower=30, upper=45),
            Variable("ribs", VariableType.INTEGER, 4, 20, 1),
            Variable("skin", lower=0.1, upper=2, step=0.05),
            Variable("alloy", VariableType.CATEGORICAL, 0, 1, 1, choices=("2024", "7075")),
        ),
        outputs=(Output("mass"), Output("stress", OutputType.PB, upper=0)),
        starts=((37.5, 8, 1, 1),),
        parameters=Parameters(max_bb_eval=300, seed=1),
    )
    assert document == WING


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_json_text_in_any_encoding(encoding):
    text = json.dumps(WING, ensure_ascii=False, indent=2).replace("\n", "\r\n")
    assert read_problem(text.encode(encoding)) == read_problem(WING)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('{\n"lower": 1,5}', "line 2: not valid JSON, at column 12: a number has a decimal comma"),
        ('{"a": 1, "a": 2}', "a: is given twice"),
        ('{"a": ', "line 1: not valid JSON"),
        ("[" * 100_000, "the JSON is nested too deeply"),
    ],
    ids=range(4),
)
def test_bad_json_is_explained(text, message):
    assert str(refusal(read_json, text)).startswith(message)


@pytest.mark.parametrize(
    ("limits", "expected"),
    [
        ({"type": "cstr"}, ("PB", -math.inf, 0)),
        ({"type": "EB", "lower": 2}, ("EB", 2, math.inf)),
        ({"lower": "-inf", "upper": "250,5"}, ("PB", -math.inf, 250.5)),
        ({"type": "EQPB"}, ("EQPB", 0, 0)),
        ({"type": "EQPB", "lower": 3}, ("EQPB", 3, 3)),
    ],
)
def test_constraint_limits(limits, expected):
    output = read_problem(wing(outputs=["OBJ", limits])).outputs[1]
    assert (output.type, output.lower, output.upper) == expected


def test_missing_starts_are_filled_in_with_a_warning():
    variables = [{"start": 7}, {"type": "integer", "lower": 1, "upper": 4}, {"lower": 3}, {}]
    problem = read_problem({"variables": variables})
    assert problem.starts == ((7, 2, 3, 0),)
    assert problem.warnings == (
        "variables[1].start: not given; the run starts at x1 = 2, x2 = 3, x3 = 0",
    )


def test_fixing_a_variable_at_its_start_does_not_ask_for_a_start():
    variables = [{"start": 7, "fixed": True}, {"fixed": 0}, {"lower": 0, "upper": 1}]
    problem = read_problem({"variables": variables})
    assert (column(problem, "fixed"), problem.starts, problem.warnings) == ([7, 0, None], (), ())


def test_default_names_avoid_those_in_use():
    assert column(read_problem({"variables": [{}, {"name": "x0"}]}), "name") == ["x0_", "x0"]


def test_problem_keywords_add_to_the_document():
    starts = np.array([[31, 4, 0.15, 0], [32, 5, 2, 1]])
    problem = read_problem(
        wing("parameters", x0=starts, dimension=4, granularity=[0.5, 1, None, 1])
    )
    assert problem.starts == ((37.5, 8, 1, 1), (31, 4, 0.15, 0), (32, 5, 2, 1))
    assert column(problem, "step") == [0.5, 1, 0.05, 1]


def test_parameters_alone_or_as_nomad_lines_can_state_the_problem():
    lines = ["DIMENSION 2", "X0 ( 1 2 )", "BB_OUTPUT_TYPE OBJ EB", "LOWER_BOUND * 0"]
    values = {"dimension": 2, "x0": (1, 2), "bb_output_type": "OBJ EB", "lower_bound": 0}
    assert read_problem({"parameters": values}) == read_problem({"parameters": lines})
    assert read_problem({"parameters": values}) == read_problem(lines)


@pytest.mark.parametrize(
    ("document", "field", "reason"),
    [
        ({}, "variables", "is required"),
        (wing(variables=[]), "variables", "from 1 to"),
        (wing(variables={"a": 1}), "variables", "must be a list"),
        (wing(variables=["a"]), "variables[0]", "must be an object"),
        (wing(output=[]), "output", "did you mean outputs?"),
        (wing(max_bb_eval=5), "max_bb_eval", 'belongs under "parameters"'),
        (wing(name="a\0"), "name", "NUL"),
        (wing("variables", 0, uper=1), "variables[0].uper", "did you mean upper?"),
        (wing("variables", 0, min=1), "variables[0].min", "did you mean lower?"),
        (wing("variables", 0, start=50), "variables[0].start", "above its upper bound 45"),
        (wing("variables", 0, start=math.nan), "variables[0].start", "NaN"),
        (wing("variables", 0, lower=46), "variables[0].lower", "not below its upper bound"),
        (wing("variables", 0, lower=True), "variables[0].lower", "must be a number"),
        (wing("variables", 0, type="complex"), "variables[0].type", "is not one of"),
        (wing("variables", 1, name="span"), "variables[1].name", "used twice"),
        (wing("variables", 1, step=2.5), "variables[1].step", "cannot step by 2.5"),
        (wing("variables", 2, start=1.01), "variables[2].start", "not a multiple of 0.05"),
        (wing("variables", 3, start="7076"), "variables[3].start", "did you mean 7075?"),
        (wing("variables", 3, choices=None), "variables[3].choices", "needs its choices"),
        (wing("variables", 3, choices=["a", "a"]), "variables[3].choices", "twice"),
        (wing("variables", 3, type="real"), "variables[3].choices", "not categorical"),
        (wing("variables", 3, lower=1), "variables[3].lower", "choices, not bounds"),
        (wing("outputs", 0, type="EB"), "outputs", "no objective"),
        (wing("outputs", 0, upper=1), "outputs[0].upper", "only a constraint"),
        (wing("outputs", 1, maximize=True), "outputs[1].maximize", "only an objective"),
        (wing("outputs", 1, lower=2, upper=1), "outputs[1].lower", "not below its upper limit"),
        (wing("parameters", max_bb_evl=1), "parameters.max_bb_evl", "did you mean max_bb_eval?"),
        (wing("parameters", max_bb_eval=1), "parameters.max_bb_eval", "given twice"),
        (
            wing("parameters", lower_bound=0),
            "parameters.lower_bound",
            "contradicts variables[0].lower",
        ),
        (wing("parameters", dimension=3), "parameters.dimension", "has 4 variables"),
        (wing("parameters", bb_output_type="OBJ EB"), "parameters.bb_output_type", "contradicts"),
        (wing("parameters", x0="/etc/hostname"), "parameters.x0", "not found or not sent"),
        (wing(parameters=["MAX_BB_EVL 1"]), "MAX_BB_EVL", "unknown keyword"),
    ],
)
def test_a_fault_is_named_with_its_field(document, field, reason):
    error = refusal(read_problem, document)
    assert error.field == field
    assert reason in error.reason


def test_a_typed_problem_is_checked_and_normalized_like_a_document():
    variables = (Variable("n", VariableType.INTEGER, 0.5, 9.5),)
    outputs = (Output("f"), Output("c", OutputType.PB))
    known = (KnownPoint((1,), None),)
    problem = read_problem(Problem(variables, outputs, known=known))
    assert problem.variables == (Variable("n", VariableType.INTEGER, 1, 9, 1),)
    assert (problem.outputs[1].upper, problem.known) == (0, known)
    negative = Problem(variables, outputs, parameters=Parameters(max_bb_eval=-3))
    assert refusal(read_problem, negative).field == "parameters.max_bb_eval"
    assert refusal(read_problem, Problem(variables, outputs, ((1, 2),))).field == "parameters.x0"
    wide = Problem(variables, outputs, known=(KnownPoint((1, 2), None),))
    assert refusal(read_problem, wide).field == "known[0]"
