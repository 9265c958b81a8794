"""Processes on this machine, with no shell: starting them, watching them and killing them."""

import contextlib
import errno
import math
import os
import signal
import subprocess
import sys
import threading
import time
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import IO

import psutil

from madserve.blackbox.protocol import MAX_OUTPUT_BYTES, TAIL_BYTES, SetupError

# A process that the blackbox left in the background may hold its pipes open for ever.
_BACKGROUND_GRACE_SECONDS = 2.0
_WATCH_SECONDS = 1.0

# SLURM and systemd signal all of a job's processes at once. A simulation that dies of that has not
# failed, so the abort that must follow is waited for. The codes are SIGHUP, SIGINT and SIGTERM.
_SHUTDOWN_CODES = frozenset(code for number in (1, 2, 15) for code in (-number, 128 + number))
_SHUTDOWN_GRACE_SECONDS = 5.0

_HINTS = {
    errno.ENOENT: "check the path, and a script's #! line: its interpreter, and no CRLF at its end",
    errno.EACCES: "make it executable, or name its interpreter first",
    errno.ENOEXEC: "a script needs a #! line, or its interpreter named first",
}

Stream = int | IO[bytes]
# Says why a process must be killed now, if it must.
Objection = Callable[[], str | None]


class Aborted(Exception):
    """The execution was ended from outside, and has no result."""


class Process:
    """A process in a group of its own, so that Ctrl-C spares it and a kill gets all of it.

    `stdout` and the end of `stderr` are collected for the streams that are pipes.
    """

    def __init__(
        self,
        command: Sequence[str],
        cwd: Path,
        env: Mapping[str, str],
        streams: tuple[Stream, Stream, Stream],
    ) -> None:
        self.stdout = bytearray()
        self.stderr = bytearray()
        self.killed: str | None = None
        self._popen = subprocess.Popen(
            command,
            bufsize=0,
            cwd=cwd,
            env={**os.environ, "PWD": str(cwd), **env},
            stdin=streams[0],
            stdout=streams[1],
            stderr=streams[2],
            start_new_session=True,
            creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
        )

    @property
    def exit_code(self) -> int:
        return self._popen.returncode

    def wait(self, timeout: float | None, spent: float, objection: Objection | None) -> None:
        pipes = [(self._read_stdout, self._popen.stdout), (self._read_stderr, self._popen.stderr)]
        readers = [
            threading.Thread(target=read, args=[pipe], daemon=True) for read, pipe in pipes if pipe
        ]
        for reader in readers:
            reader.start()
        # Popen.wait(timeout) polls, which would add to the time of every quick evaluation.
        ended = threading.Event()
        if timeout is not None or objection:
            watched = [ended, timeout or math.inf, spent, objection]
            threading.Thread(target=self._watch, args=watched, daemon=True).start()
        try:
            self._popen.wait()
        except BaseException:
            self.kill("interrupted")
            raise
        finally:
            ended.set()
        for reader in readers:
            reader.join(_BACKGROUND_GRACE_SECONDS)

    def kill(self, reason: str) -> None:
        if self._has_exited():
            return
        self.killed = self.killed or reason
        descendants = []
        with contextlib.suppress(psutil.Error):  # finds those that left the group, as MPI's do
            descendants = psutil.Process(self._popen.pid).children(recursive=True)
        self._signal_group(kill=True)
        self._popen.kill()
        for descendant in descendants:
            with contextlib.suppress(psutil.Error):
                descendant.kill()

    def kill_stragglers(self) -> bool:
        """After `wait`, end what it left in the background. Says whether there was any."""
        deadline = time.monotonic() + _BACKGROUND_GRACE_SECONDS
        while not self.killed and self._signal_group(kill=False):
            if time.monotonic() > deadline:
                return self._signal_group(kill=True)
            time.sleep(0.02)
        return False

    def _signal_group(self, *, kill: bool) -> bool:
        if sys.platform != "win32":
            with contextlib.suppress(OSError):
                os.killpg(self._popen.pid, signal.SIGKILL if kill else 0)
                return True
        return False

    def _has_exited(self) -> bool:
        """Also before `wait` has seen it, which `poll` misses while another thread waits."""
        if self._popen.returncode is not None or not hasattr(os, "waitid"):
            return self._popen.poll() is not None
        try:
            unreaped = os.WEXITED | os.WNOHANG | os.WNOWAIT
            return os.waitid(os.P_PID, self._popen.pid, unreaped) is not None
        except ChildProcessError:
            return True

    def _watch(
        self, ended: threading.Event, timeout: float, spent: float, objection: Objection | None
    ) -> None:
        deadline = time.monotonic() + timeout - spent
        while not ended.wait(min(deadline - time.monotonic(), _WATCH_SECONDS)):
            is_late = time.monotonic() >= deadline
            if reason := f"timed out after {timeout:g} s" if is_late else objection and objection():
                self.kill(reason)
                return

    def _read_stdout(self, pipe: IO[bytes]) -> None:
        with pipe:
            while chunk := pipe.read(2**16):
                self.stdout += chunk
                if len(self.stdout) > MAX_OUTPUT_BYTES:
                    self.kill(f"printed more than {MAX_OUTPUT_BYTES // 2**20} MiB")
                    return

    def _read_stderr(self, pipe: IO[bytes]) -> None:
        with pipe:
            while chunk := pipe.read(2**16):
                self.stderr += chunk
                del self.stderr[: -2 * TAIL_BYTES]


class Launcher:
    """Runs processes for several threads, and can kill them all."""

    def __init__(self) -> None:
        self._running: set[Process] = set()
        self._aborted = threading.Event()
        self._lock = threading.Lock()

    def run(
        self,
        command: Sequence[str],
        cwd: Path,
        env: Mapping[str, str],
        streams: tuple[Stream, Stream, Stream],
        timeout: float | None,
        *,
        spent: float = 0.0,
        objection: Objection | None = None,
    ) -> Process:
        """The ended process. `spent` seconds of `timeout` are gone. Raises SetupError, Aborted."""
        with self._lock:
            if self._aborted.is_set():
                raise Aborted
            try:
                process = Process(command, cwd, env, streams)
            except OSError as error:
                hint = f" ({_HINTS[error.errno]})" if error.errno in _HINTS else ""
                raise SetupError(f"cannot start {command[0]}: {error.strerror}{hint}") from error
            except ValueError as error:  # a NUL in a word
                raise SetupError(f"cannot start {command[0]}: {error}") from error
            self._running.add(process)
        try:
            process.wait(timeout, spent, objection)
        finally:
            with self._lock:
                self._running.discard(process)
        grace = _SHUTDOWN_GRACE_SECONDS if process.exit_code in _SHUTDOWN_CODES else 0
        is_cut_short = process.killed or process.exit_code < 0 or grace
        if is_cut_short and self._aborted.wait(grace):
            raise Aborted
        return process

    @property
    def is_aborted(self) -> bool:
        return self._aborted.is_set()

    def abort(self) -> None:
        """Kill the processes under way, and refuse new ones."""
        with self._lock:
            self._aborted.set()
            running = list(self._running)
        for process in running:
            process.kill("aborted")
