"""A cluster and a copy of its database have the same run ids, and may share a Redis server."""

from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack

import psycopg
import pytest
import redis

from madserve.store.database import Database
from madserve.store.schema import migrate
from tests.support.api import Api, Run
from tests.support.cluster import Redis
from tests.support.servers import Server, Worker
from tests.support.steps import create, new_process, take
from tests.support.waiting import wait_for


@pytest.fixture
def twins(postgres):
    """The URLs of two like databases, and a run of theirs with one point out."""
    original = postgres.create_database()
    database = Database(original)
    migrate(database)
    service = new_process(database)
    run_id = create(service)
    take(service, run_id)
    database.close()
    name = original.rpartition("/")[2]
    with psycopg.connect(postgres.url(), autocommit=True) as connection:
        connection.execute(f"CREATE DATABASE {name}_copy TEMPLATE {name}")
    return original, f"{original}_copy", run_id


@pytest.mark.parametrize(("number", "listeners"), [(1, 1), (0, 2)], ids=["apart", "by mistake"])
def test_an_ask_never_gets_the_points_of_its_twin(twins, tmp_path, number, listeners):
    original, copy, run_id = twins
    with ExitStack() as stack:
        broker = stack.enter_context(Redis(tmp_path))
        ours = {"database_url": original, "broker_url": broker.url}
        theirs = {"database_url": copy, "broker_url": f"{broker.url[:-1]}{number}"}
        servers = [stack.enter_context(Server(tmp_path, **each)) for each in (ours, theirs)]
        runs = [Run(stack.enter_context(Api(server.url)), run_id) for server in servers]
        client = stack.enter_context(redis.Redis.from_url(broker.url))
        wait_for(lambda: client.pubsub_numsub("madserve.signals.0")[0][1] == listeners)

        # The original has no worker, so its ask waits while the twin's is answered.
        stack.enter_context(Worker(tmp_path / "worker.log", **theirs))
        waiting = stack.enter_context(ThreadPoolExecutor()).submit(runs[0].ask, wait=0)
        with psycopg.connect(original, autocommit=True) as connection:
            open_asks = "SELECT count(*) FROM asks WHERE state = 'open'"
            wait_for(lambda: connection.execute(open_asks).fetchone() == (1,))
        assert runs[1].ask()["status"] == "ready"
        assert waiting.result()["evaluations"] == []
