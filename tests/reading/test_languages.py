"""Problems in YAML, TOML and JSON as people write it, and the files that they name."""

import math

import pytest

from madserve.problem_file import load_document
from madsopt import read_problem
from tests.support.problems_as_text import column, nomad, refusal

EXPECTED = {
    "variables": [{"name": "no", "lower": -1e-3, "upper": 10}, {"name": "url//#", "start": 1}],
    "parameters": {"max_bb_eval": 5},
}
YAML = """# a study
variables:
  - {name: no, lower: -1e-3, upper: 010}
  - name: url//#
    start: 1  # in metres
parameters:
  max_bb_eval: 5
"""
TOML = """[[variables]]  # a study
name = "no"
lower = -1e-3
upper = 10
[[variables]]
name = "url//#"
start = 1
[parameters]
max_bb_eval = 5
"""
JSON = """// a study
{"variables": [{"name": "no", "lower": \u22121e-3, "upper":\xa010,}, /* next */
  {"name": "url//#", "start": 1},  # in metres
 ], "parameters": {"max_bb_eval": 5}}
"""


@pytest.fixture
def load(tmp_path):
    def load(name, text, **beside):
        for stem, table in beside.items():
            (tmp_path / f"{stem}.csv").write_text(table)
        (tmp_path / name).write_bytes(text.encode("utf-16"))
        return load_document(tmp_path / name)

    return load


@pytest.mark.parametrize(("name", "text"), [("a.YML", YAML), ("a.toml", TOML), ("a.json", JSON)])
def test_each_language_gives_the_same_problem(load, name, text):
    assert load(name, text) == load(name, f"```x\n{text}```\n") == EXPECTED
    assert read_problem(text) == read_problem(EXPECTED)


def test_what_the_first_release_read_keeps_its_meaning_under_any_extension(load):
    assert load("a.toml", JSON) == EXPECTED
    assert load("a.yaml", "DIMENSION 2\n") is load("a.json", "DIMENSION 2\n") is None


def test_yaml_keeps_names_and_labels_as_typed(load):
    text = """
name: 2024-05-01
variables:
  - &size {name: 1.10, choices: [1.10, 2.0, 007, null, off], start: 2}
  - {<<: *size, name: true, start: 007, fixed: true}
"""
    problem = read_problem(load("a.yaml", text))
    assert (problem.name, column(problem, "name")) == ("2024-05-01", ["1.10", "true"])
    assert problem.variables[1].choices == ("1.10", "2.0", "007", "null", "off")
    assert problem.starts == ((1, 2),) and problem.variables[1].fixed == 2


BOMB = "a: &a [1, 1, 1, 1]\n" + "".join(
    f"{b}: &{b} [{', '.join(['*' + a] * 30)}]\n" for a, b in zip("abcdef", "bcdefg", strict=True)
)


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        (
            "a.json",
            "{\n\u201cname\u201d: 1}",
            "line 2: not valid JSON, at column 1: there is a curly",
        ),
        ("a.json", '{"name": "a\u201d,\n"b": 1}', "there is a curly quote"),
        ("a.json", "{'name': 1}", "single quote"),
        ("a.json", '{"a": [1,,]}', "line 1: not valid JSON, at column 10"),
        ("a.json", '{"a": 1 /* b }', "a comment is never closed"),
        ("a.json", "", "found nothing"),
        ("a.yaml", "variables:\n\t- name: a", "line 2: not valid YAML: the line is indented with"),
        ("a.yaml", "a:\xa01\n\n# c\nb: 2", "line 1: not valid YAML: there is a no-break"),
        ("a.yaml", "a: 1\nb:\xa02\nc: 3", "line 2: not valid YAML: there is a no-break"),
        ("a.yaml", "a: {lower: 1,5}", "line 1: not valid YAML: a number has a decimal comma"),
        ("a.yaml", "name: \u201cwing\u201d", "curly quote"),
        ("a.yaml", "a: 1\na: 2", "line 2: not valid YAML: a is given twice"),
        ("a.yaml", "a: !!python/name:print", "has no meaning here"),
        ("a.yaml", "a: &a [*a]", "holds itself"),
        pytest.param("a.yaml", BOMB, "too many values", id="aliases"),
        ("a.yaml", "- 1", "expected a run document"),
        ("a.toml", "a = 1\nb = \u22121", "line 2: not valid TOML: there is a typographic minus"),
        ("a.toml", "a = 1,5", "line 1: not valid TOML: a number has a decimal comma"),
    ],
)
def test_a_slip_is_named_with_its_line(load, name, text, message):
    assert message in str(refusal(load, name, text))


