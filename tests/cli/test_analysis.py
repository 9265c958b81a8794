"""`show`'s analysis, and `report`."""

import re

import pytest

from madserve import ApiError, Run
from madserve.batch.restart_file import RestartFile
from madserve.wording import interval
from madsopt import Optimizer, minimize
from tests.support.analysis import descent, document, knowing
from tests.support.api import WHAT_IS_KNOWN
from tests.support.commands import as_json
from tests.support.folders import Folder, madserve

HOSTILE = "<script>alert(1)</script>"
NOMAD_TEXT = "DIMENSION 1\nX0 * 1\nMAX_BB_EVAL 50\nBB_OUTPUT_TYPE "
PROBLEM = document(3, outputs=[{"name": "mass"}, {"name": "load", "lower": 1}], name=HOSTILE)


def simulate(x):
    return [20 + 2 * x[0] + x[1] + x[2] ** 2, x[0]]


@pytest.fixture
def run(client):
    run = client.create(PROBLEM)
    run.add({"x": x, "outputs": simulate(x)} for x in descent([1, -5, 0], 0, 45))
    run.tell(run.ask()[0], None, error=f"crashed {HOSTILE}")
    return run


def words(page):
    return " ".join(re.sub(r"<[^>]*>", " ", page.partition("<body>")[2]).split())


def test_show_and_the_client_say_what_holds_the_point_back(run):
    assert run.analysis(loss=4).tolerances["x2"] == pytest.approx([-2, 2], rel=0.02)
    shown = madserve("show", run.id, "--loss", 0.5).stdout
    assert re.search(r"Held by bounds: +x1:", shown)
    assert "load: each unit of relaxation gains 2\n" in shown and "a loss of 0.5" in shown
    assert as_json("show", run.id).keys() == run.state().document.keys()


@pytest.mark.parametrize("status, cause", [(404, "older release"), (500, "HTTP 500")])
def test_show_stands_without_the_analysis(run, monkeypatch, status, cause):
    def refuse(*_):
        raise ApiError(status, {})

    monkeypatch.setattr(Run, "analysis", refuse)
    shown = madserve("show", run.id)
    assert shown.exit_code == 0 and "f = 17" in shown.stdout and cause in shown.stdout


def test_a_report_stands_alone_and_escapes_what_users_wrote(run, tmp_path):
    assert madserve("report", run.id, "-o", tmp_path / "r.html").exit_code == 0
    page = (tmp_path / "r.html").read_text()
    assert not re.search(r"<script|<link|src=|href=|url\(|https?:", page)
    for said in ("x1 -5 -5 to 5 held by its bound", "load 1 at least 1 2", "1 crashed &lt;script"):
        assert said in words(page)
    assert page.count('class="band"') == 3


@pytest.mark.parametrize(
    "problem, outputs, said",
    [
        (WHAT_IS_KNOWN, [1, 2, 3], "The fit to the measurements"),
        (f"{NOMAD_TEXT}OBJ OBJ\nCACHE_FILE none.txt\nBB_EXE bb.exe", [1, 2], "Best trade-offs 1"),
        (f"{NOMAD_TEXT}OBJ EB\nNOISY yes\nLH_SEARCH 2 0", [7, 0], "Best f 7"),
    ],
)
def test_a_report_reads_any_problem_back_from_the_service(client, problem, outputs, said):
    run = client.create(problem)
    run.tell(run.ask()[0], outputs)
    assert said in words(madserve("report", run.id, "-o", "-").stdout)


def test_a_report_of_the_file_that_was_solved(tmp_path):
    with Folder(tmp_path) as folder:
        never = madserve("report", folder.write(), "-o", "-")
        assert never.exit_code == 2 and "has kept no run" in never.stderr
        folder.solve(budget=5)
    assert "Evaluations 5" in words(madserve("report", folder / "param.txt", "-o", "-").stdout)
    assert (
        "would replace"
        in madserve("report", folder / "param.txt", "-o", folder / "param.txt").stderr
    )


@pytest.mark.parametrize(
    "outputs, function, said",
    [
        ([{"name": "a"}, {"name": "b"}], lambda x: [x[0], -x[0]], "The best trade-offs"),
        ([{"name": "y", "type": "RESIDUAL", "target": [1, 2, 6]}], lambda x: [x[0]] * 3, "1.53"),
        ([{"name": "f"}, {"name": "c", "upper": -9}], lambda x: [0, x[0]], "not met"),
        ([{"name": "f"}], lambda x: None, "No evaluation has given a result"),
    ],
)
def test_a_report_of_a_restart_file_fits_the_kind_of_run(tmp_path, outputs, function, said):
    optimizer = knowing(document(1, outputs=outputs), function, descent([3], 0, 15))
    RestartFile(tmp_path / "hotrestart.txt").save(optimizer)
    assert said in words(madserve("report", tmp_path / "hotrestart.txt", "-o", "-").stdout)


@pytest.mark.filterwarnings("ignore:Every point")
def test_convergence_is_drawn_for_values_of_any_size(tmp_path):
    for scale in (0, 1e-310, 1e200):
        optimizer = Optimizer(document(1, parameters={"max_bb_eval": 6}))
        minimize(lambda x, scale=scale: scale * (x[0] - 0.123), optimizer)
        RestartFile(tmp_path / "run.jsonl").save(optimizer)
        page = madserve("report", tmp_path / "run.jsonl", "-o", "-").stdout
        assert re.search(r'class="line" d="M[\d. L]+"', page)


def test_a_missing_file_and_a_bad_loss_are_named(client):
    assert "no such file" in madserve("report", "rnu.yaml", "-o", "-").stderr
    assert "positive" in madserve("report", "wing", "--loss", 0).stderr


def test_an_interval_has_the_digits_to_show_its_width():
    assert interval([1000.00123, 1000.00456]) == "1000.0012 to 1000.0046"
    assert interval([20, 20]) == "only 20"


def test_a_report_counts_controls_and_gives_the_last_words_of_like_failures_once(tmp_path):
    optimizer = Optimizer(document(2, parameters={"max_bb_eval": 12}))
    while trials := optimizer.ask():
        (trial,) = trials
        if trial.id == 1 or trial.step == "control":
            optimizer.tell(trial.id, [1])
        else:
            log = "  in the solver\n" * 40 + f"blocked at {trial.x[0]} C"
            optimizer.tell(trial.id, None, error=f"exit code 1\n{log}")
    RestartFile(tmp_path / "run.jsonl").save(optimizer)
    said = words(madserve("report", tmp_path / "run.jsonl", "-o", "-").stdout)
    assert "Evaluations 12 Failed 10" in said and "10 exit code 1" in said
    assert said.count("blocked at") == 1
