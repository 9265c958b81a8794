"""The loop of `solve`: keep every job busy, and save each result as it comes."""

import contextlib
import dataclasses
import itertools
import logging
import os
import signal
import time
from collections import deque
from collections.abc import Callable, Iterator

from madserve.batch.beginning import begin
from madserve.batch.cache_file import is_partial
from madserve.batch.checkpoint import Checkpoint, warn_of_budget
from madserve.batch.display import Display, stop_message
from madserve.batch.folder import ProblemFolder
from madserve.batch.jobs import Finished, Jobs, Signalled, Typed
from madserve.batch.journals import Journals
from madserve.batch.outages import Patience
from madserve.batch.reports import Reports, report_paths
from madserve.batch.simulators import Choices, Result, Simulators
from madserve.batch.tally import Circumstances, Tally
from madserve.blackbox.process import Aborted
from madserve.blackbox.protocol import SetupError
from madsopt import Evaluation, Kind, ParameterError, Problem, Trial
from madsopt.formats import CONTROL, revise

logger = logging.getLogger(__name__)


class Solver:
    """One call of `solve`. The constructor raises whatever can be known before a simulation."""

    def __init__(
        self,
        problem: Problem,
        folder: ProblemFolder,
        journals: Journals,
        write: Callable[[str], None],
        choices: Choices,
        *,
        resume: bool = False,
        jobs: int | None = None,
        retry_for: float = 0.0,
    ) -> None:
        self._folder = folder
        self._choices = choices
        self._width = jobs or _width(problem)
        self._simulators = Simulators(problem, folder, choices)
        self._checkpoint = Checkpoint(problem, folder)
        self._journals = journals
        self.optimizer = begin(problem, folder, self._checkpoint, journals, resume)
        self._replay = self._checkpoint.replay
        self._reports = Reports(self.optimizer, folder, going_on=self._checkpoint.resumed)
        self._display = Display(self.optimizer, write)
        self._tally = Tally(self.optimizer)
        self._patience = Patience(self.optimizer, retry_for)
        self.jobs = Jobs()
        self.signal: int | None = None
        self._error: Exception | None = None
        self._has_worked = False
        self._first_failure: Evaluation | None = None
        self._waiting = deque(self._blocks(self.optimizer.pending))
        self.prompting = False
        self._started = time.monotonic()

    def run(self, on_progress: Callable[[], None]) -> None:
        """After an error the simulations under way are finished and saved; then it is raised."""
        try:
            while not self._is_over():
                with self._deferring_errors():
                    self._start_jobs()
                on_progress()
                for event in self.jobs.events(wait=not self._is_over()):
                    match event:
                        case Finished():
                            self._take_block(event)
                        case Signalled():
                            self._interrupt(event.number)
                        case Typed():
                            self._hot_restart(event.data)
        finally:
            self.jobs.abort()
        self._save(is_last=True)
        with self._deferring_errors():
            self._reports.finish(self._tally)
        if self.optimizer.history:
            self._display.finish()
        is_down = bool(self.optimizer.outages)
        if self._is_worth_keeping and self._journals.path and (is_down or not self.optimizer.done):
            logger.info("To go on with this run, add --resume.")
        if self._error:
            raise self._error
        if self.signal:
            return
        if self._first_failure and not self._is_worth_keeping:
            raise SetupError(f"every evaluation failed: {self._first_failure.error or 'NaN'}")
        if (reason := self.optimizer.stop_reason) and reason.after_failures:
            if self._journals.path and not is_down:
                logger.info("To retry the last failures, add --resume.")
            raise SetupError(f"the run ended in failures ({reason.code}): {stop_message(reason)}")

    @property
    def _is_worth_keeping(self) -> bool:
        """Until something has worked, a failure more likely comes from the set-up than from its
        point, and must not be remembered once the set-up is mended. An outage has voided them."""
        return self._has_worked or bool(self.optimizer.outages)

    @property
    def _halted(self) -> bool:
        return self.signal is not None or self._error is not None

    def _is_over(self) -> bool:
        is_done = self.optimizer.done and not (self.prompting or self._patience.is_waiting)
        return not self.jobs and (self._halted or is_done)

    def _start_jobs(self) -> None:
        if self._halted or self.prompting:
            return
        self.optimizer.set_elapsed(time.monotonic() - self._started)
        self._patience.review()
        while len(self.jobs) < self._width:
            if not self._waiting:
                size = self.optimizer.problem.parameters.bb_max_block_size
                self._waiting.extend(self._blocks(self.optimizer.ask(size)))
            if not self._waiting:
                return
            if block := self._not_replayed(self._waiting.popleft()):
                self.jobs.start(self._simulators, block)

    def _blocks(self, trials: list[Trial]) -> Iterator[list[Trial]]:
        by_kind = sorted(trials, key=lambda trial: trial.kind)
        for _, members in itertools.groupby(by_kind, lambda trial: (trial.kind, trial.block)):
            block = list(members)
            size = self._simulators.block_size(block[0].kind)
            yield from (block[first : first + size] for first in range(0, len(block), size))

    def _not_replayed(self, block: list[Trial]) -> list[Trial]:
        """Answer from the cache what it holds, under USE_CACHE_FILE_FOR_RERUN."""
        if not self._replay or block[0].kind is not Kind.BLACKBOX or block[0].step == CONTROL:
            return block
        if not (new := self._replayed(block)):
            return []
        # The run has left its earlier path. The rest of that path is still true, and was paid for.
        for x in self._replay:
            with contextlib.suppress(ParameterError):
                self.optimizer.suggest(x)
        while self._replay and (trials := self.optimizer.ask()):
            if others := self._replayed(trials):
                self._waiting.append(others)
                break
        self.optimizer.add_all(list(self._replay.values()))
        self._replay = {}
        return new

    def _replayed(self, block: list[Trial]) -> list[Trial]:
        """Returns the trials that the cache has no result for."""
        new = []
        for trial in block:
            if trial.kind is Kind.BLACKBOX and (
                point := self._replay.pop(tuple(trial.x.tolist()), None)
            ):
                outputs = None if point.outputs is None else list(point.outputs)
                error = None if outputs else "the cache file says so"
                self._take(Result(trial, outputs, error, is_partial(point)), len(block), slot=0)
            else:
                new.append(trial)
        return new

    def _take_block(self, finished: Finished) -> None:
        if not isinstance(finished.error, Aborted):
            self._error = self._error or finished.error
        for result in finished.results:
            self._take(result, len(finished.results), finished.slot)

    def _take(self, result: Result, block_size: int, slot: int) -> None:
        with self._deferring_errors():
            amendments = self.optimizer.amendments
            evaluation = self.optimizer.tell(
                result.trial.id, result.outputs, error=result.error, partial=result.partial
            )
            if evaluation.kind is self.optimizer.problem.parameters.kind_minimized:
                self._has_worked = self._has_worked or not evaluation.failed
                if evaluation.failed:
                    self._first_failure = self._first_failure or evaluation
            self._save()
            elapsed = time.monotonic() - self._started
            how = Circumstances(result.trial, block_size, slot, elapsed)
            verdict = self._tally.take(evaluation, how)
            with self._deferring_errors():
                self._reports.record(verdict)
            self._display.record(verdict, result.note)
            if self.optimizer.amendments != amendments:
                self._patience.review()
                self._tally.recount()
                self._reports.write_history()

    def _save(self, *, is_last: bool = False) -> None:
        if self._is_worth_keeping:
            with self._deferring_errors():
                self._checkpoint.save(self.optimizer)
            with self._deferring_errors():
                self._journals.save(self.optimizer, compact=is_last)

    def _interrupt(self, number: int) -> None:
        first_ctrl_c = number == signal.SIGINT and self.signal is None
        hot = self.optimizer.problem.parameters.hot_restart_on_user_interrupt
        if first_ctrl_c and hot and not self.prompting:
            self._prompt()
            return
        self.signal = number
        if not first_ctrl_c:
            self.jobs.abort()
        elif self.jobs:
            logger.info(
                "Waiting for %d running to finish. Ctrl-C again kills them.", len(self.jobs)
            )

    def _prompt(self) -> None:
        self.prompting = True
        logger.info("Hot restart: enter parameters, then Ctrl-D to go on. Ctrl-C ends the run.")
        self.jobs.read_terminal()

    def _hot_restart(self, typed: bytes) -> None:
        self.prompting = False
        if not typed.strip():
            if not os.isatty(0):  # no one is there to type, and Ctrl-C must still end the run
                self.signal = self.signal or signal.SIGINT
            return
        try:
            self._change(revise(self.optimizer.problem, typed, read_file=self._folder.read_file))
        except (ParameterError, OSError) as error:
            logger.warning("nothing was changed: %s", error)
            if os.isatty(0):
                self._prompt()

    def _change(self, problem: Problem) -> None:
        simulators = Simulators(problem, self._folder, self._choices)
        checkpoint = Checkpoint(problem, self._folder)
        report_paths(problem.parameters, self._folder)
        if _width(problem) != _width(self.optimizer.problem):
            self._width = _width(problem)
        self.optimizer.update(dataclasses.replace(problem, known=()) if self._replay else problem)
        if not self._replay:
            checkpoint.import_cache(self.optimizer)
        self._simulators, self._checkpoint = simulators, checkpoint
        self._reports = Reports(self.optimizer, self._folder, going_on=True)
        for warning in problem.warnings:
            logger.warning("%s", warning)
        warn_of_budget(self.optimizer)

    @contextlib.contextmanager
    def _deferring_errors(self) -> Iterator[None]:
        try:
            yield
        except Exception as error:
            self._error = self._error or error


def _width(problem: Problem) -> int:
    # One by default: many blackboxes write files of a fixed name, and cannot run side by side.
    return max(problem.parameters.nb_threads_openmp, 1)
