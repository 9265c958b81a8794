"""The container of one job: making it, running it, and moving files in and out."""

import re
import threading
import time
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from typing import IO, Any

from docker import APIClient
from docker.errors import NotFound

from madserve.blackbox.process import Aborted
from madserve.blackbox.protocol import SetupError, tail
from madserve.containers.confinement import host_options
from madserve.containers.daemon import Daemon
from madserve.containers.output import Output
from madserve.service.schemas.registration import Image, Registration
from madserve.simulator.evaluation import Ending

_SIGKILL_EXIT_CODE, _SIGTERM_EXIT_CODE = 137, 143
_WAKE_SECONDS = 0.1
_EXIT_PATIENCE_SECONDS = 5.0
_DOWNLOAD_PAUSES_SECONDS = (0, 0.2, 0.5, 2, 5)
_ARCHIVE_END = bytes(1024)
# All that runc or crun leaves of a file that is there but is no program, with exit code 1.
_NOT_A_PROGRAM = re.compile(
    rb"(\S+\.go:\d+: )?exec .*: (no such file or directory|exec format error|permission denied)\s*",
    re.IGNORECASE,
)


class Container:
    """It may be created again after a SetupError. Setting `aborted` kills it."""

    def __init__(
        self, daemon: Daemon, name: str, labels: Mapping[str, str], aborted: threading.Event
    ) -> None:
        self._daemon = daemon
        self._name = name
        self._labels = dict(labels)
        self._aborted = aborted
        self._may_exist = False
        self._may_run = False
        self._was_signalled = False
        self.duration = 0.0

    @contextmanager
    def removing(self) -> Iterator[None]:
        try:
            yield
        finally:
            # A result is worth more than tidiness, and the reaper comes by later.
            with suppress(SetupError):
                self.remove()

    def create(self, registration: Registration, image: Image, options: Mapping[str, Any]) -> None:
        """In place of the one before, if there was one."""
        self.remove()
        self._may_exist = self._may_run = True
        with self._daemon.calling() as api:
            try:
                api.create_container(
                    name=self._name,
                    labels=self._labels,
                    host_config=api.create_host_config(**host_options(registration)),
                    **options,
                )
            except NotFound as error:
                if "image" not in str(error.explanation).lower():
                    raise
                raise SetupError(
                    f"the image {registration.image} ({image.id[:19]}) is gone from {self._daemon}"
                ) from error

    def upload(self, archive: bytes | IO[bytes]) -> None:
        """Not a mount, whose path would be the daemon's and not this process's."""
        with self._daemon.calling() as api:
            api.put_archive(self._name, "/", archive)

    def execute(self, output: Output, memory: int, timeout: float, spent: float = 0.0) -> Ending:
        """Start it and wait. `spent` seconds of `timeout` are gone."""
        with self._daemon.calling() as api:
            output.follow(api.attach(self._name, stream=True, demux=True))
            api.start(self._name)
            started = time.monotonic()
            killed = self._watch(output, timeout, spent)
            self.duration = time.monotonic() - started
            if killed:
                # A daemon that has vanished is as silent as a slow program. If so, this raises.
                api.inspect_container(self._name)
                return Ending(_SIGKILL_EXIT_CODE, killed)
            state = self._final_state(api)
        self._doubt_first_signal(state)
        if state["ExitCode"] == 1 and not output.stdout and _NOT_A_PROGRAM.fullmatch(output.stderr):
            raise SetupError(
                f"the blackbox could not start: {tail(bytes(output.stderr))}. It must be a program "
                "for this machine, or a script whose #! line names one and does not end in CRLF"
            )
        return Ending(state["ExitCode"], _memory_kill(state, memory))

    def _doubt_first_signal(self, state: Mapping[str, Any]) -> None:
        """A daemon that shuts down kills its containers, so only a second kill blames the point."""
        is_signalled = state["ExitCode"] in (_SIGKILL_EXIT_CODE, _SIGTERM_EXIT_CODE)
        if is_signalled and not state.get("OOMKilled") and not self._was_signalled:
            self._was_signalled = True
            raise SetupError(f"the container was killed, with exit code {state['ExitCode']}")

    def _watch(self, output: Output, timeout: float, spent: float) -> str | None:
        """Wait for the end of the output, or for a reason to kill the container."""
        deadline = time.monotonic() + timeout - spent
        while not output.ended.wait(_WAKE_SECONDS):
            if self._aborted.is_set():
                raise Aborted
            if time.monotonic() > deadline:
                return f"timed out after {timeout:g} s"
        if output.error:
            raise SetupError(f"cannot keep what the container prints: {output.error}")
        return output.excess

    def _final_state(self, api: APIClient) -> dict[str, Any]:
        # The daemon's own wait would do, but Podman's looks only four times a second.
        waited, pause = 0.0, 0.005
        while (state := api.inspect_container(self._name)["State"])["Running"]:
            if waited > _EXIT_PATIENCE_SECONDS:
                raise SetupError(f"{self._daemon} cut the container's output off")
            time.sleep(pause)
            waited, pause = waited + pause, min(2 * pause, _WAKE_SECONDS)
        self._may_run = False
        return dict(state)

    def download(self, path: str, archive: IO[bytes], most: int) -> bool:
        """A file or folder as a tar file, cut off past `most` bytes. False if it is not there."""
        # Podman unmounts a container some time after its end. During that it may deny that the
        # file exists, or report success and send nothing.
        denials = 0
        for pause in _DOWNLOAD_PAUSES_SECONDS:
            time.sleep(pause)
            archive.seek(0)
            archive.truncate()
            if not self._receive(path, archive, most):
                if (denials := denials + 1) == 2:
                    return False
                continue
            size = archive.tell()
            archive.seek(max(size - len(_ARCHIVE_END), 0))
            if size > most or archive.read() == _ARCHIVE_END:
                archive.seek(0)
                return True
        raise SetupError(f"{self._daemon} sent only a part of {path}")

    def _receive(self, path: str, archive: IO[bytes], most: int) -> bool:
        with self._daemon.calling() as api:
            try:
                chunks, _ = api.get_archive(self._name, path)
            except NotFound:
                # If it is the container that is missing, this raises, and the point is not blamed.
                api.inspect_container(self._name)
                return False
            for chunk in chunks:
                archive.write(chunk)
                if archive.tell() > most:
                    break
        return True

    def remove(self) -> None:
        if self._may_exist:
            self._daemon.remove(self._name, running=self._may_run)
            self._may_exist = False


def _memory_kill(state: Mapping[str, Any], memory: int) -> str | None:
    limit = f"the limit is {memory / 2**20:g} MiB"
    if state.get("OOMKilled"):
        return f"out of memory ({limit})"
    # Podman does not always set the flag, and little else sends a container SIGKILL.
    if state["ExitCode"] == _SIGKILL_EXIT_CODE:
        return f"out of memory, most likely: killed by SIGKILL ({limit})"
    return None
