"""One execution of a blackbox in a container of its own."""

import io
import re
import tarfile
import threading
import time
from collections.abc import Iterable, Mapping
from contextlib import suppress
from typing import Any, NamedTuple

from docker import APIClient
from docker.errors import NotFound

from madserve.blackbox.program import Aborted
from madserve.blackbox.protocol import (
    MAX_OUTPUT_BYTES,
    OUTPUT_SUFFIX,
    Execution,
    SetupError,
    input_text,
    tail,
)
from madserve.containers.confinement import FOLDER, INPUT_FILE, container_options, host_options
from madserve.containers.daemon import Daemon
from madserve.containers.output import Output
from madserve.service.schemas.registration import Image, Registration

_SIGKILL_EXIT_CODE, _SIGTERM_EXIT_CODE = 137, 143
_WAKE_SECONDS = 0.1
_EXIT_PATIENCE_SECONDS = 5.0
_ARCHIVE_SLACK_BYTES = 2**16
# All that runc or crun leaves of a file that is there but is no program, with exit code 1.
_NOT_A_PROGRAM = re.compile(
    rb"(\S+\.go:\d+: )?exec .*: (no such file or directory|exec format error|permission denied)\s*",
    re.IGNORECASE,
)


class Finished(NamedTuple):
    execution: Execution
    stdout: bytes
    duration: float


class Container:
    """`run` may be called again after a SetupError. Setting `aborted` kills the container."""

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

    def run(
        self,
        registration: Registration,
        image: Image,
        points: Iterable[Iterable[float]],
        *,
        output_file: bool,
    ) -> Finished:
        """Raises SetupError and Aborted."""
        self._remove()
        try:
            with self._daemon.calling() as api:
                self._create(api, registration, image, input_text(points))
                return self._execute(api, registration, output_file)
        finally:
            # A result is worth more than tidiness, and the reaper comes by later.
            with suppress(SetupError):
                self._remove()

    def _create(self, api: APIClient, registration: Registration, image: Image, text: str) -> None:
        self._may_exist = self._may_run = True
        try:
            api.create_container(
                name=self._name,
                labels=self._labels,
                host_config=api.create_host_config(**host_options(registration)),
                **container_options(registration, image),
            )
        except NotFound as error:
            if "image" not in str(error.explanation).lower():
                raise
            raise SetupError(
                f"the image {registration.image} ({image.id[:19]}) is gone from {self._daemon}"
            ) from error
        # Not a mount, whose path would be the daemon's and not this process's.
        api.put_archive(self._name, "/", _input_archive(text.encode()))

    def _execute(self, api: APIClient, registration: Registration, output_file: bool) -> Finished:
        frames = api.attach(self._name, stream=True, demux=True)
        output = Output(frames, stdout_is_result=not output_file)
        api.start(self._name)
        started = time.monotonic()
        killed = self._watch(output, registration.timeout)
        duration = time.monotonic() - started
        if killed:
            # A daemon that has vanished is as silent as a slow program. If so, this raises.
            api.inspect_container(self._name)
            exit_code = _SIGKILL_EXIT_CODE
        else:
            state = self._final_state(api)
            self._doubt_first_signal(state)
            exit_code, killed = state["ExitCode"], _memory_kill(state, registration.memory)
        stdout, stderr = bytes(output.stdout), bytes(output.stderr)
        if exit_code == 1 and not stdout and _NOT_A_PROGRAM.fullmatch(stderr):
            raise SetupError(
                f"the blackbox could not start: {tail(stderr)}. It must be a program for this "
                "machine, or a script whose #! line names one and does not end in CRLF"
            )
        from_file = output_file and exit_code == 0 and not killed
        result = self._output_file(api) if from_file else stdout
        return Finished(Execution(exit_code, result, stderr, killed), stdout, duration)

    def _doubt_first_signal(self, state: Mapping[str, Any]) -> None:
        """A daemon that shuts down kills its containers, so only a second kill blames the point."""
        is_signalled = state["ExitCode"] in (_SIGKILL_EXIT_CODE, _SIGTERM_EXIT_CODE)
        if is_signalled and not state.get("OOMKilled") and not self._was_signalled:
            self._was_signalled = True
            raise SetupError(f"the container was killed, with exit code {state['ExitCode']}")

    def _watch(self, output: Output, timeout: float) -> str | None:
        """Wait for the end of the output, or for a reason to kill the container."""
        deadline = time.monotonic() + timeout
        while not output.ended.wait(_WAKE_SECONDS):
            if self._aborted.is_set():
                raise Aborted
            if time.monotonic() > deadline:
                return f"timed out after {timeout:g} s"
        if output.too_large:
            return f"the output is larger than {MAX_OUTPUT_BYTES // 2**20} MiB"
        return None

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

    def _output_file(self, api: APIClient) -> bytes | None:
        """The file, or enough of it to be judged too large."""
        try:
            chunks, _ = api.get_archive(self._name, INPUT_FILE + OUTPUT_SUFFIX)
        except NotFound:
            # If it is the container that is missing, this raises, and the point is not blamed.
            api.inspect_container(self._name)
            return None
        received = bytearray()
        for chunk in chunks:
            received += chunk
            if len(received) > MAX_OUTPUT_BYTES + _ARCHIVE_SLACK_BYTES:
                break
        try:
            with tarfile.open(fileobj=io.BytesIO(received), mode="r:") as archive:
                entry = archive.next()
                file = archive.extractfile(entry) if entry and entry.isfile() else None
                return file.read(MAX_OUTPUT_BYTES + 1) if file else None
        except tarfile.TarError as error:
            raise SetupError(f"{self._daemon} sent a damaged output file: {error}") from error

    def _remove(self) -> None:
        if self._may_exist:
            self._daemon.remove(self._name, running=self._may_run)
            self._may_exist = False


def _input_archive(content: bytes) -> bytes:
    """The input file, in a folder that any user can write to."""
    folder, file = tarfile.TarInfo(FOLDER[1:]), tarfile.TarInfo(INPUT_FILE[1:])
    folder.type, folder.mode = tarfile.DIRTYPE, 0o777
    file.size, file.mode = len(content), 0o666
    folder.mtime = file.mtime = int(time.time())
    buffer = io.BytesIO()
    with tarfile.open(fileobj=buffer, mode="w") as archive:
        archive.addfile(folder)
        archive.addfile(file, io.BytesIO(content))
    return buffer.getvalue()


def _memory_kill(state: Mapping[str, Any], memory: int) -> str | None:
    limit = f"the limit is {memory / 2**20:g} MiB"
    if state.get("OOMKilled"):
        return f"out of memory ({limit})"
    # Podman does not always set the flag, and little else sends a container SIGKILL.
    if state["ExitCode"] == _SIGKILL_EXIT_CODE:
        return f"out of memory, most likely: killed by SIGKILL ({limit})"
    return None
