"""Periodic variables (Audet and Le Digabel 2012).

The algorithm sees such a variable as unbounded, on a chart whose seam lies on the far side from
the incumbent. Distances and models then need to know nothing of it. Points are wrapped into their
range on the way to the blackbox and to the cache's index.
"""

import math
from collections.abc import Sequence

import numpy as np

from madsopt.arrays import Floats
from madsopt.problem.definition import Variable

# The seam moves only when the incumbent enters another sector, since every point moves with it.
_SECTORS = 8
_DIGITS = 13  # that a wrapped value keeps, so that a full turn leads to the very same point


class Circles:
    def __init__(self, variables: Sequence[Variable]) -> None:
        self.columns = np.flatnonzero([variable.periodic for variable in variables])
        circles = [variable for variable in variables if variable.periodic]
        self.lower = np.array([variable.lower for variable in circles])
        self.upper = np.array([variable.upper for variable in circles])
        self.period = self.upper - self.lower
        sizes = [max(abs(variable.lower), abs(variable.upper)) for variable in circles]
        self._scale = np.array([10.0 ** (_DIGITS - math.ceil(math.log10(size))) for size in sizes])

    def __bool__(self) -> bool:
        return bool(len(self.columns))

    def wrap(self, point: Floats) -> Floats:
        """The same point, with each periodic variable from its lower bound to below its upper."""
        values = point[self.columns]
        turned = self.lower + (values - self.lower) % self.period
        turned = np.rint(turned * self._scale) / self._scale
        turned = np.where((turned < self.lower) | (turned >= self.upper), self.lower, turned)
        wrapped = point.copy()
        wrapped[self.columns] = np.where(
            (self.lower <= values) & (values < self.upper), values, turned
        )
        return wrapped

    def middle_of_sector(self, values: Floats) -> Floats:
        sector = np.floor((values - self.lower) / self.period * _SECTORS)
        middle: Floats = self.lower + (sector + 0.5) / _SECTORS * self.period
        return middle

    def charted(self, values: Floats, middle: Floats) -> Floats:
        """Wrapped values, moved by whole periods to within half a period of `middle`."""
        turns: Floats = np.rint((values - middle) / self.period) * self.period
        return values - turns
