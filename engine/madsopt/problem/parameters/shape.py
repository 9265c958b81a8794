"""The keywords that describe the problem itself.

They are rows of the table but not fields of `Parameters`: they become variables, outputs and
starts.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from madsopt.problem.parameters.entry import Entry
from madsopt.problem.parameters.lists import vector_lines
from madsopt.problem.parameters.statement import Place, Statement
from madsopt.problem.parameters.syntax import Json, Syntax, Words, json_word


@dataclass(frozen=True)
class Shape(Syntax):
    """Lines that `madsopt.formats.reading` interprets together."""

    noun: str
    repeats = True

    @property
    def label(self) -> str:
        return self.noun

    def read(self, statements: Sequence[Statement], ranges: Sequence[float]) -> Sequence[Statement]:
        return statements

    def schema(self) -> dict[str, Json]:
        return {"anyOf": [{"type": "number"}, {"type": "array", "items": {}}]}

    def from_json(self, value: Json, place: Place) -> list[Words]:
        return vector_lines(value, place)


class Rule(Shape):
    def schema(self) -> dict[str, Json]:
        return {"type": "array", "items": {"type": "string"}}

    def from_json(self, value: Json, place: Place) -> list[Words]:
        return [
            (json_word(each, place),) for each in (value if isinstance(value, list) else [value])
        ]


def _keyword(name: str, noun: str, help: str, default: str | None = None) -> Entry:
    return Entry(name, "Problem", Shape(noun), default, default, help, changeable=False)


SHAPE = (
    _keyword(
        "dimension",
        "integer from 1 to 100000",
        "The number of variables. A NOMAD file must give it.",
    ),
    _keyword(
        "bb_input_type",
        "type of each variable",
        "R for a real variable, I for an integer, B for a binary and C for a category.",
        "* R",
    ),
    _keyword(
        "bb_output_type",
        "type of each output",
        "OBJ is an objective, and the squares of RESIDUAL outputs add up to one. PB (or CSTR), EB "
        "and F are constraints that hold at or below 0, and EQPB one that holds at 0. CNT_EVAL "
        "says whether an evaluation counts. EXTRA_O (or NOTHING or -) is only recorded.",
        "OBJ",
    ),
    _keyword("lower_bound", "number for each variable", "The lower bounds."),
    _keyword("upper_bound", "number for each variable", "The upper bounds."),
    _keyword(
        "x0",
        "point or file name",
        "A start, or a text or cache file of starts. Repeat the line for several.",
    ),
    _keyword(
        "granularity",
        "number for each variable",
        "A variable takes only multiples of this. 0 leaves it continuous.",
    ),
    _keyword(
        "fixed_variable",
        "number for each variable, or indices",
        "Hold variables at these values, or, given only indices, at their start.",
    ),
    _keyword(
        "periodic_variable", "indices", "Variables whose upper bound is their lower bound again."
    ),
    _keyword("log_variable", "indices", "Variables that are searched on a log scale."),
    _keyword(
        "variable_values",
        "index, then numbers",
        "The only values that this variable takes. Repeat the line for others.",
    ),
    replace(
        _keyword(
            "constraint", "", "A known constraint on the variables. Repeat the line for several."
        ),
        syntax=Rule("rule"),
    ),
)
