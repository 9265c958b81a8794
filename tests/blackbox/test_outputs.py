import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from madserve.blackbox.outputs import OutputError, decode, read_block, read_outputs
from madserve.blackbox.protocol import input_text


@pytest.mark.parametrize(
    "printed",
    [
        b"1000 -2 0.5\n",
        b"1000 -2 0.5",
        b"\r\n 1000\t-2.\t.5\r\n\r\n",
        b"1.0D+03 -2.0d0 +5.0Q-1",
        b"1000\n-2\n0.5\n",
        b"\xef\xbb\xbf1000 -2 0.5",
        "1000 -2 0.5\r\n".encode("utf-16"),
        b"1000" + b" " * 1_000_000 + b"-2 0.5",
        b"Solver 2.1 on 4 cores, caf\xe9\n1000 -2 0.5\ndone in 3 s\n",
        b"step 1 2 3\r1000 -2 0.5",
    ],
    ids=range(10),
)
def test_reads_what_simulators_print(printed):
    assert read_outputs(decode(printed), 3) == (1000, -2, 0.5)


def test_reads_the_spellings_of_extreme_values():
    text = "inf -Infinity +INF -1.#INF00 0.25-100 1e999"
    assert read_outputs(text, 6) == (math.inf, -math.inf, math.inf, -math.inf, 0.25e-100, math.inf)
    assert all(map(math.isnan, read_outputs("nan -nan NaN -nan(ind) -1.#IND 1.#QNAN0", 6)))


@pytest.mark.parametrize(
    ("printed", "message"),
    [
        ("1 2", "expected 3 outputs, got 2: '1 2'"),
        ("1 2 3 4", "expected 3 outputs, got 4"),
        ("", "expected 3 outputs, got nothing"),
        ("1 2 3\n4 5 6", "got 6"),
        ("100\n1 2 3", "got 4"),
        ("iteration 1 2 3", "'iteration' is not a number"),
        ("1 2 3 converged", "'converged' is not a number"),
        ("mesh size\n7\nresult\n1 2", "scattered among log lines"),
        ("1,5 2,0 3,0", "decimal comma"),
        ("1_0 2 3", "'1_0' is not a number"),
        ("2024-100 2 3", "not a number"),
        ("1 ******** 3", "'********' is not a number"),
    ],
)
def test_refuses_doubtful_output_and_shows_it(printed, message):
    with pytest.raises(OutputError) as refusal:
        read_outputs(printed, 3)
    assert message in str(refusal.value)


def test_an_error_about_a_long_output_is_short():
    with pytest.raises(OutputError) as refusal:
        read_outputs("1" * 200_000 + "x", 1)
    assert len(str(refusal.value)) < 500


def test_ignored_log_lines_are_reported():
    assert "licence 42 granted" in read_block("licence 42 granted\n7", 1, 1)[0].note
    assert read_block("7", 1, 1)[0].note is None


def test_an_extra_output_may_be_a_word():
    f, status = read_outputs("3.5 converged", 2, extras=[1])
    assert f == 3.5 and math.isnan(status)


@pytest.mark.parametrize(
    ("printed", "expected"),
    [
        ("1 2\n3 4\n5 6\n", [(1, 2), (3, 4), (5, 6)]),
        ("start\n1 2\n3 4\nhalf way\n5 6", [(1, 2), (3, 4), (5, 6)]),
        ("1\n2\n3\n4\n5\n6", [(1, 2), (3, 4), (5, 6)]),
        ("1 2\nERROR\n5 6", [(1, 2), None, (5, 6)]),
        ("1 2\n\n5 6", [(1, 2), None, (5, 6)]),
        ("1\n2 3 4\n5 6", [None, None, (5, 6)]),
        ("1 2\n5 6", [None, None, None]),
    ],
)
def test_a_block_keeps_each_result_with_its_point(printed, expected):
    assert [outcome.outputs for outcome in read_block(printed, 2, 3)] == expected


@settings(derandomize=True, deadline=None)
@given(st.lists(st.floats(allow_nan=False), min_size=1, max_size=5))
def test_numbers_keep_full_precision_through_text(values):
    assert read_outputs(input_text([values]), len(values)) == tuple(values)


@settings(derandomize=True, deadline=None)
@given(st.binary() | st.text("0123456789.eD+-, \n#naif").map(str.encode), st.integers(1, 3))
def test_any_bytes_give_an_outcome_for_each_point(printed, points):
    outcomes = read_block(decode(printed), 2, points)
    assert len(outcomes) == points
    assert all(outcome.error or len(outcome.outputs) == 2 for outcome in outcomes)
