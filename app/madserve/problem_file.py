"""Load a problem file, in the language that its extension names."""

import tomllib
from pathlib import Path
from typing import Any

from ruamel.yaml import YAML, YAMLError

from madsopt import ParameterError
from madsopt.formats import read_json
from madsopt.formats.text import decode_text


def load_document(file: Path) -> dict[str, Any] | None:
    """The run document in a YAML, TOML or JSON file, or None if the file is NOMAD text.

    Whatever cannot be read is a ParameterError.
    """
    try:
        text = decode_text(file.read_bytes())
    except OSError as error:
        raise ParameterError(f"cannot read the file: {error.strerror}") from error
    suffix = file.suffix.lower()
    try:
        if suffix == ".toml":
            return tomllib.loads(text)
        if suffix not in (".yaml", ".yml"):
            return dict(read_json(text)) if text.lstrip().startswith("{") else None
        document = YAML(typ="safe", pure=True).load(text)
    except (tomllib.TOMLDecodeError, YAMLError) as error:
        raise ParameterError(f"not valid {suffix[1:].upper()}: {error}") from None
    if not isinstance(document, dict):
        raise ParameterError("expected a run document, with `variables:` at its top")
    return document
