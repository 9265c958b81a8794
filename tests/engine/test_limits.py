"""No parameter can make a step take all the memory or time there is."""

import tracemalloc

import numpy as np
import pytest

import madsopt
from madsopt.problem.parameters.table import FIELDS
from tests.support.engine import bowl, box, points, run

CLAMPED = [name for name, entry in FIELDS.items() if entry.most]


def peak_megabytes(document):
    tracemalloc.start()
    try:
        optimizer = run(bowl, document)
        return tracemalloc.get_traced_memory()[1] / 1e6, optimizer
    finally:
        tracemalloc.stop()


@pytest.mark.parametrize("counts", [[1_000_000, 0], [0, 1_000_000]])
def test_a_huge_design_is_made_as_it_is_needed(counts):
    peak, optimizer = peak_megabytes(box(40, lh_search=counts, max_bb_eval=4))
    assert peak < 50 and len(optimizer.history) == 4
    assert any("is taken for 1000" in each for each in optimizer.problem.warnings) == bool(
        counts[1]
    )


def test_a_design_in_batches_has_a_point_in_every_stratum(monkeypatch):
    monkeypatch.setattr("madsopt.problem.design.BATCH_VALUES", 21)
    design = points(run(bowl, box(3, variable={"lower": 0, "upper": 30}, lh_eval=30)))
    assert (np.arange(30) == np.sort(np.floor(design), axis=0).T).all()


@pytest.mark.parametrize("name", CLAMPED)
def test_a_value_past_its_limit_is_clamped_with_a_warning(name):
    document = box(max_bb_eval=5, sgtelib_model_search=True)
    document["parameters"][name] = [0, 10**6] if name == "lh_search" else 10**8
    peak, optimizer = peak_megabytes(document)
    assert np.max(getattr(optimizer.problem.parameters, name)) == FIELDS[name].most and peak < 100
    assert any(name in each and "is taken for" in each for each in optimizer.problem.warnings)
    assert madsopt.Optimizer.restore(optimizer.snapshot(), optimizer.history).done
