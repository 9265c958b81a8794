"""What was worked out from runs' histories, kept while they stand, since dashboards poll."""

import threading
from collections import OrderedDict
from collections.abc import Hashable
from dataclasses import dataclass, field
from typing import Any

from madsopt import Analyst

# An analyst holds at most about 25 MB, and is dropped long before its replies are.
_ANALYSTS, _RUNS, _REPLIES_EACH_RUN = 4, 128, 16


@dataclass
class Study:
    """Of a run's history as it stood at `stamp`. `begun` is by this process's monotonic clock."""

    stamp: Hashable
    begun: float
    analyst: Analyst | None = None
    replies: dict[Hashable, Any] = field(default_factory=dict)

    def remember(self, question: Hashable, reply: Any) -> None:
        latest = list(self.replies.items())[1 - _REPLIES_EACH_RUN :]
        self.replies = dict([*latest, (question, reply)])


class Analyses:
    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._studies: OrderedDict[str, Study] = OrderedDict()

    def find(self, run_id: str) -> Study | None:
        with self._lock:
            return self._studies.get(run_id)

    def keep(self, run_id: str, study: Study) -> None:
        with self._lock:
            self._studies[run_id] = study
            self._studies.move_to_end(run_id)
            if len(self._studies) > _RUNS:
                self._studies.popitem(last=False)
            for older in list(self._studies.values())[:-_ANALYSTS]:
                older.analyst = None
