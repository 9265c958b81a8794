"""How a registered program gets its input file, also from an image's command in shell form.

`CMD solver --fast` is stored as `sh -c "solver --fast"`, and a word after that never reaches the
solver: it becomes the shell's `$0`.
"""

import re

from madserve.errors import InvalidError
from madserve.service.schemas.registration import Image, Registration

FOLDER = "/madserve"
INPUT_FILE = f"{FOLDER}/input.txt"

_SHELL_CALL = re.compile(r"(^|[ /])(ba|da|a|k|z)?sh( -[a-z]*o \w+| --?[a-z]+)* -[a-z]*c[a-z]*$")
_ARGUMENT = re.compile(r"\$\{?([0-9@*])")
_QUOTED = re.compile(r"""\\.|'[^']*'|"(?:\\.|[^"\\])*\"""", re.DOTALL)
# In a pipe or a list, the last command may not be the one that wants the file.
_HAS_NO_LAST_WORD = re.compile(r"[|;\n]|(^|\s)#|[&)}]$|\s&\s")
# Before `&&`, these only prepare the shell for the last command.
_PREPARES = re.compile(
    r"\s*((cd|\.|source|export|set|ulimit|umask|module|mkdir|\w+ activate)\s|\w+=\S*\s*$)"
)


def command_line(registration: Registration, image: Image) -> tuple[list[str] | None, list[str]]:
    """The entry point, or None for the image's own, and the words after it."""
    if opened := _opened(image.entrypoint):
        return opened, [*registration.command, INPUT_FILE]
    if registration.command or _script(image.entrypoint):
        return None, [*(registration.command or image.command), INPUT_FILE]
    # The shell may be named in the entry point, and its script in CMD.
    opened = _opened([*image.entrypoint, *image.command])
    return None, [*(opened[len(image.entrypoint) :] if opened else image.command), INPUT_FILE]


def check(registration: Registration, image: Image) -> None:
    if not (registration.command or image.command or image.entrypoint):
        raise InvalidError("the image has no command of its own, so give one", field="command")
    whole = [] if registration.command else [*image.entrypoint, *image.command]
    own = {"ENTRYPOINT": image.entrypoint, "CMD": whole}
    for name, words in own.items():
        if (script := _script(words)) and not (_finds_input(script) or _opened(words)):
            raise InvalidError(
                f"the image's {name} is in shell form, and it is not clear which part of "
                f'{script!r:.200} should get the input file: write "$1" or {INPUT_FILE} there',
                field="image",
            )
        if script:
            return


def _script(words: list[str]) -> str | None:
    """SHELL may give the shell options, as in `bash -lc`, or a launcher, as in `conda run`."""
    return words[-1].strip() if words and _SHELL_CALL.search(" ".join(words[:-1])) else None


def _arguments(script: str) -> list[str]:
    """Those that the shell expands, and not those of an awk program in single quotes."""
    return _ARGUMENT.findall(_QUOTED.sub(lambda text: text[0] * (text[0][0] == '"'), script))


def _finds_input(script: str) -> bool:
    return "input.txt" in script or "0" in _arguments(script)


def _opened(words: list[str]) -> list[str] | None:
    """A shell form changed to take the words after it, if it needs that and allows it."""
    script = _script(words)
    if not script or _finds_input(script):
        return None
    if _arguments(script):
        return [*words, words[0]]
    bare = _QUOTED.sub("_", script)
    if _HAS_NO_LAST_WORD.search(bare) or not all(map(_PREPARES.match, bare.split("&&")[:-1])):
        return None
    return [*words[:-1], f'{script} "$@"', words[0]]
