"""The part of `Optimizer` that mends results."""

import contextlib
from collections.abc import Iterator

from madsopt.api.numerics import quiet_and_serial
from madsopt.errors import ResultError
from madsopt.history import amendments
from madsopt.history.history import History
from madsopt.problem import Problem
from madsopt.problem.outputs import Outputs
from madsopt.records import Evaluation, StopCode
from madsopt.strategy.mending import mended
from madsopt.strategy.run import Run


class Amending:
    """Each change is a new record in the history, under the id of the result that it replaces."""

    _problem: Problem
    _history: History
    _run: Run
    _unsettled: list[Evaluation] | None = None

    @property
    def amendments(self) -> int:
        """How many records of the history void or amend an earlier one."""
        return len(self._history.records) - len(self._history.by_row)

    def retry(self, id: int, *, reason: str = "retry") -> Evaluation:
        """Voids a result: it is refunded and unlearned, and its point is offered under a new id."""
        result = self._history.result(id)
        if result.void and not result.excluded:
            return result
        with self.mending():
            if (stop := self._run.state.stop_reason) and stop.code is StopCode.USER:
                self._run.state.stop_reason = None
            return self._revise(amendments.voided(result, reason))

    def amend(self, id: int, outputs: Outputs | None, *, reason: str = "amended") -> Evaluation:
        """Puts other outputs in the place of a result's."""
        result = self._standing(id)
        values = None if outputs is None else self._history.assessor.read(outputs)
        return self._revise(amendments.corrected(self._history, result, values, reason))

    def exclude(self, id: int, *, reason: str = "excluded") -> Evaluation:
        """Sets a result aside. It still counts, as a failure, and its point is not tried again."""
        return self._revise(amendments.excluded(self._standing(id), reason))

    @contextlib.contextmanager
    def mending(self) -> Iterator[None]:
        """Around many changes, has the run worked out anew once, at the end, and not after each."""
        if self._unsettled is not None:
            yield
            return
        self._unsettled = []
        try:
            yield
        finally:
            records, self._unsettled = self._unsettled, None
            if records:
                with quiet_and_serial():
                    self._run = mended(self._run, self._problem, records)

    def _standing(self, id: int) -> Evaluation:
        if (result := self._history.result(id)).void:
            raise ResultError(f"the result of trial {id} is void, and cannot be amended")
        return result

    def _revise(self, record: Evaluation, *, offer: bool = True) -> Evaluation:
        with self.mending():
            assert self._unsettled is not None
            self._history.revise(record)
            self._unsettled.append(record)
            if offer and record.void and not record.excluded and self._history.is_searched(record):
                self._run.state.start.suggested.append(record.x)
        return record

    def _void_outage(self, ids: list[int]) -> None:
        with self.mending():
            for result in map(self._history.result, ids):
                self._revise(amendments.voided_by_outage(self._history, result))

    def _void_failed_start(self) -> None:
        """The user's points are offered again. Random probes are better drawn afresh."""
        with self.mending():
            for result in list(self._history.evaluations):
                if result.failed and result.step != "import":
                    record = amendments.voided(result, "resumed after start_failed")
                    self._revise(record, offer=result.step != "around_start")
