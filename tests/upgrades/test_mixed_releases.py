"""The first release's client and agent with today's server, and today's with its server."""

import io
import json
import os
import subprocess
import sys
import tarfile
from pathlib import Path

import pytest

from madserve import Client
from tests.support.api import document, simulate
from tests.support.folders import PROBLEM, Folder, madserve
from tests.support.processes import require
from tests.support.servers import Server, environment
from tests.support.waiting import wait_for

ROOT = Path(__file__).parents[2]
FIRST_RELEASE = "487431c"
OLD_CLIENT = """
import json, sys
from madserve import Client

with Client(sys.argv[1]) as client:
    run = client.create(json.loads(sys.argv[2]))
    first, second = run.ask(2)
    run.tell(first, None, error="no mesh")
    run.release([second])
    run.update({"max_bb_eval": 5})
    run.optimize(lambda x: [sum(x), -1], workers=2)
    run.resume({"max_bb_eval": 7})
    state = run.optimize(lambda x: [sum(x), -1])
    print(state.status, state.counts.evaluations, len(list(run.fork().evaluations())))
"""


@pytest.fixture(scope="module")
def released(tmp_path_factory):
    """The environment in which Python imports the first release, taken from git's history."""
    git = [require("git"), "-C", ROOT]
    if subprocess.run([*git, "cat-file", "-e", FIRST_RELEASE], capture_output=True).returncode:
        pytest.skip(f"this clone lacks the first release's commit, {FIRST_RELEASE}")
    archive = subprocess.check_output(
        [*git, "archive", FIRST_RELEASE, "app", "engine", "migrations"]
    )
    code = tmp_path_factory.mktemp("released")
    with tarfile.open(fileobj=io.BytesIO(archive)) as files:
        files.extraction_filter = getattr(tarfile, "data_filter", None)  # new in 3.11.4
        files.extractall(code)
    path = {"PYTHONPATH": os.pathsep.join([str(code / "app"), str(code / "engine")])}
    assert python("import madserve; print(madserve.__file__)", env=path).startswith(str(code))
    return path


@pytest.fixture(scope="module")
def old_server(released, tmp_path_factory):
    server = Server(tmp_path_factory.mktemp("old-server"))
    server.options["env"] |= released
    with server:
        yield server


@pytest.fixture
def folder(tmp_path):
    with Folder(tmp_path) as folder:
        yield folder


def python(script, *arguments, env):
    command = [sys.executable, "-c", script, *arguments]
    return subprocess.check_output(command, env=environment({}) | env, text=True, timeout=120)


def agent(server, run, folder):
    spool = folder / "spool"
    return ["agent", "--url", server.url, "--run", run.id, "--spool", spool, folder / "bb.exe"]


def test_the_old_client_drives_a_run(released, embedded):
    printed = python(OLD_CLIENT, embedded.url, json.dumps(document()), env=released)
    assert printed.split() == ["finished", "7", "7"]


def test_the_old_agent_finishes_a_run(released, embedded, folder):
    with Client(embedded.url) as client:
        run = client.create([PROBLEM, "MAX_BB_EVAL 6", "BB_MAX_BLOCK_SIZE 2"])
        old = folder.start(*agent(embedded, run, folder), env=environment({}) | released)
        assert old.wait() == 0, folder.log()
        assert [tuple(row["x"]) for row in run.evaluations()] == folder.rows()
    assert len(folder.rows()) == 6


def test_what_the_old_agent_spooled_is_sent_after_an_upgrade(released, folder):
    server = Server(folder.path)
    today = server.options["env"]
    server.options["env"] = today | released
    with server, Client(server.url) as client:
        run = client.create([PROBLEM, "MAX_BB_EVAL 4"])
        folder.hold_from_call(2)
        env = environment({}) | released
        old = folder.start("agent", "--retry-for", 0, *agent(server, run, folder)[1:], env=env)
        wait_for(folder.held)
        server.kill()
        folder.let_go()
        assert old.wait() == 3
        server.options["env"] = today
        server.start()
        assert "sent the result kept" in madserve(*agent(server, run, folder)).stderr
        assert [tuple(row["x"]) for row in run.evaluations()] == folder.rows()
    assert len(folder.rows()) == 4


def test_todays_client_and_agent_work_with_the_old_server(old_server, folder):
    with Client(old_server.url) as client:
        run = client.create(document(max_bb_eval=4))
        (trial,) = run.ask()
        client.run(run.id).tell(trial, simulate(trial.x))
        assert run.optimize(simulate).counts.evaluations == 4
        run = client.create([PROBLEM, "MAX_BB_EVAL 3"])
        assert madserve(*agent(old_server, run, folder)).exit_code == 0
        assert run.state().counts.evaluations == 3


def test_an_example_sends_no_x_to_the_old_server(old_server):
    example = (ROOT / "examples" / "ask_tell" / "loop.py").read_text()
    assert python(example, env={"MADSERVE_URL": old_server.url}).startswith("Best:")
