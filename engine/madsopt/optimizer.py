"""The ask/tell optimizer."""

import dataclasses
import math
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, Self

import numpy as np

from madsopt.errors import ParameterError, SnapshotError
from madsopt.ledger import Ledger
from madsopt.numerics import quiet_and_serial
from madsopt.outputs import Assessor, Outputs, check_outputs
from madsopt.problem import Point, Problem
from madsopt.reading import Source, read_problem, revise, write_document
from madsopt.records import Counts, Evaluation, Progress, Solution, StopReason, Trial
from madsopt.run import Run, RunState
from madsopt.snapshot import DAMAGE, Snapshot
from madsopt.space import Space


class Optimizer:
    """MADS as a state machine: ask for points, and tell their outputs in any order.

    A run depends only on its parameters and on the order of the calls made to it.
    """

    _problem: Problem
    _document: dict[str, Any] | None
    _ledger: Ledger
    _run: Run

    def __init__(self, parameters: Source) -> None:
        problem = read_problem(parameters)
        self._open(problem, np.random.Generator(np.random.PCG64(problem.parameters.seed)))
        for known in problem.known:
            self.add(known.x, known.outputs)
        self._run.check_stop()

    def ask(self, count: int = 1) -> list[Trial]:
        """Up to `count` new points; fewer only when the budget or the space has no more room."""
        if count < 0:
            raise ValueError(f"count must be 0 or more, got {count}")
        ledger, run = self._ledger, self._run
        trials: list[Trial] = []
        with quiet_and_serial():
            while len(trials) < count:
                opens_block = len(trials) % self.problem.parameters.bb_max_block_size == 0
                if opens_block and not run.stopping.has_room_for_block():
                    break
                trial = run.next_trial(ledger.blocks + opens_block)
                if trial is None:
                    break
                trials.append(_copy(trial))
        return trials

    def tell(
        self,
        id: int,
        outputs: Outputs | None,
        *,
        error: str | None = None,
        partial: bool = False,
        counted: bool = True,
    ) -> Evaluation:
        """Records a trial's outputs. None, or NaN for an objective or a constraint, is a failure.

        `partial` says that the evaluation stopped early because the point is infeasible; None then
        stands for an output that was not computed.
        """
        trial = self._ledger.trial(id)
        values = None if outputs is None else check_outputs(self.problem, outputs)
        result = self._ledger.assessor.assess(values, partial)
        counted = counted and result.counted
        x = tuple(trial.x.tolist())
        evaluation = Evaluation(
            trial.id, x, values, trial.step, trial.kind, result.failed, counted, partial, error
        )
        self._ledger.settle(evaluation)
        self._take_result(trial.id, counted)
        return evaluation

    def abandon(self, id: int) -> None:
        """Stops waiting for a trial. It keeps its place in the budget, and may still be told."""
        if self._ledger.trial(id).id in self._ledger.pending:
            self._ledger.abandon(id)
            self._take_result(id, counted=True)

    def add(self, x: Iterable[float], outputs: Outputs | None) -> Evaluation | None:
        """Enters a point evaluated elsewhere, at no cost; returns None if it is known already.

        A point outside the bounds stays in the history, and is never a solution.
        """
        point = self._read_point(x)
        values = None if outputs is None else check_outputs(self.problem, outputs)
        if self._ledger.knows(point):
            return None
        evaluation = self._ledger.add(point, values)
        self._take_result(evaluation.id, counted=True, is_import=True)
        return evaluation

    def suggest(self, x: Iterable[float]) -> None:
        """Has a point tried ahead of the optimizer's own."""
        point = self._read_point(x)
        if not self._ledger.space.contains(point):
            reason = "is outside the bounds, off a variable's step, or moves a fixed variable"
            raise ParameterError(f"{list(point)!r:.200} {reason}", field="x")
        self._run.start.state.suggested.append(point)

    def update(self, parameters: Source) -> None:
        """Changes parameters and goes on, also after the run has stopped."""
        problem = revise(self.problem, parameters)
        state = self._run.resumed(problem.parameters)
        self._set_problem(problem)
        self._run = Run(problem, self._ledger, self._run.setting.rng, state)
        for known in problem.known:
            self.add(known.x, known.outputs)
        self._run.check_stop()

    def set_elapsed(self, seconds: float) -> None:
        """Says how long the run has lasted, for MAX_TIME."""
        self._run.stopping.clock.elapsed = float(seconds)
        self._run.check_stop()

    def stop(self) -> None:
        """Hands out no more points. Those that are out may still be told."""
        self._run.stop()

    def snapshot(self) -> dict[str, Any]:
        """The state as JSON data. Keep `history` beside it: the snapshot does not repeat it."""
        if self._document is None:
            self._document = write_document(self.problem)
        rng = self._run.setting.rng
        return Snapshot(self._document, rng, self._ledger.save(), self._run.save()).to_json()

    @classmethod
    def restore(cls, snapshot: Mapping[str, Any], history: Iterable[Evaluation]) -> Self:
        """The optimizer that took this snapshot, given its history at that time."""
        optimizer = cls.__new__(cls)
        optimizer._load(snapshot, history, is_new=True)
        return optimizer

    def catch_up(self, snapshot: Mapping[str, Any], newer: Iterable[Evaluation]) -> None:
        """Becomes a later snapshot of the same run, given only the history that it lacks.

        After a SnapshotError this optimizer must not be used again.
        """
        self._load(snapshot, newer, is_new=False)

    @property
    def problem(self) -> Problem:
        return self._problem

    @property
    def done(self) -> bool:
        """Stopped, with nothing left to wait for."""
        return self._run.stop_reason is not None and not self._ledger.pending

    @property
    def stop_reason(self) -> StopReason | None:
        return self._run.stop_reason and self._run.stopping.explain(self._run.stop_reason)

    @property
    def history(self) -> Sequence[Evaluation]:
        return self._ledger.history

    @property
    def pending(self) -> list[Trial]:
        return [_copy(trial) for trial in self._ledger.pending.values()]

    @property
    def best_feasible(self) -> Solution | None:
        return self._ledger.best_feasible

    @property
    def best_infeasible(self) -> Solution | None:
        """The infeasible point with the least violation."""
        return self._ledger.best_infeasible

    @property
    def counts(self) -> Counts:
        ledger = self._ledger
        return Counts(
            evaluations=ledger.counted,
            failed=ledger.failed,
            pending=len(ledger.pending),
            cache_hits=ledger.cache_hits,
            iterations=self._run.campaign.iterations,
            blocks=ledger.blocks,
            surrogate_evaluations=0,
        )

    @property
    def progress(self) -> Progress:
        return self._run.progress()

    def _open(self, problem: Problem, rng: np.random.Generator) -> None:
        self._set_problem(problem)
        self._ledger = Ledger(Space(problem.variables), Assessor(problem))
        self._run = Run(problem, self._ledger, rng, RunState())

    def _set_problem(self, problem: Problem) -> None:
        self._problem = dataclasses.replace(problem, known=())
        self._document = None

    def _load(self, data: Mapping[str, Any], newer: Iterable[Evaluation], is_new: bool) -> None:
        snapshot = Snapshot.from_json(data)
        try:
            if is_new:
                self._open(read_problem(snapshot.document), snapshot.rng)
            elif snapshot.document != self._document:
                self._set_problem(read_problem(snapshot.document))
            self._document = snapshot.document
            self._ledger.load(snapshot.ledger, list(newer))
            self._run = Run(self.problem, self._ledger, snapshot.rng, snapshot.run)
        except SnapshotError:
            raise
        except DAMAGE as error:
            raise SnapshotError(f"the snapshot or its history is damaged: {error}") from error

    def _take_result(self, id: int, counted: bool, is_import: bool = False) -> None:
        with quiet_and_serial():
            self._run.take_result(id - 1, counted, is_import)

    def _read_point(self, x: Iterable[float]) -> Point:
        try:
            point = tuple(float(value) + 0.0 for value in x)
        except (TypeError, ValueError, OverflowError) as error:
            raise ParameterError(
                f"expected a list of numbers, got {x!r:.200}", field="x"
            ) from error
        n = len(self.problem.variables)
        if len(point) != n or not all(map(math.isfinite, point)):
            raise ParameterError(f"expected {n} finite numbers, got {point!r:.200}", field="x")
        return point


def _copy(trial: Trial) -> Trial:
    """The caller may change `x` in place."""
    return Trial(trial.id, trial.x.copy(), trial.step, trial.kind, trial.h_max, trial.block)
