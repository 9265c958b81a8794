"""Runs that containers take to their end, by NOMAD's protocol."""

import json
from datetime import datetime
from pathlib import Path

import pytest

from tests.support.api import Run, checked, simulate
from tests.support.blackboxes import (
    BOWL,
    HELD,
    IMAGE,
    containers_of,
    let_go,
    only_evaluation,
    register,
    running,
    settled,
    start,
)
from tests.support.servers import madserve
from tests.support.waiting import wait_for

EXAMPLE = Path(__file__).parents[2] / "examples" / "container"
NOMAD = """\
DIMENSION 3
BB_EXE bb.exe
BB_OUTPUT_TYPE OBJ PB
X0 ( 0.1 1e-17 4 )
INITIAL_FRAME_SIZE * 1
MAX_BB_EVAL 1
"""


def submit(api, blackbox, text):
    headers = {"Content-Type": "text/plain"}
    response = api.post("/v1/runs", params={"blackbox": blackbox}, content=text, headers=headers)
    assert checked(response, 201)["warnings"] == []
    return Run(api, response.json()["id"])


def test_a_run_ends_with_no_client_and_keeps_each_execution(api, podman):
    run = start(api, register(api, f"echo meshing >&2; {BOWL}"), concurrency=2, max_bb_eval=4)
    assert settled(run)["status"] == "finished"
    history = run.history()
    assert len(history) == 4
    for evaluation in history:
        assert evaluation["outputs"] == pytest.approx(simulate(evaluation["x"]), abs=1e-12)
        assert [float(word) for word in evaluation["stdout"].split()] == evaluation["outputs"]
        assert (evaluation["exit_code"], evaluation["stderr"]) == (0, "meshing")
        ends = [datetime.fromisoformat(evaluation[end]) for end in ("created_at", "finished_at")]
        assert 0 <= evaluation["duration"] < (ends[1] - ends[0]).total_seconds()
    assert containers_of(podman, run) == []


def test_a_resumed_or_forked_run_goes_on_in_containers(embedded_api):
    run = start(embedded_api, register(embedded_api))
    settled(run)
    checked(run.post("resume", {"parameters": {"max_bb_eval": 2}}))
    assert settled(run)["counts"]["evaluations"] == 2
    fork = checked(run.post("fork", {"parameters": {"max_bb_eval": 1}}), 201)
    assert settled(Run(embedded_api, fork["id"]))["counts"]["evaluations"] == 1


def test_concurrency_is_reached_and_not_passed(api, podman):
    run = start(api, register(api, HELD), concurrency=2, max_bb_eval=20)
    first, _ = running(podman, run, 2)
    let_go(podman, first)
    settled(start(api, register(api)))
    assert len(running(podman, run, 2)) == 2
    assert len(run.history(status="pending")) == 2
    checked(run.post("stop"))


def test_a_nomad_file_gives_the_blackbox_its_exact_point(api):
    evaluation = only_evaluation(submit(api, register(api, 'cat "$1" >&2; printf "1D0\t2"'), NOMAD))
    assert (evaluation["stderr"], evaluation["outputs"]) == ("0.1 1e-17 4", [1, 2])


def test_without_redirection_the_output_file_is_read(embedded_api):
    scripts = [
        'echo 7 7; exec >log 2>&1; sleep 0.5; echo 1 2 > "$1.output"',
        "echo 7 7",
        'mkdir "$1.output"',
        'head -c 20000000 /dev/zero > "$1.output"',
    ]
    text = f"{NOMAD}BB_REDIRECTION no\n"
    runs = [submit(embedded_api, register(embedded_api, script), text) for script in scripts]
    written, unwritten, folder, huge = map(only_evaluation, runs)
    assert (written["outputs"], written["stdout"]) == ([1, 2], "7 7")
    assert "wrote no .output file" in unwritten["error"]
    assert "wrote no .output file" in folder["error"]
    assert "larger than 16 MiB" in huge["error"]


def test_a_block_shares_a_container_and_one_of_its_points_can_fail(embedded_api):
    script = f"""hostname >&2; {BOWL} | sed '2s/.*/diverged/'"""
    run = start(embedded_api, register(embedded_api, script), bb_max_block_size=4, max_bb_eval=4)
    settled(run)
    history = run.history()
    assert [evaluation["status"] for evaluation in history] == ["done", "failed", "done", "done"]
    assert len({evaluation["stderr"] for evaluation in history}) == 1
    assert history[3]["outputs"] == pytest.approx(simulate(history[3]["x"]), abs=1e-12)


def test_a_static_surrogate_runs_in_its_own_container(api):
    blackbox, surrogate = (register(api, f"echo {mark} >&2; {BOWL}") for mark in ("fine", "coarse"))
    parameters = {"strategy": "classic", "eval_queue_sort": "surrogate", "bb_max_block_size": 8}
    run = start(api, blackbox, surrogate=surrogate, max_bb_eval=200, **parameters)
    wait_for(lambda: len({evaluation["kind"] for evaluation in run.history()}) == 2)
    assert checked(run.post("stop"))["warnings"] == []
    seen = {(evaluation["kind"], evaluation["stderr"]) for evaluation in run.history()}
    assert seen == {("blackbox", "fine"), ("surrogate", "coarse")}


def test_a_surrogate_that_is_lacking_or_idle_is_named(embedded_api):
    name = register(embedded_api)
    run = start(embedded_api, name, surrogate=name)
    assert "surrogate is unused" in settled(run)["warnings"][0]
    run = start(embedded_api, name)
    refused = run.post("resume", {"parameters": {"eval_queue_sort": "surrogate"}})
    assert "EVAL_QUEUE_SORT needs" in checked(refused, 422)["detail"]


def test_the_example_is_built_and_submitted(embedded, embedded_api, podman):
    podman.build("localhost/spring:1", EXAMPLE, "--build-arg", f"BASE_IMAGE={IMAGE}")
    body = {"name": "spring", "image": "localhost/spring:1", "timeout": 60, "memory": "64m"}
    checked(embedded_api.post("/v1/blackboxes", json=body), 201)
    submitted = madserve(
        "submit", EXAMPLE / "param.txt", "--blackbox", "spring", "--json", url=embedded.url
    )
    assert (submitted.returncode, submitted.stderr) == (0, "")
    run = Run(embedded_api, json.loads(submitted.stdout)["id"])
    state = settled(run)
    assert state["evaluator"] == {"type": "container", "blackbox": "spring", "concurrency": 2}
    assert (state["status"], state["counts"]["failed"]) == ("finished", 0)
    # Between the best design known and the start.
    assert 0.01266 < state["best_feasible"]["f"] < 0.0216
