"""The `madserve` command. Commands import what they need when they run, so it starts quickly."""

from typing import Annotated

import typer

from madserve import __version__
from madserve.cli import (
    agent,
    analysis,
    batch,
    blackboxes,
    mending,
    preparing,
    remote,
    server,
    transfer,
)

cli = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False)
cli.add_typer(preparing.commands)
cli.add_typer(batch.commands)
cli.add_typer(server.commands)
cli.add_typer(agent.commands)
cli.add_typer(remote.commands)
cli.add_typer(analysis.commands)
cli.add_typer(mending.commands)
cli.add_typer(transfer.commands)
cli.add_typer(blackboxes.commands)


def _show_version(wanted: bool) -> None:
    if wanted:
        typer.echo(f"madserve {__version__}")
        raise typer.Exit


@cli.callback()
def _options(
    version: Annotated[
        bool,
        typer.Option("--version", callback=_show_version, is_eager=True, help="Print the version."),
    ] = False,
) -> None:
    """Find the inputs that make a simulator give its best result.

    Begin with `madserve init FOLDER`, which writes an example to try, solve and change.
    """


def main() -> None:
    cli(prog_name="madserve")
