"""Check the starts, and fix the variables that are fixed where they start."""

import math
from collections.abc import Sequence

from madsopt.formats.reading.draft import Draft, StartDraft
from madsopt.formats.reading.steps import multiple, on_step
from madsopt.formats.reading.variables import fixed_at, legal_value
from madsopt.problem import Output, Point, Problem, Scale, Variable
from madsopt.problem.outputs import Assessor
from madsopt.problem.parameters.numbers import write_number
from madsopt.problem.space import FARTHEST


def checked_starts(
    draft: Draft, variables: Sequence[Variable], outputs: Sequence[Output]
) -> tuple[tuple[Variable, ...], tuple[Point, ...]]:
    """The variables with all their fixed values, and the starts."""
    fallback = _fallback(draft, variables, outputs)
    settled = tuple(_settled(draft, index, v, fallback) for index, v in enumerate(variables))
    starts = [
        _checked(draft, start, settled, fallback)
        for start in draft.starts
        if not _only_fixes(start, settled)
    ]
    if not starts:
        starts = [start for start in draft.earlier_starts if _is_legal(start, settled)]
    return settled, tuple(dict.fromkeys(starts))


def _fallback(
    draft: Draft, variables: Sequence[Variable], outputs: Sequence[Output]
) -> Point | None:
    """Where the run would start without X0: at the best known point."""
    gaps = any(start.lenient and None in start.values for start in draft.starts)
    if not gaps and not any(variable.fixed_at_start for variable in draft.variables):
        return None
    assessor = Assessor(Problem(tuple(variables), tuple(outputs)))
    assessed = ((assessor.assess(point.outputs), point.x) for point in draft.known)
    ranked = sorted((result.h, result.values[0], x) for result, x in assessed if not result.failed)
    candidates = [x for _, _, x in ranked] + list(draft.earlier_starts)
    within = (x for x in candidates if all(map(_admits, variables, x)))
    return next(within, candidates[0] if candidates else None)


def _settled(draft: Draft, index: int, variable: Variable, fallback: Point | None) -> Variable:
    written = draft.variables[index]
    if not written.fixed_at_start or variable.fixed is not None:
        return variable
    if draft.starts and (value := draft.starts[0].values[index]) is not None:
        place = draft.starts[0].places[index]
        return fixed_at(variable, legal_value(variable, value, place, "start"), place)
    if fallback is None:
        raise written.where("fixed").error(
            f"{variable.name} is fixed at its start, but there is none: give a start (X0), "
            "a cache file with an evaluated point, or the value itself"
        )
    return fixed_at(variable, fallback[index], written.where("fixed"))


def _only_fixes(start: StartDraft, variables: Sequence[Variable]) -> bool:
    """Whether a document's `start` fields are all on fixed variables, and so ask for no start."""
    pairs = list(zip(variables, start.values, strict=True))
    return (
        start.lenient
        and any(variable.fixed is None for variable in variables)
        and all(value is None or value == variable.fixed for variable, value in pairs)
    )


def _checked(
    draft: Draft, start: StartDraft, variables: Sequence[Variable], fallback: Point | None
) -> Point:
    point, filled, moved = [], [], []
    for index, variable in enumerate(variables):
        value, place = start.values[index], start.places[index]
        if value is None and variable.fixed is None:
            if not start.lenient:
                raise place.error(
                    f"the start has no value for {variable.name} "
                    "(a whole point is written ( v0 v1 ... ), with finite values)"
                )
            filled.append(index)
            usable = fallback is not None and _admits(variable, fallback[index])
            value = fallback[index] if fallback and usable else _middle(variable)
        if value is not None:
            value = legal_value(variable, value, place, "start")
        if variable.fixed is not None and value not in (None, variable.fixed):
            moved.append(index)
        point.append(
            value if variable.fixed is None and value is not None else variable.fixed or 0.0
        )
    for indices, reason in ((filled, "not given"), (moved, "differs from the fixed value")):
        if indices:
            values = [f"{variables[i].name} = {write_number(point[i])}" for i in indices[:5]]
            listing = ", ".join(values) + (" and so on" if len(indices) > 5 else "")
            message = f"{reason}; the run starts at {listing}"
            draft.warnings.append(start.places[indices[0]].warning(message))
    return tuple(point)


def _middle(variable: Variable) -> float:
    """Halfway between the bounds, or else the legal value nearest to zero."""
    if variable.values:
        return variable.values[len(variable.values) // 2]
    bounded = variable.lower > -FARTHEST and variable.upper < FARTHEST
    centre = variable.lower / 2 + variable.upper / 2 if bounded else 0.0
    if variable.scale is Scale.LOG:
        centre = float(f"{math.sqrt(variable.lower) * math.sqrt(variable.upper):.12g}")
    return min(max(multiple(centre, variable.step), variable.lower), variable.upper)


def _admits(variable: Variable, value: float) -> bool:
    if variable.values:
        return value in variable.values
    return variable.lower <= value <= variable.upper and on_step(value, variable.step) == value


def _is_legal(x: Point, variables: Sequence[Variable]) -> bool:
    return all(
        _admits(variable, value) and variable.fixed in (None, value)
        for variable, value in zip(variables, x, strict=True)
    )
