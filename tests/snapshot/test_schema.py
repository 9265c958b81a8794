"""The stored format does not follow the code's names by accident."""

import dataclasses
import json
import typing
import zlib

import pytest

import madsopt
from madsopt.history.history import HistoryState
from madsopt.searches.protocol import Memory
from madsopt.snapshot import codec
from madsopt.snapshot.migrations import MIGRATIONS
from madsopt.snapshot.schema import FORMAT, KEYS
from madsopt.strategy.run import RunState
from tests.support.engine import bowl, box, run

# A released format never changes. With other keys, raise FORMAT and write a migration.
CHECKSUMS = {2: 3870017908}


def records(kind):
    if dataclasses.is_dataclass(kind) and typing.get_origin(kind) is not Memory:
        yield kind
        for inner in typing.get_type_hints(kind).values():
            yield from records(inner)
    elif typing.get_origin(kind) is not Memory:
        for inner in typing.get_args(kind):
            yield from records(inner)


def test_every_record_of_a_snapshot_has_its_keys_in_the_schema():
    assert {*records(RunState), *records(HistoryState)} == set(KEYS)
    for kind, keys in KEYS.items():
        assert len(keys.split()) == len(dataclasses.fields(kind)), kind


def test_the_keys_are_those_of_this_format_and_every_earlier_one_has_a_migration():
    assert zlib.crc32(repr(sorted(KEYS.values())).encode()) == CHECKSUMS[FORMAT]
    assert list(MIGRATIONS) == list(range(1, FORMAT))


def test_a_renamed_field_keeps_its_key(monkeypatch):
    renamed = dataclasses.make_dataclass("Pick", [("place", int), ("by_luck", bool)])
    monkeypatch.setitem(KEYS, renamed, "row is_lucky")
    assert codec.encode(renamed(3, True)) == {"row": 3, "is_lucky": True}
    assert codec.decode(renamed, {"row": 3, "is_lucky": True}) == renamed(3, True)


@pytest.mark.parametrize("change", [{"signature": 1, "state": "another shape"}, "unknown"])
def test_a_search_whose_memory_is_of_another_release_starts_afresh(change):
    optimizer = run(bowl, box(3, max_bb_eval=12))
    snapshot = json.loads(json.dumps(optimizer.snapshot()))
    for memory in snapshot["run"]["descents"]["main"]["memories"]:
        memory[:] = ["gone", memory[1]] if change == "unknown" else [memory[0], memory[1] | change]
    restored = madsopt.Optimizer.restore(snapshot, optimizer.history)
    restored.update({"max_bb_eval": 80})
    assert run(bowl, restored).best_feasible.f < 1e-8


def test_the_order_of_an_objects_keys_does_not_matter():
    optimizer = run(bowl, box(3, max_bb_eval=30), workers=3)
    snapshot = json.loads(json.dumps(optimizer.snapshot(), sort_keys=True))
    assert madsopt.Optimizer.restore(snapshot, optimizer.history).snapshot() == optimizer.snapshot()
