"""Check the variables and put them in their normal form."""

import math
import statistics
from collections.abc import Sequence
from dataclasses import replace
from functools import cache

from madsopt.formats.reading.draft import Draft, OutputDraft, VariableDraft
from madsopt.formats.reading.scales import check_scale, scale_warnings
from madsopt.formats.reading.steps import multiple, on_step
from madsopt.problem import Variable, VariableType
from madsopt.problem.parameters.numbers import excerpt, write_number
from madsopt.problem.parameters.statement import Place

_MAX_NUMBERED_CHOICES = 1000
_FINEST_STEP = 1e-100  # values are divided by their step, which must not overflow


def checked_variables(draft: Draft) -> list[Variable]:
    """The variables. Those that are fixed at their start get their value later."""
    give_names(draft.variables, [f"x{index}" for index in range(len(draft.variables))])
    rounded = [v for v in draft.variables if v.type is not VariableType.REAL and 0 < v.step < 1]
    if rounded:
        message = f"{rounded[0].name} takes whole values, so its step is 1"
        draft.warnings.append(rounded[0].where("step").warning(message))
    variables = [_listed(each) if each.values else _checked(each) for each in draft.variables]
    draft.warnings += scale_warnings(draft.variables, variables)
    return variables


def give_names(items: Sequence[VariableDraft | OutputDraft], defaults: Sequence[str]) -> None:
    """Refuse a name that is used twice, and name what has no name."""
    taken: set[str] = set()
    for item in items:
        if item.name in taken:
            raise Place(f"{item.place.field}.name").error(f"{excerpt(item.name)} is used twice")
        if item.name:
            taken.add(item.name)
    for item, default in zip(items, defaults, strict=True):
        while not item.name:
            item.name = "" if default in taken else default
            default += "_"


def legal_value(variable: Variable, value: float, place: Place, noun: str) -> float:
    """A start or a fixed value, checked against its variable's step and bounds."""
    exact = on_step(value, variable.step)
    if variable.values:
        nearest = min(variable.values, key=lambda listed: abs(listed - value))
        if abs(nearest - value) <= 4 * math.ulp(nearest):
            return nearest
        fault = f"not one of its values; the nearest is {write_number(nearest)}"
        raise place.error(f"the {noun} of {variable.name}, {write_number(value)}, is {fault}")
    if exact is not None and variable.lower <= exact <= variable.upper:
        return exact
    if exact is None:
        whole = variable.step == 1
        fault = "not " + ("whole" if whole else f"a multiple of {write_number(variable.step)}")
    elif exact < variable.lower:
        fault = f"below its lower bound {write_number(variable.lower)}"
    else:
        fault = f"above its upper bound {write_number(variable.upper)}"
    raise place.error(f"the {noun} of {variable.name}, {write_number(value)}, is {fault}")


def _checked(draft: VariableDraft) -> Variable:
    if draft.lower > draft.upper or draft.lower == math.inf or draft.upper == -math.inf:
        raise draft.where("upper" if draft.upper == -math.inf else "lower").error(
            f"the lower bound of {draft.name}, {write_number(draft.lower)}, "
            f"is not below its upper bound {write_number(draft.upper)}"
        )
    choices, step = _choices(draft), _step(draft)
    lower, upper = draft.lower, draft.upper
    if draft.type is VariableType.BINARY or choices:
        lower, upper = max(lower, 0.0), min(upper, len(choices) - 1.0 if choices else 1.0)
    lower, upper = multiple(lower, step, math.ceil), multiple(upper, step, math.floor)
    if lower > upper or lower == math.inf or upper == -math.inf:
        raise draft.where("lower" if "lower" in draft.places else "upper").error(
            f"{draft.name} can take no value between its bounds {write_number(draft.lower)} and "
            f"{write_number(draft.upper)}: it is {draft.type}, with step {write_number(step)}"
        )
    if draft.periodic and (choices or not math.isfinite(upper - lower)):
        raise draft.where("periodic").error(
            f"{draft.name} is periodic, so it must be a number with both bounds"
        )
    if draft.periodic and step and draft.type is not VariableType.BINARY:
        lower, upper = _whole_period(draft, step)
    check_scale(draft, lower, upper)
    return _held(
        draft,
        Variable(
            draft.name, draft.type, lower, upper, step, None, draft.periodic, choices, draft.scale
        ),
    )


