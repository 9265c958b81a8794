import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from madsopt.problem.parameters.numbers import read_number, write_number


@pytest.mark.parametrize(
    ("text", "value"),
    [
        (" 12 ", 12),
        ("+.5", 0.5),
        ("5.", 5),
        ("1E-9", 1e-9),
        ("1.0D+03", 1000),
        ("-2.5d-1", -0.25),
        ("0.1234+101", 0.1234e101),
        ("0,5", 0.5),
        ("0,125", 0.125),
        ("1234,567", 1234.567),
        ("-1,5E+03", -1500),
        ("\N{MINUS SIGN}3", -3),
        ("-Infinity", -math.inf),
        ("+INF", math.inf),
        ("1.#INF00", math.inf),
    ],
)
def test_numbers_are_read_as_programs_and_people_write_them(text, value):
    assert read_number(text) == value


@pytest.mark.parametrize("text", ["nan", "NaN", "-nan(ind)", "-1.#IND00", "1.#QNAN"])
def test_every_runtime_s_nan_is_nan(text):
    assert math.isnan(read_number(text))


@pytest.mark.parametrize("text", ["", "-", "1_000", "0x10", "1e", "1.5.2", "12abc", "1 2", "1-2"])
def test_other_text_is_no_number(text):
    with pytest.raises(ValueError, match="is not a number"):
        read_number(text)


@pytest.mark.parametrize("text", ["1,250", "-12,000", "1,234,567", "1,234.5"])
def test_a_comma_that_could_group_thousands_is_named(text):
    with pytest.raises(ValueError, match=r"decimal comma or .*thousands separator"):
        read_number(text)


def test_a_known_decimal_comma_settles_it():
    assert read_number("1,250", decimal_comma=True) == 1.25


def test_whole_numbers_have_no_decimals_and_zero_has_no_sign():
    assert [write_number(value) for value in (3.0, -0.0, 0.3, 1e22)] == ["3", "0", "0.3", "1e+22"]
    assert math.copysign(1, read_number("-0")) == 1


@settings(derandomize=True, deadline=None)
@given(st.floats(allow_nan=False))
def test_no_precision_is_lost(value):
    assert read_number(write_number(value)) == value
