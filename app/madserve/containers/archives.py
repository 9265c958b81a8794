"""The tar files in which a container's files come and go."""

import io
import tarfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import PurePosixPath
from typing import IO

from madserve.blackbox.protocol import SetupError
from madserve.service.blackboxes.commands import FOLDER

SLACK_BYTES = 2**16  # what an archive adds to its one file


class FolderArchive:
    """The evaluation's folder, which any user can write to. Names are relative to it."""

    def __init__(self, archive: tarfile.TarFile) -> None:
        self._archive = archive
        self._folders: set[PurePosixPath] = set()

    def add_file(self, name: str, content: bytes, *, is_executable: bool = False) -> None:
        entry = tarfile.TarInfo()
        entry.size, entry.mode = len(content), 0o777 if is_executable else 0o666
        entry.mtime = int(time.time())
        self.add(name, entry, io.BytesIO(content))

    def add_link(self, name: str, target: str) -> None:
        entry = tarfile.TarInfo()
        entry.type, entry.linkname = tarfile.SYMTYPE, target
        self.add(name, entry)

    def add_copy(self, name: str, archive: tarfile.TarFile, member: tarfile.TarInfo) -> None:
        """Of a member of another archive. A hard link becomes a file of its own."""
        original = archive.getmember(member.linkname) if member.islnk() else member
        entry = tarfile.TarInfo()
        entry.type, entry.size, entry.linkname = original.type, original.size, original.linkname
        entry.mode, entry.mtime = original.mode | 0o666, original.mtime
        self.add(name, entry, archive.extractfile(original) if original.isfile() else None)

    def add(self, name: str, entry: tarfile.TarInfo, content: IO[bytes] | None = None) -> None:
        path = PurePosixPath(FOLDER[1:], name)
        if entry.isdir():
            self._add_folders(path)
        else:
            self._add_folders(path.parent)
            entry.name = str(path)
            self._archive.addfile(entry, content)

    def _add_folders(self, path: PurePosixPath) -> None:
        for folder in [*reversed(path.parents), path][1:]:
            if folder not in self._folders:
                self._folders.add(folder)
                entry = tarfile.TarInfo(str(folder))
                entry.type, entry.mode, entry.mtime = tarfile.DIRTYPE, 0o777, int(time.time())
                self._archive.addfile(entry)


@contextmanager
def writing(file: IO[bytes]) -> Iterator[FolderArchive]:
    """Leaves the file at its start."""
    with tarfile.open(fileobj=file, mode="w") as archive:
        folder, top = FolderArchive(archive), tarfile.TarInfo()
        top.type = tarfile.DIRTYPE
        folder.add(".", top)
        yield folder
    file.seek(0)


@contextmanager
def reading(file: IO[bytes]) -> Iterator[tarfile.TarFile]:
    try:
        with tarfile.open(fileobj=file, mode="r:") as archive:
            yield archive
    except tarfile.TarError as error:
        raise SetupError(f"the container daemon sent a damaged file: {error}") from error


def only_file(archive: tarfile.TarFile) -> IO[bytes] | None:
    """None for a folder or a link."""
    entry = archive.next()
    return archive.extractfile(entry) if entry and entry.isfile() else None
