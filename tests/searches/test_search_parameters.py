"""What the searches' switches and tuning do to a run."""

import itertools

import numpy as np
import pytest

import madsopt
from tests.support.engine import bowl, box, points, run
from tests.support.scripted import (
    answer,
    failed_iteration,
    plain,
    positions,
    refined,
    started,
    steps,
)


def kinked(x):
    return float(abs(x - 0.7).sum() + 3 * abs(x[0] - 2 * x[1]))


def mixed(**parameters):
    document = box(3, max_bb_eval=120, **parameters)
    document["variables"][2]["type"] = "integer"
    return document


@pytest.mark.parametrize(
    ("switch", "step"),
    [
        ("speculative_search", "speculative"),
        ("quad_model_search", "quadratic_model"),
        ("nm_search", "nelder_mead"),
        ("lattice_search", "lattice"),
        ("cutting_plane_search", "cutting_planes"),
        ("coordinate_search", "coordinate"),
    ],
)
def test_each_search_has_a_switch(switch, step):
    document = mixed()
    document["parameters"] = plain(max_bb_eval=60, **{switch: True})["parameters"]
    document["parameters"] |= {"mesh_refinement": 8}
    optimizer = run(kinked, document)
    assert step in steps(optimizer.history)
    assert set(steps(optimizer.history)) <= {"start", "poll", step}
    assert step not in steps(run(kinked, mixed(**{switch: False})).history)


def test_the_classic_strategy_has_only_the_guides_searches_and_defaults():
    optimizer = run(kinked, mixed(strategy="classic"))
    classic = {"start", "speculative", "quadratic_model", "nelder_mead", "poll"}
    assert set(steps(optimizer.history)) == classic
    assert set(steps(run(kinked, mixed()).history)) - classic
    p = optimizer.problem.parameters
    assert (p.direction_type, p.direction_type_secondary_poll) == (("ORTHO 2N",), ("DOUBLE",))
    assert (p.eval_queue_sort, p.mesh_refinement) == ("DIR_LAST_SUCCESS", 0)


@pytest.mark.parametrize(("restarts", "code"), [(False, "converged"), (True, "max_bb_eval")])
def test_restarts_spend_the_budget_that_convergence_leaves(restarts, code):
    optimizer = run(lambda x: abs(x[0]), plain(1, restarts=restarts, max_bb_eval=120))
    assert (optimizer.stop_reason.code, optimizer.progress.restarts > 0) == (code, restarts)


@pytest.mark.parametrize("digits", [0, 3])
def test_mesh_refinement_gives_a_search_more_digits_than_the_poll(digits):
    trials = failed_iteration(started(plain(lh_search=[0, 5], mesh_refinement=digits)))
    sampled, polled = positions(trials[:5]), positions(trials[5:])
    assert np.array_equal(polled.round(), polled)
    assert sampled.round(digits) == pytest.approx(sampled, abs=1e-12)
    assert not np.array_equal(sampled.round(digits - 1), sampled)


def test_lh_eval_evaluates_its_design_and_not_the_start():
    with pytest.warns(UserWarning, match="leaves the start"):
        result = madsopt.minimize(bowl, box(lh_eval=6))
    assert steps(result.history) == ["initial_design"] * 6


def test_lh_search_has_a_design_at_the_start_and_a_new_one_in_each_iteration():
    document = box(2, **plain(lh_search=[10, 5], mesh_refinement=8)["parameters"])
    optimizer = started(document)
    first, second = failed_iteration(optimizer), failed_iteration(optimizer)
    assert steps(first) == ["initial_design"] * 10 + steps(second)
    assert steps(second) == ["latin_hypercube"] * 5 + ["poll"] * 4
    for design in (first[:10], first[10:15], second[:5]):
        strata = np.floor((positions(design) + 5) / 10 * len(design))
        assert (np.arange(len(design)) == np.sort(strata, axis=0).T).all()


@pytest.mark.parametrize(
    ("parameters", "goes_on"),
    [({}, False), ({"eval_opportunistic": False}, True), ({"eval_queue_clear": False}, True)],
)
def test_a_success_ends_a_latin_hypercube_search_only_under_opportunism(parameters, goes_on):
    document = plain(lh_search=[0, 5], eval_queue_sort="LEXICOGRAPHICAL", **parameters)
    whole = positions(started(document).ask(5))
    assert whole[:, 0].tolist() == sorted(whole[:, 0])
    optimizer = started(document)
    answer(optimizer, -1)
    assert np.array_equal(positions(optimizer.ask(4)), whole[1:]) == goes_on


