import math

import pytest

from madsopt.formats import read_problem
from madsopt.problem import KnownPoint, OutputType, VariableType
from tests.support.problems_as_text import column, nomad, refusal

INF = math.inf
FILE = """\
DIMENSION 3              # un problème
BB_OUTPUT_TYPE OBJ PB EB
X0 ( 0.5 1 2 )
LOWER_BOUND * -6.5
UPPER_BOUND ( 5 6 - )
MAX_BB_EVAL 100
"""
CACHE = """\
BB_OUTPUT_TYPE OBJ PB
( 1 1 1 ) EVAL_OK ( -9 4 )
( 2 3 4 ) EVAL_OK ( 1 0 )
( 5 5 5 ) EVAL_OK ( 2 -1 )
"""


def test_a_plain_file():
    problem = read_problem(FILE)
    assert column(problem, "lower") == [-6.5] * 3
    assert column(problem, "upper") == [5, 6, INF]
    assert problem.starts == ((0.5, 1, 2),)
    assert [(o.name, o.upper) for o in problem.outputs] == [("f", INF), ("c1", 0), ("c2", 0)]
    assert (problem.parameters.max_bb_eval, problem.warnings) == (100, ())


@pytest.mark.parametrize(
    "source",
    [
        "\ufeff" + FILE,
        FILE.encode("utf-16"),
        FILE.replace("\n", "\r\n").encode("cp1252"),
        FILE.replace(" ", "\t").lower(),
        FILE.replace(" ", "\xa0"),
        FILE.replace(" ( ", "(").replace(" )", ")"),
        FILE.replace(".", ","),
        FILE.replace("( 0.5 1 2 )", "[0.5, 1, 2]").replace("( 5 6 - )", "(5,6,inf)"),
        FILE.replace("EVAL 100", "EVAL = 100#budget"),
        FILE.splitlines(keepends=True)[::-1],
    ],
)
def test_files_as_people_have_them_give_the_same_problem(source):
    problem = read_problem(source)
    assert (problem, problem.warnings) == (read_problem(FILE), ())


def test_the_caller_s_list_is_not_changed():
    lines = FILE.splitlines()
    read_problem(lines)
    assert lines == FILE.splitlines()


def test_ranges_on_repeated_lines_equal_a_vector():
    ranges = nomad("LOWER_BOUND 0-1 -5", "LOWER_BOUND 3 0", "UPPER_BOUND 0-2 8", n=4)
    assert ranges == nomad("LOWER_BOUND ( -5 -5 -inf 0 )", "UPPER_BOUND ( 8 8 8 +inf )", n=4)
    assert column(ranges, "lower") == [-5, -5, -INF, 0]


def test_types_steps_and_bounds_are_normalized():
    problem = nomad(
        "BB_INPUT_TYPE ( R i B )",
        "GRANULARITY 0 0.1",
        "LOWER_BOUND * -0.75",
        "UPPER_BOUND ( 0.39 2.5 9 )",
    )
    assert column(problem, "type") == ["real", "integer", "binary"]
    assert column(problem, "step") == [0.1, 1, 1]
    assert column(problem, "lower") == [-0.7, 0, 0]
    assert column(problem, "upper") == [0.3, 2, 1]
    assert column(nomad("BB_INPUT_TYPE 1-2 I"), "type")[1:] == [VariableType.INTEGER] * 2


def test_output_aliases_are_normalized():
    problem = nomad("BB_OUTPUT_TYPE - nothing CSTR PEB cnt_eval obj")
    types = ["EXTRA_O", "EXTRA_O", "PB", "PB", "CNT_EVAL", "OBJ"]
    assert [output.type for output in problem.outputs] == types
    assert [output.type for output in nomad().outputs] == [OutputType.OBJ]


