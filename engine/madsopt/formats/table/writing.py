"""CSV that is safe in a spreadsheet and on a terminal, and that reads back exactly."""

import re
from collections.abc import Iterable

from madsopt.problem.parameters.numbers import write_number

# What steers a terminal or is lost in reading, and a backslash that would pass for its escape.
_UNSAFE = re.compile(
    r"[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ufeff]"
    r"|\\(?=x[01789][0-9a-f]|x5c|u20[26][0-9a-f]|ufeff)"
)
_FORMULA = re.compile(r"['\s]*[=+\-@]")
# A file that begins with a brace would be taken for JSON.
_NEEDS_QUOTES = re.compile(r'[,"\n]|^[\s{]|\s$')


def csv_line(values: Iterable[object]) -> str:
    return ",".join(map(_cell, values)) + "\r\n"


def written(text: str) -> str:
    """A name or a label as its cell holds it. No two texts are written alike."""
    text = _UNSAFE.sub(_escape, text)
    # A spreadsheet would run such text as a formula.
    return f"'{text}" if _FORMULA.match(text) else text


def _escape(match: re.Match[str]) -> str:
    code = ord(match[0])
    return f"\\x{code:02x}" if code < 256 else f"\\u{code:04x}"


def _cell(value: object) -> str:
    if isinstance(value, float):
        return write_number(value)
    if not isinstance(value, str):
        return "" if value is None else str(value).lower()
    text = written(value)
    return '"' + text.replace('"', '""') + '"' if _NEEDS_QUOTES.search(text) else text
