"""Check the outputs and put them in their normal form."""

import math
from collections import Counter

from madsopt.formats.reading.draft import Draft, OutputDraft
from madsopt.formats.reading.variables import give_names
from madsopt.problem import Output, OutputType
from madsopt.problem.parameters.numbers import write_number
from madsopt.problem.parameters.statement import Place

CONSTRAINTS = (OutputType.PB, OutputType.EB, OutputType.F, OutputType.EQPB)
_STEMS = {
    OutputType.OBJ: "f",
    OutputType.RESIDUAL: "r",
    OutputType.CNT_EVAL: "count",
    OutputType.EXTRA_O: "extra",
}


def checked_outputs(draft: Draft) -> tuple[Output, ...]:
    give_names(draft.outputs, _default_names(draft))
    counts = Counter(output.type for output in draft.outputs)
    place = outputs_place(draft)
    if counts[OutputType.OBJ] and counts[OutputType.RESIDUAL]:
        raise place.error(
            "RESIDUAL outputs make the objective, so they cannot be combined with OBJ"
        )
    outputs = tuple(_checked(output) for output in draft.outputs)
    if not any(o.type in (OutputType.OBJ, OutputType.RESIDUAL) and o.weight for o in outputs):
        lack = (
            "every residual is skipped"
            if counts[OutputType.RESIDUAL]
            else "one output must have the type OBJ"
        )
        raise place.error(f"there is no objective: {lack}")
    if counts[OutputType.CNT_EVAL] > 1:
        raise place.error("only one output may have the type CNT_EVAL")
    if counts[OutputType.F] and counts[OutputType.PB] + counts[OutputType.EQPB]:
        raise place.error("F (filter) constraints cannot be combined with PB or CSTR constraints")
    return outputs


def outputs_place(draft: Draft) -> Place:
    given = draft.keywords.get("bb_output_type")
    return draft.where("bb_output_type") if given else Place("outputs")


def _default_names(draft: Draft) -> list[str]:
    """f, c1, c2 and so on. A constraint always has a number; the others, if there are several."""
    stems = [_STEMS.get(output.type, "c") for output in draft.outputs]
    totals, seen = Counter(stems), Counter[str]()
    names = []
    for stem in stems:
        seen[stem] += 1
        names.append(f"{stem}{seen[stem]}" if stem == "c" or totals[stem] > 1 else stem)
    return names


def _checked(draft: OutputDraft) -> Output:
    def at(key: str) -> Place:
        return draft.place if draft.place.line else Place(f"{draft.place.field}.{key}")

    if draft.maximize and draft.type is not OutputType.OBJ:
        raise at("maximize").error(f"only an objective can be maximized, and this is {draft.type}")
    for key in ("target", "weight"):
        if getattr(draft, key) is not None and draft.type is not OutputType.RESIDUAL:
            raise at(key).error(f"only a RESIDUAL has a {key}, and this is {draft.type}")
    if (weight := 1.0 if draft.weight is None else draft.weight) < 0:
        raise at("weight").error(f"must be 0 or more, not {write_number(weight)}")
    lower = -math.inf if draft.lower is None else draft.lower
    upper = math.inf if draft.upper is None else draft.upper
    limited = (lower, upper) != (-math.inf, math.inf)
    if draft.type not in CONSTRAINTS:
        if limited:
            raise at("upper" if lower == -math.inf else "lower").error(
                f"only a constraint can have limits, and this is {draft.type}"
            )
        return Output(
            draft.name, draft.type, draft.maximize, target=draft.target or 0.0, weight=weight
        )
    if lower > upper or lower == math.inf or upper == -math.inf:
        raise at("lower").error(
            f"the lower limit of {draft.name}, {write_number(lower)}, "
            f"is not below its upper limit {write_number(upper)}"
        )
    if not limited:
        if draft.upper is not None:
            raise at("upper").error("a constraint needs a finite limit; EXTRA_O only records")
        upper = 0.0
    if draft.type is OutputType.EQPB:
        targets = {limit for limit in (lower, upper) if math.isfinite(limit)}
        if len(targets) > 1:
            raise at("lower").error("an EQPB output has one value: lower and upper must be equal")
        lower = upper = targets.pop()
    return Output(draft.name, draft.type, lower=lower, upper=upper)
