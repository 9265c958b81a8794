"""The containers of one process: a thread for each, shared fairly among the runs."""

import secrets
import socket
import threading
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress

import structlog

from madserve.blackbox.protocol import SetupError
from madserve.containers.daemon import Daemon
from madserve.containers.job import Job
from madserve.containers.reaper import Reaper
from madserve.errors import NotFoundError, UnavailableError
from madserve.service.blackboxes import concurrency
from madserve.service.context import Service
from madserve.service.delivery import asking
from madserve.service.delivery.asking import Ticket
from madserve.service.schemas.replies import Trial
from madserve.settings import Settings
from madserve.store import runs

_SUPERVISE_SECONDS = 0.25
_REAP_SECONDS = 5.0
_LONGEST_POLL_SECONDS = 0.2
# Under "paused" and "failed" the run will want the results that are under way.
_WORTH_FINISHING = ("running", "paused", "failed")

log = structlog.get_logger(__name__)


class Pool:
    """After each evaluation a run goes to the back of the line."""

    def __init__(self, service: Service, settings: Settings) -> None:
        self.daemon = Daemon(settings.docker_host)
        self._service = service
        self._reaper = Reaper(service.database, self.daemon)
        self._threads = ThreadPoolExecutor(settings.container_slots, "container")
        self._lock = threading.Lock()
        self._in_line: set[str] = set()
        self._jobs: dict[str, Job] = {}
        self._closing = threading.Event()
        self._repeat(self._supervise, _SUPERVISE_SECONDS)
        if self.daemon.address is not None:
            self._repeat(lambda: self._reaper.reap(self._jobs), _REAP_SECONDS)

    def offer(self, run_id: str) -> None:
        """Look at the run when a slot is free. Returns at once."""
        with self._lock:
            if run_id not in self._in_line and not self._closing.is_set():
                self._in_line.add(run_id)
                self._threads.submit(_guarded, lambda: self._serve(run_id))

    def close(self) -> None:
        """Kill the containers, and give their points back."""
        with self._lock:
            self._closing.set()
            for job in self._jobs.values():
                job.abort()
        self._threads.shutdown(cancel_futures=True)
        self._reaper.close()

    def _serve(self, run_id: str) -> None:
        with self._lock:
            self._in_line.discard(run_id)
        host = socket.gethostname()[:100]
        worker = f"{concurrency.WORKER_PREFIX}{host}:{secrets.token_hex(4)}"
        permit = concurrency.acquire(self._service, run_id, worker, host)
        if permit is None or not (trials := self._collect(permit.ticket)):
            return
        if permit.others_free:
            self._service.dispatcher.call_evaluator(run_id)
        job = Job(self._service, self.daemon, permit, trials, self._reaper.guard(run_id, worker))
        with self._lock:
            self._jobs[worker] = job
            if self._closing.is_set():
                job.abort()
        try:
            job.run()
        finally:
            with self._lock:
                del self._jobs[worker]
        self.offer(run_id)

    def _collect(self, ticket: Ticket) -> list[Trial]:
        """No thread waits for points that do not exist yet: the next result offers the run anew."""
        deadline, pause = time.monotonic() + ticket.request.wait, 0.003
        while not self._closing.wait(pause) and time.monotonic() < deadline:
            if concurrency.was_considered(self._service, ticket):
                break
            pause = min(1.5 * pause, _LONGEST_POLL_SECONDS)
        return asking.collect(self._service, ticket)["evaluations"]

    def _supervise(self) -> None:
        """Stops and deletions are read from the database, where no message can be lost."""
        with self._lock:
            jobs = list(self._jobs.values())
        if not jobs:
            return
        with self._service.database.transaction() as tx:
            found = runs.get_many(tx, {job.run_id for job in jobs})
        wanted = {run.id for run in found if run.status in _WORTH_FINISHING}
        for job in jobs:
            if job.run_id not in wanted:
                job.abort()
            with suppress(NotFoundError):
                job.keep_leased()

    def _repeat(self, work: Callable[[], None], seconds: float) -> None:
        def loop() -> None:
            while not self._closing.is_set():
                _guarded(work)
                self._closing.wait(seconds)

        threading.Thread(target=loop, daemon=True).start()


def _guarded(work: Callable[[], None]) -> None:
    try:
        work()
    except (NotFoundError, SetupError, UnavailableError):
        # The run was deleted, or a part is down. Leases expire, and the sweeper offers it again.
        pass
    except Exception:
        log.exception("container work failed")
