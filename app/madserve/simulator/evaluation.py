"""One evaluation by a described simulator: fill in, run, and read, wherever it runs."""

import math
import time
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple, Protocol

from madserve.blackbox import protocol
from madserve.blackbox.named import Layout
from madserve.blackbox.outputs import Outcome, OutputError
from madserve.blackbox.protocol import CANNOT_START, SetupError, id_variable
from madserve.simulator.description import Description
from madserve.simulator.rules import STDERR, STDOUT, NotANumber, PatternRule, Reading, Rule
from madserve.simulator.templates import UndefinedAtPoint, Variables
from madserve.simulator.text import ending, line_of, matches

# Of a stream, and of a file taken out of a container. It stops a prompt that repeats for ever.
MAX_FILE_BYTES = 4 * 2**30
TOO_MUCH_PRINTED = f"printed more than {MAX_FILE_BYTES // 2**30} GiB"


@dataclass(frozen=True)
class Inputs:
    """A description's templates, filled in for one point."""

    decks: dict[str, bytes]
    commands: list[list[str]]
    env: dict[str, str]


class Ending(NamedTuple):
    """Of one command. `remark` is worth knowing if the evaluation then fails."""

    exit_code: int
    killed: str | None = None
    remark: str | None = None


class Files(Protocol):
    def fetch(self, name: str) -> Path | None:
        """Where a file of the folder, STDOUT or STDERR can be read, if it is there."""


class Workplace(Files, Protocol):
    """The fresh folder of one evaluation. Its methods raise SetupError and Aborted."""

    def prepare(self, inputs: Inputs) -> None: ...

    def run(self, command: list[str], spent: float) -> Ending:
        """`spent` seconds of the evaluation's time-out have gone on earlier commands."""


@dataclass
class Report:
    """All that is known of an evaluation. With an `error` it has no `outputs`."""

    inputs: Inputs | None = None
    exit_code: int | None = None
    duration: float = 0.0
    stdout: str = ""
    stderr: str = ""
    readings: dict[str, Reading] = field(default_factory=dict)
    outputs: tuple[float, ...] | None = None
    error: str | None = None

    @property
    def outcome(self) -> Outcome:
        return Outcome(self.outputs, self.error)

    @property
    def record(self) -> dict[str, Any]:
        """What a tell carries beside the result."""
        fields = ("exit_code", "duration", "stdout", "stderr")
        return {name: getattr(self, name) for name in fields}


def fill_in(description: Description, variables: Variables, id: int) -> Inputs:
    """Raises UndefinedAtPoint and DescriptionError."""
    decks = {
        name: deck.render(variables, id).encode(deck.encoding or "utf-8", "surrogateescape")
        for name, deck in description.decks.items()
    }
    commands = [[word.render(variables, id) for word in each] for each in description.commands]
    env = {name: value.render(variables, id) for name, value in description.env.items()}
    return Inputs(decks, commands, env | id_variable([id]))


def evaluate(
    description: Description, layout: Layout, variables: Variables, id: int, place: Workplace
) -> Report:
    """Raises SetupError and Aborted."""
    try:
        inputs = fill_in(description, variables, id)
    except UndefinedAtPoint as error:
        return Report(error=f"a template has no value at this point: {error}")
    place.prepare(inputs)
    report, started = Report(inputs), time.monotonic()
    remark = None
    for command in inputs.commands:
        ended = place.run(command, report.duration)
        report.exit_code, report.duration = ended.exit_code, time.monotonic() - started
        remark = ended.remark or remark
        if ended.killed or ended.exit_code not in description.ok_exit:
            report.error = _explain(description, command, ended, place)
            break
    else:
        read_results(description, layout, place, report)
    report.stdout, report.stderr = (_tail(place, name) for name in (STDOUT, STDERR))
    if report.error and remark:
        report.error = f"{remark}\n{report.error}"
    return report


def read_results(description: Description, layout: Layout, place: Files, report: Report) -> None:
    """Fill in the report's readings, and its outputs or its error. Every rule is tried."""
    if alarm := _alarm(description, place):
        report.error = alarm
        return
    errors, searched = [], []
    for name, length in layout.sources(description.rules).items():
        rule = description.rules[name]
        try:
            report.readings[name] = _read(rule, length, place, is_extra=layout.is_extra(name))
        except OutputError as error:
            errors.append(f"{name}: {error}")
            searched.append(rule.file if place.fetch(rule.file) else STDOUT)
    if not errors:
        outputs = layout.arrange({name: each.value for name, each in report.readings.items()})
        lacking = {at for at, value in enumerate(outputs) if math.isnan(value)} - {*layout.extras}
        errors = [f"{layout.names[at]}: it is NaN" for at in sorted(lacking)]
        report.outputs = None if errors else outputs
    if errors:
        shown = [*errors[:5], *[f"and {len(errors) - 5} more"] * (len(errors) > 5)]
        report.error = "\n".join(shown) + _evidence(place, *dict.fromkeys([*searched, STDERR]))


def _read(rule: Rule, length: int | None, place: Files, *, is_extra: bool) -> Reading:
    path = place.fetch(rule.file)
    if path is None:
        raise OutputError(f"the simulator wrote no file {rule.file}")
    try:
        reading = rule.read(path, length)
    except OSError as error:
        raise OutputError(f"cannot read {rule.file}: {error.strerror}") from error
    except OutputError as error:
        if is_extra and isinstance(error, NotANumber):
            return Reading(math.nan, f"{_title(rule.file)}, where {error}")
        raise OutputError(f"in {_title(rule.file)}, {error}{_elsewhere(rule, place)}") from None
    return Reading(reading.value, f"{_title(rule.file)}: {reading.source}")


def _elsewhere(rule: Rule, place: Files) -> str:
    stderr = place.fetch(STDERR) if rule.file == STDOUT else None
    if stderr and isinstance(rule, PatternRule) and any(matches(rule.pattern, stderr)):
        return '; it matches in stderr, which file = "stderr" reads'
    return ""


def _alarm(description: Description, place: Files) -> str | None:
    for alarm in description.fail_if:
        for name in alarm.files:
            if (path := place.fetch(name)) and (match := next(matches(alarm.pattern, path), None)):
                return f"fail_if '{alarm.pattern.pattern}' matches {_title(name)}: {line_of(match)}"
    return None


def _explain(description: Description, command: list[str], ended: Ending, place: Files) -> str:
    cause = ended.killed or protocol.ending(ended.exit_code)
    evidence = _evidence(place, STDOUT, STDERR)
    if not ended.killed and ended.exit_code in CANNOT_START:
        raise SetupError(f"{command[0]} could not start ({cause}){evidence}")
    if not ended.killed and description.ok_exit != (0,):
        cause += f", and ok_exit is {list(description.ok_exit)}"
    alarm = _alarm(description, place)
    return f"{command[0]}: {cause}" + (f"\n{alarm}" if alarm else "") + evidence


def _evidence(place: Files, *names: str) -> str:
    text = ""
    for name in names[-3:]:
        if (path := place.fetch(name)) and (lines := ending(path)):
            text += f"\n{_title(name)} ends with:\n  " + lines.replace("\n", "\n  ")
    return text


def _tail(place: Files, name: str) -> str:
    path = place.fetch(name)
    return ending(path, lines=protocol.TAIL_BYTES, size=protocol.TAIL_BYTES) if path else ""


def _title(name: str) -> str:
    return name.strip("<>") if name in (STDOUT, STDERR) else name
