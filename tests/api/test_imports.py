"""Imports over HTTP, and that whatever is exported can be imported."""

import csv

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from madserve import Client, limits
from tests.support.api import Api, checked

AWKWARD = [
    *"'=+-@#%\"\\,;|\t\n\r \x1b\x85\xa0\ufeff\u2028{([/é",
    *["0", "1", "1.0", "1,5", "nan", "a", "A", "e\u0301", "\\x1b", "# ", "sep=;", "---", "Total"],
    *["status", "evaluation_status", "state", "kind", "id", "value", "params_a", "failed"],
]
texts = st.lists(st.sampled_from(AWKWARD), max_size=3).map("".join)
numbers = st.floats(-1e9, 1e9) | st.sampled_from([1.234, 1200.0, 0.0, 1.0, 2.0])


@pytest.fixture(scope="module")
def client(embedded):
    with Client(embedded.url) as client:
        yield client


@pytest.fixture
def own_api(embedded):
    with Api(embedded.url) as api:
        yield api


def results(run):
    return [(row["status"], row["x"], row["outputs"]) for row in run.evaluations()]


@settings(derandomize=True, deadline=None, max_examples=20)
@given(
    names=st.lists(texts.filter(bool), min_size=3, max_size=3, unique=True),
    labels=st.lists(texts, min_size=2, max_size=5, unique=True),
    values=st.lists(numbers, min_size=5, max_size=5),
)
@example(["#", "status", "evaluation_status"], ["=a", "'=a", " a", "a", ""], [1.234] * 5)
@example(["{", "1", "2"], ["1", "0", "\x1b", "\\x1b", "# 4"], [0.0] * 5)
def test_whatever_is_exported_is_imported(client, tmp_path_factory, names, labels, values):
    variables = [{"name": names[0], "choices": labels}, {"name": names[1]}]
    variables += [{"name": "bore", "values": [0.1, 1.125]}]
    variables += [{"name": "rate", "lower": 1e-9, "upper": 1, "scale": "log"}]
    fit = {"type": "RESIDUAL", "target": [1, None, 2]} if len(labels) % 2 else {}
    problem = {"variables": variables, "outputs": [{"name": names[2], **fit}]}
    run, copy, file = client.create(problem), client.create(problem), tmp_path_factory.mktemp("t")
    points = [
        {"x": [index, value, 1.125, 3e-7], "outputs": [-value, None, 3] if fit else [-value]}
        for index, value in enumerate(values[: len(labels)])
    ]
    run.add([*points, {"x": [0, 2e9, 0.1, 1], "failed": True}])
    run.download("history.csv", file / "history.csv")
    copy.add_table(file / "history.csv")
    assert results(copy) == results(run)
    run.download("front.csv", file / "front.csv")
    (best,) = copy.add_table(file / "front.csv", dry_run=True)["preview"]
    assert best["variables"] == run.state().best_feasible.variables


def table(count, last=""):
    return "a,b,n,cost,load\n" + "".join(f"{i / count},0,1,{-i},-1\n" for i in range(count)) + last


def test_a_large_import_is_whole_or_nothing_and_counts_once(api):
    run = api.create()
    path, key = f"{run.path}/evaluations", {"Idempotency-Key": run.id}
    assert (
        "outside the bounds"
        in checked(api.post(path, content=table(1500, "9,9,1\n")), 422)["detail"]
    )
    assert run.read()["best_feasible"] is None
    replies = [checked(api.post(path, content=table(1500, "1,1,1\n"), headers=key)) for _ in "12"]
    assert replies == [{"imported": 1500, "suggested": 1, "skipped": 0, "warnings": []}] * 2
    assert [event["imported"] for event in run.events("imported")] == [1500]
    assert run.read()["best_feasible"]["f"] == -1499 and run.take()[0]["x"] == [1, 1, 1]


@pytest.mark.parametrize(
    ("media_type", "text"),
    [("application/yaml", "{variables: [{name: no}]}"), ("", '[[variables]]\nname = "no"')],
)
def test_a_problem_may_be_posted_as_yaml_or_toml(api, media_type, text):
    reply = api.post("/v1/runs", content=text, headers={"Content-Type": media_type})
    assert checked(reply, 201)["variables"][0]["name"] == "no"


def test_a_plus_sign_in_a_change_is_warned_of_once(api):
    run = api.create()
    assert "max_bb_eval+=50" in checked(run.patch({"max_bb_eval": "+50"}))["warnings"][0]
    assert checked(run.patch({"max_bb_eval": 70}))["warnings"] == []


@pytest.mark.parametrize("more", [0, 300], ids=["few", "many"])
def test_a_point_that_the_run_could_not_propose_is_never_feasible(client, own_api, more):
    variables = [{"name": "a", "lower": 1, "upper": 9, "scale": "log"}, {"name": "b", "start": 0}]
    problem = {"variables": variables, "constraints": ["a + b <= 9"], "outputs": ["OBJ"]}
    run = client.create(problem)
    padding = "".join(f"2,{-row},8\n" for row in range(1, more + 1))
    run.add_table(f"a,b,f\n2,2,5\n-1,0,1\n8,8,2\n20,0,NaN\n{padding}".encode())
    path = f"/v1/runs/{run.id}"
    checked(own_api.post(f"{path}/amend", json={"results": [{"id": 3, "outputs": [0]}]}))
    expected = [(True, 0), (False, "inf"), (False, "inf"), (None, None)]
    rows = checked(own_api.get(f"{path}/evaluations"))["items"]
    assert [(row["feasible"], row["h"]) for row in rows[:4]] == expected
    trace = checked(own_api.get(f"{path}/trace"))
    assert list(zip(trace["feasible"], trace["h"], strict=True))[:4] == expected
    table = csv.DictReader(own_api.get(f"{path}/files/history.csv").text.splitlines())
    assert [row["feasible"].lower() for row in table][:4] == ["true", "false", "false", ""]
    assert run.state().best_feasible.f == 5 and run.state().best_infeasible is None


def test_a_fork_with_narrower_bounds_judges_the_results_anew(client):
    run = client.create({"variables": [{"name": "a", "lower": 0, "upper": 9}], "outputs": ["OBJ"]})
    run.add_table(b"a,f\n1,5\n8,2\n")
    fork = run.fork({"variables": [{"name": "a", "upper": 4}]})
    assert [row["feasible"] for row in fork.evaluations()] == [True, False]


def test_too_many_points_in_json_are_counted_before_any_is_checked(api):
    too_many = {"evaluations": [0] * (limits.IMPORTED_POINTS + 1)}
    refusal = checked(api.create().post("evaluations", too_many), 422)
    assert "import them in parts" in refusal["detail"]
