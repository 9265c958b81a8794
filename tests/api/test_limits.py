"""The stated limits, and bodies that cannot be read."""

import pytest

from madserve import limits
from tests.support.api import checked
from tests.support.waiting import wait_for


@pytest.mark.parametrize("chunked", [False, True])
def test_a_body_over_the_limit_is_refused(api, chunked):
    pieces = [b" " * 2**20] * 33
    response = api.post("/v1/runs", content=iter(pieces) if chunked else b"".join(pieces))
    assert "32 MiB" in checked(response, 413)["detail"]


@pytest.mark.parametrize(
    ("body", "said"),
    [
        ('{"results": ' + "[" * 40 + "]" * 40 + "}", "nested"),
        ("[" * 100_000, "nested"),
        ('{"results": [\n{"id": 1 "outputs": 2}]}', "line 2"),
        ('{"results": [], "results": []}', "twice"),
        ("[]", "body"),
        (b"\xff\x00\xfe", "JSON"),
    ],
    ids=["deep", "very deep", "syntax", "repeated key", "not an object", "binary"],
)
def test_unreadable_json_is_refused_with_its_cause(api, body, said):
    assert said in checked(api.post(f"{api.create().path}/tell", content=body), 422)["detail"]


def wide(variables, outputs):
    return {
        "variables": [{"lower": 0, "upper": 1, "start": 0.5}] * variables,
        "outputs": [{"type": "OBJ"}] + [{"type": "PB"}] * (outputs - 1),
    }


def test_thousands_of_variables_and_outputs_are_within_the_limits(api):
    run = api.create(wide(2000, 2000))
    run.tell(run.take(), lambda _: [1.0] + [-1.0] * 1999)
    assert len(wait_for(lambda: run.read()["best_feasible"])["outputs"]) == 2000
    api.delete(run.path)


def test_too_many_variables_are_refused(api):
    refusal = checked(api.post("/v1/runs", json=wide(limits.VARIABLES + 1, 1)), 422)
    assert refusal["field"] == "variables"


def test_pages_are_limited(api):
    assert checked(api.get("/v1/runs?limit=1001"), 422)["field"] == "limit"


def test_an_unknown_query_parameter_is_refused_with_the_nearest_spelling(api):
    detail = checked(api.get("/v1/runs", params={"statu": "paused"}), 422)["detail"]
    assert "'statu'; did you mean 'status'?" in detail
