"""Creating, reading, listing, forking and deleting runs."""

import json
import math
import secrets
from concurrent.futures import ThreadPoolExecutor

import pytest

from tests.support.api import Api, Run, checked, document, simulate

NOMAD = """\
DIMENSION 2
BB_EXE bb.exe
BB_OUTPUT_TYPE OBJ
X0 ( 1 2 )
LOWER_BOUND * -5
UPPER_BOUND * 5
MAX_BB_EVAL 5
"""
TEXT = {"Content-Type": "text/plain"}


def newest(api):
    return [run["id"] for run in checked(api.get("/v1/runs", params={"limit": 1}))["items"]]


def test_a_new_run_shows_its_effective_parameters(api):
    response = api.post("/v1/runs", json=document())
    run = checked(response, 201)
    assert api.get(response.headers["Location"]).json() == run
    assert (run["name"], run["status"], run["stop_reason"]) == ("bowl", "running", None)
    assert run["best_feasible"] is run["best_infeasible"] is None
    assert run["counts"]["evaluations"] == 0
    assert (run["parameters"]["max_bb_eval"], run["parameters"]["lease"]) == (20, 86400)


def test_a_read_shows_every_acknowledged_result(api):
    run, best = api.create(), math.inf
    for told in range(1, 21):
        (point,) = run.take()
        run.tell([point])
        cost, load = simulate(point["x"])
        best = min(best, cost) if load <= 0 else best
        state = run.read()
        assert (state["counts"]["evaluations"], state["best_feasible"]["f"]) == (told, best)
    assert (state["status"], state["stop_reason"]["code"]) == ("finished", "max_bb_eval")
    assert list(state["best_feasible"]["variables"]) == ["a", "b", "n"]


def test_a_nomad_file_is_an_ask_tell_run(api):
    run = api.create(NOMAD)
    assert any("BB_EXE" in warning for warning in run.read()["warnings"])
    assert run.take()[0]["x"] == [1, 2]


def test_a_form_brings_the_start_and_cache_files(api):
    text = NOMAD.replace("( 1 2 )", "sub/x0.txt") + "CACHE_FILE cache.txt\n"
    files = [
        ("parameters", ("param.txt", text)),
        ("files", ("x0.txt", "3 4\n")),
        ("cache.txt", ("cache.txt", "BB_OUTPUT_TYPE OBJ\n( 0 1 ) BB_EVAL_OK ( 7 )\n")),
    ]
    created = checked(api.post("/v1/runs", files=files, params={"name": "form"}), 201)
    assert (created["name"], created["best_feasible"]["f"]) == ("form", 7)
    assert Run(api, created["id"]).take()[0]["x"] == [3, 4]


def test_a_run_cannot_read_the_servers_files(api, tmp_path):
    (tmp_path / "x0.txt").write_text("3 4\n")
    text = NOMAD.replace("( 1 2 )", str(tmp_path / "x0.txt"))
    assert checked(api.post("/v1/runs", content=text, headers=TEXT), 422)["line"] == 4


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_bodies_may_be_saved_on_windows(api, encoding):
    text = json.dumps({**document(), "name": "Flügel"}, ensure_ascii=False)
    created = checked(api.post("/v1/runs", content=text.encode(encoding)), 201)
    assert created["name"] == "Flügel"
    reply = api.post(f"/v1/runs/{created['id']}/ask", content='{"count": 2}'.encode(encoding))
    assert len(checked(reply)["evaluations"]) == 2


def with_variable(**fields):
    return {**document(), "variables": [{"name": "a", **fields}]}


@pytest.mark.parametrize(
    ("body", "named"),
    [
        (with_variable(lower=0, upper=1, start=2), "variables[0].start"),
        (with_variable(lower=2, upper=1), "variables[0]"),
        ({**document(), "outputs": [{"name": "c", "type": "PB"}]}, "outputs"),
        (document(max_bb_evals=3), "max_bb_eval"),
        ({**document(), "evaluator": {"type": "client", "job": 1}}, "job"),
        ({**document(), "name": "n" * 201}, "name"),
    ],
)
def test_a_bad_document_is_refused_by_field_and_stores_nothing(api, body, named):
    before = newest(api)
    response = api.post("/v1/runs", json=body)
    assert named in checked(response, 422)["detail"]
    assert response.headers["Content-Type"] == "application/problem+json"
    assert newest(api) == before


