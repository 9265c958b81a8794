"""The embedded deployment: steps and containers are run by the server's own threads."""

from collections.abc import Callable

from madserve.containers.images import inspect_image
from madserve.containers.pool import Pool
from madserve.dispatch.run_queue import RunQueue
from madserve.service.context import Service, Signal
from madserve.service.engines import Engines
from madserve.service.schemas.registration import Image
from madserve.service.stepping.advance import advance
from madserve.settings import Settings
from madserve.store import asks
from madserve.store.database import Database

# More than one, so that a slow step holds up its own run alone.
_THREADS = 3


class Embedded:
    def __init__(self, settings: Settings, database: Database) -> None:
        self.service = Service(database, self, Engines(settings.engine_cache_mb))
        self._steps = RunQueue(lambda run_id: advance(self.service, run_id), _THREADS)
        self._deliver: Callable[[Signal], None] = lambda _: None
        if database.file:
            # Whoever was waiting did so on the process before this one.
            with database.transaction() as tx:
                asks.remove_open(tx)
        self._containers = Pool(self.service, settings)

    def dispatch(self, run_id: str, *, overdue: bool = False) -> None:
        self._steps.put(run_id)

    def announce(self, signal: Signal) -> None:
        self._deliver(signal)

    def call_evaluator(self, run_id: str) -> None:
        self._containers.offer(run_id)

    def inspect_image(self, name: str) -> Image:
        return inspect_image(self._containers.daemon, name)

    async def listen(self, deliver: Callable[[Signal], None]) -> None:
        self._deliver = deliver

    def is_ready(self) -> bool:
        return True

    def close(self) -> None:
        self._containers.close()
        self._steps.close()
