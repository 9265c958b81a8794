"""A problem while it is being read: unchecked, and with the place where each part was written."""

import math
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from madsopt.problem import KnownPoint, OutputType, Point, Scale, VariableType
from madsopt.problem.parameters.statement import Place, Statement

# Gives the bytes of a file that the parameters name, or None if there is no such file.
ReadFile = Callable[[str], bytes | None]
# The lines of each parameter, by its name in the table. No lines stands for JSON's null.
Keywords = dict[str, list[Statement]]

MAX_VARIABLES = 100_000
MAX_OUTPUTS = 100_000
# Bounds the work that a short text can ask for, with `*` on many lines or many starts.
MAX_VALUES = 2_000_000


@dataclass
class VariableDraft:
    name: str
    place: Place
    type: VariableType = VariableType.REAL
    lower: float = -math.inf
    upper: float = math.inf
    step: float = 0.0
    fixed: float | None = None
    fixed_at_start: bool = False
    periodic: bool = False
    choices: tuple[str, ...] = ()
    scale: Scale = Scale.LINEAR
    values: tuple[float, ...] = ()
    places: dict[str, Place] = field(default_factory=dict)
    # What the document's `variables` say, which a keyword may repeat but not contradict.
    stated: frozenset[str] = frozenset()
    is_changed: bool = True  # or only carried over from an earlier problem

    def where(self, key: str) -> Place:
        return self.places.get(key, self.place)


@dataclass
class OutputDraft:
    name: str
    place: Place
    type: OutputType = OutputType.OBJ
    maximize: bool = False
    lower: float | None = None
    upper: float | None = None
    type_stated: bool = False
    target: float | None = None
    weight: float | None = None


@dataclass
class StartDraft:
    """A start and the place of each coordinate. Only a `lenient` one may have gaps."""

    values: list[float | None]
    places: list[Place]
    lenient: bool = False


@dataclass
class Draft:
    name: str = ""
    variables: list[VariableDraft] = field(default_factory=list)
    outputs: list[OutputDraft] = field(default_factory=list)
    starts: list[StartDraft] = field(default_factory=list)
    constraints: dict[str, Place] = field(default_factory=dict)
    keywords: Keywords = field(default_factory=dict)
    known: list[KnownPoint] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    # When a problem is changed: its parameters and starts, which hold unless they are replaced.
    earlier_values: dict[str, Any] = field(default_factory=dict)
    earlier_starts: tuple[Point, ...] = ()

    def where(self, keyword: str) -> Place:
        statements = self.keywords.get(keyword)
        return statements[-1].place if statements else Place(keyword.upper())
