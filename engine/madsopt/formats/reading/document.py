"""Read the run document."""

import math
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from typing import Any

from madsopt.errors import ParameterError
from madsopt.formats.reading.draft import (
    MAX_OUTPUTS,
    MAX_VARIABLES,
    Draft,
    OutputDraft,
    StartDraft,
    VariableDraft,
)
from madsopt.formats.reading.keywords import document_keywords, printable
from madsopt.formats.reading.spellings import output_type, variable_scale, variable_type
from madsopt.problem import OutputType, VariableType
from madsopt.problem.parameters.numbers import excerpt
from madsopt.problem.parameters.statement import Place, Statement, suggestion
from madsopt.problem.parameters.syntax import FLAG, Json, json_word, plain
from madsopt.problem.parameters.table import SPELLINGS

DOCUMENT_KEYS = ("name", "variables", "constraints", "outputs", "parameters", "evaluator")
VARIABLE_KEYS = (
    "name",
    "type",
    "lower",
    "upper",
    "start",
    "step",
    "choices",
    "fixed",
    "periodic",
    "scale",
    "values",
)
OUTPUT_KEYS = ("name", "type", "maximize", "lower", "upper", "target", "weight")
MAX_NAME_LENGTH = 200

# What people call a key when they guess, too far from its spelling to be found by it.
_GUESSES = {
    **dict.fromkeys(("min", "minimum", "lb", "low"), "lower"),
    **dict.fromkeys(("max", "maximum", "ub", "high"), "upper"),
    **dict.fromkeys(("x0", "initial", "init", "value"), "start"),
    **dict.fromkeys(("categories", "options"), "choices"),
    "log": "scale",
    "targets": "target",
    "weights": "weight",
    "granularity": "step",
    "inputs": "variables",
}


def document_draft(document: Mapping[Any, Json]) -> Draft:
    """The draft of a document. Its `evaluator` is the service's business."""
    fields = known_fields(document, DOCUMENT_KEYS, "")
    draft = Draft(name=_name(fields.get("name", ""), Place("name")))
    starts = []
    for index, item in enumerate(_items(fields, "variables", MAX_VARIABLES)):
        variable, start = _variable(item, f"variables[{index}]")
        draft.variables.append(variable)
        starts.append(start)
    if any(start is not None for start in starts):
        places = [Place(f"variables[{index}].start") for index in range(len(starts))]
        draft.starts.append(StartDraft(starts, places, lenient=True))
    for index, item in enumerate(_items(fields, "outputs", MAX_OUTPUTS)):
        draft.outputs += _outputs(item, f"outputs[{index}]")
        if len(draft.outputs) > MAX_OUTPUTS:
            raise Place("outputs").error(f"has more than {MAX_OUTPUTS} with their lists of targets")
    draft.constraints = _constraints(fields.get("constraints", []))
    draft.keywords = document_keywords(fields.get("parameters", {}))
    if not draft.variables and not draft.keywords.get("dimension"):
        raise Place("variables").error("is required: a list with an object for each variable")
    return draft


def known_fields(item: Json, keys: Collection[str], path: str) -> dict[str, Json]:
    """An object's fields by their lower-case names, without those that are null."""
    if not isinstance(item, Mapping):
        raise Place(path).error(f"must be an object, not {excerpt(item)}")
    fields = {}
    for key, value in item.items():
        name = str(key).strip().lower()
        if name not in keys or name in fields:
            place = Place(f"{path}.{printable(key)}" if path else printable(key))
            raise place.error("is given twice" if name in fields else _unknown(name, keys))
        fields[name] = plain(value)
    return {name: value for name, value in fields.items() if value is not None}


def _unknown(name: str, keys: Collection[str]) -> str:
    if "parameters" in keys and name in SPELLINGS:
        return 'unknown key; a parameter belongs under "parameters"'
    hint = suggestion(_GUESSES.get(name, name), keys)
    return f"unknown key{hint or '; the keys are ' + ', '.join(keys)}"


def _items(fields: Mapping[str, Json], key: str, most: int) -> Sequence[Json]:
    items = fields.get(key, [])
    if not isinstance(items, list):
        raise Place(key).error(f"must be a list, not {excerpt(items)}")
    if key in fields and not 1 <= len(items) <= most:
        raise Place(key).error(f"must have from 1 to {most} entries, not {len(items)}")
    return items


def _variable(item: Json, path: str) -> tuple[VariableDraft, float | None]:
    fields = known_fields(item, VARIABLE_KEYS, path)
    at = {key: Place(f"{path}.{key}") for key in fields}
    variable = VariableDraft("", Place(path), places=at, stated=frozenset(fields))
    if "name" in fields:
        variable.name = _name(fields["name"], at["name"])
    if "choices" in fields:
        variable.type = VariableType.CATEGORICAL
        variable.choices = _choices(fields["choices"], at["choices"])
    if "type" in fields:
        variable.type = variable_type(json_word(fields["type"], at["type"]), at["type"])
    if variable.type is VariableType.CATEGORICAL and not variable.choices:
        raise Place(f"{path}.choices").error("a categorical variable needs its choices")
    for key in ("lower", "upper", "step"):
        if key in fields:
            setattr(variable, key, _number(fields[key], at[key]))
    if "scale" in fields:
        variable.scale = variable_scale(json_word(fields["scale"], at["scale"]), at["scale"])
    if "values" in fields:
        variable.values = _values(fields["values"], at["values"])
    if "periodic" in fields:
        variable.periodic = _flag(fields["periodic"], at["periodic"])
    if isinstance(fields.get("fixed"), bool):
        variable.fixed_at_start = fields["fixed"]
    elif "fixed" in fields:
        variable.fixed = _coordinate(variable, fields["fixed"], at["fixed"])
    if "start" not in fields:
        return variable, None
    return variable, _coordinate(variable, fields["start"], at["start"])


