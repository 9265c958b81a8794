"""PostgreSQL as others run it: behind PgBouncer, with a standby, or with another encoding."""

import subprocess
from contextlib import closing
from pathlib import Path

import psycopg
import pytest
from sqlalchemy import text

from madserve.errors import UnavailableError
from madserve.store import readiness
from madserve.store.database import Database
from madserve.store.schema import migrate
from tests.support.api import Api, checked
from tests.support.cluster import Cluster, Postgres
from tests.support.processes import require
from tests.support.proxies import PgBouncer
from tests.support.servers import Server, madserve
from tests.support.waiting import wait_for


def name_of(url):
    return url.rpartition("/")[2]


def test_a_cluster_works_through_pgbouncer_and_leaves_nothing_in_its_sessions(postgres, tmp_path):
    with PgBouncer(postgres) as pooler:
        url = pooler.url_for(postgres.create_database())
        with (
            Cluster(tmp_path, postgres, database_url=url) as cluster,
            Api(cluster.servers[0].url) as api,
        ):
            run = api.create()
            assert len(run.finish(count=2)) == 20
            assert run.read()["stop_reason"]["code"] == "max_bb_eval"
            assert "put off" not in cluster.workers[0].log()
        left = "SELECT count(*), current_setting('enable_seqscan') FROM pg_prepared_statements"
        with psycopg.connect(url, autocommit=True, prepare_threshold=None) as other:
            assert {other.execute(left).fetchone() for _ in range(3)} == {(0, "on")}


def test_a_direct_connection_prepares_its_statements(postgres):
    with closing(Database(postgres.create_database())) as database, database.transaction() as tx:
        counts = [tx.read(text("SELECT count(*) FROM pg_prepared_statements")) for _ in range(9)]
        assert counts[-1].scalar() > 0


def test_a_read_only_server_is_a_503_until_new_connections_can_write(postgres, tmp_path):
    url = postgres.create_database()
    with Server(tmp_path, database_url=url) as server, Api(server.url) as api:
        run = api.create()
        points = run.take()
        postgres.execute(
            f"ALTER DATABASE {name_of(url)} SET default_transaction_read_only = on",
            "SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity"
            f" WHERE datname = '{name_of(url)}'",
        )
        wait_for(lambda: "read-only" in api.get("/readyz").text)
        refused = run.post("tell", {"results": [{"id": points[0]["id"], "outputs": [1, 1]}]})
        assert "read-only" in checked(refused, 503)["detail"]
        assert refused.headers["Retry-After"] and run.read()["status"] == "running"

        # Sessions that are open stay read-only, as do those with a server that was demoted.
        postgres.execute(f"ALTER DATABASE {name_of(url)} RESET default_transaction_read_only")
        wait_for(lambda: api.get("/readyz").is_success)
        run.tell(points)
        assert len(run.finish()) == 19


def test_of_several_hosts_the_primary_is_taken():
    with Postgres() as primary:
        with closing(Database(primary.url())) as database:
            migrate(database)
        with Postgres(standby_of=primary) as standby:
            hosts = "&".join(f"host=127.0.0.1:{each.port}" for each in (standby, primary))
            with closing(Database(f"postgresql://madserve@/postgres?{hosts}")) as database:
                readiness.check(database)
            with (
                closing(Database(standby.url())) as database,
                pytest.raises(UnavailableError, match="read-only"),
            ):
                readiness.check(database)


@pytest.mark.parametrize("encoding", ["SQL_ASCII", "LATIN1"])
def test_another_encoding_is_refused_at_the_start(postgres, encoding):
    url = postgres.create_database(f"ENCODING '{encoding}' TEMPLATE template0")
    refused = madserve("serve", "--port", 0, database_url=url)
    assert refused.returncode == 1 and "Traceback" not in refused.stderr
    assert f"has the encoding {encoding}, and needs UTF8" in refused.stderr


def test_a_database_in_use_with_another_encoding_is_named_and_goes_on(postgres, tmp_path):
    url = postgres.create_database("ENCODING 'LATIN1' TEMPLATE template0")
    saved = Path(__file__).parents[1] / "upgrades/saved/0.1.0/postgresql.sql"
    restore = [require("psql"), "--set", "ON_ERROR_STOP=1", "--file", saved, url]
    subprocess.run(restore, check=True, capture_output=True)
    postgres.execute("DELETE FROM keys", url=url)
    with Server(tmp_path, database_url=url) as server, Api(server.url) as api:
        assert "has the encoding LATIN1" in server.log()
        run = api.create()
        refused = run.post("ask", {"worker": "\N{SNOWMAN}"})
        assert "UTF8" in checked(refused, 503)["detail"]
        assert run.take(worker="Zoë")


def test_a_user_without_privileges_is_named_at_once(postgres):
    url = postgres.create_database()
    postgres.execute(f"CREATE ROLE {name_of(url)} LOGIN")
    refused = madserve("serve", database_url=url.replace("madserve@", f"{name_of(url)}@"))
    assert "permission denied" in refused.stderr and "waiting" not in refused.stderr
