import numpy as np
import pytest

import madsopt
from tests.support.analysis import SEEDS, analyzed, descent, document, knowing


def ishigami(x):
    return np.sin(x[0]) * (1 + 0.1 * x[2] ** 4) + 7 * np.sin(x[1]) ** 2


@pytest.mark.parametrize("seed", SEEDS)
def test_shares_are_ishigamis_total_indices(seed):
    points = np.random.default_rng(seed).uniform(-np.pi, np.pi, (250, 3))
    found = analyzed(document(3, -np.pi, np.pi), ishigami, points)
    totals = np.array([0.5576, 0.4424, 0.2437])  # the third acts only through the first
    shares = [found.importance[f"x{i}"] for i in range(3)]
    assert shares == pytest.approx(totals / totals.sum(), abs=0.04)
    assert sum(shares) == pytest.approx(1) and found.model_quality > 0.85


@pytest.mark.parametrize("seed", SEEDS)
def test_idle_variables_get_nothing_and_the_objective_is_not_warped(seed):
    # Under a logarithm the shares would be 0.8 and 0.2.
    points = np.vstack([descent(np.full(4, -1.0), seed, 90, -1, 1), np.ones(4)])
    found = analyzed(document(4, -1, 1), lambda x: np.exp(4 * x[0] + 2 * x[1]), points)
    assert found.importance == pytest.approx({"x0": 0.59, "x1": 0.41, "x2": 0, "x3": 0}, abs=0.04)


@pytest.mark.parametrize("seed", SEEDS)
def test_nothing_is_read_into_pure_noise(seed):
    rng = np.random.default_rng(seed)
    problem = document(2, parameters={"max_bb_eval": 70, "seed": seed})
    found = madsopt.analyze(madsopt.minimize(lambda x: rng.normal(), problem))
    assert (found.importance, found.tolerances, found.outlook.verdict) == (None, None, "unknown")
    assert not found.at_bound and (found.model_quality or 0) < 0.5


@pytest.mark.parametrize("seed", SEEDS)
def test_clusters_do_not_flatter_a_model(seed):
    """Each point's twins predict it perfectly, and say nothing of the next cluster."""
    rng = np.random.default_rng(seed)
    points = np.repeat(rng.uniform(-4, 4, (25, 3)), 5, axis=0) + rng.normal(0, 1e-3, (125, 3))
    analyst = madsopt.Analyst.of(knowing(document(3), lambda x: np.sin(9 * x).prod(), points))
    assert analyst.model_quality < 0.4
    assert analyst.slices() is None and analyst.surface("x0", "x1").mean is None


@pytest.mark.parametrize("seed", SEEDS)
def test_a_few_huge_values_do_not_flatter_a_model(seed):
    """The three at the far end predict each other, and all the others are noise."""
    rng = np.random.default_rng(seed)
    points = np.vstack([rng.uniform(-5, 1, (30, 1)), [[3], [4], [5]]])
    found = analyzed(document(1), lambda x: 1e3 * max(x[0] - 1, 0) ** 2 + rng.normal(), points)
    assert found.importance is None


def test_a_sum_of_squares_is_never_drawn_below_zero():
    problem = document(2, outputs=[{"name": "y", "type": "RESIDUAL", "target": [0, 0]}])
    points = np.vstack([np.random.default_rng(0).uniform(-5, 5, (40, 2)), np.zeros(2)])
    analyst = madsopt.Analyst.of(knowing(problem, lambda x: np.maximum(x, 0).tolist(), points))
    assert min(min(each.mean) for each in analyst.slices()) >= 0
    assert np.min(analyst.surface("x0", "x1").mean) >= 0


def test_slices_are_of_the_objective_as_told_even_if_it_is_maximized():
    problem = document(2, outputs=[{"name": "lift", "maximize": True}])
    optimizer = knowing(problem, lambda x: 7 - x[0] ** 2 - 3 * x[1] ** 2, descent([0, 0], 0, 60))
    analyst = madsopt.Analyst.of(optimizer)
    first, second = analyst.slices()
    assert (first.variable, second.variable) == ("x1", "x0")
    assert first.mean == pytest.approx(7 - 3 * np.square(first.values), abs=0.1)
    surface = analyst.surface("x0", "x1")
    expected = 7 - np.square(surface.x) - 3 * np.square(surface.y)[:, None]
    assert np.array(surface.mean) == pytest.approx(expected, abs=0.1)
