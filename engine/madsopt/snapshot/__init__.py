"""A run's state, without its history, as versioned and strict JSON."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from madsopt.errors import SnapshotError
from madsopt.history.history import HistoryState
from madsopt.snapshot.codec import Json, decode, encode
from madsopt.snapshot.migrations import MIGRATIONS
from madsopt.snapshot.schema import FORMAT
from madsopt.strategy.run import RunState

# What reading damaged data can raise.
DAMAGE = (KeyError, IndexError, TypeError, ValueError, AttributeError, OverflowError)


@dataclass
class Snapshot:
    document: Json
    rng: np.random.Generator
    history: HistoryState
    run: RunState

    def to_json(self) -> Json:
        # As text, because few JSON readers keep a 128-bit integer.
        state = self.rng.bit_generator.state
        numbers = {
            **state["state"],
            "has_uint32": state["has_uint32"],
            "uinteger": state["uinteger"],
        }
        return {
            "format": FORMAT,
            "problem": self.document,
            "random": {name: str(number) for name, number in numbers.items()},
            "history": encode(self.history),
            "run": encode(self.run),
        }

    @classmethod
    def from_json(cls, data: Mapping[str, Any]) -> "Snapshot":
        if not isinstance(data, Mapping) or not isinstance(data.get("format"), int):
            raise SnapshotError("this is not a snapshot: it has no format number")
        if data["format"] not in (*MIGRATIONS, FORMAT):
            raise SnapshotError(
                f"the snapshot has format {data['format']}, and this release reads formats up to "
                f"{FORMAT}: open it with the release that wrote it, or a newer one"
            )
        try:
            for number in range(data["format"], FORMAT):
                data = MIGRATIONS[number](data)
            history, run = decode(HistoryState, data["history"]), decode(RunState, data["run"])
            return cls(data["problem"], _generator(data["random"]), history, run)
        except DAMAGE as error:
            raise SnapshotError(f"the snapshot is damaged: {error!r}") from error


def _generator(data: Json) -> np.random.Generator:
    generator = np.random.PCG64(0)
    generator.state = {
        "bit_generator": "PCG64",
        "state": {"state": int(data["state"]), "inc": int(data["inc"])},
        "has_uint32": int(data["has_uint32"]),
        "uinteger": int(data["uinteger"]),
    }
    return np.random.Generator(generator)
