import re

import madsopt
from madsopt.formats.spreadsheet import read_csv
from madsopt.problem import KnownPoint
from tests.support.manual import examples, run_python, text_of

LIBRARY = "docs/reference/python-library.md"


def test_the_run_document():
    problem = madsopt.read_problem(examples("docs/reference/run-document.md", "json")[0])
    assert (problem.starts, problem.warnings) == (((37.5, 8, 1),), ())


def test_the_nomad_file_and_the_csv():
    (parameters,) = examples("docs/reference/nomad-files.md", "text")
    (table,) = examples("docs/how-to/past-results.md", "text")
    assert madsopt.read_problem(parameters).parameters.bb_exe == ("$python bb.py",)
    variables = [{"name": "span"}, {"name": "ribs"}]
    outputs = [{"name": "mass"}, {"name": "stress", "type": "PB"}]
    points = read_csv(table, madsopt.read_problem({"variables": variables, "outputs": outputs}))
    assert points.known == [KnownPoint((37.5, 8), (1234.5, -0.25))]
    assert points.unevaluated == [(40, 10)]


def test_the_problem_files_state_one_problem():
    page = "docs/reference/problem-files.md"
    problem = madsopt.read_problem(examples(page, "yaml")[0])
    assert problem == madsopt.read_problem(examples(page, "toml")[0])
    assert problem.starts == ((37.5, 5e-3, 1),)


def test_the_librarys_examples_meet_their_own_assertions():
    run_python(LIBRARY)


def test_the_librarys_page_names_the_whole_public_interface():
    members = [name for name in dir(madsopt.Optimizer) if not name.startswith("_")]
    names = [*madsopt.__all__, *members, *madsopt.Result.__dataclass_fields__]
    page = text_of(LIBRARY)
    assert [name for name in names if not re.search(rf"[`.]{name}\b", page)] == []


def test_the_clients_examples(embedded, monkeypatch, capsys):
    monkeypatch.setenv("MADSERVE_URL", embedded.url)
    run_python("docs/reference/python-client.md")
    best, evaluations = capsys.readouterr().out.splitlines()
    assert "'ribs'" in best and evaluations == "40"