@pytest.mark.parametrize(
    ("parameters", "multiples"),
    [
        ({}, [5]),
        ({"speculative_search_base_factor": 2}, [3]),
        ({"speculative_search_max": 3}, [5, 9, 13]),
        ({"speculative_search_max": 0}, []),
    ],
)
def test_the_speculative_search_repeats_the_successful_step(parameters, multiples):
    optimizer = started(plain(speculative_search=True, **parameters))
    winner = answer(optimizer, -1).x
    tried = [t.x.tolist() for t in failed_iteration(optimizer) if t.step == "speculative"]
    assert tried == [(multiple * winner).tolist() for multiple in multiples]
    assert "speculative" not in steps(failed_iteration(optimizer))


def test_without_opportunism_a_speculative_success_leaves_no_point_untried():
    document = plain(speculative_search=True, speculative_search_max=3, eval_opportunistic=False)
    optimizer = started(document)
    winner = answer(optimizer, -1).x
    failed_iteration(optimizer)
    tried = positions(answer(optimizer, f) for f in (-2, -3, -4))
    assert np.array_equal(tried, np.outer([5, 9, 13], winner))


def simplex_run(side=1.0, **parameters):
    """The vertices (0, 0), (side, 0) and (0, side) have the values 0, 1 and 2."""
    optimizer = started(plain(nm_search=True, mesh_refinement=8, **parameters))
    optimizer.add([side, 0], 1)
    optimizer.add([0, side], 2)
    return optimizer


@pytest.mark.parametrize(
    ("parameters", "reflection", "factor"),
    [
        ({}, -1, 2),
        ({"nm_delta_e": 3}, -1, 3),
        ({}, 1.5, 0.5),
        ({"nm_delta_oc": 0.25}, 1.5, 0.25),
        ({}, 9, -0.5),
        ({"nm_delta_ic": -0.75}, 9, -0.75),
    ],
)
def test_nelder_mead_expands_and_contracts_by_its_factors(parameters, reflection, factor):
    optimizer = simplex_run(**parameters)
    assert answer(optimizer, reflection).x.tolist() == [1, -1]
    assert answer(optimizer, 9).x == pytest.approx([0.5 + 0.5 * factor, -factor])


@pytest.mark.parametrize("gamma", [0.5, 0.2])
def test_nelder_mead_shrinks_by_nm_gamma(gamma):
    optimizer = simplex_run(strategy="adaptive", nm_gamma=gamma)
    while len(points(optimizer, "nelder_mead")) < 4:
        answer(optimizer, 9)
    assert points(optimizer, "nelder_mead")[2:4] == pytest.approx(gamma * np.eye(2))


@pytest.mark.parametrize(
    ("side", "parameters", "begins"),
    [
        (7, {}, True),
        (7, {"nm_simplex_include_factor": 6}, False),
        (7, {"nm_simplex_include_length": 6.5}, False),
        (0.05, {}, True),
        (0.05, {"nm_search_rank_eps": 0.1}, False),
    ],
)
def test_a_simplex_needs_points_that_are_near_and_not_flat(side, parameters, begins):
    assert steps(simplex_run(side, **parameters).ask()) == ["nelder_mead" if begins else "poll"]


@pytest.mark.parametrize(
    ("parameters", "count"),
    [
        ({}, 20),
        ({"nm_search_max_trial_pts_nfactor": 3}, 6),
        ({"nm_search_stop_on_success": True}, 1),
    ],
)
def test_when_a_nelder_mead_search_that_keeps_gaining_ends(parameters, count):
    optimizer = simplex_run(eval_opportunistic=False, **parameters)
    tried = steps(answer(optimizer, -value) for value in range(1, 21))
    assert len(list(itertools.takewhile("nelder_mead".__eq__, tried))) == count


def model_run(fun, **parameters):
    """Around the origin, which is the best point, there are enough points for an exact model."""
    optimizer = started(plain(quad_model_search=True, mesh_refinement=8, **parameters), fun([0, 0]))
    for x in np.array([[1, 0], [0, 1], [1, 1], [0.5, 0], [0, 0.5], [0.6, 0.3]]):
        optimizer.add(x, fun(x))
    return optimizer


