"""Writes that survive a kill or a power cut."""

import contextlib
import itertools
import os
import uuid
from pathlib import Path


def replace_file(path: Path, text: str) -> None:
    """A reader finds the old content or the new one, never a part."""
    path = path.resolve()  # through a link, not over it
    partial = path.with_name(f".{path.name}.{uuid.uuid4().hex[:8]}")
    try:
        append_to_file(partial, text)
        partial.replace(path)
        _sync_folder(path.parent)
    except OSError as error:
        raise OSError(error.errno, error.strerror, str(path)) from error
    finally:
        partial.unlink(missing_ok=True)


def append_to_file(path: Path, text: str, *, sync: bool = True) -> None:
    with path.open("ab") as file:
        file.write(text.encode())
        if sync:
            file.flush()
            os.fsync(file.fileno())


def check_writable(path: Path) -> None:
    """Raises OSError before hours of work rather than after them, and changes nothing."""
    existed = path.exists()
    path.open("ab").close()
    if not existed:
        path.resolve().unlink()


def move_aside(path: Path) -> Path | None:
    """Rename a folder, or a file that holds something, as `mv --backup=numbered` would."""
    path = path.resolve()
    if not (path.is_dir() or (path.is_file() and path.stat().st_size)):
        return None
    names = (path.with_name(f"{path.name}.~{number}~") for number in itertools.count(1))
    return path.rename(next(name for name in names if not os.path.lexists(name)))


def _sync_folder(path: Path) -> None:
    """A new name lasts only once its folder is written. Not every system can be asked to."""
    with contextlib.suppress(OSError):
        descriptor = os.open(path, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)
