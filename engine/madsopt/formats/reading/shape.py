"""Apply the keywords that describe variables and outputs."""

import math
import re
from collections.abc import Iterator
from typing import Any

from madsopt.formats.reading.draft import (
    MAX_OUTPUTS,
    MAX_VALUES,
    MAX_VARIABLES,
    Draft,
    OutputDraft,
    ReadFile,
    VariableDraft,
)
from madsopt.formats.reading.spellings import output_type, variable_type
from madsopt.formats.reading.vector_files import apply_vector_files
from madsopt.problem import Scale
from madsopt.problem.parameters.lists import assignments, defined_number
from madsopt.problem.parameters.statement import Place, Statement
from madsopt.problem.parameters.syntax import Count
from madsopt.problem.parameters.table import TABLE

_NUMBERS = {
    "lower_bound": ("lower", -math.inf),
    "upper_bound": ("upper", math.inf),
    "granularity": ("step", 0.0),
}
_SWEEP = re.compile(r"\*|[0-9]+-[0-9]+")
_DIMENSION = Count(minimum=1, maximum=MAX_VARIABLES)


def apply_shape(draft: Draft, read_file: ReadFile | None) -> None:
    _apply_dimension(draft)
    apply_vector_files(draft, read_file)
    _limit_work(draft)
    _apply_output_types(draft)
    for statement in draft.keywords.get("bb_input_type", []):
        for index, word in assignments(statement, len(draft.variables)):
            _set(draft.variables[index], "type", variable_type(word, statement.place), statement)
    for keyword, (key, undefined) in _NUMBERS.items():
        for statement in _lines(draft, keyword):
            for variable, value in _numbers(draft, statement, key):
                _set(variable, key, undefined if value is None else value, statement)
    for statement in _lines(draft, "fixed_variable"):
        _apply_fixed(draft, statement)
    for statement in draft.keywords.get("periodic_variable", []):
        for variable in _listed(draft, statement):
            _set(variable, "periodic", True, statement)
    for statement in draft.keywords.get("log_variable", []):
        for variable in _listed(draft, statement):
            _set(variable, "scale", Scale.LOG, statement)
    for statement in draft.keywords.get("variable_values", []):
        _apply_values(draft, statement)


def _apply_dimension(draft: Draft) -> None:
    for statement in draft.keywords.get("dimension", []):
        dimension = _DIMENSION.whole(statement, statement.word())
        if not draft.variables:
            draft.variables = [VariableDraft("", statement.place) for _ in range(dimension)]
        if dimension != len(draft.variables):
            raise statement.place.error(
                f"is {dimension}, but the problem has {len(draft.variables)} variables"
            )
    if not draft.variables:
        hint = f" ({draft.warnings[0]})" if draft.warnings else ""
        raise Place("DIMENSION").error(f"is required: the number of variables{hint}")


def _limit_work(draft: Draft) -> None:
    """Refuse text whose `*` and ranges, line after line, would take minutes to apply."""
    work = 0
    for name, statements in draft.keywords.items():
        for statement in statements if TABLE[name].syntax.repeats else []:
            work += _reach(name, statement, len(draft.variables))
            if work > MAX_VALUES:
                raise statement.place.error(f"the lines up to here set over {MAX_VALUES} values")


def _reach(name: str, statement: Statement, dimension: int) -> int:
    """At most how many values a line sets."""
    items = statement.items()
    lists_indices = name in (
        "fixed_variable",
        "periodic_variable",
        "log_variable",
        "variable_group",
    )
    if name == "variable_values" and items and _SWEEP.fullmatch(items[0]):
        return len(items) * dimension
    if name == "constraint":
        return 1
    if len(items) == 1 and not lists_indices:
        return dimension
    return sum(
        len(statement.indices(item, dimension)) if _SWEEP.fullmatch(item) else 1 for item in items
    )


def _apply_output_types(draft: Draft) -> None:
    for statement in draft.keywords.get("bb_output_type", []):
        words = statement.bare_items()
        if not 1 <= len(words) <= MAX_OUTPUTS:
            raise statement.place.error(f"needs from 1 to {MAX_OUTPUTS} types, not {len(words)}")
        if not draft.outputs:
            draft.outputs = [OutputDraft("", statement.place) for _ in words]
        if len(words) != len(draft.outputs):
            raise statement.place.error(
                f"has {len(words)} types, but the problem has {len(draft.outputs)} outputs"
            )
        for output, word in zip(draft.outputs, words, strict=True):
            kind = output_type(word, statement.place)
            if output.type_stated and kind is not output.type:
                raise statement.place.error(f"contradicts {output.place.warning(output.type)}")
            output.type, output.type_stated = kind, True
    if not draft.outputs:
        draft.outputs = [OutputDraft("", Place("outputs"))]


def _apply_fixed(draft: Draft, statement: Statement) -> None:
    """A vector or `i-j v` gives values. Indices alone fix variables where they start."""
    items = statement.items()
    if "(" in items or len(items) == 2:
        for variable, value in _numbers(draft, statement, "fixed"):
            _set(variable, "fixed", value, statement)
        return
    for variable in _listed(draft, statement):
        variable.fixed_at_start = True
        variable.places["fixed"] = statement.place


def _apply_values(draft: Draft, statement: Statement) -> None:
    items = statement.bare_items()
    values = tuple(map(statement.number, items[1:]))
    if not values or not all(map(math.isfinite, values)):
        raise statement.place.error("needs an index, and then finite values")
    for index in statement.indices(items[0], len(draft.variables)):
        _set(draft.variables[index], "values", values, statement)


def _lines(draft: Draft, keyword: str) -> list[Statement]:
    """A keyword's lines. Null makes it undefined for all variables."""
    if keyword not in draft.keywords:
        return []
    return draft.keywords[keyword] or [Statement(("*", "-"), Place(f"parameters.{keyword}"))]


def _numbers(
    draft: Draft, statement: Statement, key: str
) -> Iterator[tuple[VariableDraft, float | None]]:
    for index, word in assignments(statement, len(draft.variables)):
        variable, value = draft.variables[index], defined_number(statement, word)
        if value is not None or key not in variable.stated:
            yield variable, value


def _listed(draft: Draft, statement: Statement) -> Iterator[VariableDraft]:
    for item in dict.fromkeys(statement.bare_items()):
        for index in statement.indices(item, len(draft.variables)):
            yield draft.variables[index]


def _set(variable: VariableDraft, key: str, value: Any, statement: Statement) -> None:
    if key not in variable.stated:
        setattr(variable, key, value)
        variable.places[key], variable.is_changed = statement.place, True
    elif getattr(variable, key) != value:
        raise statement.place.error(f"contradicts {variable.where(key).field}")
