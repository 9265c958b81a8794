"""Runs as text, for a terminal."""

import json
import sys
import time
from collections.abc import Iterable, Iterator

import typer
from rich.console import Console
from rich.progress import BarColumn, Progress, SpinnerColumn, TextColumn

from madserve.cli.exits import one_line, printable, warn
from madserve.cli.point_views import named, outputs_by_name, print_table
from madserve.client.records import RunState, Solution
from madserve.client.run import Run

_POLL_SECONDS = 0.5
_LABEL_WIDTH = 17


def print_json(value: object) -> None:
    typer.echo(json.dumps(value))


def print_state(state: RunState, as_json: bool) -> None:
    if as_json:
        print_json(state.document)
    else:
        print_run(state)


def print_run(state: RunState) -> None:
    counts = state.counts
    print_rows(
        ("Run", f"{state.id}  {one_line(state.name)}"),
        ("Status", _status(state)),
        ("Outage", _outage(state)),
        ("Reason", state.stop_reason or state.document.get("pause_reason")),
        ("Evaluations", f"{_spent(state)} ({counts.failed} failed, {counts.pending} pending)"),
        *_solution("Best feasible", state.best_feasible, state),
        ("Best feasible", None if state.best_feasible else "none"),
        ("Pareto front", _front_hint(state)),
        *_solution("Best infeasible", state.best_infeasible, state),
        *(("Warning", warning) for warning in state.warnings),
    )


def print_change(before: RunState, after: RunState, as_json: bool) -> None:
    """The run, and which of its parameters differ."""
    if not as_json:
        old, new = before.document["parameters"], after.document["parameters"]
        changed = [name for name in new if old.get(name) != new[name]]
        lines = (
            f"{name} from {json.dumps(old.get(name))} to {json.dumps(new[name])}"
            for name in changed
        )
        print_rows(*(("Changed", line) for line in lines))
    print_state(after, as_json)
    if as_json or not sys.stdout.isatty():  # then nobody may see the run's own warnings
        for warning in (each for each in after.warnings if each not in before.warnings):
            warn(warning)


def print_mended(what: str, before: RunState, after: RunState) -> None:
    """What was done to results, what follows for the best point, and then the run."""
    was, now = (_best(state) + _id(state.best_feasible) for state in (before, after))
    print_rows(("Changed", what), ("Best", f"was {was}, is now {now}" if was != now else None))
    print_run(after)


def print_runs(states: Iterable[RunState]) -> None:
    rows = ((s.name, _status(s), _spent(s), _best(s), s.id) for s in states)
    print_table(["NAME", "STATUS", "EVALUATIONS", "BEST", "ID"], rows)


def print_rows(*rows: tuple[str, object]) -> None:
    for label, value in rows:
        if value:
            text = printable(value).rstrip().replace("\n", "\n" + " " * _LABEL_WIDTH)
            typer.echo(f"{label + ':':<{_LABEL_WIDTH}}{text}")


def follow(run: Run, as_json: bool) -> RunState:
    """Show a run's progress until it ends: as a bar on a terminal, else a line for each change."""
    console = Console()
    live = console.is_terminal and not as_json
    columns = (SpinnerColumn(), BarColumn(), TextColumn("{task.description}", markup=False))
    with Progress(*columns, console=console, transient=True, disable=not live) as bar:
        task = bar.add_task("", total=None)
        for state in _changes(run):
            if live:
                spent = state.counts.evaluations
                bar.update(task, description=_line(state), completed=spent, total=_budget(state))
            elif as_json:
                print_json(state.document)
            else:
                typer.echo(_line(state))
    if not as_json:
        print_run(state)
    return state


def _changes(run: Run) -> Iterator[RunState]:
    shown = None
    while True:
        state = run.state()
        if _line(state) != shown:
            shown = _line(state)
            yield state
        if state.ended:
            return
        time.sleep(_POLL_SECONDS)


def _line(state: RunState) -> str:
    pending = state.counts.pending
    return f"{_status(state)}: {_spent(state)} evaluations, {pending} pending, best {_best(state)}"


def _status(state: RunState) -> str:
    if state.status == "finished" and state.stop_reason and state.stop_reason.after_failures:
        return "finished (in failures)"
    return f"{state.status} (outage)" if state.outage else state.status


def _outage(state: RunState) -> str | None:
    if not (outage := state.outage):
        return None
    who = f" of {', '.join(outage['workers'])}" if outage["workers"] else ""
    return f"since {outage['since']}{who}: {outage['error'] or 'no cause was given'}"


def _budget(state: RunState) -> int | None:
    budget = state.document.get("parameters", state.document).get("max_bb_eval")
    return budget if isinstance(budget, int) else None


def _spent(state: RunState) -> str:
    budget = _budget(state)
    return f"{state.counts.evaluations}" + ("" if budget is None else f"/{budget}")


def _best(state: RunState) -> str:
    if state.best_feasible:
        return _estimate(state.best_feasible) or f"{state.best_feasible.f:.10g}"
    return f"infeasible (h = {state.best_infeasible.h:.3g})" if state.best_infeasible else "none"


def _front_hint(state: RunState) -> str | None:
    outputs = state.document.get("outputs", ())
    if sum(output.get("type", "OBJ") == "OBJ" for output in outputs) < 2:
        return None
    return f"madserve front {state.id}"


def _solution(label: str, solution: Solution | None, state: RunState) -> list[tuple[str, str]]:
    if solution is None:
        return []
    violation = f", h = {solution.h}" if solution.h else ""
    outputs = outputs_by_name(state.document["outputs"], solution.outputs)
    return [
        (label, f"f = {_estimate(solution) or solution.f}{violation}{_id(solution)}"),
        ("  Variables", named(solution.variables)),
        ("  Outputs", named(outputs)),
    ]


def _id(solution: Solution | None) -> str:
    return f" (id {solution.id})" if solution else ""


def _estimate(solution: Solution) -> str | None:
    estimate = solution.estimate
    if estimate is None or estimate.standard_error is None:
        return None
    return f"{estimate.f:.6g} +/- {estimate.standard_error:.2g}"
