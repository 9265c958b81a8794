"""Commands that run and administer the service."""

import json
from collections.abc import Iterator
from contextlib import contextmanager
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from madserve.cli.batch import kept_run
from madserve.cli.exits import Exit, fail
from madserve.errors import ServiceError, UnavailableError

if TYPE_CHECKING:
    from madserve.settings import Settings
    from madserve.store.database import Database

commands = typer.Typer()
keys = typer.Typer(no_args_is_help=True, help="Make, list and revoke API keys.")
commands.add_typer(keys, name="keys")

DataDir = Annotated[
    Path | None,
    typer.Option(help="The folder of the embedded database.", show_default="madserve-data"),
]
AsJson = Annotated[bool, typer.Option("--json", help="Print JSON.")]


class KeyRole(StrEnum):
    ADMIN = "admin"
    USER = "user"


class Queue(StrEnum):
    ENGINE = "engine"
    EVALUATIONS = "evaluations"


@contextmanager
def _configured(**flags: Any) -> Iterator["Settings"]:
    """The settings, in which flags overrule the environment. Refusals end the command."""
    from pydantic import ValidationError

    from madserve import logs
    from madserve.settings import Settings

    try:
        settings = Settings(**{name: value for name, value in flags.items() if value is not None})
        logs.configure(settings)
        yield settings
        return
    except ValidationError as error:
        # Pydantic's own text would show the value, which may hold a password.
        first = error.errors()[0]
        names = [f"MADSERVE_{name}".upper() for name in first["loc"][:1]]
        message = ": ".join([*names, first["msg"].removeprefix("Value error, ")])
    except UnavailableError as error:
        message = f"{error} {error.__cause__}"
    except ServiceError as error:
        message = str(error)
    fail(message, Exit.FAILED)


@contextmanager
def _database(data_dir: Path | None) -> Iterator["Database"]:
    from madserve.store import schema
    from madserve.store.database import Database

    with _configured(data_dir=data_dir) as settings:
        database = Database(settings.database)
        schema.migrate(database)
        yield database
        database.close()


@commands.command()
def serve(
    host: Annotated[
        str | None, typer.Option(help="The address to listen on.", show_default="127.0.0.1")
    ] = None,
    port: Annotated[
        int | None, typer.Option(min=0, max=65535, help="0 picks a free one.", show_default="8000")
    ] = None,
    data_dir: DataDir = None,
    root_path: Annotated[
        str | None, typer.Option(help="The path under which a proxy serves this, as /madserve.")
    ] = None,
) -> None:
    """Serve the HTTP API. With no broker configured, this process is the whole service."""
    with _configured(host=host, port=port, data_dir=data_dir, root_path=root_path) as settings:
        from madserve.api import server

        server.serve(settings)


@commands.command()
def worker(
    concurrency: Annotated[int, typer.Option(min=1, help="Processes that run the engine.")] = 1,
    metrics_port: Annotated[
        int | None, typer.Option(min=1, max=65535, help="Serve Prometheus metrics on this port.")
    ] = None,
    queue: Annotated[
        list[Queue] | None,
        typer.Option(
            help="The work to take; may be repeated.",
            show_default="engine, and evaluations if DOCKER_HOST is set",
        ),
    ] = None,
) -> None:
    """Run the engine or the containers of a cluster, as a Celery worker."""
    with _configured() as settings:
        from madserve.dispatch.worker import work

        raise typer.Exit(work(settings, concurrency, metrics_port, queue or ()))


@commands.command()
def migrate(data_dir: DataDir = None) -> None:
    """Bring the database to this release's schema. Servers and workers do so as they start."""
    from madserve.store import schema
    from madserve.store.database import Database

    with _configured(data_dir=data_dir) as settings:
        database = Database(settings.database)
        before, after = schema.migrate(database)
        database.close()
    verb = "was already at" if before == after else "is now at"
    typer.echo(f"The database {database} {verb} schema {after}.")


def import_run(
    file: Annotated[
        Path, typer.Argument(help="A file that `solve` was run on, or one of its journals.")
    ],
    owner: Annotated[
        str | None, typer.Option(help="The name of the keys that may see it, beside admins.")
    ] = None,
    data_dir: DataDir = None,
) -> None:
    """Copy a run of `solve` into the service's database, for the dashboard, and print its id."""
    from madserve.service.runs import creation

    optimizer = kept_run(file)
    with _database(data_dir) as database:
        run_id = creation.adopt(database, optimizer, optimizer.problem.name or file.name, owner)
    typer.echo(f"Copied the run into {database}. `madserve serve` shows it.", err=True)
    typer.echo(run_id)


@keys.command("create")
def create_key(
    name: Annotated[
        str | None, typer.Option(help="Whose key it is. Keys of one name share their runs.")
    ] = None,
    role: Annotated[KeyRole, typer.Option(help="An admin sees every run.")] = KeyRole.USER,
    data_dir: DataDir = None,
    as_json: AsJson = False,
) -> None:
    """Make a key and print it, this once. From the first key on, every call needs one."""
    from madserve.service import access

    with _database(data_dir) as database:
        key, secret = access.create_key(database, role.value, name)
    if as_json:
        typer.echo(json.dumps({"id": key.id, "name": key.name, "role": key.role, "key": secret}))
    else:
        typer.echo(f"Made {key.role} key {key.id} in {database}. It is shown this once:", err=True)
        typer.echo(secret)


@keys.command("list")
def list_keys(data_dir: DataDir = None, as_json: AsJson = False) -> None:
    """List keys and worker tokens, without their secrets."""
    from madserve.service import access
    from madserve.service.schemas import views

    with _database(data_dir) as database:
        found = access.list_keys(database)
    rows = [
        {
            "id": key.id,
            "role": key.role,
            "name": key.name,
            "run": key.run_id,
            "created_at": views.time(key.created_at),
            "revoked_at": views.optional_time(key.revoked_at),
        }
        for key in found
    ]
    if as_json:
        typer.echo(json.dumps(rows))
        return
    for row in rows:
        notes = [f"run {row['run']}"] * bool(row["run"]) + ["revoked"] * bool(row["revoked_at"])
        columns = [f"{row['id']:16}", f"{row['role']:6}", row["created_at"], row["name"], *notes]
        typer.echo("  ".join(map(str, columns)))


@keys.command("revoke")
def revoke_key(
    key: Annotated[str, typer.Argument(help="A key's id, or a name to revoke all its keys.")],
    data_dir: DataDir = None,
) -> None:
    """Revoke a key at once, with the worker tokens that it made."""
    from madserve.service import access

    with _database(data_dir) as database:
        revoked = access.revoke(database, key)
    typer.echo(f"Revoked {', '.join(key.id for key in revoked)}.")
