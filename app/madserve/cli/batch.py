"""Commands that work on this machine, with no server."""

import contextlib
import dataclasses
import json
import logging
import os
import shlex
import sys
import textwrap
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from madserve.blackbox.protocol import SetupError
from madserve.cli.exits import Exit, fail, printable, show_log, warn
from madserve.cli.signals import on_termination
from madserve.cli.simulators import Command, Simulator, Timeout, fail_for_setup, read_choices
from madserve.client.connection import DEFAULT_RETRY_FOR
from madserve.client.records import plain

if TYPE_CHECKING:
    from madserve.batch.folder import ProblemFolder
    from madserve.batch.journals import Journals
    from madserve.batch.solver import Solver
    from madsopt import Optimizer, Problem, Solution

commands = typer.Typer()

File = Annotated[Path, typer.Argument(help="The problem, in YAML, TOML, JSON or NOMAD's syntax.")]


@commands.command()
def solve(
    file: File,
    command: Command = None,
    simulator: Simulator = None,
    resume: Annotated[
        bool | None,
        typer.Option("--resume/--no-resume", help="Go on with the last run of this file and seed."),
    ] = None,
    jobs: Annotated[
        int | None,
        typer.Option(min=1, help="Simulations at once. By default NB_THREADS_OPENMP, or 1."),
    ] = None,
    timeout: Timeout = None,
    retry_for: Annotated[
        float, typer.Option(min=0, help="Seconds to wait out a broken simulator.")
    ] = DEFAULT_RETRY_FOR,
    as_json: Annotated[
        bool, typer.Option("--json", help="Print only the result, as JSON.")
    ] = False,
) -> None:
    """Solve a problem on this machine, with --simulator, a command after --, or its BB_EXE."""
    from madserve.batch.journals import Journals
    from madserve.batch.solver import Solver

    show_log(logging.INFO)
    write = (lambda line: None) if as_json else (lambda line: print(printable(line), flush=True))
    with file_errors(file, Exit.BAD_INPUT):
        folder, problem = read_with_warnings(file)
        choices = read_choices(simulator, command, folder, timeout)
    with contextlib.closing(Journals(folder, problem.parameters.seed)) as journals:
        with file_errors(file, Exit.BAD_INPUT):
            if resume is None:
                resume = not problem.parameters.hot_restart_read_files and _wants_to_go_on(journals)
            solver = Solver(
                problem,
                folder,
                journals,
                write,
                choices,
                resume=resume,
                jobs=jobs,
                retry_for=retry_for,
            )
        with file_errors(file, Exit.FAILED), on_termination(solver.jobs.signal):
            try:
                _run_with_status(solver, shown=problem.parameters.display_degree >= 2)
            finally:
                if as_json:
                    typer.echo(json.dumps(plain(_result(solver.optimizer))))
    if solver.signal:
        raise typer.Exit(Exit.SIGNAL + solver.signal)
    if journals.path and problem.parameters.display_degree and not as_json and _has_terminal():
        hint = f"To see what the run found: madserve report {shlex.quote(str(file))}"
        typer.echo(printable(hint), err=True)


@commands.command()
def check(file: File) -> None:
    """Check a problem without simulating, and print it as it was understood."""
    from madsopt.formats import write_document

    with file_errors(file, Exit.BAD_INPUT):
        _, problem = read_with_warnings(file)
    typer.echo(json.dumps(write_document(problem), indent=2))


@commands.command()
def params(
    word: Annotated[str, typer.Argument(help="Only those whose name or help has this word.")] = "",
    as_json: Annotated[bool, typer.Option("--json", help="Print JSON.")] = False,
) -> None:
    """Describe the optimizer's settings, such as MAX_BB_EVAL, the budget of simulations."""
    from madsopt.formats import suggestion
    from madsopt.formats.reference import parameter_rows, row_notes

    rows = parameter_rows(word)
    if not rows:
        nearest = suggestion(word, (row.name for row in parameter_rows()))
        fail(f"no parameter matches {word!r}{nearest}", Exit.FAILED)
    if as_json:
        typer.echo(json.dumps([dataclasses.asdict(row) for row in rows]))
        return
    for row in rows:
        status = row.status.replace("_", " ")
        typer.secho(row.name, bold=True, nl=False)
        typer.echo(f"  {row.type}; default {row.default}; {status}")
        text = f"{row.help} {row_notes(row).replace('**', '')}"
        typer.echo(textwrap.indent(textwrap.fill(text, 76), "    "))


