"""`+=`, which adds to a limit of a run."""

import math
import re

from madsopt.formats.reading.draft import Draft
from madsopt.problem.parameters import Parameters
from madsopt.problem.parameters.entry import Entry
from madsopt.problem.parameters.numbers import excerpt
from madsopt.problem.parameters.statement import Statement
from madsopt.problem.parameters.syntax import Count, Real
from madsopt.problem.parameters.table import FIELDS

_SIGN = "+="
_SIGNED = re.compile(r"\+[0-9][0-9.eE+]{0,30}")
_TIME_LIMITS = ("max_time", "outage_limit")


class Notice(str):
    """A warning about one change, which says nothing of the run after it."""


def apply_increments(draft: Draft, before: Parameters) -> None:
    """Put the total in place of each `+=`. It adds to an earlier line, or else to `before`."""
    for name, statements in draft.keywords.items():
        entry = FIELDS.get(name)
        if entry is None or not isinstance(entry.syntax, Count | Real):
            continue
        lines: list[Statement] = []
        for statement in statements:
            if statement.words[0].startswith(_SIGN):
                limit = entry.syntax.read([lines.pop()], ()) if lines else getattr(before, name)
                statement = _total(entry, limit, statement)
            elif _is_limit(entry) and _SIGNED.fullmatch(word := statement.words[0]):
                reason = f"{word} sets it to {word[1:]}. To add, write {name}+={word[1:]}"
                draft.warnings.append(Notice(statement.place.warning(reason)))
            lines.append(statement)
        draft.keywords[name] = lines


def budget_warnings(max_bb_eval: int | None, spent: int) -> list[str]:
    """A budget below what is spent was most likely meant as an addition."""
    if max_bb_eval is None or max_bb_eval >= spent:
        return []
    return [
        f"MAX_BB_EVAL is {max_bb_eval}, below the {spent} evaluations already spent. "
        "It is the run's total; in a change, max_bb_eval+=N adds to it."
    ]


def _is_limit(entry: Entry) -> bool:
    syntax = entry.syntax
    return entry.name in _TIME_LIMITS or (isinstance(syntax, Count) and syntax.unlimited)


def _total(entry: Entry, limit: float | None, statement: Statement) -> Statement:
    place, syntax = statement.place, entry.syntax
    if not _is_limit(entry):
        raise place.error("is not a limit, so += cannot add to it: give its new value")
    if limit is None:
        raise place.error("has no limit for += to add to: give the total")
    word = " ".join(statement.words).removeprefix(_SIGN).strip()
    if not word:
        raise place.error("needs a number after +=")
    amount = statement.number(word)
    if not 0 <= amount < math.inf:
        raise place.error(f"+= takes a finite number from 0, not {excerpt(word)}")
    if isinstance(syntax, Count):
        amount = Count().whole(statement, word)
    return Statement((str(limit + amount),), place)
