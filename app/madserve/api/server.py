"""The process behind `madserve serve`."""

import gc
import signal
import socket
import sys
from contextlib import suppress

import structlog
import uvicorn

from madserve import startup
from madserve.api.app import create_app
from madserve.api.runtime import Deployment, Runtime
from madserve.dispatch.embedded import Embedded
from madserve.errors import SetupError
from madserve.service import access
from madserve.service.engines import Engines
from madserve.settings import Settings
from madserve.store.database import Database

_SHUTDOWN_SECONDS = 20
_BACKLOG = 4096
_OPEN_FILES = 65_536
# Longer than clients and load balancers keep an idle connection, so that they close it first.
_KEEP_ALIVE_SECONDS = 75

log = structlog.get_logger(__name__)


def serve(settings: Settings) -> None:
    database = startup.prepare(settings)
    if not settings.is_local and not access.has_keys(database):
        raise SetupError(
            f"A server with no keys listens on loopback only, not on {settings.host}. "
            "Make one first: madserve keys create --role admin"
        )
    listener = _listen(settings)
    _allow_many_sockets()
    # A thread that computes would otherwise keep each request waiting 5 ms at a time.
    sys.setswitchinterval(0.001)
    # Nor should the collector walk a long history each time that a few thousand rows are added.
    gc.set_threshold(20_000)
    runtime = Runtime(settings, _deploy(settings, database))
    config = uvicorn.Config(
        create_app(runtime),
        log_config=None,
        access_log=False,
        server_header=False,
        ws="none",
        # Left to guess, uvicorn takes a failed start for no lifespan, and serves with no sweeper.
        lifespan="on",
        backlog=_BACKLOG,
        timeout_keep_alive=_KEEP_ALIVE_SECONDS,
        timeout_graceful_shutdown=_SHUTDOWN_SECONDS,
    )
    host = f"[{settings.host}]" if ":" in settings.host else settings.host
    server = _DrainingServer(config, runtime)
    # Uvicorn ends by raising the signal again, which by default would look like a failure.
    for stop in (signal.SIGINT, signal.SIGTERM):
        signal.signal(stop, server.handle_exit)
    log.info("serving", url=f"http://{host}:{listener.getsockname()[1]}", database=str(database))
    server.run([listener])


def _listen(settings: Settings) -> socket.socket:
    family = socket.AF_INET6 if ":" in settings.host else socket.AF_INET
    try:
        listener = socket.create_server(
            (settings.host, settings.port), family=family, backlog=_BACKLOG
        )
    except OSError as error:
        raise SetupError(f"Cannot listen on port {settings.port}: {error.strerror}") from error
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def _allow_many_sockets() -> None:
    """Each waiting ask is an open file, and a process is often allowed only 1,024 at first."""
    if sys.platform != "win32":
        import resource

        soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
        wanted = _OPEN_FILES if hard == resource.RLIM_INFINITY else min(hard, _OPEN_FILES)
        if 0 < soft < wanted:
            with suppress(ValueError, OSError):
                resource.setrlimit(resource.RLIMIT_NOFILE, (wanted, hard))


def _deploy(settings: Settings, database: Database) -> Deployment:
    if settings.broker_url is None:
        return Embedded(settings, database)
    from madserve.dispatch.cluster import Cluster

    # Workers keep the warm engines. This process needs one only for a user's own step.
    engines = Engines(settings.engine_cache_mb // 4)
    return Cluster(settings.broker_url.get_secret_value(), database, engines)


class _DrainingServer(uvicorn.Server):
    """Answers the waiting asks at once, where uvicorn would wait for them."""

    def __init__(self, config: uvicorn.Config, runtime: Runtime) -> None:
        super().__init__(config)
        self._runtime = runtime

    async def shutdown(self, sockets: list[socket.socket] | None = None) -> None:
        log.info("shutting down")
        self._runtime.watches.drain()
        await super().shutdown(sockets)
