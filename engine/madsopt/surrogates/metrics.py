"""How wrong a surrogate is (Audet, Kokkolaras, Le Digabel and Talgorn 2018, section 3)."""

import numpy as np

from madsopt.arrays import Flags, Floats
from madsopt.surrogates.model import Model

# Order errors often tie. The smaller residual then wins, by less than one wrong pair could weigh.
_TIE_BREAK = 1e-7
_WORST = 1e100


def judged_predictions(model: Model, metric: str) -> Floats:
    return model.left_out if metric.endswith("CV") or metric == "LINV" else model.fitted


def model_errors(model: Model, metric: str) -> Floats:
    deviations = model.left_out_deviation() if metric == "LINV" else None
    return errors(metric, model.sample.values, judged_predictions(model, metric), deviations)


def errors(metric: str, values: Floats, predictions: Floats, deviations: Floats | None) -> Floats:
    """An error for each output. An aggregate metric gives the same for all."""
    residuals, kind = predictions - values, metric.removesuffix("CV")
    found = np.sqrt((residuals**2).mean(axis=0))
    tie_break = _TIE_BREAK * found / (1 + found)
    if kind == "EMAX":
        found = abs(residuals).max(axis=0)
    elif kind == "OE":
        found = ((values <= 0) != (predictions <= 0)).mean(axis=0)
        found[0] = (_is_below(values[:, 0]) != _is_below(predictions[:, 0])).mean()
        found += tie_break
    elif kind == "AOE":
        wrong = (_precedes(values) != _precedes(predictions)).mean()
        found = np.full(len(found), wrong + tie_break.mean())
    elif deviations is not None:
        deviations = np.maximum(deviations, 1e-12)
        surprise = (np.log(deviations) + (residuals / deviations) ** 2 / 2).mean(axis=0)
        found = np.sqrt(2 * np.pi) * np.exp(np.minimum(surprise, 200))
    capped: Floats = np.fmin(found, _WORST)
    return capped


def _is_below(values: Floats) -> Flags:
    return values[:, None] < values


def _precedes(values: Floats) -> Flags:
    """For each pair: less violation, or as much and a lower objective."""
    violations = (np.maximum(values[:, 1:], 0) ** 2).sum(axis=1)
    is_level = violations[:, None] == violations
    precedes: Flags = _is_below(violations) | (is_level & _is_below(values[:, 0]))
    return precedes
