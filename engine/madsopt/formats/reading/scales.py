"""Log scales, and statements of a variable that may not mean what they say."""

import itertools
import math
from collections.abc import Iterator, Sequence

from madsopt.formats.reading.draft import VariableDraft
from madsopt.problem import Scale, Variable, VariableType
from madsopt.problem.parameters.numbers import write_number

WIDE = 1e4  # the ratio of positive bounds from which a log scale is suggested
NO_BOUND = 1e20
SHOWN = 3  # warnings of each kind


def check_scale(draft: VariableDraft, lower: float, upper: float) -> None:
    if draft.scale is not Scale.LOG:
        return
    place, name = draft.where("scale"), draft.name
    if draft.periodic or draft.type in (VariableType.BINARY, VariableType.CATEGORICAL):
        kind = "periodic" if draft.periodic else draft.type
        raise place.error(f"{name} is {kind}, and cannot have a log scale")
    if not lower > 0:
        raise place.error(f"{name} has a log scale, so it needs a lower bound above 0")
    if upper == math.inf:
        raise place.error(f"{name} has a log scale, so it needs an upper bound")


def scale_warnings(drafts: Sequence[VariableDraft], variables: Sequence[Variable]) -> Iterator[str]:
    pairs = [pair for pair in zip(drafts, variables, strict=True) if pair[0].is_changed]
    for remark in (_wide_bounds, _moved_bounds, _idle_scale):
        yield from itertools.islice(filter(None, itertools.starmap(remark, pairs)), SHOWN)


def _wide_bounds(draft: VariableDraft, v: Variable) -> str | None:
    is_open = "scale" not in draft.places and v.fixed is None and not (v.values or v.periodic)
    if not (is_open and v.lower > 0 and WIDE * v.lower <= v.upper * (1 + 1e-12) < NO_BOUND):
        return None
    return draft.where("lower").warning(
        f"the bounds of {v.name} span {math.log10(v.upper / v.lower):.0f} decades: if its order of "
        'magnitude is what matters, give it "scale": "log" (LOG_VARIABLE)'
    )


def _moved_bounds(draft: VariableDraft, v: Variable) -> str | None:
    """It goes without saying that an integer's bounds are whole."""
    is_plain = not v.step or v.choices or (v.step == 1 and v.type is not VariableType.REAL)
    ends = ((draft.lower, v.lower), (draft.upper, v.upper))
    if is_plain or all(math.isclose(stated, moved, rel_tol=1e-14) for stated, moved in ends):
        return None
    return draft.where("step").warning(
        f"{v.name} takes multiples of {write_number(v.step)}, so it runs from "
        f"{write_number(v.lower)} to {write_number(v.upper)}; for others, list its `values`"
    )


def _idle_scale(draft: VariableDraft, v: Variable) -> str | None:
    if not (v.values and draft.scale is Scale.LOG):
        return None
    return draft.where("scale").warning("has no effect: listed values are searched by their order")
