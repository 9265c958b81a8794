"""Runs as text, for a terminal."""

import json
import time
from collections.abc import Iterable, Iterator

import typer
from rich.console import Console
from rich.progress import BarColumn, Progress, SpinnerColumn, TextColumn
from rich.table import Table
from rich.text import Text

from madserve.cli.exits import printable
from madserve.client.records import RunState, Solution
from madserve.client.run import Run

_POLL_SECONDS = 0.5
_UNLIMITED_WIDTH = 10_000


def print_json(value: object) -> None:
    typer.echo(json.dumps(value))


def print_run(state: RunState) -> None:
    counts = state.counts
    rows = {
        "Run": f"{state.id}  {state.name}",
        "Status": _status(state),
        "Outage": _outage(state),
        "Reason": state.stop_reason or state.document.get("pause_reason"),
        "Evaluations": f"{_spent(state)} ({counts.failed} failed, {counts.pending} pending)",
        "Best feasible": _solution(state.best_feasible) or "none",
        "Pareto front": _front_hint(state),
        "Best infeasible": _solution(state.best_infeasible),
    }
    for label, value in [*rows.items(), *(("Warning", warning) for warning in state.warnings)]:
        if value:
            typer.echo(f"{label + ':':<17}{printable(value).rstrip()}")


def print_runs(states: Iterable[RunState]) -> None:
    table = Table("NAME", "STATUS", "EVALUATIONS", "BEST", box=None, pad_edge=False)
    table.add_column("ID", no_wrap=True)
    for state in states:
        cells = (state.name, _status(state), _spent(state), _best(state), state.id)
        table.add_row(*(Text(printable(cell)) for cell in cells))
    console = Console()
    (console if console.is_terminal else Console(width=_UNLIMITED_WIDTH)).print(table)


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
    return f"madserve export {state.id} solution.txt"


def _solution(solution: Solution | None) -> str | None:
    if solution is None:
        return None
    violation = f", h = {solution.h}" if solution.h else ""
    point = " ".join(f"{name}={value}" for name, value in solution.variables.items())
    return f"f = {_estimate(solution) or solution.f}{violation} at {point}"


def _estimate(solution: Solution) -> str | None:
    estimate = solution.estimate
    if estimate is None or estimate.standard_error is None:
        return None
    return f"{estimate.f:.6g} +/- {estimate.standard_error:.2g}"
