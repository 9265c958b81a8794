"""From a blackbox's outputs to an objective, constraints of the form c <= 0, and a violation."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import SupportsFloat

import numpy as np

from madsopt.errors import ResultError
from madsopt.problem.definition import OutputType, Problem
from madsopt.problem.parameters import Norm

Outputs = SupportsFloat | Iterable[SupportsFloat | None]

_IGNORED = (OutputType.EXTRA_O, OutputType.CNT_EVAL)


@dataclass(frozen=True)
class Assessment:
    """What one result means. `f` is the first objective as told; `values` has the objectives to
    minimize, then each constraint as c <= 0."""

    failed: bool
    counted: bool
    f: float
    values: tuple[float, ...]
    unrelaxable: float
    relaxable: float
    h: float
    feasible: bool


class Assessor:
    """Judges the results of one problem."""

    def __init__(self, problem: Problem) -> None:
        outputs = problem.outputs
        self._count = len(outputs)
        self._norm, self._h_min = problem.parameters.h_norm, problem.parameters.h_min
        self._signs = {
            i: -1.0 if o.maximize else 1.0
            for i, o in enumerate(outputs)
            if o.type is OutputType.OBJ
        }
        self._objective, self.objective_count = min(self._signs), len(self._signs)
        self._counters = [i for i, o in enumerate(outputs) if o.type is OutputType.CNT_EVAL]
        self._needed = [i for i, o in enumerate(outputs) if o.type not in _IGNORED]
        self.sign = self._signs[self._objective]
        tolerance = problem.parameters.equality_tolerance
        self._sides = [
            (i, side, limit + side * tolerance * (outputs[i].lower == outputs[i].upper))
            for i in self._needed
            for side, limit in ((1.0, outputs[i].upper), (-1.0, outputs[i].lower))
            if outputs[i].type is not OutputType.OBJ and math.isfinite(limit)
        ]
        self.is_equality = np.array(
            [outputs[i].lower == outputs[i].upper for i, _, _ in self._sides], dtype=bool
        )
        # The constraints that are an equality's upper side; its lower side is the next.
        self.equalities: list[int] = np.flatnonzero(self.is_equality)[::2].tolist()
        # What a model adds to each constraint, to aim at the middle of an equality's tolerance.
        self.slack = tolerance * self.is_equality
        self.is_unrelaxable = [outputs[i].type is OutputType.EB for i, _, _ in self._sides]
        self.uses_filter = any(output.type is OutputType.F for output in outputs)
        self.width = self.objective_count + len(self._sides)

    def read(self, outputs: Outputs) -> tuple[float, ...]:
        """The outputs as floats, with NaN for None."""
        if isinstance(outputs, np.ndarray):
            outputs = outputs.ravel()
        if isinstance(outputs, str | bytes | dict):
            raise ResultError(
                f"outputs must be a number or a list of numbers, got {outputs!r:.200}"
            )
        values = list(outputs) if isinstance(outputs, Iterable) else [outputs]
        if len(values) != self._count:
            expected = self._count
            noun = "output" if expected == 1 else "outputs"
            raise ResultError(f"expected {expected} {noun}, got {len(values)}: {values!r:.200}")
        try:
            return tuple(math.nan if value is None else float(value) for value in values)
        except (TypeError, ValueError, OverflowError) as error:
            raise ResultError(f"outputs must be numbers, got {values!r:.200}") from error

    def assess(self, outputs: Sequence[float] | None, partial: bool = False) -> Assessment:
        if outputs is None:
            return self._failure(counted=True)
        counted = all(outputs[i] != 0 for i in self._counters)
        constraints = [side * (outputs[i] - limit) for i, side, limit in self._sides]
        unrelaxable, relaxable = self.violations(constraints)
        feasible = unrelaxable == relaxable == 0
        # An evaluation may stop early only because it is known to be infeasible.
        if any(math.isnan(outputs[i]) for i in self._needed) and (feasible or not partial):
            return self._failure(counted)
        f = outputs[self._objective]
        h = max(unrelaxable, relaxable) if self._norm is Norm.LINF else unrelaxable + relaxable
        values = (*(sign * outputs[i] for i, sign in self._signs.items()), *constraints)
        return Assessment(False, counted, f, values, unrelaxable, relaxable, h, feasible)

    def violations(self, constraints: Sequence[float]) -> tuple[float, float]:
        """The unrelaxable and the relaxable violation of these values c <= 0."""
        pairs = list(zip(constraints, self.is_unrelaxable, strict=True))
        unrelaxable = self._violation([c for c, strict in pairs if strict and c > 0])
        relaxable = self._violation([c for c, strict in pairs if not strict and c > 0])
        return unrelaxable, 0.0 if relaxable <= self._h_min else relaxable

    def _failure(self, counted: bool) -> Assessment:
        values = (math.nan,) * self.width
        return Assessment(True, counted, math.nan, values, math.inf, math.inf, math.inf, False)

    def _violation(self, excesses: list[float]) -> float:
        if not excesses:
            return 0.0
        if self._norm is Norm.L1:
            return sum(excesses)
        if self._norm is Norm.LINF:
            return max(excesses)
        # Squared, as in Audet and Dennis (2009); a square that underflows is still a violation.
        return max(sum(excess * excess for excess in excesses), math.ulp(0.0))
