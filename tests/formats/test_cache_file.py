import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from madsopt.formats.cache import cache_header, cache_line, is_cache, read_cache
from madsopt.problem import KnownPoint, OutputType
from tests.support.problems_as_text import refusal

TYPES = (OutputType.OBJ, OutputType.PB)


def test_the_form_of_nomad_4_0():
    text = "BB_OUTPUT_TYPE OBJ EB\n( 1 2 ) EVAL_OK ( 3 -4 )\n( 5 6 ) EVAL_FAILED ( )\n( 7 8 )\n"
    points = read_cache(text, 2, TYPES)
    assert points.known == [KnownPoint((1, 2), (3, -4)), KnownPoint((5, 6), None)]
    assert points.unevaluated == [(7, 8)]


def test_the_form_of_nomad_4_6_keeps_surrogate_values_apart():
    text = (
        "CACHE_HITS 5\nBB_OUTPUT_TYPE OBJ PB\n"
        "(  -0     2.5   ) BB_EVAL_OK ( inf 1e-3 ) SURROGATE_EVAL_OK ( 9 9 )\n"
        "(   2     0     ) BB_EVAL_FAILED (  ) SURROGATE_EVAL_NOT_STARTED ( )\n"
        "(   3     0     ) BB_EVAL_NOT_STARTED ( ) SURROGATE_EVAL_OK ( 1 1 )\n"
    )
    points = read_cache(text, 2, TYPES)
    assert points.known == [KnownPoint((0, 2.5), (math.inf, 0.001)), KnownPoint((2, 0), None)]
    assert points.unevaluated == [(3, 0)]


def test_lines_end_with_the_surrogate_part_without_which_nomad_drops_the_last():
    assert cache_header(TYPES, 4) + cache_line([0.5, 2.0], [1.0, -3.0]) + cache_line(
        [1, 1], None
    ) == (
        "CACHE_HITS 4\nBB_OUTPUT_TYPE OBJ PB\n"
        "( 0.5 2 ) BB_EVAL_OK ( 1 -3 ) SURROGATE_EVAL_NOT_STARTED ( )\n"
        "( 1 1 ) BB_EVAL_FAILED ( ) SURROGATE_EVAL_NOT_STARTED ( )\n"
    )


@pytest.mark.parametrize(
    ("line", "reason"),
    [
        ("BB_OUTPUT_TYPE PB OBJ", "its outputs are 'PB OBJ'"),
        ("( 1 2 3 ) EVAL_OK ( 1 2 )", "3 values for 2 variables"),
        ("( 1 2 ) EVAL_OK ( 1 )", "1 values for 2 outputs"),
        ("( 1 inf ) EVAL_OK ( 1 2 )", "not finite"),
        ("( 1 2 ) EVAL_MAYBE ( 1 2 )", "not a status"),
        ("( 1 2 ) EVAL_OK ( 1 oops )", "not a number"),
        ("1 2 3 4", "expected ( point )"),
    ],
)
def test_a_bad_line_is_named(line, reason):
    error = refusal(read_cache, f"( 0 0 ) EVAL_OK ( 1 2 )\n{line}\n", 2, TYPES)
    assert error.line == 2
    assert reason in error.reason


@pytest.mark.parametrize("whole_lines", [0, 2])
def test_a_writer_killed_in_the_middle_of_a_line_costs_at_most_that_line(whole_lines):
    head = cache_header(TYPES) + "".join(cache_line([i, 0], [1, 2]) for i in range(whole_lines))
    last = cache_line([10.25, 20], [30.5, 40])
    for cut in range(len(last)):
        points = read_cache(head + last[:cut], 2, TYPES)
        assert len(points.known) == whole_lines + (cut >= last.index(" SURROGATE"))
        assert points.known[whole_lines:] in ([], [KnownPoint((10.25, 20), (30.5, 40))])
    assert "cut short" in read_cache(head + last[:8], 2, TYPES).warnings[0]


def test_an_ignored_output_may_be_a_word():
    points = read_cache("( 1 ) EVAL_OK ( 2 ok )\n", 1, (OutputType.OBJ, OutputType.EXTRA_O))
    assert points.known[0].outputs[0] == 2
    assert math.isnan(points.known[0].outputs[1])


def test_a_plain_list_of_points_is_no_cache():
    assert not is_cache("( 1 2 )\n3 4\n")
    assert is_cache("( 1 2 ) EVAL_OK ( 3 )")


coordinates = st.floats(allow_nan=False, allow_infinity=False)
outputs = st.none() | st.tuples(st.floats(allow_nan=False), st.floats(allow_nan=False))


@settings(derandomize=True, deadline=None, max_examples=50)
@given(st.lists(st.builds(KnownPoint, st.tuples(coordinates, coordinates), outputs), max_size=5))
def test_what_is_written_is_read_back_exactly(known):
    text = cache_header(TYPES) + "".join(cache_line(point.x, point.outputs) for point in known)
    assert read_cache(text, 2, TYPES).known == known
