"""A database with damaged pages is named as the cause, and no run is blamed for it."""

import sqlite3
from contextlib import closing

import pytest
from sqlalchemy import text

from madserve.errors import UnavailableError
from madserve.store.database import Database
from madserve.store.schema import migrate
from tests.support.api import Api, Run
from tests.support.servers import Server, madserve
from tests.support.steps import create, new_process, take


def damaged(folder, table):
    """Makes a database with one run, whose id it returns, and overwrites the table's pages."""
    file = folder / "data" / "madserve.db"
    database = Database(f"sqlite:///{file}")
    migrate(database)
    service = new_process(database)
    run_id = create(service)
    take(service, run_id)
    database.close()
    with closing(sqlite3.connect(file)) as connection:
        (size,) = connection.execute("PRAGMA page_size").fetchone()
        roots = "SELECT rootpage FROM sqlite_master WHERE tbl_name = ?"
        pages = connection.execute(roots, [table]).fetchall()
    with file.open("r+b") as raw:
        for (page,) in pages:
            raw.seek((page - 1) * size)
            raw.write(b"\xff" * size)
    return run_id


@pytest.mark.parametrize("table", ["evaluations", "keys"])
def test_requests_get_a_503_that_says_so(tmp_path, table):
    run_id = damaged(tmp_path, table)
    with Server(tmp_path) as server, Api(server.url) as api:
        run = Run(api, run_id)
        told = run.post("tell", {"results": [{"id": 1, "failed": True}]})
        for reply in told, api.get(f"{run.path}/evaluations"):
            assert (reply.status_code, "damaged" in reply.text) == (503, True)


def test_a_server_that_cannot_start_says_so_in_one_line(tmp_path):
    damaged(tmp_path, "asks")
    refused = madserve("serve", "--port", 0, "--data-dir", tmp_path / "data")
    assert refused.returncode == 1 and "Traceback" not in refused.stderr
    assert "damaged" in refused.stderr.splitlines()[-1]


def test_postgresql_reporting_damage_is_understood(postgres):
    database = Database(postgres.create_database())
    report = text("DO $$ BEGIN RAISE EXCEPTION USING ERRCODE = 'data_corrupted'; END $$")
    with pytest.raises(UnavailableError, match="damaged"), database.transaction() as tx:
        tx.read(report)
    database.close()