def test_the_bound_reduction_factor_shortens_the_models_step():
    def step(factor):
        optimizer = model_run(sum, quad_model_search_bound_reduction_factor=factor)
        return answer(optimizer, 9).x

    assert (step(1) < 0).all() and step(4) == pytest.approx(step(1) / 4, rel=1e-3)


def test_a_model_whose_points_lie_beyond_the_radius_factor_is_improved_before_it_is_trusted():
    def next_distance(factor):
        optimizer = model_run(sum, quad_model_radius_factor=factor)
        answer(optimizer, 0.1)
        return np.linalg.norm(optimizer.ask()[0].x)

    # After a poor step a trusted model's region shrinks; another's is sampled at its edge.
    assert next_distance(2) < 0.9 < next_distance(0.1)


def test_quad_model_max_eval_limits_how_well_a_constrained_model_is_solved():
    def fun(x):
        return [x[0] + 2 * x[1], (x[0] - 0.2) ** 2 + 4 * x[1] ** 2 - 0.3]

    def miss(limit):
        optimizer = model_run(fun, outputs=("OBJ", "PB"), quad_model_max_eval=limit)
        return np.linalg.norm(answer(optimizer, None).x - [0.2 - 0.15**0.5, -(0.15**0.5) / 2])

    assert miss(1000) < 0.02 < miss(1)


def test_mega_search_poll_makes_each_iteration_one_list_of_search_and_poll_points():
    def iteration(is_mega):
        optimizer = simplex_run(mega_search_poll=is_mega, lh_search=[0, 3])
        return [s for s in steps(failed_iteration(optimizer, 9)) if s != "poll"]

    assert iteration(True) == ["latin_hypercube"] * 3 + ["nelder_mead"]
    assert iteration(False) == ["latin_hypercube"] * 3 + ["nelder_mead"] * 2


def test_under_mega_search_poll_one_ask_holds_every_search_and_the_whole_poll():
    optimizer = refined(plain(3))
    optimizer.update({"strategy": "adaptive", "coordinate_search": True, "mega_search_poll": True})
    tried = steps(optimizer.ask(20))
    searches = tried[: tried.index("poll")]
    assert "coordinate" in searches and len(set(searches)) == len(searches)
    assert set(tried[len(searches) :]) == {"poll"}


@pytest.mark.parametrize("workers", [1, 6])
def test_mega_search_poll_solves_a_problem(workers):
    assert run(bowl, box(3, mega_search_poll=True, max_bb_eval=200), workers).best_feasible.f < 1e-3


def test_known_points_of_a_revised_problem_enter_the_history():
    optimizer = started(box())
    files = {"cache.txt": b"BB_OUTPUT_TYPE OBJ\n( 1 2 ) BB_EVAL_OK ( -7 )\n"}
    text = "DIMENSION 2\nBB_OUTPUT_TYPE OBJ\nLOWER_BOUND * -5\nUPPER_BOUND * 5\nX0 * 3\n"
    optimizer.update(madsopt.read_problem(text + "CACHE_FILE cache.txt", read_file=files.get))
    assert (optimizer.best_feasible.x, optimizer.counts.evaluations) == ((1, 2), 1)


@pytest.mark.parametrize("strategy", ["classic", "adaptive"])
def test_the_model_and_simplex_searches_keep_discrete_variables_exact(strategy):
    lines = ["DIMENSION 4", "BB_OUTPUT_TYPE OBJ", "BB_INPUT_TYPE ( R B I R )", "GRANULARITY 3 0.1"]
    lines += ["X0 ( 3 0 9 3 )", "MIN_MESH_SIZE 1e-9", "MAX_BB_EVAL 70", f"STRATEGY {strategy}"]
    optimizer = run(kinked, [*lines, "KRIGING_SEARCH no", "LATTICE_SEARCH no"])
    assert {"quadratic_model", "nelder_mead"} <= set(steps(optimizer.history))
    _, binary, integer, granular = points(optimizer).T.tolist()
    assert set(binary) == {0, 1} and all(value.is_integer() for value in integer)
    assert granular == [round(value, 1) for value in granular] != np.round(granular).tolist()
