import codecs

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from madsopt.formats.text import decode_text, split_lines

TEXT = "# débit à 5 €\nDIMENSION 2\n"


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r", "\r\r\n"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_encodings_and_line_ends_give_the_same_text(encoding, end):
    assert decode_text(TEXT.replace("\n", end).encode(encoding)) == TEXT


def test_a_big_endian_mark_and_a_dos_end_are_dropped():
    assert decode_text(codecs.BOM_UTF16_BE + (TEXT + "\x1a").encode("utf-16-be")) == TEXT


def test_a_stray_byte_does_not_garble_the_rest():
    assert decode_text("né ".encode() + b"\xe9") == "né é"


def test_only_line_ends_end_lines():
    assert split_lines("a\x0cb\u2028c\r\nd") == ["a\x0cb\u2028c", "d"]


@settings(derandomize=True, deadline=None)
@given(st.binary())
def test_any_bytes_become_storable_text(data):
    assert b"\r" not in decode_text(data).encode("utf-8")
