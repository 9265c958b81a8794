"""The points that this process holds, kept leased by a background thread."""

import contextlib
import threading
from collections.abc import Callable, Iterable, Mapping
from typing import Any

from madserve.client.errors import ClientError
from madserve.client.records import Trial, address

# A lease survives the loss of all but one of these.
_HEARTBEATS_PER_LEASE = 4


class Leases:
    """The thread runs only while points are held, so a forgotten run leaves nothing behind."""

    def __init__(self, seconds: float, renew: Callable[[list[int]], object]) -> None:
        self.seconds = seconds
        self._renew = renew
        # After a backup is restored, one id may stand for an old point and for a new one.
        self._held: dict[int, list[dict[str, Any]]] = {}
        self._changed = threading.Condition()
        self._beating = False

    @property
    def held(self) -> list[int]:
        with self._changed:
            return sorted(self._held)

    def address_of(self, id: int) -> dict[str, Any]:
        """All that is known of the point that has been held longest under this id."""
        with self._changed:
            return self._held.get(id, [{"id": id}])[0]

    def take(self, trials: Iterable[Trial]) -> list[Trial]:
        """Hold these points, and return those that were not held already."""
        with self._changed:
            new = [t for t in trials if address(t) not in self._held.get(t.id, ())]
            for trial in new:
                self._held.setdefault(trial.id, []).append(address(trial))
            if self._held and not self._beating:
                self._beating = True
                threading.Thread(target=self._beat, name="madserve-heartbeat", daemon=True).start()
            return new

    def drop(self, addresses: Iterable[Mapping[str, Any]]) -> None:
        """An address with no `x` stands for every point of its id."""
        with self._changed:
            for gone in addresses:
                held = self._held.pop(gone["id"], [])
                if others := [a for a in held if any(gone.get(k, v) != v for k, v in a.items())]:
                    self._held[gone["id"]] = others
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
