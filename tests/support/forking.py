"""Running `madserve` in a fork of a process that has imported it, which saves two seconds a start.

The tests of packaging, of the image and of the manual start it as a user does.
"""

import multiprocessing.connection
import os
import subprocess
import sys
import threading

_IMPORTED = [
    "madserve.cli",
    "madserve.api.server",
    "madserve.dispatch.worker",
    "celery.apps.worker",
    "kombu.transport.redis",
    "psycopg",
    "uvloop",
]
# An exit code is read once from a pipe, and starting any process reads those of all the others.
_READING = threading.Lock()


def _read_at_start(environment):
    prefixes = ("PYTHON", "LD_", "OMP_", "OPENBLAS_")
    return {name: value for name, value in environment.items() if name.startswith(prefixes)}


_AT_START = _read_at_start(os.environ)


def can_fork(environment):
    """Only in tests, as a benchmark must see a process's own memory."""
    is_alike = _read_at_start(environment) == _read_at_start(os.environ) == _AT_START
    return is_alike and "PYTEST_CURRENT_TEST" in os.environ and sys.platform == "linux"


class Fork:
    """The part of `subprocess.Popen` that tests use. Output is added to the two files."""

    def __init__(self, arguments, environment, stdout, stderr):
        context = multiprocessing.get_context("forkserver")
        context.set_forkserver_preload(_IMPORTED)
        self.args = [str(word) for word in arguments]
        self._process = context.Process(
            target=_madserve, args=(self.args, environment, stdout, stderr), daemon=True
        )
        with _READING:
            self._process.start()
        self.pid = self._process.pid

    def poll(self):
        with _READING:
            return self._process.exitcode

    def wait(self, timeout=None):
        if self.poll() is None:
            multiprocessing.connection.wait([self._process.sentinel], timeout)
        if self.poll() is None:
            raise subprocess.TimeoutExpired(self.args, timeout)
        return self.poll()

    def send_signal(self, number):
        if self.poll() is None:
            os.kill(self.pid, number)

    def terminate(self):
        self._process.terminate()

    def kill(self):
        self._process.kill()


def _madserve(arguments, environment, *files):
    from madserve.cli import main

    for descriptor, file in enumerate(files, 1):
        os.dup2(os.open(file, os.O_WRONLY | os.O_APPEND | os.O_CREAT), descriptor)
    os.environ.clear()
    os.environ.update(environment)
    sys.argv = ["madserve", *arguments]
    main()
