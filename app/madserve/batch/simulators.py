"""The programs of a problem, and the evaluation of a block of trials by them."""

import math
import os
from collections.abc import Sequence
from dataclasses import dataclass, field

from madserve.batch.commands import read_command
from madserve.batch.folder import ProblemFolder
from madserve.blackbox.program import Program
from madserve.blackbox.protocol import judge
from madsopt import Kind, OutputType, ParameterError, Problem, Trial


@dataclass
class Result:
    """What to tell about a trial. No outputs means that it failed."""

    trial: Trial
    outputs: list[float] | None
    error: str | None = None
    partial: bool = False
    note: str | None = None


@dataclass
class _Stage:
    """One program, and the positions of the outputs that it gives."""

    program: Program
    positions: list[int] = field(default_factory=list)


class Simulators:
    """The programs run in the problem's folder, as they do under NOMAD."""

    def __init__(self, problem: Problem, folder: ProblemFolder, timeout: float | None) -> None:
        parameters = problem.parameters
        self._outputs = problem.outputs
        self._folder = folder.path
        self._timeout = timeout
        self._output_file = not parameters.bb_redirection
        # The problem's folder is NOMAD's default, and the one that other nodes of an MPI job see.
        default = folder.path if os.access(folder.path, os.W_OK) else None
        self._tmp_dir = folder / parameters.tmp_dir if parameters.tmp_dir else default
        if self._tmp_dir and not self._tmp_dir.is_dir():
            raise ParameterError(f"there is no folder {self._tmp_dir}", field="TMP_DIR")
        self._stages = {
            Kind.BLACKBOX: self._read_stages(parameters.bb_exe, "BB_EXE"),
            Kind.SURROGATE: self._read_stages(parameters.surrogate_exe, "SURROGATE_EXE"),
        }
        if parameters.surrogate_needed_by:
            self._require(Kind.SURROGATE)
        if not parameters.eval_surrogate_optimization:
            self._require(Kind.BLACKBOX)

    def evaluate(self, block: Sequence[Trial]) -> list[Result]:
        """Run each program in turn, on the points that have neither failed nor broken an EB."""
        results = [Result(trial, [math.nan] * len(self._outputs)) for trial in block]
        stages = self._require(block[0].kind)
        for stage in stages:
            if going_on := [each for each in results if each.outputs and not each.partial]:
                self._run(stage, going_on, last=stage is stages[-1])
        return results

    def abort(self) -> None:
        for stages in self._stages.values():
            for stage in stages:
                stage.program.abort()

    def _run(self, stage: _Stage, results: list[Result], *, last: bool) -> None:
        types = [self._outputs[position].type for position in stage.positions]
        extras = [index for index, type in enumerate(types) if type is OutputType.EXTRA_O]
        execution = stage.program.run(result.trial.x for result in results)
        outcomes = judge(execution, len(types), len(results), extras=extras)
        for result, outcome in zip(results, outcomes, strict=True):
            result.note = result.note or outcome.note
            if outcome.outputs is None or result.outputs is None:
                result.outputs, result.error = None, outcome.error
                continue
            for position, value in zip(stage.positions, outcome.outputs, strict=True):
                result.outputs[position] = value
                output = self._outputs[position]
                if output.type is OutputType.EB and not output.lower <= value <= output.upper:
                    result.partial = not last

    def _read_stages(self, commands: Sequence[str], name: str) -> list[_Stage]:
        stages: dict[str, _Stage] = {}
        for position in range(len(self._outputs) if commands else 0):
            text = commands[position if len(commands) > 1 else 0]
            if text not in stages:
                words, log = read_command(text, self._folder, name, output_file=self._output_file)
                stages[text] = _Stage(
                    Program(
                        words, self._folder, self._tmp_dir, self._timeout, self._output_file, log
                    )
                )
            stages[text].positions.append(position)
        return list(stages.values())

    def _require(self, kind: Kind) -> list[_Stage]:
        if not self._stages[kind]:
            name = "BB_EXE" if kind is Kind.BLACKBOX else "SURROGATE_EXE"
            raise ParameterError(f"is needed, to name the program of the {kind}", field=name)
        return self._stages[kind]
