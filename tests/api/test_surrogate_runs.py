"""Static surrogates through the HTTP API, the client and the agent."""

import pytest

from madserve import Client, ClientError
from tests.support.api import Api, checked, document, simulate
from tests.support.folders import PROBLEM, Folder, madserve
from tests.support.servers import Server

GUIDED = {"eval_queue_sort": "SURROGATE"}


def coarse(x):
    cost, load = simulate(x)
    return [cost - 100, load]


def evaluate(run, count=3, rounds=1000):
    """The (kind, x) of each point, until the run ends or for so many asks."""
    seen = []
    while rounds and (points := run.ask(count)["evaluations"]):
        functions = {"blackbox": simulate, "surrogate": coarse}
        results = [{"id": p["id"], "outputs": functions[p["kind"]](p["x"])} for p in points]
        checked(run.post("tell", {"results": results}))
        seen += [(point["kind"], tuple(point["x"])) for point in points]
        rounds -= 1
    return seen


def lines(run, name):
    return run.api.get(f"{run.path}/files/{name}").text.splitlines()


def test_surrogate_points_are_counted_and_kept_apart(api):
    stats = {"display_stats": "BBE SURROGATE_EVAL", "display_all_eval": True}
    run = api.create(eval_surrogate_cost=3, **GUIDED, **stats)
    seen = evaluate(run)
    state, cheap = run.read(), sum(kind == "surrogate" for kind, _ in seen)
    assert cheap and len(set(seen)) == len(seen)
    assert (state["status"], state["counts"]["surrogate_evaluations"]) == ("finished", cheap)
    assert 19 < state["counts"]["evaluations"] + cheap / 3 <= 20
    assert state["best_feasible"]["f"] >= 0
    assert [(row["kind"], tuple(row["x"])) for row in run.history()] == seen
    assert len(lines(run, "history.txt")) == len(lines(run, "stats.txt")) == len(seen) - cheap
    assert lines(run, "stats.txt")[-1] == f"{len(seen) - cheap} {cheap}"


def test_a_run_on_the_surrogate_alone_has_its_history_but_nothing_for_a_cache(embedded):
    limits = {"max_bb_eval": None, "max_surrogate_eval_optimization": 8}
    with Api(embedded.url) as api:
        run = api.create(eval_surrogate_optimization=True, **limits)
        assert [kind for kind, _ in evaluate(run)] == ["surrogate"] * 8
        assert run.read()["stop_reason"]["code"] == "max_surrogate_eval_optimization"
        assert len(lines(run, "history.txt")) == 8
        assert not any(line.startswith("(") for line in lines(run, "cache.txt"))


def test_a_killed_server_goes_on_with_the_same_points(tmp_path, embedded):
    with Api(embedded.url) as api:
        unbroken = evaluate(api.create(**GUIDED))
    rounds = [kind for kind, _ in unbroken].index("surrogate") // 3 + 1
    with Server(tmp_path) as server, Api(server.url) as api:
        run = api.create(**GUIDED)
        before = evaluate(run, rounds=rounds)
        server.kill()
        server.start()
        assert before + evaluate(run) == unbroken


def test_the_client_names_a_missing_surrogate_and_goes_on_when_given_one(embedded):
    with Client(embedded.url) as client:
        run = client.create(document(**GUIDED))
        with pytest.raises(ClientError, match="surrogate="):
            run.optimize(simulate)
        state = run.optimize(simulate, surrogate=coarse, workers=3)
        assert state.counts.evaluations == 20 and state.counts.surrogate_evaluations
        assert all((e["f"] < 0) == (e["kind"] == "surrogate") for e in run.evaluations())


def test_the_agent_runs_the_program_of_each_kind(embedded, tmp_path, monkeypatch):
    with Folder(tmp_path / "simulator") as folder, Client(embedded.url) as client:
        monkeypatch.chdir(folder.path)
        folder.blackbox(name="coarse.exe", log="coarse_calls")
        parameters = ["EVAL_QUEUE_SORT SURROGATE", "BB_MAX_BLOCK_SIZE 3"]
        run = client.create([PROBLEM, "MAX_BB_EVAL 15", *parameters])
        words = ["--url", embedded.url, "--run", run.id, "--surrogate", "./coarse.exe", "./bb.exe"]
        assert madserve("agent", *words).exit_code == 0
        for kind, log in (("blackbox", "calls"), ("surrogate", "coarse_calls")):
            told = [tuple(e["x"]) for e in run.evaluations() if e["kind"] == kind]
            assert told and told == folder.rows(log)
