"""The engine's invariants hold with several objectives, and so do those of a front."""

import json

import numpy as np
import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

import madsopt
from madsopt import ParetoFilter
from tests.engine import test_invariants as invariants
from tests.engine.test_invariants import orders, shuffled_run, workers
from tests.support.engine import mixed_problems, rugged
from tests.support.fronts import pair, two_bowls, undominated

seeded = settings(invariants.seeded, max_examples=5, phases=[Phase.generate])


@st.composite
def problems(draw, budget=45):
    document = draw(mixed_problems(budget))
    document["outputs"] += [
        {"name": f"f{index}", "maximize": draw(st.booleans())}
        for index in range(draw(st.sampled_from([1, 1, 2, 3])))
    ]
    document["parameters"] |= {
        "dmultimads_quad_model_strategy": draw(st.sampled_from(["HYPERVOLUME", "DMS", "DOM"])),
        "dmultimads_nm_strategy": draw(st.sampled_from(["DOM", "MULTI"])),
    }
    return document


def signs(document):
    return {
        index: -1 if output.get("maximize") else 1
        for index, output in enumerate(document["outputs"])
        if output.get("type", "OBJ") == "OBJ"
    }


def blackbox(document):
    """`rugged`, with further objectives that pull elsewhere."""
    further = list(signs(document).values())[1:]
    first = rugged({"outputs": document["outputs"][: -len(further)]})

    def fun(x):
        outputs = first(x)
        return outputs and outputs + [s * ((x - 1 - k) ** 2).sum() for k, s in enumerate(further)]

    return fun


@pytest.fixture(autouse=True, scope="module")
def several_objectives():
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(invariants, "rugged", blackbox)
        yield


@pytest.mark.parametrize(
    "invariant",
    [
        invariants.test_restoring_after_every_tell_gives_the_same_run,
        invariants.test_an_optimizer_that_is_behind_catches_up_to_the_same_run,
        invariants.test_every_run_keeps_the_rules_of_mads,
    ],
)
@seeded
@given(problems(), orders, workers)
def test_the_invariant_holds(invariant, document, order, workers):
    invariant.hypothesis.inner_test(document, order, workers)


@seeded
@given(problems(budget=70), orders)
def test_ask_gives_all_it_is_asked_for(document, order):
    invariant = invariants.test_ask_gives_all_it_is_asked_for_while_budget_and_space_allow
    invariant.hypothesis.inner_test(document, order)


@seeded
@given(problems(), orders, workers)
def test_the_front_is_the_undominated_feasible_results(document, order, workers):
    optimizer, sign = shuffled_run(document, order, workers), signs(document)

    def vector(outputs):
        return tuple(s * outputs[index] for index, s in sign.items())

    def holds(index, value):
        return abs(value) <= 1e-6 if document["outputs"][index]["type"] == "EQPB" else value <= 0

    feasible = [
        vector(e.outputs)
        for e in optimizer.history
        if not e.failed and all(holds(i, v) for i, v in enumerate(e.outputs) if i not in sign)
    ]
    assert [vector(solution.outputs) for solution in optimizer.front] == undominated(feasible)
    assert optimizer.best_feasible == next(iter(optimizer.front), None)
    assert optimizer.progress.search_errors == 0
    found = ParetoFilter(optimizer.problem)
    for e in optimizer.history:
        found.add(e)
    assert found.front == optimizer.front


def test_the_snapshot_stays_small_as_the_front_grows():
    optimizer = madsopt.Optimizer(pair(max_bb_eval=30))
    for share in np.random.default_rng(0).random(1500):
        optimizer.add([share, share], two_bowls([share, share]))
    while not optimizer.done:
        for trial in optimizer.ask(3):
            optimizer.tell(trial.id, two_bowls(trial.x))
    assert len(optimizer.front) > 1500
    assert len(json.dumps(optimizer.snapshot())) < 16_000
