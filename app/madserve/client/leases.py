"""The points that this process holds, kept leased by a background thread."""

import contextlib
import threading
from collections.abc import Callable, Iterable

from madserve.client.errors import ClientError

# A lease survives the loss of all but one of these.
_HEARTBEATS_PER_LEASE = 4


class Leases:
    """The thread runs only while points are held, so a forgotten run leaves nothing behind."""

    def __init__(self, seconds: float, renew: Callable[[list[int]], object]) -> None:
        self.seconds = seconds
        self._renew = renew
        self._held: set[int] = set()
        self._changed = threading.Condition()
        self._beating = False

    @property
    def held(self) -> list[int]:
        with self._changed:
            return sorted(self._held)

    def take(self, ids: Iterable[int]) -> set[int]:
        """Hold these points, and return those that were not held already."""
        with self._changed:
            new = set(ids) - self._held
            self._held |= new
            if self._held and not self._beating:
                self._beating = True
                threading.Thread(target=self._beat, name="madserve-heartbeat", daemon=True).start()
            return new

    def drop(self, ids: Iterable[int]) -> None:
        with self._changed:
            self._held.difference_update(ids)
            if not self._held:
                self._changed.notify()

    def _beat(self) -> None:
        while ids := self._due():
            with contextlib.suppress(ClientError):  # the next beat is the retry
                self._renew(ids)

    def _due(self) -> list[int]:
        with self._changed:
            self._changed.wait_for(lambda: not self._held, self.seconds / _HEARTBEATS_PER_LEASE)
            self._beating = bool(self._held)
            return sorted(self._held)
