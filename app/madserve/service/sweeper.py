"""Finding, by the database's clock, the work that no message will ask for."""

import time
from contextlib import suppress

import structlog

from madserve.errors import NotFoundError, UnavailableError
from madserve.service.blackboxes import concurrency
from madserve.service.context import Service
from madserve.service.delivery import leases
from madserve.store import asks, evaluations, receipts, runs

INTERVAL_SECONDS = 0.5
_OVERDUE_SECONDS = 1.0
_LONGEST_PAUSE_SECONDS = 15.0
_RUNS_EACH_SWEEP = 500
# While the service was down nobody could renew a lease, so holders get a moment to do so.
_LEASE_GRACE_SECONDS = 5.0
_CALL_EVALUATORS_EVERY_SECONDS = 2.0
_TIDY_EVERY_SECONDS = 60.0
_TIDY_BATCH = 2_000

log = structlog.get_logger(__name__)


class Sweeper:
    """Any number of these may sweep one database."""

    def __init__(self, service: Service) -> None:
        self._service = service
        self._grace_ends = time.monotonic() + _LEASE_GRACE_SECONDS
        self._tidy_at = time.monotonic() + _TIDY_EVERY_SECONDS
        self._call_evaluators_at = 0.0
        self._was_down = False

    def sweep(self) -> None:
        try:
            self._nudge_overdue_runs()
            if time.monotonic() > self._grace_ends:
                self._expire_leases()
            if time.monotonic() > self._call_evaluators_at:
                self._call_evaluators()
            if time.monotonic() > self._tidy_at:
                self._tidy()
        except UnavailableError as error:
            if not self._was_down:
                log.warning("database unavailable", cause=str(error.__cause__))
            self._was_down = True
            self._grace_ends = time.monotonic() + _LEASE_GRACE_SECONDS
        else:
            if self._was_down:
                log.info("database available again")
            self._was_down = False

    def _nudge_overdue_runs(self) -> None:
        with self._service.database.transaction() as tx:
            overdue = runs.nudge_overdue(
                tx, _OVERDUE_SECONDS, _LONGEST_PAUSE_SECONDS, _RUNS_EACH_SWEEP
            )
        for run_id in overdue:
            self._service.dispatcher.dispatch(run_id, overdue=True)

    def _expire_leases(self) -> None:
        with self._service.database.transaction() as tx:
            run_ids = evaluations.runs_with_expired_leases(tx)
        for run_id in run_ids[:_RUNS_EACH_SWEEP]:
            with suppress(NotFoundError):
                leases.expire(self._service, run_id)

    def _call_evaluators(self) -> None:
        self._call_evaluators_at = time.monotonic() + _CALL_EVALUATORS_EVERY_SECONDS
        for run_id in concurrency.runs_below_limit(self._service)[:_RUNS_EACH_SWEEP]:
            self._service.dispatcher.call_evaluator(run_id)

    def _tidy(self) -> None:
        with self._service.database.transaction() as tx:
            removed = asks.remove_expired(tx, _TIDY_BATCH)
        with self._service.database.transaction() as tx:
            receipts.remove_expired(tx)
        if removed < _TIDY_BATCH:
            self._tidy_at = time.monotonic() + _TIDY_EVERY_SECONDS
