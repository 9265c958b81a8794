import numpy as np
import pytest
from scipy.stats import norm

from madsopt.models.acquisition import best_first, merit, raised_penalties
from madsopt.models.formulations import formulate, modelled_outputs, value_to_beat
from madsopt.models.quadratic import Quadratics
from madsopt.problem.parameters.sgtelib import Feasibility, Formulation

# The best feasible value is 1, and exploration weighs 0.1.
EI, P = 0.5 * (norm.cdf(1) + norm.pdf(1)), norm.cdf(0.5)
DOUBT = 4 * P * (1 - P)
SCORES = {
    "FS": [0.45, -1.2],
    "FSP": [0.45, 0.5 - P],
    "EIS": [-EI - 0.05, -1.2],
    "EFI": [-EI * P],
    "EFIS": [-EI * P - 0.05],
    "EFIM": [-EI * P - 0.05 * DOUBT],
    "EFIC": [-EI * P - 0.1 * (EI * DOUBT + P * 0.5)],
    "PFI": [-norm.cdf(1) * P],
    "D": [-0.5],
}


@pytest.mark.parametrize("formulation", Formulation)
def test_formulations_are_the_papers(formulation):
    best = value_to_beat(np.array([[0.0, 1], [1, -1], [2, -1]]))
    scores = formulate(formulation, 0.1, np.array([[0.5, -1.0]]), np.array([[0.5, 2.0]]), best)
    assert scores[0] == pytest.approx(SCORES[formulation])


@pytest.mark.parametrize(
    ("method", "expected"),
    [("C", [[-1, -2], [2, 3]]), ("H", [[-1], [13]]), ("M", [[-1], [3]]), ("B", [[-0.5], [0.5]])],
)
def test_feasibility_methods_choose_what_is_modelled(method, expected):
    values = np.array([[7.0, -1, -2], [8, 2, 3]])
    outputs = modelled_outputs(values, np.array([0.0, 13]), Feasibility(method))
    assert outputs[:, 0].tolist() == [7, 8]
    assert outputs[:, 1:].tolist() == expected


def test_feasible_predictions_come_first_by_objective_and_the_others_by_violation():
    assert best_first(np.array([[0.0, 2], [5, -1], [9, 1], [3, 0]])).tolist() == [3, 1, 2, 0]


def test_penalties_rise_until_a_step_toward_feasibility_is_a_gain():
    models = Quadratics(np.array([0.0, 1]), np.array([[1.0], [-1]]), np.zeros((2, 1, 1)))
    there = models.at(np.ones(1))
    penalties = raised_penalties(np.zeros(1), np.zeros(1), models, there)
    assert merit(there, penalties) < merit(models.constants, penalties)
    assert merit(np.array([3.0, 2, -5]), np.array([10.0, 10])) == 23
