"""The engine's invariants, for noisy runs with results in any order."""

from decimal import Decimal

import numpy as np
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

import madsopt
from tests.support.engine import mixed_problems, rugged, tell_one_at_random, through_json

BUDGET = 70
seeded = settings(
    derandomize=True, deadline=None, database=None, max_examples=6, phases=[Phase.generate]
)


cases = given(mixed_problems(BUDGET), st.integers(0, 1000), st.sampled_from([1, 3, 8]))


def shuffled_run(document, order, workers, after_tell=lambda optimizer: optimizer):
    """Each ask must be filled. Now and then a point is abandoned, and may be told later."""
    document["parameters"]["noisy"] = True
    optimizer, fun = madsopt.Optimizer(document), rugged(document)
    rng, out, late, asked = np.random.default_rng(order), [], [], 0

    def tell(trial):
        outputs = fun(trial.x)
        noise = [*0.2 * rng.standard_normal(2), 0]
        optimizer.tell(trial.id, outputs and np.add(outputs, noise[: len(outputs)]))

    while not optimizer.done:
        trials = optimizer.ask(workers - len(out))
        if optimizer.best_feasible and optimizer.stop_reason is None:
            assert len(trials) == min(workers - len(out), BUDGET - asked)
        out, asked = out + trials, asked + len(trials)
        assert asked <= BUDGET
        if not out:
            assert optimizer.done
            break
        tell_one_at_random(optimizer, rng, out, late, tell)
        optimizer = after_tell(optimizer)
    return optimizer


def same_answer(one, other):
    return (one.best_feasible, one.best_infeasible) == (other.best_feasible, other.best_infeasible)


@seeded
@cases
def test_restoring_or_catching_up_after_every_tell_gives_the_same_run(document, order, workers):
    behind = []

    def replaced(current):
        other = behind.pop() if behind else through_json(current)
        if len(current.history) % 3:
            behind.append(current)
        other.catch_up(current.snapshot(), current.history[len(other.history) :])
        assert same_answer(other, current)
        return other

    unbroken = shuffled_run(document, order, workers)
    restored = shuffled_run(document, order, workers, replaced)
    assert restored.history == unbroken.history
    assert restored.snapshot() == unbroken.snapshot()


@settings(seeded, max_examples=12)
@cases
def test_points_are_exact_and_the_answer_is_a_result_as_told(document, order, workers):
    optimizer = shuffled_run(document, order, workers)
    assert optimizer.progress.search_errors == 0
    for evaluation in optimizer.history:
        for value, variable in zip(evaluation.x, optimizer.problem.variables, strict=True):
            assert variable.lower <= value <= variable.upper
            assert not variable.step or Decimal(repr(value)) % Decimal(repr(variable.step)) == 0
    if best := optimizer.best_feasible:
        assert (best.id, best.x, best.outputs) in {
            (each.id, each.x, each.outputs) for each in optimizer.history
        }
        # A noisy equality holds on average, and need not in any one result.
        assert best.h == 0 or document["outputs"][-1]["type"] == "EQPB"
