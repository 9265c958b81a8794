"""From a blackbox's outputs to an objective, constraints of the form c <= 0, and a violation."""

import itertools
import math
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple, SupportsFloat

import numpy as np

from madsopt.arrays import Floats
from madsopt.errors import ResultError
from madsopt.problem.definition import OutputType, Problem
from madsopt.problem.parameters import Norm
from madsopt.problem.parameters.numbers import excerpt
from madsopt.problem.parameters.statement import suggestion

Outputs = SupportsFloat | Iterable[SupportsFloat | None] | Mapping[str, Any]


class Assessment(NamedTuple):
    """What one result means. `f` is the first objective as told, or the sum of squares. `values`
    has the objectives to minimize, then each constraint as c <= 0."""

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
        self._count, self._places = len(outputs), {o.name: i for i, o in enumerate(outputs)}
        self._norm, self._h_min = problem.parameters.h_norm, problem.parameters.h_min
        self._signs = {
            i: -1.0 if o.maximize else 1.0
            for i, o in enumerate(outputs)
            if o.type is OutputType.OBJ
        }
        self._objective, self.objective_count = (
            min(self._signs, default=None),
            len(self._signs) or 1,
        )
        fitted = [i for i, o in enumerate(outputs) if o.type is OutputType.RESIDUAL and o.weight]
        self._fitted, self.is_calibration = np.array(fitted, dtype=np.intp), bool(fitted)
        self._targets = np.array([outputs[i].target for i in fitted])
        self._weights = np.array([outputs[i].weight for i in fitted])
        self._counters = [i for i, o in enumerate(outputs) if o.type is OutputType.CNT_EVAL]
        self._needed = [i for i, o in enumerate(outputs) if o.is_needed]
        self.sign = next(iter(self._signs.values()), 1.0)
        tolerance = problem.parameters.equality_tolerance
        self._sides = [
            (i, side, limit + side * tolerance * (outputs[i].lower == outputs[i].upper))
            for i in self._needed
            for side, limit in ((1.0, outputs[i].upper), (-1.0, outputs[i].lower))
            if outputs[i].type is not OutputType.OBJ and math.isfinite(limit)
        ]
        self.constraint_names = [outputs[i].name for i, _, _ in self._sides]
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

    def read(self, outputs: Outputs, partial: bool = False) -> tuple[float, ...]:
        """The outputs as floats, with NaN for None. By name, a `partial` result may lack some."""
        if isinstance(outputs, Mapping):
            outputs = self._in_order(outputs, partial)
        if isinstance(outputs, np.ndarray):
            outputs = outputs.ravel()
        if isinstance(outputs, str | bytes):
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

    def _in_order(self, named: Mapping[Any, Any], partial: bool) -> list[Any]:
        """A list under the name `flow` gives the outputs `flow[0]`, `flow[1]` and so on."""
        flat: dict[str, Any] = {}
        for name, value in named.items():
            if name in self._places:
                flat[name] = value
            elif f"{name}[0]" in self._places:
                size = next(i for i in itertools.count() if f"{name}[{i}]" not in self._places)
                items = [None] * size if value is None else np.ravel(np.array(value, dtype=object))
                if len(items) != size:
                    raise ResultError(f"expected {size} values of {name}, got {len(items)}")
                flat |= {f"{name}[{i}]": item for i, item in enumerate(items)}
            else:
                names = dict.fromkeys(name.partition("[")[0] for name in self._places)
                hint = suggestion(str(name), names, quoted=True)
                raise ResultError(f"unknown output {excerpt(name)}{hint}")
        if (missing := [name for name in self._places if name not in flat]) and not partial:
            raise ResultError(f"expected {self._count} outputs; missing {missing!r:.200}")
        return [flat.get(name) for name in self._places]

    def residuals(self, outputs: Floats) -> Floats:
        """The weighted misses of one result, or of each row."""
        misses: Floats = self._weights * (outputs[..., self._fitted] - self._targets)
        return misses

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
        if self._objective is None:
            with np.errstate(over="ignore"):
                f = float(np.square(self.residuals(np.array(outputs))).sum())
        else:
            f = outputs[self._objective]
        h = max(unrelaxable, relaxable) if self._norm is Norm.LINF else unrelaxable + relaxable
        values = (*([sign * outputs[i] for i, sign in self._signs.items()] or [f]), *constraints)
        return Assessment(False, counted, f, values, unrelaxable, relaxable, h, feasible)

    def violations(self, constraints: Sequence[float]) -> tuple[float, float]:
        """The unrelaxable and the relaxable violation of these values c <= 0."""
        if not self._sides:
            return 0.0, 0.0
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
