"""The snapshot's format: everything but the history, as versioned, strict JSON."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from madsopt.errors import SnapshotError
from madsopt.ledger import LedgerState
from madsopt.run import RunState
from madsopt.state import Json, decode, encode

FORMAT = 1

# What reading damaged data can raise.
DAMAGE = (KeyError, IndexError, TypeError, ValueError, AttributeError, OverflowError)


@dataclass
class Snapshot:
    document: Json
    rng: np.random.Generator
    ledger: LedgerState
    run: RunState

    def to_json(self) -> Json:
        return {
            "format": FORMAT,
            "problem": self.document,
            "random": _random_to_json(self.rng),
            "ledger": encode(self.ledger),
            "run": encode(self.run),
        }

    @classmethod
    def from_json(cls, data: Mapping[str, Any]) -> "Snapshot":
        if not isinstance(data, Mapping) or not isinstance(data.get("format"), int):
            raise SnapshotError("this is not a snapshot: it has no format number")
        if data["format"] != FORMAT:
            raise SnapshotError(
                f"the snapshot has format {data['format']}, and this release reads format "
                f"{FORMAT}: open it with the release that wrote it, or a newer one"
            )
        try:
            ledger, run = decode(LedgerState, data["ledger"]), decode(RunState, data["run"])
            return cls(data["problem"], _random_from_json(data["random"]), ledger, run)
        except DAMAGE as error:
            raise SnapshotError(f"the snapshot is damaged: {error!r}") from error


def _random_to_json(rng: np.random.Generator) -> Json:
    """As text, because few JSON readers keep a 128-bit integer."""
    state = rng.bit_generator.state
    numbers = {**state["state"], "has_uint32": state["has_uint32"], "uinteger": state["uinteger"]}
    return {name: str(number) for name, number in numbers.items()}


def _random_from_json(data: Json) -> np.random.Generator:
    generator = np.random.PCG64(0)
    generator.state = {
        "bit_generator": "PCG64",
        "state": {"state": int(data["state"]), "inc": int(data["inc"])},
        "has_uint32": int(data["has_uint32"]),
        "uinteger": int(data["uinteger"]),
    }
    return np.random.Generator(generator)
