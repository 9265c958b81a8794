"""Commands that mend a run's results."""

from typing import Annotated

import typer

from madserve.cli.connection import Key, Url, connect
from madserve.cli.exits import Exit, fail
from madserve.cli.remote import AsJson, RunId, print_state
from madserve.client.connection import DEFAULT_URL

commands = typer.Typer()

Reason = Annotated[str | None, typer.Option(help="Why, for the run's history.")]


@commands.command()
def retry(
    run: RunId,
    ids: Annotated[list[int] | None, typer.Argument(metavar="[ID]...")] = None,
    failed: Annotated[bool, typer.Option("--failed", help="Every failed evaluation.")] = False,
    reason: Reason = None,
    as_json: AsJson = False,
    url: Url = DEFAULT_URL,
    key: Key = None,
) -> None:
    """Refund results, and evaluate their points again. An ended run goes on."""
    if not ids and not failed:
        fail("give the ids of the results to retry, or --failed", Exit.BAD_INPUT)
    with connect(url, key) as client:
        print_state(client.run(run).retry(*ids or (), failed=failed, reason=reason), as_json)


# So that a negative output is not taken for an option.
@commands.command(context_settings={"ignore_unknown_options": True})
def amend(
    run: RunId,
    id: Annotated[int, typer.Argument(metavar="ID", help="The result's id.")],
    outputs: Annotated[list[str] | None, typer.Argument(help="Its true outputs, in order.")] = None,
    exclude: Annotated[bool, typer.Option("--exclude", help="Set it aside instead.")] = False,
    reason: Reason = None,
    as_json: AsJson = False,
    url: Url = DEFAULT_URL,
    key: Key = None,
) -> None:
    """Correct a result, or set it aside."""
    if options := [word for word in outputs or () if word.startswith("--")]:
        fail(f"there is no option {options[0]}", Exit.BAD_INPUT)
    if bool(outputs) == exclude:
        fail("give either the true outputs or --exclude", Exit.BAD_INPUT)
    with connect(url, key) as client:
        handle = client.run(run)
        if outputs:
            print_state(handle.amend(id, " ".join(outputs), reason=reason), as_json)
        else:
            print_state(handle.exclude(id, reason=reason), as_json)
