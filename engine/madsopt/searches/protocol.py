"""What the driver asks of a search: propose, observe, state."""

from abc import ABC, abstractmethod
from typing import Any, ClassVar, Generic, TypeVar

from madsopt.context import Context, Proposal, Tag
from madsopt.problem.parameters import Parameters

StateT = TypeVar("StateT")


class Search(ABC, Generic[StateT]):
    """A source of trial points. All that it remembers lives in `state`, a dataclass.

    The driver puts each proposal on the mesh and within bounds. A search that raises an arithmetic
    or value error is counted and started afresh.
    """

    name: ClassVar[str]
    state_type: ClassVar[type[Any]]
    # Raise it when the state changes shape; a snapshot's older state is then dropped and rebuilt.
    version: ClassVar[int] = 1

    def __init__(self, context: Context, state: StateT) -> None:
        self.context, self.state = context, state

    @staticmethod
    @abstractmethod
    def is_enabled(parameters: Parameters) -> bool: ...

    @staticmethod
    def runs_alone(parameters: Parameters) -> bool:
        """Whether it replaces the other searches and the poll. None then refines the mesh."""
        return False

    @abstractmethod
    def propose(self) -> Proposal | None:
        """The next point, or None if there is nothing to try for now."""

    def observe(self, tag: Tag, row: int) -> None:
        """The outcome of a proposal is in this row of the cache. It may be a failure."""
