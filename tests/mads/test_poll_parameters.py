"""What the parameters of the mesh, the poll, the queue and the barrier do to a run."""

import numpy as np
import pytest

import madsopt
from tests.support.engine import box, points, run
from tests.support.scripted import answer, failed_iteration, plain, positions, refined, started


def test_initial_frame_size_is_the_reach_of_the_first_poll():
    optimizer = started(plain(initial_frame_size=[20, 0.005]))
    assert optimizer.progress.frame_size == pytest.approx((20, 0.005))
    reach = abs(positions(failed_iteration(optimizer))) / [20, 0.005]
    assert reach.max(axis=1) == pytest.approx(1)


def test_initial_mesh_size_is_the_spacing_of_the_first_poll():
    optimizer = started(plain(initial_mesh_size=[100, 0.01]))
    assert optimizer.progress.mesh_size == pytest.approx((100, 0.01))
    multiples = positions(failed_iteration(optimizer)) / [100, 0.01]
    assert multiples == pytest.approx(np.rint(multiples)) and abs(multiples).max() == 1


@pytest.mark.parametrize(
    ("parameters", "threshold"),
    [({}, 0.1), ({"anisotropy_factor": 0.6}, 0.6), ({"anisotropic_mesh": False}, -1)],
)
def test_a_success_widens_the_frame_of_the_variables_that_moved_far_enough(parameters, threshold):
    optimizer = refined(plain(12, direction_type="SINGLE", **parameters))
    moved = abs(answer(optimizer, -1).x) / 0.001
    assert moved.min() < 0.1 and ((moved > 0.1) & (moved < 0.6)).any()
    assert optimizer.progress.frame_size == pytest.approx(np.where(moved > threshold, 0.002, 0.001))


@pytest.mark.parametrize(
    ("types", "count"),
    [
        ("ORTHO 2N", 8),
        ("ORTHO N+1 NEG", 5),
        ("ORTHO N+1 QUAD", 5),
        ("N+1 UNI", 5),
        ("SINGLE", 1),
        ("DOUBLE", 2),
        (["ORTHO 2N", "N+1 UNI", "SINGLE"], 14),
    ],
)
def test_a_failed_poll_has_a_point_on_the_frame_for_each_direction(types, count):
    polled = positions(failed_iteration(refined(plain(4, direction_type=types))))
    assert abs(polled).max(axis=1) == pytest.approx([0.001] * count)


def test_the_model_completes_the_basis_no_worse_than_the_negative_sum_and_mostly_better():
    def last_values(direction_type):
        values = []
        for seed in range(6):
            optimizer = started(plain(3, direction_type=direction_type, seed=seed))
            optimizer.update({"eval_opportunistic": False})
            for x in np.random.default_rng(0).uniform(-1, 1, (12, 3)):
                optimizer.add(x, x @ (x * [1, 10, 100]))
            values.append([(t.x @ (t.x * [1, 10, 100])) for t in optimizer.ask(4)][-1])
        return np.array(values)

    by_model, by_sum = last_values("ORTHO N+1 QUAD"), last_values("ORTHO N+1 NEG")
    assert (by_model <= by_sum).all() and (by_model < by_sum).sum() >= 3


def test_each_variable_group_is_polled_alone_and_the_other_variables_form_one_more():
    polled = positions(failed_iteration(refined(plain(6, variable_group=[[0, 3], [1]]))))
    groups = [[0, 3], [1], [2, 4, 5]]
    moves = np.array([polled[:, group].any(axis=1) for group in groups])
    assert (moves.sum(axis=0) == 1).all() and moves.sum(axis=1).tolist() == [4, 2, 6]


def polls_around_two_incumbents(constraint="PB", **parameters):
    """How many points go around the feasible one (f = 0), and around an infeasible one (f = -1)."""
    optimizer = refined(plain(3, ("OBJ", constraint), **parameters), [0, 0], [1e9, 0])
    optimizer.add([50, 50, 50], [-1, 1])
    is_far = positions(failed_iteration(optimizer, [1e9, 1e9]))[:, 0] > 25
    return (~is_far).sum(), is_far.sum()


def test_rho_chooses_the_primary_center_and_the_other_gets_the_secondary_poll():
    assert polls_around_two_incumbents() == (2, 6)
    assert polls_around_two_incumbents(rho=2) == (6, 2)
    assert polls_around_two_incumbents(direction_type_secondary_poll="N+1 UNI") == (4, 6)


