"""The JSON Schema of the run document, for OpenAPI and for editors.

It describes the forms that Madserve writes. The reader also takes any case, other spellings and
NOMAD's phrases, so each parameter may be a string too.
"""

from madsopt.formats.reading.constraints import MOST_CHARACTERS, MOST_RULES
from madsopt.formats.reading.document import MAX_NAME_LENGTH
from madsopt.formats.reading.draft import MAX_OUTPUTS, MAX_VARIABLES
from madsopt.problem import OutputType, Scale, VariableType
from madsopt.problem.parameters.entry import Entry
from madsopt.problem.parameters.syntax import Json
from madsopt.problem.parameters.table import TABLE

Schema = dict[str, Json]

_NAME = {"type": "string", "maxLength": MAX_NAME_LENGTH}


def document_schema() -> Schema:
    """The run document, without the service's `evaluator`. It holds no references."""
    properties: dict[str, Schema] = {
        "name": _NAME | {"description": "A name for people."},
        "variables": _list(variable_schema(), MAX_VARIABLES, "The blackbox's inputs, in order."),
        "constraints": {
            "type": "array",
            "items": {"type": "string", "maxLength": MOST_CHARACTERS},
            "maxItems": MOST_RULES,
            "description": 'Rules on the variables, such as "a + b <= 1". No point breaks one.',
        },
        "outputs": _list(output_schema(), MAX_OUTPUTS, "The blackbox's outputs, in order."),
        "parameters": parameters_schema(),
    }
    return _object("RunDocument", properties) | {"required": ["variables"]}


def parameters_schema() -> Schema:
    return _object("Parameters", {name: _parameter(entry) for name, entry in TABLE.items()})


def variable_schema() -> Schema:
    properties: dict[str, Schema] = {
        "name": _NAME | {"description": "By default x0, x1 and so on."},
        "type": {"type": "string", "enum": [str(kind) for kind in VariableType]},
        "lower": _either("The lower bound.", "number", "null"),
        "upper": _either("The upper bound.", "number", "null"),
        "start": _either("The first value tried. For a category, its label.", "number", "string"),
        "step": {"type": "number", "minimum": 0, "description": "Only its multiples are tried."},
        "choices": {"type": "array", "items": _NAME, "description": "The labels of a category."},
        "fixed": _either(
            "The value to hold it at, or true for its start.", "boolean", "number", "string", "null"
        ),
        "periodic": {"type": "boolean", "description": "The upper bound is the lower one again."},
        "scale": {"type": "string", "enum": [str(scale) for scale in Scale]},
        "values": {
            "type": "array",
            "items": {"type": "number"},
            "description": "Only these are tried.",
        },
    }
    return _object("Variable", properties)


def output_schema() -> Schema:
    properties: dict[str, Schema] = {
        "name": _NAME | {"description": "By default f, c1, c2 and so on."},
        "type": {"type": "string", "enum": [str(kind) for kind in OutputType]},
        "maximize": {"type": "boolean", "description": "For an objective: larger is better."},
        "lower": _either("For a constraint: its least allowed value.", "number", "null"),
        "upper": _either("For a constraint: its largest allowed value.", "number", "null"),
        "target": _numbers("For a residual: what was measured. A list makes an output for each."),
        "weight": _numbers("For a residual: what its miss is multiplied by."),
    }
    return _object("Output", properties)


def _parameter(entry: Entry) -> Schema:
    schema = entry.syntax.schema()
    forms = list(schema.get("anyOf", [schema]))
    if schema.get("type") != "string":
        forms.append({"type": "string"})
    return {"anyOf": [*forms, {"type": "null"}], "description": entry.help}


def _object(title: str, properties: dict[str, Schema]) -> Schema:
    return {
        "title": title,
        "type": "object",
        "properties": properties,
        "additionalProperties": False,
    }


def _list(items: Schema, most: int, description: str) -> Schema:
    sizes = {"minItems": 1, "maxItems": most}
    return {"type": "array", "items": items, **sizes, "description": description}


def _numbers(description: str) -> Schema:
    number = [{"type": "number"}, {"type": "null"}]
    forms = [*number, {"type": "array", "items": {"anyOf": number}}]
    return {"anyOf": forms, "description": description}


def _either(description: str, *types: str) -> Schema:
    return {"anyOf": [{"type": name} for name in types], "description": description}
