"""Sorting and filtering a history."""

import pytest

from tests.support.api import checked, document
from tests.support.dashboard import add_known

# Their ids are 1 to 6.
KNOWN = [
    ([0.1, 0, 9], [10, -1]),
    ([-2, 0, 1], [9, "inf"]),
    ([1e-7, 0, 2], None),
    ([3, 0, 3], [-1e-320, "-inf"]),
    ([0.30000000000000004, 0, 4], [9, 0]),
    ([-0.5, 0, 5], [7, "nan"]),
]


@pytest.fixture
def run(api):
    run = api.create()
    add_known(run, KNOWN)
    return run


def ids(run, **query):
    return [row["id"] for row in run.history(limit=2, **query)]


def test_every_page_follows_one_order_with_missing_values_last(run):
    assert ids(run, sort="x[0]") == [2, 6, 3, 1, 5, 4]
    assert ids(run, sort="-x[2]") == [1, 6, 5, 4, 3, 2]
    assert ids(run, sort="outputs[0]") == [4, 6, 2, 5, 1, 3]
    assert ids(run, sort="outputs[1]") == [4, 1, 5, 2, 3, 6]
    assert ids(run, sort="-outputs[1]") == [2, 5, 1, 4, 3, 6]
    assert ids(run, sort="-status") == [3, 6, 1, 2, 4, 5]
    for after in (0, 5, 50):
        query = {"sort": "f", "limit": 2, "after": after}
        page = checked(run.api.get(f"{run.path}/evaluations", params=query))
        assert (page["total"], page["last"]) == (6, run.history()[-1]["sequence"])


def test_conditions_and_text_narrow_the_list(run):
    assert ids(run, where=["x[0]>=0.1", "x[0] <= 0.3"]) == [1]
    assert ids(run, where="x[0]==0.30000000000000004") == [5]
    assert ids(run, where="feasible==false") == [2]
    assert ids(run, where=["feasible==true", "sequence<=4.5"], sort="f") == [4, 1]

    (point,) = run.take(worker="Node_7")
    crash = {"id": point["id"], "failed": True, "stderr": "100% of the Mesh"}
    checked(run.post("tell", {"results": [crash]}))
    for text in ("node_7", "mesh", "%", "_7"):
        assert ids(run, search=text) == [point["id"]]
    assert ids(run, search="\0") == []

    checked(run.post("retry", {"ids": [point["id"]]}))
    assert ids(run, search="mesh") == []
    assert ids(run, void=True, where="void==true") == [point["id"]]


def test_an_unknown_field_or_a_bad_condition_is_refused(run):
    bad = {"sort": ["x[3]", "stdout", "-"], "where": ["f<1", "f<=nan", "step==1", "outputs[2]>=0"]}
    for name, texts in bad.items():
        for text in texts:
            reply = run.api.get(f"{run.path}/evaluations", params={name: text})
            assert checked(reply, 422)["field"] == name


def test_the_trace_has_a_column_for_each_of_several_objectives(api):
    outputs = [{"name": "load", "type": "PB"}, {"name": "cost"}, {"name": "life", "maximize": True}]
    run = api.create({**document(), "outputs": outputs})
    add_known(run, [([0, 0, 0], [-1, 0.1, 3]), ([0, 0, 1], None), ([0, 0, 2], [1, "inf", -2])])
    trace = checked(api.get(f"{run.path}/trace"))
    assert trace["objectives"] == [[0.1, None, "inf"], [3, None, -2]]
    assert "objectives" not in checked(api.get(f"{api.create().path}/trace"))
