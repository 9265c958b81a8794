"""The mesh's rules, from Audet, Le Digabel and Tribes (2019)."""

import numpy as np
import pytest

from madsopt import Parameters, Variable
from madsopt.mads.mesh import Mesh, MeshState, first_frame_size, nearest_level
from madsopt.problem.space import Space


def mesh_of(*variables, frame=1.0, **parameters):
    space = Space([Variable(f"x{i}", **fields) for i, fields in enumerate(variables)])
    level = nearest_level(space, np.full(space.n, frame))
    return Mesh(space, Parameters(**{"mesh_refinement": 0} | parameters), MeshState(level, level))


def sizes_while_refining(mesh, times):
    sizes = []
    for _ in range(times):
        sizes.append((mesh.frame[0], mesh.poll_size[0]))
        mesh.refine(mesh.state.level)
    return np.array(sizes).T


def test_the_frame_goes_down_the_1_2_5_ladder_and_the_mesh_by_two_decades_for_one():
    frames, sizes = sizes_while_refining(mesh_of({}), 8)
    assert frames == pytest.approx([1, 0.5, 0.2, 0.1, 0.05, 0.02, 0.01, 0.005])
    assert sizes == pytest.approx([1, 1e-2, 1e-2, 1e-2, 1e-4, 1e-4, 1e-4, 1e-6])


def test_above_the_first_frame_the_mesh_stays_at_its_first_size():
    mesh = mesh_of({})
    for frame in (2, 5, 10, 20, 50, 100):
        mesh.enlarge(mesh.frame)
        assert (mesh.frame[0], mesh.poll_size[0]) == (frame, 1)


def test_a_granular_variable_ends_at_its_step():
    frames, sizes = sizes_while_refining(mesh_of({"step": 0.25}, frame=5), 7)
    assert frames.tolist() == [5, 2.5, 1.25, 0.5, 0.25, 0.25, 0.25]
    assert sizes.tolist() == [2.5, 2.5, 0.25, 0.25, 0.25, 0.25, 0.25]


@pytest.mark.parametrize(
    ("fields", "start", "size"),
    [
        ({"lower": -10, "upper": 30}, 3, 4),
        ({}, -70, 7),
        ({}, 0, 1),
        ({"lower": -1e20, "upper": 1e20}, 50, 5),
        ({"lower": 0, "upper": 3, "step": 1}, 2, 1),
    ],
)
def test_the_first_frame_is_a_tenth_of_the_range_or_of_the_start(fields, start, size):
    space = Space([Variable("x", **fields)])
    assert first_frame_size(space, np.array([start]), Parameters()) == pytest.approx([size])


@pytest.mark.parametrize(
    ("parameters", "frame"),
    [
        ({}, [2, 2, 1]),
        ({"anisotropy_factor": 0.5}, [2, 1, 1]),
        ({"anisotropic_mesh": False}, [2, 2, 2]),
    ],
)
def test_a_success_enlarges_the_frames_of_the_variables_that_moved(parameters, frame):
    mesh = mesh_of({}, {}, {}, **parameters)
    mesh.enlarge(np.array([-1, 0.3, 0.05]))
    assert mesh.frame.tolist() == frame


def test_a_variable_left_far_behind_grows_with_the_others():
    mesh = mesh_of({}, {})
    mesh.refine(np.array([0, -14]))
    before = mesh.frame
    mesh.enlarge(np.array([before[0], 0]))
    assert (mesh.frame > before).all()


def test_two_polls_that_fail_on_one_frame_refine_it_once():
    mesh = mesh_of({})
    level = mesh.state.level
    mesh.refine(level)
    mesh.refine(level)
    assert mesh.frame[0] == 0.5


def test_projection_gives_the_nearest_point_of_the_mesh_through_the_center_or_a_bound():
    mesh = mesh_of({}, {"upper": 2.5}, {})
    projected = mesh.project(np.array([2.9, 7.0, 0.4]), np.array([0.1, 0.0, 0.3]))
    assert projected.tolist() == [3.1, 2.5, 0.3]


def test_mesh_refinement_is_for_the_searches_and_stops_at_the_minimum_size():
    mesh = mesh_of({}, {}, {"step": 1}, mesh_refinement=4, min_mesh_size=(None, 0.01, None))
    assert mesh.poll_size.tolist() == [1, 1, 1]
    assert mesh.size == pytest.approx([1e-4, 0.01, 1])
