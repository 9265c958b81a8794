"""HISTORY_FILE, SOLUTION_FILE, STATS_FILE and EVAL_STATS_FILE."""

import logging
from collections.abc import Iterable
from pathlib import Path

from madserve.batch.cache_file import cache_name
from madserve.batch.folder import ProblemFolder
from madserve.batch.tally import Tally, Verdict
from madserve.durable import append_to_file, check_writable, move_aside, replace_file
from madsopt import Evaluation, Optimizer, ParameterError, Parameters
from madsopt.formats.history import history_line, seeded_name
from madsopt.formats.stats import StatsFormat

logger = logging.getLogger(__name__)


def report_paths(parameters: Parameters, folder: ProblemFolder) -> list[Path | None]:
    """The history, solution, stats and evaluation-stats files, checked to be writable."""
    names = {
        "HISTORY_FILE": parameters.history_file,
        "SOLUTION_FILE": parameters.solution_file,
        "STATS_FILE": next(iter(parameters.stats_file), None),
        "EVAL_STATS_FILE": parameters.eval_stats_file,
    }
    kept = (*folder.side_files, cache_name(parameters), parameters.hot_restart_file)
    taken = {folder.file.resolve(), *((folder / name).resolve() for name in kept if name)}
    paths: list[Path | None] = []
    for field, name in names.items():
        if name and parameters.add_seed_to_file_names:
            name = seeded_name(name, parameters.seed)
        path = folder / name if name else None
        if path:
            if path.resolve() in taken:
                raise ParameterError(f"{name} has another use, and would be lost", field=field)
            taken.add(path.resolve())
            check_writable(path)
        paths.append(path)
    return paths


class Reports:
    """A new run moves an earlier one's files aside; a run that goes on extends them."""

    def __init__(self, optimizer: Optimizer, folder: ProblemFolder, *, going_on: bool) -> None:
        self._optimizer = optimizer
        self._parameters = parameters = optimizer.problem.parameters
        self._stats_format = StatsFormat(parameters.stats_file[1:])
        paths = report_paths(parameters, folder)
        self._history, self._solution, self._stats, self._eval_stats = paths
        for path in () if going_on else filter(None, paths):
            if (earlier := move_aside(path)) and parameters.display_degree:
                logger.info("The earlier %s is now %s.", path.name, earlier.name)
        self.write_history()
        if self._stats and not going_on:
            replace_file(self._stats, "")

    def write_history(self) -> None:
        """Anew, which drops the results that have become void."""
        if self._history:
            replace_file(self._history, self._history_lines(self._optimizer.results))

    def record(self, verdict: Verdict) -> None:
        if self._history:
            append_to_file(self._history, self._history_lines([verdict.evaluation]), sync=False)
        if self._stats and verdict.is_shown(self._parameters):
            append_to_file(self._stats, self._stats_format.line(verdict.stats) + "\n", sync=False)
        # Under NOISY, a result may also undo the best point.
        is_new = (verdict.success and verdict.feasible) or self._parameters.noisy
        if is_new and not self._parameters.solution_file_final:
            self._write_solution()

    def finish(self, tally: Tally) -> None:
        self._write_solution()
        if self._eval_stats:
            replace_file(self._eval_stats, tally.report())

    def _write_solution(self) -> None:
        if self._solution and (front := self._optimizer.front):
            lines = (history_line(best.x, best.outputs, len(best.outputs)) for best in front)
            replace_file(self._solution, "".join(lines))

    def _history_lines(self, evaluations: Iterable[Evaluation]) -> str:
        width = len(self._optimizer.problem.outputs)
        kind = self._parameters.kind_minimized
        return "".join(
            history_line(each.x, each.outputs, width)
            for each in evaluations
            if each.kind is kind and each.step != "import"
        )
