"""A problem as the user stated it: variables, outputs, starts and parameters."""

import math
from dataclasses import dataclass, field
from enum import StrEnum

from madsopt.problem.parameters import Parameters
from madsopt.records import Point


class VariableType(StrEnum):
    REAL = "real"
    INTEGER = "integer"
    BINARY = "binary"
    CATEGORICAL = "categorical"


class OutputType(StrEnum):
    OBJ = "OBJ"
    PB = "PB"
    EB = "EB"
    F = "F"
    EQPB = "EQPB"
    CNT_EVAL = "CNT_EVAL"
    EXTRA_O = "EXTRA_O"


@dataclass(frozen=True)
class Variable:
    """One input. After validation every discrete variable has a `step`, and its bounds are
    multiples of it; a category is an index into `choices`."""

    name: str
    type: VariableType = VariableType.REAL
    lower: float = -math.inf
    upper: float = math.inf
    step: float = 0.0
    fixed: float | None = None
    periodic: bool = False
    choices: tuple[str, ...] = ()


@dataclass(frozen=True)
class Output:
    """One output. After validation a constraint holds when `lower <= value <= upper`."""

    name: str
    type: OutputType = OutputType.OBJ
    maximize: bool = False
    lower: float = -math.inf
    upper: float = math.inf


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
