"""Programs that tests start, kill and start again."""

import contextlib
import os
import shutil
import socket
import subprocess
from pathlib import Path

import psutil
import pytest

from tests.support.waiting import has_ended, wait_for


def require(program, *more_folders):
    """The program's path. Without it the test is skipped, by the program's name."""
    folders = os.pathsep.join([os.environ["PATH"], *map(str, more_folders)])
    return shutil.which(program, path=folders) or pytest.skip(f"{program} is not installed")


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


class Process:
    """As a context manager, it is started and then killed. Its output goes to `log_file`."""

    def __init__(self, command, log_file, **options):
        self.command = [str(word) for word in command]
        self.log_file = Path(log_file)
        self.options = options
        self.process = None
        self._log_start = 0

    def __enter__(self):
        try:
            return self.start()
        except BaseException:
            self.kill()
            raise

    def __exit__(self, *_):
        self.kill()

    def is_ready(self):
        raise NotImplementedError

    def launch(self):
        """Start without waiting."""
        self.log_file.parent.mkdir(parents=True, exist_ok=True)
        with self.log_file.open("ab") as log:
            self._log_start = log.tell()
            self.process = self._spawn(log)
        return self

    def _spawn(self, log):
        return subprocess.Popen(
            self.command, stdin=subprocess.DEVNULL, stdout=log, stderr=log, **self.options
        )

    def wait_until_ready(self):
        wait_for(lambda: self.process.poll() is not None or self.is_ready(), timeout=120)
        assert self.process.poll() is None, self.log()
        return self

    def start(self):
        return self.launch().wait_until_ready()

    def kill(self):
        """As kill -9, with the processes that it started."""
        if self.process is None or self.process.poll() is not None:
            return
        parent = psutil.Process(self.process.pid)
        parent.suspend()
        children = parent.children(recursive=True)
        for process in (parent, *children):
            with contextlib.suppress(psutil.NoSuchProcess):
                process.kill()
        self.process.wait()
        wait_for(lambda: all(has_ended(child.pid) for child in children))

    def stop(self):
        """Ask it to shut down, and return its exit code."""
        self.process.terminate()
        return self.process.wait(timeout=60)

    def restart(self):
        self.kill()
        return self.start()

    def log(self):
        """What it has written since it was last started."""
        return self.log_file.read_bytes()[self._log_start :].decode(errors="replace")
