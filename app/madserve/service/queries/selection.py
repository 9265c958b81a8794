"""A run's evaluations, sorted and filtered as a caller has written it."""

import math
import re
from collections.abc import Collection, Sequence

from madserve.errors import InvalidError
from madserve.service.access import Caller
from madserve.service.context import Service
from madserve.service.definitions import Definition
from madserve.service.schemas import replies, views
from madserve.store import evaluations, runs, selection
from madserve.store.selection import LISTS, NUMBERS, RELATIONS, TEXTS, Condition, Field, Selection

_ENTRY = re.compile(rf"({'|'.join(LISTS)})\[([0-9]{{1,9}})\]")
_CONDITION = re.compile(rf"(.*?)({'|'.join(RELATIONS)})(.*)")


def page(
    service: Service,
    caller: Caller,
    run_id: str,
    *,
    statuses: Collection[str],
    void: bool,
    sort: str,
    where: Sequence[str],
    search: str,
    skipped: int,
    limit: int,
) -> replies.EvaluationPage:
    """Some evaluations, and how many match in all. The caller links the next page."""
    with service.database.transaction() as tx:
        run = caller.admit(runs.get(tx, run_id))
        definition = service.definitions.of(tx, run)
        order = _field(sort.removeprefix("-"), (*NUMBERS, *TEXTS), definition, "sort")
        conditions = [_condition(text, definition) for text in where]
        wanted = Selection(statuses, void, conditions, search, order, sort.startswith("-"))
        ids, total = selection.ids(tx, run_id, wanted, skipped, limit)
        rows = evaluations.by_id(tx, run_id, ids)
    # A run that was deleted between the two reads has no rows left.
    items = [views.evaluation(rows[id], definition) for id in ids if id in rows]
    return replies.EvaluationPage(items=items, next=None, total=total, last=run.received)


def _field(name: str, columns: Sequence[str], definition: Definition, parameter: str) -> Field:
    if name in columns:
        return Field(name)
    sizes = {"x": len(definition.problem.variables), "outputs": len(definition.problem.outputs)}
    if (match := _ENTRY.fullmatch(name)) and int(match[2]) < sizes[match[1]]:
        return Field(match[1], int(match[2]))
    known = [*columns, *(f"{each}[0] to {each}[{size - 1}]" for each, size in sizes.items())]
    raise InvalidError(f"{name!r:.60} is not one of {', '.join(known)}", field=parameter)


def _condition(text: str, definition: Definition) -> Condition:
    match = _CONDITION.fullmatch(text)
    if not match or math.isnan(value := _number(match[3])):
        message = f"expected a field, <=, >= or ==, and a number, as in f<=2.5; got {text!r:.60}"
        raise InvalidError(message, field="where")
    return Condition(_field(match[1].strip(), NUMBERS, definition, "where"), match[2], value)


def _number(word: str) -> float:
    try:
        return float({"true": "1", "false": "0"}.get(word.strip(), word))
    except ValueError:
        return math.nan
