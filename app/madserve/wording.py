"""Numbers as people read them, in a terminal and in a report."""

from collections.abc import Sequence

_MOST_DIGITS = 15


def number(value: float | str, digits: int = 6) -> str:
    """A label and a whole number are left as they are."""
    if not isinstance(value, float):
        return str(value)
    rounded = float(f"{value:.{digits}g}") + 0.0
    return f"{rounded:.{_MOST_DIGITS}g}" if 1 <= abs(rounded) < 1e7 else f"{rounded:.{digits}g}"


def interval(ends: Sequence[float]) -> str:
    """With enough digits to show its width to about a tenth."""
    low, high = ends
    if low == high:
        return f"only {number(low)}"
    digits = 4
    while digits < _MOST_DIGITS and (high - low) * 10 ** (digits - 2) < max(abs(low), abs(high)):
        digits += 1
    return f"{number(low, digits)} to {number(high, digits)}"
