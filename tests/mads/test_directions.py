"""OrthoMADS directions (Abramson et al. 2009) and their n+1 forms (Audet et al. 2014)."""

import numpy as np
import pytest
from scipy.optimize import nnls

from madsopt.mads.directions import Directions
from madsopt.problem.parameters import DirectionType as Type

dimensions = pytest.mark.parametrize("n", [1, 2, 3, 7])


def drawn(type, n, toward=None):
    """Unit directions as rows. Each came with its largest entry on the frame's edge."""
    toward = np.zeros(n) if toward is None else toward
    directions = Directions.draw(type, np.arange(n), toward, np.random.default_rng(n))
    vectors = directions.vectors(np.arange(len(directions)))
    assert abs(vectors).max(axis=1) == pytest.approx(1)
    return vectors / np.linalg.norm(vectors, axis=1, keepdims=True)


@dimensions
def test_ortho_2n_is_an_orthogonal_basis_and_its_opposite(n):
    units = drawn(Type.ORTHO_2N, n)
    assert units[:n] @ units[:n].T == pytest.approx(np.eye(n))
    assert units[n:] == pytest.approx(-units[:n])


@dimensions
@pytest.mark.parametrize("type", [Type.ORTHO_NP1_NEG, Type.ORTHO_NP1_QUAD])
def test_ortho_n_plus_1_ends_with_the_negative_sum_of_a_basis(type, n):
    units = drawn(type, n)
    assert units[:n] @ units[:n].T == pytest.approx(np.eye(n))
    assert units[n:] == pytest.approx(-units[:n].sum(axis=0, keepdims=True) / np.sqrt(n))


@dimensions
def test_uniform_directions_are_the_vertices_of_a_regular_simplex(n):
    units = drawn(Type.NP1_UNI, n)
    assert units @ units.T == pytest.approx(np.where(np.eye(n + 1), 1, -1 / n))


@dimensions
def test_single_is_one_direction_and_double_adds_its_opposite(n):
    assert len(drawn(Type.SINGLE, n)) == 1
    first, second = drawn(Type.DOUBLE, n)
    assert second == pytest.approx(-first)


@dimensions
@pytest.mark.parametrize("type", [t for t in Type if t not in (Type.SINGLE, Type.DOUBLE)])
def test_the_full_sets_span_the_space_positively(type, n):
    units = drawn(type, n)
    assert all(nnls(units.T, target)[1] < 1e-9 for target in (*np.eye(n), *-np.eye(n)))


def test_of_each_opposite_pair_n_plus_1_keeps_the_one_along_the_last_success():
    toward = np.array([1.0, -2.0, 0.5, 3.0])
    assert (drawn(Type.ORTHO_NP1_NEG, 4, toward)[:4] @ toward > 0).all()
