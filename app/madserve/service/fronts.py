"""A run's Pareto front, found from its stored results, so that reading it needs no engine."""

from madserve.service import history, replies, views
from madserve.service.context import Service
from madserve.service.definitions import Definition
from madserve.store.runs import Run
from madsopt.pareto.sieve import Sieve
from madsopt.records import Solution
from madsopt.static_surrogate import kind_minimized


def read(
    service: Service, run: Run, definition: Definition, state: replies.Run
) -> list[replies.Solution]:
    """The feasible points that no other dominates, the best in the first objective first."""
    if definition.assessor.objective_count == 1:
        return [state["best_feasible"]] if state["best_feasible"] else []
    sieve, kind = Sieve(definition.problem), kind_minimized(definition.problem.parameters)
    joined = {}
    for row in history.told(service, run):
        if row.kind == kind and sieve.take(row.id, row.x, row.outputs, row.partial):
            assert row.outputs is not None and row.f is not None
            joined[row.id] = Solution(row.id, tuple(row.x), tuple(row.outputs), row.f, 0.0)
    return [views.solution(joined[id], definition) for id in sieve.ids]
