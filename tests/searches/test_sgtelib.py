import itertools
import json

import numpy as np
import pytest
from scipy.spatial.distance import cdist, pdist

from madsopt import Optimizer
from madsopt.models.gaussian_process import GaussianProcess
from madsopt.problem.parameters.sgtelib import Feasibility, Formulation

STEP = "sgtelib_model"
BASE = {
    "DIMENSION": 2,
    "BB_OUTPUT_TYPE": "OBJ",
    "X0": "* 0",
    "LOWER_BOUND": "* -5",
    "UPPER_BOUND": "* 5",
    "STRATEGY": "classic",
    "MESH_REFINEMENT": 6,
    "QUAD_MODEL_SEARCH": "no",
    "NM_SEARCH": "no",
    "SPECULATIVE_SEARCH": "no",
    "SGTELIB_MODEL_SEARCH": "yes",
    "SGTELIB_MODEL_MAX_EVAL": 300,
}
MINIMUM = np.array([1.234, -0.567])
KNOWN = np.random.default_rng(1).uniform(-3, 3, (25, 2))


def bowl(x):
    return [(np.cumsum(np.subtract(x, MINIMUM)) ** 2).sum()]


def rugged(x):
    return [
        bowl(x)[0] + np.sin(3 * x[0]),
        np.sin(2 * x[1]) + x[0] - 0.5,
        np.cos(3 * x[0]) - x[1] - 1,
    ]


def start(**changes):
    return Optimizer([f"{name} {value}" for name, value in (BASE | changes).items()])


def run(optimizer, function, count, workers=1):
    for _ in range(count):
        if len(optimizer.pending) < workers:
            optimizer.ask(workers - len(optimizer.pending))
        for trial in optimizer.pending[:1]:
            optimizer.tell(trial.id, function(trial.x))
    assert optimizer.progress.search_errors == 0
    return optimizer


def informed(function=bowl, known=KNOWN, **changes):
    """A run that knows its start and some points. The best comes first, so the frame stays 1."""
    optimizer = start(BB_OUTPUT_TYPE="OBJ" + " PB" * (len(function(known[0])) - 1), **changes)
    for x in sorted([np.zeros(2), *known], key=function):
        optimizer.add(x, function(x))
    return optimizer


def candidates(optimizer, count=1):
    return np.array([trial.x for trial in optimizer.ask(count) if trial.step == STEP])


def steps(optimizer):
    return [evaluation.step for evaluation in optimizer.history]


def searches_before_the_poll(**changes):
    optimizer = informed(**changes)
    run(optimizer, lambda x: [1e3], 12)
    return steps(optimizer)[len(KNOWN) + 1 :].index("poll")


def test_the_search_reaches_a_minimum_sooner_than_the_poll_alone():
    on, off = (run(start(SGTELIB_MODEL_SEARCH=flag), bowl, 25) for flag in ("yes", "no"))
    assert STEP in steps(on)
    assert STEP not in steps(off)
    assert on.best_feasible.f < 1e-2 * off.best_feasible.f


@pytest.mark.parametrize("workers", [1, 6])
def test_model_eval_optimizes_with_surrogates_alone_and_ends(workers):
    others = {"NM_SEARCH": "yes", "SPECULATIVE_SEARCH": "yes", "QUAD_MODEL_SEARCH": "yes"}
    optimizer = start(
        SGTELIB_MODEL_EVAL="yes", SGTELIB_MODEL_SEARCH="no", MIN_FRAME_SIZE="* 0.01", **others
    )
    run(optimizer, bowl, 150, workers)
    assert set(steps(optimizer)) - {"start", "around_start"} == {STEP}
    assert optimizer.done
    assert optimizer.best_feasible.f < 1e-3


def test_model_eval_gathers_its_first_points_and_fills_a_large_ask():
    optimizer = start(SGTELIB_MODEL_EVAL="yes", SGTELIB_MIN_POINTS_FOR_MODEL=10)
    assert run(optimizer, bowl, 9).best_feasible.f > 0.01
    assert run(optimizer, bowl, 20).best_feasible.f < 1e-4
    optimizer = informed(SGTELIB_MODEL_EVAL="yes")
    assert len(candidates(optimizer, 20)) == 20
    assert optimizer.progress.frame_size == (1, 1)
    optimizer = informed(known=np.rint(KNOWN), SGTELIB_MODEL_EVAL="yes", BB_INPUT_TYPE="* I")
    assert len(candidates(optimizer, 40)) == 40
    assert not optimizer.done


