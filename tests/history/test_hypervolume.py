"""Hypervolume gains, against a count of unit cells."""

import itertools

import numpy as np
import pytest

from madsopt.history.criterion import Aim
from madsopt.history.hypervolume import MOST_POINTS, Geometry, spacing
from tests.support.fronts import undominated


def front_of(points):
    return Geometry(np.arange(len(points)), np.array(points, dtype=float))


@pytest.mark.parametrize("count", [2, 3])
@pytest.mark.parametrize("seed", range(10))
def test_a_gain_is_the_volume_that_the_point_alone_dominates(count, seed):
    rng = np.random.default_rng(seed)
    inner = [p for p in rng.integers(1, 8, (30, count)).tolist() if sum(p) >= 3 * count]
    front = np.array(undominated([*inner, *(8 * np.eye(count, dtype=int)).tolist()]))
    cells = np.array(list(itertools.product(range(-1, 10), repeat=count)))
    free = cells[~(front[:, None] <= cells).all(axis=2).any(axis=0)]
    points = rng.integers(-1, 9, (50, count))
    volumes = (points[:, None] <= free).all(axis=2).sum(axis=1) / 8**count
    assert np.maximum(front_of(front).gains(points), 0) == pytest.approx(volumes)


@pytest.mark.parametrize("count", [2, 3, 5])
def test_a_dominated_point_is_worth_less_the_farther_behind_it_is(count):
    points = np.array([[0.5], [1.1], [1.5]]) * np.ones(count)
    free, near, far = front_of(np.eye(count)).gains(points)
    assert free > 0 > near > far


def test_extending_the_front_far_past_its_end_is_a_gain():
    assert front_of([[0, 1], [1, 0]]).gains(np.array([[5, -0.5]])) > 0


def test_a_large_front_is_thinned_without_changing_gains_nearby():
    share = np.linspace(0, 1, 5000)
    whole, point = front_of(np.column_stack([share, 1 - share])), np.array([0.499, 0.499])
    near = whole.around(point)
    assert len(near.points) <= MOST_POINTS
    assert near.gains(point[None]) == pytest.approx(whole.gains(point[None]))


def test_spacing_is_the_gap_between_neighbours_and_twice_that_at_an_end():
    first = np.array([0, 0.1, 0.4, 1])
    assert spacing(np.column_stack([first, 1 - first])) == pytest.approx([0.2, 0.4, 0.9, 1.2])


def test_the_dominance_move_is_negative_for_a_free_point():
    aim = Aim("DOM", np.ones(2), np.array([[0.0, 1], [1, 0]]))
    moves = aim.values(np.array([[0.75, 0.5], [1, 0], [2, 0.5]]))
    assert moves == pytest.approx([-0.25, 0, 1.5])


@pytest.mark.parametrize("strategy", ["DOM", "MULTI", "DMS"])
def test_every_aim_prefers_a_point_that_dominates(strategy):
    front, here = front_of([[0, 1], [0.5, 0.5], [1, 0]]), np.array([0.5, 0.5])
    aim = Aim.beyond(front, here, strategy, np.random.default_rng(0))
    better, same, worse = aim.values(np.array([here - 0.1, here, here + 0.1]))
    assert better < same < worse
