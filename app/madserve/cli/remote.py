"""Commands that create, watch and steer the runs of a service."""

import contextlib
import itertools
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Annotated, Any

import typer

from madserve.cli.analysis import Loss, print_analysis
from madserve.cli.changes import read_changes, read_fork_changes
from madserve.cli.connection import AsJson, Key, RunId, Url, connect, fail_if_run_failed
from madserve.cli.exits import Exit, fail, one_line, warn
from madserve.cli.run_views import follow, print_change, print_json, print_runs, print_state
from madserve.client.connection import DEFAULT_RETRY_FOR, DEFAULT_URL, Client
from madserve.client.records import RunState
from madserve.client.run import Run

commands = typer.Typer()

_CHANGES = typer.Argument(
    metavar="NAME=VALUE...", help='Such as max_bb_eval=150, max_bb_eval+=50 or "LH_SEARCH 0 20".'
)
_FORK_CHANGES = typer.Argument(
    metavar="NAME=VALUE...", help="Such as span.upper=50, ribs.fixed=8 or max_bb_eval=50."
)


@commands.command()
def submit(
    file: Annotated[Path, typer.Argument(help="A problem in YAML, TOML, JSON or NOMAD's syntax.")],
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
    """Start a run on the service, and print its id. Files that the problem names go along."""
    with connect(url, key) as client:
        state = _create(
            client, file, name=name, blackbox=blackbox, surrogate=surrogate, concurrency=concurrency
        ).state()
    _print_new(state, as_json)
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
def show(
    run: RunId, loss: Loss = None, as_json: AsJson = False, url: Url = DEFAULT_URL, key: Key = None
) -> None:
    """Show a run's status, its best point, and what its history says about that point."""
    if as_json and loss:
        fail("--json prints the run without its analysis, and takes no --loss", Exit.BAD_INPUT)
    with connect(url, key) as client:
        handle = client.find(run)
        print_state(state := handle.state(), as_json)
        if not as_json and (state.best_feasible or state.best_infeasible):
            print_analysis(handle, loss)


@commands.command()
def watch(run: RunId, as_json: AsJson = False, url: Url = DEFAULT_URL, key: Key = None) -> None:
    """Follow a run until it ends. Ctrl-C leaves it running."""
    with connect(url, key, DEFAULT_RETRY_FOR) as client:
        state = follow(client.find(run), as_json)
    fail_if_run_failed(state.status, state.stop_reason)


@commands.command()
def pause(run: RunId, as_json: AsJson = False, url: Url = DEFAULT_URL, key: Key = None) -> None:
    """Hand out no more points. Results of those already out still count."""
    with connect(url, key) as client:
        print_state(client.find(run).pause(), as_json)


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
        handle = client.find(run)
        print_change(handle.state(), handle.resume(read_changes(changes or [])), as_json)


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
        handle = client.find(run)
        print_change(handle.state(), handle.update(read_changes(changes)), as_json)


@commands.command()
def stop(run: RunId, as_json: AsJson = False, url: Url = DEFAULT_URL, key: Key = None) -> None:
    """End a run. It can be resumed."""
    with connect(url, key) as client:
        print_state(client.find(run).stop(), as_json)


@commands.command()
def fork(
    run: RunId,
    changes: Annotated[list[str] | None, _FORK_CHANGES] = None,
    file: Annotated[
        Path | None, typer.Option(help="A problem file, or part of one, with what changes.")
    ] = None,
    name: Annotated[str | None, typer.Option(help="A name for the new run.")] = None,
    as_json: AsJson = False,
    url: Url = DEFAULT_URL,
    key: Key = None,
) -> None:
    """Start a run that knows another's results, with other bounds or limits, and print its id."""
    request = _changes_in(file) if file else {}
    with connect(url, key) as client:
        source = client.find(run)
        given = read_fork_changes(changes or [], source.state().document)
        if both := sorted(given.keys() & request.keys()):
            fail(f"both {file} and the command line change the {both[0]}", Exit.BAD_INPUT)
        state = source.fork(request | given | ({} if name is None else {"name": name})).state()
    _print_new(state, as_json)


@commands.command()
def delete(
    run: RunId,
    yes: Annotated[bool, typer.Option("--yes", "-y", help="On a terminal, do not ask.")] = False,
    url: Url = DEFAULT_URL,
    key: Key = None,
) -> None:
    """Delete a run and all its results, for good."""
    with connect(url, key) as client:
        handle = client.find(run)
        state = handle.state()
        held = f"{state.counts.evaluations} evaluations and any results that it imported"
        what = f"run {state.id} ({one_line(state.name)}), with {held}"
        if not yes and sys.stdin.isatty():
            typer.confirm(f"Delete the {state.status} {what}?", abort=True, err=True)
        handle.delete()
    typer.echo(f"Deleted {what}.")


def _create(client: Client, file: Path, **options: Any) -> Run:
    from madserve.batch.folder import ProblemFolder
    from madserve.problem_file import load_document
    from madsopt import read_problem

    folder = ProblemFolder(file)
    with _faults_of(file):
        if (document := load_document(file)) is None:
            folder.read_problem()
        else:  # which notes the files that it names
            read_problem(document, read_file=folder.read_file)
    return client.create(document or file, files=folder.side_files, **options)


def _changes_in(file: Path) -> dict[str, Any]:
    from madserve.problem_file import load_document
    from madsopt.formats.text import decode_text

    with _faults_of(file):
        document = load_document(file)
    return {"parameters": decode_text(file.read_bytes())} if document is None else document


@contextlib.contextmanager
def _faults_of(file: Path) -> Iterator[None]:
    from madsopt import ParameterError

    try:
        yield
    except ParameterError as error:
        fail(f"{file}: {error}", Exit.BAD_INPUT)


def _print_new(state: RunState, as_json: bool) -> None:
    for warning in state.warnings:
        warn(warning)
    if as_json:
        print_json(state.document)
    else:
        typer.echo(state.id)
