import numpy as np
import pytest

import madsopt
from madsopt.history.cache import Status
from madsopt.history.history import History
from madsopt.models.training import SWITCH_LENGTH, Region, clearances
from tests.support.engine import box

ALL, ORDERED = np.array([True, True, True]), np.array([True, True, False])


@pytest.fixture
def cache():
    document = box(2)
    document["variables"].append({"name": "kind", "choices": ["a", "b", "c"], "start": "a"})
    history = History(madsopt.read_problem(document))
    for x in [(4, 0, 0), (0, 0, 0), (0, 1, 0), (0, 0, 2), (1e-5, 0, 0)]:
        history.add(*history.locate([x]), (sum(x),))
    history.add(*history.locate([(0, 0.5, 0)]), None)
    return history.cache


def test_it_has_the_center_then_the_nearest_results_that_agree_in_the_held_variables(cache):
    known = Region(cache, 1, np.array([8.0, 1, 1]), ORDERED).training_set(Status.COMPLETE)
    assert known.rows.tolist() == [1, 4, 0, 2]
    assert known.offsets[2:].tolist() == [[0.5, 0], [0, 1]]
    assert known.thinned(0.01).rows.tolist() == [1, 0, 2]
    assert (len(known.nearest(2)), len(known.nearest(2, or_within=0.6))) == (2, 3)


def test_rows_before_the_first_are_out_of_sight_but_for_the_start(cache):
    region = Region(cache, 1, np.ones(3), ORDERED, since=(0, 3))
    assert region.training_set(Status.COMPLETE, Status.FAILED).rows.tolist() == [1, 4, 5, 0]


def test_all_categories_are_equally_apart(cache):
    region = Region(cache, 1, np.ones(3), ALL)
    offsets = region.coordinates(np.array([[0.0, 0, 1], [0, 0, 2]]))
    sides = np.linalg.norm([*offsets, offsets[0] - offsets[1]], axis=1)
    assert region.n == 5 and sides == pytest.approx(np.sqrt(2) * SWITCH_LENGTH)
    assert np.array(region.box()).tolist() == [[-1, -1, 0], [1, 1, 2]]


def test_a_turned_region_maps_offsets_to_points_and_knows_the_bound_that_cuts_it(cache):
    region = Region(cache, 0, np.array([[2.0, 0], [1, 1]]), ORDERED)
    point, limits = region.point_at(np.array([0.5, -0.25])), region.limits()
    assert point.tolist() == [5, 0.25, 0] and region.coordinates(point).tolist() == [0.5, -0.25]
    assert (limits.normals.tolist(), limits.offsets.tolist()) == ([[1, 0]], [0.5])


def test_a_clearance_is_the_distance_to_the_nearest_point_of_that_status(cache):
    point, scale = np.array([[0.0, 3, 0]]), np.full(3, 2.0)
    gaps = [
        clearances(cache, point, scale, s)[0]
        for s in (Status.COMPLETE, Status.FAILED, Status.PENDING)
    ]
    assert gaps == [1, 1.25, np.inf]
