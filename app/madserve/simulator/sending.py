"""A simulator file as a container's registration, which carries the text of the files beside it."""

import re
from pathlib import Path, PurePosixPath
from typing import Any

from madserve.simulator.description import KEYS, Description, read_description
from madserve.simulator.file import Neighbours, parse, read_deck, read_text
from madserve.simulator.keys import DescriptionError, Entry
from madserve.simulator.templates import Template

_OPENING = re.compile(r"\{(?=[{%#])")
_NOT_TEXT = re.compile("[\0\ud800-\udfff]")


def as_registered(file: Path) -> dict[str, Any]:
    """The `simulator` of a registration. Raises DescriptionError, with the file and line."""
    entry = parse(file)
    simulator = {key: each.value for key, each in entry.table("", KEYS).items()}
    is_image_used = _check_image_paths(entry)
    files = Neighbours(file.absolute().parent, Entry(None))
    decks: dict[str, Template] = {}
    for item in entry["templates"].items():
        name, path = files.find(item)
        if name in decks:
            raise item.error(f"two templates would both be written as {name}")
        decks[name] = read_deck(path, item)
    texts = {name: _sent(deck.source, deck.encoding, deck.place) for name, deck in decks.items()}
    stdin = entry["stdin"].text() if entry["stdin"] else None
    if stdin and (not is_image_used or files.has_file(stdin)):
        stdin, path = files.find(entry["stdin"])
        simulator["stdin"] = stdin
        text = _sent(*read_text(path, entry["stdin"]), path)
        if "{{" in text:
            decks[stdin] = read_deck(path, entry["stdin"])
        texts.setdefault(stdin, text if stdin in decks else _literal(text))
    description = read_description(entry, decks, stdin)
    simulator["command"] = [
        [_send_named(word, place, description, files, texts) for place, word in enumerate(command)]
        for command in description.commands
    ]
    return simulator | {"templates": texts}


def _check_image_paths(entry: Entry) -> bool:
    """Whether the evaluation's folder takes anything from the image."""
    named = [entry["folder"]] if entry["folder"] else entry["links"].items()
    for each in named:
        if not PurePosixPath(each.text()).is_absolute():
            raise each.error(f"put {each.text()} in the image, and give its full path there")
    return bool(named)


def _send_named(
    word: Template, place: int, description: Description, files: Neighbours, texts: dict[str, str]
) -> str:
    """Add to `texts` the script or data that a word names. Returns the word for the container."""
    name = PurePosixPath(word.source)
    is_within = word.is_literal and not name.is_absolute() and ".." not in name.parts
    if not is_within or str(name) in description.output_files or not files.has_file(word.source):
        return word.source
    text, encoding = read_text(files.home / name, description.entry["command"])
    is_bare_program = place == 0 and "/" not in word.source
    if is_bare_program and not text.startswith("#!"):
        return word.source  # the image's own
    if str(name) not in texts:
        texts[str(name)] = _literal(_sent(text, encoding, files.home / name))
    return f"./{name}" if is_bare_program else word.source


def _sent(text: str, encoding: str | None, place: object) -> str:
    odd = _NOT_TEXT.search(text)
    if odd or encoding != "utf-8":
        line = text.count("\n", 0, odd.start() if odd else 0) + 1
        raise DescriptionError(
            f"{place}, line {line}: only UTF-8 text can be sent: save it so, or put it in the image"
        )
    return text


def _literal(text: str) -> str:
    """A template that gives this text."""
    return _OPENING.sub('{{ "{" }}', text)
