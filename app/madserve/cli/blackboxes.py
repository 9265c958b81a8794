"""Commands on the containers that a service may run."""

from pathlib import Path
from typing import Annotated, Any

import typer

from madserve.cli.connection import AsJson, Key, Url, connect
from madserve.cli.exits import Exit, fail, one_line, warn
from madserve.cli.point_views import print_table
from madserve.cli.run_views import print_json
from madserve.client.connection import DEFAULT_URL

commands = typer.Typer()
blackboxes = typer.Typer()
commands.add_typer(blackboxes, name="blackboxes")

Name = Annotated[str, typer.Argument(help="The name by which runs ask for it.")]


@blackboxes.callback(invoke_without_command=True)
def _list_by_default(
    context: typer.Context, as_json: AsJson = False, url: Url = DEFAULT_URL, key: Key = None
) -> None:
    """List, add and delete the registered containers."""
    if context.invoked_subcommand is None:
        list_blackboxes(as_json, url, key)
    else:  # so that options before the subcommand hold for it
        defaults = {"as_json": as_json, "url": url, "key": key}
        context.default_map = {context.invoked_subcommand: defaults}


@blackboxes.command("list")
def list_blackboxes(as_json: AsJson = False, url: Url = DEFAULT_URL, key: Key = None) -> None:
    """List the containers that runs may name."""
    with connect(url, key) as client:
        found = list(client.blackboxes())
    if as_json:
        print_json(found)
    else:
        print_table(["NAME", "IMAGE", "TIMEOUT", "MEMORY", "CPUS", "COMMAND"], map(_row, found))


@blackboxes.command()
def add(
    name: Name,
    image: Annotated[str, typer.Argument(help="An image that the service's daemon has.")],
    command: Annotated[
        list[str] | None, typer.Argument(help="After --. By default, the image's CMD.")
    ] = None,
    simulator: Annotated[
        Path | None,
        typer.Option(help="A simulator file, in place of a command. Its templates are sent too."),
    ] = None,
    timeout: Annotated[float | None, typer.Option(help="Seconds for one evaluation.")] = None,
    memory: Annotated[str | None, typer.Option(help="Such as 512m or 4g.")] = None,
    cpus: Annotated[float | None, typer.Option(help="How many it may use.")] = None,
    file: Annotated[
        Path | None, typer.Option(help="JSON with other fields of the registration, such as env.")
    ] = None,
    as_json: AsJson = False,
    url: Url = DEFAULT_URL,
    key: Key = None,
) -> None:
    """Register a container. It needs an admin's key."""
    options = {"command": command or None, "timeout": timeout, "memory": memory, "cpus": cpus}
    if simulator and command:
        fail(f"give --simulator or a command, not both: {command[0]}", Exit.BAD_INPUT)
    given: dict[str, Any] = {field: value for field, value in options.items() if value is not None}
    given |= {"simulator": _described(simulator)} if simulator else {}
    registration = {**(_fields(file) if file else {}), "name": name, "image": image, **given}
    with connect(url, key) as client:
        added = client.add_blackbox(registration)
    for warning in added.get("warnings", ()):
        warn(warning)
    if as_json:
        print_json(added)
    else:
        typer.echo(one_line(f"Registered {added['name']}, as image {added['image_id']}."))


@blackboxes.command()
def delete(name: Name, url: Url = DEFAULT_URL, key: Key = None) -> None:
    """Delete a registration that no running run uses. Its image stays."""
    with connect(url, key) as client:
        client.delete_blackbox(name)
    typer.echo(one_line(f"Deleted the blackbox {name}."))


def _row(blackbox: dict[str, Any]) -> list[object]:
    limits = [f"{blackbox['timeout']:g} s", f"{blackbox['memory'] / 2**20:g} MiB", blackbox["cpus"]]
    words = blackbox.get("simulator", blackbox)["command"]
    each = words if words and isinstance(words[0], list) else [words]
    command = "; ".join(" ".join(map(str, words)) for words in each)
    return [blackbox["name"], blackbox["image"], *limits, command]


def _described(file: Path) -> dict[str, Any]:
    from madserve.simulator.keys import DescriptionError
    from madserve.simulator.sending import as_registered

    try:
        return as_registered(file)
    except DescriptionError as error:
        fail(error, Exit.BAD_INPUT)


def _fields(file: Path) -> dict[str, Any]:
    from madsopt import ParameterError
    from madsopt.formats import read_json

    try:
        fields = read_json(file.read_bytes())
    except (OSError, ParameterError) as error:
        fail(f"{file}: {getattr(error, 'strerror', error)}", Exit.BAD_INPUT)
    if not isinstance(fields, dict):
        fail(f"{file}: expected a JSON object", Exit.BAD_INPUT)
    return fields
