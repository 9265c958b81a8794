"""Commands that work on this machine, with no server."""

import typer

commands = typer.Typer()
