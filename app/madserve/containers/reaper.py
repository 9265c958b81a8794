"""Removing the containers of workers that are gone. The leases in the database say which."""

import secrets
from collections.abc import Container
from contextlib import suppress
from functools import cached_property

import structlog

from madserve.blackbox.protocol import SetupError
from madserve.containers.daemon import Daemon
from madserve.containers.watchdog import PROCESS_LABEL, Watchdog
from madserve.service.blackboxes import concurrency
from madserve.store import blackboxes
from madserve.store.database import Database

_INSTALLATION_LABEL = "madserve.installation"
_RUN_LABEL = "madserve.run"
_WORKER_LABEL = "madserve.worker"

log = structlog.get_logger(__name__)


class Reaper:
    """Services with other databases may share the daemon, and their containers are left alone."""

    def __init__(self, database: Database, daemon: Daemon) -> None:
        self._database = database
        self._daemon = daemon
        self._process = secrets.token_hex(8)
        self._watchdog = Watchdog(daemon, self._process)

    @cached_property
    def _installation(self) -> str:
        with self._database.transaction() as tx:
            return blackboxes.installation_id(tx)

    def guard(self, run_id: str, worker: str) -> dict[str, str]:
        """The labels with which a container does not outlast this process."""
        self._watchdog.ensure_running()
        return {
            _INSTALLATION_LABEL: self._installation,
            PROCESS_LABEL: self._process,
            _RUN_LABEL: run_id,
            _WORKER_LABEL: worker,
        }

    def reap(self, own_workers: Container[str]) -> None:
        # A lease comes before its container, so the containers are listed first.
        found = self._daemon.labelled(_INSTALLATION_LABEL, self._installation)
        foreign = {
            container: (labels[_RUN_LABEL], labels[_WORKER_LABEL])
            for container, labels in found.items()
            if labels[_WORKER_LABEL] not in own_workers
        }
        if not foreign:
            return
        with self._database.transaction() as tx:
            holders = blackboxes.lease_holders(tx, concurrency.WORKER_PREFIX)
        for container, (run_id, worker) in foreign.items():
            if (run_id, worker) not in holders:
                with suppress(SetupError):
                    self._daemon.remove(container)
                    log.info("removed a container left behind", run=run_id, worker=worker)

    def close(self) -> None:
        self._watchdog.dismiss()
