"""No container outlives its use, and none is started twice."""

import time

import psutil
import redis

from madserve.dispatch.broker import celery_app
from madserve.dispatch.cluster import EVALUATE_TASK, EVALUATION_QUEUE
from tests.support.api import Api, checked
from tests.support.blackboxes import (
    HELD,
    containers_of,
    let_go,
    only_evaluation,
    register,
    running,
    settled,
    start,
)
from tests.support.servers import Server, Worker
from tests.support.waiting import wait_for


def finish_in_another_container(podman, run, first):
    (second,) = wait_for(lambda: set(containers_of(podman, run, running=True)) - {first})
    wait_for(lambda: containers_of(podman, run) == [second])
    let_go(podman, second)
    return only_evaluation(run)


def test_stop_and_delete_kill_containers_and_pause_does_not(api, podman):
    name = register(api, HELD)
    stopped, deleted, paused = runs = [start(api, name, max_bb_eval=5) for _ in range(3)]
    for run in runs:
        running(podman, run)
    checked(paused.post("pause"))
    checked(stopped.post("stop"))
    api.delete(deleted.path)
    wait_for(lambda: not containers_of(podman, stopped) and not containers_of(podman, deleted))
    wait_for(lambda: stopped.history(status="pending")[0]["worker"] is None)
    assert stopped.history() == []

    let_go(podman, *running(podman, paused))
    assert wait_for(paused.history)[0]["status"] == "done"


def test_a_killed_workers_container_goes_even_if_no_worker_returns(cluster, cluster_api, podman):
    run = start(cluster_api, register(cluster_api, HELD), lease=3)
    (first,) = running(podman, run)
    psutil.Process(cluster.evaluator.process.pid).kill()
    try:
        wait_for(lambda: not containers_of(podman, run))
    finally:
        cluster.evaluator.start()
    evaluation = finish_in_another_container(podman, run, first)
    assert (evaluation["id"], evaluation["status"]) == (1, "done")
    assert evaluation["lost_leases"] >= 1


def test_a_server_cleans_up_after_itself_and_only_itself(tmp_path, embedded_api, podman):
    neighbour = start(embedded_api, register(embedded_api, HELD))
    with Server(tmp_path, docker_host=podman.url, container_slots=1) as server:
        api = Api(server.url)
        run = start(api, register(api, HELD), lease=3)
        running(podman, run)
        (neighbours,) = running(podman, neighbour)

        server.stop()
        assert containers_of(podman, run) == []
        server.start()
        (first,) = running(podman, run)
        assert run.history(status="pending")[0]["lost_leases"] == 0

        # The watchdog dies with it, so the container is left for the next process to find.
        server.kill()
        assert containers_of(podman, run, running=True) == [first]
        server.start()
        assert finish_in_another_container(podman, run, first)["status"] == "done"
        assert running(podman, neighbour) == [neighbours]
        checked(neighbour.post("stop"))

        # One slot is shared: a short run does not wait for a long one to end.
        name = register(api)
        long = start(api, name, max_bb_eval=1000)
        assert settled(start(api, name))["status"] == "finished"
        assert long.read()["status"] == "running"
        server.stop()


def test_workers_share_a_runs_concurrency(cluster, cluster_api, podman, tmp_path):
    """The second has no --queue, so it takes both kinds of work, in each of two processes."""
    settings = {**cluster.settings, "docker_host": podman.url, "container_slots": 1}
    first = psutil.Process(cluster.evaluator.process.pid)
    with Worker(tmp_path / "second.log", "--concurrency", 2, **settings) as second:
        name = register(cluster_api, HELD)
        first.suspend()
        try:
            run = start(cluster_api, name, concurrency=3, max_bb_eval=20)
            (of_second, *_) = running(podman, run)
        finally:
            first.resume()
        running(podman, run, 3)
        settled(start(cluster_api, register(cluster_api)))
        assert len(run.history(status="pending")) == len(containers_of(podman, run)) == 3
        assert second.stop() == 0
    assert of_second not in containers_of(podman, run)
    running(podman, run, 3)
    assert [point["lost_leases"] for point in run.history(status="pending")] == [0, 0, 0]
    checked(run.post("stop"))


def test_a_long_simulation_runs_once_whatever_the_broker_does(cluster, cluster_api, podman):
    lease = 4
    run = start(cluster_api, register(cluster_api, HELD), lease=lease)
    (container,) = running(podman, run)
    outlasted = time.time() + lease + 1
    with redis.Redis.from_url(cluster.redis.url) as broker:
        # A visibility time-out sends again what is in this hash. Here, it is sent regardless.
        assert not broker.exists("unacked")
    with celery_app(cluster.redis.url) as app:
        for _ in range(5):
            app.send_task(EVALUATE_TASK, (run.id,), queue=EVALUATION_QUEUE)
    cluster.redis.restart()

    # Neither the engine nor the evaluation worker is held up, or deaf after the restart.
    assert cluster_api.create().take()
    assert only_evaluation(start(cluster_api, register(cluster_api)))["status"] == "done"
    wait_for(lambda: time.time() > outlasted)
    assert containers_of(podman, run) == [container]
    let_go(podman, container)
    evaluation = only_evaluation(run)
    assert (evaluation["status"], evaluation["lost_leases"]) == ("done", 0)


def test_a_result_waits_for_the_database_to_return(cluster, cluster_api, podman):
    run = start(cluster_api, register(cluster_api, f"hostname >&2; {HELD}"))
    (container,) = running(podman, run)
    cluster.postgres.stop()
    try:
        let_go(podman, container)
        wait_for(lambda: not containers_of(podman, run))
    finally:
        cluster.postgres.start()
    wait_for(lambda: cluster_api.get(run.path).status_code == 200)
    evaluation = only_evaluation(run)
    assert evaluation["status"] == "done"
    assert container.startswith(evaluation["stderr"])
