"""What a user says about a simulator, in a file or in a container's registration."""

import re
from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass
from pathlib import PurePosixPath, PureWindowsPath
from typing import NamedTuple

from madserve.blackbox.named import Layout
from madserve.simulator.keys import DescriptionError, Entry
from madserve.simulator.rules import STREAMS, Rule, file_name, read_rule
from madserve.simulator.templates import Template, is_plain
from madserve.spelling import closest

KEYS = (
    *("command", "folder", "links", "templates", "stdin", "env", "timeout", "ok_exit"),
    *("fail_if", "keep", "outputs"),
)
_KEEPS = ("none", "failed", "best", "all")
_SHELL_SYNTAX = frozenset({"|", "||", "&", "&&", "<", ">", ">>", "2>", "2>&1", "&>"})
_INTERPRETER = re.compile(r"(ba|da|z|k|t?c)?sh|cmd|powershell|pwsh|python[0-9.]*|perl|node")
_SCRIPT_OPTION = re.compile(r"-[a-z]*c|-e|/c|-command", re.IGNORECASE)

# The labels that each variable may take. A number has none.
Labels = Mapping[str, Collection[str]]


class Alarm(NamedTuple):
    """A pattern of `fail_if`, and where it is looked for."""

    pattern: re.Pattern[str]
    files: tuple[str, ...]


@dataclass(frozen=True)
class Description:
    """`decks` are the templates by their path in an evaluation's folder, as is `stdin`."""

    entry: Entry
    commands: tuple[tuple[Template, ...], ...]
    decks: Mapping[str, Template]
    stdin: str | None
    env: Mapping[str, Template]
    timeout: float | None
    ok_exit: tuple[int, ...]
    fail_if: tuple[Alarm, ...]
    keep: str
    rules: Mapping[str, Rule]

    @property
    def output_files(self) -> set[str]:
        """Those that must not be there before the simulator runs."""
        alarms = {file for alarm in self.fail_if for file in alarm.files}
        return ({rule.file for rule in self.rules.values()} | alarms) - set(STREAMS)

    def check_outputs(self, layout: Layout) -> list[str]:
        """Raises DescriptionError. Returns warnings."""
        sources = layout.sources(self.rules)
        unused = [name for name in self.rules if name not in sources]
        for name, length in sources.items():
            if name not in self.rules:
                near = closest(name, unused)
                entry = self.entry["outputs"]
                reason = f"the output {name!r} has no rule"
                raise entry.error(reason + (f", and {near!r} is no output" if near else ""))
            self.rules[name].check(length)
        return [
            f"{self.rules[name].entry}: the problem has no such output, so it is not read"
            for name in unused
        ]

    def check_variables(self, labels: Labels, *, from_stranger: bool = False) -> list[str]:
        """Raises DescriptionError. Returns warnings."""
        templates = list(self._templates())
        for template in templates:
            template.check(labels)
        if from_stranger:
            _require_plain(templates, labels, "a container")
        else:
            advice = "a script (pass it as a word of its own, or in `env`)"
            _require_plain(self._scripts(), labels, advice)
        unused = [name for name in labels if not any(each.uses(name) for each in templates)]
        names = ", ".join(unused)
        return [f"no template or command uses {names:.300}, so it has no effect"] * bool(unused)

    def _templates(self) -> Iterator[Template]:
        yield from self.decks.values()
        yield from self.env.values()
        for command in self.commands:
            yield from command

    def _scripts(self) -> Iterator[Template]:
        """The words that a shell will read as code, as in `sh -c WORD`."""
        for command in self.commands:
            programs = [PureWindowsPath(word.source.lower()).stem for word in command]
            for place in range(2, len(command)):
                is_interpreted = any(map(_INTERPRETER.fullmatch, programs[: place - 1]))
                if is_interpreted and _SCRIPT_OPTION.fullmatch(command[place - 1].source):
                    yield command[place]


def read_description(entry: Entry, decks: Mapping[str, Template], stdin: str | None) -> Description:
    """From the keys that mean the same everywhere. Raises DescriptionError."""
    timeout = entry["timeout"].number() if entry["timeout"] else None
    if timeout is not None and timeout <= 0:
        raise entry["timeout"].expected("a number of seconds above 0")
    if entry["keep"] and entry["keep"].value not in _KEEPS:
        raise entry["keep"].expected('"none", "failed", "best" or "all"')
    env = entry["env"].table('{ OMP_NUM_THREADS = "1" }')
    for name, value in env.items():
        if not name or "=" in name or "\0" in name:
            raise value.error("a variable's name cannot be empty or hold '='")
    rules = entry["outputs"].table("[outputs]")
    for name, rule in rules.items():
        if name in KEYS and not isinstance(rule.value, dict):
            raise rule.error("this line belongs above [outputs]")
    return Description(
        entry=entry,
        commands=_commands(entry["command"]),
        decks=decks,
        stdin=stdin,
        env={name: Template(value.word(), value) for name, value in env.items()},
        timeout=timeout,
        ok_exit=tuple(code.whole() for code in entry["ok_exit"].items()) or (0,),
        fail_if=tuple(map(_alarm, entry["fail_if"].items())),
        keep=str(entry["keep"].value or "failed"),
        rules={name: read_rule(rule) for name, rule in rules.items()},
    )


def refuse_writes_through(link: Entry, name: str, description: Description) -> None:
    """A link leads to the user's own files, which every evaluation shares."""
    for path in (*description.decks, *description.output_files):
        if PurePosixPath(path).is_relative_to(name):
            raise link.error(f"{path} is written in each evaluation, so it cannot be in a link")


def _commands(entry: Entry) -> tuple[tuple[Template, ...], ...]:
    is_several = any(isinstance(item.value, list) for item in entry.items())
    commands = []
    for command in entry.items() if is_several else [entry]:
        if not isinstance(command.value, list) or not command.value:
            raise command.expected('a list of words, such as ["solver", "input.dat"]')
        for word in command.items():
            if word.word() in _SHELL_SYNTAX:
                raise word.error(
                    f"{word.value} needs a shell, and none is run: use `stdin`, a list of "
                    'commands, or ["sh", "-c", "..."]'
                )
        commands.append(tuple(Template(word.word(), word) for word in command.items()))
    return tuple(commands)


def _alarm(entry: Entry) -> Alarm:
    if isinstance(entry.value, str):
        return Alarm(entry.pattern(), STREAMS)
    entry.table("{ pattern = 'not converged' }", ("pattern", "file"))
    files = (file_name(entry["file"]),) if entry["file"] else STREAMS
    return Alarm(entry["pattern"].pattern(), files)


def _require_plain(templates: Iterable[Template], labels: Labels, what: str) -> None:
    for template in templates:
        for name in filter(template.uses, labels):
            for text in (*labels[name], *[name] * template.uses_all):
                if not is_plain(text):
                    raise DescriptionError(
                        f"{template.place}: {text!r:.80}, of the variable {name!r:.80}, is not a "
                        f"plain word, and only letters, digits and _ . + - may reach {what}"
                    )