@pytest.mark.parametrize("name", ["DEFINITION TYPE PRS DEGREE 2", "SEARCH_FILTER 01"])
def test_a_choice_of_nomads_that_is_not_here_is_accepted_with_a_warning(name):
    keyword, value = f"SGTELIB_MODEL_{name}".split(maxsplit=1)
    optimizer = informed(**{keyword: value})
    assert f"{keyword}: has no effect" in optimizer.problem.warnings[0]
    assert abs(candidates(optimizer)[0] - MINIMUM).max() < 0.05


def test_each_formulation_leads_to_its_own_point():
    def tried(name):
        settings = {"SGTELIB_MODEL_FORMULATION": name, "SGTELIB_MODEL_DIVERSIFICATION": 0.3}
        return tuple(run(informed(rugged, KNOWN[:6], **settings), rugged, 12).history)

    assert len(set(map(tried, Formulation))) == len(Formulation)


def test_each_feasibility_method_leads_to_its_own_point():
    runs = [informed(rugged, SGTELIB_MODEL_FEASIBILITY=name) for name in Feasibility]
    assert len({tuple(candidates(optimizer)[0]) for optimizer in runs}) == len(Feasibility)


@pytest.mark.parametrize(
    "setting",
    [
        {"SGTELIB_MODEL_DIVERSIFICATION": 100},
        {"SGTELIB_MODEL_FORMULATION": "D"},
        {"SGTELIB_MODEL_SEARCH_EXCLUSION_AREA": 0.5},
    ],
    ids=lambda setting: next(iter(setting)),
)
def test_exploration_settings_keep_candidates_away_from_known_points(setting):
    known = np.vstack([KNOWN, MINIMUM + 0.05])
    runs = [informed(known=known, SGTELIB_MODEL_RADIUS_FACTOR=4, **s) for s in ({}, setting)]
    usual, far = (cdist(candidates(optimizer), known).min() for optimizer in runs)
    assert usual < 0.2
    assert far >= 0.5


def test_the_radius_bounds_the_step():
    def step(factor):
        optimizer = informed(lambda x: [x[0]], SGTELIB_MODEL_RADIUS_FACTOR=factor)
        return optimizer.best_feasible.x[0] - candidates(optimizer)[0, 0]

    assert [step(0.5), step(1.5)] == pytest.approx([0.5, 1.5], abs=1e-3)


@pytest.mark.parametrize(
    ("radius", "most", "expected"), [(100, "INF", 26), (100, 12, 12), (0.1, 100, 15)]
)
def test_the_radius_and_the_maximum_choose_the_data(monkeypatch, radius, most, expected):
    sizes, fit = [], GaussianProcess.fit
    monkeypatch.setattr(
        GaussianProcess, "fit", lambda x, *rest: sizes.append(len(x)) or fit(x, *rest)
    )
    informed(SGTELIB_MODEL_RADIUS_FACTOR=radius, SGTELIB_MAX_POINTS_FOR_MODEL=most).ask()
    assert sizes == [expected]


def test_no_model_is_built_before_the_minimum_of_points():
    assert steps(run(start(), bowl, 20)).index(STEP) < 3
    assert steps(run(start(SGTELIB_MIN_POINTS_FOR_MODEL=12), bowl, 20)).index(STEP) >= 12


def test_more_surrogate_evaluations_find_a_better_candidate():
    few, many = (bowl(candidates(informed(SGTELIB_MODEL_MAX_EVAL=n))[0])[0] for n in (5, 1000))
    assert many < few / 100


def test_candidates_and_trials_set_how_many_failures_come_before_the_poll():
    assert searches_before_the_poll() == 1
    assert searches_before_the_poll(BB_MAX_BLOCK_SIZE=3) == 3
    assert searches_before_the_poll(SGTELIB_MODEL_SEARCH_CANDIDATES_NB=5) == 5
    assert searches_before_the_poll(SGTELIB_MODEL_SEARCH_TRIALS=3) == 3
    both = {"SGTELIB_MODEL_SEARCH_TRIALS": 3, "SGTELIB_MODEL_SEARCH_CANDIDATES_NB": 2}
    assert searches_before_the_poll(**both) == 6


