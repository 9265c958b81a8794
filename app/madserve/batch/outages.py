"""How `solve` waits out an outage."""

import time

from madserve.client.outages import OutageWatch
from madserve.pacing import Timing, pace
from madsopt import Optimizer, StopCode


class Patience:
    def __init__(self, optimizer: Optimizer, retry_for: float) -> None:
        self._optimizer = optimizer
        self._watch = OutageWatch(retry_for)
        self._timings: dict[str, Timing] = {}

    @property
    def is_waiting(self) -> bool:
        """Whether a run that is done for now will be given another control."""
        reason = self._optimizer.stop_reason
        return bool(reason and reason.code is StopCode.OUTAGE and self._watch.seconds_left)

    def review(self) -> None:
        outages = self._optimizer.outages
        self._watch.note({"error": outages[0].error} if outages else None)
        if self._watch.seconds_left:
            self._timings = pace(self._optimizer, self._timings, time.monotonic())
