"""The README, the quickstart and the guide for contributors."""

import csv
import json

import madsopt
from madsopt.searches import SEARCHES
from madsopt.strategy.repertoire import BY_NAME
from tests.support.engine import bowl, box, points, run, through_json
from tests.support.manual import examples, run_python, run_shell
from tests.support.processes import require


def test_the_curl_loop_solves_its_problem(embedded, tmp_path):
    require("curl")
    require("jq")
    _make, loop = examples("README.md", "sh")
    best = json.loads(run_shell([loop], embedded, tmp_path))
    assert 0.499 < best["f"] < 0.7 and best["outputs"][1] <= 2


def test_the_quickstarts_commands_solve_and_extend_a_run(embedded, tmp_path):
    """With a fifth of the budgets, as each evaluation starts a Python."""
    _install, init, solve, _serve, submit, extend = examples("docs/quickstart.md", "sh")
    shorten = "sed -i 's/max_bb_eval: 30/max_bb_eval: 6/' beam/run.yaml"
    run_shell([init, shorten, solve, submit, extend.replace("=40", "=8")], embedded, tmp_path)
    with (tmp_path / "history.csv").open(encoding="utf-8-sig") as file:
        assert [row["status"] for row in csv.DictReader(file)] == ["done"] * 8


def test_the_quickstarts_python_nears_the_minimum():
    result = run_python("docs/quickstart.md")["result"]
    assert result.feasible and result.f < -3


def test_the_example_search_takes_part_and_is_restored_exactly(monkeypatch):
    search = run_python("CONTRIBUTING.md")["JumpSearch"]
    monkeypatch.setattr("madsopt.strategy.repertoire.SEARCHES", (*SEARCHES, search))
    monkeypatch.setitem(BY_NAME, search.name, search)
    optimizer = madsopt.Optimizer(box(max_bb_eval=150))
    for _ in range(75):
        (trial,) = optimizer.ask()
        optimizer.tell(trial.id, bowl(trial.x))
    restored = through_json(optimizer)
    assert run(bowl, restored).history == run(bowl, optimizer).history
    assert len(points(optimizer, search.name)) > 1 and optimizer.progress.search_errors == 0
