"""A backup is restored while evaluators hold results for ids that it will use again."""

import contextlib
import shutil
import sqlite3

import httpx
import pytest

from madserve import Client
from tests.support.api import document, simulate
from tests.support.folders import PROBLEM, Folder, madserve
from tests.support.servers import Server
from tests.support.waiting import wait_for


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    with Server(tmp_path_factory.mktemp("restored")) as server:
        yield server


def back_up(server, copy):
    database = server.settings["data_dir"] / "madserve.db"
    with (
        contextlib.closing(sqlite3.connect(database)) as source,
        contextlib.closing(sqlite3.connect(copy)) as target,
    ):
        source.backup(target)


def restore(server, copy):
    server.kill()
    data = server.settings["data_dir"]
    shutil.rmtree(data)
    data.mkdir()
    shutil.copy(copy, data / "madserve.db")
    server.start()


def test_a_spooled_result_is_kept_at_its_own_point(server, tmp_path):
    with Folder(tmp_path) as folder, Client(server.url) as client:
        run = client.create([PROBLEM, "MAX_BB_EVAL 6"])
        back_up(server, folder / "backup.db")
        folder.hold_from_call(3)
        agent = ["agent", "--url", server.url, "--run", run.id, "--spool", folder / "spool"]
        first = folder.start(*agent, "--retry-for", 0, folder / "bb.exe")
        wait_for(folder.held)
        server.kill()
        folder.let_go()
        assert first.wait() == 3
        restore(server, folder / "backup.db")
        # Other points take the ids, as they do when results come in another order.
        run.add({"x": [x, 4], "outputs": [(x - 1) ** 2 + 25, -4]} for x in (0.1, 0.2, 0.3))
        second = madserve(*agent, folder / "bb.exe")
        history = list(run.evaluations())
    assert second.exit_code == 0 and "was imported as 4" in second.stderr
    assert tuple(history[3]["x"]) == folder.rows()[2] and len(history) == 4 + 6
    for row in history:
        a, b = row["x"]
        assert row["outputs"] == pytest.approx([(a - 1) ** 2 + (b + 1) ** 2, -b])
    assert not (folder / "spool").exists()


def test_a_client_holds_an_old_and_a_new_point_under_one_id(server, tmp_path):
    def lease_of(point):
        url = f"{server.url}/v1/runs/{run.id}/evaluations/{point.id}"
        return httpx.get(url, trust_env=False).json()["lease_expires_at"] or ""

    with Client(server.url, lease=2) as client:
        run = client.create(document())
        back_up(server, tmp_path / "backup.db")
        old = run.ask(3)
        restore(server, tmp_path / "backup.db")
        run.add([{"x": [0.125, 0.25, 7]}])
        new = run.ask(2)
        assert [t.id for t in new] == [t.id for t in old[:2]] and new != old[:2]
        # The run does not know the third id, and the others are renewed all the same.
        first_lease = lease_of(new[1])
        wait_for(lambda: lease_of(new[1]) > first_lease)
        for trial in old:
            run.tell(trial.id, simulate(trial.x))
        for trial in new:
            run.tell(trial, simulate(trial.x))
        history = list(run.evaluations())
    assert sorted(tuple(row["x"]) for row in history) == sorted({t.x for t in old + new})
    assert all(row["outputs"] == simulate(row["x"]) for row in history)
