"""A run's analysis, from its stored results. It takes no lock and needs no engine."""

import time
from collections.abc import Hashable
from dataclasses import asdict, dataclass
from typing import Any, NamedTuple

from madserve.errors import InvalidError
from madserve.service.access import Caller
from madserve.service.analyses import Study
from madserve.service.context import Service
from madserve.service.definitions import Definition
from madserve.service.engines import as_evaluation
from madserve.service.queries import history
from madserve.service.schemas import replies
from madserve.store import amendments, evaluations, runs
from madserve.store.runs import Run
from madsopt import Analyst, Estimate, ParameterError, Solution, StopCode


@dataclass(frozen=True)
class Findings:
    loss: float | None

    def put_to(self, analyst: Analyst) -> dict[str, Any]:
        return asdict(analyst.analysis(self.loss))


@dataclass(frozen=True)
class Model:
    x: str | None
    y: str | None

    def put_to(self, analyst: Analyst) -> dict[str, Any]:
        if self.y is None:
            slices = analyst.slices(self.x)
            return {"quality": analyst.model_quality, "slices": slices and [*map(asdict, slices)]}
        if self.x is None:
            raise InvalidError("goes with x, which is missing", field="y")
        return {"quality": analyst.model_quality, **asdict(analyst.surface(self.x, self.y))}


class _Standing(NamedTuple):
    run: Run
    definition: Definition
    best: replies.Solution | None
    stop: StopCode | None
    stamp: Hashable  # it changes whenever an analysis might, and not with an ask


def known(service: Service, caller: Caller, run_id: str, question: Findings | Model) -> Any:
    """The reply, if it was worked out for the history as it stands; or else None."""
    stamp, study = _standing(service, caller, run_id).stamp, service.analyses.find(run_id)
    return study.replies.get(question) if study and study.stamp == stamp else None


def work_out(
    service: Service, caller: Caller, run_id: str, question: Findings | Model, asked_at: float
) -> Any:
    """It may take seconds. Callers who have waited for their turn share a study that was begun
    after they asked, so those who watch a busy run do not each start another."""
    begun, now = time.monotonic(), _standing(service, caller, run_id)
    study = service.analyses.find(run_id)
    if study is None or (study.stamp != now.stamp and study.begun < asked_at):
        study = Study(now.stamp, begun)
    if question in study.replies:
        return study.replies[question]
    if (analyst := study.analyst) is None:
        study = study if study.stamp == now.stamp else Study(now.stamp, begun)
        results = map(as_evaluation, history.told(service, now.run))
        best = _solution(now.best) if now.best else None
        study.analyst = analyst = Analyst(now.definition.problem, results, best, now.stop)
    service.analyses.keep(run_id, study)
    try:
        study.remember(question, reply := question.put_to(analyst))
    except ParameterError as error:
        raise InvalidError(error.reason, field=error.field) from error
    return reply


def _standing(service: Service, caller: Caller, run_id: str) -> _Standing:
    with service.database.transaction() as tx:
        listed = runs.with_summary(tx, run_id)
        run = caller.admit(listed.run if listed else None)
        assert listed is not None
        definition = service.definitions.of(tx, run)
        changes = evaluations.latest(tx, run), amendments.latest_version(tx, run)
    best = listed.summary["best_feasible"] or listed.summary["best_infeasible"]
    code = run.stop_reason["code"] if run.stop_reason else None
    stop = next((each for each in StopCode if each == code), None)
    return _Standing(run, definition, best, stop, (run.revision, *changes, repr(best), stop))


def _solution(stored: replies.Solution) -> Solution:
    x, outputs = tuple(map(float, stored["x"])), tuple(map(float, stored["outputs"]))
    mean = stored.get("estimate")
    estimate = Estimate(float(mean["f"]), mean["standard_error"], mean["samples"]) if mean else None
    return Solution(stored["id"], x, outputs, float(stored["f"]), float(stored["h"]), estimate)
