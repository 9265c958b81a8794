"""The ask/tell optimizer."""

import dataclasses
from collections.abc import Iterable, Mapping
from typing import Any, Self

import numpy as np

from madsopt.api.findings import Findings
from madsopt.api.importing import Importing
from madsopt.api.numerics import quiet_and_serial
from madsopt.api.outages import Outages
from madsopt.api.overview import UserSearch
from madsopt.errors import SnapshotError
from madsopt.formats import Source, budget_warnings, read_problem, revise, write_document
from madsopt.history.history import History
from madsopt.problem import Problem
from madsopt.problem.outputs import Outputs
from madsopt.records import CONTROL, Evaluation, StopCode, StopReason, Trial
from madsopt.snapshot import DAMAGE, Snapshot
from madsopt.strategy.run import Run, RunState


class Optimizer(Findings, Importing, Outages):
    """MADS as a state machine: ask for points, and tell their outputs in any order.

    A run depends only on its parameters and on the order of the calls made to it. `search`
    is called once in each iteration, and returns points to try first.
    """

    _document: dict[str, Any] | None
    _search: UserSearch | None

    def __init__(self, parameters: Source, *, search: UserSearch | None = None) -> None:
        self._search = search
        problem = read_problem(parameters)
        self._open(problem, np.random.Generator(np.random.PCG64(problem.parameters.seed)))
        self._add_known(problem.known, are_samples=True)
        self._run.check_stop()

    def ask(
        self, count: int = 1, *, worker: str | None = None, host: str | None = None
    ) -> list[Trial]:
        """Up to `count` points; fewer when the budget or the space has no more room, or when the
        asker's failures are being looked into."""
        if count < 0:
            raise ValueError(f"count must be 0 or more, got {count}")
        if count:
            self._call_search()
        history, run, size = self._history, self._run, self.problem.parameters.bb_max_block_size
        trials: list[Trial] = []
        if count and (control := run.next_control(worker, host)):
            run.controls.note_trial(control, worker, host, opens=True)
            trials.append(_copy(control))
            count = count if size == 1 else 1  # callers take a reply for one block
        in_blocks = 0
        with quiet_and_serial():
            while len(trials) < count and not run.controls.waits_for_others(worker):
                opens = in_blocks % size == 0
                if opens and not run.stopping.has_room_for_block():
                    break
                if opens and run.controls.distrusts(worker, host):
                    break
                if (trial := run.next_trial(history.blocks + opens)) is None:
                    break
                if trial.kind is history.kind:
                    run.controls.note_trial(trial, worker, host, opens)
                    in_blocks += 1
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
        worker: str | None = None,
        host: str | None = None,
    ) -> Evaluation:
        """Records a trial's outputs. None, or NaN for an objective or a constraint, is a failure.

        `partial` says that the evaluation stopped early because the point is infeasible; None then
        stands for an output that was not computed. `worker` and `host` say who evaluated it.
        """
        trial = self._history.trial(id)
        values = None if outputs is None else self._history.assessor.read(outputs, partial)
        result = self._history.assessor.assess(values, partial)
        counted = counted and result.counted
        x = tuple(trial.x.tolist())
        evaluation = Evaluation(
            trial.id, x, values, trial.step, trial.kind, result.failed, counted, partial, error
        )
        with quiet_and_serial():
            self._history.record(evaluation)
            is_watched = trial.kind is self._history.kind
            void = (
                self._run.controls.take(evaluation, trial.block, worker, host) if is_watched else []
            )
            self._move_on(trial, counted)
        if void:
            self._void_outage(void)
        return evaluation

    def abandon(self, id: int) -> None:
        """Stops waiting for a trial. It keeps its place in the budget, and may still be told."""
        if self._history.abandon(trial := self._history.trial(id)):
            self._run.controls.release(id)
            with quiet_and_serial():
                self._move_on(trial, counted=True)

    def _move_on(self, trial: Trial, counted: bool) -> None:
        if trial.step == CONTROL:
            self._run.check_stop()
        else:
            self._run.take_result(trial.id - 1, trial.kind, counted)

    def update(self, parameters: Source) -> None:
        """Changes parameters and goes on, also after the run has stopped."""
        problem = revise(self.problem, parameters)
        short = budget_warnings(problem.parameters.max_bb_eval, self.counts.evaluations)
        problem = dataclasses.replace(problem, warnings=(*problem.warnings, *short))
        if (stop := self._run.state.stop_reason) and stop.code is StopCode.START_FAILED:
            self._void_failed_start()
        self.allow_control()
        state = self._run.resumed(problem.parameters)
        self._set_problem(problem)
        self._run = Run(problem, self._history, self._run.setting.rng, state)
        self._add_known(problem.known)
        self._run.check_stop()

    def set_elapsed(self, seconds: float) -> None:
        """Says how long the run has lasted, for MAX_TIME."""
        self._run.stopping.clock.elapsed = float(seconds)
        self._run.check_stop()

    def stop(self) -> None:
        """Hands out no more points. Those that are out may still be told."""
        reason = StopReason(StopCode.USER, "The run was stopped by its user.")
        self._run.state.stop_reason = self._run.state.stop_reason or reason

    def snapshot(self) -> dict[str, Any]:
        """The state as JSON data. Keep `history` beside it: the snapshot does not repeat it."""
        if self._document is None:
            self._document = write_document(self.problem)
        rng = self._run.setting.rng
        return Snapshot(self._document, rng, self._history.save(), self._run.state).to_json()

    @classmethod
    def restore(
        cls,
        snapshot: Mapping[str, Any],
        history: Iterable[Evaluation],
        *,
        search: UserSearch | None = None,
    ) -> Self:
        """The optimizer that took this snapshot, given its history at that time."""
        optimizer = cls.__new__(cls)
        optimizer._search = search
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
        is_stopped = self._run.state.stop_reason is not None or self._run.controls.is_halted
        return is_stopped and not self._history.is_waiting

    @property
    def stop_reason(self) -> StopReason | None:
        reason = self._run.state.stop_reason
        if reason is None:
            return self._halt()
        return self._run.stopping.explain(reason, self._run.picks)

    @property
    def pending(self) -> list[Trial]:
        return [_copy(trial) for trial in self._history.pending]

    def _call_search(self) -> None:
        """It comes before an ask changes anything, so an exception leaves the run as it was."""
        if self._search is not None and self._run.is_user_search_due:
            found = self._search(self._overview())
            points = [] if found is None else self._read_points(found, "search")
            self._run.take_user_points(points)

    def _open(self, problem: Problem, rng: np.random.Generator) -> None:
        self._set_problem(problem)
        self._history = History(problem)
        self._run = Run(problem, self._history, rng, RunState())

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
            with quiet_and_serial():
                self._history.load(snapshot.history, list(newer))
            self._run = Run(self.problem, self._history, snapshot.rng, snapshot.run)
        except SnapshotError:
            raise
        except DAMAGE as error:
            raise SnapshotError(f"the snapshot or its history is damaged: {error}") from error


def _copy(trial: Trial) -> Trial:
    """The caller may change `x` in place."""
    return Trial(trial.id, trial.x.copy(), trial.step, trial.kind, trial.h_max, trial.block)