def test_a_block_does_not_lift_the_limit_on_candidates(monkeypatch):
    monkeypatch.setattr("madsopt.searches.sgtelib.MOST_CANDIDATES", 4)
    points = candidates(informed(BB_MAX_BLOCK_SIZE=1_000_000), 8)
    assert len(points) == 4 and pdist(points).min() >= 0.099


def test_parallel_workers_get_points_that_stand_apart():
    optimizer = informed(SGTELIB_MODEL_SEARCH_TRIALS=2)
    points = np.vstack([candidates(optimizer) for _ in range(8)])
    assert len(points) == 8
    assert pdist(points).min() >= 0.099


def test_short_successes_do_not_keep_the_poll_waiting_for_ever():
    ever_better = itertools.count(0, -1)
    optimizer = start(SGTELIB_MODEL_RADIUS_FACTOR=0.01)
    assert "poll" in steps(run(optimizer, lambda x: [next(ever_better)], 10))


def test_candidates_keep_away_from_failures():
    optimizer = informed()
    failures = MINIMUM + 0.02 * np.array([[1, 1], [-1, 1], [0, -1]])
    for x in failures:
        optimizer.add(x, None)
    assert cdist(candidates(optimizer), failures).min() > 0.1


def test_integers_binaries_and_fixed_variables_stay_legal():
    optimizer = start(
        DIMENSION=4,
        BB_INPUT_TYPE="(R I B R)",
        LOWER_BOUND="(-5 -20 0 -5)",
        UPPER_BOUND="(5 20 1 5)",
        FIXED_VARIABLE=3,
    )
    run(optimizer, lambda x: [(x[0] - 0.3) ** 2 + (x[1] - 7) ** 2 - x[2]], 50)
    points = [evaluation.x for evaluation in optimizer.history if evaluation.step == STEP]
    assert len(points) > 5
    assert all(x[1] == round(x[1]) and x[2] in (0, 1) and x[3] == 0 for x in points)
    assert optimizer.best_feasible.f < -0.99


@pytest.mark.parametrize("formulation", ["FS", "EFIC"])
@pytest.mark.parametrize(
    "function",
    [
        lambda x: [bowl(x)[0], float(x[0] > 1)],
        lambda x: None if x[0] > 1 else [bowl(x)[0], -1],
        lambda x: [np.inf if x[0] > 1 else bowl(x)[0], -np.inf if x[1] > 0.5 else 0],
        lambda x: [1e308, 1e308] if x[0] > 1 else [bowl(x)[0], -1],
        lambda x: [1e-200 * bowl(x)[0], 1e-200 * (x[0] - 1)],
    ],
    ids=["flag", "failure", "infinity", "penalty", "tiny"],
)
def test_hostile_outputs_do_not_break_the_search(function, formulation):
    optimizer = start(BB_OUTPUT_TYPE="OBJ EB", SGTELIB_MODEL_FORMULATION=formulation)
    run(optimizer, function, 35)
    assert steps(optimizer).count(STEP) > 3
    assert bowl(optimizer.best_feasible.x)[0] < 0.6 * bowl([0, 0])[0]


@pytest.mark.parametrize("alone", ["no", "yes"])
def test_a_run_restored_after_every_result_goes_the_same_way(alone):
    settings = {"BB_OUTPUT_TYPE": "OBJ PB PB", "SGTELIB_MODEL_EVAL": alone}
    steady, restored = run(start(**settings), rugged, 25, workers=3), start(**settings)
    for _ in range(25):
        snapshot = json.loads(json.dumps(run(restored, rugged, 1, 3).snapshot(), allow_nan=False))
        restored = Optimizer.restore(snapshot, restored.history)
    assert steps(steady).count(STEP) > 5
    assert restored.snapshot() == steady.snapshot()
    assert list(restored.history) == list(steady.history)


def test_the_search_is_switched_on_and_off_while_points_are_out():
    optimizer = run(start(SGTELIB_MODEL_SEARCH="no"), bowl, 6, workers=3)
    for flag in (True, False, True):
        out = {trial.id for trial in optimizer.pending}
        optimizer.update({"sgtelib_model_search": flag})
        told = len(optimizer.history)
        later = run(optimizer, bowl, 15, workers=3).history[told:]
        assert any(e.step == STEP and e.id not in out for e in later) == flag
