"""Results on disk, from when they are known until the service has stored them."""

import contextlib
import json
import logging
import os
import urllib.parse
import uuid
from collections.abc import Iterator
from pathlib import Path
from typing import Any

logger = logging.getLogger(__name__)

_FORMAT = 1

Results = list[dict[str, Any]]


class Spool:
    """A file for each tell. Agents may share the folder, since a repeated tell changes nothing."""

    def __init__(self, folder: Path, run_id: str) -> None:
        self.folder = folder
        self._prefix = f"{urllib.parse.quote(run_id, safe='')}."
        self._ours: set[Path] = set()

    def check(self) -> None:
        """Raises OSError now, rather than when there is a result to keep."""
        probe = self._write(".probe", "")
        probe.unlink()
        self._ours.update(self._files())

    def keep(self, results: Results) -> Path | None:
        try:
            written = self._write(".part", json.dumps({"format": _FORMAT, "results": results}))
            kept = written.replace(written.with_suffix(".json"))
        except OSError as error:
            logger.warning("cannot keep a result on disk, so it is only sent: %s", error)
            return None
        self._ours.add(kept)
        return kept

    def remove(self, path: Path) -> None:
        path.unlink(missing_ok=True)
        self._ours.discard(path)

    def left(self) -> list[Path]:
        """What this agent found or kept, and nobody sent. Other files are others' to send."""
        return [path for path in self._files() if path in self._ours]

    def unsent(self) -> Iterator[tuple[Path, Results]]:
        for path in self._files():
            try:
                stored = json.loads(path.read_bytes())
                if stored["format"] != _FORMAT:
                    raise ValueError("it comes from a newer release")
                results = stored["results"]
            except FileNotFoundError:  # another agent has just sent it
                continue
            except (OSError, ValueError, KeyError, TypeError) as error:
                logger.warning("cannot read %s, which is left as it is: %s", path, error)
                continue
            yield path, results

    def remove_if_empty(self) -> None:
        with contextlib.suppress(OSError):
            self.folder.rmdir()

    def _files(self) -> list[Path]:
        return sorted(self.folder.glob(f"{self._prefix}*.json"))

    def _write(self, suffix: str, text: str) -> Path:
        self.folder.mkdir(parents=True, exist_ok=True)
        path = self.folder / f"{self._prefix}{uuid.uuid4().hex}{suffix}"
        with path.open("w", encoding="utf-8") as file:
            file.write(text)
            file.flush()
            os.fsync(file.fileno())
        return path