@pytest.mark.parametrize(
    ("lines", "starts"),
    [
        ("X0 * 2", [(2, 2, 2)]),
        ("X0 ( 1 2 3 )\nX0 ( 4 5 6 )\nX0 ( 1 2 3 )", [(1, 2, 3), (4, 5, 6)]),
        ("X0 * 0.0\nX0 0 5.0\nX0 1 * 1.0\nX0 1 0 -5.0", [(5, 0, 0), (-5, 1, 1)]),
        ("X0 ( 1 2 3 )\nX0 1-2 9", [(1, 9, 9)]),
        ("X0 ( 1 2 3 )\nX0 * 0", [(1, 2, 3), (0, 0, 0)]),
        ("X0 1 ( 4 5 6 )\nX0 0 ( 1 2 3 )", [(1, 2, 3), (4, 5, 6)]),
        ("X0 'my x0.txt'", [(1, 2.5, 3), (4, 5, 6)]),
        ("X0 ( 1 - 3 )\nFIXED_VARIABLE ( - 7 - )", [(1, 7, 3)]),
        ("X0 * 0.30000000000000004\nGRANULARITY * 0.1", [(0.3, 0.3, 0.3)]),
    ],
)
def test_starts(lines, starts):
    files = {"my x0.txt": "# two starts\r\n1 2,5\r\n3\r\n( 4 5 6 )".encode("utf-16")}
    assert list(nomad(lines, files=files).starts) == starts


@pytest.mark.parametrize("lines", ["X0 c.txt\nX0 c.txt", "X0 c.txt\nCACHE_FILE c.txt"])
def test_a_cache_file_as_x0_gives_known_points_and_starts(lines):
    problem = nomad("BB_OUTPUT_TYPE OBJ PB", lines, files={"c.txt": CACHE + "( 0 0 0 )\n"})
    assert (len(problem.known), problem.starts) == (3, ((0, 0, 0),))
    assert problem.known[0] == KnownPoint((1, 1, 1), (-9, 4))


def test_a_cache_file_need_not_exist_yet():
    assert nomad("X0 * 0", "CACHE_FILE c.txt").known == ()


def test_variables_are_fixed_by_value_by_start_by_cache_or_by_bounds():
    assert column(nomad("FIXED_VARIABLE ( - 2 - )", "FIXED_VARIABLE 2 5"), "fixed") == [None, 2, 5]
    assert column(nomad("X0 ( 7 8 9 )", "FIXED_VARIABLE 0-1"), "fixed") == [7, 8, None]
    assert column(nomad("LOWER_BOUND 1 4", "UPPER_BOUND 1 4"), "fixed") == [None, 4, None]
    cached = nomad(
        "BB_OUTPUT_TYPE OBJ PB", "CACHE_FILE c", "FIXED_VARIABLE 1-2", files={"c": CACHE}
    )
    assert (column(cached, "fixed"), cached.warnings) == ([None, 3, 4], ())


def test_a_fixed_value_overrules_the_start_with_a_warning():
    problem = nomad("X0 * 0", "FIXED_VARIABLE ( - 2 - )")
    assert problem.starts == ((0, 2, 0),)
    assert "x1 = 2" in problem.warnings[0]


