"""Evaluating a run's points with a Python function."""

import logging
import threading
from collections.abc import Callable, Mapping
from concurrent.futures import ThreadPoolExecutor
from typing import Any

from madserve.client.errors import ClientError
from madserve.client.evaluator import Evaluator
from madserve.client.records import Outputs, Trial, address, plain_outputs

logger = logging.getLogger(__name__)

_ERROR_LENGTH = 4096

Function = Callable[[Any], Outputs | None]


class FunctionWorkers:
    """`functions` has an entry for each kind of point, and `argument` makes what they are given."""

    def __init__(
        self,
        evaluator: Evaluator,
        functions: Mapping[str, Function | None],
        argument: Callable[[Trial], Any],
    ) -> None:
        self._evaluator = evaluator
        self._functions = functions
        self._argument = argument
        self._stopping = threading.Event()
        self._reported = False

    def run(self, workers: int) -> None:
        """The caller's thread is one of the workers: some simulators work only in the main one."""
        with ThreadPoolExecutor(workers) as pool:
            others = [pool.submit(self._work) for _ in range(workers - 1)]
            self._work()
        for other in others:
            other.result()

    def _work(self) -> None:
        try:
            trials: list[Trial] = []
            while trials := trials or self._evaluator.ask(1, stopping=self._stopping):
                trials = self._deliver(trials[0])
        finally:
            self._stopping.set()

    def _deliver(self, trial: Trial) -> list[Trial]:
        """Returns the next point, if one is ready."""
        try:
            result = self._evaluate(trial)
            try:
                return self._evaluator.tell_and_ask([address(trial) | result], 1, self._stopping)
            except ClientError as error:
                error.add_note(f"The result at {trial.x} was not stored: {result}")
                raise
        except BaseException:
            self._stopping.set()
            self._evaluator.release([trial.id])
            raise

    def _evaluate(self, trial: Trial) -> dict[str, Any]:
        function = self._functions.get(trial.kind)
        if function is None:
            raise ClientError(f"the run asks for {trial.kind} evaluations: pass {trial.kind}=")
        try:
            outputs = function(self._argument(trial))
        except Exception as error:
            if not self._reported:
                self._reported = True
                logger.warning("evaluation %s failed; the run goes on", trial.id, exc_info=True)
            message = f"{type(error).__name__}: {error}"[:_ERROR_LENGTH]
            return {"failed": True, "error": message.encode(errors="replace").decode()}
        if outputs is None:
            return {"failed": True, "error": "the function returned None"}
        return {"outputs": plain_outputs(outputs)}
