"""A described simulator's evaluation, with a container for each of its commands."""

import os
import shutil
import tempfile
from collections.abc import Collection
from pathlib import Path, PurePosixPath
from typing import IO

from madserve.blackbox.named import Layout
from madserve.blackbox.protocol import SetupError
from madserve.containers import archives
from madserve.containers.confinement import container_options
from madserve.containers.container import Container
from madserve.containers.output import Output
from madserve.service.blackboxes.commands import FOLDER
from madserve.service.schemas.registration import Image, Registration
from madserve.service.schemas.replies import Trial
from madserve.simulator.evaluation import MAX_FILE_BYTES, Ending, Inputs, Report, evaluate
from madserve.simulator.registered import read_registered
from madserve.simulator.rules import STREAMS

# The daemons' own way to feed a container differs between them in how it ends the stream.
_WITH_STDIN = ["sh", "-c", 'exec "$@" < "$0"']


def run_simulator(
    container: Container, registration: Registration, image: Image, layout: Layout, trial: Trial
) -> Report:
    """Raises SetupError and Aborted."""
    try:
        with tempfile.TemporaryDirectory(prefix="madserve-") as scratch, container.removing():
            place = _ContainerFolder(container, registration, image, Path(scratch))
            return evaluate(place.description, layout, trial["variables"], trial["id"], place)
    except OSError as error:
        raise SetupError(f"cannot hold the simulator's files on the worker: {error}") from error


class _ContainerFolder:
    """The folder goes from one command's container to the next. `scratch` is on this machine."""

    def __init__(
        self, container: Container, registration: Registration, image: Image, scratch: Path
    ) -> None:
        self._container = container
        self._registration = registration
        self._image = image
        self._scratch = scratch
        self._registered = read_registered(registration.simulator)
        self.description = self._registered.description
        self._streams = {name: scratch / name.strip("<>") for name in STREAMS}
        self._fetched: dict[str, Path | None] = dict(self._streams)
        self._has_run = False

    def prepare(self, inputs: Inputs) -> None:
        self._inputs = inputs

    def run(self, command: list[str], spent: float) -> Ending:
        registration, stdin = self._registration, self.description.stdin
        words = [*_WITH_STDIN, f"./{stdin}", *command] if stdin else command
        options = container_options(registration, self._image, self._inputs.env, words)
        with tempfile.TemporaryFile(dir=self._scratch) as upload:
            with archives.writing(upload) as folder:
                if self._has_run:
                    self._copy(FOLDER, folder, left_out=())
                self._container.create(registration, self._image, options)
                if not self._has_run:
                    self._fill(folder)
            self._container.upload(upload)
        self._has_run = True
        timeout = min(registration.timeout, self.description.timeout or registration.timeout)
        stdout, stderr = self._streams.values()
        with stdout.open("ab") as printed, stderr.open("ab") as logged:
            output = Output(stdout_is_result=False, files=(printed, logged))
            return self._container.execute(output, registration.memory, timeout, spent)

    def fetch(self, name: str) -> Path | None:
        if name not in self._fetched:
            self._fetched[name] = self._download_file(name, self._scratch / str(len(self._fetched)))
        return self._fetched[name]

    def _fill(self, folder: archives.FolderArchive) -> None:
        links, decks = self._registered.links, self._inputs.decks
        if self._registered.folder:
            left_out = {*links, *decks, *self.description.output_files}
            self._copy(self._registered.folder, folder, left_out)
        for name, target in links.items():
            folder.add_link(name, target)
        for name, content in decks.items():
            folder.add_file(name, content, is_executable=self.description.decks[name].is_executable)

    def _copy(self, path: str, folder: archives.FolderArchive, left_out: Collection[str]) -> None:
        """The contents of one of the container's folders."""
        with tempfile.TemporaryFile(dir=self._scratch) as received:
            if not self._download(path, received):
                raise SetupError(f"the container has no folder {path}")
            with archives.reading(received) as archive:
                for member in archive:
                    name = PurePosixPath(*PurePosixPath(member.name).parts[1:])
                    if not any(name.is_relative_to(other) for other in left_out):
                        folder.add_copy(str(name), archive, member)

    def _download(self, path: str, archive: IO[bytes]) -> bool:
        is_there = self._container.download(path, archive, MAX_FILE_BYTES)
        if os.fstat(archive.fileno()).st_size > MAX_FILE_BYTES:
            raise SetupError(f"{path} holds more than {MAX_FILE_BYTES // 2**30} GiB")
        return is_there

    def _download_file(self, name: str, path: Path) -> Path | None:
        with tempfile.TemporaryFile(dir=self._scratch) as received:
            if not self._download(f"{FOLDER}/{name}", received):
                return None
            with archives.reading(received) as archive, path.open("wb") as target:
                if (file := archives.only_file(archive)) is None:
                    return None
                shutil.copyfileobj(file, target)
        return path
