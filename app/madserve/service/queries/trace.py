"""A run's results in columns, compact enough to plot a long history at once."""

import math

from madserve.service.access import Caller
from madserve.service.context import Service
from madserve.service.schemas import replies, views
from madserve.store import evaluations, runs, trace
from madsopt import OutputType


def page(
    service: Service, caller: Caller, run_id: str, after: int, limit: int, sample: int
) -> replies.Trace:
    with service.database.transaction() as tx:
        definition = service.definitions.of(tx, caller.admit(runs.get(tx, run_id)))
        kind = definition.problem.parameters.kind_minimized
        goals = [i for i, o in enumerate(definition.problem.outputs) if o.type is OutputType.OBJ]
        columns = trace.after(tx, run_id, kind.value, after, limit, goals if goals[1:] else [])
        chosen = columns.id[:: math.ceil(len(columns.id) / sample) or 1] if sample else []
        rows = evaluations.by_id(tx, run_id, chosen)
    sampled = [views.evaluation(rows[point], definition) for point in chosen]
    reply = replies.Trace(
        id=columns.id,
        f=list(map(views.optional_number, columns.f)),
        h=list(map(views.optional_number, columns.h)),
        feasible=columns.feasible,
        step=columns.step,
        sample=[
            {"id": p["id"], "x": p["x"], "outputs": p["outputs"], "feasible": p["feasible"]}
            for p in sampled
        ],
        last=columns.sequence[-1] if columns.sequence else after,
        next=None,
    )
    if columns.outputs:
        reply["objectives"] = [list(map(views.optional_number, each)) for each in columns.outputs]
    return reply
