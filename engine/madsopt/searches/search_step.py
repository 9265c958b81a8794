"""The searches of one descent, kept from breaking it."""

from collections.abc import Iterable
from typing import Any

import numpy as np

from madsopt.mads.context import Context, Proposal
from madsopt.searches.protocol import Memory, Search, SearchType

_NUMERICAL_ERRORS = (ArithmeticError, ValueError)  # numpy's LinAlgError is a ValueError


class SearchStep:
    def __init__(
        self, context: Context, kinds: Iterable[SearchType], memories: dict[str, Memory[Any, Any]]
    ) -> None:
        self._context, self._memories = context, memories
        self.by_name: dict[str, Search[Any, Any]] = {}
        for kind in kinds:
            self._start(kind, memories.get(kind.name))
        for name in memories.keys() - self.by_name.keys():
            del memories[name]

    def propose(self, name: str) -> Proposal[Any] | None:
        try:
            proposal = self.by_name[name].propose()
            if proposal is not None and not np.isfinite(proposal.point).all():
                raise FloatingPointError("the point is not finite")
        except _NUMERICAL_ERRORS:
            self._recover(name)
            return None
        return proposal

    def observe(self, row: int) -> None:
        for name, search in list(self.by_name.items()):
            tags = [each.tag for each in search.memory.awaited if each.row == row]
            search.memory.awaited = [each for each in search.memory.awaited if each.row != row]
            try:
                for tag in tags:
                    search.observe(tag, row)
            except _NUMERICAL_ERRORS:
                self._recover(name)

    def _recover(self, name: str) -> None:
        self._context.iteration.search_errors += 1
        self._start(type(self.by_name[name]), None)

    def _start(self, kind: SearchType, memory: Memory[Any, Any] | None) -> None:
        self._memories[kind.name] = memory = memory or Memory(kind.memory_types[0]())
        self.by_name[kind.name] = kind(self._context, memory)
