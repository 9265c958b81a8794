"""How evaluations are shared out."""

from collections import Counter

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from madsopt.searches.protocol import Claim
from madsopt.strategy.allocator import POLL_PERIOD, Allocator, AllocatorState
from madsopt.strategy.descent import Descent
from tests.engine.test_invariants import orders, seeded, shuffled_run, workers
from tests.engine.test_quality import rosenbrock
from tests.support.engine import box, mixed_problems, points, run

BURST = 20


def turns(claims, gain_of, count=2000):
    allocator, names = Allocator(AllocatorState(), claims, n=3), []
    for _ in range(count):
        names.append(name := allocator.order()[0])
        allocator.charge(name, [])
        allocator.reward(name, gain_of(name))
        if name == "bursts" and names.count(name) % BURST == 0:
            allocator.end_burst(name)
    return Counter(names)


def test_steps_that_gain_nothing_share_by_their_weights():
    found = turns({"a": Claim(0.3), "b": Claim(0.1)}, lambda name: 0.0)
    assert (found["a"], found["b"]) == (1500, 500)


def test_a_step_that_gains_gets_most_and_the_other_is_not_forgotten():
    found = turns({"a": Claim(0.3), "b": Claim(0.1)}, lambda name: float(name == "b"))
    assert 0 < found["a"] < found["b"] / 10


@pytest.mark.parametrize(("gain", "least", "most"), [(0.0, 0, 0.1), (0.9, 0, 0.1), (1.1, 0.95, 1)])
def test_bursts_go_on_only_while_they_gain_more_than_the_others(gain, least, most):
    claims = {"bursts": Claim(burst=5), "steady": Claim(0.3)}
    found = turns(claims, lambda name: gain if name == "bursts" else 1.0)
    assert least < found["bursts"] / 2000 < most


@seeded
@given(
    mixed_problems(budget=150), orders, workers, st.sets(st.sampled_from(["noisy", "lh_search"]))
)
def test_the_poll_has_its_turn_in_every_descent_whatever_the_searches_do(
    document, order, workers, extras
):
    document["parameters"] |= {"strategy": "adaptive"}
    document["parameters"] |= {name: {"noisy": True, "lh_search": [0, 50]}[name] for name in extras}
    propose, waited = Descent.propose, Counter()

    def counted(descent):
        candidate = propose(descent)
        waited[descent] = 0 if candidate.step == "poll" else waited[descent] + 1
        assert waited[descent] < POLL_PERIOD or descent.context.budget.is_closing
        return candidate

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(Descent, "propose", counted)
        shuffled_run(document, order, workers)


@settings(seeded, max_examples=4)
@given(st.sampled_from([4, 25]), orders)
def test_the_history_shows_the_polls_share_even_beside_a_search_that_always_gains(n, seed):
    document = box(n, variable={"start": 0}, max_bb_eval=200, seed=seed, restarts=False)
    steps = [each.step for each in run(lambda x: np.exp(-x).sum(), document).history]
    assert all("poll" in steps[first : first + POLL_PERIOD] for first in range(1, 180))


def test_cutting_planes_cost_little_where_there_is_no_kink():
    documents = (box(10, variable={"start": -1.2}, max_bb_eval=1100, seed=s) for s in range(5))
    runs = [run(rosenbrock, document) for document in documents]
    assert np.mean([len(points(each, "cutting_planes")) for each in runs]) < 1100 / 4
    assert np.median([each.best_feasible.f for each in runs]) < 1e-3
