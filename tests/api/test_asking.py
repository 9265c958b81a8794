"""Asking for points."""

import contextlib
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import httpx
import numpy as np
import pytest

import madsopt
from tests.support.api import Api, Run, checked, document, simulate
from tests.support.waiting import wait_for


def ids(points):
    return [point["id"] for point in points]


def waiting_requests(api):
    lines = api.get("/metrics").text.splitlines()
    return next(float(x.split()[1]) for x in lines if x.startswith("madserve_waiting_requests"))


@pytest.mark.parametrize("count", [1, 4])
def test_the_service_gives_the_points_of_the_library(api, count):
    optimizer, expected = madsopt.Optimizer(document(max_bb_eval=60)), []
    while not optimizer.done:
        for trial in optimizer.ask(count):
            expected.append(trial.x.tolist())
            optimizer.tell(trial.id, simulate(expected[-1]))
    assert api.create(max_bb_eval=60).finish(count=count) == expected


def test_a_point_comes_as_a_list_and_by_name(api):
    (point,) = checked(api.create().post("ask"))["evaluations"]
    assert (point["x"], point["variables"]) == ([3, 2, 4], {"a": 3, "b": 2, "n": 4})
    assert type(point["x"][2]) is int
    assert (point["kind"], point["h_max"]) == ("blackbox", "inf")


def test_points_out_never_exceed_the_budget(api):
    run = api.create(max_bb_eval=10)
    points = run.take(8) + run.ask(8)["evaluations"]
    assert len({tuple(point["x"]) for point in points}) == len(points) == 10
    assert run.ask(wait=0)["status"] == "wait"
    assert run.read()["counts"]["pending"] == 10


def test_a_repeated_ask_gets_the_same_points(api):
    run = api.create()
    first = run.take(2, key="one")
    assert ids(run.take(2, key="one")) == ids(first)
    assert not set(ids(run.take(2, key="two"))) & set(ids(first))
    assert run.post("ask", {"count": 3}, key="one").status_code == 422


def test_a_repeated_tell_with_ask_gets_the_same_points_with_no_key(api):
    run = api.create()
    points = run.take()
    first, again = run.tell(points, ask={}), run.tell(points, ask={})
    assert ids(again["evaluations"]) == ids(first["evaluations"]) != []
    assert run.read()["counts"]["pending"] == 1


@pytest.mark.parametrize(
    ("action", "status"),
    [("release", "ready"), ("tell", "finished"), ("pause", "paused"), ("stop", "finished")],
)
def test_a_waiting_ask_is_woken(api, action, status):
    run = api.create(max_bb_eval=1)
    (point,) = run.take()
    bodies = {
        "release": {"ids": [point["id"]]},
        "tell": {"results": [{"id": point["id"], "outputs": [1, -1]}]},
    }
    with ThreadPoolExecutor() as pool:
        waiting = pool.submit(run.ask, wait=300)
        wait_for(lambda: waiting_requests(api) == 1)
        checked(run.post(action, bodies.get(action)))
        assert waiting.result(timeout=60)["status"] == status


def test_every_ask_in_a_line_is_woken_by_a_larger_budget(api):
    run = api.create(max_bb_eval=1)
    run.take()
    with ThreadPoolExecutor() as pool:
        line = []
        for length in (1, 2, 3):
            line.append(pool.submit(run.ask, wait=300))
            wait_for(lambda length=length: waiting_requests(api) == length)
            assert run.ask(wait=0)["status"] == "wait"
        checked(run.patch({"max_bb_eval": 4}))
        given = [ids(asked.result(timeout=60)["evaluations"]) for asked in line]
    assert sorted(given) == [[2], [3], [4]]


def test_an_ask_whose_caller_hung_up_gets_no_point(api):
    run = api.create(max_bb_eval=1)
    points = run.take()
    with contextlib.suppress(httpx.TimeoutException):
        api.post(f"{run.path}/ask", json={"wait": 300}, timeout=0.3)
    wait_for(lambda: waiting_requests(api) == 0)
    run.post("release", {"ids": ids(points)})
    assert ids(run.take()) == ids(points)


def test_an_evaluator_can_learn_the_outputs_without_taking_a_point(api):
    run = api.create()
    reply = run.ask(0, describe=True)
    assert [output["name"] for output in reply["run"]["outputs"]] == ["cost", "load"]
    assert run.read()["counts"]["pending"] == 0


def test_32_clients_share_runs_with_no_error_and_no_repeat(api, server):
    runs = [api.create(max_bb_eval=48) for _ in range(4)]

    def client(run):
        with Api(server.url) as own:
            return Run(own, run.id).finish()

    with ThreadPoolExecutor(32) as pool:
        seen = list(pool.map(client, runs * 8))
    for index, run in enumerate(runs):
        points = [tuple(x) for share in seen[index::4] for x in share]
        assert len(set(points)) == len(points) == run.read()["counts"]["evaluations"] == 48


@pytest.mark.parametrize(
    ("body", "named"),
    [
        ({"count": 0}, "count"),
        ({"count": 1001}, "1000"),
        ({"count": True}, "count"),
        ({"wait": 301}, "wait"),
        ({"lease": 0.5}, "lease"),
        ({"cuont": 2}, "did you mean 'count'"),
    ],
)
def test_a_bad_ask_is_refused_by_name(api, body, named):
    assert named in checked(api.create().post("ask", body), 422)["detail"]


@pytest.mark.filterwarnings("ignore:BB_EXE")
def test_the_service_tries_the_librarys_points_on_the_first_example(embedded):
    text = (Path(__file__).parents[2] / "examples/first/param.txt").read_text()

    def balls(x):
        x = np.array(x)  # a newer Python sums a list with other rounding than an array
        return [x[4], ((x - 1) ** 2).sum() - 25, 25 - ((x + 1) ** 2).sum()]

    with Api(embedded.url) as api:
        tried = api.create(text).finish(balls)
    # The library's tests judge these points, over several seeds.
    assert [tuple(x) for x in tried] == [each.x for each in madsopt.minimize(balls, text).history]
    assert len(tried) == 100
