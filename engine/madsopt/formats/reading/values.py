"""Read the parameters' values, and check them against each other and the problem."""

import math
import secrets
import sys
from collections.abc import Iterator, Sequence
from typing import Any

from madsopt.formats.reading.algorithms import check_algorithm
from madsopt.formats.reading.draft import Draft
from madsopt.problem import Problem, Scale, Variable
from madsopt.problem.parameters import Parameters
from madsopt.problem.parameters.entry import Entry, Status
from madsopt.problem.parameters.statement import Statement
from madsopt.problem.parameters.table import FIELDS, with_defaults

# Each of these runs in place of MADS.
_ALGORITHMS = (
    "lh_eval",
    "nm_optimization",
    "quad_model_optimization",
    "sgtelib_model_eval",
    "vns_mads_optimization",
    "psd_mads_optimization",
    "ssd_mads_optimization",
    "dmultimads_optimization",
)


def read_parameters(draft: Draft, variables: Sequence[Variable]) -> Parameters:
    ranges = [variable.extent for variable in variables]
    values = dict(draft.earlier_values)
    for name, statements in draft.keywords.items():
        values.pop(name, None)
        if name in FIELDS and statements:
            values[name] = _read(FIELDS[name], statements, ranges, draft.warnings)
    if values.get("seed") == -1:
        values["seed"] = secrets.randbelow(2**31)
    return with_defaults(values)


def _read(
    entry: Entry, statements: Sequence[Statement], ranges: Sequence[float], warnings: list[str]
) -> Any:
    value = entry.syntax.read(statements, ranges)
    place = statements[-1].place
    if entry.status is Status.NO_EFFECT:
        warnings.append(place.warning(f"has no effect: {entry.no_effect}"))
    if not entry.syntax.repeats:
        overruled = [line for line in statements[:-1] if entry.syntax.read([line], ranges) != value]
        if overruled:
            earlier = overruled[-1].place
            where = f"line {earlier.line}" if earlier.line else earlier.field
            warnings.append(place.warning(f"overrules another value, from {where}"))
    size = value[-1] if entry.most and isinstance(value, tuple) else value
    if entry.most and (size or 0) > entry.most:
        warnings.append(
            place.warning(f"{size} is taken for {entry.most}, which bounds a step's cost")
        )
        return (*value[:-1], entry.most) if isinstance(value, tuple) else entry.most
    return value


def chosen_algorithms(parameters: Parameters) -> list[str]:
    return [name for name in _ALGORITHMS if getattr(parameters, name)]


def check_parameters(draft: Draft, problem: Problem) -> None:
    """Refuse parameters that cannot work together."""
    parameters = problem.parameters
    chosen = chosen_algorithms(parameters)
    if len(chosen) > 1:
        raise draft.where(chosen[1]).error(f"cannot be combined with {chosen[0].upper()}")
    check_algorithm(draft, problem)
    if parameters.lh_eval and (variable := first_unbounded(problem)):
        raise draft.where("lh_eval").error(f"needs both bounds of {variable.name}")
    for name in ("bb_exe", "surrogate_exe"):
        count = len(getattr(parameters, name))
        if count > 1 and count != len(problem.outputs):
            raise draft.where(name).error(
                f"names {count} programs for {len(problem.outputs)} outputs: give one, or one for "
                "each output, and put quotes around a command that has arguments"
            )


def size_warnings(draft: Draft, problem: Problem) -> Iterator[str]:
    """Mesh and frame sizes that will not do what the user expects."""
    parameters = problem.parameters
    for name in ("min_mesh_size", "min_frame_size"):
        sizes = getattr(parameters, name) if draft.keywords.get(name) else None
        for index, size in enumerate(sizes or ()):
            if size and size < sys.float_info.epsilon * _magnitude(problem, index):
                yield draft.where(name).warning(
                    f"{size:g} is below machine precision for {problem.variables[index].name}, "
                    "so the run will end before it gets there"
                )
                break
    frames, meshes = parameters.initial_frame_size or (), parameters.initial_mesh_size or ()
    if draft.keywords.get("initial_mesh_size") and any(map(all, zip(frames, meshes, strict=False))):
        yield draft.where("initial_mesh_size").warning(
            "is not used for variables that also have an INITIAL_FRAME_SIZE"
        )


def first_unbounded(problem: Problem) -> Variable | None:
    free = (variable for variable in problem.variables if variable.fixed is None)
    return next((v for v in free if math.isinf(v.lower) or math.isinf(v.upper)), None)


def _magnitude(problem: Problem, index: int) -> float:
    variable = problem.variables[index]
    start = abs(problem.starts[0][index]) if problem.starts else 0.0
    is_plain = variable.scale is Scale.LINEAR and not variable.values
    return max(start * is_plain, min(1.0, variable.extent))
