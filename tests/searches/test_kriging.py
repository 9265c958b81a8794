"""The models of the whole run, and what they are used for."""

import numpy as np
import pytest
from scipy.optimize import approx_fprime
from scipy.spatial.distance import pdist
from scipy.stats import norm

import madsopt
from madsopt.models.gaussian_process import GaussianProcess
from madsopt.models.improvement import ExpectedImprovement, log_improvement
from madsopt.models.input_warping import LogInputs
from madsopt.models.warping import WarpedQuadratic
from tests.support.engine import bowl, box, points, run


def test_log_improvement_is_exact_and_keeps_its_slope_far_in_the_tail():
    z = np.array([-4.0, -0.5, 0.0, 3.0])
    assert log_improvement(z)[0] == pytest.approx(np.log(norm.pdf(z) + z * norm.cdf(z)))
    assert log_improvement(np.array([-1e6]))[1] == pytest.approx([1e6], rel=1e-6)


@pytest.mark.parametrize("depths", [None, np.array([0.1, np.inf, 2])])
def test_the_gradient_of_constrained_improvement_is_that_of_its_values(depths):
    known = np.random.default_rng(0).random((12, 3))
    values = (np.sin(5 * known).sum(axis=1), np.cos(7 * known[:, 0]))
    warp = None if depths is None else LogInputs(depths, known)
    objective, limit = (GaussianProcess.fit(known, each, 0, warp=warp) for each in values)
    goal, point = ExpectedImprovement(objective, [limit], 0.0), np.array([0.3, 1.2, 0.5])
    differences = approx_fprime(point, lambda x: goal.cost(x[None])[0][0], 1e-6)
    assert goal.cost(point[None], with_slopes=True)[1][0] == pytest.approx(differences, rel=1e-3)


def test_a_believed_point_takes_the_doubt_away_and_leaves_the_mean():
    known, point = np.random.default_rng(0).random((8, 2)), np.array([[1.5, 0.5]])
    model = GaussianProcess.fit(known, np.sin(5 * known).sum(axis=1), 0)
    (mean, doubt), (after, left) = model.predict(point), model.believing(point).predict(point)
    assert after == pytest.approx(mean, abs=1e-3) and left < doubt / 50


def test_a_warped_quadratic_fits_an_objective_that_spans_decades():
    def fun(u):
        return np.exp(3 * u[..., 0] + 2 * u[..., 1] ** 2)

    known = np.vstack([np.zeros(2), np.random.default_rng(0).uniform(-1, 1, (11, 2))])
    point = np.array([-0.7, 0.4])
    assert WarpedQuadratic.fit(known, fun(known)).at(point) == pytest.approx(fun(point), rel=0.01)
    assert WarpedQuadratic.fit(known, 100 + known[:, 0]) is None
    with np.errstate(all="ignore"):
        assert WarpedQuadratic.fit(known, fun(known) ** 90) is None


def test_the_quadratic_search_alone_comes_down_many_decades():
    def steep(x):
        return np.expm1(np.sum(np.arange(1, 6) * (x - 0.7) ** 2) / 4)

    documents = (box(5, max_bb_eval=70, kriging_search=False, seed=seed) for seed in range(3))
    assert np.median([run(steep, each).best_feasible.f for each in documents]) < 0.01


def test_kriging_finds_the_better_basins_at_a_small_budget():
    def ripples(x):
        return np.sum((x + 2) ** 2 / 10 + np.sin(np.pi * (x + 2) / 2.5) ** 2 * 2)

    def mean_best(**parameters):
        documents = (box(3, max_bb_eval=50, seed=seed, **parameters) for seed in range(5))
        return np.mean([run(ripples, each).best_feasible.f for each in documents])

    assert mean_best() < 0.7 * mean_best(kriging_search=False)


def test_imported_points_serve_as_a_design_and_a_batch_is_spread_out():
    optimizer = madsopt.Optimizer(box(3, variable={"lower": -5, "upper": 5}, max_bb_eval=60))
    for x in np.random.default_rng(0).uniform(-5, 5, (15, 3)):
        optimizer.add(x, bowl(x))
    batch = optimizer.ask(12)
    modelled = np.array([trial.x for trial in batch if trial.step == "kriging"])
    assert "initial_design" not in {trial.step for trial in batch}
    assert len(modelled) > 2 and pdist(modelled).min() > 1e-3 and bowl(modelled[0]) < 1


def test_spare_workers_look_for_other_basins():
    assert len(points(run(bowl, box(max_bb_eval=90), workers=30), "restart"))


def test_in_a_long_run_the_models_are_fitted_only_now_and_then():
    history = run(lambda x: bowl(np.sin(3 * x)), box(max_bb_eval=500)).history
    assert sum(e.step == "kriging" for e in history[:100]) > 10
    assert sum(e.step == "kriging" for e in history[350:]) <= 150 / 25


def stress(x):
    return np.log(3 / x[..., 0] + 1 / x[..., 1] ** 2 + 2 / x[..., 2])


@pytest.mark.parametrize("seed", range(3))
def test_a_power_law_is_more_probable_and_better_predicted_in_logarithms(seed):
    known, elsewhere = 10 ** np.random.default_rng(seed).uniform(-2, 0, (2, 25, 3))
    warp = LogInputs(np.ones(3), known - 1)
    plain, bent = (GaussianProcess.fit(known - 1, stress(known), 30, None, w) for w in (None, warp))
    errors = [abs(m.predict(elsewhere - 1)[0] - stress(elsewhere)).mean() for m in (plain, bent)]
    assert bent.improbability < plain.improbability and errors[1] < errors[0] / 2


def test_each_output_chooses_for_itself_whether_to_see_logarithms():
    variable = {"lower": 0.1, "upper": 10, "start": 5}
    document = box(3, ("OBJ", "PB"), variable=variable, max_bb_eval=40)
    optimizer = run(lambda x: [x.sum(), stress(x) - 1.5], document)
    assert optimizer.snapshot()["run"]["hyperparameters"]["in_logs"] == [1]
