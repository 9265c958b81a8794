"""The surrogate problems of Talgorn, Le Digabel and Kokkolaras (2015)."""

import numpy as np
from scipy.special import ndtr

from madsopt.arrays import Floats
from madsopt.problem.parameters.sgtelib import Feasibility, Formulation

# A value this many times the usual spread is a penalty or a blow-up, and would flatten the rest.
OUTLIER = 1e3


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


def standardized(values: Floats) -> Floats:
    """Each output in units of its spread. Constraints keep their signs."""
    values = np.clip(values, -1e150, 1e150)
    values[:, 0] -= values[:, 0].min()
    usual = np.median(abs(values), axis=0)
    limit = np.where(usual > 0, OUTLIER * usual, np.inf)
    values = np.clip(values, -limit, limit)
    spread = np.where(np.ptp(values, axis=0) > 0, values.std(axis=0), abs(values[0]))
    return values / np.where(spread > 0, spread, 1.0)


def formulate(
    formulation: Formulation,
    exploration: float,
    predictions: Floats,
    deviations: Floats,
    best: float,
) -> Floats:
    """For each point, what to minimize, then what must be at most 0. `best` is the one to beat."""
    if formulation is Formulation.D:
        return -deviations[:, :1]
    hopeful = predictions - exploration * deviations
    if formulation is Formulation.FS:
        return hopeful

    sigma, spreads = deviations[:, 0], np.maximum(deviations, 1e-12)
    feasible = ndtr(-predictions[:, 1:] / spreads[:, 1:]).prod(axis=1)
    if formulation is Formulation.FSP:
        return np.column_stack([hopeful[:, 0], 0.5 - feasible])

    scores = (best - predictions[:, 0]) / spreads[:, 0]
    improvement = spreads[:, 0] * (
        scores * ndtr(scores) + np.exp(-(scores**2) / 2) / np.sqrt(2 * np.pi)
    )
    if formulation is Formulation.EIS:
        return np.column_stack([-improvement - exploration * sigma, hopeful[:, 1:]])
    if formulation is Formulation.PFI:
        return np.column_stack([-ndtr(scores) * feasible])

    doubt = 4 * feasible * (1 - feasible)
    bonuses = {
        Formulation.EFI: 0 * sigma,
        Formulation.EFIS: sigma,
        Formulation.EFIM: sigma * doubt,
        Formulation.EFIC: improvement * doubt + feasible * sigma,
    }
    return np.column_stack([-improvement * feasible - exploration * bonuses[formulation]])


def value_to_beat(values: Floats) -> float:
    """With no feasible point yet, any feasible one is an improvement."""
    is_feasible = (values[:, 1:] <= 0).all(axis=1)
    return float(values[is_feasible, 0].min(initial=values[:, 0].max()))
