"""Background work on runs, in which repeated requests for one run fold into one."""

import threading
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor

import structlog

log = structlog.get_logger(__name__)


class RunQueue:
    """`work` starts at least once after each `put`, and never twice at once on one run."""

    def __init__(self, work: Callable[[str], None], threads: int) -> None:
        self._work = work
        self._pool = ThreadPoolExecutor(threads, thread_name_prefix="dispatch")
        self._lock = threading.Lock()
        self._wanted: set[str] = set()
        self._active: set[str] = set()
        self._closed = False

    def put(self, run_id: str) -> None:
        with self._lock:
            self._wanted.add(run_id)
            self._start(run_id)

    def close(self) -> None:
        """Finish the work under way. The sweeper finds the rest again."""
        with self._lock:
            self._closed = True
        self._pool.shutdown(cancel_futures=True)

    def _start(self, run_id: str) -> None:
        if run_id in self._wanted and run_id not in self._active and not self._closed:
            self._active.add(run_id)
            self._pool.submit(self._run, run_id)

    def _run(self, run_id: str) -> None:
        with self._lock:
            self._wanted.discard(run_id)
        try:
            self._work(run_id)
        except Exception:
            log.exception("background work failed", run=run_id)
        with self._lock:
            self._active.discard(run_id)
            self._start(run_id)