def kept_run(file: Path) -> "Optimizer":
    """The last run that `solve` kept for a parameter file, or the run in a restart file."""
    from madserve.batch.folder import ProblemFolder
    from madserve.batch.journals import SUFFIX, Journals
    from madserve.batch.restart_file import RestartFile
    from madsopt import SnapshotError

    journal = file
    with file_errors(file, Exit.BAD_INPUT):
        if file.suffix != SUFFIX and not RestartFile(file).has_header():
            folder = ProblemFolder(file)
            journal = Journals(folder, folder.read_problem().parameters.seed).require_last()
        try:
            return RestartFile(journal).load()
        except SnapshotError as error:
            fail(f"cannot read {journal}: {error}", Exit.BAD_INPUT)


def _wants_to_go_on(journals: "Journals") -> bool:
    """Ask before anything is spent, if someone is there to answer."""
    if not (_has_terminal() and (unfinished := journals.unfinished())):
        return False
    question = f"An unfinished run of {unfinished[1]} evaluations is kept. Go on with it?"
    return typer.confirm(question, default=True, err=True)


def _has_terminal() -> bool:
    if not (sys.stdin and sys.stdin.isatty() and sys.stderr.isatty()):
        return False
    try:  # a job in the background is stopped when it reads
        return sys.platform == "win32" or os.tcgetpgrp(sys.stdin.fileno()) == os.getpgrp()
    except OSError:
        return False


def read_with_warnings(file: Path) -> tuple["ProblemFolder", "Problem"]:
    from madserve.batch.folder import ProblemFolder
    from madsopt.formats import Scope, scope_warnings

    folder = ProblemFolder(file)
    problem = folder.read_problem()
    for warning in (*problem.warnings, *scope_warnings(problem, Scope.SOLVE)):
        warn(warning)
    return folder, problem


@contextlib.contextmanager
def file_errors(file: Path, code: Exit) -> Iterator[None]:
    from madsopt import ParameterError

    try:
        yield
    except ParameterError as error:
        fail(f"{file}: {error}", Exit.BAD_INPUT)
    except SetupError as error:
        fail_for_setup(error)
    except OSError as error:
        fail(f"{error.filename}: {error.strerror}" if error.filename else error, code)


def _run_with_status(solver: "Solver", *, shown: bool) -> None:
    """On a terminal, a line under the output shows that the run is alive between successes."""
    from rich.console import Console
    from rich.progress import Progress, SpinnerColumn, TextColumn, TimeElapsedColumn

    console = Console(soft_wrap=True)
    columns = (SpinnerColumn(), TimeElapsedColumn(), TextColumn("{task.description}"))
    live = shown and console.is_terminal
    with Progress(
        *columns,
        console=console,
        transient=True,
        disable=not live,
        redirect_stderr=sys.stderr.isatty(),
    ) as status:
        task = status.add_task("", total=None)

        def update() -> None:
            if live:
                done = solver.optimizer.counts.evaluations
                status.update(task, description=f"{done} evaluations, {len(solver.jobs)} running")
                (status.stop if solver.prompting else status.start)()

        solver.run(update)


def _result(optimizer: "Optimizer") -> dict[str, object]:
    from madserve.batch.display import stop_message

    def named(solution: "Solution | None") -> dict[str, object] | None:
        if solution is None:
            return None
        variables = optimizer.problem.named(solution.x)
        return {**dataclasses.asdict(solution), "variables": variables}

    reason = optimizer.stop_reason
    return {
        "stop_reason": reason and {**dataclasses.asdict(reason), "message": stop_message(reason)},
        "best_feasible": named(optimizer.best_feasible),
        "best_infeasible": named(optimizer.best_infeasible),
        "counts": dataclasses.asdict(optimizer.counts),
        "front": [named(solution) for solution in optimizer.front],
    }
