"""The programs of a problem, and the evaluation of a block of trials by them."""

import logging
import math
import os
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from madserve.batch.commands import read_command
from madserve.batch.folder import ProblemFolder
from madserve.batch.naming import labels_of, ranking_of
from madserve.blackbox.program import Program
from madserve.blackbox.protocol import judge
from madserve.simulator.file import SimulatorFile
from madserve.simulator.local import LocalSimulator
from madsopt import Kind, OutputType, ParameterError, Problem, Trial
from madsopt.formats import write_document

logger = logging.getLogger(__name__)


@dataclass(frozen=True)
class Choices:
    """What the command line says. A `simulator` or a `command` takes the place of BB_EXE."""

    simulator: SimulatorFile | None = None
    command: Sequence[str] = ()
    timeout: float | None = None
    keep: str | None = None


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
    """The programs run in the problem's folder, as they do under NOMAD, but for `described`."""

    def __init__(self, problem: Problem, folder: ProblemFolder, choices: Choices) -> None:
        parameters = problem.parameters
        self._problem = problem
        self._outputs = problem.outputs
        self._folder = folder.path
        self._timeout = choices.timeout
        self._output_file = not parameters.bb_redirection
        # The problem's folder is NOMAD's default, and the one that other nodes of an MPI job see.
        default = folder.path if os.access(folder.path, os.W_OK) else None
        self._tmp_dir = folder / parameters.tmp_dir if parameters.tmp_dir else default
        if self._tmp_dir and not self._tmp_dir.is_dir():
            raise ParameterError(f"there is no folder {self._tmp_dir}", field="TMP_DIR")
        self.described = self._describe(choices)
        self._stages = {
            Kind.BLACKBOX: self._blackbox_stages(choices),
            Kind.SURROGATE: self._read_stages(parameters.surrogate_exe, "SURROGATE_EXE"),
        }
        if parameters.surrogate_needed_by:
            self._require(Kind.SURROGATE)
        if not (parameters.eval_surrogate_optimization or self.described):
            self._require(Kind.BLACKBOX)

    def block_size(self, kind: Kind) -> int:
        """A deck holds one point, and its result is saved without waiting for others."""
        is_described = self.described and kind is Kind.BLACKBOX
        return 1 if is_described else self._problem.parameters.bb_max_block_size

    def evaluate(self, block: Sequence[Trial]) -> list[Result]:
        """Run each program in turn, on the points that have neither failed nor broken an EB."""
        if self.described and block[0].kind is Kind.BLACKBOX:
            return [self._run_described(self.described, trial) for trial in block]
        results = [Result(trial, [math.nan] * len(self._outputs)) for trial in block]
        stages = self._require(block[0].kind)
        for stage in stages:
            if going_on := [each for each in results if each.outputs and not each.partial]:
                self._run(stage, going_on, last=stage is stages[-1])
        return results

    def abort(self) -> None:
        if self.described:
            self.described.abort()
        for stages in self._stages.values():
            for stage in stages:
                stage.program.abort()

    def _describe(self, choices: Choices) -> LocalSimulator | None:
        if choices.simulator is None:
            return None
        problem = self._problem
        simulator = LocalSimulator(
            choices.simulator,
            write_document(problem)["outputs"],
            ranking_of,
            tmp_dir=self._tmp_dir,
            timeout=choices.timeout,
            keep=choices.keep,
        )
        example = problem.named(problem.starts[0]) if problem.starts else None
        simulator.check(labels_of(problem), example)
        return simulator

    def _run_described(self, simulator: LocalSimulator, trial: Trial) -> Result:
        report, _ = simulator.evaluate(trial.id, self._problem.named(trial.x))
        return Result(trial, None if report.outputs is None else [*report.outputs], report.error)

    def _blackbox_stages(self, choices: Choices) -> list[_Stage]:
        bb_exe = self._problem.parameters.bb_exe
        if not (choices.simulator or choices.command):
            return self._read_stages(bb_exe, "BB_EXE")
        if bb_exe:
            logger.warning("BB_EXE is not run, since the command line names the simulator")
        if not choices.command:
            return []
        return [_Stage(self._program(choices.command), list(range(len(self._outputs))))]

    def _program(self, words: Sequence[str], log: Path | None = None) -> Program:
        return Program(words, self._folder, self._tmp_dir, self._timeout, self._output_file, log)

    def _run(self, stage: _Stage, results: list[Result], *, last: bool) -> None:
        types = [self._outputs[position].type for position in stage.positions]
        extras = [index for index, type in enumerate(types) if type is OutputType.EXTRA_O]
        names = [self._outputs[position].name for position in stage.positions]
        trials = [result.trial for result in results]
        execution = stage.program.run([each.x for each in trials], ids=[each.id for each in trials])
        outcomes = judge(execution, len(types), len(results), extras=extras, names=names)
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
                stages[text] = _Stage(self._program(words, log))
            stages[text].positions.append(position)
        return list(stages.values())

    def _require(self, kind: Kind) -> list[_Stage]:
        if not self._stages[kind]:
            name = "BB_EXE" if kind is Kind.BLACKBOX else "SURROGATE_EXE"
            others = ", unless you give --simulator FILE or -- COMMAND" * (kind is Kind.BLACKBOX)
            reason = f"is needed, to name the program of the {kind}{others}"
            raise ParameterError(reason, field=name)
        return self._stages[kind]
