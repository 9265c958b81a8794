"""The spellings of variable and output types."""

from madsopt.problem import OutputType, Scale, VariableType
from madsopt.problem.parameters.statement import Place
from madsopt.problem.parameters.syntax import Choice

_VARIABLE = Choice(
    VariableType,
    {
        **dict.fromkeys(("R", "continuous", "float"), VariableType.REAL),
        **dict.fromkeys(("I", "int"), VariableType.INTEGER),
        **dict.fromkeys(("B", "bin", "bool", "boolean"), VariableType.BINARY),
        **dict.fromkeys(("C", "cat"), VariableType.CATEGORICAL),
    },
)
_SCALE = Choice(Scale, dict.fromkeys(("log10", "logarithmic"), Scale.LOG))
_OUTPUT = Choice(
    OutputType,
    {
        "objective": OutputType.OBJ,
        **dict.fromkeys(("CSTR", "PEB", "constraint"), OutputType.PB),
        **dict.fromkeys(
            ("NOTHING", "-", "BBO_UNDEFINED", "STAT_AVG", "STAT_SUM"), OutputType.EXTRA_O
        ),
    },
)


def variable_type(word: str, place: Place) -> VariableType:
    return VariableType(_VARIABLE.member(word, place))


def variable_scale(word: str, place: Place) -> Scale:
    return Scale(_SCALE.member(word, place))


def output_type(word: str, place: Place) -> OutputType:
    if word.upper() in ("OBJ-R", "PB-R", "EB-R", "RPB"):
        raise place.error(f"{word} belongs to DiscoMADS, a method that Madserve does not have")
    return OutputType(_OUTPUT.member(word, place))
