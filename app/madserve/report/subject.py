"""All that a report tells of a run, whether it comes from a service or from `solve`."""

import math
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from madserve.client import records
from madserve.client.run import Run
from madsopt import (
    Analyst,
    Assessor,
    Estimate,
    Evaluation,
    Kind,
    Optimizer,
    Problem,
    Solution,
    StopCode,
    read_problem,
)
from madsopt.formats import CONTROL

_CAUSE_LENGTH = 300  # of its first line, and of the rest
_NUMBER = re.compile(r"[-+]?\d[\d.]*(?:[eE][-+]?\d+)?")


@dataclass
class Course:
    """The run's own evaluations in order: each one's objective and violation, NaN if it failed."""

    f: list[float] = field(default_factory=list)
    h: list[float] = field(default_factory=list)
    failures: Counter[str] = field(default_factory=Counter)
    imported: int = 0
    controls: int = 0
    _examples: dict[tuple[str, str], str] = field(default_factory=dict)

    def noting(self, problem: Problem, results: Iterable[Evaluation]) -> Iterator[Evaluation]:
        """Passes the results on, so that a long history is read once and is never held whole."""
        assessor = Assessor(problem)
        for each in results:
            yield each
            if each.kind is not problem.parameters.kind_minimized:
                continue
            if each.step == CONTROL:
                self.controls += 1
                continue
            if each.step == "import":
                self.imported += 1
                continue
            told = assessor.assess(each.outputs, each.partial)
            self.f.append(told.f)
            self.h.append(math.nan if told.failed else told.h)
            if told.failed:
                self.failures[self._cause(each.error or "")] += 1

    def _cause(self, error: str) -> str:
        """A log gives its reason last. Logs that differ only in their numbers are one cause."""
        first, _, log = (error.strip() or "No cause was given.").partition("\n")
        first = first[:_CAUSE_LENGTH]
        kind = first, _NUMBER.sub("0", log)[-_CAUSE_LENGTH:]
        end = log if len(log) <= _CAUSE_LENGTH else "…" + log[-_CAUSE_LENGTH:]
        return self._examples.setdefault(kind, f"{first}\n{end}".strip())


@dataclass(frozen=True)
class Subject:
    name: str
    status: str
    warnings: Sequence[str]
    problem: Problem
    best: Solution | None
    front: Sequence[Solution]  # of several objectives
    course: Course
    analyst: Analyst


def of_optimizer(optimizer: Optimizer, name: str) -> Subject:
    problem, reason, course = optimizer.problem, optimizer.stop_reason, Course()
    best = optimizer.best_feasible or optimizer.best_infeasible
    results = course.noting(problem, optimizer.results)
    analyst = Analyst(problem, results, best, reason.code if reason else None)
    status = reason.message if reason else "The run has not ended."
    front = optimizer.front if Assessor(problem).objective_count > 1 else []
    name = problem.name or name
    return Subject(name, status, optimizer.warnings, problem, best, front, course, analyst)


def of_run(run: Run) -> Subject:
    """It is analysed here, so the service may be of any release."""
    state, course = run.state(), Course()
    parts = ("variables", "constraints", "outputs", "parameters")
    problem = read_problem({key: state.document[key] for key in parts if key in state.document})
    leader, reason = state.best_feasible or state.best_infeasible, state.stop_reason
    best = _solution(leader) if leader else None
    stop = next((code for code in StopCode if reason and code == reason.code), None)
    told = (_evaluation(row) for row in run.evaluations() if row["status"] in ("done", "failed"))
    analyst = Analyst(problem, course.noting(problem, told), best, stop)
    status = reason.message if reason else f"The run is {state.status}."
    front = [*map(_solution, run.pareto())] if Assessor(problem).objective_count > 1 else []
    name = state.name or state.id
    return Subject(name, status, state.warnings, problem, best, front, course, analyst)


def _solution(sent: records.Solution) -> Solution:
    estimate = Estimate(**vars(sent.estimate)) if sent.estimate else None
    return Solution(sent.id or 0, tuple(map(float, sent.x)), sent.outputs, sent.f, sent.h, estimate)


def _evaluation(row: Mapping[str, Any]) -> Evaluation:
    return Evaluation(
        id=row["id"],
        x=tuple(map(float, row["x"])),
        outputs=None if row["outputs"] is None else tuple(map(float, row["outputs"])),
        step=row["step"],
        kind=Kind(row["kind"]),
        failed=row["status"] == "failed",
        partial=row["partial"],
        error=row["error"],
    )
