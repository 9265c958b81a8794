"""The file from which a run goes on exactly where it stood: a journal, or HOT_RESTART_FILE.

It has a JSON object on each line. The first gives the format; each of the others holds new rows of
the history and the engine's snapshot after them. Only the last snapshot matters, so the file is
rewritten when old ones make up most of it.
"""

import contextlib
import dataclasses
import json
import math
from pathlib import Path
from typing import Any

from madserve.durable import append_to_file, replace_file
from madsopt import Evaluation, Kind, Optimizer, SnapshotError

_FORMAT_KEY = "madserve_restart"
_FORMAT = 1
_SLACK_BYTES = 2**20


class RestartFile:
    def __init__(self, path: Path) -> None:
        self.path = path
        self._saved_rows = 0
        self._room = 0

    def save(self, optimizer: Optimizer, *, compact: bool = False) -> None:
        rewrite = compact or self._room <= 0 or not self.path.exists()
        history = optimizer.history
        rows = [
            _write_row(history[i]) for i in range(0 if rewrite else self._saved_rows, len(history))
        ]
        summary = {
            "done": optimizer.done and not optimizer.outages,
            "spent": optimizer.counts.evaluations,
        }
        record = json.dumps({**summary, "evaluations": rows, "snapshot": optimizer.snapshot()})
        record += "\n"
        room, self._room = self._room, 0  # after a failed write, the next one starts anew
        if rewrite:
            replace_file(self.path, json.dumps({_FORMAT_KEY: _FORMAT}) + "\n" + record)
            self._room = len(record) + _SLACK_BYTES
        else:
            append_to_file(self.path, record)
            self._room = room - len(record)
        self._saved_rows = len(history)

    def has_header(self) -> bool:
        """Whether the file is one of these, whatever its name."""
        start = f'{{"{_FORMAT_KEY}"'.encode()
        with contextlib.suppress(OSError), self.path.open("rb") as file:
            return file.read(len(start)) == start
        return False

    def spent_if_unfinished(self) -> int | None:
        """The evaluations of a run that has not ended, read without restoring it."""
        try:
            last = json.loads(self.path.read_bytes().rsplit(b"\n", 2)[-2])
            return None if last["done"] else int(last["spent"])
        except (OSError, ValueError, LookupError, TypeError):
            return None

    def load(self) -> Optimizer:
        """Raises SnapshotError."""
        header, *lines = self.path.read_bytes().split(b"\n")
        try:
            version = json.loads(header)[_FORMAT_KEY]
        except (ValueError, KeyError, TypeError):
            raise SnapshotError("it was not written by Madserve") from None
        if version != _FORMAT:
            raise SnapshotError("it comes from a newer release")
        try:
            # What follows the last line end is a record that a crash cut short.
            records = [json.loads(line) for line in lines[:-1]]
            history = [_read_row(row) for record in records for row in record["evaluations"]]
            snapshot = records[-1]["snapshot"]
        except (ValueError, LookupError, TypeError):
            raise SnapshotError("it is damaged") from None
        return Optimizer.restore(snapshot, history)


def _write_row(evaluation: Evaluation) -> dict[str, Any]:
    row = dataclasses.asdict(evaluation)
    if evaluation.outputs is not None:
        row["outputs"] = [v if math.isfinite(v) else str(v) for v in evaluation.outputs]
    return row


def _read_row(row: dict[str, Any]) -> Evaluation:
    outputs = None if row["outputs"] is None else tuple(map(float, row["outputs"]))
    fields: dict[str, Any] = row | {
        "x": tuple(row["x"]),
        "outputs": outputs,
        "kind": Kind(row["kind"]),
    }
    return Evaluation(**fields)
