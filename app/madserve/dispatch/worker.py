"""The process behind `madserve worker`."""

import os
import secrets
import socket
import warnings
from collections.abc import Collection
from functools import cache

import structlog
from celery import Celery, signals
from celery.exceptions import SecurityWarning
from prometheus_client import start_http_server

from madserve import startup
from madserve.dispatch.broker import ADVANCE_TASK, ENGINE_QUEUE, EVALUATION_QUEUE, celery_app
from madserve.dispatch.cluster import Cluster
from madserve.dispatch.evaluation_tasks import EvaluationTasks
from madserve.errors import SetupError
from madserve.service.context import Service
from madserve.service.engines import Engines
from madserve.service.stepping.advance import advance
from madserve.settings import Settings
from madserve.store.database import Database

log = structlog.get_logger(__name__)


def work(
    settings: Settings, concurrency: int, metrics_port: int | None, queues: Collection[str]
) -> int:
    """Serve the "engine" and "evaluations" queues until told to stop. Returns the exit code."""
    if settings.broker_url is None:
        raise SetupError(
            "A worker needs MADSERVE_BROKER_URL and MADSERVE_DATABASE_URL. "
            "Without them, `madserve serve` does the work itself."
        )
    if metrics_port is not None and concurrency > 1:
        raise SetupError("--metrics-port needs --concurrency 1: metrics are kept by process.")
    queues = _chosen_queues(settings, queues, concurrency)
    broker_url = settings.broker_url.get_secret_value()
    startup.prepare(settings).close()
    if metrics_port is not None:
        start_http_server(metrics_port, settings.host)

    app = celery_app(broker_url)
    served = _add_engine_task(app, broker_url, settings) if "engine" in queues else []
    evaluations = None
    if "evaluations" in queues:
        evaluations = EvaluationTasks(app, broker_url, settings)
        served.append(EVALUATION_QUEUE)

    # Celery's warning about root is for pickled messages, which this worker does not accept.
    warnings.filterwarnings("ignore", category=SecurityWarning)
    signals.setup_logging.connect(lambda **_: None, weak=False)
    signals.worker_ready.connect(lambda **_: log.info("worker ready"), weak=False)
    worker = app.Worker(
        hostname=f"madserve-{os.getpid()}@{socket.gethostname()}",
        queues=served,
        # Alone, the consumer makes the step itself, which saves a hop between processes.
        pool="solo" if concurrency == 1 else "prefork",
        concurrency=concurrency,
        quiet=True,
        without_gossip=True,
        without_heartbeat=True,
        without_mingle=True,
    )
    try:
        worker.start()
    finally:
        if evaluations is not None:
            evaluations.close()
    return worker.exitcode or 0


def _chosen_queues(settings: Settings, queues: Collection[str], concurrency: int) -> set[str]:
    chosen = set(queues or (["engine", "evaluations"] if settings.docker_host else ["engine"]))
    if "evaluations" in chosen and settings.docker_host is None:
        raise SetupError("The evaluations queue needs DOCKER_HOST: the socket of Docker or Podman.")
    if "engine" not in chosen and concurrency > 1:
        raise SetupError(
            "--concurrency is for the engine. MADSERVE_CONTAINER_SLOTS limits the containers."
        )
    return chosen


def _add_engine_task(app: Celery, broker_url: str, settings: Settings) -> list[str]:
    """Returns the queues that it comes on."""
    own_queue = f"{ENGINE_QUEUE}.{secrets.token_hex(6)}"

    # Made at the first task, because connections and threads must not cross a fork.
    @cache
    def service() -> Service:
        engines = Engines(settings.engine_cache_mb)
        return Cluster(broker_url, Database(settings.database), engines, own_queue).service

    @app.task(name=ADVANCE_TASK)
    def advance_run(run_id: str) -> None:
        advance(service(), run_id)

    return [ENGINE_QUEUE, own_queue]
