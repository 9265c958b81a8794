"""Running a blackbox as a process on this machine, with no shell."""

import contextlib
import errno
import os
import signal
import subprocess
import sys
import tempfile
import threading
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import IO

import psutil

from madserve.blackbox.protocol import (
    MAX_OUTPUT_BYTES,
    OUTPUT_SUFFIX,
    TAIL_BYTES,
    Execution,
    SetupError,
    input_text,
)

# A process that the blackbox left in the background may hold its pipes open for ever.
_PIPE_GRACE_SECONDS = 2.0

# SLURM and systemd signal all of a job's processes at once. A simulation that dies of that has not
# failed, so the abort that must follow is waited for. The codes are SIGHUP, SIGINT and SIGTERM.
_SHUTDOWN_CODES = frozenset(code for number in (1, 2, 15) for code in (-number, 128 + number))
_SHUTDOWN_GRACE_SECONDS = 5.0

_HINTS = {
    errno.ENOENT: "check the path, and a script's #! line: its interpreter, and no CRLF at its end",
    errno.EACCES: "make it executable, or name its interpreter first",
    errno.ENOEXEC: "a script needs a #! line, or its interpreter named first",
}


class Aborted(Exception):
    """The execution was ended by `Program.abort`, and has no result."""


@dataclass(eq=False)
class Program:
    """A blackbox command. Several threads may run it at once.

    Each execution gets a fresh folder under `tmp_dir` for its input file, and works there unless
    `cwd` is given. With `output_file` the result is read from a file, and stdout may go to `log`.
    """

    command: Sequence[str]
    cwd: Path | None = None
    tmp_dir: Path | None = None
    timeout: float | None = None
    output_file: bool = False
    log: Path | None = None
    _running: set["_Process"] = field(default_factory=set, init=False)
    _aborted: threading.Event = field(default_factory=threading.Event, init=False)
    _lock: threading.Lock = field(default_factory=threading.Lock, init=False)

    def run(self, points: Iterable[Iterable[float]], output_file: bool = False) -> Execution:
        """Evaluate a block of points. Raises SetupError or Aborted."""
        output_file = output_file or self.output_file
        with contextlib.ExitStack() as stack:
            try:
                folder = stack.enter_context(
                    tempfile.TemporaryDirectory(
                        prefix="madserve-", dir=self.tmp_dir, ignore_cleanup_errors=True
                    )
                )
                # Some blackboxes derive the names of their own files from this one's.
                input_file = Path(folder).absolute() / f"{Path(folder).name}.txt"
                input_file.write_text(input_text(points), encoding="ascii")
                log = stack.enter_context(self.log.open("ab")) if self.log else None
            except OSError as error:
                raise SetupError(f"cannot write the blackbox's files: {error}") from error
            process = self._start(
                input_file, (log or subprocess.DEVNULL) if output_file else subprocess.PIPE
            )
            try:
                exit_code = process.wait(self.timeout)
            finally:
                with self._lock:
                    self._running.discard(process)
            grace = _SHUTDOWN_GRACE_SECONDS if exit_code in _SHUTDOWN_CODES else 0
            if (exit_code != 0 or process.killed) and self._aborted.wait(grace):
                raise Aborted
            output = _read_output_file(input_file) if output_file else bytes(process.stdout)
            return Execution(exit_code, output, bytes(process.stderr), process.killed)

    def abort(self) -> None:
        """Kill the executions under way, and refuse new ones."""
        with self._lock:
            self._aborted.set()
            running = list(self._running)
        for process in running:
            process.kill("aborted")

    def _start(self, input_file: Path, stdout: int | IO[bytes]) -> "_Process":
        with self._lock:
            if self._aborted.is_set():
                raise Aborted
            try:
                process = _Process(
                    [*self.command, str(input_file)], self.cwd or input_file.parent, stdout
                )
            except OSError as error:
                hint = f" ({_HINTS[error.errno]})" if error.errno in _HINTS else ""
                raise SetupError(
                    f"cannot start {self.command[0]}: {error.strerror}{hint}"
                ) from error
            self._running.add(process)
            return process


class _Process:
    """A process in a group of its own, so that Ctrl-C spares it and a kill gets all of it."""

    def __init__(self, command: list[str], cwd: Path, stdout: int | IO[bytes]) -> None:
        self.stdout = bytearray()
        self.stderr = bytearray()
        self.killed: str | None = None
        self._popen = subprocess.Popen(
            command,
            bufsize=0,
            cwd=cwd,
            env={**os.environ, "PWD": str(cwd)},
            stdin=subprocess.DEVNULL,
            stdout=stdout,
            stderr=subprocess.PIPE,
            start_new_session=True,
            creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
        )

    def wait(self, timeout: float | None) -> int:
        pipes = [(self._read_stdout, self._popen.stdout), (self._read_stderr, self._popen.stderr)]
        readers = [
            threading.Thread(target=read, args=[pipe], daemon=True) for read, pipe in pipes if pipe
        ]
        for reader in readers:
            reader.start()
        try:
            exit_code = self._popen.wait() if timeout is None else self._wait_at_most(timeout)
        except BaseException:
            self.kill("interrupted")
            raise
        for reader in readers:
            reader.join(_PIPE_GRACE_SECONDS)
        return exit_code

    def kill(self, reason: str) -> None:
        if self._has_exited():
            return
        self.killed = self.killed or reason
        descendants = []
        with contextlib.suppress(psutil.Error):  # finds those that left the group, as MPI's do
            descendants = psutil.Process(self._popen.pid).children(recursive=True)
        if sys.platform != "win32":
            with contextlib.suppress(OSError):
                os.killpg(self._popen.pid, signal.SIGKILL)
        self._popen.kill()
        for descendant in descendants:
            with contextlib.suppress(psutil.Error):
                descendant.kill()

    def _has_exited(self) -> bool:
        """Also before `wait` has seen it, which `poll` misses while another thread waits."""
        if self._popen.returncode is not None or not hasattr(os, "waitid"):
            return self._popen.poll() is not None
        try:
            unreaped = os.WEXITED | os.WNOHANG | os.WNOWAIT
            return os.waitid(os.P_PID, self._popen.pid, unreaped) is not None
        except ChildProcessError:
            return True

    def _wait_at_most(self, timeout: float) -> int:
        # Popen.wait(timeout) polls, which would add to the time of every quick evaluation.
        reason = f"timed out after {timeout:g} s"
        timer = threading.Timer(min(timeout, threading.TIMEOUT_MAX), self.kill, [reason])
        timer.daemon = True
        timer.start()
        try:
            return self._popen.wait()
        finally:
            timer.cancel()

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


def _read_output_file(input_file: Path) -> bytes | None:
    try:
        with input_file.with_name(input_file.name + OUTPUT_SUFFIX).open("rb") as file:
            return file.read(MAX_OUTPUT_BYTES + 1)
    except OSError:
        return None
