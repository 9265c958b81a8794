"""What a descent asks of a search."""

import math
from abc import ABC, abstractmethod
from dataclasses import dataclass, field
from typing import Any, ClassVar, Generic, TypeVar, get_args

from madsopt.mads.context import Context, Proposal
from madsopt.problem.parameters import Strategy

StateT = TypeVar("StateT")
TagT = TypeVar("TagT")


@dataclass(frozen=True)
class Claim:
    """How a step asks for evaluations. By default it goes first whenever it has a point."""

    # Its weight beside the others while it gains nothing. The poll's is 0.1.
    weight: float = math.inf
    # The rate of gain that it is credited with before it has shown any.
    promise: float = 0.0
    # Under STRATEGY classic, where every search goes first: its most points in one iteration.
    quota: float = math.inf
    # If it gains only after a burst of points: about how many, in units of n + 1.
    burst: float = 0.0


@dataclass
class Awaited(Generic[TagT]):
    row: int
    tag: TagT


@dataclass
class Memory(Generic[StateT, TagT]):
    """All that a snapshot keeps of a search."""

    state: StateT
    awaited: list[Awaited[TagT]] = field(default_factory=list)


class Search(ABC, Generic[StateT, TagT]):
    """A source of trial points. Its state and its tags are dataclasses, plain values or None.

    The descent puts each proposal on the mesh and within bounds. A search that raises an arithmetic
    or value error is counted and started afresh.
    """

    name: ClassVar[str]
    claim: Claim = Claim()  # an instance may suit it to its descent
    # Its memory passes from one main descent to the next.
    belongs_to_run: ClassVar[bool] = False
    # A saved memory is dropped and rebuilt if its fields have changed. Raise this number if only
    # their meaning has.
    version: ClassVar[int] = 1
    memory_types: ClassVar[tuple[Any, ...]]

    def __init_subclass__(cls) -> None:
        if bases := vars(cls).get("__orig_bases__"):
            cls.memory_types = get_args(bases[0])

    def __init__(self, context: Context, memory: Memory[StateT, TagT]) -> None:
        self.context, self.memory, self.state = context, memory, memory.state
        self.space, self.cache, self.criterion = context.space, context.cache, context.criterion

    @staticmethod
    def applies(context: Context) -> bool:
        """Whether the parameters switch it on, and it can do something for this descent."""
        return context.parameters.strategy is Strategy.ADAPTIVE

    @property
    def replaces_poll(self) -> bool:
        """Whether it always has a point, and polls in a way of its own."""
        return False

    @abstractmethod
    def propose(self) -> Proposal[TagT] | None:
        """The next point, or None if there is nothing to try for now."""

    def expect(self, proposal: Proposal[TagT], row: int) -> None:
        """The last proposal has got this row of the cache."""
        self.memory.awaited.append(Awaited(row, proposal.tag))

    def observe(self, tag: TagT, row: int) -> None:
        """The outcome of a proposal is in this row. It may be a failure."""


SearchType = type[Search[Any, Any]]
