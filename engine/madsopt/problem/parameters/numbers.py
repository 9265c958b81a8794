"""Numbers in text, as C, Fortran, spreadsheets and people write them."""

import math
import re

_PLAIN = re.compile(r"[+-]?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[eEdD][+-]?[0-9]+)?")
# Fortran drops the letter when an exponent has three digits: 0.1234+101.
_BARE_EXPONENT = re.compile(r"([+-]?[0-9]*\.[0-9]+)([+-][0-9]{3})")
_INFINITY = re.compile(r"[+-]?(?:inf|infinity|∞|1\.#inf0*)", re.IGNORECASE)
_NAN = re.compile(r"[+-]?(?:nan[qs]?(?:\(\w*\))?|1\.#(?:ind|[qs]nan)0*)", re.IGNORECASE)
_THOUSANDS = re.compile(r"[+-]?[1-9][0-9]{0,2},[0-9]{3}")
_MINUS_SIGNS = str.maketrans("\N{MINUS SIGN}\N{EN DASH}", "--")


def read_number(text: str, *, decimal_comma: bool = False) -> float:
    """Read one number, or raise a ValueError that says what is wrong with it.

    A decimal comma is understood. `1,250` could also be a whole number, so it is refused unless
    the caller knows that its source has a `decimal_comma`.
    """
    word = text.strip().translate(_MINUS_SIGNS)
    if not decimal_comma and _THOUSANDS.fullmatch(word):
        raise ValueError(
            f"{word!r} has a decimal comma or a thousands separator: "
            f"write {word.replace(',', '.')} or {word.replace(',', '')}"
        )
    dotted = word.replace(",", ".")
    if _PLAIN.fullmatch(dotted):
        # Adding zero turns NOMAD's -0 into 0, so that one point has one form.
        return float(dotted.lower().replace("d", "e")) + 0.0
    if match := _BARE_EXPONENT.fullmatch(dotted):
        return float(f"{match[1]}e{match[2]}")
    if _INFINITY.fullmatch(word):
        return -math.inf if word.startswith("-") else math.inf
    if _NAN.fullmatch(word):
        return math.nan
    if _PLAIN.fullmatch(word.replace(",", "")):
        raise ValueError(
            f"{excerpt(word)} is not a number: write it with a decimal point, "
            "and no decimal comma or thousands separator"
        )
    raise ValueError(f"{excerpt(word)} is not a number")


def write_number(value: float) -> str:
    """The shortest text that reads back as the same number. Whole numbers have no decimals."""
    return repr(float(value) + 0.0).removesuffix(".0")


def excerpt(value: object) -> str:
    """A user's value for an error message: quoted, printable and short."""
    text = repr(value)
    return text if len(text) <= 60 else f"{text[:57]}..."
