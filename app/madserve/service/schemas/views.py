"""From rows and engines to replies."""

import math
from collections.abc import Mapping, Sequence
from datetime import UTC, datetime
from typing import Any

from madserve.service.definitions import Definition
from madserve.service.schemas import replies
from madserve.store.evaluations import EvaluationRow
from madserve.store.runs import Listed, Run
from madsopt import Optimizer, Outage, Solution
from madsopt.formats import budget_warnings


def number(value: float) -> replies.Number:
    if math.isfinite(value):
        return value
    return "nan" if math.isnan(value) else "inf" if value > 0 else "-inf"


def optional_number(value: float | None) -> replies.Number | None:
    return None if value is None else number(value)


def optional_numbers(values: Sequence[float] | None) -> list[replies.Number] | None:
    return None if values is None else [number(value) for value in values]


def time(seconds: float) -> str:
    moment = datetime.fromtimestamp(seconds, UTC)
    return moment.isoformat(timespec="milliseconds").replace("+00:00", "Z")


def optional_time(seconds: float | None) -> str | None:
    return None if seconds is None else time(seconds)


def outage(
    stored: Mapping[str, Any] | None, asker: tuple[str | None, str | None] | None = None
) -> replies.Outage | None:
    """A run's outages as one: those of an asker's worker and host, or all that are still felt."""
    if not stored:
        return None
    if asker:
        found = [stored[source] for source in Outage.sources(*asker) if source in stored]
    else:
        found = [each for each in stored.values() if not each["is_gone"]]
    if not found:
        return None
    return {
        "since": time(min(each["since"] for each in found)),
        "workers": sorted({worker for each in found for worker in each["workers"]}),
        "error": found[-1]["error"],
    }


def run_outage(
    run: Run, asker: tuple[str | None, str | None] | None = None
) -> replies.Outage | None:
    return None if run.status in ("finished", "stopped") else outage(run.outages, asker)


def summarize(optimizer: Optimizer, definition: Definition) -> dict[str, Any]:
    """What is stored beside each snapshot, so that reading a run needs no engine."""
    progress = optimizer.progress
    return {
        "best_feasible": _optional_solution(optimizer.best_feasible, definition),
        "best_infeasible": _optional_solution(optimizer.best_infeasible, definition),
        "counts": vars(optimizer.counts),
        "max_bb_eval": definition.problem.parameters.max_bb_eval,
        "progress": {
            **vars(progress),
            "frame_size": [number(size) for size in progress.frame_size],
            "mesh_size": [number(size) for size in progress.mesh_size],
            "h_max": number(progress.h_max),
        },
        "amendments": optimizer.amendments,
        "warnings": optimizer.warnings,
        "notices": [],
    }


def _optional_solution(found: Solution | None, definition: Definition) -> replies.Solution | None:
    return None if found is None else solution(found, definition)


def solution(solution: Solution, definition: Definition) -> replies.Solution:
    x, variables = definition.point(solution.x)
    reply: replies.Solution = {
        "id": solution.id,
        "x": x,
        "variables": variables,
        "outputs": [number(value) for value in solution.outputs],
        "f": number(solution.f),
        "h": number(solution.h),
    }
    if estimate := solution.estimate:
        reply["estimate"] = {
            "f": number(estimate.f),
            "standard_error": estimate.standard_error,
            "samples": estimate.samples,
        }
    return reply


def run_summary(listed: Listed) -> replies.RunSummary:
    run, warnings, summary = listed
    overspent = budget_warnings(summary["max_bb_eval"], summary["counts"]["evaluations"])
    return {
        "id": run.id,
        "name": run.name,
        "status": run.status,
        "stop_reason": run.stop_reason,
        "pause_reason": run.pause_reason,
        "outage": run_outage(run),
        "amendments": summary.get("amendments", 0),
        "best_feasible": summary["best_feasible"],
        "best_infeasible": summary["best_infeasible"],
        "counts": summary["counts"],
        "max_bb_eval": summary["max_bb_eval"],
        "warnings": [*warnings, *overspent, *summary.get("warnings", ()), *summary["notices"]],
        "evaluator": run.evaluator,
        "owner": run.owner,
        "forked_from": run.forked_from,
        "elapsed": round(run.elapsed, 3),
        "created_at": time(run.created_at),
        "updated_at": time(run.updated_at),
        "last_asked_at": optional_time(run.last_asked_at),
    }


def run(listed: Listed, definition: Definition) -> replies.Run:
    return {
        **run_summary(listed),
        "progress": listed.summary["progress"],
        "variables": definition.document["variables"],
        "constraints": list(definition.problem.constraints),
        "outputs": definition.document["outputs"],
        "parameters": definition.parameters,
    }


def trial(row: EvaluationRow, definition: Definition) -> replies.Trial:
    x, variables = definition.point(row.x)
    return {
        "id": row.id,
        "x": x,
        "variables": variables,
        "kind": row.kind,
        "step": row.step,
        "block": row.block,
        "h_max": optional_number(row.h_max),
        "lease_expires_at": optional_time(row.lease_expires_at),
    }


def evaluation(row: EvaluationRow, definition: Definition) -> replies.Evaluation:
    x, variables = definition.point(row.x)
    is_queued = row.status == "pending" and row.lease_expires_at is None
    return {
        "id": row.id,
        "sequence": row.sequence,
        "status": row.status,
        "x": x,
        "variables": variables,
        "outputs": optional_numbers(row.outputs),
        "f": optional_number(row.f),
        "h": optional_number(row.h),
        "feasible": row.feasible,
        "step": row.step,
        "kind": row.kind,
        "block": row.block,
        "counted": row.counted,
        "partial": row.partial,
        "error": row.error,
        "worker": None if is_queued else row.worker,
        "lease_expires_at": optional_time(row.lease_expires_at),
        "lost_leases": row.lost_leases,
        "exit_code": row.exit_code,
        "duration": row.duration,
        "stdout": row.stdout,
        "stderr": row.stderr,
        "created_at": time(row.created_at),
        "finished_at": optional_time(row.finished_at),
        "host": None if is_queued else row.host,
        "void": row.void,
        "excluded": bool(row.amendment and row.amendment["excluded"]),
        "amendment": _amendment(row.amendment) if row.amendment else None,
    }


def _amendment(stored: Mapping[str, Any]) -> replies.Amendment:
    told = optional_numbers(stored["told"]["outputs"])
    return {"reason": stored["reason"], "at": time(stored["at"]), "told_outputs": told}
