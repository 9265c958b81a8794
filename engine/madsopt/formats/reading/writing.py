"""Write a problem as a run document or as NOMAD text."""

import math
from collections.abc import Iterable, Iterator
from typing import Any

from madsopt.formats.reading.objectives import implied_switches
from madsopt.formats.reading.outputs import CONSTRAINTS
from madsopt.problem import Output, Problem, Scale, Variable, VariableType
from madsopt.problem.expressions import renamed
from madsopt.problem.parameters.numbers import write_number
from madsopt.problem.parameters.statement import join_words
from madsopt.problem.parameters.table import FIELDS, given_values


def write_document(problem: Problem) -> dict[str, Any]:
    """The run document, as strict JSON. Reading it gives the problem again, without `known`."""
    starts = problem.starts
    parameters = {
        name: FIELDS[name].syntax.to_json(value)
        for name, value in given_values(problem.parameters).items()
    }
    variables = [_variable(variable) for variable in problem.variables]
    if len(starts) == 1 and len(starts[0]) == len(variables):
        for fields, variable, value in zip(variables, problem.variables, starts[0], strict=True):
            fields["start"] = _coordinate(variable, value)
    elif starts:
        parameters["x0"] = [list(start) for start in starts]
    return {
        "name": problem.name,
        "variables": variables,
        **({"constraints": list(problem.constraints)} if problem.constraints else {}),
        "outputs": [_output(output) for output in problem.outputs],
        "parameters": parameters,
    }


def effective_parameters(problem: Problem) -> dict[str, Any]:
    """Every parameter with the value that holds, as strict JSON. Null is "not set"."""
    values = {name: getattr(problem.parameters, name) for name in FIELDS}
    values |= implied_switches(problem)
    return {
        name: None if value is None else FIELDS[name].syntax.to_json(value)
        for name, value in values.items()
    }


def _variable(variable: Variable) -> dict[str, Any]:
    fields: dict[str, Any] = {"name": variable.name, "type": str(variable.type)}
    if variable.choices:
        fields["choices"] = list(variable.choices)
    elif variable.values:
        fields["values"] = [_coordinate(variable, value) for value in variable.values]
    else:
        fields |= _limits(variable, whole=variable.type != VariableType.REAL)
    if variable.step not in (0, int(variable.type != VariableType.REAL)):
        fields["step"] = variable.step
    # Equal bounds say it already, and then wider bounds in a fork set the variable free.
    if variable.fixed is not None and not variable.lower == variable.fixed == variable.upper:
        fields["fixed"] = _coordinate(variable, variable.fixed)
    if variable.periodic:
        fields["periodic"] = True
    if variable.scale is not Scale.LINEAR:
        fields["scale"] = str(variable.scale)
    return fields


def _output(output: Output) -> dict[str, Any]:
    fields: dict[str, Any] = {"name": output.name, "type": str(output.type)}
    fields |= {"target": output.target} if output.target else {}
    fields |= {"weight": output.weight} if output.weight != 1 else {}
    return fields | ({"maximize": True} if output.maximize else {}) | _limits(output, whole=False)


def _limits(item: Variable | Output, *, whole: bool) -> dict[str, float]:
    limits = (("lower", item.lower, -math.inf), ("upper", item.upper, math.inf))
    return {key: _number(at, whole=whole) for key, at, absent in limits if at != absent}


def _coordinate(variable: Variable, value: float) -> float | str:
    if value in range(len(variable.choices)):
        return variable.choices[int(value)]
    return _number(value, whole=variable.type != VariableType.REAL)


def _number(value: float, *, whole: bool) -> float:
    return int(value) if whole and float(value).is_integer() and abs(value) < 2**53 else value


def write_nomad_text(problem: Problem) -> str:
    """The problem as a NOMAD parameter file. What NOMAD has no words for stands in comments."""
    lines = [*_notes(problem), *_shape_lines(problem)]
    for name, value in given_values(problem.parameters).items():
        if value in (None, ()) and value == FIELDS[name].default:
            continue
        for words in FIELDS[name].syntax.to_lines(value):
            lines.append(f"{name.upper()} {join_words(words)}")
    return "\n".join(lines) + "\n"


def numbered_rules(problem: Problem) -> list[str]:
    """The known constraints over x0, x1 and so on, as NOMAD text has no names."""
    numbered = {variable.name: f"x{index}" for index, variable in enumerate(problem.variables)}
    return [renamed(text, numbered) for text in problem.constraints]


def _notes(problem: Problem) -> Iterator[str]:
    """Names are written as literals, so that no line break in one can end its comment."""
    if problem.name:
        yield f"# {problem.name!r}"
    yield "# Variables: " + " ".join(repr(variable.name) for variable in problem.variables)
    yield "# Outputs: " + " ".join(repr(output.name) for output in problem.outputs)
    for variable in problem.variables:
        if variable.choices:
            yield f"# {variable.name!r} is an index into {list(variable.choices)}"
    for output in problem.outputs:
        if (output.target, output.weight) != (0, 1):
            miss = f"{write_number(output.weight)} * (value - {write_number(output.target)})"
            yield f"# {output.name!r} has a target: here the blackbox must print {miss}"
        if output.maximize:
            yield f"# {output.name!r} is maximized: for NOMAD, the blackbox must print its negative"
        if not {output.lower, output.upper} <= {-math.inf, 0.0} and output.type in CONSTRAINTS:
            yield (
                f"# {output.name!r} must lie in [{write_number(output.lower)}, "
                f"{write_number(output.upper)}]: for NOMAD, the blackbox must print its violation"
            )


def _shape_lines(problem: Problem) -> Iterator[str]:
    variables = problem.variables
    yield f"DIMENSION {len(variables)}"
    yield "BB_OUTPUT_TYPE " + " ".join(output.type for output in problem.outputs)
    if any(variable.type != VariableType.REAL for variable in variables):
        yield f"BB_INPUT_TYPE ( {' '.join(variable.type[0].upper() for variable in variables)} )"
    vectors: dict[str, list[float | None]] = {
        "LOWER_BOUND": [v.lower if math.isfinite(v.lower) else None for v in variables],
        "UPPER_BOUND": [v.upper if math.isfinite(v.upper) else None for v in variables],
        "FIXED_VARIABLE": [variable.fixed for variable in variables],
    }
    for keyword, values in vectors.items():
        if any(value is not None for value in values):
            yield f"{keyword} {_vector(values)}"
    if any(variable.step for variable in variables):
        yield f"GRANULARITY {_vector(variable.step for variable in variables)}"
    for index, variable in enumerate(variables):
        if variable.periodic:
            yield f"PERIODIC_VARIABLE {index}"
        if variable.scale is Scale.LOG:
            yield f"LOG_VARIABLE {index}"
        if variable.values:
            yield f"VARIABLE_VALUES {index} {_vector(variable.values)}"
    for text in numbered_rules(problem):
        yield f'CONSTRAINT "{text}"'
    for start in problem.starts:
        yield f"X0 {_vector(start)}"


def _vector(values: Iterable[float | None]) -> str:
    return f"( {' '.join('-' if value is None else write_number(value) for value in values)} )"
