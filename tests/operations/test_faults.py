"""Parts of a busy cluster die."""

import pytest
import redis
from fastapi.testclient import TestClient

from madserve.api.app import create_app
from madserve.api.runtime import Runtime
from madserve.dispatch import cluster as dispatch
from madserve.service.engines import Engines
from madserve.settings import Settings
from madserve.store.database import Database
from madserve.store.schema import migrate
from tests.support.api import Api
from tests.support.cluster import Cluster, Postgres, Redis
from tests.support.faults import survive
from tests.support.servers import Worker
from tests.support.waiting import wait_for


@pytest.mark.timeout(420)
def test_no_result_is_lost_or_counted_twice_and_every_run_finishes(tmp_path):
    traffic = survive(6, tmp_path)
    assert traffic.retries, "no client met a fault"


@pytest.mark.parametrize("concurrency", [1, 2])
def test_a_worker_hears_all_its_queues_after_redis_comes_back(concurrency, tmp_path, postgres):
    cluster = Cluster(tmp_path, postgres, workers=0)
    worker = Worker(tmp_path / "worker.log", "--concurrency", concurrency, **cluster.settings)
    cluster.workers.append(worker)
    broker = redis.Redis.from_url(cluster.redis.url)
    outages = [cluster.redis.restart, lambda: broker.client_kill_filter(_type="normal")]
    with cluster, broker, Api(cluster.servers[0].url) as api:
        run = api.create()
        for outage in [*outages, cluster.redis.flush, cluster.redis.restart]:
            run.tell(run.take())
            outage()
            for _ in range(3):
                run.tell(run.take(wait=60))
            # The sweeper's second message would hide a worker that is deaf to its own queue.
            wait_for(lambda: not list(broker.scan_iter(_type="list")))
        assert worker.log().count('"worker ready"') == 1


def test_a_server_that_loses_the_database_as_it_starts_says_503_and_recovers(tmp_path):
    with Postgres() as postgres, Redis(tmp_path) as broker:
        database = Database(postgres.create_database())
        migrate(database)
        postgres.stop()
        runtime = Runtime(Settings(), dispatch.Cluster(broker.url, database, Engines(0)))
        with TestClient(create_app(runtime), base_url="http://127.0.0.1") as api:
            assert api.get("/v1/runs").status_code == 503
            postgres.start()
            wait_for(lambda: api.get("/v1/runs").status_code == 200)
