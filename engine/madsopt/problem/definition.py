"""A problem as the user stated it: variables, outputs, starts and parameters."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, field
from enum import StrEnum

from madsopt.problem.parameters import Parameters
from madsopt.records import Point


class VariableType(StrEnum):
    REAL = "real"
    INTEGER = "integer"
    BINARY = "binary"
    CATEGORICAL = "categorical"


class Scale(StrEnum):
    LINEAR = "linear"
    LOG = "log"


class OutputType(StrEnum):
    OBJ = "OBJ"
    RESIDUAL = "RESIDUAL"
    PB = "PB"
    EB = "EB"
    F = "F"
    EQPB = "EQPB"
    CNT_EVAL = "CNT_EVAL"
    EXTRA_O = "EXTRA_O"


@dataclass(frozen=True)
class Variable:
    """One input. After validation every discrete variable has `values` or a `step`, and its bounds
    are among those or multiples of that; a category is an index into `choices`."""

    name: str
    type: VariableType = VariableType.REAL
    lower: float = -math.inf
    upper: float = math.inf
    step: float = 0.0
    fixed: float | None = None
    periodic: bool = False
    choices: tuple[str, ...] = ()
    scale: Scale = Scale.LINEAR
    values: tuple[float, ...] = ()

    @property
    def extent(self) -> float:
        """Its range, in the unit of its frame: a decade on a log scale, and a place in a list."""
        if self.values:
            return len(self.values) - 1
        if self.scale is Scale.LOG:
            return math.log10(self.upper) - math.log10(self.lower)
        return self.upper - self.lower

    def shown(self, value: float) -> float | str:
        """A category as its label, and a whole number as an int."""
        if value % 1 or self.type is VariableType.REAL or not abs(value) < 2**53:
            return value
        return self.choices[int(value)] if 0 <= value < len(self.choices) else int(value)


@dataclass(frozen=True)
class Output:
    """One output. After validation a constraint holds when `lower <= value <= upper`. A residual
    adds (weight * (value - target))² to the objective."""

    name: str
    type: OutputType = OutputType.OBJ
    maximize: bool = False
    lower: float = -math.inf
    upper: float = math.inf
    target: float = 0.0
    weight: float = 1.0

    @property
    def is_needed(self) -> bool:
        """Whether a result that lacks it is a failure."""
        return self.type not in (OutputType.EXTRA_O, OutputType.CNT_EVAL) and self.weight != 0


@dataclass(frozen=True)
class KnownPoint:
    """A point evaluated before the run. No outputs means that it failed."""

    x: Point
    outputs: tuple[float, ...] | None


@dataclass(frozen=True)
class Problem:
    """The typed form of a run document."""

    variables: tuple[Variable, ...]
    outputs: tuple[Output, ...]
    starts: tuple[Point, ...] = ()
    parameters: Parameters = field(default_factory=Parameters)
    name: str = ""
    # From cache files. They enter the history, so a document or a snapshot does not repeat them.
    known: tuple[KnownPoint, ...] = ()
    warnings: tuple[str, ...] = field(default=(), compare=False)
    constraints: tuple[str, ...] = ()  # the known ones, as they were written

    def named(self, x: Iterable[float]) -> dict[str, float | str]:
        """A point by the names of its variables, with labels for categories."""
        return {v.name: v.shown(float(value)) for v, value in zip(self.variables, x, strict=True)}
