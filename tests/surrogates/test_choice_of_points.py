import numpy as np
import pytest
from scipy.stats import norm

from madsopt.problem.parameters.model_definition import Definition
from madsopt.problem.parameters.sgtelib import Feasibility, Formulation
from madsopt.surrogates.formulations import formulate, modelled_outputs
from madsopt.surrogates.model import Model
from madsopt.surrogates.sample import Query, Sample
from madsopt.surrogates.selection import Selector
from madsopt.surrogates.subproblem import Explorer, Subproblem


class Fixed(Model):
    def predict(self, query):
        return np.array([[0.5, -1.0]])

    def deviation(self, query):
        return np.array([[0.5, 2.0]])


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
    "D": [-2],
}


@pytest.mark.parametrize("formulation", Formulation)
def test_formulations_are_the_papers(formulation):
    sample = Sample(
        np.array([[0.0], [1], [2]]), np.array([[0.0, 1], [1, -1], [2, -1]]), np.zeros(1)
    )
    model, query = Fixed(sample, Definition("PRS")), Query(np.array([[4.0]]), sample)
    assert formulate(formulation, 0.1, model, query)[0] == pytest.approx(SCORES[formulation])


@pytest.mark.parametrize(
    ("method", "expected"),
    [("C", [[-1, -2], [2, 3]]), ("H", [[-1], [13]]), ("M", [[-1], [3]]), ("B", [[-0.5], [0.5]])],
)
def test_feasibility_methods_choose_what_is_modelled(method, expected):
    values = np.array([[7.0, -1, -2], [8, 2, 3]])
    outputs = modelled_outputs(values, np.array([0.0, 13]), Feasibility(method))
    assert outputs[:, 0].tolist() == [7, 8]
    assert outputs[:, 1:].tolist() == expected


@pytest.mark.parametrize("budget", [1, 2, 7, 50, 1000])
def test_the_explorer_keeps_its_budget_and_finds_a_constrained_minimum(budget):
    counts = []

    def evaluate(x):
        counts.append(len(x))
        return np.column_stack([x.sum(axis=1), (x**2).sum(axis=1) - 3])

    problem = Subproblem(evaluate, lambda x: x, np.full(3, -2.0), np.full(3, 2.0))
    points, _ = Explorer(problem, budget, np.random.default_rng(0)).explore(np.zeros(3))
    assert 1 <= sum(counts) <= budget
    assert (points[0] == pytest.approx(-np.ones(3), abs=1e-2)) == (budget == 1000)


@pytest.mark.parametrize(
    ("methods", "expected"),
    [
        ("0", [1, 1.1]),
        ("1", [20, 9.2]),
        ("2", [1, 2]),
        ("3", [1, 9]),
        ("4", [1, 9]),
        ("5", [20, 9]),
        ("01", [1, 20]),
    ],
)
def test_each_filter_method_has_its_own_taste(methods, expected):
    points = np.array([1, 1.1, 2, 9, 9.1, 9.2, 8.9, 8.8, 8.7, 20])  # best first; 0 is known
    margins = np.array([-1, -3, -1.5, -3, 1, 1, 1, 1, 1, 1])
    chosen = Selector(points[:, None], points, margins, 0.5).select(methods, 2)
    assert points[chosen].tolist() == expected
