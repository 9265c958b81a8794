"""A run's Pareto front, found from its stored results, so that reading it needs no engine."""

from madserve.service.context import Service
from madserve.service.definitions import Definition
from madserve.service.engines import as_evaluation
from madserve.service.queries import history
from madserve.service.schemas import replies, views
from madserve.store.runs import Run
from madsopt import ParetoFilter


def read(
    service: Service, run: Run, definition: Definition, state: replies.Run
) -> list[replies.Solution]:
    """The feasible points that no other dominates, the best in the first objective first."""
    if definition.assessor.objective_count == 1:
        return [state["best_feasible"]] if state["best_feasible"] else []
    found = ParetoFilter(definition.problem)
    for row in history.told(service, run):
        found.add(as_evaluation(row))
    return [views.solution(each, definition) for each in found.front]
