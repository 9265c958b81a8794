"""Multiples of a step, in exact decimals: three steps of 0.1 are 0.3."""

import math
from collections.abc import Callable
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache

# Rounding errors of a few operations, as in 0.1 * 3, do not put a value off its step.
_SLACK_ULPS = 4


# `*` gives thousands of variables the same bounds and step.
@lru_cache(maxsize=1024)
def multiple(value: float, step: float, rounding: Callable[[Fraction], int] = round) -> float:
    """The multiple of `step` that `rounding` picks. Without a step, the value itself."""
    if not step or not math.isfinite(value):
        return value
    size = Fraction(Decimal(repr(step)))
    try:
        return float(rounding(Fraction(Decimal(repr(value))) / size) * size)
    except OverflowError:
        return math.copysign(math.inf, value)


def on_step(value: float, step: float) -> float | None:
    """The multiple of `step` that the value stands for, or None if it lies between two."""
    nearest = multiple(value, step)
    slack = _SLACK_ULPS * math.ulp(max(abs(value), step))
    return nearest if abs(nearest - value) <= slack else None
