"""Changes to a run, as they are written on a command line."""

import json
import re
from collections.abc import Mapping, Sequence
from typing import Any

from madserve.cli.exits import Exit, fail

_FIELD = re.compile(r"(?P<name>.+?)\.(?P<key>[a-z]+)=(?P<value>.*)", re.DOTALL)
_LINE = re.compile(r"\w+\s*(?:\+?=|\s)")


def read_changes(changes: Sequence[str]) -> str | dict[str, str | None]:
    """NOMAD lines; or an object if a default is wanted back, which NOMAD has no word for."""
    if changes and not re.search(r"[=\s]", changes[0]):  # MAX_BB_EVAL 150, without quotes
        changes = [" ".join(changes)]
    lines = [re.sub(r"^(\w+)\s*(?:=|(?=\+=))", r"\1 ", change) for change in changes]
    pairs = [(name, value.strip()) for name, _, value in (line.partition(" ") for line in lines)]
    if all(value != "null" for _, value in pairs):
        return "\n".join(lines)
    if len(dict(pairs)) < len(pairs):
        fail("a parameter cannot be named twice beside a null: use two commands", Exit.BAD_INPUT)
    return {name: None if value == "null" else value for name, value in pairs}


def read_fork_changes(changes: Sequence[str], run: Mapping[str, Any]) -> dict[str, Any]:
    """Beside parameters, `span.upper=50` changes a field of a variable or an output of `run`."""
    parts = {item["name"]: part for part in ("outputs", "variables") for item in run[part]}
    fields: dict[str, dict[str, Any]] = {}
    parameters = []
    for change in changes:
        match = _FIELD.fullmatch(change)
        if match and (match["name"] in parts or not _LINE.match(change)):
            fields.setdefault(match["name"], {})[match["key"]] = _value(match["value"])
        else:
            parameters.append(change)
    request: dict[str, Any] = {"parameters": read_changes(parameters)} if parameters else {}
    for name, changed in fields.items():
        request.setdefault(parts.get(name, "variables"), []).append({**changed, "name": name})
    return request


def _value(text: str) -> Any:
    """Numbers stay text, which the service reads as well, so that a label keeps its digits."""
    try:
        value = json.loads(text)
    except (ValueError, RecursionError):
        return text
    return text if type(value) in (int, float) else value
