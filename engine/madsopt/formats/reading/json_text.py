"""JSON as users save it."""

import json
import re

from madsopt.errors import ParameterError
from madsopt.formats.reading.keywords import printable
from madsopt.formats.text import decode_text
from madsopt.problem.parameters.syntax import Json

_DECIMAL_COMMA = re.compile(r"[0-9],[0-9]")


def read_json(data: bytes | str) -> Json:
    """Parse JSON in any encoding. A ParameterError names the line, or a key given twice."""
    text = decode_text(data) if isinstance(data, bytes) else data.removeprefix("\ufeff")
    try:
        return json.loads(text, object_pairs_hook=_unique)
    except json.JSONDecodeError as error:
        comma = _DECIMAL_COMMA.fullmatch(text, max(error.pos - 2, 0), error.pos + 1)
        cause = "a number has a decimal comma; write a point" if comma else error.msg
        reason = f"not valid JSON, at column {error.colno}: {cause}"
        raise ParameterError(reason, line=error.lineno) from None
    except ParameterError:
        raise
    except (RecursionError, ValueError):
        raise ParameterError("the JSON is nested too deeply, or has too long a number") from None


def _unique(pairs: list[tuple[str, Json]]) -> dict[str, Json]:
    fields = {}
    for key, value in pairs:
        if key in fields:
            raise ParameterError("is given twice in one JSON object", field=printable(key))
        fields[key] = value
    return fields
