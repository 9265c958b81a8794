"""Real processes are killed and stopped, and runs go on."""

import itertools
import random
import time
from concurrent.futures import ThreadPoolExecutor

import httpx
import pytest

from tests.support.api import Api, checked, simulate
from tests.support.cluster import Cluster, Postgres
from tests.support.servers import Server
from tests.support.waiting import wait_for


def post_until_answered(run, action, body, key=None):
    def attempt():
        try:
            response = run.post(action, body, key)
        except httpx.TransportError:
            return None
        return response.status_code != 503 and checked(response)

    return wait_for(attempt, timeout=120)


def evaluate_with_retries(run, seen, pause=lambda: None):
    for number in itertools.count():
        reply = post_until_answered(run, "ask", {}, key=f"ask {number}")
        if reply["status"] == "finished":
            return
        for point in reply["evaluations"]:
            seen.append(point["x"])
            pause()
            result = {"id": point["id"], "outputs": simulate(point["x"])}
            post_until_answered(run, "tell", {"results": [result]})


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    with Server(tmp_path_factory.mktemp("doomed")) as server:
        yield server


@pytest.fixture(scope="module")
def own_cluster(tmp_path_factory):
    with Postgres() as postgres, Cluster(tmp_path_factory.mktemp("doomed"), postgres) as cluster:
        yield cluster


def test_killing_the_server_leaves_the_sequence_alone_for_fast_and_slow_clients(server, api):
    chance = random.Random(2)
    unbroken = api.create(max_bb_eval=80).finish()
    fast, slow = [], []
    with ThreadPoolExecutor() as pool:
        clients = [
            pool.submit(evaluate_with_retries, api.create(max_bb_eval=80), fast),
            pool.submit(
                evaluate_with_retries, api.create(max_bb_eval=80), slow, lambda: time.sleep(0.02)
            ),
        ]
        for evaluations in (1, 20, 45):
            wait_for(lambda evaluations=evaluations: len(fast) >= evaluations)
            time.sleep(chance.random() / 50)
            server.restart()
        for client in clients:
            client.result()
    assert fast == slow == unbroken


def test_a_shutdown_answers_the_waiting_asks(server, api):
    run = api.create(max_bb_eval=1)
    points = run.take()
    with ThreadPoolExecutor() as pool:
        waiting = pool.submit(run.ask, wait=300)
        wait_for(lambda: "madserve_waiting_requests 1.0" in api.get("/metrics").text)
        assert server.stop() == 0
        assert waiting.result()["status"] == "wait"
    server.start()
    assert run.tell(points, ask={})["status"] == "finished"


def test_results_are_taken_with_redis_down_and_the_worker_hears_it_come_back(own_cluster):
    with Api(own_cluster.servers[0].url) as api:
        run = api.create()
        for _ in range(2):
            points = run.take(wait=100)
            own_cluster.redis.kill()
            assert run.tell(points)["results"][0]["status"] == "accepted"
            assert "broker" in checked(api.get("/readyz"), 503)["detail"]
            own_cluster.redis.start()
        run.tell(run.take(wait=100))
        own_cluster.redis.flush()
        assert len(run.finish()) == 17


def test_with_the_database_down_callers_are_told_to_retry(own_cluster):
    with Api(own_cluster.servers[0].url) as api:
        run, seen = api.create(), []
        own_cluster.postgres.kill()
        for response in (run.post("ask"), api.get(run.path), api.get("/readyz")):
            assert (response.status_code, response.headers["Retry-After"]) == (503, "1")
        assert api.get("/healthz").status_code == 200
        own_cluster.postgres.start()
        evaluate_with_retries(run, seen)
        assert seen == api.create().finish()


def test_a_run_waits_for_a_worker_and_goes_on_with_a_new_one(own_cluster):
    (worker,) = own_cluster.workers
    with Api(own_cluster.servers[0].url) as api:
        run = api.create()
        points = run.take(5)
        assert worker.stop() == 0
        assert run.tell(points, ask={"wait": 0})["status"] == "wait"
        own_cluster.redis.flush()
        worker.start()
        assert len(run.finish()) == 15
