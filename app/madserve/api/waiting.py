"""Requests that wait on a run. They live in the event loop, and hold no thread or connection."""

import asyncio
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress

from madserve import metrics
from madserve.service.context import DELETED, Signal
from madserve.service.schemas.replies import Trial


class Watch:
    """What has been heard of one run since the watch began."""

    def __init__(self, run_id: str, asking: bool) -> None:
        self.latest = Signal(run_id, "running")
        self.answered_asks: set[int] = set()
        self.trials: dict[tuple[int, float], list[Trial]] = {}
        self.ask: int | None = None
        self.interrupted = False
        self._asking = asking
        self._news = asyncio.Event()

    def hear(self, signal: Signal) -> None:
        # Every watch hears of its run once a second, and mostly nothing new.
        if signal == self.latest and not signal.answered_asks:
            return
        if signal.status == DELETED or signal.applied >= self.latest.applied:
            self.latest = signal
        if self._asking:
            # Until this watch knows the number of its own ask, any of them may be it.
            self.answered_asks.update(a for a in signal.answered_asks if self.ask in (None, a))
            for sequence, placed_at, trials in signal.trials:
                if self.ask in (None, sequence):
                    self.trials[sequence, placed_at] = trials
        self._news.set()

    def forget(self) -> None:
        """Drop what was heard, before looking at the database again."""
        self.latest = Signal(self.latest.run_id, "running")

    def interrupt(self) -> None:
        self.interrupted = True
        self._news.set()

    async def until(self, condition: Callable[[], bool], seconds: float) -> None:
        with suppress(TimeoutError):
            async with asyncio.timeout(seconds):
                while not (self.interrupted or condition()):
                    self._news.clear()
                    await self._news.wait()


class Watches:
    def __init__(self) -> None:
        self._by_run: dict[str, set[Watch]] = {}
        self.draining = False

    @contextmanager
    def watch(self, run_id: str, *, asking: bool = False) -> Iterator[Watch]:
        """Begin watching before reading the database, so that no news falls between the two."""
        watch = Watch(run_id, asking)
        watch.interrupted = self.draining
        self._by_run.setdefault(run_id, set()).add(watch)
        metrics.WAITING.inc()
        try:
            yield watch
        finally:
            metrics.WAITING.dec()
            self._by_run[run_id].remove(watch)
            if not self._by_run[run_id]:
                del self._by_run[run_id]

    def deliver(self, signal: Signal) -> None:
        for watch in self._by_run.get(signal.run_id, ()):
            watch.hear(signal)

    def watched(self) -> dict[str, list[int]]:
        """The runs being watched, each with the numbers of its waiting asks."""
        return {
            run_id: [watch.ask for watch in watches if watch.ask is not None]
            for run_id, watches in self._by_run.items()
        }

    def drain(self) -> None:
        """End all waiting, now and from now on."""
        self.draining = True
        for watches in self._by_run.values():
            for watch in watches:
                watch.interrupt()
