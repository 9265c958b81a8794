"""Each kind of run goes through a hot and a warm restart, in a cluster's containers."""

import pytest

from tests.support.api import checked, document
from tests.support.blackboxes import register, settled

A, B, _ = document()["variables"]
ALLOY = {"name": "alloy", "type": "categorical", "choices": ["x", "y", "z"], "start": "z"}
KINDS = {
    "objectives": ({"outputs": ["OBJ", {"type": "OBJ", "maximize": True}]}, {}),
    "mixed": ({"variables": [A, {**B, "periodic": True}, ALLOY], "outputs": ["OBJ", "EQPB"]}, {}),
    "noisy": ({}, {"noisy": True}),
    "psd_mads": ({}, {"psd_mads_optimization": True}),
    "surrogate": ({}, {"eval_queue_sort": "surrogate", "bb_max_block_size": 3}),
}


@pytest.mark.parametrize("kind", KINDS)
def test_a_run_is_changed_finished_and_extended(cluster_api, kind):
    fields, parameters = KINDS[kind]
    evaluator = {"type": "container", "blackbox": register(cluster_api), "concurrency": 2}
    if kind == "surrogate":
        evaluator["surrogate"] = register(cluster_api)
    problem = document(max_bb_eval=1000, **parameters)
    run = cluster_api.create({**problem, **fields, "evaluator": evaluator})
    checked(run.patch({"max_bb_eval": 5}))
    spent = settled(run)["counts"]["evaluations"]
    before = run.history()
    checked(run.post("resume", {"parameters": {"max_bb_eval": spent + 3}}))
    state, history = settled(run), run.history()
    assert 5 <= spent < 1000
    assert (state["status"], state["stop_reason"]["code"]) == ("finished", "max_bb_eval")
    assert (state["counts"]["evaluations"], state["counts"]["failed"]) == (spent + 3, 0)
    assert history[: len(before)] == before
    assert any(item["kind"] == "surrogate" for item in history) == (kind == "surrogate")
