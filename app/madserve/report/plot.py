"""Axes and marks in the coordinates of an SVG drawing, which the page's template writes out."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

# As wide as a phone, so that text in a drawing is never scaled down by much.
WIDTH, HEIGHT = 360, 220
LEFT, RIGHT, TOP, BOTTOM = 58, 346, 10, 178
_TICKS, _PADDING, _LARGEST = 4, 0.04, 1e300
_LABEL_CHARACTERS = 44  # that fit along the horizontal axis

Pair = tuple[float, float]


@dataclass(frozen=True)
class Axis:
    title: str
    low: float
    high: float
    is_log: bool = False
    labels: Sequence[str] = ()  # of the values 0, 1 and so on

    @classmethod
    def around(cls, title: str, values: Iterable[float], is_log: bool = False) -> "Axis":
        shown = [v for v in values if abs(v) < _LARGEST and (v > 0 or not is_log)] or [1.0]
        low, high = (math.log10(v) if is_log else v for v in (min(shown), max(shown)))
        is_flat = high - low <= 1e-9 * abs(high) + 1 / _LARGEST
        room = _PADDING * ((abs(high) or 1.0) if is_flat else high - low)
        return cls(title, low - room, high + room, is_log)

    @classmethod
    def of_labels(cls, title: str, labels: Sequence[str]) -> "Axis":
        return cls(title, -0.5, len(labels) - 0.5, labels=labels)

    def share(self, value: float) -> float:
        """From 0 to 1 along the axis."""
        if self.is_log:
            value = math.log10(value) if value > 0 else -math.inf
        return (value - self.low) / (self.high - self.low)

    def ticks(self) -> list[tuple[float, str]]:
        if self.labels:
            stride = math.ceil(len(self.labels) / (2 * _TICKS))
            room = _LABEL_CHARACTERS * stride // len(self.labels)
            cut = [text if len(text) <= room else text[: room - 1] + "…" for text in self.labels]
            return [(self.share(i), text) for i, text in enumerate(cut)][::stride]
        if self.is_log and self.high - self.low >= 2:
            powers = range(math.ceil(self.low), math.floor(self.high) + 1)
            values = [10.0**power for power in powers[:: math.ceil(len(powers) / (_TICKS + 1))]]
            return [(self.share(value), f"{value:g}") for value in values]
        low, high = (10**end if self.is_log else end for end in (self.low, self.high))
        unit = 10.0 ** math.floor(math.log10((high - low) / _TICKS))
        step = next(k * unit for k in (1, 2, 5, 10) if (high - low) / (k * unit) <= _TICKS + 1)
        values = [k * step for k in range(math.ceil(low / step), math.floor(high / step) + 1)]
        return [
            (self.share(value), f"{value:.10g}" if 1e-4 <= step < 1e5 else f"{value:.4g}")
            for value in values
        ]


class Mark(NamedTuple):
    """`style` is a class of the page's style sheet."""

    style: str
    path: str


@dataclass
class Plot:
    caption: str
    x: Axis
    y: Axis
    marks: list[Mark] = field(default_factory=list)

    def line(self, style: str, points: Iterable[Pair]) -> None:
        """What lies beyond the axes is drawn on their edge."""
        if placed := [self._place(*point) for point in points if not math.isnan(sum(point))]:
            self.marks.append(Mark(style, "M" + "L".join(placed)))

    def dots(self, style: str, points: Iterable[Pair]) -> None:
        """What lies beyond the axes is left out, and dots that coincide are drawn once."""
        inside = (p for p in points if 0 <= self.x.share(p[0]) <= 1 >= self.y.share(p[1]) >= 0)
        placed = dict.fromkeys(self._place(*point, digits=0) for point in inside)
        if placed:
            self.marks.append(Mark(f"dots {style}", "".join(f"M{at}h0" for at in placed)))

    @property
    def columns(self) -> list[tuple[float, str]]:
        return [(round(LEFT + at * (RIGHT - LEFT), 1), text) for at, text in self.x.ticks()]

    @property
    def rows(self) -> list[tuple[float, str]]:
        return [(round(BOTTOM + at * (TOP - BOTTOM), 1), text) for at, text in self.y.ticks()]

    def _place(self, x: float, y: float, digits: int = 1) -> str:
        across, up = (min(max(share, 0), 1) for share in (self.x.share(x), self.y.share(y)))
        left, top = LEFT + across * (RIGHT - LEFT), BOTTOM + up * (TOP - BOTTOM)
        return f"{left:.{digits}f} {top:.{digits}f}"
