import json
import os
import pty

import pytest

from tests.support.api import document, simulate
from tests.support.commands import as_json
from tests.support.folders import Folder, madserve
from tests.support.processes import free_port
from tests.support.waiting import wait_for


@pytest.fixture
def folder(tmp_path):
    with Folder(tmp_path) as folder:
        yield folder


def test_submit_sends_a_nomad_file_with_its_side_files(client, folder):
    (folder / "data").mkdir()
    (folder / "data" / "start.txt").write_text("1 2")
    (folder / "old.txt").write_text("BB_OUTPUT_TYPE OBJ PB\n( 0 0 ) BB_EVAL_OK ( 7 0 )\n")
    result = madserve("submit", folder.write("X0 data/start.txt", "CACHE_FILE old.txt"))
    run = client.run(result.stdout.strip())
    assert "BB_EXE" in result.stderr
    assert run.state().best_feasible.f == 7 and run.ask()[0].x == (1, 2)


def test_submit_takes_a_run_document_and_runs_lists_it(client, folder):
    (folder / "run.json").write_text(json.dumps(document()))
    created = as_json("submit", folder / "run.json", "--name", "[red]wing\x1b[2J")
    assert as_json("runs", "--limit", 1)[0]["id"] == created["id"]
    for listing in (madserve("runs", "--status", "running"), madserve("show", created["id"])):
        assert created["id"] in listing.stdout and "0/20" in listing.stdout
        assert "[red]wing" in listing.stdout and "\x1b" not in listing.stdout


@pytest.mark.parametrize(
    "change", [["max_bb_eval=30"], ["MAX_BB_EVAL 30", "max_time=99"], ["MAX_BB_EVAL", "30"]]
)
def test_set_takes_each_way_of_writing_a_change(client, change):
    assert as_json("set", client.create(document()).id, *change)["parameters"]["max_bb_eval"] == 30


@pytest.mark.parametrize(
    "change", [["max_bb_eval+=5"], ["MAX_BB_EVAL", "+=", "5"], ["max_bb_eval+=5", "max_time=null"]]
)
def test_plus_equals_adds_to_a_limit(client, change):
    run = client.create(document())
    assert as_json("set", run.id, *change)["max_bb_eval"] == 25
    assert as_json("resume", run.id, *change)["max_bb_eval"] == 30


def test_a_budget_below_what_is_spent_is_warned_of_until_it_is_raised(client):
    run = client.create(document(max_bb_eval=6))
    run.optimize(simulate)
    assert "is 2, below the 6 evaluations" in madserve("resume", run.id, "max_bb_eval=+2").stdout
    assert as_json("resume", run.id, "max_bb_eval=8")["warnings"] == []


def test_a_plus_after_the_equals_sign_is_warned_of(client):
    done = madserve("set", client.create(document()).id, "max_bb_eval=+5")
    assert "sets it to 5" in done.stderr and "max_bb_eval+=5" in done.stderr


def test_null_gives_a_parameter_its_default_back(client):
    run = client.create(document(max_time=99))
    after = as_json("set", run.id, "max_time=null", "max_bb_eval=30", "LH_SEARCH 0 2")["parameters"]
    assert (after["max_time"], after["max_bb_eval"], after["lh_search"]) == (None, 30, [0, 2])
    assert as_json("resume", run.id, "MAX_BB_EVAL", "null")["parameters"]["max_bb_eval"] is None
    twice = madserve("set", run.id, "max_time=null", "max_time=5")
    assert twice.exit_code == 2 and "twice" in twice.stderr


def test_pause_stop_and_resume(client):
    run = client.create(document())
    assert as_json("pause", run.id)["status"] == "paused"
    assert as_json("resume", run.id)["status"] == "running"
    assert as_json("stop", run.id)["status"] == "stopped"
    assert "0/40" in madserve("resume", run.id, "max_bb_eval=40").stdout


def test_export(client, tmp_path):
    run = client.create(document(max_bb_eval=3))
    run.optimize(simulate)
    assert len(madserve("export", run.id).stdout.splitlines()) == 1 + 3
    madserve("export", run.id, "history.txt", "-o", tmp_path)
    assert (tmp_path / "history.txt").read_text().startswith("3 2 4 ")
    assert [item["id"] for item in as_json("export", run.id)] == [1, 2, 3]
    assert madserve("export", run.id, "other.txt", "-o", tmp_path).exit_code != 0
    assert [path.name for path in tmp_path.iterdir()] == ["history.txt"]


def test_watch_follows_a_run_to_its_end(client, folder):
    run = client.create(document(max_bb_eval=3))
    process = folder.start("watch", run.id)
    wait_for(lambda: "running: 0/3" in folder.log())
    best = run.optimize(simulate).best_feasible
    assert process.wait() == 0
    assert "finished: 3/3" in folder.log() and f"f = {best.f}" in folder.log()


def test_watch_redraws_one_line_on_a_terminal(client, folder):
    run = client.create(document())
    ours, theirs = pty.openpty()
    process = folder.start("watch", run.id, stdout=theirs, env=os.environ | {"TERM": "xterm"})
    os.close(theirs)
    screen = b""
    while screen.count(b"running: 0/20") < 2:
        screen += os.read(ours, 4096)
    run.stop()
    while b"Best feasible" not in screen:
        screen += os.read(ours, 4096)
    assert process.wait() == 0 and b"\r" in screen
    os.close(ours)


def test_exit_codes_tell_the_kinds_of_trouble_apart(client, folder):
    run = client.create(document(max_bb_eval=500))
    assert madserve("set", run.id, "max_bb_eval=many").exit_code == 2
    assert madserve("submit", folder.write("X0 absent.txt")).exit_code == 2
    assert madserve("show", run.id, "--url", f"http://127.0.0.1:{free_port()}").exit_code == 3
    assert madserve("show", "no/such?run").exit_code == 4
    assert "blackbox" in madserve("submit", folder.write(), "--blackbox", "nowhere").stderr
    run.optimize(lambda x: None)
    assert madserve("watch", run.id).exit_code == 1
