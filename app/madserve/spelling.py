"""Helping with a misspelt name. The engine has its own, which the client cannot load."""

from collections.abc import Iterable
from difflib import get_close_matches


def closest(name: str, known: Iterable[str]) -> str | None:
    """The known name that is most like this one, in any case, if one is near."""
    spellings = {spelling.lower(): spelling for spelling in known}
    near = get_close_matches(name[:80].lower(), spellings, n=1)
    return spellings[near[0]] if near else None


def hint(name: str, known: Iterable[str]) -> str:
    """The end of a message about a wrong name."""
    return f"; did you mean {near!r}?" if (near := closest(name, known)) else ""


def unknown_name(what: str, name: str, known: Iterable[str]) -> str:
    return f"unknown {what} {name!r:.80}{hint(name, known)}"
