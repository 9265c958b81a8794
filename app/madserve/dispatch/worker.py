"""The process behind `madserve worker`."""

import os
import secrets
import socket
import warnings
from functools import cache

import structlog
from celery import signals
from celery.exceptions import SecurityWarning
from prometheus_client import start_http_server

from madserve import startup
from madserve.dispatch.cluster import ADVANCE_TASK, ENGINE_QUEUE, Cluster, celery_app
from madserve.errors import SetupError
from madserve.service.advance import advance
from madserve.service.context import Service
from madserve.service.engines import Engines
from madserve.settings import Settings
from madserve.store.database import Database

log = structlog.get_logger(__name__)


def work(settings: Settings, concurrency: int, metrics_port: int | None) -> int:
    """Make engine steps until told to stop. Returns the exit code."""
    if settings.broker_url is None:
        raise SetupError(
            "A worker needs MADSERVE_BROKER_URL and MADSERVE_DATABASE_URL. "
            "Without them, `madserve serve` does the work itself."
        )
    if metrics_port is not None and concurrency > 1:
        raise SetupError("--metrics-port needs --concurrency 1: metrics are kept by process.")
    broker_url = settings.broker_url.get_secret_value()
    startup.prepare(settings).close()
    if metrics_port is not None:
        start_http_server(metrics_port, settings.host)

    own_queue = f"{ENGINE_QUEUE}.{secrets.token_hex(6)}"

    # Made at the first task, because connections and threads must not cross a fork.
    @cache
    def service() -> Service:
        engines = Engines(settings.engine_cache_mb)
        return Cluster(broker_url, Database(settings.database), engines, own_queue).service

    app = celery_app(broker_url)

    @app.task(name=ADVANCE_TASK)
    def advance_run(run_id: str) -> None:
        advance(service(), run_id)

    # Celery's warning about root is for pickled messages, which this worker does not accept.
    warnings.filterwarnings("ignore", category=SecurityWarning)
    signals.setup_logging.connect(lambda **_: None, weak=False)
    signals.worker_ready.connect(lambda **_: log.info("worker ready"), weak=False)
    worker = app.Worker(
        hostname=f"madserve-{os.getpid()}@{socket.gethostname()}",
        queues=[ENGINE_QUEUE, own_queue],
        # Alone, the consumer makes the step itself, which saves a hop between processes.
        pool="solo" if concurrency == 1 else "prefork",
        concurrency=concurrency,
        quiet=True,
        without_gossip=True,
        without_heartbeat=True,
        without_mingle=True,
    )
    worker.start()
    return worker.exitcode or 0
