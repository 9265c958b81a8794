"""The searches of one descent: kept from breaking it, and saved each with its own version."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from madsopt.context import Context, Proposal, Wait
from madsopt.searches.protocol import Search
from madsopt.state import Encoded, decode, encode

_NUMERICAL_ERRORS = (ArithmeticError, ValueError)  # numpy's LinAlgError is a ValueError


@dataclass
class SavedSearch:
    version: int
    state: Any


class Team:
    def __init__(self, context: Context, saved: dict[str, SavedSearch]) -> None:
        self._context = context
        self._searches: dict[str, Search[Any]] = {}
        kinds = context.setting.searches
        alone = [kind for kind in kinds if kind.runs_alone(context.parameters)]
        self.replaces_poll = bool(alone)
        for kind in alone or [kind for kind in kinds if kind.is_enabled(context.parameters)]:
            found = saved.get(kind.name)
            if found is not None and found.version == kind.version:
                self._searches[kind.name] = kind(context, decode(kind.state_type, found.state))
            else:
                self._start_afresh(kind)

    @property
    def names(self) -> list[str]:
        return list(self._searches)

    def save(self) -> dict[str, SavedSearch]:
        return {
            name: SavedSearch(search.version, Encoded(encode(search.state)))
            for name, search in self._searches.items()
        }

    def propose(self, name: str) -> Proposal | None:
        try:
            proposal = self._searches[name].propose()
            if proposal is not None and not np.isfinite(proposal.point).all():
                raise FloatingPointError("the point is not finite")
        except _NUMERICAL_ERRORS:
            self._recover(name)
            return None
        return proposal

    def observe(self, wait: Wait, row: int) -> None:
        if wait.step not in self._searches:
            return
        try:
            self._searches[wait.step].observe(wait.tag, row)
        except _NUMERICAL_ERRORS:
            self._recover(wait.step)

    def _recover(self, name: str) -> None:
        self._context.standing.search_errors += 1
        self._start_afresh(type(self._searches[name]))

    def _start_afresh(self, kind: type[Search[Any]]) -> None:
        # Results still out go to the barrier, but a new state could not read their tags.
        for wait in self._context.awaited(kind.name):
            wait.step = ""
        self._searches[kind.name] = kind(self._context, kind.state_type())
