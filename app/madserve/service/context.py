"""What the service's functions share within one process."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple, Protocol, Self

from madserve.service.analyses import Analyses
from madserve.service.definitions import Definitions
from madserve.service.engines import Engines
from madserve.service.schemas.registration import Image
from madserve.service.schemas.replies import Trial
from madserve.store.database import Database
from madserve.store.runs import Run


class Signal(NamedTuple):
    """News that a run has moved, sent after the commit. It tells waiters when to look.

    `trials` spares some that look: it copies the points that asks were just leased. Each ask is
    named by its sequence and its time, as a restored copy of the database has the same sequences.
    """

    run_id: str
    status: str
    applied: int = 0
    last_event: int = 0
    answered_asks: tuple[int, ...] = ()
    trials: Sequence[tuple[int, float, list[Trial]]] = ()

    @classmethod
    def of(cls, run: Run, answered_asks: tuple[int, ...] = ()) -> Self:
        return cls(run.id, run.status, run.applied, run.last_event, answered_asks)


DELETED = "deleted"


class Dispatcher(Protocol):
    """All that differs between the embedded and clustered deployments.

    The calls that return nothing come after a commit, never raise, and may be lost.
    """

    def dispatch(self, run_id: str, *, overdue: bool = False) -> None:
        """Have `advance` called on the run. `overdue` says that an earlier call came to nothing."""

    def announce(self, signal: Signal) -> None:
        """Wake whoever waits on the run, in any process."""

    def call_evaluator(self, run_id: str) -> None:
        """Have a process that runs containers look at the run."""

    def inspect_image(self, name: str) -> Image:
        """Have such a process look the image up, and wait for what it finds."""


@dataclass(frozen=True)
class Service:
    database: Database
    dispatcher: Dispatcher
    engines: Engines
    definitions: Definitions = field(default_factory=Definitions)
    analyses: Analyses = field(default_factory=Analyses)
