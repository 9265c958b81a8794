"""Commands that create, watch and steer the runs of a service."""

import itertools
import re
import shutil
import sys
import tempfile
from pathlib import Path
from typing import Annotated, Any

import typer

from madserve.cli.connection import Key, Url, connect, fail_if_run_failed
from madserve.cli.exits import Exit, fail, warn
from madserve.cli.run_views import follow, print_json, print_run, print_runs
from madserve.client.connection import DEFAULT_RETRY_FOR, DEFAULT_URL, Client
from madserve.client.records import RunState
from madserve.client.run import Run

commands = typer.Typer()

RunId = Annotated[str, typer.Argument(metavar="RUN", help="The run's id.")]
AsJson = Annotated[bool, typer.Option("--json", help="Print JSON, as the HTTP API gives it.")]
_CHANGES = typer.Argument(
    metavar="NAME=VALUE...", help='Such as max_bb_eval=150, max_bb_eval+=50 or "LH_SEARCH 0 20".'
)


@commands.command()
def submit(
    file: Annotated[Path, typer.Argument(help="A NOMAD parameter file, or a JSON run document.")],
    blackbox: Annotated[
        str | None, typer.Option(help="The registered container that evaluates the points.")
    ] = None,
    surrogate: Annotated[
        str | None, typer.Option(help="The registered container of the static surrogate.")
    ] = None,
    concurrency: Annotated[
        int | None, typer.Option(min=1, help="How many containers run at once.")
    ] = None,
    name: Annotated[str | None, typer.Option(help="A name for the run.")] = None,
    then_watch: Annotated[bool, typer.Option("--watch", help="Follow it to its end.")] = False,
    as_json: AsJson = False,
    url: Url = DEFAULT_URL,
    key: Key = None,
) -> None:
    """Start a run, and print its id. X0 and cache files are sent along."""
    with connect(url, key) as client:
        state = _create(
            client, file, name=name, blackbox=blackbox, surrogate=surrogate, concurrency=concurrency
        ).state()
    for warning in state.warnings:
        warn(warning)
    if as_json:
        print_json(state.document)
    else:
        typer.echo(state.id)
    if then_watch:
        watch(state.id, as_json, url, key)


@commands.command()
def runs(
    status: Annotated[str | None, typer.Option(help="Only the runs with this status.")] = None,
    limit: Annotated[int | None, typer.Option(min=1, help="Only the newest this many.")] = None,
    as_json: AsJson = False,
    url: Url = DEFAULT_URL,
    key: Key = None,
) -> None:
    """List runs, newest first."""
    with connect(url, key) as client:
        states = list(itertools.islice(client.runs(status), limit))
    if as_json:
        print_json([state.document for state in states])
    else:
        print_runs(states)


@commands.command()
def show(run: RunId, as_json: AsJson = False, url: Url = DEFAULT_URL, key: Key = None) -> None:
    """Show a run's status and best point."""
    with connect(url, key) as client:
        print_state(client.run(run).state(), as_json)


@commands.command()
def watch(run: RunId, as_json: AsJson = False, url: Url = DEFAULT_URL, key: Key = None) -> None:
    """Follow a run until it ends. Ctrl-C leaves it running."""
    with connect(url, key, DEFAULT_RETRY_FOR) as client:
        state = follow(client.run(run), as_json)
    fail_if_run_failed(state.status, state.stop_reason)


@commands.command()
def pause(run: RunId, as_json: AsJson = False, url: Url = DEFAULT_URL, key: Key = None) -> None:
    """Hand out no more points. Results of those already out still count."""
    with connect(url, key) as client:
        print_state(client.run(run).pause(), as_json)


@commands.command()
def resume(
    run: RunId,
    changes: Annotated[list[str] | None, _CHANGES] = None,
    as_json: AsJson = False,
    url: Url = DEFAULT_URL,
    key: Key = None,
) -> None:
    """Go on with a paused or ended run, optionally with other parameters."""
    with connect(url, key) as client:
        print_state(client.run(run).resume(_read_changes(changes or [])), as_json)


@commands.command("set")
def set_parameters(
    run: RunId,
    changes: Annotated[list[str], _CHANGES],
    as_json: AsJson = False,
    url: Url = DEFAULT_URL,
    key: Key = None,
) -> None:
    """Change parameters of a running or paused run."""
    with connect(url, key) as client:
        print_state(client.run(run).update(_read_changes(changes)), as_json)


@commands.command()
def stop(run: RunId, as_json: AsJson = False, url: Url = DEFAULT_URL, key: Key = None) -> None:
    """End a run. It can be resumed."""
    with connect(url, key) as client:
        print_state(client.run(run).stop(), as_json)


@commands.command()
def export(
    run: RunId,
    name: Annotated[
        str | None,
        typer.Argument(
            help="history.csv (the default), or NOMAD's history.txt, solution.txt, stats.txt, "
            "cache.txt or param.txt."
        ),
    ] = None,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", help="A file or folder, instead of stdout.")
    ] = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print the history as JSON.")] = False,
    url: Url = DEFAULT_URL,
    key: Key = None,
) -> None:
    """Download a run's history, solution or cache."""
    if as_json and (name or output):
        fail("--json prints the history, and takes no file name", Exit.BAD_INPUT)
    with connect(url, key) as client:
        if as_json:
            print_json(list(client.run(run).evaluations()))
        else:
            _download(client.run(run), name or "history.csv", output)


def _create(client: Client, file: Path, **options: Any) -> Run:
    from madserve.batch.folder import ProblemFolder
    from madsopt import ParameterError

    folder = ProblemFolder(file)
    try:
        if (document := folder.document()) is not None:
            return client.create(document, **options)
        folder.read_problem()
    except ParameterError as error:
        fail(f"{file}: {error}", Exit.BAD_INPUT)
    return client.create(file, files=folder.side_files, **options)


def _download(run: Run, name: str, output: Path | None) -> None:
    if output is None:
        # Through a file, so that a retried download does not print its start twice.
        with tempfile.TemporaryDirectory() as folder:
            run.download(name, Path(folder, "download"))
            with Path(folder, "download").open("rb") as file:
                shutil.copyfileobj(file, sys.stdout.buffer)
        return
    try:
        run.download(name, output / Path(name).name if output.is_dir() else output)
    except OSError as error:
        fail(f"cannot write {output}: {error.strerror}", Exit.BAD_INPUT)


def _read_changes(changes: list[str]) -> str | dict[str, str | None]:
    """NOMAD lines; or an object if a default is wanted back, which NOMAD has no word for."""
    if changes and not re.search(r"[=\s]", changes[0]):  # MAX_BB_EVAL 150, without quotes
        changes = [" ".join(changes)]
    lines = [re.sub(r"^(\w+)\s*(?:=|(?=\+=))", r"\1 ", change) for change in changes]
    pairs = [(name, value.strip()) for name, _, value in (line.partition(" ") for line in lines)]
    for name, value in pairs:
        if signed := re.fullmatch(r"\+(\d+)", value):
            warn(f"{name}={value} sets it to {signed[1]}. To add, write {name}+={signed[1]}")
    if all(value != "null" for _, value in pairs):
        return "\n".join(lines)
    if len(dict(pairs)) < len(pairs):
        fail("a parameter cannot be named twice beside a null: use two commands", Exit.BAD_INPUT)
    return {name: None if value == "null" else value for name, value in pairs}


def print_state(state: RunState, as_json: bool) -> None:
    if as_json:
        print_json(state.document)
    else:
        print_run(state)
