"""A simulator file, and the files beside it that it names."""

import os
import re
import shutil
import tomllib
from dataclasses import dataclass
from pathlib import Path

from madserve.simulator.description import (
    KEYS,
    Description,
    read_description,
    refuse_writes_through,
)
from madserve.simulator.keys import DescriptionError, Entry, KeyPath, dotted, nearest
from madserve.simulator.templates import Template
from madserve.simulator.text import open_text, plain, wide_encoding

# These stay where they are, since they may load the files beside them.
_SCRIPT_SUFFIXES = frozenset(
    {".py", ".sh", ".pl", ".rb", ".jl", ".r", ".js", ".mjs", ".tcl", ".lua", ".jar", ".ps1"}
)


@dataclass(frozen=True)
class SimulatorFile:
    """`links` and `copies` are by their path in an evaluation's folder. `anchors` gives the full
    path for each word of a command that names a program or a script."""

    description: Description
    home: Path
    folder: Path | None
    links: dict[str, Path]
    copies: dict[str, Path]
    anchors: dict[str, str]


def load(file: Path) -> SimulatorFile:
    """Raises DescriptionError, with the file and line."""
    entry = parse(file)
    entry.table("", KEYS)
    files = Neighbours(file.absolute().parent, entry["folder"])
    decks = {}
    for item in entry["templates"].items():
        name, path = files.find(item)
        if name in decks:
            raise item.error(f"two templates would both be written as {name}")
        decks[name] = read_deck(path, item)
    stdin, copies = None, {}
    if entry["stdin"]:
        stdin, path = files.find(entry["stdin"])
        if stdin not in decks and "{{" in read_text(path, entry["stdin"])[0]:
            decks[stdin] = read_deck(path, entry["stdin"])
        copies = {} if stdin in decks else {stdin: path}
    description = read_description(entry, decks, stdin)
    links = {}
    for item in entry["links"].items():
        name, path = files.find(item)
        refuse_writes_through(item, name, description)
        links[name] = path
    found = SimulatorFile(description, files.home, files.folder, links, copies, {})
    _find_named_files(found)
    return found


class Neighbours:
    """Finds the files that a simulator file names."""

    def __init__(self, home: Path, folder: Entry) -> None:
        self.home = home
        self.folder = _normal(home / folder.text()) if folder else None
        if self.folder and not self.folder.is_dir():
            raise folder.error(f"there is no folder {self.folder}")

    def has_file(self, name: str) -> bool:
        return _exists(self.home / name) and (self.home / name).is_file()

    def find(self, entry: Entry) -> tuple[str, Path]:
        """A file's path in an evaluation's folder, and where it is now."""
        bases = [base for base in (self.folder, _normal(self.home)) if base]
        paths = [_normal(base / entry.text().replace("\\", "/")) for base in reversed(bases)]
        path = next(filter(_exists, paths), None)
        if path is None:
            near = [each.name for each in paths[0].parent.glob("*") if each.is_file()]
            hint = nearest(paths[0].name, near)
            raise entry.error(f"there is no file {paths[0]}{hint if 'mean' in hint else ''}")
        base = next((base for base in bases if base in path.parents), path.parent)
        return path.relative_to(base).as_posix(), path


def parse(file: Path) -> Entry:
    try:
        with open_text(file) as opened:
            text = plain(opened.read()).rstrip("\x1a")
        document = tomllib.loads(text)
    except OSError as error:
        raise DescriptionError(f"{file}: cannot read the file: {error.strerror}") from error
    except tomllib.TOMLDecodeError as error:
        lines = text.rstrip().split("\n")
        found = re.search(r" \(at line (\d+), column \d+\)", str(error))
        number = min(int(found[1]), len(lines)) if found else len(lines)
        reason = str(error).partition(" (at ")[0]
        if re.search(r'"[^"]*\\', lines[number - 1]):
            reason += "; put patterns and Windows paths in 'single quotes'"
        elif re.search("[\u2018\u2019\u201c\u201d]", lines[number - 1]):
            reason += "; the line has a curly quote, where TOML needs a straight one"
        raise DescriptionError(f"{file}, line {number}: not valid TOML: {reason}") from None

    def locate(path: KeyPath) -> str:
        line = _line_of(path, text)
        return f"{file}{f', line {line}' if line else ''}: {dotted(path)}"

    return Entry(document, locate)