@pytest.mark.parametrize(
    ("name", "page", "said"),
    [
        ("Длина", "cp1251", "save the file as UTF-8"),
        ("渴滥级狼", "gbk", "save the file as UTF-8"),
        ("de\u0301bit", "utf-8", "accent stored apart"),
        ("細挑表ガ", "cp932", "code page"),
        ("a\xa0b", "utf-8", "no-break space"),
    ],
)
def test_a_name_that_is_not_what_it_seems_is_warned_of(name, page, said):
    problem = read_problem(f"variables: [{{name: {name}, start: 1}}]".encode(page))
    assert said in problem.warnings[0]


def targets(load, table, wanted='"q"'):
    text = f'outputs = [{{weight = 2, target = {{file = "data.csv", column = {wanted}}}}}]'
    return load("a.toml", text, data=table)["outputs"][0]["target"]


@pytest.mark.parametrize(
    ("table", "wanted"),
    [
        ("t,q\n1,3.5\n2,\n3,4\n", '"q"'),
        ("t;Q (l/s)\n1;3,5\n2;#NV\n3;4\n", '"q"'),
        ("q\n3,5\n\n4\n\n", '"q"'),
        ('q\n3.5\n""\n4\n', '"q"'),
        ("# t q\n1 3.5\n2 nan\n3 4\n", '"q"'),
        ("1 3.5\n2 nan\n3 4\n", "2"),
        ("t,q\n0,\n1,3.5\n2,\n3,4\n", "2"),
    ],
)
def test_a_target_is_read_from_a_column_with_its_gaps(load, table, wanted):
    first_gap = [None] * ("0," in table)
    assert targets(load, table, wanted) == [*first_gap, 3.5, None, 4]


@pytest.mark.parametrize(
    ("table", "message"),
    [
        ("t,flow\n1,2\n", "outputs[0].target: data.csv, line 1: no column is named 'q'"),
        ("t;q\n1;1.200\n2;950\n", "If it means 1200"),
        ("t q p\n1 2 3\n2 3\n", "line 3: fewer than 3 cells"),
        ("t,q\n1,2\n2,high\n", "line 3: q: 'high' is not a number"),
    ],
)
def test_a_target_in_doubt_is_refused(load, table, message):
    assert message in str(refusal(targets, load, table))


def test_nomad_3_takes_bounds_and_fixed_values_from_files():
    files = {"lb.txt": "-1\n-\n0,5\n", "u b": "1 inf 2 # top", "fix": "- 3 -"}
    lines = ["LOWER_BOUND lb.txt", 'UPPER_BOUND "u b"', "FIXED_VARIABLE fix", "DISPLAY_DEGREE 10"]
    problem = nomad(*lines, files=files)
    assert column(problem, "lower") == [-1, -math.inf, 0.5]
    assert column(problem, "upper") == [1, math.inf, 2]
    assert (column(problem, "fixed"), problem.parameters.display_degree) == ([None, 3, None], 3)
    assert "lb.txt holds 3 values" in str(refusal(nomad, lines[0], n=2, files=files))
    assert "'lb.txt' was not found" in str(refusal(nomad, lines[0]))


@pytest.mark.parametrize(
    ("text", "starts", "said"),
    [
        ("1,5\n2,7\n", [(1.5, 2.7)], "as in (1, 5) and (2, 7)"),
        ("1,5 2,7\n", [(1.5, 2.7)], None),
        ("1.5,2\n3,4\n", [(1.5, 2), (3, 4)], None),
        ("1,5\n", [(1, 5)], "commas were read as separators"),
        ("1 2 9\n3 4 8\n", [(1, 2), (9, 3), (4, 8)], "a line has 3 values"),
        ("x1,x0,f\n1,2,9\n3,4,\n", [(4, 3)], None),
    ],
)
def test_a_start_file_with_two_readings_names_the_other(text, starts, said):
    problem = nomad("X0 x", n=2, files={"x": text})
    assert list(problem.starts) == starts
    assert said in problem.warnings[0] if said else not problem.warnings


@pytest.mark.parametrize("source", ["", b" \r\n"])
def test_an_empty_file_is_called_so(source):
    assert "the problem is empty" in str(refusal(read_problem, source))
