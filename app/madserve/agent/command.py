"""A command line, made to work from the fresh folder that each evaluation runs in."""

import os
import shutil
from collections.abc import Sequence
from pathlib import Path

from madserve.blackbox.protocol import SetupError


def anchored(command: Sequence[str], *, arguments: bool) -> list[str]:
    """Make the program's path absolute, and with `arguments` those of the files it is given."""
    name, *rest = command
    found = shutil.which(name) or (name if Path(name).is_file() else None)
    if found is None:
        raise SetupError(f"cannot start {name}: no such program here or on the PATH")
    return [str(Path(found).absolute()), *(map(_anchored, rest) if arguments else rest)]


def _anchored(word: str) -> str:
    # A bare word that happens to name a folder, like "run" or "build", is more often a subcommand.
    looks_like_path = word in {".", ".."} or "/" in word or os.sep in word
    try:
        exists = Path(word).exists() if looks_like_path else Path(word).is_file()
    except OSError:  # too long to be a file's name
        return word
    return str(Path(word).absolute()) if exists and not Path(word).is_absolute() else word
