"""The records that void, correct or exclude an earlier result."""

from dataclasses import replace

from madsopt.history.history import History
from madsopt.records import Evaluation

MOST_OFFERS = 2  # of a point again, after outages: it may be what breaks the simulator


def voided(result: Evaluation, reason: str) -> Evaluation:
    return replace(result, void=True, excluded=False, reason=reason)


def voided_by_outage(history: History, result: Evaluation) -> Evaluation:
    is_last = history.voidings[result.x] >= MOST_OFFERS and history.is_searched(result)
    return replace(result, void=True, excluded=is_last, reason="outage")


def corrected(
    history: History, result: Evaluation, outputs: tuple[float, ...] | None, reason: str
) -> Evaluation:
    """It costs what the result did."""
    failed = history.assessor.assess(outputs).failed
    error = result.error if failed else None
    changed = replace(result, outputs=outputs, failed=failed, partial=False, error=error)
    return replace(changed, excluded=False, reason=reason)


def excluded(result: Evaluation, reason: str) -> Evaluation:
    """It stands as a failure, so its point is not proposed again."""
    changed = replace(result, outputs=None, failed=True, partial=False, excluded=True)
    return replace(changed, error=f"Excluded: {reason}", reason=reason)
