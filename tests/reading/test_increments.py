import pytest

from madsopt import Optimizer, ParameterError
from madsopt.formats import fork, read_problem, revise

FILE = "DIMENSION 1\nBB_OUTPUT_TYPE OBJ\nX0 ( 1 )\nMAX_BB_EVAL 100\nMAX_TIME 60\n"
RUN = read_problem(FILE)


@pytest.mark.parametrize(
    ("changes", "total"),
    [
        ({"max_bb_eval": "+=50"}, 150),
        ({"parameters": {"MAX_BB_EVAL": "+= 50"}}, 150),
        ("max_bb_eval+=50", 150),
        ("MAX_BB_EVAL += 50 # more", 150),
        (["MAX_BB_EVAL +=20", "MAX_BB_EVAL +=30"], 150),
        (["MAX_BB_EVAL 10", "MAX_BB_EVAL +=5"], 15),
        (FILE.replace("100", "+=50"), 150),
    ],
)
def test_only_plus_equals_adds_to_a_limit(changes, total):
    revised = revise(RUN, changes)
    assert (revised.parameters.max_bb_eval, revised.warnings) == (total, ())


@pytest.mark.parametrize("changes", ["max_bb_eval=+50", {"max_bb_eval": "+50"}])
@pytest.mark.parametrize("change", [revise, lambda run, given: fork(run, {"parameters": given})])
def test_a_plus_alone_sets_a_limit_and_is_warned_of(change, changes):
    changed = change(RUN, changes)
    (warning,) = changed.warnings
    assert changed.parameters.max_bb_eval == 50 and "To add, write max_bb_eval+=50" in warning


def test_the_library_and_a_fork_add_to_a_limit():
    optimizer = Optimizer(FILE)
    optimizer.update({"max_time": "+=0.5"})
    assert optimizer.problem.parameters.max_time == 60.5
    assert fork(RUN, "MAX_BB_EVAL += 1").parameters.max_bb_eval == 101


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("MAX_EVAL += 5", "has no limit"),
        ("F_TARGET += 5", "is not a limit"),
        ("MAX_BB_EVAL +=", "needs a number"),
        ("MAX_BB_EVAL += -1", "from 0"),
        ("MAX_TIME += inf", "finite"),
        ("MAX_BB_EVAL += 1.5", "integer"),
        ("MAX_BB_EVAL += many", "many"),
    ],
)
def test_an_addition_that_makes_no_sense_is_refused_with_its_cause(line, cause):
    with pytest.raises(ParameterError, match=cause) as refused:
        revise(RUN, line)
    assert (refused.value.line, refused.value.field) == (1, line.split()[0])


def test_a_new_problem_has_nothing_to_add_to():
    with pytest.raises(ParameterError, match=r"\+=50"):
        read_problem(FILE + "MAX_BB_EVAL+=50")
