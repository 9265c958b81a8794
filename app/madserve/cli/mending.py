"""Commands that mend a run's results."""

from typing import Annotated, Any

import typer

from madserve.cli.connection import AsJson, Key, RunId, Url, connect
from madserve.cli.exits import Exit, fail
from madserve.cli.point_views import named, outputs_by_name
from madserve.cli.run_views import print_json, print_mended
from madserve.client.connection import DEFAULT_URL
from madserve.client.records import Outputs, RunState

commands = typer.Typer()

Reason = Annotated[str | None, typer.Option(help="Why, for the run's history.")]


@commands.command()
def retry(
    run: RunId,
    ids: Annotated[
        list[int] | None, typer.Argument(metavar="[ID]...", help="The results' ids.")
    ] = None,
    failed: Annotated[bool, typer.Option("--failed", help="Every failed evaluation.")] = False,
    reason: Reason = None,
    as_json: AsJson = False,
    url: Url = DEFAULT_URL,
    key: Key = None,
) -> None:
    """Give results back to the budget, and simulate their points again. An ended run goes on."""
    if not ids and not failed:
        fail("give the ids of the results to retry, or --failed", Exit.BAD_INPUT)
    with connect(url, key) as client:
        handle = client.find(run)
        before = handle.state()
        after = handle.retry(*ids or (), failed=failed, reason=reason)
    if as_json:
        print_json(after.document)
        return
    count = after.document["amendments"] - before.document["amendments"]
    which = f" ({', '.join(map(str, ids))})" if ids and count == len(ids) and not failed else ""
    what = f"{count} result{'s' * (count != 1)}{which} voided and refunded, to be evaluated again"
    print_mended(what if count else "nothing", before, after)


# So that a negative output is not taken for an option.
@commands.command(context_settings={"ignore_unknown_options": True})
def amend(
    run: RunId,
    id: Annotated[int, typer.Argument(metavar="ID", help="The result's id.")],
    outputs: Annotated[
        list[str] | None, typer.Argument(help="Its true outputs in order, or NAME=VALUE for some.")
    ] = None,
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
        handle = client.find(run)
        before, old = handle.state(), handle.evaluation(id)
        if outputs:
            after = handle.amend(id, _outputs(outputs, before, old), reason=reason)
        else:
            after = handle.exclude(id, reason=reason)
        if as_json:
            print_json(after.document)
        else:
            was, now = _result(old, before), _result(handle.evaluation(id), after)
            print_mended(f"result {id} was {was}\nand is now {now}", before, after)


def _outputs(words: list[str], state: RunState, old: dict[str, Any]) -> Outputs:
    """Outputs that are not named keep their values."""
    if not any("=" in word for word in words):
        return " ".join(words)
    given: dict[str, Any] = {name: v for name, _, v in (word.rpartition("=") for word in words)}
    if "" in given or len(given) < len(words):
        fail("give the outputs in order, or each once as NAME=VALUE", Exit.BAD_INPUT)
    names = [output["name"] for output in state.document["outputs"]]
    return dict(zip(names, old["outputs"] or (), strict=False)) | given


def _result(evaluation: dict[str, Any], state: RunState) -> str:
    if evaluation["excluded"] or evaluation["outputs"] is None:
        return "excluded" if evaluation["excluded"] else "a failure"
    return named(outputs_by_name(state.document["outputs"], evaluation["outputs"]))
