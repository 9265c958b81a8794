"""A small process that outlives its parent, and removes the containers that it leaves.

It learns of the parent's end, even by kill -9, from the closing of its standard input.
"""

import os
import subprocess
import sys
import threading
import time
from contextlib import suppress

from madserve.blackbox.protocol import SetupError
from madserve.containers.daemon import Daemon

PROCESS_LABEL = "madserve.process"
# The daemon may still be creating a container that the parent asked for.
_LOOKS_SECONDS = (0, 2, 8)


class Watchdog:
    def __init__(self, daemon: Daemon, label: str) -> None:
        self._address = daemon.address
        self._label = label
        self._lock = threading.Lock()
        self._process: subprocess.Popen[bytes] | None = None

    def ensure_running(self) -> None:
        with self._lock:
            if self._address and (self._process is None or self._process.poll() is not None):
                self._process = subprocess.Popen(
                    [sys.executable, "-P", "-m", __name__, self._label],
                    env={**os.environ, "DOCKER_HOST": self._address},
                    stdin=subprocess.PIPE,
                    stdout=subprocess.DEVNULL,
                    stderr=subprocess.DEVNULL,
                    start_new_session=True,
                )

    def dismiss(self) -> None:
        if self._process is not None:
            self._process.kill()
            self._process.communicate()


def _outlive_parent(daemon: Daemon, label: str) -> None:
    sys.stdin.buffer.read()
    for pause in _LOOKS_SECONDS:
        time.sleep(pause)
        with suppress(SetupError):
            for container in daemon.labelled(PROCESS_LABEL, label):
                with suppress(SetupError):
                    daemon.remove(container)


if __name__ == "__main__":
    _outlive_parent(Daemon(os.environ["DOCKER_HOST"]), sys.argv[1])
