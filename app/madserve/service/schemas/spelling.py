"""Helping with a misspelt name."""

from collections.abc import Iterable
from difflib import get_close_matches


def unknown_name(what: str, name: str, known: Iterable[str]) -> str:
    nearest = get_close_matches(name[:80].lower(), list(known), n=1)
    hint = f"; did you mean {nearest[0]!r}?" if nearest else ""
    return f"unknown {what} {name!r:.80}{hint}"
