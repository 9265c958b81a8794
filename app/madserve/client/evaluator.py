"""The four calls that a worker token allows: ask, tell, heartbeat and release."""

import contextlib
import logging
import math
import os
import socket
import threading
import time
import uuid
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from madserve import limits
from madserve.client.errors import ApiError, ClientError
from madserve.client.leases import Leases
from madserve.client.outages import OutageWatch
from madserve.client.records import StopReason, Trial, read_stop_reason, read_trial
from madserve.client.transport import Transport

logger = logging.getLogger(__name__)

# Bounds how long an idle worker takes to notice that it should stop, or that a pause is over.
_LONG_POLL_SECONDS = 5.0
_PAUSED_POLL_SECONDS = 1.0
_HEARTBEAT_TIMEOUT = 10.0
_DESCRIBE = {"count": 0, "wait": 0, "describe": True}
# The first release refuses these fields. A later one lists them in the run's description.
_NEWER_FIELDS = frozenset({"x", "kind", "host"})


class Evaluator:
    """One worker's link to one run. Several threads may share it."""

    def __init__(self, transport: Transport, path: str, lease: float, worker: str | None) -> None:
        self._transport = transport
        self._path = path
        self._worker = worker or f"{socket.gethostname()}:{os.getpid()}:{uuid.uuid4().hex[:4]}"
        self._host = socket.gethostname()[: limits.NAME_LENGTH]
        self._outage = OutageWatch(transport.retry_for)
        self._leases = Leases(lease, self._heartbeat)
        # The run's name and outputs, and how its blackbox is called, as last heard.
        self.description: dict[str, Any] = {}
        self.run_status: str | None = None
        self.stop_reason: StopReason | None = None

    def describe(self) -> None:
        self._note(self._ask(_DESCRIBE))

    def ask(
        self, count: int | None, wait: float = math.inf, stopping: threading.Event | None = None
    ) -> list[Trial]:
        """Wait for points. None come once the run has ended, time is up or `stopping` is set.

        With no `count` it asks for a block, by the description, which it keeps up to date.
        """
        stopping = stopping or threading.Event()
        deadline = time.monotonic() + wait
        while not stopping.is_set():
            left = max(deadline - time.monotonic(), 0)
            poll = min(left, _LONG_POLL_SECONDS, self._outage.seconds_left)
            reply = self._ask_for_points(self._wish(count, poll))
            if trials := self._take(reply, stopping):
                return trials
            if reply["status"] == "finished" or time.monotonic() >= deadline:
                break
            if reply["status"] == "paused":
                stopping.wait(min(left, _PAUSED_POLL_SECONDS))
            else:
                self._outage.check()
        return []

    def tell(self, results: Sequence[Mapping[str, Any]]) -> None:
        """Returns once the results are stored. Points of a refused tell stay held."""
        results = [{**self._leases.address_of(result["id"]), **result} for result in results]
        self._tell(results, None)
        self._leases.drop(results)

    def tell_and_ask(
        self, results: Sequence[Mapping[str, Any]], count: int | None, stopping: threading.Event
    ) -> list[Trial]:
        """Tell, and in the same request take the points that are ready, if any."""
        reply = self._tell(results, None if stopping.is_set() else self._wish(count, wait=0))
        # In this order the heartbeat's thread lives on from one point to the next.
        trials = self._take(reply, stopping) if "evaluations" in reply else []
        self._leases.drop(results)
        return trials

    def release(self, ids: Iterable[int] | None = None) -> None:
        """Give points back, by default all. If that fails, their leases soon expire."""
        ids = self._leases.held if ids is None else list(ids)
        self._leases.drop({"id": id} for id in ids)
        if ids:
            with contextlib.suppress(ClientError):
                self._send_once("release", ids=ids)

    def _tell(self, results: Sequence[Mapping[str, Any]], wish: Mapping[str, Any] | None) -> Any:
        try:
            reply = self._send_results(results, wish)
        except ApiError as error:
            # Any other 409 has stored nothing.
            if error.status != 409 or "results" not in error.problem:
                raise
            reply = {"warnings": error.problem.get("warnings", [])}
            cause = "" if reply["warnings"] else "another worker's result came first, and stands: "
            logger.warning("%s%s", cause, error)
        for warning in reply.get("warnings", ()):
            logger.warning("%s", warning)
        return reply

    def _send_results(
        self, results: Sequence[Mapping[str, Any]], wish: Mapping[str, Any] | None
    ) -> Any:
        refused = self._refused_fields(anew=not self.description)
        taken = [_without(result, refused) for result in results]
        body = {"results": taken, "ask": wish and _without(wish, refused)}
        try:
            # The service knows a repeat by its results, and a key would cost it a query.
            return self._transport.request("POST", f"{self._path}/tell", json=body, keyed=False)
        except ApiError as error:
            # The service may have gone back to an older release since it was described.
            if error.status == 422 and self._refused_fields(anew=True) > refused:
                return self._send_results(results, wish)
            raise

    def _ask_for_points(self, wish: Mapping[str, Any]) -> Any:
        # The first ask takes its chance, which saves a request with every release but the first.
        refused = self._refused_fields(anew=False) if self.description else frozenset()
        try:
            return self._ask(_without(wish, refused))
        except ApiError as error:
            if error.status == 422 and self._refused_fields(anew=True) > refused:
                return self._ask_for_points(wish)
            raise

    def _refused_fields(self, *, anew: bool) -> frozenset[str]:
        if anew:
            self.description = self._ask(_DESCRIBE)["run"]
        return _NEWER_FIELDS.difference(self.description.get("takes", ()))

    def _wish(self, count: int | None, wait: float) -> dict[str, Any]:
        wish = {
            "worker": self._worker,
            "host": self._host,
            "lease": self._leases.seconds,
            "wait": wait,
        }
        if count is not None:
            # Until the service takes every field: it may be upgraded while we wait.
            return {**wish, "count": count, "describe": bool(self._refused_fields(anew=False))}
        block = min(self.description["bb_max_block_size"], limits.ASK_COUNT)
        return {**wish, "count": block, "describe": True}

    def _take(self, reply: Mapping[str, Any], stopping: threading.Event) -> list[Trial]:
        self._note(reply)
        self._outage.note(reply.get("outage"), has_ended=reply["status"] == "finished")
        # After an outage the service may offer us a point that we are still evaluating.
        new = self._leases.take(map(read_trial, reply["evaluations"]))
        if stopping.is_set():
            self.release(trial.id for trial in new)
            return []
        return new

    def _ask(self, body: Mapping[str, Any]) -> Any:
        return self._transport.request("POST", f"{self._path}/ask", json=body)

    def _note(self, reply: Mapping[str, Any]) -> None:
        self.description = reply.get("run", self.description)
        self.run_status = reply["run_status"]
        self.stop_reason = read_stop_reason(reply["stop_reason"])

    def _heartbeat(self, ids: list[int]) -> None:
        try:
            self._send_once("heartbeat", ids=ids, lease=self._leases.seconds)
        except ApiError as error:
            # An id that a restored backup does not know must not cost the others their leases.
            if error.status == 422 and len(ids) > 1:
                self._heartbeat(ids[: len(ids) // 2])
                self._heartbeat(ids[len(ids) // 2 :])

    def _send_once(self, call: str, **fields: Any) -> None:
        self._transport.request(
            "POST",
            f"{self._path}/{call}",
            json={"worker": self._worker, **fields},
            retry=False,
            timeout=_HEARTBEAT_TIMEOUT,
        )


def _without(fields: Mapping[str, Any], refused: frozenset[str]) -> dict[str, Any]:
    return {name: value for name, value in fields.items() if name not in refused}
