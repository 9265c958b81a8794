"""Radial kernels, under the names that a model definition gives them."""

from collections.abc import Callable

import numpy as np
from scipy.special import xlogy

from madsopt.arrays import Floats
from madsopt.problem.parameters.model_definition import SPLINES, Definition

# The signs make each spline conditionally positive definite, so that a ridge smooths it.
_KERNELS: dict[str, Callable[[Floats], Floats]] = {
    "D1": lambda r: np.exp(-np.minimum(r * r, 600)),
    "D2": lambda r: 1 / (1 + r * r),
    "D3": lambda r: 1 / np.sqrt(1 + r * r),
    "D4": lambda r: np.maximum(1 - r * r, 0) ** 2,
    "D5": lambda r: np.maximum(1 - r * r * r, 0) ** 3,
    "D6": lambda r: np.exp(-np.sqrt(r)),
    "D7": lambda r: np.maximum(1 - r * r, 0),
    "I0": lambda r: -np.sqrt(1 + r * r),
    "I1": lambda r: -r,
    "I2": lambda r: xlogy(r * r, r),
    "I3": lambda r: r * r * r,
    "I4": lambda r: -xlogy((r * r) ** 2, r),
}


def kernel(definition: Definition, distances: Floats) -> Floats:
    shape = 1.0 if definition.kernel_type in SPLINES else definition.kernel_shape
    return _KERNELS[definition.kernel_type](shape * distances)
