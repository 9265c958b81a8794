"""SciPy's forms of bounds and constraints, as the limits of variables and outputs."""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from madsopt.arrays import Floats
from madsopt.errors import ParameterError


def read_bounds(bounds: Any, n: int) -> tuple[Floats, Floats]:
    """From None, a `Bounds`, or a (lower, upper) pair for each variable with None for no bound."""
    if bounds is None:
        return np.full(n, -math.inf), np.full(n, math.inf)
    try:
        lower, upper = (
            (bounds.lb, bounds.ub) if hasattr(bounds, "lb") else zip(*bounds, strict=True)
        )
        return _limits(lower, -math.inf, n), _limits(upper, math.inf, n)
    except (TypeError, ValueError) as error:
        reason = f"expected a Bounds, or a (lower, upper) pair for each of {n} variables"
        raise ParameterError(reason, field="bounds") from error


def _limits(values: Any, missing: float, count: int) -> Floats:
    items = values if isinstance(values, tuple | list) else np.ravel(values)
    numbers = [missing if value is None else np.asarray(value).item() for value in items]
    return np.broadcast_to(np.array(numbers, dtype=float), count)


@dataclass(frozen=True)
class _Constraint:
    function: Callable[[Floats], Any]
    lower: Any
    upper: Any
    keep_feasible: Any = False

    def at(self, x: Floats) -> Floats:
        return np.asarray(self.function(x.copy()), dtype=float).ravel()


class Constraints:
    """Only a call tells how many values a constraint has. That call, at the start, is kept."""

    def __init__(self, constraints: Any, start: Floats) -> None:
        is_list = isinstance(constraints, Iterable) and not isinstance(constraints, Mapping | str)
        items = [] if constraints is None else constraints if is_list else [constraints]
        self._constraints = [_read(item, f"constraints[{i}]") for i, item in enumerate(items)]
        self._start, self._at_start = start, [each.at(start) for each in self._constraints]
        self.outputs: list[dict[str, Any]] = []
        for index, (each, values) in enumerate(zip(self._constraints, self._at_start, strict=True)):
            self.outputs += _outputs(each, len(values), f"constraints[{index}]")

    def values(self, x: Floats) -> list[float]:
        is_start = np.array_equal(x, self._start)
        parts = self._at_start if is_start else [each.at(x) for each in self._constraints]
        return [value for part in parts for value in part.tolist()]

    def largest_violation(self, values: Sequence[float]) -> float:
        excesses = (
            max(output.get("lower", -math.inf) - value, value - output.get("upper", math.inf))
            for output, value in zip(self.outputs, values, strict=True)
        )
        return max([0.0, *excesses])


def _read(item: Any, field: str) -> _Constraint:
    if isinstance(item, Mapping):
        kind, args = str(item.get("type")).lower(), item.get("args", ())
        if kind not in ("eq", "ineq") or not callable(item.get("fun")):
            raise ParameterError('needs a "type" of "eq" or "ineq", and a "fun"', field=field)
        return _Constraint(lambda x: item["fun"](x, *args), 0.0, 0.0 if kind == "eq" else math.inf)
    if not hasattr(item, "lb"):
        reason = "expected a dict, a LinearConstraint, a NonlinearConstraint or a Bounds"
        raise ParameterError(f"{reason}, got {item!r:.100}", field=field)
    function = item.A.dot if hasattr(item, "A") else getattr(item, "fun", np.asarray)
    return _Constraint(function, item.lb, item.ub, item.keep_feasible)


def _outputs(constraint: _Constraint, count: int, field: str) -> list[dict[str, Any]]:
    try:
        lowers = _limits(constraint.lower, -math.inf, count).tolist()
        uppers = _limits(constraint.upper, math.inf, count).tolist()
        strict = np.broadcast_to(constraint.keep_feasible, count)
    except ValueError as error:
        raise ParameterError(f"its limits do not fit its {count} values", field=field) from error
    outputs: list[dict[str, Any]] = []
    for index, (lower, upper) in enumerate(zip(lowers, uppers, strict=True)):
        if lower > upper:
            raise ParameterError(f"the lower limit {lower:g} is above {upper:g}", field=field)
        sides = {"lower": lower, "upper": upper}
        sides = {side: limit for side, limit in sides.items() if not math.isinf(limit)}
        kind = "EB" if strict[index] and lower != upper else "PB"
        outputs.append({"name": f"{field}[{index}]", "type": kind if sides else "EXTRA_O", **sides})
    return outputs