def _listed(draft: VariableDraft) -> Variable:
    """Bounds choose among the values, which lets a fork narrow the list."""
    place, name = draft.where("values"), draft.name
    for key in ("choices", "step", "periodic"):
        if getattr(draft, key):
            raise place.error(f"cannot be combined with `{key}`")
    if draft.type in (VariableType.BINARY, VariableType.CATEGORICAL):
        raise place.error(f"{name} is {draft.type}, and cannot have a list of values")
    if len(set(draft.values)) < len(draft.values):
        raise place.error(f"{write_number(statistics.mode(draft.values))} is there twice")
    if draft.type is VariableType.INTEGER and any(value % 1 for value in draft.values):
        raise place.error(f"{name} is an integer, so its values must be whole")
    values = tuple(sorted(value for value in draft.values if draft.lower <= value <= draft.upper))
    if not values:
        raise place.error(f"none of them is within the bounds of {name}")
    return _held(draft, Variable(name, draft.type, values[0], values[-1], values=values))


def _held(draft: VariableDraft, variable: Variable) -> Variable:
    if draft.fixed is not None:
        return fixed_at(variable, draft.fixed, draft.where("fixed"))
    return replace(variable, fixed=variable.lower) if variable.lower == variable.upper else variable


def _whole_period(draft: VariableDraft, step: float) -> tuple[float, float]:
    """Moving the bounds inwards to the step would change the period."""
    lower, upper = on_step(draft.lower, step), on_step(draft.upper, step)
    if lower is None or upper is None:
        raise draft.where("periodic").error(
            f"{draft.name} is periodic, so its bounds must be multiples of its step, "
            f"{write_number(step)}"
        )
    return lower, upper


def fixed_at(variable: Variable, value: float, place: Place) -> Variable:
    return replace(variable, fixed=legal_value(variable, value, place, "fixed value"))


def _step(draft: VariableDraft) -> float:
    step, place = draft.step, draft.where("step")
    if not 0 <= step < math.inf:
        raise place.error(f"the step of {draft.name} must be 0 or more, not {write_number(step)}")
    if draft.type is VariableType.REAL:
        if 0 < step < _FINEST_STEP:
            raise place.error(f"the step of {draft.name} is below {_FINEST_STEP:g}: use 0 for none")
        return step
    if step > 1 and (draft.type is not VariableType.INTEGER or not step.is_integer()):
        raise place.error(f"{draft.name} is {draft.type} and cannot step by {write_number(step)}")
    return max(step, 1.0)


def _choices(draft: VariableDraft) -> tuple[str, ...]:
    if draft.type is not VariableType.CATEGORICAL:
        if draft.choices:
            raise draft.where("choices").error(f"{draft.name} is {draft.type}, not categorical")
        return ()
    if draft.choices:
        if draft.lower > 0 or draft.upper < len(draft.choices) - 1:
            raise draft.where("lower" if draft.lower > 0 else "upper").error(
                f"{draft.name} is categorical: it has choices, not bounds"
            )
        return draft.choices
    # NOMAD text has no labels, so the categories are numbered.
    if draft.lower > 0 or not 0 <= draft.upper < _MAX_NUMBERED_CHOICES:
        raise draft.where("type").error(
            f"{draft.name} is categorical: number its categories from 0, and give the last as its "
            f"upper bound (below {_MAX_NUMBERED_CHOICES})"
        )
    return _numbered(int(draft.upper) + 1)


@cache
def _numbered(count: int) -> tuple[str, ...]:
    return tuple(str(index) for index in range(count))
