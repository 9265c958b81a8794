"""A set-up that cannot run the blackbox pauses the run, and no point is blamed."""

import psutil

from tests.support.api import checked
from tests.support.blackboxes import (
    HELD,
    containers_of,
    let_go,
    only_evaluation,
    register,
    registration,
    running,
    settled,
    start,
)
from tests.support.waiting import wait_for


def cause_of_pause(run):
    state = settled(run)
    assert (state["status"], state["counts"]["failed"], run.history()) == ("paused", 0, [])
    wait_for(lambda: run.history(status="pending")[0]["worker"] is None)
    return state["pause_reason"]


def kill_service_alone(podman):
    psutil.Process(podman.process.pid).kill()
    podman.process.wait()


def test_a_blackbox_that_cannot_start_pauses_the_run_until_it_is_mended(cluster_api, podman):
    api = cluster_api
    podman.import_busybox("localhost/fleeting:1", {"/mark": "fleeting"})
    names = {
        "not found": register(api, command=["absent"]),
        "exit code 127": register(api, "absent"),
        "CRLF": register(api, command=["/crlf.sh"]),
        "exec format error": register(api, command=["/no-first-line.sh"]),
        "is gone": register(api, image="localhost/fleeting:1"),
    }
    podman.api.remove_image("localhost/fleeting:1")
    runs = {said: start(api, name) for said, name in names.items()}
    for said, run in runs.items():
        assert said in cause_of_pause(run)
        assert containers_of(podman, run) == []

    name, run = names["not found"], runs["not found"]
    api.delete(f"/v1/blackboxes/{name}")
    register(api, name=name)
    assert "registered anew" in checked(run.post("resume"))["warnings"][0]
    evaluation = only_evaluation(run)
    assert (evaluation["id"], evaluation["status"], evaluation["lost_leases"]) == (1, "done", 0)


def test_a_daemon_that_is_down_pauses_the_run(embedded_api, cluster_api, podman):
    apis = (embedded_api, cluster_api)
    names = [register(api) for api in apis]
    kill_service_alone(podman)
    try:
        runs = [start(api, name) for api, name in zip(apis, names, strict=True)]
        for api, run in zip(apis, runs, strict=True):
            refusal = checked(api.post("/v1/blackboxes", json=registration()), 503)
            assert "cannot be reached" in refusal["detail"]
            assert "cannot be reached" in cause_of_pause(run)
    finally:
        podman.start()
    for run in runs:
        checked(run.post("resume"))
        assert only_evaluation(run)["status"] == "done"


def test_a_daemon_that_restarts_under_a_simulation_costs_only_a_retry(embedded_api, podman):
    run = start(embedded_api, register(embedded_api, HELD))
    (first,) = running(podman, run)
    kill_service_alone(podman)
    podman.start()
    (second,) = wait_for(lambda: set(containers_of(podman, run, running=True)) - {first})
    assert containers_of(podman, run) == [second]
    let_go(podman, second)
    assert only_evaluation(run)["status"] == "done"


def test_a_container_that_the_daemon_kills_is_run_again(embedded_api, podman):
    run = start(embedded_api, register(embedded_api, HELD))
    (first,) = running(podman, run)
    podman.api.kill(first)
    (second,) = wait_for(lambda: set(containers_of(podman, run, running=True)) - {first})
    let_go(podman, second)
    assert only_evaluation(run)["status"] == "done"
