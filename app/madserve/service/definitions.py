"""A run's problem, kept at hand so that asks and tells need neither its document nor its engine."""

import math
import threading
from collections import OrderedDict
from collections.abc import Sequence
from functools import cached_property
from typing import Any

import numpy as np

from madserve.errors import NotFoundError
from madserve.store import runs
from madserve.store.database import Transaction
from madserve.store.runs import Run
from madsopt import Assessor, Evaluation, OutputType, Problem
from madsopt.formats import Space, effective_parameters, read_problem, write_document

_KEPT = 512


class Definition:
    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self.assessor = Assessor(problem)
        self.extras = {
            i for i, o in enumerate(problem.outputs) if o.type is OutputType.EXTRA_O or not o.weight
        }

    @cached_property
    def document(self) -> dict[str, Any]:
        return write_document(self.problem)

    @cached_property
    def parameters(self) -> dict[str, Any]:
        return effective_parameters(self.problem)

    def point(self, x: Sequence[float]) -> tuple[list[float], dict[str, float | str]]:
        """A point as a list and by name. Integers print as such, and categories get labels."""
        named = self.problem.named(x)
        pairs = zip(x, named.values(), strict=True)
        return [int(value) if isinstance(each, str) else each for value, each in pairs], named

    def judge(self, outputs: Sequence[float] | None, partial: bool) -> dict[str, Any]:
        """The columns of an evaluation that follow from its outputs."""
        verdict = self.assessor.assess(outputs, partial)
        return {
            "status": "failed" if verdict.failed else "done",
            "outputs": outputs,
            "partial": partial,
            "counted": verdict.counted,
            "f": None if math.isnan(verdict.f) else verdict.f,
            "h": None if verdict.failed else verdict.h,
            "feasible": None if verdict.failed else verdict.feasible,
        }

    def judge_all(self, records: Sequence[Evaluation]) -> list[dict[str, Any]]:
        """As `judge`, for results that may have been imported. Whatever its outputs, a point that
        the run could not have proposed is behind an extreme barrier."""
        judged = [self.judge(record.outputs, record.partial) for record in records]
        imports = [
            (record.x, columns)
            for record, columns in zip(records, judged, strict=True)
            if record.step == "import" and columns["status"] == "done"
        ]
        if imports:
            with np.errstate(all="ignore"):
                inside = self._space.contains_each(np.array([x for x, _ in imports], dtype=float))
            for index in np.flatnonzero(~inside):
                imports[index][1].update(h=math.inf, feasible=False)
        return judged

    @cached_property
    def _space(self) -> Space:
        return Space(self.problem.variables, self.problem.constraints)


class Definitions:
    """The definitions of the runs used last."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._kept: OrderedDict[tuple[str, int], Definition] = OrderedDict()

    def of(self, tx: Transaction, run: Run) -> Definition:
        key = (run.id, run.revision)
        with self._lock:
            if key in self._kept:
                self._kept.move_to_end(key)
                return self._kept[key]
        document = runs.document(tx, run.id)
        if document is None:
            raise NotFoundError(f"Run {run.id} was deleted.")
        definition = Definition(read_problem(document))
        with self._lock:
            self._kept[key] = definition
            if len(self._kept) > _KEPT:
                self._kept.popitem(last=False)
        return definition
