"""Saying that a simulator is down, and knowing when to give up on it."""

import logging
import math
import threading
import time
from collections.abc import Mapping
from typing import Any

from madserve.client.errors import OutageError

logger = logging.getLogger(__name__)


class OutageWatch:
    """Of one worker. Several threads may share it."""

    def __init__(self, retry_for: float) -> None:
        self._retry_for = retry_for
        self._patience = "1 second" if retry_for == 1 else f"{retry_for:g} seconds"
        self._gives_up_at: float | None = None
        self._error = ""
        self._has_warned = False
        self._lock = threading.Lock()

    @property
    def seconds_left(self) -> float:
        at = self._gives_up_at
        return math.inf if at is None else max(at - time.monotonic(), 0.0)

    def note(self, outage: Mapping[str, Any] | None, *, has_ended: bool = False) -> None:
        """Takes the `outage` of each reply to this worker's asks. An ended run shows none."""
        with self._lock:
            if outage is None:
                if self._gives_up_at is not None and not has_ended:
                    logger.info("The outage is over.")
                self._gives_up_at, self._has_warned = None, False
                return
            self._error = f" The last said: {outage['error']}" if outage["error"] else ""
            if self._gives_up_at is None:
                self._gives_up_at = time.monotonic() + self._retry_for
            if not self._has_warned:  # another thread may have given up, and so reset the time
                self._has_warned = True
                logger.warning(
                    "outage: the simulator fails on points that worked before. Those failures are "
                    "refunded, and it is tested now and then for %s.%s",
                    self._patience,
                    self._error,
                )

    def check(self) -> None:
        if not self.seconds_left:
            self._gives_up_at = None  # the next call waits anew
            raise OutageError(
                f"gave up after {self._patience} of an outage. Its failures are "
                f"refunded, and the run goes on with any worker that works.{self._error}"
            )
