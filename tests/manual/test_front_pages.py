"""The README, the quickstart and the guide for contributors."""

import csv

import pytest

import madsopt
from madsopt.searches import SEARCHES
from madsopt.strategy.repertoire import BY_NAME
from tests.support.engine import bowl, box, points, run, through_json
from tests.support.manual import (
    copy_example,
    examples,
    printed_value,
    run_commands,
    run_python,
    run_shell,
)
from tests.support.processes import require


def test_the_readmes_amplifier_is_solved_and_reported(tmp_path, monkeypatch):
    """With 60 of its 150 evaluations."""
    require("ngspice")
    problem = copy_example("ngspice", tmp_path) / "run.yaml"
    problem.write_text(problem.read_text().replace("max_bb_eval: 150", "max_bb_eval: 60"))
    monkeypatch.chdir(tmp_path)
    _install, solve = examples("README.md", "sh")
    summary = run_commands(solve)
    assert printed_value("power", summary) < 10 and printed_value("gain", summary) >= 20
    assert "r_collector" in (tmp_path / "report.html").read_text(encoding="utf-8")


def test_the_quickstarts_files_drive_a_simulator_of_ones_own(tmp_path, monkeypatch):
    page = "docs/quickstart.md"
    (tmp_path / "run.yaml").write_text(examples(page, "yaml")[-1])
    (tmp_path / "sim.toml").write_text(examples(page, "toml")[-1])
    (tmp_path / "case.in").write_text("fins {{ fins }}\n")
    cooler = tmp_path / "cooler"
    cooler.write_text('#!/bin/sh\nread _ fins <"$1"\necho "Peak temperature: $((90 - fins)) C"\n')
    cooler.chmod(0o755)
    monkeypatch.chdir(tmp_path)
    printed = run_commands("madserve try run.yaml --simulator sim.toml")
    assert printed_value("temperature", printed) == 70


def test_the_quickstarts_commands_solve_and_extend_a_run(embedded, tmp_path):
    """With a fifth of the budgets, as each evaluation starts a Python."""
    _install, init, solve, report, _serve, submit, extend = examples("docs/quickstart.md", "sh")
    shorten = "sed -i 's/max_bb_eval: 30/max_bb_eval: 6/' beam/run.yaml"
    blocks = [init, shorten, solve, report, submit, extend.replace("+=10", "+=2")]
    run_shell(blocks, embedded, tmp_path)
    assert (tmp_path / "report.html").exists()
    with (tmp_path / "history.csv").open(encoding="utf-8-sig") as file:
        assert [row["status"] for row in csv.DictReader(file)] == ["done"] * 8


def test_the_quickstarts_python_nears_the_minimum():
    result = run_python("docs/quickstart.md")["result"]
    assert result.feasible and result.f == pytest.approx(43, rel=0.02)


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