@pytest.mark.parametrize(
    ("lines", "line", "reason"),
    [
        ("X0 ( 1 2 )", 2, "has 2 values for 3 variables"),
        ("X0 ( 1 2 3", 2, "on one line"),
        ("X0 0-1 4", 2, "no value for x2"),
        ("X0 * 0\nX0 1 9\nUPPER_BOUND * 5", 3, "the start of x1, 9, is above its upper bound 5"),
        ("X0 * 0.5\nBB_INPUT_TYPE * I", 2, "is not whole"),
        ("X0 * 0.25\nGRANULARITY * 0.1", 2, "is not a multiple of 0.1"),
        ("X0 absent.txt", 2, "'absent.txt' was not found"),
        ("X0 short.txt", 2, "holds 2 values"),
        ("X0 bad.txt", 2, "bad.txt, line 2: 'oops' is not a number"),
        ("CACHE_FILE bad.txt", 2, "bad.txt, line 1: expected"),
        ("UPPER_BOUND * 1\nLOWER_BOUND 2 5", 3, "lower bound of x2, 5, is not below"),
        ("LOWER_BOUND 3 0", 2, "indices run from 0 to 2"),
        ("LOWER_BOUND 2-1 0", 2, "runs backwards"),
        ("LOWER_BOUND * 1,500", 2, "decimal comma"),
        ("LOWER_BOUND * 0.2\nUPPER_BOUND * 0.8\nBB_INPUT_TYPE * I", 2, "can take no value"),
        ("GRANULARITY * -1", 2, "must be 0 or more"),
        ("FIXED_VARIABLE 0", 2, "fixed at its start, but there is none"),
        ("UPPER_BOUND * 1\nFIXED_VARIABLE ( 2 - - )", 3, "fixed value of x0, 2, is above"),
        ("PERIODIC_VARIABLE 0", 2, "both bounds"),
        ("BB_INPUT_TYPE * C", 2, "number its categories from 0"),
        ("BB_INPUT_TYPE * Z", 2, "'Z' is not one of"),
        ("BB_OUTPUT_TYPE PB EB", 2, "no objective"),
        ("BB_OUTPUT_TYPE OBJ F PB", 2, "cannot be combined"),
        ("BB_OUTPUT_TYPE OBJ PB\nBB_OUTPUT_TYPE OBJ EB", 3, "contradicts line 2"),
        ("BB_OUTPUT_TYPE OBJ CNT_EVAL CNT_EVAL", 2, "only one"),
        ("DIMENSION 4", 2, "the problem has 3 variables"),
    ],
)
def test_a_fault_is_named_with_its_line(lines, line, reason):
    error = refusal(nomad, lines, files={"short.txt": "1 2", "bad.txt": "1 2\noops\n"})
    assert error.line == line
    assert reason in error.reason


def test_an_unknown_keyword_is_a_warning_or_on_request_an_error():
    message = "line 3: MAX_BB_EVALS: unknown keyword; did you mean MAX_BB_EVAL?"
    assert nomad("X0 * 0", "MAX_BB_EVALS 5").warnings == (message,)
    assert str(refusal(nomad, "X0 * 0", "MAX_BB_EVALS 5", "REJECT_UNKNOWN_PARAMETERS y")) == message


def test_a_misspelt_dimension_is_named_as_the_cause():
    assert "did you mean DIMENSION?" in str(refusal(read_problem, "DIMENSON 2"))


def test_a_repeated_keyword_takes_the_last_value_and_says_so():
    problem = nomad("X0 * 0", "MAX_BB_EVAL 5", "MAX_BB_EVAL 9")
    assert problem.parameters.max_bb_eval == 9
    assert problem.warnings == ("line 4: MAX_BB_EVAL: overrules another value, from line 3",)


def test_no_start_needs_a_warning_only_without_bounds():
    assert nomad("LOWER_BOUND * 0", "UPPER_BOUND * 1").warnings == ()
    assert "there is no start" in nomad("LOWER_BOUND * 0").warnings[0]


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("DIMENSION 1e9", "from 1 to 100000"),
        ("DIMENSION 0", "from 1 to 100000"),
        ("DIMENSION 3\nLOWER_BOUND 0-999999999999 1", "there is no variable"),
        ("DIMENSION 5000\n" + "LOWER_BOUND * 0\n" * 1000, "over 2000000 values"),
        ("DIMENSION 5000\n" + "".join(f"X0 {k} 0 1\n" for k in range(1000)), "over 2000000 values"),
        ("some prose\n" * 1000, "not a NOMAD parameter file"),
    ],
    ids=range(6),
)
def test_absurd_sizes_are_refused(text, reason):
    assert reason in refusal(read_problem, text).reason


def test_thousands_of_variables_and_outputs_line_by_line():
    lines = [f"{keyword} {i} {i}" for i in range(3000) for keyword in ("LOWER_BOUND", "X0")]
    problem = nomad(*lines, "BB_OUTPUT_TYPE OBJ" + " PB" * 3000, n=3000)
    assert column(problem, "lower") == list(problem.starts[0]) == list(range(3000))
    assert problem.outputs[-1].name == "c3000"
