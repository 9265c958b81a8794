"""The steps between the user's variables and the engine's."""

import math
from collections.abc import Sequence
from typing import Protocol

import numpy as np

from madsopt.arrays import Floats
from madsopt.problem.definition import Variable

# The seam moves only when the incumbent enters another sector, since every point moves with it.
SECTORS = 8
WRAPPED_DIGITS = 13  # that a wrapped value keeps, so that a full turn leads to the very same point


class Transform(Protocol):
    def to_engine(self, x: Floats) -> Floats: ...

    def to_user(self, point: Floats) -> Floats: ...


class FixedVariables:
    """The engine does not see them."""

    def __init__(self, variables: Sequence[Variable]) -> None:
        self.is_free = np.array([variable.fixed is None for variable in variables])
        self._template = np.array([variable.fixed or 0.0 for variable in variables], dtype=float)

    def to_engine(self, x: Floats) -> Floats:
        point: Floats = x[self.is_free]
        return point

    def to_user(self, point: Floats) -> Floats:
        x = self._template.copy()
        x[self.is_free] = point
        return x


class PeriodicVariables:
    """The engine sees them as unbounded (Audet and Le Digabel 2012), on a chart whose seam lies on
    the far side from the incumbent. Distances and models then need to know nothing of them."""

    def __init__(self, variables: Sequence[Variable]) -> None:
        self.columns = np.flatnonzero([variable.periodic for variable in variables])
        circles = [variable for variable in variables if variable.periodic]
        self.lower = np.array([variable.lower for variable in circles])
        self.upper = np.array([variable.upper for variable in circles])
        self.period = self.upper - self.lower
        decades = [math.ceil(math.log10(max(-v.lower, v.upper))) for v in circles]
        self._scale = 10.0 ** (WRAPPED_DIGITS - np.array(decades))

    def __bool__(self) -> bool:
        return bool(len(self.columns))

    def to_engine(self, x: Floats) -> Floats:
        return x

    def to_user(self, point: Floats) -> Floats:
        """The same point, with each periodic variable from its lower bound to below its upper."""
        values = point[self.columns]
        turned = self.lower + (values - self.lower) % self.period
        turned = np.rint(turned * self._scale) / self._scale
        turned = np.where((turned < self.lower) | (turned >= self.upper), self.lower, turned)
        is_inside = (self.lower <= values) & (values < self.upper)
        wrapped = point.copy()
        wrapped[self.columns] = np.where(is_inside, values, turned)
        return wrapped

    def middle_of_sector(self, values: Floats) -> Floats:
        sector = np.floor((values - self.lower) / self.period * SECTORS)
        middle: Floats = self.lower + (sector + 0.5) / SECTORS * self.period
        return middle

    def charted(self, values: Floats, middle: Floats) -> Floats:
        """Wrapped values, moved by whole periods to within half a period of `middle`."""
        turns: Floats = np.rint((values - middle) / self.period) * self.period
        return values - turns


def one_hot(values: Floats, choices: int) -> Floats:
    """A category as models see it: a column for each choice, so that all are equally apart."""
    return np.array(values[..., None] == np.arange(choices), dtype=float)
