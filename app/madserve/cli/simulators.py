"""How `solve`, `try` and `agent` are told what to run."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, NoReturn

import typer

from madserve.blackbox.command import anchored
from madserve.blackbox.protocol import SetupError
from madserve.cli.exits import Exit, fail
from madserve.simulator.keys import DescriptionError

if TYPE_CHECKING:
    from madserve.batch.folder import ProblemFolder
    from madserve.batch.simulators import Choices
    from madserve.simulator.file import SimulatorFile

Command = Annotated[
    list[str] | None,
    typer.Argument(help="After --, a program that reads values from a file and prints outputs."),
]
Simulator = Annotated[
    Path | None,
    typer.Option(help="A file that says how to run the simulator and read its outputs."),
]
Timeout = Annotated[
    float | None, typer.Option(min=0.001, help="Fail a simulation after this many seconds.")
]


def load_simulator(simulator: Path | None, command: list[str] | None) -> "SimulatorFile | None":
    if simulator is None:
        return None
    if command:
        fail(f"give --simulator or a command, not both: {command[0]}", Exit.BAD_INPUT)
    from madserve.simulator.file import load

    return load(simulator)


def read_choices(
    simulator: Path | None,
    command: list[str] | None,
    folder: "ProblemFolder",
    timeout: float | None,
) -> "Choices":
    from madserve.batch.simulators import Choices

    file = load_simulator(simulator, command)
    words = anchored(command, arguments=True, or_in=folder.path) if command else []
    return Choices(file, words, timeout)


def fail_for_setup(error: SetupError) -> NoReturn:
    fail(error, Exit.BAD_INPUT if isinstance(error, DescriptionError) else Exit.FAILED)
