"""Commands that get a simulator ready for a run: `init` and `try`."""

import dataclasses
import importlib.resources
import json
import logging
import shlex
import shutil
import sys
from pathlib import Path
from typing import Annotated

import typer

from madserve.blackbox.process import Aborted
from madserve.cli.batch import File, file_errors, read_with_warnings
from madserve.cli.exits import Exit, fail, printable, show_log
from madserve.cli.signals import on_termination
from madserve.cli.simulators import Command, Simulator, Timeout, read_choices

commands = typer.Typer()

_STARTER = ("run.yaml", "sim.toml", "beam.in", "beam.py")


@commands.command()
def init(
    folder: Annotated[Path, typer.Argument(help="Where the files go.")] = Path(),
) -> None:
    """Write a commented problem and simulator file to start from. They run as they are."""
    starter = importlib.resources.files("madserve.simulator") / "starter"
    if taken := [name for name in _STARTER if (folder / name).exists()]:
        fail(
            f"{folder / taken[0]} exists, so nothing was written: name a new folder", Exit.BAD_INPUT
        )
    python = "python3" if shutil.which("python3") and sys.platform != "win32" else sys.executable
    with file_errors(folder, Exit.BAD_INPUT):
        folder.mkdir(parents=True, exist_ok=True)
        for name in _STARTER:
            text = (starter / name).read_text(encoding="utf-8")
            text = text.replace('["python3"', f"[{json.dumps(python, ensure_ascii=False)}")
            (folder / name).write_text(text, encoding="utf-8")
    files = shlex.join([str(folder / "run.yaml"), "--simulator", str(folder / "sim.toml")])
    typer.echo(f"Wrote {', '.join(_STARTER)}. To evaluate the start, and then to solve:")
    typer.echo(printable(f"  madserve try {files}\n  madserve solve {files}"))


@commands.command(name="try")
def try_start(
    file: File,
    command: Command = None,
    simulator: Simulator = None,
    timeout: Timeout = None,
    reread: Annotated[
        Path | None,
        typer.Option(
            exists=True, file_okay=False, help="Run nothing: apply the rules to this kept folder."
        ),
    ] = None,
) -> None:
    """Simulate the problem's start once, and show what was written and read."""
    from madserve.batch.rehearsal import Rehearsal

    show_log(logging.INFO)
    if reread and not simulator:
        fail("--reread needs --simulator", Exit.BAD_INPUT)
    with file_errors(file, Exit.BAD_INPUT):
        folder, problem = read_with_warnings(file)
        choices = dataclasses.replace(read_choices(simulator, command, folder, timeout), keep="all")
        rehearsal = Rehearsal(problem, folder, choices, lambda line: typer.echo(printable(line)))
    with file_errors(file, Exit.FAILED), on_termination(rehearsal.interrupt):
        try:
            error = rehearsal.reread(reread) if reread else rehearsal.run()
        except Aborted:
            raise typer.Exit(Exit.SIGNAL + rehearsal.signal) from None
    if error:
        fail(f"the evaluation failed: {error}", Exit.FAILED)
