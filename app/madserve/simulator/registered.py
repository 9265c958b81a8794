"""A description in a container's registration, which holds its templates' text."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import PurePosixPath
from typing import Any

from madserve.blackbox.named import Layout
from madserve.simulator.description import (
    KEYS,
    Description,
    read_description,
    refuse_writes_through,
)
from madserve.simulator.keys import Entry
from madserve.simulator.templates import Template


@dataclass(frozen=True)
class Registered:
    """`folder` and the values of `links` are paths in the image."""

    description: Description
    folder: str | None
    links: dict[str, str]

    def check(self, document: Mapping[str, Any]) -> None:
        """Raises DescriptionError unless it can serve the run of this document."""
        self.description.check_outputs(Layout.of(document["outputs"]))
        labels = {each["name"]: each.get("choices") or () for each in document["variables"]}
        self.description.check_variables(labels, from_stranger=True)


def read_registered(simulator: object) -> Registered:
    """Raises DescriptionError."""
    entry = Entry(simulator, path=("simulator",))
    entry.table("{}", KEYS)
    decks = {}
    for name, text in entry["templates"].table('{"deck.in": "its text"}').items():
        path = Entry(name, path=text.path).inner_path()
        source = text.word()
        decks[path] = Template(source, text, encoding="utf-8", is_executable=source[:2] == "#!")
    stdin = entry["stdin"].inner_path() if entry["stdin"] else None
    if stdin and stdin not in decks and not (entry["folder"] or entry["links"]):
        raise entry["stdin"].error(f"{stdin} is not among the templates")
    description = read_description(entry, decks, stdin)
    if not description.rules:
        raise entry["outputs"].expected("a rule for each output")
    folder = _in_image(entry["folder"]) if entry["folder"] else None
    links = {}
    for link in entry["links"].items():
        full = str(PurePosixPath(folder or "", link.text()))
        target = PurePosixPath(_in_image(Entry(full, path=link.path)))
        inner = (
            target.relative_to(folder) if folder and folder in map(str, target.parents) else None
        )
        name = str(inner or target.name)
        refuse_writes_through(link, name, description)
        links[name] = str(target)
    return Registered(description, folder, links)


def _in_image(entry: Entry) -> str:
    path = PurePosixPath(entry.text())
    if not (path.is_absolute() and path.name) or ".." in path.parts:
        raise entry.expected("the full path of something in the image")
    return str(path)
