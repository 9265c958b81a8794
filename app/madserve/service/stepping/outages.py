"""A run's outages in time: the pauses between controls, what is shown, and OUTAGE_LIMIT."""

from typing import Any

from madserve.pacing import pace
from madserve.service.schemas import replies, views
from madserve.service.stepping.lifecycle import RunState
from madserve.store import evaluations
from madserve.store.asks import Ask
from madserve.store.database import Transaction
from madserve.store.events import Event
from madserve.store.runs import Run
from madsopt import Optimizer, Outage, StopCode
from madsopt.formats import CONTROL

# Whoever neither asks nor tells for this long, while others work, has gone away.
_GONE_SECONDS = 30.0


class Outages:
    """`by_source` is what the run's row keeps from one step to the next."""

    def __init__(self, run: Run) -> None:
        self._run = run
        self.by_source: dict[str, Any] = run.outages or {}

    def review(self, optimizer: Optimizer, has_worked: bool, waiting: list[Ask]) -> None:
        """`has_worked` says that the step brought a success."""
        now, before = self._run.now, self.by_source
        timings = pace(optimizer, before, now)
        asking = {source for ask in waiting for source in Outage.sources(ask.worker, ask.host)}
        self.by_source = {}
        for outage in optimizer.outages:
            earlier, timing = before.get(outage.source, {}), timings[outage.source]
            is_outlived = bool(earlier) and (has_worked or earlier["is_outlived"])
            is_anew = not earlier or has_worked or self._run.status != "running"
            has_told = earlier.get("failed_controls") != outage.failed_controls
            heard_at = now if has_told or outage.source in asking else earlier["heard_at"]
            self.by_source[outage.source] = {
                **timing,
                "workers": outage.workers,
                "error": outage.error,
                "idle_since": now if is_anew else earlier["idle_since"],
                "is_outlived": is_outlived,
                "heard_at": heard_at,
                "is_gone": is_outlived and now >= heard_at + _GONE_SECONDS,
            }

    def failure(self, tx: Transaction, optimizer: Optimizer) -> RunState | None:
        """Past OUTAGE_LIMIT. A long evaluation by a worker in good standing is waited for."""
        if (limit_at := self._limit_at(optimizer)) is None or self._run.now < limit_at:
            return None
        for row in evaluations.pending(tx, self._run.id):
            is_held = row.lease_expires_at is not None and row.step != CONTROL
            if is_held and not views.outage(self.by_source, (row.worker, row.host)):
                return None
        limit = optimizer.problem.parameters.outage_limit
        error = next(filter(None, (each["error"] for each in self.by_source.values())), None)
        message = (
            f"No evaluation worked in {limit:g} seconds of an outage (OUTAGE_LIMIT). Its failures "
            "are refunded: mend the simulator, and resume the run."
        )
        message += f" The last said: {error}" if error else ""
        return RunState("failed", {"code": StopCode.OUTAGE.value, "message": message})

    def next_times(self, optimizer: Optimizer) -> list[float]:
        """When the run needs a step, even if nobody calls."""
        outages = self.by_source.values()
        times = [self._limit_at(optimizer), *(each["due_at"] for each in outages)]
        times += [each["heard_at"] + _GONE_SECONDS for each in outages if each["is_outlived"]]
        return [time for time in times if time is not None and time > self._run.now]

    def events(self) -> list[Event]:
        before, now = self._run.outages or {}, self.by_source
        begun, ended = _beyond(now, before), _beyond(before, now)
        news = (("recovered", ended), ("outage", begun))
        return [Event(kind, outage) for kind, outage in news if outage]

    def _limit_at(self, optimizer: Optimizer) -> float | None:
        limit = optimizer.problem.parameters.outage_limit
        idle = [each["idle_since"] for each in self.by_source.values() if not each["is_gone"]]
        return min(idle) + limit if idle and limit is not None else None


def _beyond(these: dict[str, Any], those: dict[str, Any]) -> replies.Outage | None:
    """A worker that only gets its own turns in a wider outage is no news."""
    known = {worker for each in those.values() for worker in each["workers"]}
    return views.outage(
        {
            source: each
            for source, each in these.items()
            if source not in those and not (each["workers"] and known.issuperset(each["workers"]))
        }
    )
