"""What lives as long as an API process: its threads, its watches and its background tasks."""

import asyncio
from collections.abc import AsyncIterator, Awaitable, Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import asynccontextmanager
from typing import Protocol, TypeVar, TypeVarTuple

import structlog

from madserve.api.waiting import Watches
from madserve.errors import UnavailableError
from madserve.service import sweeper
from madserve.service.context import Service, Signal
from madserve.service.queries import catalog
from madserve.settings import Settings

T = TypeVar("T")
Arguments = TypeVarTuple("Arguments")

_POLL_SECONDS = 1.0

log = structlog.get_logger(__name__)


class Deployment(Protocol):
    service: Service

    async def listen(self, deliver: Callable[[Signal], None]) -> None: ...
    def is_ready(self) -> bool: ...
    def close(self) -> None: ...


class Runtime:
    def __init__(self, settings: Settings, deployment: Deployment) -> None:
        self.settings = settings
        self.deployment = deployment
        self.service = deployment.service
        self.watches = Watches()
        threads = settings.database_connections
        self._quick = ThreadPoolExecutor(threads, thread_name_prefix="quick")
        self._slow = ThreadPoolExecutor(max(threads // 2, 1), thread_name_prefix="slow")
        self._apart = ThreadPoolExecutor(1, thread_name_prefix="analysis")
        self._crowd = asyncio.Semaphore(max(threads // 4, 1))

    def quick(self, function: Callable[[*Arguments], T], *arguments: *Arguments) -> Awaitable[T]:
        """Call a function that makes a few statements."""
        return asyncio.get_running_loop().run_in_executor(self._quick, function, *arguments)

    async def patient(self, function: Callable[[*Arguments], T], *arguments: *Arguments) -> T:
        """As `quick`, for calls that come in crowds. Other calls do not queue behind them."""
        async with self._crowd:
            return await self.quick(function, *arguments)

    def slow(self, function: Callable[[*Arguments], T], *arguments: *Arguments) -> Awaitable[T]:
        """Call a function that may load an engine or a history, apart from asks and tells."""
        return asyncio.get_running_loop().run_in_executor(self._slow, function, *arguments)

    def apart(self, function: Callable[[*Arguments], T], *arguments: *Arguments) -> Awaitable[T]:
        """Call a function that computes for seconds. Such calls wait only for each other."""
        return asyncio.get_running_loop().run_in_executor(self._apart, function, *arguments)

    @asynccontextmanager
    async def running(self) -> AsyncIterator[None]:
        loop = asyncio.get_running_loop()
        sweep = sweeper.Sweeper(self.service).sweep

        def deliver(signal: Signal) -> None:
            loop.call_soon_threadsafe(self.watches.deliver, signal)

        tasks = [
            asyncio.create_task(self.deployment.listen(deliver)),
            asyncio.create_task(
                _repeat(lambda: asyncio.to_thread(sweep), sweeper.INTERVAL_SECONDS)
            ),
            asyncio.create_task(_repeat(self._poll, _POLL_SECONDS)),
        ]
        try:
            yield
        finally:
            for task in tasks:
                task.cancel()
            await asyncio.gather(*tasks, return_exceptions=True)
            self._quick.shutdown()
            self._slow.shutdown()
            self._apart.shutdown(cancel_futures=True)
            self.deployment.close()
            self.service.database.close()

    async def _poll(self) -> None:
        """One look for all the waiting requests together, in case a signal was lost."""
        if watched := self.watches.watched():
            for signal in await self.quick(catalog.signals, self.service, watched):
                self.watches.deliver(signal)


async def _repeat(job: Callable[[], Awaitable[None]], seconds: float) -> None:
    while True:
        try:
            await job()
        except UnavailableError:
            pass
        except Exception:
            log.exception("background job failed")
        await asyncio.sleep(seconds)
