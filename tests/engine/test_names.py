"""Points and outputs by name, and results as a table."""

import pytest

import madsopt

PROBLEM = {
    "variables": [
        {"name": "step", "lower": 0, "upper": 4, "start": 3},
        {"name": "ribs", "type": "integer", "lower": 1, "upper": 5, "start": 3},
        {"name": "metal", "choices": ["steel", "tin"], "start": "steel"},
    ],
    "outputs": [{"name": "cost"}, {"name": "stress", "upper": 9}],
    "parameters": {"max_bb_eval": 40},
}


def simulate(point):
    assert type(point["ribs"]) is int
    cost = (point["step"] - 1) ** 2 + point["ribs"] + {"steel": 1, "tin": 0}[point["metal"]]
    return {"stress": 18 / point["ribs"], "cost": cost}


def test_a_function_takes_and_gives_dicts():
    result = madsopt.minimize(simulate, PROBLEM, by_name=True)
    assert result.variables == {"step": pytest.approx(1, abs=0.05), "ribs": 2, "metal": "tin"}
    assert result.first_error is None
    frame = result.to_frame()
    assert list(frame)[:5] == ["step", "ribs", "metal", "cost", "stress"] and len(frame) == 40
    assert frame[frame.feasible].cost.min() == result.f and frame.step_[1] == "start"


def test_a_block_is_a_list_of_dicts():
    document = PROBLEM | {"parameters": {"max_bb_eval": 6, "bb_max_block_size": 3}}
    result = madsopt.minimize(
        lambda block: map(simulate, block), document, by_name=True, blocks=True
    )
    assert result.evaluations == 6 and result.first_error is None


@pytest.mark.parametrize(
    ("outputs", "message"),
    [({"cost": 1}, r"missing \['stress'\]"), ({"cost": 1, "stres": 2}, "did you mean 'stress'")],
)
def test_a_wrong_name_is_an_error_and_the_point_stays_out(outputs, message):
    optimizer = madsopt.Optimizer(PROBLEM)
    with pytest.raises(madsopt.ResultError, match=message):
        optimizer.tell(optimizer.ask()[0].id, outputs)
    assert optimizer.counts.pending == 1
