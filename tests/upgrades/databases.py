"""Saves a database of each kind, with what the API said of it."""

import json
import re
import sqlite3
import subprocess
import tempfile
from contextlib import closing
from pathlib import Path

from tests.support.api import Api, checked, document, simulate
from tests.support.cluster import Postgres
from tests.support.processes import require
from tests.support.servers import Server, madserve

FILES = ("sqlite.db", "sqlite.json", "postgresql.sql", "postgresql.json")


def postgres_program(name):
    return require(name, *sorted(Path("/usr/lib/postgresql").glob("*/bin"), reverse=True))


def finished_run(api):
    """With an import, a failure, an infinite output and a change of parameters."""
    run = api.create(max_bb_eval=15)
    known = [{"x": [0.5, 0.25, 1], "outputs": simulate([0.5, 0.25, 1])}]
    checked(run.post("evaluations", {"evaluations": known}))
    run.tell(run.take())
    failed, infinite = run.take(2)
    results = [
        {"id": failed["id"], "failed": True, "error": "maillage dégénéré"},
        {"id": infinite["id"], "outputs": ["inf", 1e20]},
    ]
    checked(run.post("tell", {"results": results}))
    checked(run.patch({"max_bb_eval": 25}))
    run.finish()
    return run


def run_in_flight(api, **parameters):
    """With a granular variable, two points that are out, and one that was given back."""
    problem = document(max_bb_eval=50, **parameters)
    problem["variables"].append(
        {"name": "skin", "lower": 0.1, "upper": 2, "step": 0.05, "start": 1}
    )
    run = api.create(problem)
    for _ in range(30):
        run.tell(run.take())
    points = run.take(3, worker="node 7")
    checked(run.post("release", {"ids": [points[-1]["id"]]}))
    return run


def fill(server):
    keys = {
        "admin": server.create_key("admin", "operator"),
        "user": server.create_key("user", "owner"),
        "revoked": server.create_key("user", "former"),
    }
    assert madserve("keys", "revoke", "former", **server.settings).returncode == 0
    with Api(server.url, keys["user"]) as api:
        runs = {
            "finished": finished_run(api),
            "running": run_in_flight(api),
            "paused": run_in_flight(api, strategy="classic"),
        }
        checked(runs["paused"].post("pause"))
        keys["worker"] = checked(runs["running"].post("tokens"), 201)["token"]
        seen = {
            name: {
                "state": run.read(),
                "history": run.history(),
                "pending": run.history(status="pending"),
                "events": run.events(),
            }
            for name, run in runs.items()
        }
    return {"keys": keys, "runs": seen}


def save_sqlite(url, target):
    with closing(sqlite3.connect(url.removeprefix("sqlite:///"))) as connection:
        connection.execute("VACUUM INTO ?", [str(target / "sqlite.db")])


def save_postgresql(url, target):
    command = [postgres_program("pg_dump"), "--no-owner", "--no-privileges", "--inserts", url]
    dump = subprocess.check_output(command, encoding="utf-8")
    # Without psql's own commands it is plain SQL, for any client.
    script = re.sub(r"^\\(un)?restrict .*\n", "", dump, flags=re.MULTILINE)
    (target / "postgresql.sql").write_text(script, encoding="utf-8")


def save(target):
    with tempfile.TemporaryDirectory() as folder, Postgres() as postgres:
        for kind, url, dump in (
            ("sqlite", f"sqlite:///{folder}/madserve.db", save_sqlite),
            ("postgresql", postgres.create_database(), save_postgresql),
        ):
            with Server(folder, database_url=url) as server:
                seen = fill(server)
                assert server.stop() == 0
            dump(url, target)
            (target / f"{kind}.json").write_text(json.dumps(seen) + "\n")
