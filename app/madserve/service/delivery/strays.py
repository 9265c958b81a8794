"""Results whose `x` is not their id's point, as when a restored backup uses ids again."""

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

from madserve import limits
from madserve.service.definitions import Definition
from madserve.service.delivery import disputes
from madserve.service.schemas import requests, views
from madserve.service.schemas.vectors import ordered_outputs, ordered_point
from madserve.service.stepping.step import Step
from madserve.store import evaluations
from madserve.store.evaluations import EvaluationRow, diagnostics
from madsopt import Evaluation, Kind
from madsopt.formats import CONTROL, Point

# Relative, in each coordinate. It admits a point that was printed with six digits, as by %g.
_TOLERANCE = 1e-5
_RUN_WARNING = (
    "Results were told with an x that is not their id's point, as happens after a backup is "
    "restored. None was stored for that id: the run's stray events say where each went."
)


class Placement(NamedTuple):
    """Where a stray belongs: the id of its own point, if the run has that or has imported it."""

    id: int | None
    warning: str
    imported: bool = False


def is_stray(
    result: requests.Result, row: EvaluationRow | None, definition: Definition, field: str
) -> bool:
    if result.x is None:
        return False
    x = ordered_point(result.x, definition, f"{field}.x")
    if row is None or result.kind not in (None, row.kind):
        return True
    return not all(math.isclose(a, b, rel_tol=_TOLERANCE) for a, b in zip(x, row.x, strict=True))


def place(step: Step, results: Sequence[requests.Result]) -> dict[int, Placement]:
    """Import the strays at new points, and find the ids of the others. By place in `results`."""
    rows = evaluations.by_id(step.tx, step.run.id, [result.id for result in results])
    placer = _Placer(step)
    placements = {
        index: placer.place(result)
        for index, result in enumerate(results)
        if is_stray(result, rows.get(result.id), step.definition, f"results[{index}]")
    }
    step.events += disputes.worth_logging(step.tx, step.run.id, "stray", placer.strays)
    if placements:
        step.revise([_RUN_WARNING])
    return placements


class _Placer:
    def __init__(self, step: Step) -> None:
        self._step = step
        self.strays: list[dict[str, Any]] = []
        self._parameters = step.definition.problem.parameters
        self._ids: dict[tuple[str | None, Point], int] = {}
        # By outputs too, since a noisy point has several results and a repeat must find its own.
        self._told: dict[tuple[str | None, Point, str], int] = {}
        for evaluation in step.optimizer.history:
            self._note(evaluation)
        mended = {each.id for each in step.optimizer.history if each.reason is not None}
        self._mended = {told for told, id in self._told.items() if id in mended}
        untold = ("pending", "abandoned")
        for row in evaluations.page(step.tx, step.run.id, untold, 0, limits.LARGEST_ID):
            self._ids[row.kind, tuple(row.x)] = row.id

    def place(self, result: requests.Result) -> Placement:
        step = self._step
        x = ordered_point(result.x, step.definition, "x")
        told = None if result.failed else result.outputs
        outputs = ordered_outputs(told, step.definition, "outputs", result.partial)
        # A surrogate's value must never pass for the blackbox's.
        kind = result.kind or (None if self._parameters.surrogate_needed_by else Kind.BLACKBOX)
        is_importable = kind == Kind.BLACKBOX and not result.partial
        said = f"The result told as {result.id} is not for that id's point"
        # A repeat of a result that was voided or amended since must not bring it back.
        is_importable = is_importable and (kind, x, repr(outputs)) not in self._mended
        if is_importable and (added := step.optimizer.add(x, outputs)) is not None:
            step.adopt(added, diagnostics(result))
            self._note(added)
            placement = Placement(added.id, f"{said}, and was imported as {added.id}.", True)
        elif own := self._told.get((kind, x, repr(outputs))) or self._ids.get((kind, x)):
            placement = Placement(own, f"{said}, and was taken as a result for {own}.")
        else:
            rule = "in a run with a surrogate, it needs its kind"
            rule = "only a whole result of the blackbox can be imported" if kind else rule
            placement = Placement(None, f"{said}, and is only in the event log: {rule}.")
        data = {
            "id": result.id,
            "stored_as": placement.id,
            "x": x,
            "kind": kind,
            "outputs": views.optional_numbers(outputs),
            "error": result.error,
        }
        self.strays.append(data)
        return placement

    def _note(self, evaluation: Evaluation) -> None:
        if evaluation.step != CONTROL:
            self._ids[evaluation.kind, evaluation.x] = evaluation.id
        self._told[evaluation.kind, evaluation.x, repr(evaluation.outputs)] = evaluation.id
