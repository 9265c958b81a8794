"""Properties that hold for every problem and every order of results."""

import math
from decimal import Decimal

import numpy as np
import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

import madsopt
from madsopt.mads.mesh import Mesh
from madsopt.mads.poll import Poll
from madsopt.strategy.descent import Descent
from tests.support.engine import (
    bowl,
    box,
    mixed_problems,
    points,
    rugged,
    run,
    tell_one_at_random,
    through_json,
)

seeded = settings(
    derandomize=True, deadline=None, database=None, max_examples=30, phases=[Phase.generate]
)
orders = st.integers(0, 1000)
workers = st.sampled_from([1, 1, 3, 8])


def shuffled_run(document, order, workers, after_tell=lambda optimizer: optimizer):
    """Results come out of order; now and then a point is abandoned, and may be told later."""
    optimizer, fun = madsopt.Optimizer(document), rugged(document)
    rng, out, late = np.random.default_rng(order), [], []

    def tell(trial):
        optimizer.tell(trial.id, fun(trial.x))

    while not optimizer.done:
        out += optimizer.ask(workers - len(out))
        counts = optimizer.counts
        assert (
            counts.evaluations + counts.pending + len(late) <= document["parameters"]["max_bb_eval"]
        )
        if not out:
            assert optimizer.done
            break
        tell_one_at_random(optimizer, rng, out, late, tell)
        optimizer = after_tell(optimizer)
    return optimizer


@seeded
@given(mixed_problems(budget=90), orders, workers)
def test_restoring_after_every_tell_gives_the_same_run(document, order, workers):
    unbroken = shuffled_run(document, order, workers)
    restored = shuffled_run(document, order, workers, through_json)
    assert restored.history == unbroken.history
    assert restored.snapshot() == unbroken.snapshot()
    assert (restored.counts, restored.best_feasible) == (unbroken.counts, unbroken.best_feasible)
    assert unbroken.progress.search_errors == 0


@settings(seeded, max_examples=8)
@given(mixed_problems(), orders, workers)
def test_an_optimizer_that_is_behind_catches_up_to_the_same_run(document, order, workers):
    idle = [madsopt.Optimizer(document) for _ in range(2)]

    def hand_over(current):
        behind = idle.pop(0)
        behind.catch_up(current.snapshot(), current.history[len(behind.history) :])
        idle.append(current)
        return behind

    handed_over = shuffled_run(document, order, workers, hand_over)
    assert handed_over.snapshot() == shuffled_run(document, order, workers).snapshot()


def check_points_are_exact_and_never_repeated(optimizer, document):
    tried = [evaluation.x for evaluation in optimizer.history]
    assert len(set(tried)) == len(tried)
    for x in tried:
        for value, variable in zip(x, document["variables"], strict=True):
            lower, upper = (0, 1) if variable.get("type") == "binary" else (-math.inf, math.inf)
            assert variable.get("lower", lower) <= value <= variable.get("upper", upper)
            assert math.copysign(1, value) == 1 or value != 0
            if step := variable.get("step", int("type" in variable)):
                assert Decimal(repr(value)) % Decimal(repr(step)) == 0


def demand_points_on_the_mesh_or_on_a_bound(patch):
    propose = Descent.propose

    def checked(descent):
        best, size, space = descent.context.best, descent.context.mesh.size, descent.context.space
        candidate = propose(descent)
        origin = best if candidate.proposal.origin is None else candidate.proposal.origin
        center, point = descent.context.cache.points[origin], candidate.point
        steps = (point - center) / size
        rounding = 1e-14 * np.maximum(abs(point), abs(center)) / size
        on_bound = (point == space.lower) | (point == space.upper)
        assert (on_bound | (abs(steps - np.rint(steps)) <= 1e-9 + 2 * rounding)).all()
        return candidate

    patch.setattr(Descent, "propose", checked)


def demand_a_complete_poll_with_no_success_before_the_frame_shrinks(patch):
    draw, observe, move = Poll._draw, Poll.observe, Mesh.move_to
    unanswered, just_failed = {}, []

    def drawn(poll):
        new = draw(poll)
        unanswered[id(new)] = sum(len(each.directions) for each in new.sets)
        return new

    def observed(poll, row, success):
        just_failed.clear()
        for each in poll.state.open:
            if row in each.out:
                unanswered[id(each)] -= math.inf if success else each.out.count(row)
                just_failed.extend([poll.context.mesh] * (unanswered[id(each)] == 0))
        return observe(poll, row, success)

    def moved(mesh, level):
        if (level < mesh.state.level).any():
            assert just_failed.pop() is mesh
        move(mesh, level)

    patch.setattr(Poll, "_draw", drawn)
    patch.setattr(Poll, "observe", observed)
    patch.setattr(Mesh, "move_to", moved)


@settings(seeded, max_examples=50)
@given(mixed_problems(budget=120), orders, workers)
def test_every_run_keeps_the_rules_of_mads(document, order, workers):
    with pytest.MonkeyPatch.context() as patch:
        demand_points_on_the_mesh_or_on_a_bound(patch)
        demand_a_complete_poll_with_no_success_before_the_frame_shrinks(patch)
        optimizer = shuffled_run(document, order, workers)
    check_points_are_exact_and_never_repeated(optimizer, document)


def test_the_mesh_shrinks_faster_than_the_frame():
    optimizer, ratios = madsopt.Optimizer(box(3)), {}
    while not optimizer.done:
        for trial in optimizer.ask():
            optimizer.tell(trial.id, bowl(trial.x))
        progress = optimizer.progress
        ratios[progress.frame_size[0]] = progress.mesh_size[0] / progress.frame_size[0]
    assert min(ratios) <= 1e-9
    assert all(ratio <= min(1, 10 * frame) for frame, ratio in ratios.items())


def test_poll_directions_become_dense():
    document = box(2, variable={"start": 0}, strategy="classic", min_frame_size=1e-60)
    document["parameters"] |= {"nm_search": False, "quad_model_search": False}
    polled = points(run(lambda x: float(abs(x).sum()), document), "poll")
    angles = np.sort(np.arctan2(polled[:, 1], polled[:, 0]))
    assert np.diff(angles, append=angles[0] + 2 * np.pi).max() < np.radians(6)


@seeded
@given(mixed_problems(), orders)
def test_ask_gives_all_it_is_asked_for_while_budget_and_space_allow(document, order):
    optimizer, fun, out = madsopt.Optimizer(document), rugged(document), []
    rng = np.random.default_rng(order)
    size = math.prod(
        1
        if v.fixed is not None
        else round((v.upper - v.lower) / v.step) + (not v.periodic)
        if v.step and v.upper < math.inf
        else math.inf
        for v in optimizer.problem.variables
    )
    while optimizer.stop_reason is None:
        wanted = int(rng.integers(1, 12))
        room = min(70, size) - len(optimizer.history) - len(out)
        trials = optimizer.ask(wanted)
        assert len(trials) == min(wanted, room) or optimizer.stop_reason
        out += trials
        for _ in range(min(len(out), rng.integers(1, 8))):
            trial = out.pop(rng.integers(len(out)))
            optimizer.tell(trial.id, fun(trial.x))
