"""Logging results that were not stored for their id, without a faulty client filling the log."""

import json
from collections import defaultdict
from collections.abc import Mapping
from typing import Any

from madserve import limits
from madserve.store import events
from madserve.store.database import Transaction
from madserve.store.events import Event


def worth_logging(
    tx: Transaction, run_id: str, type: str, told: list[dict[str, Any]]
) -> list[Event]:
    """Events for those that the locked run's log lacks, up to a limit for each id.

    The run has a limit too, since a stray may have any id.
    """
    logged: defaultdict[int, set[str]] = defaultdict(set)
    found = events.of_type(tx, run_id, type) if told else []
    room = max(limits.DISPUTES_EACH_RUN - len(found), 0)
    for data in found if room else ():
        logged[data["id"]].add(_text(data))
    new = []
    for data in told:
        earlier = logged[data["id"]]
        if len(earlier) < limits.DISPUTES_EACH_POINT and _text(data) not in earlier:
            earlier.add(_text(data))
            new.append(Event(type, data))
    return new[:room]


def _text(data: Mapping[str, Any]) -> str:
    return json.dumps(data, sort_keys=True)
