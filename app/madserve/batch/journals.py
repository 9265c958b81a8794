"""Where `solve` keeps its runs: a numbered restart file for each, by parameter file and seed.

No run writes over another's journal. A lock beside a journal, which the system frees when its
process dies, says that the run is under way.
"""

import contextlib
import hashlib
import itertools
import logging
import os
import re
import uuid
from pathlib import Path
from typing import NamedTuple

from filelock import FileLock

from madserve.batch.folder import ProblemFolder
from madserve.batch.restart_file import RestartFile
from madserve.durable import check_writable
from madsopt import Optimizer, ParameterError

logger = logging.getLogger(__name__)

SUFFIX = ".jsonl"


class _Entry(NamedTuple):
    number: int
    seed: int
    path: Path


class Journals:
    """Those of one file and seed, and the one that this call writes."""

    def __init__(self, folder: ProblemFolder, seed: int) -> None:
        self._folder = folder
        self._seed = seed
        self._homes = _homes(folder)
        self._own: RestartFile | None = None
        self._locks = contextlib.ExitStack()

    @property
    def path(self) -> Path | None:
        return self._own.path if self._own else None

    def last(self) -> Path | None:
        entries = self._entries(SUFFIX)
        if own := [entry for entry in entries if entry.seed == self._seed]:
            return max(own).path
        if entries and self._folder.draws_seed(self._seed):
            return max(entries, key=lambda entry: entry.path.stat().st_mtime).path
        return None

    def require_last(self) -> Path:
        if (last := self.last()) is None:
            raise ParameterError(f"`solve` has kept no run of this file with SEED {self._seed}")
        return last

    def unfinished(self) -> tuple[Path, int] | None:
        """The last run's journal and evaluations, if it has not ended and is not under way."""
        last = None if self.is_under_way() else self.last()
        spent = RestartFile(last).spent_if_unfinished() if last else None
        return None if last is None or spent is None else (last, spent)

    def is_under_way(self) -> bool:
        """Whether another process is solving this file with this seed."""
        for entry in self._entries(".lock"):
            with contextlib.ExitStack() as stack:
                if entry.seed == self._seed and not _lock(entry.path, stack):
                    return True
        return False

    def begin(self, seed: int, going_on_from: Path | None) -> None:
        """Choose this call's journal. It appears with the first result that is saved."""
        cause = None
        for home in self._homes:
            try:
                home.mkdir(parents=True, exist_ok=True)
                self._own = RestartFile(self._claim(home, seed, going_on_from))
            except OSError as error:
                cause = cause or f"{home} cannot be written ({error.strerror})"
                continue
            if cause:
                logger.warning("%s, so the run is kept in %s", cause, home)
            return
        logger.warning("%s, so this run is not kept for --resume", cause)

    def save(self, optimizer: Optimizer, *, compact: bool = False) -> None:
        if self._own:
            self._own.path.parent.mkdir(parents=True, exist_ok=True)  # it may have been tidied away
            self._own.save(optimizer, compact=compact)

    def close(self) -> None:
        self._locks.close()

    def _claim(self, home: Path, seed: int, going_on_from: Path | None) -> Path:
        if going_on_from and going_on_from.parent == home:
            if not _lock(going_on_from, self._locks):
                raise ParameterError(f"another `solve` is going on with {going_on_from}")
            check_writable(going_on_from)
            return going_on_from
        numbers = [entry.number for entry in self._entries(SUFFIX) if entry.seed == seed]
        for number in itertools.count(max(numbers, default=0) + 1):
            path = home / f"seed{seed}-run{number}{SUFFIX}"
            if _lock(path, self._locks) and not path.exists():
                break
        check_writable(path)
        return path

    def _entries(self, suffix: str) -> list[_Entry]:
        entries = []
        for home in self._homes:
            with contextlib.suppress(OSError):
                for path in home.glob(f"*{suffix}"):
                    if match := re.fullmatch(r"seed([0-9]+)-run([0-9]+)", path.stem):
                        entries.append(_Entry(int(match[2]), int(match[1]), path))
        return entries


def _homes(folder: ProblemFolder) -> list[Path]:
    """Beside the parameter file or, if that folder is read-only, among the user's own files."""
    homes = [folder.path / ".madserve-solve" / folder.file.name]
    with contextlib.suppress(RuntimeError):  # a user with no home
        state = Path(os.environ.get("XDG_STATE_HOME") or Path.home() / ".local" / "state")
        digest = hashlib.sha256(os.fsencode(folder.path.resolve())).hexdigest()[:16]
        homes.append(state / "madserve" / "solve" / digest / folder.file.name)
    return homes


def _lock(journal: Path, stack: contextlib.ExitStack) -> bool:
    """False if another process has the lock. A file system without locks does not stop a run."""
    if _acquire(journal.with_suffix(".lock"), stack):
        return True
    # NFS with no lock daemon refuses every lock, even one that nobody else can have.
    probe = journal.with_name(uuid.uuid4().hex)
    with contextlib.ExitStack() as probing:
        probing.callback(_remove, probe)
        return not _acquire(probe, probing)


def _acquire(path: Path, stack: contextlib.ExitStack) -> bool:
    try:
        stack.enter_context(FileLock(path, timeout=0))
    except (NotImplementedError, OSError):  # a time-out is an OSError too
        return False
    stack.callback(_remove, path)
    return True


def _remove(path: Path) -> None:
    with contextlib.suppress(OSError):  # Windows keeps an open file
        path.unlink()
