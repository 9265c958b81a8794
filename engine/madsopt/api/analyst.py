"""What a run has found, beyond its best point. It takes no evaluations."""

import contextlib
import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from madsopt.analysis import slices
from madsopt.analysis.evidence import Evidence
from madsopt.analysis.importance import importance
from madsopt.analysis.landscape import Landscape
from madsopt.analysis.limits import Holds, holds
from madsopt.analysis.outlook import Outlook, outlook
from madsopt.analysis.slices import Slice, Surface
from madsopt.analysis.standard_errors import standard_errors
from madsopt.analysis.tolerances import tolerances
from madsopt.analysis.vicinity import Vicinity
from madsopt.api.minimize import Result
from madsopt.api.numerics import quiet_and_serial
from madsopt.api.optimizer import Optimizer
from madsopt.errors import ParameterError
from madsopt.problem import Problem
from madsopt.records import Evaluation, Solution, StopCode

USUAL_LOSS = 0.01  # of the best objective's size
MOST_SLICES = 12


@dataclass(frozen=True, kw_only=True)
class Analysis:
    """A field is None if it has no meaning for the run, or if the history cannot support it."""

    importance: dict[str, float] | None
    model_quality: float | None
    at_bound: list[str] | None
    active_constraints: dict[str, float] | None
    tolerances: dict[str, tuple[float, float]] | None
    loss: float | None  # that the tolerances allow, in the objective's units
    standard_errors: dict[str, float] | None
    outlook: Outlook


def analyze(run: Result | Optimizer, *, loss: float | None = None) -> Analysis:
    """Which variables matter, what holds the best point back, how tightly it must be built, and
    whether more evaluations would pay.

    `loss` is how much of the objective a tolerance may cost, in the objective's own units. By
    default it is 1% of the best value.
    """
    return Analyst.of(run).analysis(loss)


class Analyst:
    """Reads a history once, and answers questions about it.

    `results` are those that stand, in the order told, and `best` is the run's answer.
    """

    def __init__(
        self,
        problem: Problem,
        results: Iterable[Evaluation],
        best: Solution | None,
        stop: StopCode | None = None,
    ) -> None:
        with quiet_and_serial():
            self._evidence, self._stop = Evidence(problem, results, best), stop

    @classmethod
    def of(cls, run: Result | Optimizer) -> "Analyst":
        if not isinstance(run, Result | Optimizer):
            raise TypeError(f"expected a Result or an Optimizer, got {type(run).__name__}")
        stop = run.stop_reason.code if run.stop_reason else None
        if isinstance(run, Optimizer):
            return cls(run.problem, run.results, run.best_feasible or run.best_infeasible, stop)
        if run.problem is None:
            raise ValueError("this result has no problem, so its history cannot be read")
        best = None
        if run.x is not None and run.f is not None:
            x, h = tuple(run.x.tolist()), 0.0 if run.feasible else math.inf
            best = Solution(0, x, run.outputs or (), run.f, h, run.estimate)
        return cls(run.problem, {each.id: each for each in run.history}.values(), best, stop)

    def analysis(self, loss: float | None = None) -> Analysis:
        if loss is not None and not (isinstance(loss, int | float) and 0 < loss < math.inf):
            raise ParameterError(f"expected a positive number, got {loss!r:.50}", field="loss")
        evidence, best = self._evidence, self._evidence.best
        held, ranges, errors = Holds(), None, None
        with quiet_and_serial():
            if best and evidence.has_best and evidence.is_feasible and evidence.has_one_objective:
                loss = loss or USUAL_LOSS * abs((best.estimate or best).f)
                errors = standard_errors(evidence)
                if (vicinity := Vicinity(evidence)).shells:
                    held, ranges = holds(vicinity), tolerances(vicinity, loss)
            else:
                loss = None
            return Analysis(
                importance=self._importance and dict(self._importance),
                model_quality=self.model_quality,
                at_bound=held.bounds,
                active_constraints=held.prices,
                tolerances=ranges,
                loss=loss,
                standard_errors=errors,
                outlook=self.outlook,
            )

    @property
    def outlook(self) -> Outlook:
        """It needs no model, so it is quick."""
        with quiet_and_serial():
            return outlook(self._evidence, self._stop)

    @property
    def model_quality(self) -> float | None:
        return self._landscape.quality if self._landscape else None

    def slices(self, x: str | None = None) -> list[Slice] | None:
        """The model along this variable, or else along each of the most important. None if the
        model is poor."""
        evidence = self._evidence
        chosen = [] if x is None else [slices.place_of(evidence, x, "x")]
        if not (self._importance and self._landscape):
            return None
        if x is None:
            shares = np.array([self._importance[v.name] for v in evidence.variables])
            order = np.argsort(-shares, kind="stable")
            chosen = order[evidence.box.varies[order]][:MOST_SLICES].tolist()
        with quiet_and_serial():
            return [slices.along(self._landscape, i) for i in chosen]

    def surface(self, x: str, y: str) -> Surface:
        """The model over two variables. Its `mean` is None if the model is poor."""
        evidence = self._evidence
        places = slices.place_of(evidence, x, "x"), slices.place_of(evidence, y, "y")
        if x == y:
            raise ParameterError("expected another variable than x", field="y")
        with quiet_and_serial():
            return slices.across(evidence, self._landscape if self._importance else None, *places)

    @cached_property
    def _landscape(self) -> Landscape | None:
        with quiet_and_serial(), contextlib.suppress(np.linalg.LinAlgError):
            return Landscape.of(self._evidence)
        return None

    @cached_property
    def _importance(self) -> dict[str, float] | None:
        with quiet_and_serial():
            model = self._landscape
            return importance(model) if model and model.is_good else None
