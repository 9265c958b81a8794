"""A run's analysis over plain HTTP."""

import itertools

import pytest

from tests.support.api import Api, checked

VESSEL = {
    "variables": [
        {"name": "a", "lower": 0, "upper": 4, "start": 1},
        {"name": "rate", "lower": 0.01, "upper": 100, "scale": "log", "start": 1},
        {"name": "steel", "type": "categorical", "choices": ["mild", "hard"], "start": "mild"},
    ],
    "outputs": [{"name": "cost", "type": "OBJ"}],
    "parameters": {"max_bb_eval": 20},
}


def cost(a, power, steel):
    return 10 + 3 * a + power**2 + steel


def surveyed(api):
    """A run that knows the cost on a grid, whose best point is (0, 1, mild)."""
    run = api.create(VESSEL)
    grid = itertools.product(range(5), range(-2, 3), range(2))
    known = [{"x": [a, 10.0**p, s], "outputs": [cost(a, p, s)]} for a, p, s in grid]
    checked(run.post("evaluations", {"evaluations": known}))
    return run


def test_the_analysis_follows_the_history_and_the_loss(api):
    run = surveyed(api)
    found = checked(api.get(f"{run.path}/analysis"))
    assert list(found["importance"]) == ["a", "rate", "steel"]
    assert (found["at_bound"], found["standard_errors"], found["loss"]) == (["a"], None, 0.1)
    wide = checked(api.get(f"{run.path}/analysis", params={"loss": 1}))["tolerances"]
    assert wide["a"] == pytest.approx([0, 1 / 3], rel=0.05)
    assert wide["rate"] == pytest.approx([0.1, 10], rel=0.05)

    # No new row, and the same best point: only the amendment shows that the answer is stale.
    others = [row["id"] for row in run.history() if row["x"][2] == 1]
    checked(run.post("amend", {"results": [{"id": id, "excluded": True} for id in others]}))
    assert checked(api.get(f"{run.path}/analysis"))["importance"]["steel"] == 0


def test_the_model_is_given_in_the_users_terms(api):
    path = f"{surveyed(api).path}/analysis/model"
    a, rate, steel = checked(api.get(path))["slices"]
    assert a["mean"] == pytest.approx([cost(value, 0, 0) for value in a["values"]], abs=0.05)
    assert rate["values"][::10] == pytest.approx([0.01, 0.1, 1, 10, 100])
    assert steel["values"] == ["mild", "hard"]
    assert checked(api.get(path, params={"x": "steel"}))["slices"] == [steel]
    surface = checked(api.get(path, params={"x": "a", "y": "steel"}))
    assert surface["quality"] > 0.99
    assert [row[-1] for row in surface["mean"]] == pytest.approx([22, 23], abs=0.05)


def test_a_run_with_no_results_has_nothing_to_say(api):
    run = api.create(VESSEL)
    found = checked(api.get(f"{run.path}/analysis"))
    assert found.pop("outlook")["verdict"] == "unknown" and set(found.values()) == {None}
    assert checked(api.get(f"{run.path}/analysis/model")) == {"quality": None, "slices": None}
    assert checked(api.get(f"{run.path}/analysis/model?x=a&y=rate"))["mean"] is None


@pytest.mark.parametrize(
    "query, cause",
    [
        ("?loss=0", "loss"),
        ("?loss=nan", "loss"),
        ("/model?x=rte", "'rate'"),
        ("/model?y=a", "goes with x"),
        ("/model?x=a&y=a", "another variable"),
    ],
)
def test_a_bad_question_is_refused_with_its_cause(embedded, query, cause):
    with Api(embedded.url) as api:
        reply = api.get(f"{api.create(VESSEL).path}/analysis{query}")
    assert cause in checked(reply, 422)["detail"]
