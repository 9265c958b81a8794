"""The agent's jobs. Each one asks, runs the blackbox and tells, until the run ends."""

import logging
import threading
import time
from collections.abc import Callable, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor, wait
from typing import TYPE_CHECKING, Any

from madserve.agent.spool import Results, Spool
from madserve.blackbox.named import Layout
from madserve.blackbox.outputs import Outcome
from madserve.blackbox.process import Aborted
from madserve.blackbox.program import Program
from madserve.blackbox.protocol import SetupError, judge, tail
from madserve.client.errors import ApiError
from madserve.client.evaluator import Evaluator
from madserve.client.records import Trial, address, plain

if TYPE_CHECKING:
    from madserve.simulator.local import LocalSimulator, Outputs

# Makes the simulator of a simulator file, once the run's outputs are known.
Described = Callable[["Outputs"], "LocalSimulator"]

logger = logging.getLogger(__name__)

_WAKE_SECONDS = 0.1


class Agent:
    """`programs` has an entry for each kind of point that a command evaluates."""

    def __init__(
        self,
        evaluator: Evaluator,
        programs: Mapping[str, Program],
        spool: Spool,
        described: Described | None = None,
    ) -> None:
        self._described = described
        self._simulator: LocalSimulator | None = None
        self._evaluator = evaluator
        self._programs = programs
        self._spool = spool
        self._stopping = threading.Event()
        self._noted = False

    def run(self, jobs: int) -> None:
        """When one job meets an error, the others finish their evaluation before it is raised."""
        self._evaluator.describe()
        self._send_unsent()
        if self._described:
            self._simulator = self._described(self._evaluator.description["outputs"])
        with ThreadPoolExecutor(jobs) as pool:
            futures = [pool.submit(self._work) for _ in range(jobs)]
            while wait(futures, _WAKE_SECONDS).not_done:  # Windows delivers no signal mid-wait
                pass
        for future in futures:
            future.result()

    def abort(self) -> None:
        """Kill the simulations under way. Their jobs then give the points back."""
        self._stopping.set()
        for program in self._programs.values():
            program.abort()
        if self._simulator:
            self._simulator.abort()

    def _send_unsent(self) -> None:
        for path, results in self._spool.unsent():
            try:
                self._evaluator.tell(results)
            except ApiError as error:
                logger.warning("%s was refused, and is left as it is: %s", path, error)
            else:
                self._spool.remove(path)
                logger.info("sent the result kept in %s", path)

    def _work(self) -> None:
        trials: list[Trial] = []
        try:
            while trials := trials or self._evaluator.ask(None, stopping=self._stopping):
                description = self._evaluator.description
                if self._simulator and trials[0].kind == "blackbox":
                    results, trials_left = self._simulate(self._simulator, trials[0]), trials[1:]
                else:
                    block, trials_left = _split(trials, description["bb_max_block_size"])
                    results = self._evaluate(block, description)
                kept = self._spool.keep(results)
                if trials_left:
                    self._evaluator.tell(results)
                trials = trials_left or self._evaluator.tell_and_ask(results, None, self._stopping)
                if kept:
                    self._spool.remove(kept)
        except Aborted:
            pass
        finally:
            self._stopping.set()
            self._evaluator.release(trial.id for trial in trials)

    def _simulate(self, simulator: "LocalSimulator", trial: Trial) -> Results:
        # A worker token learns of the variables only from a point.
        values = trial.variables.items()
        simulator.check({name: [value] if isinstance(value, str) else [] for name, value in values})
        report, _ = simulator.evaluate(trial.id, trial.variables)
        return [{**address(trial), **self._result(trial, report.outcome), **report.record}]

    def _evaluate(self, block: Sequence[Trial], description: Mapping[str, Any]) -> Results:
        kind, layout = block[0].kind, Layout.of(description["outputs"])
        if kind not in self._programs:
            raise SetupError(f"the run asks for {kind} evaluations: give --{kind} COMMAND")
        started = time.monotonic()
        execution = self._programs[kind].run(
            [trial.x for trial in block],
            output_file=not description["bb_redirection"],
            ids=[trial.id for trial in block],
        )
        record = {
            "exit_code": execution.exit_code,
            "duration": time.monotonic() - started,
            "stdout": tail(execution.output or b""),
            "stderr": tail(execution.stderr),
        }
        names = layout.names
        outcomes = judge(execution, len(names), len(block), extras=layout.extras, names=names)
        return [
            {**address(trial), **self._result(trial, outcome), **record}
            for trial, outcome in zip(block, outcomes, strict=True)
        ]

    def _result(self, trial: Trial, outcome: Outcome) -> dict[str, Any]:
        if outcome.note and not self._noted:
            self._noted = True
            logger.warning("%s", outcome.note)
        if outcome.outputs is None:
            logger.warning("evaluation %s failed: %s", trial.id, outcome.error)
            return {"failed": True, "error": outcome.error}
        logger.info("evaluation %s: %s", trial.id, " ".join(map(str, outcome.outputs)))
        return {"outputs": plain(outcome.outputs)}


def _split(trials: Sequence[Trial], size: int) -> tuple[list[Trial], list[Trial]]:
    """A block of one kind, and the rest. The size may have been lowered while the ask waited."""
    block = [trial for trial in trials if trial.kind == trials[0].kind][:size]
    taken = {trial.id for trial in block}
    return block, [trial for trial in trials if trial.id not in taken]
