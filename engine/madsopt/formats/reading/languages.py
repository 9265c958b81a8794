"""A run document from JSON, YAML or TOML."""

import datetime
import re
import tomllib
import unicodedata
from collections.abc import Callable
from typing import Any

from madsopt.errors import ParameterError
from madsopt.formats.reading.json_text import opens_object, read_json
from madsopt.formats.reading.slips import syntax_error, without_fence
from madsopt.problem import Problem
from madsopt.problem.parameters.numbers import excerpt
from madsopt.problem.parameters.syntax import Json

_KEYS = "variables|outputs|parameters"
_NOMAD = re.compile(r"^[ \t]*dimension[ \t]+\d", re.MULTILINE | re.IGNORECASE)
_ANY_DIMENSION = re.compile(r"^dimension\b", re.MULTILINE | re.IGNORECASE)
_TOML = re.compile(rf"^(?:\[\[?(?:{_KEYS})\]|(?:{_KEYS}) *= *[\[{{])", re.MULTILINE)
_YAML = re.compile(rf"^(?:{_KEYS}):", re.MULTILINE)
_TOML_PLACE = re.compile(r"(.*) \(at (?:line (\d+), column \d+|end of document)\)", re.DOTALL)


def read_document(text: str, file_name: str = "") -> dict[str, Any] | None:
    """The document, or None for NOMAD text. The file's extension says the language, or else the
    text does."""
    read = _reader(text, file_name.rpartition(".")[2].lower() if "." in file_name else "")
    if read is None:
        return None
    document = read(without_fence(text)) if text.strip() else None
    if not isinstance(document, dict):
        found = "nothing" if document is None else excerpt(document)
        raise ParameterError(f"expected a run document, with its variables, and found {found}")
    return document


def name_warnings(problem: Problem) -> list[str]:
    """Names are kept as they are written, even if they will not equal what a user types."""
    names = [problem.name, *(output.name for output in problem.outputs)]
    names += [text for v in problem.variables for text in (v.name, *v.choices)]
    faults = {_fault(name): name for name in reversed(names) if not name.isascii()}
    return [f"{excerpt(name)} {fault}" for fault, name in faults.items() if fault]


def _fault(name: str) -> str | None:
    # No Western word has four such letters in a row, but text in another code page has.
    runs = re.findall(r"[^\x00-\x7f]{4,}", name)
    is_foreign = any(len(run.encode("cp1252", errors="ignore")) * 2 > len(run) for run in runs)
    if is_foreign or "\N{REPLACEMENT CHARACTER}" in name:
        return "looks like text in a code page other than Windows-1252: save the file as UTF-8"
    if not unicodedata.is_normalized("NFC", name):
        return "has an accent stored apart from its letter, unlike the same text when it is typed"
    return "has a no-break space, which is not a plain one" if "\xa0" in name else None


def _reader(text: str, extension: str) -> Callable[[str], Json] | None:
    if opens_object(text):
        return _json_or_yaml if extension in ("yaml", "yml") else read_json
    if _NOMAD.search(text) and not (_YAML.search(text) or _TOML.search(text)):
        return None
    named = {"yaml": _read_yaml, "yml": _read_yaml, "toml": _read_toml}
    if extension in named:
        return named[extension]
    if _ANY_DIMENSION.search(text):
        return None
    if _TOML.search(text) or _YAML.search(text):
        return _read_toml if _TOML.search(text) else _read_yaml
    return read_json if extension == "json" else None


def _json_or_yaml(text: str) -> Json:
    try:
        return read_json(text)
    except ParameterError:
        return _read_yaml(text)


def _read_yaml(text: str) -> Json:
    # Few problems need the parser, which is slow to load.
    from madsopt.formats.reading.yaml_text import read_yaml

    return read_yaml(text)


def _read_toml(text: str) -> Json:
    try:
        return _without_dates(tomllib.loads(text))
    except tomllib.TOMLDecodeError as error:
        place = _TOML_PLACE.fullmatch(str(error))
        line = int(place[2]) if place and place[2] else text.rstrip().count("\n") + 1
        raise syntax_error("TOML", text, line, place[1] if place else str(error)) from None
    except (RecursionError, ValueError):
        raise ParameterError("the TOML is nested too deeply, or has too long a number") from None


def _without_dates(value: Any) -> Json:
    if isinstance(value, dict):
        return {key: _without_dates(item) for key, item in value.items()}
    if isinstance(value, list):
        return [_without_dates(item) for item in value]
    return value.isoformat() if isinstance(value, datetime.date | datetime.time) else value
