"""Which engines stay warm in a cache of one megabyte."""

from types import SimpleNamespace

import pytest

from madserve.service.engines import Engines
from madsopt import Optimizer
from tests.support.api import document


def engine(evaluations):
    optimizer = Optimizer(document())
    for n in range(evaluations):
        optimizer.add([n / 1000, 0, 1], [n, -1])
    return optimizer


@pytest.fixture(scope="module")
def sizes():
    return {"small": engine(0), "medium": engine(500), "huge": engine(1500)}


@pytest.fixture
def warm_after(sizes, monkeypatch):
    """Takes steps as names of runs, a second apart, or as seconds of rest."""
    clock = SimpleNamespace(now=0, monotonic=lambda: clock.now)
    monkeypatch.setattr("madserve.service.engines.time", clock)

    def warm_after(*steps):
        engines, names = Engines(megabytes=1), set()
        for step in steps:
            clock.now += step if isinstance(step, int) else 1
            if isinstance(step, str):
                names.add(step)
                engines.keep(SimpleNamespace(id=step, version=1, applied=0), sizes[step.split()[0]])
        return {name for name in names if engines.drop(name)}

    return warm_after


def small(count):
    return [f"small {n}" for n in range(count)]


def test_small_runs_do_not_evict_one_that_is_larger_than_the_cache(warm_after):
    assert warm_after("huge", *small(100)) == {"huge", *small(100)[-6:]}


def test_a_large_run_does_not_evict_the_small_ones(warm_after):
    assert warm_after(*small(5), "huge") == {"huge", *small(5)}


def test_of_engines_that_have_lain_about_as_long_the_cheaper_goes(warm_after):
    assert "medium" in warm_after("huge", "medium", *small(4))


def test_a_large_engine_goes_once_it_is_out_of_use(warm_after):
    assert warm_after("small 0", "huge", 3600, "small 1") == {"small 0", "small 1"}


def test_memory_stays_bounded_among_many_large_runs(warm_after):
    assert len(warm_after(*(f"huge {n}" for n in range(9)))) == 2
