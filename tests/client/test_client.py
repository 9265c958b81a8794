import math
import subprocess
import sys
import threading
from datetime import UTC, datetime

import numpy as np
import pytest

from madserve import ApiError, Client, ClientError, UnreachableError
from tests.support.api import Api, document, simulate
from tests.support.folders import PROBLEM
from tests.support.processes import free_port
from tests.support.waiting import wait_for


@pytest.fixture
def client(embedded):
    with Client(embedded.url) as client:
        yield client


def test_importing_the_client_or_the_command_line_loads_no_server_and_no_numpy():
    code = "from madserve import Client; import madserve.cli, sys; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert not {"numpy", "madsopt", "fastapi", "sqlalchemy", "celery", "pydantic"} & set(loaded)


def test_optimize_uses_all_its_workers_and_a_resumed_run_goes_on(client):
    together, seen = threading.Barrier(4, timeout=60), []

    def fun(x):
        seen.append(tuple(x))
        if len(seen) <= 4:
            together.wait()
        return np.array(simulate(x))

    run = client.create(document())
    state = run.optimize(fun, workers=4)
    assert (state.status, state.stop_reason.code) == ("finished", "max_bb_eval")
    assert state.counts.failed == 0
    assert state.best_feasible.f == min(f for f, c in map(simulate, seen) if c <= 0)
    run.resume({"max_bb_eval": 25})
    assert run.optimize(fun).counts.evaluations == 25 == len(set(seen)) == len(seen)
    assert {tuple(item["x"]) for item in run.evaluations()} == set(seen)


def test_variables_and_outputs_may_go_by_name(client):
    run = client.create(document(max_bb_eval=1))
    best = run.optimize(lambda v: {"load": -v["b"], "cost": v["n"]}, by_name=True).best_feasible
    assert best.outputs == (4, -2) and best.variables == {"a": 3, "b": 2, "n": 4}


def test_exceptions_none_and_nan_are_failures_and_the_first_exception_is_logged(client, caplog):
    script = iter([[1, 0], KeyError("a"), KeyError("b"), None, [math.nan, 0], [math.inf, 0], "2 0"])

    def fun(x):
        if isinstance(step := next(script), Exception):
            raise step
        return step

    run = client.create(document(max_bb_eval=7))
    assert run.optimize(fun).counts.failed == 4
    assert [item["error"] for item in run.evaluations()][1] == "KeyError: 'a'"
    assert len([record for record in caplog.records if record.exc_info]) == 1


def test_ctrl_c_is_not_swallowed_and_gives_the_point_back(client):
    def interrupted(x):
        raise KeyboardInterrupt

    run = client.create(document())
    with pytest.raises(KeyboardInterrupt):
        run.optimize(interrupted)
    assert client.run(run.id).ask()[0].x == (3, 2, 4)


def test_wrong_outputs_end_optimize_with_the_result_in_the_error(client):
    with pytest.raises(ApiError, match="expected 2 outputs") as refusal:
        client.create(document()).optimize(lambda x: 12.5, workers=2)
    assert refusal.value.status == 422 and "12.5" in refusal.value.__notes__[0]


def test_a_plain_loop_runs_nomad_lines_to_the_end(client):
    run = client.create([*PROBLEM.splitlines(), "MAX_BB_EVAL 7"], name="plain")
    while trials := run.ask(3):
        for trial in trials:
            run.tell(trial, None if trial.id == 2 else [sum(trial.x), 0], error="diverged")
    state = run.state()
    assert run.done and (state.name, state.counts.evaluations) == ("plain", 7)
    assert state.counts.failed == 1


def test_a_second_result_for_a_point_is_reported_but_is_no_error(client, caplog):
    run = client.create(document())
    (trial,) = run.ask()
    run.tell(trial, [1, 0])
    run.tell(trial.id, [2, 0])
    assert run.state().best_feasible.f == 1 and "came first" in caplog.text


def test_held_points_are_renewed_and_closing_gives_them_back(embedded):
    with Api(embedded.url) as api:
        with Client(embedded.url, lease=2) as client:
            run = client.create(document())
            (trial,) = run.ask()

            def expiry():
                point = api.get(f"/v1/runs/{run.id}/evaluations/{trial.id}").json()
                return datetime.fromisoformat(point["lease_expires_at"])

            first = expiry()
            assert (first - datetime.now(UTC)).total_seconds() <= 2
            wait_for(lambda: expiry() > first)
        offered = api.post(f"/v1/runs/{run.id}/ask", json={}).json()["evaluations"]
        assert offered[0]["id"] == trial.id


def test_a_run_is_steered_and_deleted(client):
    run = client.create(document())
    run.add([{"x": np.array([0, 0, 2]), "outputs": [-7, 0]}])
    assert run.pause().status == "paused" and run.ask(wait=0) == [] and not run.done
    assert run.update({"max_bb_eval": 5}).document["parameters"]["max_bb_eval"] == 5
    assert run.stop().best_feasible.f == -7
    assert run.id in [state.id for state in client.runs("stopped")]
    assert run.fork({"variables": [{"name": "a", "upper": 4}]}).state().best_feasible.f == -7
    run.delete()
    with pytest.raises(ApiError) as refusal:
        run.state()
    assert refusal.value.status == 404


def test_a_long_history_is_read_page_by_page(client):
    run = client.create(document())
    run.add({"x": [i / 1000, 0, 0], "outputs": [i, 0]} for i in range(1001))
    assert [item["f"] for item in run.evaluations()] == list(range(1001))


def test_a_wrong_address_is_named():
    with pytest.raises(ClientError, match="not a URL"):
        Client("localhost:8000")
    url = f"http://127.0.0.1:{free_port()}"
    with pytest.raises(UnreachableError, match=url):
        Client(url, retry_for=0.1).run("1").state()


def test_optimize_makes_one_request_for_each_evaluation(embedded, client):
    run = client.create(document(max_bb_eval=10))
    run.optimize(simulate)
    wait_for(lambda: embedded.log().count(f"{run.id}/tell") == 10)
    assert embedded.log().count(f"{run.id}/ask") <= 2
