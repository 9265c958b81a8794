"""Check the known constraints, and move the starts that break them."""

import bisect
from collections.abc import Sequence

import numpy as np

from madsopt.formats.reading.draft import Draft
from madsopt.problem import Point, Variable
from madsopt.problem.expressions import Node
from madsopt.problem.parameters.numbers import excerpt, write_number
from madsopt.problem.projection import first_allowed
from madsopt.problem.rules import Rules, comparisons, names_of
from madsopt.problem.space import Space

# These bound the time of a step.
MOST_RULES, MOST_CHARACTERS, MOST_IN_ALL, MOST_NAMED = 200, 5_000, 20_000, 200
SHOWN = 5  # of the variables that a start is moved in


def checked_constraints(draft: Draft, variables: Sequence[Variable]) -> tuple[str, ...]:
    for statement in draft.keywords.get("constraint", []):
        draft.constraints.setdefault(" ".join(statement.words), statement.place)
    names, named, length = names_of(variables) if draft.constraints else {}, set[int](), 0
    for number, (text, place) in enumerate(draft.constraints.items(), start=1):
        length += len(text)
        try:
            _check_size(len(text), MOST_CHARACTERS, "it has more than {} characters")
            _check_size(length, MOST_IN_ALL, "the rules up to here have more than {} characters")
            _check_size(number, MOST_RULES, "there are more than {} rules")
            named |= _checked(text, names, variables)
            _check_size(len(named), MOST_NAMED, "the rules name more than {} variables")
        except ValueError as error:
            raise place.error(f"in {excerpt(text)}, {error}") from None
    return tuple(draft.constraints)


def _check_size(size: int, most: int, fault: str) -> None:
    if size > most:
        raise ValueError(fault.format(most))


def _checked(text: str, names: dict[str, Node], variables: Sequence[Variable]) -> set[int]:
    """The variables that it names."""
    if not text.isprintable():
        raise ValueError("there is a line break or a control character")
    found = comparisons(text, names)
    named = set().union(*(each.variables() for each in found))
    if category := next((variables[i] for i in named if variables[i].choices), None):
        raise ValueError(f"{category.name} is a category, and not a number")
    if any(each.is_equality and each.terms is None for each in found):
        raise ValueError(
            "the equality is not linear: have the blackbox return it, as an output of the type EQPB"
        )
    return named


def allowed_starts(
    draft: Draft, variables: Sequence[Variable], starts: tuple[Point, ...]
) -> tuple[Point, ...]:
    """Rules that no point can meet are refused, whether there is a start or not."""
    if not draft.constraints:
        return starts
    space = Space(variables, list(draft.constraints))
    if not starts and _allowed_near(space, None) is None:
        raise _unmet(draft, variables, None)
    moved = []
    for start in starts:
        if (found := _allowed_near(space, start)) is None:
            raise _unmet(draft, variables, start)
        moved.append(found)
        if found != start:
            draft.warnings.append(_moved(draft, variables, start, found))
    return tuple(dict.fromkeys(moved))


def _allowed_near(space: Space, start: Point | None) -> Point | None:
    if start is not None and space.contains(start):
        return start
    with np.errstate(all="ignore"):
        found = first_allowed(space, space.middle() if start is None else space.to_engine(start))
    return None if found is None else tuple(space.to_user(found).tolist())


def _unmet(draft: Draft, variables: Sequence[Variable], start: Point | None) -> Exception:
    """Blames the first rule that cannot be met along with those before it."""
    texts = list(draft.constraints)

    def is_too_many(last: int) -> bool:
        return _allowed_near(Space(variables, texts[: last + 1]), start) is None

    last = bisect.bisect_left(range(len(texts) - 1), True, key=is_too_many)
    others = f" and the {'rule' if last == 1 else f'{last} rules'} before it" if last else ""
    return draft.constraints[texts[last]].error(
        f"{excerpt(texts[last])} cannot be met within the bounds{others}; "
        "if you know a point that meets every rule, give it as the start"
    )


def _moved(draft: Draft, variables: Sequence[Variable], start: Point, found: Point) -> str:
    broken = (
        text
        for text in draft.constraints
        if not Rules(variables, [text]).hold(np.array([start]))[0]
    )
    text = next(broken)
    pairs = zip(variables, start, found, strict=True)
    moves = [f"{v.name} = {write_number(new)}" for v, old, new in pairs if new != old]
    listing = ", ".join(moves[:SHOWN]) + (" and so on" if len(moves) > SHOWN else "")
    return draft.constraints[text].warning(
        f"the start breaks {excerpt(text)}, and is moved to {listing}"
    )
