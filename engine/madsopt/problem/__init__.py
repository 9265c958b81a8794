"""What the user stated: variables and their transforms, outputs and parameters."""

from madsopt.problem.definition import (
    KnownPoint,
    Output,
    OutputType,
    Problem,
    Scale,
    Variable,
    VariableType,
)
from madsopt.records import Point

__all__ = [
    "KnownPoint",
    "Output",
    "OutputType",
    "Point",
    "Problem",
    "Scale",
    "Variable",
    "VariableType",
]
