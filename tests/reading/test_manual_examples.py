import re
from pathlib import Path

from madsopt.formats.spreadsheet import read_csv
from madsopt.problem import KnownPoint
from madsopt.reading import read_problem

REFERENCE = Path(__file__).parents[2] / "docs" / "reference"


def examples(page):
    return re.findall(r"```\w+\n(.*?)```", (REFERENCE / page).read_text(encoding="utf-8"), re.S)


def test_the_run_document_of_the_manual():
    problem = read_problem(examples("run-document.md")[0])
    assert (problem.starts, problem.warnings) == (((37.5, 8, 1),), ())


def test_the_nomad_file_and_the_csv_of_the_manual():
    parameters, table = examples("nomad-files.md")
    assert read_problem(parameters).parameters.bb_exe == ("$python bb.py",)
    variables = [{"name": "span"}, {"name": "ribs"}]
    outputs = [{"name": "mass"}, {"name": "stress", "type": "PB"}]
    points = read_csv(table, read_problem({"variables": variables, "outputs": outputs}))
    assert points.known == [KnownPoint((37.5, 8), (1234.5, -0.25))]
    assert points.unevaluated == [(40, 10)]
