"""Commands that bring results into a run, and take them out."""

import json
import sys
import tempfile
from pathlib import Path
from typing import Annotated, Any

import typer

from madserve.cli import server
from madserve.cli.connection import AsJson, Key, RunId, Url, connect
from madserve.cli.exits import Exit, fail, one_line, printable, warn
from madserve.cli.point_views import named, print_points
from madserve.cli.run_views import print_json
from madserve.client.connection import DEFAULT_URL
from madserve.client.run import Run

commands = typer.Typer()

Output = Annotated[
    Path | None, typer.Option("--output", "-o", help="A file or folder, instead of stdout.")
]
_PREVIEWED_ROWS = 20


@commands.command("import")
def import_results(
    words: Annotated[
        list[str],
        typer.Argument(metavar="[RUN] FILE", help="A run and a table; - is standard input."),
    ],
    column: Annotated[
        list[str] | None,
        typer.Option(metavar="NAME=TITLE", help="A name's column, by title or position from 1."),
    ] = None,
    decimal: Annotated[
        str | None, typer.Option(metavar="point|comma", help="The table's decimal mark.")
    ] = None,
    dry_run: Annotated[
        bool, typer.Option("--dry-run", help="Store nothing, and show what would be read.")
    ] = False,
    owner: Annotated[
        str | None, typer.Option(help="With no RUN: whose keys may see it, beside admins.")
    ] = None,
    data_dir: server.DataDir = None,
    as_json: AsJson = False,
    url: Url = DEFAULT_URL,
    key: Key = None,
) -> None:
    """Add a table of past results to a run. With no RUN, copy a run of `solve` to the service."""
    is_table = column or decimal or dry_run or as_json or words[0].lower().endswith(".csv")
    if len(words) == 1 and not is_table:
        server.import_run(Path(words[0]), owner, data_dir)
        return
    if len(words) != 2:
        fail("give a run and one table: madserve import RUN FILE", Exit.BAD_INPUT)
    if owner or data_dir:
        fail("--owner and --data-dir go with a run of `solve`, not with a table", Exit.BAD_INPUT)
    content, columns = _content(words[1]), _columns(column or [])
    with connect(url, key) as client:
        run = client.find(words[0])
        if (points := _exported_points(content)) is not None and not (column or decimal):
            reply = run.add(points, dry_run=dry_run)
        else:
            reply = run.add_table(content, columns=columns, decimal=decimal, dry_run=dry_run)
        if as_json:
            print_json(reply)
        else:
            _print_import(run, reply, dry_run)


@commands.command()
def export(
    run: RunId,
    name: Annotated[
        str | None,
        typer.Argument(
            help="history.csv (the default), front.csv, or NOMAD's history.txt, solution.txt, "
            "stats.txt, cache.txt or param.txt."
        ),
    ] = None,
    output: Output = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print the history as JSON.")] = False,
    url: Url = DEFAULT_URL,
    key: Key = None,
) -> None:
    """Download a run's history, solution or cache."""
    if as_json and (name or output):
        fail("--json prints the history, and takes no file name", Exit.BAD_INPUT)
    with connect(url, key) as client:
        if as_json:
            print_json(list(client.find(run).evaluations()))
        else:
            _download(client.find(run), name or "history.csv", output)


@commands.command()
def front(
    run: RunId,
    as_csv: Annotated[bool, typer.Option("--csv", help="Print CSV, as -o saves it.")] = False,
    output: Output = None,
    as_json: AsJson = False,
    url: Url = DEFAULT_URL,
    key: Key = None,
) -> None:
    """List the best trade-offs between a run's objectives: its Pareto front."""
    if as_json and (as_csv or output):
        fail("--json prints the front, and goes with neither --csv nor -o", Exit.BAD_INPUT)
    with connect(url, key) as client:
        handle = client.find(run)
        if as_csv or output:
            _download(handle, "front.csv", output)
            return
        points = [each.document for each in handle.pareto()]
        if as_json:
            print_json(points)
        elif points:
            print_points(handle.state().document["outputs"], "ID", {p["id"]: p for p in points})
        else:
            warn("the run has no feasible point yet")


def _content(name: str) -> bytes:
    try:
        return sys.stdin.buffer.read() if name == "-" else Path(name).read_bytes()
    except OSError as error:
        fail(f"cannot read {name}: {error.strerror}", Exit.BAD_INPUT)


def _columns(pairs: list[str]) -> dict[str, str]:
    columns = {name: title for name, _, title in (pair.rpartition("=") for pair in pairs)}
    if "" in columns or len(columns) < len(pairs):
        fail("--column takes NAME=TITLE or NAME=POSITION, once for each name", Exit.BAD_INPUT)
    return columns


def _exported_points(content: bytes) -> list[dict[str, Any]] | None:
    """The results in what `export --json` or `front --json` printed; None for any other file."""
    try:
        items = json.loads(content) if b"[" in content[:8] else None
    except (ValueError, RecursionError):
        return None
    if not isinstance(items, list):
        return None
    if not all(isinstance(item, dict) and "variables" in item for item in items):
        fail("a JSON list must be one that `madserve export --json` printed", Exit.BAD_INPUT)
    return [
        {
            "x": item["variables"],
            "outputs": item.get("outputs"),
            "failed": item.get("status") == "failed",
        }
        for item in items
        if item.get("status", "done") in ("done", "failed")
        and item.get("kind") != "surrogate"
        and not item.get("void")
    ]


def _print_import(run: Run, reply: dict[str, Any], dry_run: bool) -> None:
    if dry_run:
        if columns := reply.get("columns"):
            typer.echo(f"Columns: {named(columns)}")
        points = {
            f"{number} {'failed' if p['failed'] else 'result' if p['outputs'] else 'to try'}": p
            for number, p in enumerate(reply["preview"][:_PREVIEWED_ROWS], start=1)
        }
        print_points(run.state().document["outputs"], "POINT", points)
        for warning in reply.get("warnings", ()):
            warn(one_line(warning))
    counts = "{imported} results, and {suggested} points to try; {skipped} were known already."
    verb = "Nothing was stored. It would import" if dry_run else "Imported"
    typer.echo(f"{verb} {counts.format_map(reply)}")


def _download(run: Run, name: str, output: Path | None) -> None:
    if output is None:
        # Through a file, so that a retried download does not print its start twice.
        with tempfile.TemporaryDirectory() as folder:
            run.download(name, Path(folder, "download"))
            with Path(folder, "download").open("rb") as file:
                sys.stdout.buffer.writelines(map(_harmless, file))
        return
    try:
        run.download(name, output / Path(name).name if output.is_dir() else output)
    except OSError as error:
        fail(f"cannot write {output}: {error.strerror}", Exit.BAD_INPUT)


def _harmless(line: bytes) -> bytes:
    """The service escapes its CSV, but not its other files, and an older one nothing."""
    text = line.removesuffix(b"\r\n")
    return printable(text.decode(errors="replace")).encode() + line[len(text) :]
