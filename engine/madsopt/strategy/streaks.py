"""Failures in a row, for each worker, for each host and for the run."""

import math
from dataclasses import dataclass, field

FEWEST_CONTROLS, CHANCE = 2, 1e-3  # that must fail, and how unlikely that must be, for an outage
MOST_PATIENCE = 4  # in multiples of CONTROL_AFTER
MOST_WORKERS_NAMED = 20


@dataclass
class Streak:
    """The failures of one source that no later success has confirmed."""

    ids: list[int] = field(default_factory=list)
    blocks: list[int] = field(default_factory=list)  # those that failed in a row
    workers: list[str] = field(default_factory=list)
    error: str | None = None
    patience: int = 1
    # The control that is out, the latest to fail, how many have, and the blocks sent beside them.
    control: int | None = None
    failed_control: int = 0
    failed_controls: int = 0
    blocks_since: int = 0
    # In an outage: whether a control may go out, and the wider outage that this one is part of.
    is_down: bool = False
    may_try: bool = False
    part_of: str | None = None

    @property
    def is_blank(self) -> bool:
        return self == Streak()

    def is_suspect(self, control_after: int) -> bool:
        is_long = len(self.blocks) >= self.patience * control_after
        return not self.is_down and (is_long or self.failed_controls > 0)

    def note(self, worker: str | None, error: str | None) -> None:
        self.error = error or self.error
        if worker is not None and worker not in self.workers:
            self.workers = [*self.workers, worker][-MOST_WORKERS_NAMED:]

    def after_success(self, id: int) -> "Streak":
        """A point that was handed out before a failure may have been under way when the simulator
        broke, so it says nothing of that failure."""
        later = [other for other in self.ids if other > id]
        if id < self.failed_control:
            self.ids, self.may_try = later, self.is_down
            return self
        return Streak(ids=later, patience=self.patience, control=self.control)


def controls_needed(failure_rate: float) -> int:
    """So many failed controls in a row cannot be bad luck."""
    if not 0 < failure_rate < 1:
        return FEWEST_CONTROLS
    return max(FEWEST_CONTROLS, math.floor(math.log(CHANCE) / math.log(failure_rate)) + 1)
