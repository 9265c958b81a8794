"""Real programs that break, under agents, the client and `solve`."""

import json
import subprocess
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack

import pytest

from madserve import Client, OutageError
from tests.support.api import Api, document, simulate
from tests.support.servers import MADSERVE, Server, environment, madserve
from tests.support.waiting import wait_for

# It needs a licence, of which the file holds a number, and a line is added to `calls` for each use.
PROGRAM = """#!/bin/sh
[ -n "$BAD_NODE" ] && { echo "no such library" >&2; exit 2; }
[ "$(wc -l < FOLDER/calls)" -ge "$(cat FOLDER/licences)" ] && { echo "no licence" >&2; exit 1; }
echo >> FOLDER/calls
awk '{ print ($1 - 1.3)^2 + ($2 + 0.7)^2 + ($3 - 2)^2, -$1 - $2 }' "$1"
sleep ${PAUSE:-0}
"""


@pytest.fixture
def program(tmp_path):
    (tmp_path / "calls").touch()
    (tmp_path / "licences").write_text("20")
    path = tmp_path / "simulate.sh"
    path.write_text(PROGRAM.replace("FOLDER", str(tmp_path)))
    path.chmod(0o755)
    return path


def test_three_agents_finish_the_budget_through_an_outage_a_bad_node_and_a_kill(tmp_path, program):
    with ExitStack() as stack:
        server = stack.enter_context(Server(tmp_path))
        run = stack.enter_context(Api(server.url)).create(max_bb_eval=80)
        agents = []
        for name in ("one", "two", "bad"):
            # Alone, the bad node could end the run with `start_failed`.
            wait_for(lambda name=name: name != "bad" or run.read()["last_asked_at"])
            command = [*MADSERVE, "agent", "--url", server.url, "--run", run.id, "--name", name]
            env = environment({}) | {"BAD_NODE": "1" * (name == "bad"), "PAUSE": "0.1"}
            log = stack.enter_context((tmp_path / f"{name}.log").open("w"))
            agents.append(subprocess.Popen([*command, program], env=env, cwd=tmp_path, stderr=log))
            stack.callback(agents[-1].kill)

        wait_for(lambda: (run.read()["outage"] or {}).get("workers") == ["bad", "one", "two"])
        wait_for(lambda: run.read()["counts"]["failed"] == 0)
        server.restart()
        assert run.read()["outage"]
        (tmp_path / "licences").write_text("1000")
        assert [agent.wait(timeout=50) for agent in agents] == [0, 0, 0]

        state, rows = run.read(), run.history(void=True)
        assert (state["status"], state["stop_reason"]["code"]) == ("finished", "max_bb_eval")
        assert (state["counts"]["evaluations"], state["counts"]["failed"]) == (80, 0)
        assert len((tmp_path / "calls").read_text()) == 80
        assert all(row["void"] == (row["status"] == "failed") for row in rows)
        assert "warning: outage" in (tmp_path / "bad.log").read_text()


def test_a_worker_that_never_worked_is_not_told_that_it_has_recovered(embedded, caplog):
    caplog.set_level("INFO", "madserve")
    with Client(embedded.url) as client, ThreadPoolExecutor() as pool:
        run = client.create(document())
        (first,) = run.ask()
        run.tell(first, simulate(first.x))
        bad = pool.submit(client.run(run.id).optimize, lambda x: None)
        wait_for(lambda: "outage:" in caplog.text)
        run.stop()
        bad.result()
    assert "is over" not in caplog.text


def test_solve_gives_up_with_a_clean_cache_and_goes_on_once_mended(tmp_path, program):
    files = {"cache_file": "cache.txt", "history_file": "history.txt"}
    problem = document(max_bb_eval=40, bb_exe=program.name, hot_restart_write_files=True, **files)
    (file := tmp_path / "run.json").write_text(json.dumps(problem))
    first = madserve("solve", file, "--retry-for", 1.5, "--json")
    assert first.returncode == 1 and "warning: outage" in first.stderr
    result = json.loads(first.stdout)
    assert (result["stop_reason"]["code"], result["counts"]["evaluations"]) == ("outage", 20)
    assert "FAILED" not in (tmp_path / "cache.txt").read_text()
    assert len(next(tmp_path.glob("history*.txt")).read_text().splitlines()) == 20

    (tmp_path / "licences").write_text("1000")
    second = madserve("solve", file, "--resume", "--json")
    counts = json.loads(second.stdout)["counts"]
    assert (second.returncode, counts["evaluations"], counts["failed"]) == (0, 40, 0)

    copied = madserve("import", file, data_dir=tmp_path / "data")
    with Server(tmp_path) as server, Client(server.url) as client:
        run = client.run(copied.stdout.split()[0])
        assert (len(list(run.evaluations())), len(list(run.evaluations(void=True)))) == (40, 51)
        assert run.retry(1).counts.evaluations == 39


def test_the_client_gives_up_and_the_commands_mend_results(embedded):
    with Client(embedded.url, retry_for=0.3) as client:
        run, answers = client.create(document()), iter([simulate] * 4)
        with pytest.raises(OutageError, match="StopIteration"):
            run.optimize(lambda x: next(answers)(x))
        assert run.state().outage and run.state().counts.evaluations == 4

        amended = madserve("amend", run.id, 2, -7, -1, "--reason", "by hand", url=embedded.url)
        assert "running (outage)" in amended.stdout and "f = -7" in amended.stdout
        assert run.exclude(2).best_feasible.f > 0
        retried = madserve("retry", run.id, 2, 3, "--json", url=embedded.url)
        assert json.loads(retried.stdout)["counts"]["evaluations"] == 2


def test_solve_that_ends_in_failures_says_so_and_resume_retries_them(tmp_path, program):
    (file := tmp_path / "run.json").write_text(
        json.dumps(document(max_bb_eval=28, bb_exe=program.name))
    )
    first = madserve("solve", file)
    assert first.returncode == 1 and "The last 8 evaluations failed" in first.stderr
    (tmp_path / "licences").write_text("1000")
    counts = json.loads(madserve("solve", file, "--resume", "--json").stdout)["counts"]
    assert (counts["evaluations"], counts["failed"]) == (28, 0)
