"""Warm engines, so that a step reads only the rows that its process has not seen."""

import json
import threading
import time
from typing import Any, NamedTuple
from weakref import WeakValueDictionary

from madserve import metrics
from madserve.store import amendments, evaluations, runs
from madserve.store.database import Transaction
from madserve.store.evaluations import TOLD, EvaluationRow
from madserve.store.runs import Run
from madsopt import Evaluation, Kind, Optimizer, SnapshotError

# A rough account of an engine's memory.
_BYTES_EACH_ENGINE = 200_000
_BYTES_EACH_EVALUATION = 500
_BYTES_EACH_NUMBER = 80
_ROWS_EACH_READ = 5_000
# An engine that is used more rarely than this loses little by being read again.
_IN_USE_SECONDS = 600


class StaleVersionError(Exception):
    """Another process made a step on this run first."""


class _Warm(NamedTuple):
    optimizer: Optimizer
    version: int
    applied: int
    size: int
    kept_at: float


class Engines:
    def __init__(self, megabytes: int) -> None:
        self._room = megabytes * 2**20
        self._used = 0
        self._lock = threading.Lock()
        self._warm: dict[str, _Warm] = {}
        self._run_locks: WeakValueDictionary[str, threading.Lock] = WeakValueDictionary()

    def run_lock(self, run_id: str) -> threading.Lock:
        """The lock that a thread holds while it works on the run's engine."""
        with self._lock:
            return self._run_locks.setdefault(run_id, threading.Lock())

    def take(self, tx: Transaction, run: Run) -> Optimizer:
        """The engine as of `run`. It leaves the cache, so a step that fails leaves no trace."""
        warm = self.drop(run.id)
        if warm is not None and warm.version == run.version:
            metrics.ENGINE_LOADS.labels("warm").inc()
            return warm.optimizer
        # A database restored from a backup may be behind the cache.
        if warm is not None and warm.version > run.version:
            warm = None
        try:
            snapshot = runs.snapshot(tx, run)
        except json.JSONDecodeError as error:
            raise SnapshotError(f"the snapshot is not JSON: {error}") from error
        if snapshot is None:
            raise StaleVersionError
        history = _history(tx, run, after=warm.applied if warm else 0)
        records = amendments.since(tx, run, warm.version if warm else -1)
        history += map(_as_record, records)
        metrics.ENGINE_LOADS.labels("caught_up" if warm else "restored").inc()
        if warm is None:
            return Optimizer.restore(snapshot, history)
        warm.optimizer.catch_up(snapshot, history)
        return warm.optimizer

    def keep(self, run: Run, optimizer: Optimizer) -> None:
        """Keep an engine whose state is committed as `run`."""
        if not self._room:
            return
        numbers = len(optimizer.problem.variables) + len(optimizer.problem.outputs)
        each = _BYTES_EACH_EVALUATION + _BYTES_EACH_NUMBER * numbers
        size = _BYTES_EACH_ENGINE + each * len(optimizer.history)
        self.drop(run.id)
        with self._lock:
            self._used += size
            self._warm[run.id] = _Warm(optimizer, run.version, run.applied, size, time.monotonic())
            if self._used > self._room:
                self._make_room(latest=run.id)

    def _make_room(self, latest: str) -> None:
        """The latest engine and the largest in use stay beside the room, since a step needs that
        memory anyway. The others go by how long they have lain for what they cost to read."""
        now, warm = time.monotonic(), self._warm
        in_use = (id for id in warm if now - warm[id].kept_at < _IN_USE_SECONDS)
        spared = {latest, max(in_use, key=lambda id: warm[id].size, default=latest)}
        room = self._room + sum(warm[id].size for id in spared)

        def worth(id: str) -> tuple[bool, float]:
            return warm[id].size <= self._room, (warm[id].kept_at - now) / warm[id].size

        while self._used > room:
            self._used -= warm.pop(min(warm.keys() - spared, key=worth)).size

    def drop(self, run_id: str) -> _Warm | None:
        with self._lock:
            warm = self._warm.pop(run_id, None)
            self._used -= warm.size if warm else 0
        return warm


def as_evaluation(row: EvaluationRow) -> Evaluation:
    return Evaluation(
        id=row.id,
        x=tuple(row.x),
        outputs=None if row.outputs is None else tuple(row.outputs),
        step=row.step,
        kind=Kind(row.kind),
        failed=row.status == "failed",
        counted=row.counted,
        excluded=bool(row.amendment and row.amendment["excluded"]),
        partial=row.partial,
        error=row.error,
    )


def _as_record(stored: dict[str, Any]) -> Evaluation:
    outputs = stored["outputs"] and tuple(stored["outputs"])
    typed: dict[str, Any] = {
        "x": tuple(stored["x"]),
        "outputs": outputs,
        "kind": Kind(stored["kind"]),
    }
    return Evaluation(**stored | typed)


def _history(tx: Transaction, run: Run, after: int) -> list[Evaluation]:
    return [
        as_evaluation(row)
        for start in range(after, run.applied, _ROWS_EACH_READ)
        for row in evaluations.between(tx, run.id, start, min(start + _ROWS_EACH_READ, run.applied))
        if row.status in TOLD
    ]
