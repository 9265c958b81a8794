"""From the forms in which callers send points and outputs to numbers in the run's order."""

import math
from collections.abc import Sequence
from typing import Any

from madserve.blackbox.outputs import read_outputs
from madserve.errors import InvalidError
from madserve.service.definitions import Definition
from madserve.service.schemas import requests
from madserve.spelling import unknown_name
from madsopt import Variable
from madsopt.formats import Point


def ordered_point(x: Any, definition: Definition, field: str) -> Point:
    """One number for each of the run's variables, from a list or an object by name."""
    try:
        return tuple(_coordinates(x, definition.problem.variables))
    except ValueError as error:
        raise InvalidError(str(error), field=field) from error


def ordered_outputs(
    outputs: requests.Outputs, definition: Definition, field: str, partial: bool = False
) -> tuple[float, ...] | None:
    """One number for each of the run's outputs, from any form that a caller may use."""
    problem = definition.problem
    try:
        if outputs is None:
            return None
        if isinstance(outputs, str):
            return read_outputs(outputs, len(problem.outputs), extras=definition.extras)
        return definition.assessor.read(outputs, partial)
    except ValueError as error:
        raise InvalidError(str(error), field=field) from error


def _coordinates(given: Any, variables: Sequence[Variable]) -> list[float]:
    if isinstance(given, dict):
        names = [variable.name for variable in variables]
        if unknown := given.keys() - set(names):
            raise ValueError(unknown_name("variable", min(unknown), names))
        given = [given.get(variable.name, variable.fixed) for variable in variables]
    if not isinstance(given, list | tuple) or len(given) != len(variables):
        raise ValueError(f"expected {len(variables)} coordinates, got {given!r:.200}")
    return [_coordinate(value, variable) for value, variable in zip(given, variables, strict=True)]


def _coordinate(value: Any, variable: Variable) -> float:
    if isinstance(value, str) and variable.choices:
        if value not in variable.choices:
            raise ValueError(unknown_name(f"choice of {variable.name}", value, variable.choices))
        return float(variable.choices.index(value))
    number = requests.to_number(value)
    if not math.isfinite(number):
        raise ValueError(f"{variable.name} needs a finite number")
    return number
