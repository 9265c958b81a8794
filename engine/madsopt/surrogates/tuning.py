"""The choice of the fields that a definition leaves to OPTIM."""

import itertools
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

from madsopt.problem.parameters.model_definition import DISTANCES, Definition
from madsopt.surrogates.metrics import model_errors
from madsopt.surrogates.model import Model
from madsopt.surrogates.sample import Sample

_HIGHEST_DEGREE = 6
_DECADES = {"kernel_shape": (-1.5, 1.5), "ridge": (-9.0, 1.0)}


def tune(sample: Sample, start: Definition, fit: Callable[[Sample, Definition], Model]) -> Model:
    """The model of least error among at most BUDGET for each tuned field, one field at a time."""
    best = fit(sample, start)
    if not start.tuned:
        return best
    least, tried = model_errors(best, start.metric).sum(), {start}
    # A second pass gives the lists of choices what they left of the budget.
    for name in itertools.chain(start.tuned, start.tuned):
        for value in _choices(start, name)[: start.budget]:
            definition = replace(best.definition, **{name: value})
            if definition in tried or len(tried) >= start.budget * len(start.tuned):
                continue
            tried.add(definition)
            model = fit(sample, definition)
            if (error := model_errors(model, start.metric).sum()) < least:
                best, least = model, error
    return best


def _choices(definition: Definition, name: str) -> Sequence[Any]:
    if name == "degree":
        return range(1, 1 + (2 if definition.type == "LOWESS" else _HIGHEST_DEGREE))
    if name == "kernel_type":
        return definition.kernels
    if name == "distance_type":
        return DISTANCES
    low, high = _DECADES[name]
    return [10 ** (low + (high - low) * _halving(k + 1)) for k in range(definition.budget)]


def _halving(index: int) -> float:
    """1/2, 1/4, 3/4, 1/8, ...: however soon it is cut short, it covers the range evenly."""
    return int(f"{index:b}"[::-1], 2) / (1 << index.bit_length())
