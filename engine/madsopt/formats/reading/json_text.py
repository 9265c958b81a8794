"""JSON as users save it."""

import json
import re

from madsopt.errors import ParameterError
from madsopt.formats.reading.keywords import printable
from madsopt.formats.reading.slips import likely_cause, without_fence
from madsopt.formats.text import decode_text
from madsopt.problem.parameters.syntax import Json

_DECIMAL_COMMA = re.compile(r"[0-9],[0-9]")
_COMMENT = r"(?://|#)[^\n]*+|/\*.*?\*/"
_SPACE = rf"(?:[\s\ufeff\u200b]++|{_COMMENT})*+"
_OPENS_OBJECT = re.compile(rf"(?:\s*```\w*)?{_SPACE}\{{", re.DOTALL)
_SLIP = re.compile(
    rf'(?P<kept>"(?:[^"\\\n]|\\.)*+"?|/\*(?!.*?\*/).*|[\[{{:,]\s*+,)|(?P<minus>[\u2212\u2013])'
    rf"|{_COMMENT}|[\xa0\u202f\u2009\u200b\u3000]|,(?={_SPACE}[\]}}])",
    re.DOTALL,
)
# Nobody types more, and mending is slow.
_MOST_CHARACTERS_MENDED = 2**18


def opens_object(text: str) -> bool:
    """Whether the text begins as a JSON object does, after any comments."""
    return _OPENS_OBJECT.match(text) is not None


def read_json(data: bytes | str) -> Json:
    """Parse JSON in any encoding, with comments, trailing commas and typographic minus signs.

    A ParameterError names the line, or a key given twice.
    """
    text = decode_text(data) if isinstance(data, bytes) else data.removeprefix("\ufeff")
    try:
        try:
            return json.loads(text, object_pairs_hook=_unique)
        except json.JSONDecodeError:
            if len(text) > _MOST_CHARACTERS_MENDED:
                raise
        return json.loads(_SLIP.sub(_mended, without_fence(text)), object_pairs_hook=_unique)
    except json.JSONDecodeError as error:
        reason = f"not valid JSON, at column {error.colno}: {_cause(error)}"
        raise ParameterError(reason, line=error.lineno) from None
    except ParameterError:
        raise
    except (RecursionError, ValueError):
        raise ParameterError("the JSON is nested too deeply, or has too long a number") from None


def _mended(slip: re.Match[str]) -> str:
    """As long as the slip, so that an error has the line and the column that an editor shows."""
    return slip["kept"] or ("-" if slip["minus"] else re.sub(r"[^\n]", " ", slip[0]))


def _cause(error: json.JSONDecodeError) -> str:
    text, at = error.doc, error.pos
    if _DECIMAL_COMMA.fullmatch(text, max(at - 2, 0), at + 1):
        return "a number has a decimal comma; write a point"
    if text.startswith("'", at):
        return "there is a single quote; write a double one"
    if text.startswith(("True", "False", "None"), at):
        return "write true, false or null, in small letters"
    if text.startswith(("//", "/*", "#"), at):
        return "a comment is never closed, or the text is too long to have comments"
    if error.msg.startswith(r"Invalid \escape"):
        return "a backslash must be doubled, or the file is in a code page other than UTF-8"
    # A string that a curly quote should have closed runs on to the next quote or line.
    start = text.rfind("\n", 0, at) + 1
    curly = re.search("[\u201c\u201d]", text[max(start, at - 200) : at + 200].partition("\n")[0])
    return likely_cause(text[at : at + 1]) or likely_cause(curly[0] if curly else "") or error.msg


def _unique(pairs: list[tuple[str, Json]]) -> dict[str, Json]:
    fields = {}
    for key, value in pairs:
        if key in fields:
            raise ParameterError("is given twice in one JSON object", field=printable(key))
        fields[key] = value
    return fields
