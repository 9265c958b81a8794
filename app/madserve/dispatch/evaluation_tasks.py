"""The tasks of the evaluation queue.

Each hands its work to a thread and returns. A simulation is thus never a task under way: it is
held by its lease alone, and no time-out of the broker's can start it a second time.
"""

import threading
from functools import partial

from celery import Celery, signals

from madserve.containers.images import inspect_image
from madserve.containers.pool import Pool
from madserve.dispatch.broker import EVALUATE_TASK, INSPECT_IMAGE_TASK
from madserve.dispatch.cluster import Cluster
from madserve.service.engines import Engines
from madserve.settings import Settings
from madserve.store.database import Database


class EvaluationTasks:
    def __init__(self, app: Celery, broker_url: str, settings: Settings) -> None:
        self._broker_url = broker_url
        self._settings = settings
        self._pool: Pool | None = None
        # In the process that runs the tasks, because threads must not cross a fork.
        signals.worker_process_init.connect(self._start, weak=False)
        signals.worker_process_shutdown.connect(self.close, weak=False)

        @app.task(name=EVALUATE_TASK)
        def evaluate(run_id: str) -> None:
            assert self._pool is not None
            self._pool.offer(run_id)

        @app.task(name=INSPECT_IMAGE_TASK)
        def check_image(name: str, key: str) -> None:
            assert self._pool is not None
            arguments = (key, partial(inspect_image, self._pool.daemon, name))
            answer = self._cluster.answer_image_check
            threading.Thread(target=answer, args=arguments, daemon=True).start()

    def _start(self, **_: object) -> None:
        database = Database(self._settings.database, self._settings.database_connections)
        # An engine is loaded only to pause a run, and none is kept.
        self._cluster = Cluster(self._broker_url, database, Engines(megabytes=0))
        self._pool = Pool(self._cluster.service, self._settings)

    def close(self, **_: object) -> None:
        if self._pool is not None:
            self._pool.close()
            self._cluster.close()
