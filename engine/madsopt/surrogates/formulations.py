"""The surrogate problems of Talgorn, Le Digabel and Kokkolaras (2015)."""

import numpy as np

from madsopt.arrays import Floats
from madsopt.problem.parameters.sgtelib import Feasibility, Formulation
from madsopt.surrogates.model import Model
from madsopt.surrogates.sample import Query


def modelled_outputs(values: Floats, violations: Floats, method: Feasibility) -> Floats:
    """The objective, then what stands for the constraints: at most 0 where a point is feasible."""
    if method is Feasibility.C or values.shape[1] == 1:
        return values
    largest = values[:, 1:].max(axis=1)
    summaries = {
        Feasibility.M: largest,
        # A violation of 0 all over the feasible set would leave the sign of its model to chance.
        Feasibility.H: np.where(violations > 0, violations, np.minimum(largest, 0)),
        Feasibility.B: np.where(violations > 0, 0.5, -0.5),
    }
    return np.column_stack([values[:, 0], summaries[method]])


def formulate(formulation: Formulation, exploration: float, model: Model, query: Query) -> Floats:
    """For each point, what to minimize, then what must be at most 0."""
    if formulation is Formulation.D:
        return np.column_stack([-query.distances(model.definition.distance_type).min(axis=1)])
    predictions, deviations = model.predict(query), model.deviation(query)
    hopeful = predictions - exploration * deviations
    if formulation is Formulation.FS:
        return hopeful

    sigma, spreads = deviations[:, 0], np.maximum(deviations, 1e-12)
    feasible = model.chance_of_feasibility(-predictions[:, 1:] / spreads[:, 1:]).prod(axis=1)
    if formulation is Formulation.FSP:
        return np.column_stack([hopeful[:, 0], 0.5 - feasible])

    scores = (_value_to_beat(model.sample.values) - predictions[:, 0]) / spreads[:, 0]
    improvement = spreads[:, 0] * model.expected_improvement(scores)
    if formulation is Formulation.EIS:
        return np.column_stack([-improvement - exploration * sigma, hopeful[:, 1:]])
    if formulation is Formulation.PFI:
        return np.column_stack([-model.chance_of_improvement(scores) * feasible])

    doubt = 4 * feasible * (1 - feasible)
    bonuses = {
        Formulation.EFI: 0 * sigma,
        Formulation.EFIS: sigma,
        Formulation.EFIM: sigma * doubt,
        Formulation.EFIC: improvement * doubt + feasible * sigma,
    }
    return np.column_stack([-improvement * feasible - exploration * bonuses[formulation]])


def _value_to_beat(values: Floats) -> float:
    """With no feasible point yet, any feasible one is an improvement."""
    is_feasible = (values[:, 1:] <= 0).all(axis=1)
    return float(values[is_feasible, 0].min(initial=values[:, 0].max()))
