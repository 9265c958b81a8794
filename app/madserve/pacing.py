"""The clock that the engine lacks: when each outage began, and when its next control is due."""

from collections.abc import Mapping
from typing import TypedDict

from madsopt import Optimizer


class Timing(TypedDict):
    since: float
    failed_controls: int
    due_at: float


def pace(optimizer: Optimizer, before: Mapping[str, Timing], now: float) -> dict[str, Timing]:
    """Allows the controls whose time has come. Returns the timings for the next call."""
    timings = {}
    for outage in optimizer.outages:
        earlier, due_at = before.get(outage.source), now + outage.pause
        if earlier and earlier["failed_controls"] == outage.failed_controls:
            due_at = earlier["due_at"]
        if now >= due_at:
            optimizer.allow_control(outage.source)
        timings[outage.source] = Timing(
            since=earlier["since"] if earlier else now,
            failed_controls=outage.failed_controls,
            due_at=due_at,
        )
    return timings
