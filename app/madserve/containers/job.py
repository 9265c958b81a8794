"""One block of points, from its lease to its results."""

import itertools
import threading
import time
from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import Any

import structlog
import tenacity

from madserve.blackbox.named import Layout
from madserve.blackbox.outputs import Outcome
from madserve.blackbox.process import Aborted
from madserve.blackbox.protocol import SetupError, judge, tail
from madserve.containers.blackbox import run_blackbox
from madserve.containers.container import Container
from madserve.containers.daemon import Daemon
from madserve.containers.simulator import run_simulator
from madserve.errors import ServiceError, UnavailableError
from madserve.service.access import LOCAL_ADMIN
from madserve.service.blackboxes import concurrency
from madserve.service.blackboxes.concurrency import Permit
from madserve.service.context import Service
from madserve.service.delivery import leases, telling
from madserve.service.runs import control
from madserve.service.schemas import requests
from madserve.service.schemas.registration import Image, Registration
from madserve.service.schemas.replies import Trial
from madserve.store import blackboxes

# Between the attempts at a broken set-up: time enough for a daemon to restart.
_RETRY_PAUSES_SECONDS = (1, 2, 4)
_RENEWALS_EACH_LEASE = 4
_LAST_CHANCE_SECONDS = 10.0

log = structlog.get_logger(__name__)


class Job:
    def __init__(
        self,
        service: Service,
        daemon: Daemon,
        permit: Permit,
        trials: Sequence[Trial],
        labels: Mapping[str, str],
    ) -> None:
        self.run_id = permit.ticket.run_id
        self._service = service
        self._permit = permit
        self._worker = permit.ticket.request.worker or concurrency.WORKER_PREFIX
        self._trials = trials
        self._untold = [trial["id"] for trial in trials]
        self._renewed_at = time.monotonic()
        self._aborted = threading.Event()
        name = f"madserve-{self.run_id}-{self._untold[0]}-{self._worker.rpartition(':')[2]}"
        self._container = Container(daemon, name, labels, self._aborted)

    def run(self) -> None:
        try:
            for kind, members in itertools.groupby(self._trials, lambda trial: trial["kind"]):
                block = list(members)
                while block:
                    self._tell(results := self._evaluate_patiently(kind, block))
                    block = block[len(results) :]
        except Aborted:
            pass
        except SetupError as error:
            log.warning("broken set-up", run=self.run_id, cause=str(error))
            cause = f"A container could not be run, and no point was marked as failed: {error}"
            with suppress(ServiceError):
                control.pause(self._service, LOCAL_ADMIN, self.run_id, cause=cause)
        if self._untold:
            request = requests.Release(ids=self._untold, worker=self._worker)
            leases.release(self._service, LOCAL_ADMIN, self.run_id, request)

    def abort(self) -> None:
        """Kill the container and give the points back. A result in hand is still told."""
        self._aborted.set()

    def keep_leased(self) -> None:
        """A job that lost its lease goes on, as it is ahead of whoever has the point now."""
        is_due = time.monotonic() - self._renewed_at > self._permit.lease / _RENEWALS_EACH_LEASE
        if is_due and self._renew() == {"finished"}:
            self.abort()

    def _renew(self) -> set[str]:
        request = requests.Heartbeat(ids=self._untold, worker=self._worker)
        reply = leases.heartbeat(self._service, LOCAL_ADMIN, self.run_id, request)
        self._renewed_at = time.monotonic()
        return {lease["status"] for lease in reply["leases"]}

    def _evaluate_patiently(self, kind: str, block: list[Trial]) -> list[requests.Result]:
        for pause in _RETRY_PAUSES_SECONDS:
            try:
                return self._evaluate(kind, block)
            except SetupError as error:
                log.info("retrying a container", run=self.run_id, cause=str(error))
            self._aborted.wait(pause)
        return self._evaluate(kind, block)

    def _evaluate(self, kind: str, block: list[Trial]) -> list[requests.Result]:
        """A described simulator takes only the block's first point."""
        if self._aborted.is_set():
            raise Aborted
        with self._service.database.transaction() as tx:
            blackbox = blackboxes.assigned(tx, self.run_id, kind)
        if blackbox is None:
            raise SetupError(f"the run's evaluator has no registered {kind}")
        registration = Registration.model_validate(blackbox.registration)
        image, definition = Image(**blackbox.image), self._permit.definition
        layout = Layout.of(definition.document["outputs"])
        if registration.simulator:
            report = run_simulator(self._container, registration, image, layout, block[0])
            return [_result(block[0], report.outcome, report.record)]
        output_file = not definition.problem.parameters.bb_redirection
        execution, stdout = run_blackbox(
            self._container, registration, image, block, output_file=output_file
        )
        record = {
            "exit_code": execution.exit_code,
            "duration": self._container.duration,
            "stdout": tail(stdout),
            "stderr": tail(execution.stderr),
        }
        names = layout.names
        outcomes = judge(execution, len(names), len(block), extras=layout.extras, names=names)
        return [_result(trial, each, record) for trial, each in zip(block, outcomes, strict=True)]

    def _tell(self, results: list[requests.Result]) -> None:
        """Through an outage of the database, however long, unless the process is ending."""
        last_chance = tenacity.stop_after_delay(_LAST_CHANCE_SECONDS)
        patiently = tenacity.Retrying(
            retry=tenacity.retry_if_exception_type(UnavailableError),
            stop=lambda state: self._aborted.is_set() and last_chance(state),
            wait=tenacity.wait_exponential(multiplier=0.25, max=2),
            reraise=True,
        )
        try:
            patiently(self._store, results)
        except UnavailableError:
            unsent = {result.id: result.outputs for result in results}
            log.error("results not stored", run=self.run_id, outputs=unsent)
            raise
        told = {result.id for result in results}
        self._untold = [point for point in self._untold if point not in told]

    def _store(self, results: list[requests.Result]) -> None:
        # Once the lease is lost, a failure may be the work of another process's reaper.
        if all(result.failed for result in results) and "extended" not in self._renew():
            raise Aborted
        telling.tell(self._service, LOCAL_ADMIN, self.run_id, requests.Tell(results=results))


def _result(trial: Trial, outcome: Outcome, record: Mapping[str, Any]) -> requests.Result:
    return requests.Result(
        id=trial["id"],
        x=trial["x"],
        kind="surrogate" if trial["kind"] == "surrogate" else "blackbox",
        outputs=outcome.outputs,
        failed=outcome.outputs is None,
        error=outcome.error,
        **record,
    )
