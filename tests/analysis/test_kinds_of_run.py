"""Whatever a run is like, its analysis is plain data, and leaves it as it was."""

import dataclasses
import json

import numpy as np
import pytest

import madsopt
from madsopt.analysis import reading
from tests.support.analysis import analyzed, descent, document, knowing

EVERY_KIND = {
    "variables": [
        {"name": "rate", "lower": 1e-3, "upper": 10, "scale": "log"},
        {"name": "bore", "values": [80, 125, 200]},
        {"name": "metal", "choices": ["steel", "tin", "lead"]},
        {"name": "heading", "lower": 0, "upper": 360, "periodic": True},
        {"name": "gravity", "fixed": 9.8},
        {"name": "offset", "start": 1},
    ],
    "outputs": [{"name": "cost"}, {"name": "passes", "type": "EB"}],
    "parameters": {"max_bb_eval": 60},
}


def bowl(x):
    return 1 + 4 * x[0] ** 2 + x[1] ** 2


def as_json(value):
    return json.dumps(value, default=dataclasses.asdict, allow_nan=False)


@pytest.mark.filterwarnings("ignore::UserWarning")
def test_it_is_repeatable_and_changes_nothing():
    def simulate(x):
        cost = np.log10(x[0]) ** 2 + x[1] / 100 + x[2] - np.cos(np.radians(x[3])) + x[5] ** 2
        return None if 100 < x[3] < 130 else [cost + 3, float(x[5] > 2)]

    optimizer = madsopt.Optimizer(EVERY_KIND)
    result = madsopt.minimize(simulate, optimizer)
    before = json.dumps(optimizer.snapshot())
    analyst = madsopt.Analyst.of(optimizer)
    assert as_json(analyst.analysis()) == as_json(madsopt.analyze(result))
    assert json.dumps(optimizer.snapshot()) == before
    surface = analyst.surface("heading", "bore")
    assert surface.x == sorted(surface.x) and surface.x[0] >= 0 and surface.x[-1] < 360
    assert set(surface.y) <= {80, 125, 200}
    with pytest.raises(madsopt.ParameterError, match="fixed"):
        analyst.slices("gravity")


def test_a_periodic_tolerance_goes_across_the_seam():
    variables = [{"name": "heading", "lower": 0, "upper": 360, "periodic": True}]
    points = descent([2.0], 0, 60, -170, 170) % 360
    problem = {"variables": variables, "outputs": [{"name": "f"}]}
    found = analyzed(problem, lambda x: 2 - np.cos(np.radians(x[0] - 2)), points)
    assert found.tolerances["heading"] == pytest.approx((-6.1, 10.1), abs=0.2)


@pytest.mark.parametrize("count", [0, 1, 2, 5])
@pytest.mark.parametrize("function", [bowl, lambda x: None, lambda x: 1e20, lambda x: -np.inf])
def test_a_tiny_or_barren_history_supports_nothing(count, function):
    points = np.random.default_rng(0).uniform(-5, 5, (count, 2))
    found = analyzed(document(2), function, points)
    assert (found.importance, found.tolerances, found.outlook.verdict) == (None, None, "unknown")
    as_json(found)


def test_penalties_excluded_results_and_points_outside_are_not_learnt():
    points = descent([0, 0], 0, 90)
    optimizer = knowing(document(2), lambda x: 1e20 if x[0] * x[1] > 9 else bowl(x), points)
    optimizer.add([50, 50], -7.5)
    optimizer.exclude(optimizer.add([0.01, 0.01], 55.5).id)
    found = madsopt.analyze(optimizer, loss=1e-4)
    assert found.model_quality > 0.999
    assert found.tolerances["x1"][0] == pytest.approx(-0.01, rel=0.05)


def test_what_has_no_meaning_is_none():
    points = descent([0, 0], 0, 45)
    two = analyzed(document(2, outputs=[{"name": "a"}, {"name": "b"}]), list, points)
    assert (two.importance, two.at_bound, two.tolerances) == (None, None, None)
    problem = document(2, outputs=[{"name": "f"}, {"name": "c", "upper": 0}])
    infeasible = analyzed(problem, lambda x: [x[0], bowl(x)], points)
    assert infeasible.importance["x0"] > 0.99
    assert (infeasible.active_constraints, infeasible.tolerances) == (None, None)


def test_noise_is_averaged_out():
    rng, problem = (
        np.random.default_rng(0),
        document(2, parameters={"noisy": True, "max_bb_eval": 9}),
    )
    points = np.repeat(rng.uniform(-5, 5, (40, 2)), 9, axis=0)
    found = analyzed(problem, lambda x: 2 * x[0] + rng.normal(0, 4), points)
    assert found.model_quality > 0.85 and found.importance["x0"] > 0.95


def test_a_long_history_is_thinned_without_losing_its_scales(monkeypatch):
    monkeypatch.setattr(reading, "MOST_ROWS", 500)
    rng, problem = np.random.default_rng(0), madsopt.read_problem(document(2))
    points = np.vstack([descent([0, 0], 0, 90), rng.normal(0, 1e-9, (5000, 2))]).tolist()
    results = (madsopt.Evaluation(1, tuple(x), (bowl(x),), "poll") for x in points)
    analyst = madsopt.Analyst(problem, results, madsopt.Solution(1, (0, 0), (1,), 1, 0))
    assert len(analyst._evidence.points) <= 500
    assert analyst.analysis().tolerances["x0"] == pytest.approx((-0.05, 0.05), rel=0.05)
    assert analyst.model_quality > 0.999
