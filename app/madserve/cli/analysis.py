"""What a run has found: as lines of `show`, and as the page that `report` writes."""

import math
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Annotated

import typer

from madserve.cli.batch import file_errors, kept_run
from madserve.cli.connection import Key, Url, connect
from madserve.cli.exits import Exit, fail, one_line, printable
from madserve.cli.run_views import print_rows
from madserve.client.connection import DEFAULT_URL
from madserve.client.errors import ApiError, ClientError
from madserve.client.records import Analysis
from madserve.client.run import Run
from madserve.durable import check_writable, replace_file
from madserve.wording import interval, number

commands = typer.Typer()

_MOST_NAMED = 12
_FILE_SUFFIXES = (".yaml", ".yml", ".toml", ".json", ".jsonl", ".txt")


def _positive(loss: float | None) -> float | None:
    if loss is not None and not 0 < loss < math.inf:
        raise typer.BadParameter(f"expected a positive number, got {loss:g}")
    return loss


Loss = Annotated[
    float | None,
    typer.Option(
        callback=_positive,
        help="How much of the objective a tolerance may cost, in its units. By default 1% of it.",
    ),
]


@commands.command()
def report(
    source: Annotated[
        str,
        typer.Argument(
            metavar="RUN_OR_FILE",
            help="A run of the service; or a problem file that was solved, or its restart file.",
        ),
    ],
    output: Annotated[
        Path, typer.Option("--output", "-o", help="The page to write; - is standard output.")
    ] = Path("report.html"),
    loss: Loss = None,
    url: Url = DEFAULT_URL,
    key: Key = None,
) -> None:
    """Write what a run has found as one page, which opens with no server."""
    from madserve.report import page, subject

    file, is_printed = Path(source), str(output) == "-"
    with file_errors(output, Exit.BAD_INPUT):
        if file.is_file() and output.exists() and output.samefile(file):
            fail(f"the report would replace {file}: give another --output", Exit.BAD_INPUT)
        if not is_printed:
            check_writable(output)
    if file.is_file():
        found = subject.of_optimizer(kept_run(file), file.stem)
    else:
        with connect(url, key) as client:
            try:
                run = client.find(source)
            except ClientError:
                if file.suffix.lower() in _FILE_SUFFIXES:
                    fail(f"{file}: there is no such file", Exit.BAD_INPUT)
                raise
            found = subject.of_run(run)
    text = page.render(found, loss).encode(errors="replace").decode()  # JSON allows lone surrogates
    if is_printed:
        typer.echo(text)
        return
    with file_errors(output, Exit.FAILED):
        replace_file(output, text)
    typer.echo(f"Wrote {printable(output)}.")


def print_analysis(run: Run, loss: float | None) -> None:
    """The run has been shown already, so trouble here is no reason to fail."""
    typer.echo()
    try:
        print_rows(*_rows(run.analysis(loss)))
    except ClientError as error:
        is_older = isinstance(error, ApiError) and error.status == 404
        cause = "this service is of an older release; use `madserve report`" if is_older else error
        print_rows(("Analysis", f"not available: {cause}"))


def _rows(found: Analysis) -> Iterator[tuple[str, str]]:
    yield "Outlook", f"{found.outlook.verdict}. {found.outlook.message}"
    if found.importance:
        shares = _listed(f"{name} {share:.0%}" for name, share in found.importance.items())
        yield "Importance", f"{shares} (from a model with R2 = {found.model_quality:.2f})"
    elif found.model_quality is not None:
        yield "Importance", f"unknown: the model is poor (R2 = {found.model_quality:.2f})"
    if found.at_bound:
        yield "Held by bounds", f"{_listed(found.at_bound)}: a wider range would gain more"
    for name, price in (found.active_constraints or {}).items():
        yield "Held by", f"{one_line(name)}: each unit of relaxation gains {number(price, 3)}"
    if found.tolerances and found.loss is not None:
        ranges = _listed(f"{name} {interval(ends)}" for name, ends in found.tolerances.items())
        yield "Tolerances", f"{ranges} (each alone, for a loss of {number(found.loss, 3)})"
    if errors := found.standard_errors:
        yield "Standard errors", _listed(f"{name} {number(e, 3)}" for name, e in errors.items())


def _listed(items: Iterable[str]) -> str:
    every = list(map(one_line, items))
    more = [f"and {len(every) - _MOST_NAMED} more"] if len(every) > _MOST_NAMED else []
    return ", ".join([*every[:_MOST_NAMED], *more])
