"""The steps between the user's variables and the engine's, for one point or for each row."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Protocol

import numpy as np

from madsopt.arrays import Floats
from madsopt.problem.definition import Scale, Variable
from madsopt.problem.lattice import Lattice
from madsopt.problem.rules import OWN_TOLERANCE, Rules

# The seam moves only when the incumbent enters another sector, since every point moves with it.
SECTORS = 8
# The digits that a value keeps, so that a full turn, or a logarithm and back, gives the same point.
WRAPPED_DIGITS, LOG_DIGITS = 13, 12


class Transform(Protocol):
    def to_engine(self, x: Floats) -> Floats: ...

    def to_user(self, point: Floats, is_rounded: bool = True) -> Floats:
        """Unless it `is_rounded`, it is continuous, and may lie off a step or beyond a bound."""


class EliminatedVariables:
    """The engine sees neither a fixed variable, nor one that a linear equality gives."""

    def __init__(self, variables: Sequence[Variable], rules: Rules) -> None:
        self._template = np.array([variable.fixed or 0.0 for variable in variables], dtype=float)
        self._named = rules.named
        pivots, self._formulas = _solved([variables[i] for i in rules.named], rules.equalities)
        self.dependent = [rules.named[pivot] for pivot in pivots]
        self.lattice = Lattice([replace(variables[i], periodic=False) for i in self.dependent])
        self.is_free = np.array([variable.fixed is None for variable in variables])
        self.is_free[self.dependent] = False

    def to_engine(self, x: Floats) -> Floats:
        point: Floats = x[..., self.is_free]
        return point

    def to_user(self, point: Floats, is_rounded: bool = True) -> Floats:
        x = np.tile(self._template, (*point.shape[:-1], 1))
        x[..., self.is_free] = point
        for variable, formula in zip(self.dependent, self._formulas, strict=True):
            terms = x[..., self._named] * formula[:-1]
            x[..., variable] = terms.cumsum(axis=-1)[..., -1] + formula[-1]
        if is_rounded and self.dependent:
            x[..., self.dependent] = self.lattice.snap(x[..., self.dependent])
        return x


def _solved(variables: list[Variable], equalities: Floats) -> tuple[list[int], Floats]:
    """By Gauss-Jordan elimination, the variable that each equality gives, and its formula. That is
    the one with the fewest demands of its own, and then the one with most room to give."""
    rows, pivots, kept = equalities.copy(), [], []
    for number, row in enumerate(rows):
        if not row[:-1].any():  # it repeats earlier ones, or contradicts them
            continue

        def unfitness(place: int, row: Floats = row) -> tuple[float, ...]:
            v, size = variables[place], abs(row[place])
            is_odd = v.periodic or v.scale is Scale.LOG
            return bool(v.values), size * v.step, is_odd, -size * (v.upper - v.lower), -size, -place

        pivot = min(np.flatnonzero(row[:-1]).tolist(), key=unfitness)
        unit = row / row[pivot]
        taken = np.outer(rows[:, pivot], unit)
        rows -= taken
        rows[abs(rows) <= OWN_TOLERANCE * abs(taken)] = 0.0
        rows[number] = unit
        pivots.append(pivot)
        kept.append(number)
    rows[:, pivots] = 0.0
    return pivots, -rows[kept]


class ScaledVariables:
    """The engine sees the place of a listed value, and the logarithm of one on a log scale."""

    def __init__(self, variables: Sequence[Variable]) -> None:
        self._lists = {i: np.array(v.values) for i, v in enumerate(variables) if v.values}
        self.logs = [i for i, v in enumerate(variables) if v.scale is Scale.LOG]
        self._stated = Lattice([variables[i] for i in self.logs])
        ends = np.array([self._stated.lower, self._stated.upper])
        self._ends, self.variables = np.log10(_shortened(ends)), list(variables)
        for i, values in self._lists.items():
            self.variables[i] = Variable("", lower=0, upper=len(values) - 1, step=1)
        for i, (lower, upper) in zip(self.logs, self._ends.T.tolist(), strict=True):
            self.variables[i] = Variable("", lower=lower, upper=upper)

    def __bool__(self) -> bool:
        return bool(self._lists or self.logs)

    def to_engine(self, x: Floats) -> Floats:
        point = x.copy()
        for column, values in self._lists.items():
            point[..., column] = np.interp(x[..., column], values, np.arange(len(values)))
        point[..., self.logs] = np.log10(_shortened(np.maximum(x[..., self.logs], math.ulp(0.0))))
        return point

    def to_user(self, point: Floats, is_rounded: bool = True) -> Floats:
        x, logs = point.copy(), point[..., self.logs]
        for column, values in self._lists.items():
            x[..., column] = np.interp(point[..., column], np.arange(len(values)), values)
        powers, stated = 10.0**logs, self._stated
        if is_rounded:
            powers = np.where(logs <= self._ends[0], stated.lower, _shortened(powers))
            powers = stated.snap(np.where(logs >= self._ends[1], stated.upper, powers))
        x[..., self.logs] = powers
        return x

    def steps_at(self, point: Floats) -> Floats:
        """For each variable on a log scale, the way to the next value up; 0 if it has no step."""
        steps: Floats = np.log10(1 + self._stated.step / 10.0 ** point[self.logs])
        return steps


def _shortened(values: Floats) -> Floats:
    decimals = [float(f"{value:.{LOG_DIGITS}g}") for value in values.ravel().tolist()]
    return np.array(decimals).reshape(values.shape)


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

    def to_user(self, point: Floats, is_rounded: bool = True) -> Floats:
        """The same point, with each periodic variable from its lower bound to below its upper."""
        values = point[..., self.columns]
        turned = self.lower + (values - self.lower) % self.period
        turned = np.rint(turned * self._scale) / self._scale
        turned = np.where((turned < self.lower) | (turned >= self.upper), self.lower, turned)
        is_inside = (self.lower <= values) & (values < self.upper)
        wrapped = point.copy()
        wrapped[..., self.columns] = np.where(is_inside, values, turned)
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
