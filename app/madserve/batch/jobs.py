"""Blocks of trials, evaluated in the background. All that happens comes back through one queue."""

import contextlib
import os
import queue
import threading
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from madserve.batch.simulators import Result, Simulators
from madsopt import Trial

# Windows delivers no signal during a wait, and the clock must be read for MAX_TIME.
_WAKE_SECONDS = 0.25


@dataclass(frozen=True)
class Finished:
    slot: int
    results: list[Result]
    error: Exception | None = None


@dataclass(frozen=True)
class Signalled:
    number: int


@dataclass(frozen=True)
class Typed:
    data: bytes


Event = Finished | Signalled | Typed


class Jobs:
    def __init__(self) -> None:
        self._events: queue.SimpleQueue[Event] = queue.SimpleQueue()  # safe in a signal handler
        self._running: dict[int, Simulators] = {}

    def __len__(self) -> int:
        return len(self._running)

    def start(self, simulators: Simulators, block: list[Trial]) -> None:
        slot = min(set(range(len(self._running) + 1)) - self._running.keys())
        self._running[slot] = simulators

        def evaluate() -> Event:
            try:
                return Finished(slot, simulators.evaluate(block))
            except Exception as error:
                return Finished(slot, [], error)

        self._in_background(evaluate)

    def read_terminal(self) -> None:
        """Read standard input to its end, while results go on being saved."""

        def read() -> Event:
            data = b""
            # Not through sys.stdin, whose lock would keep Python from exiting during the read.
            with contextlib.suppress(OSError):
                while chunk := os.read(0, 2**16):
                    data += chunk
            return Typed(data)

        self._in_background(read)

    def signal(self, number: int) -> None:
        self._events.put(Signalled(number))

    def abort(self) -> None:
        for simulators in self._running.values():
            simulators.abort()

    def events(self, *, wait: bool) -> Iterator[Event]:
        """All that has happened, after a short wait for the first."""
        with contextlib.suppress(queue.Empty):
            event = self._events.get(wait, _WAKE_SECONDS)
            while True:
                if isinstance(event, Finished):
                    del self._running[event.slot]
                yield event
                event = self._events.get_nowait()

    def _in_background(self, work: Callable[[], Event]) -> None:
        threading.Thread(target=lambda: self._events.put(work()), daemon=True).start()
