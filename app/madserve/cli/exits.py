"""How commands end: errors on stderr, and an exit code for each kind."""

import logging
import re
from enum import IntEnum
from typing import NoReturn

import typer

_CONTROLS = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")


class Exit(IntEnum):
    FAILED = 1
    BAD_INPUT = 2
    UNREACHABLE = 3
    REFUSED = 4
    SIGNAL = 128  # plus the signal's number


def printable(text: object) -> str:
    """Names and logs come from other people and programs: they must not steer the terminal."""
    return _CONTROLS.sub("\N{REPLACEMENT CHARACTER}", str(text).replace("\r\n", "\n"))


def one_line(text: object) -> str:
    """A name must not pass for a further line of ours."""
    return re.sub(r"[\n\t\u2028\u2029]", " ", printable(text))


def fail(reason: object, code: int) -> NoReturn:
    typer.echo(f"error: {printable(reason)}", err=True)
    raise typer.Exit(code)


def warn(reason: object) -> None:
    typer.echo(f"warning: {printable(reason)}", err=True)


class _Terminal(logging.Handler):
    def emit(self, record: logging.LogRecord) -> None:
        if record.levelno >= logging.WARNING:
            warn(record.getMessage())
        else:
            typer.echo(printable(record.getMessage()), err=True)


def show_log(level: int) -> None:
    """Print what the client, the agent and `solve` report."""
    for name in ("madserve.client", "madserve.agent", "madserve.batch", "madserve.simulator"):
        logger = logging.getLogger(name)
        logger.handlers = [_Terminal()]
        logger.setLevel(level)
