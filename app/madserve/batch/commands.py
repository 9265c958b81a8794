"""From the text of BB_EXE and SURROGATE_EXE to a command line. No shell is involved."""

import os
import shutil
from pathlib import Path

from madsopt.formats import Place, split_words

_REDIRECTIONS = frozenset({">", ">>"})
_SHELL_SYNTAX = frozenset({"|", "||", "&", "&&", ";", "<", "2>", "2>>", "2>&1", "&>"})


def read_command(
    text: str, folder: Path, field: str, *, output_file: bool
) -> tuple[list[str], Path | None]:
    """The command's words, and the log file that `> name` at its end asks for."""
    place = Place(field)
    is_one_name = bool(text) and _exists(folder / text)  # spaces and all
    words = [text] if is_one_name else list(split_words(text, place))
    log = None
    if output_file and len(words) > 2 and words[-2].removeprefix("$") in _REDIRECTIONS:
        log = folder / words[-1].removeprefix("$")
        del words[-2:]
    for word in words:
        if word.removeprefix("$") in _SHELL_SYNTAX | _REDIRECTIONS:
            raise place.error(f"{word} needs a shell, and none is run: put the command in a script")
    if not words or not words[0].removeprefix("$"):
        raise place.error("names no program")
    return [_program(words[0], folder), *(_argument(word, folder) for word in words[1:])], log


def _program(word: str, folder: Path) -> str:
    name = word.removeprefix("$")
    on_path = None if "/" in name or os.sep in name else shutil.which(name)
    if on_path and (word.startswith("$") or not _exists(folder / name)):
        return str(Path(on_path).absolute())
    return name if word.startswith("$") and not _exists(folder / name) else str(folder / name)


def _argument(word: str, folder: Path) -> str:
    # NOMAD puts the folder before every word without a $. Only a file can have meant that.
    if word.startswith("$"):
        return word[1:]
    return str(folder / word) if word and _exists(folder / word) else word


def _exists(path: Path) -> bool:
    try:
        return path.exists()
    except OSError:  # too long to be a file's name
        return False