def test_a_filter_keeps_the_feasible_center_primary_and_an_extreme_barrier_has_no_other():
    assert polls_around_two_incumbents("F") == (6, 2)
    assert polls_around_two_incumbents("EB") == (6, 0)


def test_h_max_0_keeps_out_a_larger_violation_and_is_the_first_threshold_given_with_trials():
    assert polls_around_two_incumbents(h_max_0=0.5) == (6, 0)
    assert madsopt.Optimizer(plain(h_max_0=0.5)).ask()[0].h_max == 0.5


@pytest.mark.parametrize(("norm", "h"), [("L1", 7), ("L2", 25), ("LINF", 4)])
def test_h_norm_adds_up_the_violations(norm, h):
    optimizer = started(plain(1, ("OBJ", "PB", "PB", "PB"), h_norm=norm), [0, 3, -9, 4])
    assert optimizer.best_infeasible.h == h


@pytest.mark.parametrize(
    ("kind", "h_min", "is_feasible"), [("PB", 0, False), ("PB", 0.02, True), ("EB", 0.02, False)]
)
def test_h_min_forgives_a_small_relaxable_violation(kind, h_min, is_feasible):
    optimizer = started(plain(1, ("OBJ", kind), h_min=h_min), [0, 0.1])
    assert (optimizer.best_feasible is not None) == is_feasible


def test_a_filter_constraint_is_solved_from_an_infeasible_start():
    document = box(2, ("OBJ", "F"), max_bb_eval=150)
    best = run(lambda x: [x.sum(), x @ x - 2], document).best_feasible
    assert best.f == pytest.approx(-2, abs=0.02)


def test_lexicographical_order_and_random_order_try_the_same_points():
    def first_poll(order):
        optimizer = refined(plain(4))
        optimizer.update({"eval_queue_sort": order})
        return positions(failed_iteration(optimizer)).tolist()

    assert first_poll("LEXICOGRAPHICAL") == sorted(first_poll("RANDOM"))
    assert first_poll("RANDOM") not in (
        first_poll("LEXICOGRAPHICAL"),
        first_poll("DIR_LAST_SUCCESS"),
    )


def test_the_direction_of_the_last_success_goes_first():
    optimizer = refined(plain(4, anisotropic_mesh=False, eval_queue_sort="DIR_LAST_SUCCESS"))
    winner = answer(optimizer, -1).x
    moves = positions(failed_iteration(optimizer)) - winner
    cosines = moves @ winner / np.linalg.norm(moves, axis=1)
    assert len(moves) == 8 and (np.diff(cosines) <= 1e-15).all()


def test_the_quadratic_model_puts_the_lowest_prediction_first():
    def fun(x):
        return x @ (x * [1, 3, 9]) + x[0] * x[1]

    optimizer = started(plain(3, eval_queue_sort="QUADRATIC_MODEL", initial_frame_size=5))
    for x in np.random.default_rng(0).uniform(-5, 5, (20, 3)):
        optimizer.add(x, fun(x))
    values = [fun(trial.x) for trial in optimizer.ask(6)]
    assert values == sorted(values) and len(set(values)) >= 3


@pytest.mark.parametrize(
    ("parameters", "goes_on", "iterations"),
    [
        ({}, False, 1),
        ({"eval_queue_clear": False}, True, 1),
        ({"eval_opportunistic": False}, True, 0),
    ],
)
def test_what_a_success_does_to_the_rest_of_its_poll(parameters, goes_on, iterations):
    whole = positions(failed_iteration(refined(plain(3, **parameters))))
    optimizer = refined(plain(3, **parameters))
    before = optimizer.counts.iterations
    answer(optimizer, -1)
    assert optimizer.counts.iterations - before == iterations
    assert np.array_equal(positions(optimizer.ask(5)), whole[1:]) == goes_on


@pytest.mark.parametrize("uses_cache", [True, False])
def test_without_the_cache_a_point_is_evaluated_again(uses_cache):
    variable = {"type": "integer", "start": 9}
    document = box(2, variable=variable, strategy="classic", eval_use_cache=uses_cache)
    optimizer = run(lambda x: abs(x).sum(), document)
    tried = points(optimizer)
    assert optimizer.best_feasible.f == 0
    assert (len(np.unique(tried, axis=0)) == len(tried)) == uses_cache
    assert bool(optimizer.counts.cache_hits) == uses_cache


def test_the_seed_decides_the_directions():
    first, again, other = (positions(refined(plain(3, seed=seed)).ask(6)) for seed in (1, 1, 2))
    assert np.array_equal(first, again) and not np.array_equal(first, other)
