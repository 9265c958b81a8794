import pytest

from madsopt import ParameterError, read_problem
from madsopt.formats import write_document, write_nomad_text
from madsopt.problem.parameters.model_definition import read_definition

BASE = ["DIMENSION 2", "BB_OUTPUT_TYPE OBJ", "X0 * 0", "SGTELIB_MODEL_SEARCH yes"]


def read(text):
    return read_problem([*BASE, f"SGTELIB_MODEL_DEFINITION {text}"])


@pytest.mark.parametrize(
    ("text", "fields"),
    [
        ("type prs degree 3 ridge 0", {"type": "PRS", "degree": 3, "ridge": 0, "tuned": ()}),
        ('"TYPE PRS DEGREE OPTIM"', {"tuned": ("degree",)}),
        ("DEGREE 2 TYPE LOWESS", {"degree": 2, "preset": "DGN", "tuned": ("kernel_shape",)}),
        ("TYPE PRS RIDGE 0,1", {"ridge": 0.1}),
        ("TYPE RBF", {"kernel_type": "I2", "preset": "I", "tuned": ()}),
        ("TYPE RBF KERNEL D4 KERNEL_COEF 10", {"kernel_type": "D4", "kernel_shape": 10}),
        ("TYPE KS DISTANCE TYPE NORM1", {"distance_type": "NORM1"}),
        ("TYPE LOWESS KERNEL_SHAPE OPTIM KERNEL_COEF OPTIM", {"tuned": ("kernel_shape",)}),
        ("TYPE ENSEMBLE WEIGHT_TYPE OPTIM BUDGET 9", {"weight": "OPTIM", "budget": 9}),
        ("TYPE ENSEMBLE_STAT UNCERTAINTY NONSMOOTH", {"weight": "SELECT4", "lambda_p": 1}),
    ],
)
def test_definitions_are_read_and_written_back(text, fields):
    problem = read(text)
    definition = read_definition(problem.parameters.sgtelib_model_definition)
    assert {name: getattr(definition, name) for name in fields} == fields
    assert not problem.warnings
    for written in (write_document(problem), write_nomad_text(problem)):
        assert read_problem(written).parameters == problem.parameters


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("DEGREE 2", "needs a TYPE"),
        ("TYPE KRIGNG", "did you mean KRIGING"),
        ("TYPE PRS DEGRE 2", "did you mean DEGREE"),
        ("TYPE PRS DEGREE", "DEGREE needs a value"),
        ("TYPE PRS DEGREE 1.5", "DEGREE of TYPE PRS: must be an integer"),
        ("TYPE LOWESS DEGREE 3", "from 1 to 2"),
        ("TYPE PRS RIDGE -1", "RIDGE of TYPE PRS"),
        ("TYPE PRS DEGREE 1 DEGREE 2", "given twice"),
        ("TYPE KS DEGREE 2", "TYPE KS has no field DEGREE"),
        ("TYPE KS KERNEL I2", "KERNEL_TYPE must be one of D1"),
        ("TYPE RBF PRESET DGN", "PRESET must be one of I, O, R"),
        ("TYPE ENSEMBLE METRIC OPTIM", "METRIC must be one of"),
        ("TYPE ENSEMBLE_STAT WEIGHT SELECT", "at least two"),
    ],
)
def test_a_bad_definition_is_refused_with_its_line_and_cause(text, message):
    with pytest.raises(ParameterError, match=message) as caught:
        read(text)
    assert caught.value.line == 5


@pytest.mark.parametrize(
    ("text", "field"),
    [
        ("TYPE PRS OUTPUT model.txt", "OUTPUT"),
        ("TYPE PRS BUDGET 5", "BUDGET"),
        ("TYPE PRS METRIC OECV", "METRIC"),
        ("TYPE RBF KERNEL_SHAPE 2", "KERNEL_SHAPE"),
        ("TYPE ENSEMBLE PRESET CAT DISTANCE NORM1", "DISTANCE_TYPE"),
    ],
)
def test_a_field_that_changes_nothing_is_warned_about(text, field):
    (warning,) = read(text).warnings
    assert f"{field} has no effect" in warning


def test_the_filter_keeps_its_zeros_and_refuses_other_digits():
    problem = read_problem([*BASE, "SGTELIB_MODEL_SEARCH_FILTER 01"])
    assert read_problem(write_document(problem)).parameters.sgtelib_model_search_filter == "01"
    with pytest.raises(ParameterError, match="digits from 0 to 5"):
        read_problem([*BASE, "SGTELIB_MODEL_SEARCH_FILTER 26"])