def _values(value: Json, place: Place) -> tuple[float, ...]:
    if not isinstance(value, list) or not value or any(item is None for item in value):
        raise place.error(f"must be a list of numbers, not {excerpt(value)}")
    try:
        return tuple(_finite(item, place) for item in value)
    except ParameterError as error:
        raise place.error(f"{error.reason}; labels with no order are `choices`") from None


def _constraints(value: Json) -> dict[str, Place]:
    texts = [value] if isinstance(value, str) else value
    if not isinstance(texts, list):
        raise Place("constraints").error(f"must be a list of rules, not {excerpt(value)}")
    for index, text in enumerate(texts):
        if not isinstance(text, str):
            raise Place(f"constraints[{index}]").error(
                f'must be text such as "a + b <= 1", not {excerpt(text)}; a limit on what the '
                'blackbox computes belongs under "outputs"'
            )
    return {
        " ".join(text.splitlines()).replace("\t", " ").strip(): Place(f"constraints[{i}]")
        for i, text in enumerate(texts)
    }


def _outputs(item: Json, path: str) -> list[OutputDraft]:
    """One, or one for each of a list of targets."""
    fields = known_fields({"type": item} if isinstance(item, str) else item, OUTPUT_KEYS, path)
    output = _output(fields, path)
    target, weight = fields.get("target"), fields.get("weight")
    at_target, at_weight = Place(f"{path}.target"), Place(f"{path}.weight")
    if isinstance(target, Mapping):
        raise at_target.error("must be a number or a list; only the commands read one from a file")
    if not isinstance(target, list) and not isinstance(weight, list):
        return [
            replace(
                output, target=_optional(target, at_target), weight=_optional(weight, at_weight)
            )
        ]
    targets = target if isinstance(target, list) else [target or 0] * len(weight or ())
    weights = weight if isinstance(weight, list) else [weight] * len(targets)
    if not targets:
        raise at_target.error("is an empty list")
    if len(weights) != len(targets):
        raise at_weight.error(f"has {len(weights)} weights for {len(targets)} targets")
    return [
        replace(
            output,
            name=output.name and f"{output.name}[{index}]",
            target=_optional(target, at_target),
            weight=0.0 if target is None else _optional(weight, at_weight),
        )
        for index, (target, weight) in enumerate(zip(targets, weights, strict=True))
    ]


def _output(fields: dict[str, Json], path: str) -> OutputDraft:
    at = {key: Place(f"{path}.{key}") for key in fields}
    output = OutputDraft("", Place(path), type_stated="type" in fields)
    if "target" in fields:
        output.type = OutputType.RESIDUAL
    if "name" in fields:
        output.name = _name(fields["name"], at["name"])
    for key in ("lower", "upper"):
        if key in fields:
            setattr(output, key, _number(fields[key], at[key]))
            output.type = OutputType.PB
    if "type" in fields:
        output.type = output_type(json_word(fields["type"], at["type"]), at["type"])
    if "maximize" in fields:
        output.maximize = _flag(fields["maximize"], at["maximize"])
    return output


def _name(value: Json, place: Place) -> str:
    if not isinstance(value, str):
        raise place.error(f"must be text, not {excerpt(value)}")
    if len(value) > MAX_NAME_LENGTH:
        raise place.error(f"is longer than {MAX_NAME_LENGTH} characters")
    if any(character == "\x00" or "\ud800" <= character <= "\udfff" for character in value):
        raise place.error("holds a NUL or half of a surrogate pair")
    return value


def _label(value: Json, place: Place) -> str:
    return str(value).lower() if isinstance(value, bool) else json_word(value, place)


def _choices(value: Json, place: Place) -> tuple[str, ...]:
    if not isinstance(value, list) or not value or any(item is None for item in value):
        raise place.error(f"must be a list of labels, not {excerpt(value)}")
    labels: dict[str, None] = {}
    for item in value:
        label = _name(_label(item, place), place)
        if label in labels:
            raise place.error(f"{excerpt(label)} is there twice")
        labels[label] = None
    return tuple(labels)


def _coordinate(variable: VariableDraft, value: Json, place: Place) -> float:
    """A value of a variable. A category is given by its label, or else by its index."""
    if variable.choices:
        label = _label(value, place)
        if label in variable.choices:
            return float(variable.choices.index(label))
        if isinstance(value, str | bool) or value not in range(len(variable.choices)):
            hint = suggestion(label, variable.choices)
            raise place.error(f"{excerpt(value)} is not one of the choices{hint}")
    if isinstance(value, bool) and variable.type is VariableType.BINARY:
        return float(value)
    return _finite(value, place)


def _optional(value: Json, place: Place) -> float | None:
    return None if value is None else _finite(value, place)


def _finite(value: Json, place: Place) -> float:
    number = _number(value, place)
    if math.isinf(number):
        raise place.error("must be finite")
    return number


def _number(value: Json, place: Place) -> float:
    if isinstance(value, bool):
        raise place.error(f"must be a number, not {str(value).lower()}")
    return Statement((), place).number(json_word(value, place))


def _flag(value: Json, place: Place) -> bool:
    return FLAG.read([Statement((json_word(value, place),), place)], ())
