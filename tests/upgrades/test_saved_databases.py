"""Every release's databases open, read as they did, and carry on. See save.py."""

import json
import shutil

import psycopg
import pytest

from madserve import __version__
from tests.support.api import Api, Run, checked
from tests.support.servers import Server
from tests.upgrades.save import SAVED

DUMPS = sorted([*SAVED.glob("*/sqlite.db"), *SAVED.glob("*/postgresql.sql")])
LASTING = ("name", "owner", "status", "counts", "best_feasible", "best_infeasible", "variables")


@pytest.fixture(scope="module", params=DUMPS, ids=lambda dump: f"{dump.parent.name}-{dump.stem}")
def restored(request, tmp_path_factory):
    """The server's URL, its keys, and its runs as they were seen."""
    dump, folder = request.param, tmp_path_factory.mktemp("restored")
    if dump.stem == "sqlite":
        url = f"sqlite:///{folder}/madserve.db"
        shutil.copy(dump, folder / "madserve.db")
    else:
        url = request.getfixturevalue("postgres").create_database()
        with psycopg.connect(url) as connection:
            connection.execute(dump.read_text(encoding="utf-8"))
    seen = json.loads(dump.with_suffix(".json").read_text())
    with Server(folder, database_url=url) as server:
        yield server.url, seen["keys"], seen["runs"]


def as_far_as(now, then):
    """`now` without the fields that were added since `then`."""
    if isinstance(now, dict) and isinstance(then, dict):
        return {name: as_far_as(now[name], then[name]) for name in then if name in now}
    if isinstance(now, list) and isinstance(then, list):
        return [*map(as_far_as, now, then), *now[len(then) :]]
    return now


def check_unchanged(run, seen):
    """Leases run out as the years pass, which adds events."""
    state = {name: seen["state"][name] for name in LASTING}
    assert as_far_as(run.read(), state) == state
    assert as_far_as(run.history(), seen["history"]) == seen["history"]
    assert as_far_as(run.events()[: len(seen["events"])], seen["events"]) == seen["events"]
    pending = [(row["id"], row["x"]) for row in run.history(status="pending")]
    assert pending == [(row["id"], row["x"]) for row in seen["pending"]]


def check_finished(run, seen, budget):
    state, history = run.read(), run.history()
    assert (state["stop_reason"]["code"], state["counts"]["evaluations"]) == ("max_bb_eval", budget)
    assert as_far_as(history[: len(seen["history"])], seen["history"]) == seen["history"]
    assert len({tuple(row["x"]) for row in history}) == len(history)
    assert state["best_feasible"]["f"] <= seen["state"]["best_feasible"]["f"]


def test_this_release_has_saved_its_databases():
    saved = {dump.stem for dump in DUMPS if dump.parent.name == __version__}
    assert saved == {"sqlite", "postgresql"}, "run python -m tests.upgrades.save"


def test_saved_runs_are_analysed(restored):
    url, keys, runs = restored
    with Api(url, keys["user"]) as api:
        for name, seen in runs.items():
            found = checked(api.get(f"/v1/runs/{seen['state']['id']}/analysis"))
            assert name != "finished" or found["loss"] > 0


def test_a_finished_run_is_extended(restored):
    url, keys, runs = restored
    with Api(url, keys["user"]) as api:
        run = Run(api, runs["finished"]["state"]["id"])
        check_unchanged(run, runs["finished"])
        checked(run.post("resume", {"parameters": {"max_bb_eval": 40}}))
        assert len(run.finish()) == 15
        check_finished(run, runs["finished"], 40)


@pytest.mark.parametrize("name", ["running", "paused"])
def test_a_run_in_flight_takes_its_late_results_and_finishes(restored, name):
    url, keys, runs = restored
    *out, given_back = runs[name]["pending"]
    with Api(url, keys["user"]) as api:
        run = Run(api, runs[name]["state"]["id"])
        check_unchanged(run, runs[name])
        assert [result["status"] for result in run.tell(out)["results"]] == ["accepted"] * 2
        checked(run.post("resume"))
        assert run.finish()[0] == given_back["x"]
        check_finished(run, runs[name], 50)


def test_keys_keep_their_rights_and_new_runs_can_be_made(restored):
    url, keys, runs = restored
    statuses = {}
    for role, key in {**keys, "none": None}.items():
        with Api(url, key) as api:
            run = Run(api, runs["running"]["state"]["id"])
            asked = run.post("ask", {"count": 0, "describe": True})
            statuses[role] = api.get(run.path).status_code, asked.status_code
    assert statuses == {
        "admin": (200, 200),
        "user": (200, 200),
        "worker": (403, 200),
        "revoked": (401, 401),
        "none": (401, 401),
    }
    with Api(url, keys["user"]) as api:
        assert len(api.create(max_bb_eval=3).finish()) == 3