def test_a_bad_nomad_file_is_refused_by_line(api):
    response = api.post("/v1/runs", content=NOMAD.replace("( 1 2 )", "( 1 9 )"), headers=TEXT)
    assert checked(response, 422)["line"] == 4


def test_a_blackbox_that_is_not_registered_is_refused(api):
    body = {**document(), "evaluator": {"type": "container", "blackbox": "wing"}}
    assert "'wing'" in checked(api.post("/v1/runs", json=body), 422)["detail"]
    response = api.post("/v1/runs?blackbox=wing", content=NOMAD, headers=TEXT)
    assert "'wing'" in checked(response, 422)["detail"]


def test_equal_bounds_fix_a_variable(api):
    problem = document()
    problem["variables"][1] = {"name": "b", "lower": 0.25, "upper": 0.25}
    assert {x[1] for x in api.create(problem).finish()} == {0.25}


def test_a_repeated_create_makes_one_run(api):
    headers = {"Idempotency-Key": secrets.token_hex()}
    with ThreadPoolExecutor(4) as pool:
        replies = pool.map(lambda _: api.post("/v1/runs", json=document(), headers=headers), "1234")
    assert len({checked(reply, 201)["id"] for reply in replies}) == 1
    other = api.post("/v1/runs", json=document(seed=2), headers=headers)
    assert checked(other, 422)["field"] == "Idempotency-Key"


def test_runs_are_listed_newest_first_in_pages(api):
    runs = [api.create() for _ in range(3)]
    runs[1].post("pause")
    first = checked(api.get("/v1/runs", params={"limit": 2}))
    listed = first["items"] + checked(api.get(first["next"]))["items"]
    assert [run["id"] for run in listed[:3]] == [run.id for run in reversed(runs)]
    paused = checked(api.get("/v1/runs", params={"status": "paused"}))["items"]
    assert paused[0]["id"] == runs[1].id
    assert {run["status"] for run in paused} == {"paused"}


def test_a_deleted_run_is_gone(api):
    run = api.create()
    run.tell(run.take(2))
    assert api.delete(run.path).status_code == 204
    for response in (api.get(run.path), run.post("ask"), run.post("stop"), api.delete(run.path)):
        assert response.status_code == 404


def test_a_fork_knows_the_results_and_keeps_to_its_new_bounds(api):
    source = api.create()
    seen = source.finish()
    changes = {"variables": [{"name": "a", "lower": 2}], "parameters": {"max_bb_eval": 10}}
    created = checked(source.post("fork", changes), 201)
    assert (created["forked_from"], created["counts"]["evaluations"]) == (source.id, 0)
    assert created["best_feasible"]["x"] in [x for x in seen if x[0] >= 2]
    new = Run(api, created["id"]).finish()
    assert len(new) == 10
    assert all(x[0] >= 2 and x not in seen for x in new)
    assert len(source.history()) == 20


def test_any_text_comes_back_or_is_made_storable(api):
    text = "<b>'; DROP TABLE runs;-- \0 \ud800"
    run = api.create()
    result = {"id": run.take()[0]["id"], "failed": True, "error": text}
    checked(api.post(f"{run.path}/tell", content=json.dumps({"results": [result]})))
    assert run.history()[0]["error"] == "<b>'; DROP TABLE runs;-- \ufffd ?"
    assert api.get("/v1/runs/a%00b").status_code == 404


def test_a_server_that_was_given_no_daemon_registers_nothing(embedded):
    with Api(embedded.url) as api:
        response = api.post("/v1/blackboxes", json={"name": "wing", "image": "wing:1"})
    assert "set DOCKER_HOST" in checked(response, 409)["detail"]
