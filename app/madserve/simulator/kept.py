"""Which evaluations' folders are kept, under `kept/`."""

import json
import logging
import shutil
import threading
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path

from madserve.durable import move_aside
from madserve.simulator.folder import FreshFolder

logger = logging.getLogger(__name__)

SUMMARY = "madserve-evaluation.json"

# From outputs to their violations of the constraints, and their objectives to minimize.
Standing = tuple[tuple[float, ...], tuple[float, ...]]
Ranking = Callable[[Sequence[float]], Standing]


class Keeper:
    """It removes only folders that it kept itself. Several threads may share it."""

    def __init__(self, path: Path, keep: str, ranking: Ranking | None = None) -> None:
        self._path = path
        self._keep = keep
        self._ranking = ranking
        self._best: dict[Path, Standing] = {}
        self._lock = threading.Lock()

    def offer(
        self,
        folder: FreshFolder,
        name: str,
        outputs: Sequence[float] | None,
        summary: Mapping[str, object],
    ) -> Path | None:
        """Where the folder now is, if it is kept. A result is never lost for a failure here."""
        try:
            if self._keep == "all" or (self._keep == "failed" and outputs is None):
                return self._store(folder, name, summary)
            if self._keep == "best" and self._ranking and outputs is not None:
                with self._lock:
                    return self._store_if_best(folder, name, self._ranking(outputs), summary)
        except OSError as error:
            logger.warning("cannot keep the folder of evaluation %s: %s", name, error)
        return None

    def _store_if_best(
        self, folder: FreshFolder, name: str, standing: Standing, summary: Mapping[str, object]
    ) -> Path | None:
        if any(_is_as_good(other, standing) for other in self._best.values()):
            return None
        kept = self._store(folder, name, summary)
        for path in [path for path, other in self._best.items() if _is_as_good(standing, other)]:
            shutil.rmtree(path, ignore_errors=True)
            del self._best[path]
        self._best[kept] = standing
        return kept

    def _store(self, folder: FreshFolder, name: str, summary: Mapping[str, object]) -> Path:
        source, target = folder.gather(), self._path / name
        (source / SUMMARY).write_text(json.dumps(summary, indent=2) + "\n", encoding="utf-8")
        self._path.mkdir(parents=True, exist_ok=True)
        move_aside(target)  # ids begin anew in each run
        shutil.move(source, target)
        return target


def _is_as_good(one: Standing, other: Standing) -> bool:
    if one[0] != other[0]:
        return one[0] < other[0]
    return all(mine <= theirs for mine, theirs in zip(one[1], other[1], strict=True))
