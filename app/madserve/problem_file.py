"""Load a problem file, in the language that its extension names."""

from pathlib import Path
from typing import Any

from madsopt import ParameterError
from madsopt.formats import read_document, with_measurements
from madsopt.formats.text import decode_text


def load_document(file: Path) -> dict[str, Any] | None:
    """The run document in a YAML, TOML or JSON file, or None if the file is NOMAD text.

    Targets and weights that it takes from tables beside it become lists of numbers. Whatever
    cannot be read is a ParameterError.
    """
    try:
        text = decode_text(file.read_bytes())
    except OSError as error:
        raise ParameterError(f"cannot read the file: {error.strerror}") from error
    document = read_document(text, file.name)
    return document and with_measurements(document, lambda name: _read_beside(file, name))


def _read_beside(file: Path, name: str) -> bytes:
    try:
        return (file.parent / name).read_bytes()
    except (OSError, ValueError) as error:
        raise ParameterError(f"cannot read {name}: {error}") from error
