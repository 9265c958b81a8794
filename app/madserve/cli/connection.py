"""The options and errors of the commands that talk to a service."""

import contextlib
import logging
from collections.abc import Iterator
from typing import Annotated

import typer

from madserve.cli.exits import Exit, fail, show_log
from madserve.client.connection import Client
from madserve.client.errors import ApiError, ClientError, OutageError, UnreachableError
from madserve.client.records import StopReason

Url = Annotated[str, typer.Option("--url", envvar="MADSERVE_URL", help="The service's address.")]
Key = Annotated[
    str | None,
    typer.Option(
        "--key",
        envvar="MADSERVE_KEY",
        help="A key or worker token. Prefer the variable: others can see a command line.",
    ),
]
RunId = Annotated[str, typer.Argument(metavar="RUN", help="Its name, its id or the id's start.")]
AsJson = Annotated[bool, typer.Option("--json", help="Print JSON, as the HTTP API gives it.")]

# Someone at a terminal wants to hear of an outage, not to sit through it.
_RETRY_FOR = 3.0
_BAD_INPUT = frozenset({400, 413, 415, 422})


@contextlib.contextmanager
def client_errors() -> Iterator[None]:
    try:
        yield
    except UnreachableError as error:
        fail(error, Exit.UNREACHABLE)
    except OutageError as error:
        fail(error, Exit.FAILED)
    except ApiError as error:
        if error.status >= 500:
            fail(error, Exit.FAILED)
        hint = "; give a key in MADSERVE_KEY" if error.status == 401 else ""
        fail(f"{error}{hint}", Exit.BAD_INPUT if error.status in _BAD_INPUT else Exit.REFUSED)
    except ClientError as error:
        fail(error, Exit.BAD_INPUT)


@contextlib.contextmanager
def connect(url: str, key: str | None, retry_for: float = _RETRY_FOR) -> Iterator[Client]:
    show_log(logging.WARNING)
    with client_errors(), Client(url, key, retry_for=retry_for) as client:
        yield client


def whole_id(run: str, url: str, key: str | None, retry_for: float) -> str:
    """The id of a run that may be given by its name. A whole id needs no request."""
    with connect(url, key, retry_for) as client:
        return client.find(run).id


def fail_if_run_failed(status: str | None, reason: StopReason | None) -> None:
    if status == "failed":
        fail(f"the run failed: {reason}", Exit.FAILED)
    # A small budget ends a run before it gives up, and a worker token sees only the reason.
    if reason and reason.after_failures:
        fail(f"the run ended in failures: {reason}", Exit.FAILED)
