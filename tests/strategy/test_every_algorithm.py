"""What holds for each algorithm, as it does for MADS."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import madsopt
from tests.engine.test_invariants import orders, seeded, shuffled_run, workers
from tests.support.api import Api
from tests.support.engine import bowl, box, mixed_problems, points, run, through_json

STEPS = {
    "nm_optimization": "nelder_mead",
    "quad_model_optimization": "quadratic_model",
    "vns_mads_optimization": "vns",
    "psd_mads_optimization": "psd_mads",
    "ssd_mads_optimization": "ssd_mads",
}
alone = pytest.mark.parametrize("algorithm", STEPS)


@pytest.mark.parametrize("algorithm", [*STEPS, "vns_mads_search"])
@settings(seeded, max_examples=3)
@given(document=mixed_problems(budget=40), order=orders, workers=workers)
def test_restoring_after_every_tell_gives_the_same_run(algorithm, document, order, workers):
    document["parameters"][algorithm] = True
    unbroken = shuffled_run(document, order, workers)
    assert shuffled_run(document, order, workers, through_json).snapshot() == unbroken.snapshot()
    assert len({evaluation.x for evaluation in unbroken.history}) == len(unbroken.history)
    assert unbroken.progress.search_errors == 0


@alone
@pytest.mark.parametrize("strategy", ["adaptive", "classic"])
def test_it_converges_and_ends_by_itself_with_no_other_step(algorithm, strategy):
    document = box(2, strategy=strategy, min_frame_size=1e-3, **{algorithm: True})
    optimizer = run(bowl, document)
    assert optimizer.stop_reason.code == "min_frame_size"
    assert optimizer.best_feasible.f < 1e-3
    assert {evaluation.step for evaluation in optimizer.history} == {"start", STEPS[algorithm]}


@alone
def test_it_keeps_eight_workers_busy_with_points_of_its_own(algorithm):
    optimizer, out = madsopt.Optimizer(box(4, restarts=False, **{algorithm: True})), []
    for _ in range(160):
        out += optimizer.ask(8 - len(out))
        assert len(out) == 8
        trial = out.pop(0)
        optimizer.tell(trial.id, bowl(trial.x))
    assert len(points(optimizer, STEPS[algorithm])) == 160 - 8  # the first go out before any result
    assert optimizer.best_feasible.f < bowl(np.full(4, 3)) / 20


@alone
def test_it_moves_integers_and_reaches_the_feasible_set(algorithm):
    document = box(3, ("OBJ", "PB"), max_bb_eval=150, **{algorithm: True})
    document["variables"][0]["type"] = "integer"
    best = run(lambda x: [bowl(x), x[1] - 2], document).best_feasible
    assert best.x[0] == 1
    assert best.f < 0.5


@alone
def test_it_goes_on_after_a_change_of_parameters(algorithm):
    optimizer = run(bowl, box(4, max_bb_eval=8, **{algorithm: True}), workers=3)
    before = optimizer.best_feasible.f
    optimizer = through_json(optimizer)
    optimizer.update({"max_bb_eval": 80, "psd_mads_nb_var_in_subproblem": 3})
    assert run(bowl, optimizer).best_feasible.f < before / 2
    assert optimizer.progress.search_errors == 0


@settings(seeded, max_examples=10)
@given(st.permutations(list(STEPS)))
def test_two_algorithms_at_once_are_refused_by_name(names):
    with pytest.raises(madsopt.ParameterError) as refusal:
        madsopt.read_problem(box(**dict.fromkeys(names[:2], True)))
    assert all(name.upper() in str(refusal.value).upper() for name in names[:2])


def test_quadratic_models_alone_are_refused_beyond_their_size():
    with pytest.raises(madsopt.ParameterError, match="cannot model 61 variables"):
        madsopt.read_problem(box(61, quad_model_optimization=True))


def test_a_search_that_the_algorithm_does_not_use_is_warned_about():
    problem = madsopt.read_problem(box(psd_mads_optimization=True, vns_mads_search=True))
    assert any("no effect with PSD_MADS_OPTIMIZATION" in warning for warning in problem.warnings)


@alone
def test_it_runs_through_the_service(embedded, algorithm):
    with Api(embedded.url) as api:
        served = api.create(max_bb_eval=16, **{algorithm: True})
        assert len(served.finish(count=4)) == 16
        steps = {row["step"] for row in served.history()}
    assert STEPS[algorithm] in steps
