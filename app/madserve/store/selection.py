"""Sorting and filtering a whole history in the database, so that only one page leaves it."""

import operator
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from sqlalchemy import ColumnElement, Double, Integer, Text, cast, func, or_, select, type_coerce

from madserve.store.columns import UserText
from madserve.store.database import Transaction
from madserve.store.tables import evaluations

NUMBERS = ("id", "sequence", "f", "h", "duration", "feasible", "void")
TEXTS = ("status", "step", "worker")
LISTS = ("x", "outputs")
RELATIONS = {"<=": operator.le, ">=": operator.ge, "==": operator.eq}

_c = evaluations.c
# As UserText, so that a NUL in what is sought is replaced as it is in what was stored.
_SEARCHED = (type_coerce(_c.step, UserText()), _c.worker, _c.host, _c.error, _c.stdout, _c.stderr)


class Field(NamedTuple):
    """A column, or the entry at `place` in a column of lists."""

    column: str
    place: int | None = None


class Condition(NamedTuple):
    field: Field
    relation: str
    value: float


@dataclass(frozen=True)
class Selection:
    statuses: Collection[str]
    void: bool
    conditions: Sequence[Condition]
    search: str
    order: Field
    is_descending: bool


def entry(tx: Transaction, field: Field) -> ColumnElement[Any]:
    """The field's value. NaN is null, as it is in a column of its own."""
    column = _c[field.column]
    if field.place is None:
        return cast(column, Integer) if field.column in ("feasible", "void") else column
    # Outputs are stored with NaN and Infinity, which neither database takes for JSON.
    text: ColumnElement[str] = type_coerce(column, Text)
    if tx.on_postgresql:
        word = func.split_part(func.btrim(text, "[]"), ",", field.place + 1)
        return cast(func.nullif(func.nullif(word, "NaN"), "null"), Double)
    if field.column == "outputs":
        text = func.replace(func.replace(text, "NaN", "null"), "Infinity", "9e999")
    return cast(func.json_extract(text, f"$[{field.place}]"), Double)


def ids(
    tx: Transaction, run_id: str, selection: Selection, skipped: int, limit: int
) -> tuple[list[int], int]:
    """One page of the selected points, and how many there are on all pages."""
    tests = [_c.run_id == run_id, _c.status.in_(selection.statuses)]
    for field, relation, value in selection.conditions:
        tests.append(RELATIONS[relation](cast(entry(tx, field), Double), value))
    if not selection.void:
        tests.append(~_c.void)
    if selection.search:
        tests.append(or_(*(c.icontains(selection.search, autoescape=True) for c in _SEARCHED)))
    key = entry(tx, selection.order)
    # Ties go by id, so that pages neither overlap nor leave a gap.
    order = (key.desc() if selection.is_descending else key.asc()).nulls_last(), _c.id
    page = select(_c.id).where(*tests).order_by(*order).offset(skipped).limit(limit)
    found = list(tx.read(page).scalars())
    if len(found) < limit and (found or not skipped):
        return found, skipped + len(found)
    return found, tx.read(select(func.count()).where(*tests)).scalar_one()
