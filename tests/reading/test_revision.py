from dataclasses import replace

import pytest

from madsopt.formats import fork, read_problem, revise, write_document
from madsopt.problem import KnownPoint
from madsopt.problem.parameters import QueueOrder
from tests.support.problems_as_text import column, refusal

FILE = """\
DIMENSION 3
BB_OUTPUT_TYPE OBJ PB
X0 ( 1 2 3 )
LOWER_BOUND ( 0 0 3 )
UPPER_BOUND ( 9 9 3 )
SEED 7
MAX_BB_EVAL 100
MAX_TIME 60
"""
RUN = read_problem(FILE)


@pytest.mark.parametrize(
    "changes",
    [
        {"MAX_BB_EVAL": 150},
        {"parameters": {"max_bb_eval": 150}},
        "max_bb_eval 150",
        ["MAX_BB_EVAL 150", "SEED 7", "LOWER_BOUND 0-1 0", "X0 ( 1 2 3 )"],
        FILE.replace("100", "150"),
        FILE.replace("100", "150").replace("SEED 7", "SEED DIFF"),
        write_document(read_problem(FILE.replace("100", "150"))),
        read_problem(FILE.replace("100", "150")),
    ],
)
def test_every_form_changes_the_budget_and_nothing_else(changes):
    revised = revise(RUN, changes)
    assert revised == replace(RUN, parameters=replace(RUN.parameters, max_bb_eval=150))
    assert revised.warnings == ()


def test_null_gives_back_the_default():
    parameters = revise(RUN, {"max_time": None}).parameters
    assert (parameters.max_time, parameters.given) == (None, {"seed", "max_bb_eval"})


def test_a_whole_file_drops_what_it_leaves_out_unless_that_is_fixed_for_the_run():
    parameters = revise(RUN, FILE.replace("MAX_TIME 60", "").replace("SEED 7", "")).parameters
    assert (parameters.max_time, parameters.seed) == (None, 7)


def test_a_change_of_strategy_keeps_what_the_user_chose():
    classic = {"strategy": "classic"}
    assert revise(RUN, classic).parameters.eval_queue_sort is QueueOrder.DIR_LAST_SUCCESS
    chosen = revise(RUN, {"eval_queue_sort": "quadratic_model"})
    assert revise(chosen, classic).parameters.eval_queue_sort is QueueOrder.QUADRATIC_MODEL
    assert revise(revise(RUN, classic), {"strategy": None}) == RUN


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"seed": 8}, "parameters.seed"),
        ({"seed": None}, "SEED"),
        ({"initial_frame_size": 1}, "parameters.initial_frame_size"),
        ({"upper_bound": [8, 9, 3]}, "parameters.upper_bound"),
        ("UPPER_BOUND 0 0.5", "UPPER_BOUND"),
        ("FIXED_VARIABLE 0", "FIXED_VARIABLE"),
        ("X0 ( 2 2 3 )", "X0"),
        ("BB_OUTPUT_TYPE OBJ EB", "BB_OUTPUT_TYPE"),
        (FILE.replace("LOWER_BOUND ( 0 0 3 )", ""), "LOWER_BOUND"),
        ({"variables": [{}, {}, {}]}, "variables[0].lower"),
    ],
)
def test_what_needs_a_fork_says_so(changes, field):
    error = refusal(revise, RUN, changes)
    assert error.field == field
    assert "fork" in error.reason


def test_a_misspelt_change_is_an_error():
    assert "did you mean MAX_BB_EVAL?" in refusal(revise, RUN, "MAX_BB_EVL 5").reason


def test_the_warnings_are_those_of_the_change():
    first = revise(RUN, {"cache_size_max": 5})
    assert len(first.warnings) == 1
    assert revise(first, {"max_bb_eval": 5}).warnings == ()


def test_a_fork_changes_variables_by_name_and_keeps_the_rest():
    changes = {
        "name": "wider",
        "variables": [{"name": "x2", "upper": 5}, {"name": "x0", "lower": None}],
        "outputs": [{"name": "c1", "type": "EB"}],
        "parameters": {"seed": 8},
    }
    forked = fork(RUN, changes)
    assert (column(forked, "upper"), column(forked, "fixed")) == ([9, 9, 5], [None] * 3)
    assert (forked.variables[0].lower, forked.outputs[1].type) == (float("-inf"), "EB")
    assert (forked.name, forked.starts) == ("wider", RUN.starts)
    assert (forked.parameters.seed, forked.parameters.max_bb_eval) == (8, 100)


def test_a_fork_drops_a_start_that_is_no_longer_legal():
    assert fork(RUN, "LOWER_BOUND 0 5").starts == ()


def test_a_fork_fixes_a_variable_at_the_best_known_point():
    known = (
        KnownPoint((4, 4, 3), (0, 1)),
        KnownPoint((5, 6, 3), (2, 0)),
        KnownPoint((0, 0, 3), None),
    )
    forked = fork(replace(RUN, known=known), {"variables": [{"name": "x1", "fixed": True}]})
    assert (column(forked, "fixed"), forked.known) == ([None, 6, 3], known)


def test_a_fork_can_set_variables_free():
    fixed = fork(RUN, "FIXED_VARIABLE 0-1")
    assert column(fixed, "fixed") == [1, 2, 3]
    assert fork(fixed, {"parameters": {"fixed_variable": None}}) == RUN


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"variables": [{"name": "y", "lower": 1}]}, "variables[0].name"),
        ({"variables": [{"name": "x0", "lowr": 1}]}, "variables[0].lowr"),
        ("DIMENSION 4", "DIMENSION"),
        ("BB_OUTPUT_TYPE OBJ", "BB_OUTPUT_TYPE"),
    ],
)
def test_a_fork_keeps_the_columns_of_its_cache(changes, field):
    assert refusal(fork, RUN, changes).field == field


def test_a_fork_may_add_choices_but_not_move_them():
    run = read_problem({"variables": [{"name": "a", "choices": ["x", "y"]}]})
    assert fork(run, {"variables": [{"choices": ["x", "y", "z"]}]}).variables[0].upper == 2
    assert "by position" in refusal(fork, run, {"variables": [{"choices": ["y", "x"]}]}).reason
