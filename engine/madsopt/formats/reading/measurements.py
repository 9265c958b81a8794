"""Targets and weights that a run document takes from a column of a file."""

from collections.abc import Mapping
from typing import Any

from madsopt.errors import ParameterError
from madsopt.formats.reading.document import known_fields
from madsopt.formats.reading.draft import ReadFile
from madsopt.formats.table.single_column import read_column
from madsopt.problem.parameters.numbers import excerpt
from madsopt.problem.parameters.statement import Place
from madsopt.problem.parameters.syntax import Json


def with_measurements(document: Mapping[str, Any], read_file: ReadFile) -> dict[str, Any]:
    """The document with a list of numbers for each `{"file", "column"}` of an output."""
    return {
        key: [_output(item, f"outputs[{i}]", read_file) for i, item in enumerate(value)]
        if key.strip().lower() == "outputs" and isinstance(value, list)
        else value
        for key, value in document.items()
    }


def _output(output: Json, path: str, read_file: ReadFile) -> Json:
    if not isinstance(output, Mapping):
        return output
    return {
        key: _numbers(value, f"{path}.{key}", read_file)
        if key.strip().lower() in ("target", "weight") and isinstance(value, Mapping)
        else value
        for key, value in output.items()
    }


def _numbers(source: Json, path: str, read_file: ReadFile) -> list[float | None]:
    fields = known_fields(source, ("file", "column", "decimal"), path)
    name, column = fields.get("file"), fields.get("column")
    if not isinstance(name, str):
        raise Place(f"{path}.file").error("is required: the name of a table")
    is_position = type(column) is int and column >= 1
    if not (is_position or (isinstance(column, str) and column.strip())):
        raise Place(f"{path}.column").error("is required: a title, or a position from 1")
    if (data := read_file(name)) is None:
        raise Place(f"{path}.file").error(f"{excerpt(name)} was not found or not sent along")
    try:
        return read_column(data, fields["column"], fields.get("decimal") and str(fields["decimal"]))
    except ParameterError as error:
        raise Place(path).error(f"{name}, {error}") from None
