"""Commands that run and administer the service."""

import typer

commands = typer.Typer()