def _line_of(path: KeyPath, text: str) -> int | None:
    """Where the nearest key on the way to `path` is written. tomllib keeps no positions, so this
    looks for the first line whose statement adds it to the document."""
    lines = text.split("\n")
    best, deepest, begins = None, 0, 1
    for end in range(1, min(len(lines), 2000) + 1):
        try:
            value: object = tomllib.loads("\n".join(lines[:end]))
        except tomllib.TOMLDecodeError:
            continue
        depth = 0
        for key in path:
            try:
                value = value[key]  # type: ignore[index]
            except (LookupError, TypeError):
                break
            depth += 1
        if depth > deepest:
            holding = [n for n in range(begins, end + 1) if str(value) in lines[n - 1]]
            best, deepest = holding[0] if holding else begins, depth
        if depth == len(path):
            break
        begins = end + 1
    return best


def read_deck(path: Path, entry: Entry) -> Template:
    text, encoding = read_text(path, entry)
    return Template(text, path, encoding=encoding, is_executable=os.access(path, os.X_OK))


def read_text(path: Path, entry: Entry) -> tuple[str, str]:
    """With the encoding that writes it back byte for byte, whatever its code page."""
    try:
        data = path.read_bytes()
        encoding = wide_encoding(data) or "utf-8"
        return data.decode(encoding, "surrogateescape"), encoding
    except (OSError, UnicodeError) as error:
        raise entry.error(f"cannot read {path}: {getattr(error, 'strerror', error)}") from error


def _find_named_files(file: SimulatorFile) -> None:
    """Fill in `anchors` and `copies` for the words that name files beside the simulator file.

    Data is copied, not pointed at: a command may write to it, and evaluations run side by side.
    """
    description = file.description
    own = {*description.decks, *description.output_files, *file.links}
    for number, command in enumerate(description.commands):
        for place, word in enumerate(command):
            name, path = Path(word.source).as_posix(), _normal(file.home / word.source)
            is_outside = Path(name).is_absolute() or name.startswith("../")
            is_there = not is_outside and file.folder and _exists(file.folder / name)
            is_linked = any(Path(name).is_relative_to(link) for link in file.links)
            if not word.is_literal or not word.source or name in own or is_there or is_linked:
                continue
            is_file = _exists(path) and path.is_file()
            is_script = path.suffix.lower() in _SCRIPT_SUFFIXES
            if place == 0:
                # A later command may run what an earlier one has built.
                may_be_built = number and "/" in word.source and not is_outside
                is_on_own_path = "PATH" in description.env
                if is_file or not (may_be_built or is_on_own_path):
                    file.anchors[word.source] = _program(word, path if is_file else None)
            elif (is_file and is_script) or (name.startswith("../") and _exists(path)):
                file.anchors[word.source] = str(path)
            elif is_file and not is_outside:
                file.copies[name] = path


def _program(word: Template, beside: Path | None) -> str:
    is_bare = Path(word.source).name == word.source
    on_path = shutil.which(word.source) if is_bare else None
    if beside and (not on_path or os.access(beside, os.X_OK)):
        return str(beside)
    if on_path:
        return str(Path(on_path).absolute())
    hint = "; give each word in quotes of its own" if " " in word.source else ""
    raise DescriptionError(
        f"{word.place}: there is no program {word.source!r} beside this file or on the PATH{hint}"
    )


def _normal(path: Path) -> Path:
    return Path(os.path.normpath(path))


def _exists(path: Path) -> bool:
    return os.path.exists(path)  # noqa: PTH110 - false, not an error, for a word that is too long
