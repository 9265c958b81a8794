"""`madserve try`: one evaluation of the start, told step by step."""

import contextlib
import dataclasses
import shlex
from collections.abc import Callable, Iterable, Sequence
from concurrent.futures import ThreadPoolExecutor, wait
from pathlib import Path

from madserve.batch.folder import ProblemFolder
from madserve.batch.simulators import Choices, Simulators
from madserve.blackbox.protocol import SetupError, input_text
from madserve.simulator.description import Description
from madserve.simulator.evaluation import Report, fill_in, read_results
from madserve.simulator.folder import KeptFolder
from madserve.simulator.local import LocalSimulator
from madserve.simulator.templates import UndefinedAtPoint
from madsopt import Assessor, Kind, Optimizer, Output, Problem, Trial
from madsopt.formats import write_number

_MOST_LINES = 30
_WAKE_SECONDS = 0.1


class Rehearsal:
    """`run` and `reread` return why the evaluation failed, if it did."""

    def __init__(
        self,
        problem: Problem,
        folder: ProblemFolder,
        choices: Choices,
        write: Callable[[str], None],
    ) -> None:
        self._problem = problem
        self._file = choices.simulator
        self._simulators = Simulators(problem, folder, choices)
        self._write = write
        self.signal = 0

    def interrupt(self, number: int) -> None:
        self.signal = number
        self._simulators.abort()

    def run(self) -> str | None:
        # In a thread, since a signal's handler must not wait for a lock that its own thread holds.
        with ThreadPoolExecutor(1) as pool:
            running = pool.submit(self._run)
            while wait([running], _WAKE_SECONDS).not_done:
                pass
        return running.result()

    def reread(self, folder: Path) -> str | None:
        assert self._file and self._simulators.described
        report, layout = Report(), self._simulators.described.layout
        read_results(self._file.description, layout, KeptFolder(folder), report)
        return self._conclude(report)

    def _run(self) -> str | None:
        trial = self._start()
        variables = self._problem.named(trial.x)
        self._section("Variables", (f"{name} = {value}" for name, value in variables.items()))
        if self._file and self._simulators.described:
            return self._run_described(self._file.description, self._simulators.described, trial)
        self._section("Wrote the input file", input_text([trial.x]).splitlines())
        (result,) = self._simulators.evaluate([trial])
        if result.outputs is None:
            return result.error
        self._section("Note", [result.note] if result.note else [])
        return self._show_outputs(result.outputs, partial=result.partial)

    def _start(self) -> Trial:
        trials = Optimizer(dataclasses.replace(self._problem, known=())).ask(1)
        if not trials:
            raise SetupError("the problem has no point to try: look at its budget")
        return dataclasses.replace(trials[0], kind=Kind.BLACKBOX)

    def _run_described(
        self, description: Description, simulator: LocalSimulator, trial: Trial
    ) -> str | None:
        variables = self._problem.named(trial.x)
        with contextlib.suppress(UndefinedAtPoint):  # the evaluation reports it
            inputs = fill_in(description, variables, trial.id)
            for name, content in inputs.decks.items():
                deck = description.decks[name]
                text = content.decode(deck.encoding or "utf-8", "replace")
                self._section(f"Wrote {name}", _changed_lines(deck.source, text))
            self._section("Running", map(shlex.join, inputs.commands))
        report, kept = simulator.evaluate(trial.id, variables, kept_as="try")
        if report.exit_code is not None:
            self._write(f"  exit code {report.exit_code}, after {report.duration:.2f} s")
        if kept:
            files = sorted(path.name + "/" * path.is_dir() for path in kept.iterdir())
            self._section(f"Kept in {kept}", files)
        return self._conclude(report)

    def _conclude(self, report: Report) -> str | None:
        lines = []
        for name, (value, source) in report.readings.items():
            values = value if isinstance(value, list) else [value]
            lines += [f"{name} = {', '.join(map(write_number, values)):.300}", f"    from {source}"]
        self._section("Read", lines, most=None)
        return report.error if report.outputs is None else self._show_outputs(report.outputs)

    def _show_outputs(self, values: Sequence[float], *, partial: bool = False) -> str | None:
        self._section("Outputs", map(_described, self._problem.outputs, values))
        result = Assessor(self._problem).assess(values, partial)
        if result.failed:
            return "an objective or a constraint is NaN"
        verdict = "feasible" if result.feasible else "not feasible, which a start need not be"
        self._write(f"The evaluation works: f = {write_number(result.f)}, {verdict}.")
        return None

    def _section(self, title: str, lines: Iterable[str], most: int | None = _MOST_LINES) -> None:
        every = list(lines)
        shown = every[:most]
        more = [f"and {len(every) - len(shown)} more"] * (len(shown) < len(every))
        if every:
            self._write("\n  ".join([f"{title}:", *shown, *more]))


def _changed_lines(template: str, text: str) -> list[str]:
    """Those that the template does not hold as they are, with their numbers."""
    same = set(template.encode(errors="surrogateescape").decode(errors="replace").splitlines())
    numbered = enumerate(text.splitlines(), 1)
    changed = [f"{number:>4}  {line:.200}" for number, line in numbered if line not in same]
    return changed or ["with no placeholder in it"]


def _described(output: Output, value: float) -> str:
    nearest = min(max(value, output.lower), output.upper)
    is_past = value < output.lower or value > output.upper
    broken = f", past its limit of {write_number(nearest)}" if is_past else ""
    return f"{output.name} = {write_number(value)}  ({output.type}{broken})"
