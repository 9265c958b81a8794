import itertools

import numpy as np
import pytest

import madsopt
from tests.support.engine import bowl, box, points, run

both = pytest.mark.parametrize("kind", ["psd", "ssd"])
N = 12
FRAME = 0.5  # five mesh sizes, so that the pollster moves most variables


def decomposed(kind, budget=80, **parameters):
    parameters[f"{kind}_mads_optimization"] = True
    return box(N, max_bb_eval=budget, initial_frame_size=FRAME, **parameters)


def of_both(psd_name, ssd_name):
    return pytest.mark.parametrize(("kind", "name"), [("psd", psd_name), ("ssd", ssd_name)])


def spike(x):
    """Nothing beats the start, so each point shows the variables of its subproblem."""
    return float((x != 3).any())


def moves(optimizer):
    return [frozenset(np.flatnonzero(x != 3)) for x in points(optimizer)[1:]]


def subproblem_sizes(optimizer):
    return {len(moved) for moved in moves(optimizer) if len(moved) < N / 2}


def polls(optimizer):
    """Points that differ from every earlier one in most variables."""
    tried = points(optimizer)
    return sum((tried[:i] != tried[i]).sum(axis=1).min() > N / 2 for i in range(1, len(tried)))


def frame(optimizer):
    return max(optimizer.progress.frame_size)


@of_both("psd_mads_nb_var_in_subproblem", "ssd_mads_nb_var_in_subproblem")
@pytest.mark.parametrize("size", [1, 4])
def test_a_subproblem_moves_its_number_of_variables(kind, name, size):
    optimizer = run(spike, decomposed(kind, 20, **{name: size}))
    assert max(subproblem_sizes(optimizer)) == size
    assert polls(optimizer) > 0


@of_both("psd_mads_nb_var_in_subproblem", "ssd_mads_nb_var_in_subproblem")
def test_a_subproblem_larger_than_the_problem_takes_all_of_it(kind, name):
    larger, whole = (run(bowl, decomposed(kind, 30, **{name: k})) for k in (99, N))
    assert larger.history == whole.history
    assert 3 not in larger.best_feasible.x


@of_both("psd_mads_subproblem_max_bb_eval", "ssd_mads_subproblem_max_bb_eval")
def test_a_subproblem_ends_at_its_most_evaluations(kind, name):
    def longest(**limit):
        limit[f"{kind}_mads_nb_var_in_subproblem"] = 1
        found = moves(run(spike, decomposed(kind, 20, **limit)))
        return max(len(list(group)) for _, group in itertools.groupby(found))

    assert longest(**{name: 2}) == 2 < longest()


@of_both("psd_mads_iter_opportunistic", "ssd_mads_iter_opportunistic")
def test_an_opportunistic_iteration_ends_at_its_first_success(kind, name):
    eager = run(bowl, decomposed(kind))
    assert polls(eager) > 2 * polls(run(bowl, decomposed(kind, **{name: False})))


def variables_out_at_once(document):
    optimizer = madsopt.Optimizer(document)
    (start,) = optimizer.ask()
    optimizer.tell(start.id, 0.0)
    _, *trials = optimizer.ask(7)
    return np.count_nonzero(np.any([trial.x != 3 for trial in trials], axis=0))


def test_psd_gives_each_worker_a_subproblem_up_to_their_number():
    assert variables_out_at_once(decomposed("psd", psd_mads_nb_var_in_subproblem=1)) == 6
    assert (
        variables_out_at_once(
            decomposed("psd", psd_mads_nb_var_in_subproblem=1, psd_mads_nb_subproblem=2)
        )
        == 2
    )


def test_ssd_gives_the_workers_one_subproblem():
    assert variables_out_at_once(decomposed("ssd", ssd_mads_nb_var_in_subproblem=6)) <= 6


def test_psd_refines_the_mesh_once_enough_variables_are_covered():
    def first_refinement(coverage):
        optimizer = madsopt.Optimizer(
            decomposed("psd", psd_mads_subproblem_percent_coverage=coverage)
        )
        while frame(optimizer) == FRAME:
            (trial,) = optimizer.ask()
            optimizer.tell(trial.id, spike(trial.x))
        return len(set().union(*(moved for moved in moves(optimizer)[:-1] if len(moved) <= 2)))

    assert (first_refinement(30), first_refinement(100)) == (4, N)


def test_original_psd_ends_an_iteration_with_every_subproblem():
    usual, original = (
        run(spike, decomposed("psd", psd_mads_original=flag)) for flag in (False, True)
    )
    assert polls(original) > 2 * polls(usual)
    assert frame(original) < FRAME


def test_ssd_refines_the_mesh_after_its_number_of_failed_subproblems():
    few, many = (run(spike, decomposed("ssd", ssd_mads_nb_subproblem=count)) for count in (1, 50))
    assert frame(few) < frame(many) == FRAME


def test_ssd_repeats_a_variable_before_the_others_only_with_a_reset():
    def reached(reset):
        document = decomposed(
            "ssd", 2 + N, ssd_mads_nb_var_in_subproblem=1, ssd_mads_subproblem_max_bb_eval=1
        )
        document["parameters"]["ssd_mads_reset_var_pickup_subproblem"] = reset
        document["parameters"] |= {"quad_model_search": False, "max_eval": 2 + N}
        return len({moved for moved in moves(run(spike, document)) if len(moved) == 1})

    assert reached(True) < reached(False) == N


@both
def test_gains_made_side_by_side_are_all_kept(kind):
    optimizer = run(bowl, decomposed(kind, 250), workers=6)
    assert optimizer.best_feasible.f < 1e-2 * bowl(np.full(N, 3))
