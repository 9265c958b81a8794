"""The clustered deployment: steps are Celery tasks, and signals travel by Redis pub/sub."""

import asyncio
import json
from collections.abc import Callable
from contextlib import suppress

import redis
import redis.asyncio
import structlog
from celery.exceptions import OperationalError

from madserve import metrics
from madserve.dispatch import image_checks
from madserve.dispatch.broker import (
    ADVANCE_TASK,
    ENGINE_QUEUE,
    EVALUATE_TASK,
    EVALUATION_QUEUE,
    INSPECT_IMAGE_TASK,
    TIMEOUT_SECONDS,
    celery_app,
    explicit_url,
)
from madserve.dispatch.run_queue import RunQueue
from madserve.service.context import Service, Signal
from madserve.service.engines import Engines
from madserve.service.schemas.registration import Image
from madserve.store.database import Database

# Workers take these messages at once, so more than this means that there is no worker.
_MOST_UNREAD_CALLS = 1_000
_QUIET_SECONDS = 30
_MOST_AFFINITIES = 100_000

log = structlog.get_logger(__name__)


class Cluster:
    """A worker signs its signals with its `own_queue`. The run's next message is then sent there,
    where its engine is warm, and to the shared queue only once it is overdue."""

    def __init__(
        self, broker_url: str, database: Database, engines: Engines, own_queue: str | None = None
    ) -> None:
        self.service = Service(database, self, engines)
        self._own_queue = own_queue
        self._affinity: dict[str, str] = {}
        self._url = explicit_url(broker_url)
        self._celery = celery_app(broker_url, socket_timeout=TIMEOUT_SECONDS)
        self._redis = redis.Redis.from_url(
            self._url, socket_connect_timeout=TIMEOUT_SECONDS, socket_timeout=TIMEOUT_SECONDS
        )
        # Channels are shared by all of a Redis server's databases.
        self._channel = f"madserve.signals.{self._redis.get_connection_kwargs().get('db', 0)}"
        # Sending in the background keeps a slow broker from delaying an acknowledgement.
        self._messages = RunQueue(self._send, threads=1)
        self._calls = RunQueue(self._call, threads=1)
        self._sending_fails = False

    def dispatch(self, run_id: str, *, overdue: bool = False) -> None:
        if overdue:
            self._affinity.pop(run_id, None)
        self._messages.put(run_id)

    def call_evaluator(self, run_id: str) -> None:
        self._calls.put(run_id)

    def inspect_image(self, name: str) -> Image:
        return image_checks.ask(
            self._redis, lambda key: self._post(EVALUATION_QUEUE, INSPECT_IMAGE_TASK, name, key)
        )

    def answer_image_check(self, key: str, inspect: Callable[[], Image]) -> None:
        with suppress(redis.RedisError):
            image_checks.answer(self._redis, key, inspect)

    def _send(self, run_id: str) -> None:
        self._post(self._affinity.get(run_id, ENGINE_QUEUE), ADVANCE_TASK, run_id)

    def _call(self, run_id: str) -> None:
        with suppress(redis.RedisError):
            if self._redis.llen(EVALUATION_QUEUE) < _MOST_UNREAD_CALLS:
                self._post(EVALUATION_QUEUE, EVALUATE_TASK, run_id)

    def _post(self, queue: str, task: str, *arguments: str) -> bool:
        try:
            # A Redis list needs no declaring, which would leave a key for each worker's queue.
            self._celery.send_task(task, arguments, queue=queue, ignore_result=True, declare=[])
        except (OperationalError, redis.RedisError, OSError) as error:
            metrics.FAILED_DISPATCHES.inc()
            if not self._sending_fails:
                log.warning("broker unavailable", cause=str(error))
            self._sending_fails = True
            return False
        self._sending_fails = False
        return True

    def announce(self, signal: Signal) -> None:
        self._note_affinity(signal.run_id, self._own_queue)
        with suppress(redis.RedisError):
            self._redis.publish(self._channel, json.dumps([self._own_queue, *signal]))

    def _note_affinity(self, run_id: str, queue: str | None) -> None:
        if len(self._affinity) >= _MOST_AFFINITIES:
            self._affinity.clear()
        if queue is not None:
            self._affinity[run_id] = queue

    async def listen(self, deliver: Callable[[Signal], None]) -> None:
        """Pass on every process's signals, for ever."""
        while True:
            try:
                await self._listen_until_quiet(deliver)
            except (redis.RedisError, OSError):
                await asyncio.sleep(0.5)

    async def _listen_until_quiet(self, deliver: Callable[[Signal], None]) -> None:
        """A dead connection is just a quiet one, so a quiet one is replaced."""
        client = redis.asyncio.Redis.from_url(self._url, socket_connect_timeout=TIMEOUT_SECONDS)
        async with client, client.pubsub() as subscription:
            await subscription.subscribe(self._channel)
            while message := await subscription.get_message(timeout=_QUIET_SECONDS):
                if message["type"] == "message":
                    queue, *fields = json.loads(message["data"])
                    # A later release may send more fields.
                    signal = Signal(*fields[: len(Signal._fields)])
                    self._note_affinity(signal.run_id, queue)
                    deliver(signal)

    def is_ready(self) -> bool:
        try:
            return bool(self._redis.ping())
        except redis.RedisError as error:
            log.warning("broker unavailable", cause=str(error))
            return False

    def close(self) -> None:
        self._messages.close()
        self._calls.close()
        self._celery.close()
        self._redis.close()
