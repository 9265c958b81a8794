import csv
import io
import math
import unicodedata

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from madsopt.errors import ParameterError
from madsopt.formats.spreadsheet import read_csv
from madsopt.problem import KnownPoint, Output, OutputType, Problem, Variable, VariableType
from tests.support.problems_as_text import refusal

OUTPUTS = (Output("mass"), Output("débit", OutputType.PB, upper=0))
PROBLEM = Problem((Variable("span"), Variable("ribs", VariableType.INTEGER)), OUTPUTS)
KNOWN = [KnownPoint((37.5, 8), (1234.5, -0.25)), KnownPoint((-3.125, 9), (12, 1.5))]
CLEAN = "span,ribs,mass,débit\n37.5,8,1234.5,-0.25\n-3.125,9,12,1.5\n"
EUROPEAN = CLEAN.replace(",", ";").replace(".", ",")
HEADER = "span,ribs,mass,débit\n"


@pytest.mark.parametrize(
    "data",
    [
        CLEAN,
        CLEAN.replace("\n", "\r\n").encode("utf-8-sig"),
        CLEAN.replace(",", "\t").encode("utf-16"),
        EUROPEAN.encode("cp1252"),
        "sep=;\n" + EUROPEAN,
        "Wing study, March;;;\n;;;\n" + EUROPEAN + ";;;\n\n",
        EUROPEAN.replace("1234,5", "1.234,5"),
        EUROPEAN.replace("1234,5", "1\xa0234,5"),
        CLEAN.replace("1234.5", '"1,234.5"'),
        CLEAN.replace(",", " , ").upper(),
        CLEAN.replace("\n", ",\n"),
        CLEAN.replace("-0.25\n", "-0.25\n" + HEADER),
        'débit,ribs,mass,span\n"-0,25",8,"1234,5","37,5"\n"1,5",9,12,"-3,125"\n',
        CLEAN.removeprefix(HEADER),
        EUROPEAN.partition("\n")[2],
        "  37.5    8   1234.5 -0.25 \n -3.125  9   12 1.5\n",
    ],
)
def test_files_as_people_save_them_give_the_same_points(data):
    points = read_csv(data, PROBLEM)
    assert (points.known, points.unevaluated, points.warnings) == (KNOWN, [], [])


@pytest.mark.parametrize("text", ["span,ribs\n1.5,2\n", HEADER + "1.5,2,,\n", "1.5;2\n"])
def test_a_row_without_outputs_is_to_be_tried(text):
    points = read_csv(text, PROBLEM)
    assert (points.known, points.unevaluated) == ([], [(1.5, 2)])


@pytest.mark.parametrize("cell", ["", "NaN", "#DIV/0!", "n/a", "failed"])
def test_a_missing_output_is_a_failure_and_is_reported(cell):
    points = read_csv(f"{HEADER}1,2,{cell},4\n", PROBLEM)
    assert math.isnan(points.known[0].outputs[0])
    assert "count as failed: 1" in points.warnings[0]


def test_an_exported_history_is_read_back():
    text = (
        "id,status,kind,span,ribs,mass,débit\n"
        "1,done,blackbox,1,2,3,4\n2,failed,blackbox,5,6,,\n3,done,surrogate,7,8,9,9\n"
    )
    points = read_csv(text, PROBLEM)
    assert points.known == [KnownPoint((1, 2), (3, 4)), KnownPoint((5, 6), None)]
    assert points.warnings == ["these columns were not used: 'id'"]


def test_labels_truth_values_and_absent_fixed_variables():
    variables = (
        Variable("alloy", VariableType.CATEGORICAL, choices=("7075", "1", "=A1")),
        Variable("cooled", VariableType.BINARY),
        Variable("gravity", fixed=9.81),
    )
    text = "alloy,cooled,mass\n7075,TRUE,1\n1,0,2\n'=A1,no,3\n"
    points = read_csv(text, Problem(variables, OUTPUTS[:1]))
    assert [point.x for point in points.known] == [(0, 1, 9.81), (1, 0, 9.81), (2, 0, 9.81)]


def test_names_that_differ_only_in_case_keep_their_columns():
    problem = Problem((Variable("t"), Variable("T")), (Output("f"),))
    assert read_csv("T,t,F\n1,2,3\n", problem).known == [KnownPoint((2, 1), (3,))]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "the file has no rows"),
        ("a,b,c,d\n1,2,3,4\n", "line 1: no column is named 'span, ribs, mass, débit'"),
        ("span,ribs,mass\n1,2,3\n", "line 1: no column is named 'débit'"),
        ("span,ribs,weight,flow\n1,2,3,4\n", "line 1: no column is named 'mass, débit'"),
        ("span,ribs,mass,débit,span\n1,2,3,4,5\n", "line 1: two columns are named 'span'"),
        (HEADER + "\n1,5,2,3,4\n", "line 3: has 5 cells for 4 columns (is there a decimal comma?)"),
        (HEADER + "1,2,3\n", "line 2: has only 3 cells"),
        (HEADER + "wide,2,3,4\n", "line 2: span: 'wide' is not a number"),
        (HEADER + "1,,3,4\n", "line 2: ribs: needs a finite value"),
        (HEADER + '1.5,2,"1,250",4\n', "line 2: mass: '1,250' has a decimal comma or a thousands"),
        (
            "span;ribs;mass;débit\n1,5;2;1.250;.5\n",
            "line 2: mass: other cells have a decimal comma",
        ),
    ],
)
def test_what_cannot_be_read_is_named(text, message):
    assert str(refusal(read_csv, text, PROBLEM)).startswith(message)


finite = st.floats(allow_nan=False, allow_infinity=False)


@settings(derandomize=True, deadline=None, max_examples=60)
@given(
    st.lists(st.tuples(finite, finite, finite, finite), min_size=1, max_size=4),
    st.permutations(range(4)),
    st.sampled_from([(",", "."), (";", "."), (";", ","), ("\t", ".")]),
    st.sampled_from(["utf-8", "utf-16", "cp1252"]),
)
def test_any_order_and_dialect_gives_the_exact_values(rows, order, dialect, encoding):
    text = io.StringIO()
    writer = csv.writer(text, delimiter=dialect[0])
    writer.writerow(HEADER.strip().split(",")[index] for index in order)
    writer.writerows([repr(row[index]).replace(".", dialect[1]) for index in order] for row in rows)
    points = read_csv(text.getvalue().encode(encoding), PROBLEM)
    assert points.known == [KnownPoint(row[:2], row[2:]) for row in rows]


@settings(derandomize=True, deadline=None, max_examples=200)
@given(st.sampled_from(["", HEADER]), st.text('1.,;" \t\n-e#\0', max_size=30))
def test_any_text_gives_whole_points_or_a_parameter_error(header, text):
    try:
        points = read_csv(header + text, PROBLEM)
    except ParameterError:
        return
    assert all(len(point.x) == len(point.outputs) == 2 for point in points.known)


def test_accents_stored_apart_match_names_and_labels():
    alloy = Variable("métal", VariableType.CATEGORICAL, 0, 1, 1, choices=("dur", "léger"))
    text = unicodedata.normalize("NFD", "métal,mass,débit\nléger,2,3\n")
    assert read_csv(text, Problem((alloy,), OUTPUTS)).known == [KnownPoint((1,), (2, 3))]
