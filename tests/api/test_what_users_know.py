"""Scales, known constraints, residuals and penalties, over HTTP."""

import csv

import pytest

import madsopt
from tests.support.api import WHAT_IS_KNOWN, checked


def test_a_calibration_with_rules_runs_and_forks_with_other_rules_and_targets(api):
    run = api.create(WHAT_IS_KNOWN)
    tried = run.finish(lambda x: {"flow": [x[0] + x[2], None, x[3] / 100]})
    assert len(tried) == 8 and all(a + b == pytest.approx(1) for a, b, *_ in tried)
    assert {bore for *_, bore in tried} <= {80, 125, 200}
    state = run.read()
    first, _, last = state["best_feasible"]["outputs"]
    assert state["best_feasible"]["f"] == pytest.approx((first - 3) ** 2 + (last - 2) ** 2)
    assert state["constraints"] == ["a + b == 1"]
    table = api.get(f"{run.path}/files/history.csv").content
    rows = csv.DictReader(table.decode("utf-8-sig").splitlines())
    assert min(float(row["f"]) for row in rows) == state["best_feasible"]["f"]
    read = madsopt.read_table(table, madsopt.read_problem(WHAT_IS_KNOWN))
    assert [list(point.x) for point in read.known] == tried

    changes = {
        "constraints": ["a + b == 1", "a <= 0.5"],
        "outputs": [{"name": "flow", "target": [0.51, None, 1.25]}],
    }
    best = checked(run.post("fork", changes), 201)["best_feasible"]
    assert best["x"] == [0.5, 0.5, 0.01, 125] and best["f"] == pytest.approx(0)


def test_a_rule_that_cannot_be_met_is_named(api):
    reply = api.post("/v1/runs", json=WHAT_IS_KNOWN | {"constraints": ["a >= 2"]})
    assert reply.status_code == 422 and "'a >= 2' cannot be met" in reply.text


def test_a_penalty_is_warned_of_for_as_long_as_it_is_the_best_value(api):
    run = api.create()
    reply = run.tell(run.take(), lambda _: [1e20, -1], ask={"count": 1})
    assert "penalty" in run.read()["warnings"][0]
    run.tell(reply["evaluations"], lambda _: [3, -1], ask={"count": 1})
    assert not run.read()["warnings"]
