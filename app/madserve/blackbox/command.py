"""A command line, split into words and made to work from another folder."""

import os
import re
import shlex
import shutil
from collections.abc import Sequence
from pathlib import Path

from madserve.blackbox.protocol import SetupError

# Backslashes before a quote, the space between words, or any other character.
_WINDOWS_PIECE = re.compile(r'(\\*)"|(\s)|.', re.DOTALL)


def split_command(text: str, *, windows: bool = os.name == "nt") -> list[str]:
    """The words, as this system's programs get them. Raises ValueError for an open quote."""
    if not windows:
        return shlex.split(text)
    words: list[str] = []
    word: str | None = None
    is_quoted = False
    for piece in _WINDOWS_PIECE.finditer(f"{text} "):
        if piece[1] is not None:
            pairs, is_escaped = divmod(len(piece[1]), 2)
            word = (word or "") + "\\" * pairs + '"' * is_escaped
            is_quoted ^= not is_escaped
        elif piece[2] is None or is_quoted:
            word = (word or "") + piece[0]
        elif word is not None:
            words.append(word)
            word = None
    if is_quoted:
        raise ValueError("No closing quotation")
    return words


def anchored(command: Sequence[str], *, arguments: bool, or_in: Path = Path()) -> list[str]:
    """Make the program's path absolute, and with `arguments` those of the files it is given."""
    name, *rest = command
    found = shutil.which(name) or next(filter(Path.is_file, (Path(name), or_in / name)), None)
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
