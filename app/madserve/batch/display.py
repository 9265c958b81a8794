"""What `solve` prints, by DISPLAY_DEGREE: 1 the summary, 2 also progress, 3 also every step."""

import logging
from collections.abc import Callable, Iterable, Sequence

from madserve.batch.tally import Verdict
from madsopt import Kind, Optimizer, OutputType, Solution, StopReason
from madsopt.formats import write_number
from madsopt.formats.stats import StatsFormat

logger = logging.getLogger(__name__)

_FAILURES_SHOWN = 5
_NAMES_SHOWN = 50


def stop_message(reason: StopReason | None) -> str | None:
    """What the service's `retry` does for the last failures, `--resume` does here."""
    return reason.message.replace("`retry`", "`solve --resume`", 1) if reason else None


class Display:
    """Reads its parameters at each use, since a hot restart may change them."""

    def __init__(self, optimizer: Optimizer, write: Callable[[str], None]) -> None:
        self._optimizer = optimizer
        self._write = write
        self._lines = 0
        self._header = ""
        self._iteration: int | None = None
        self._failures = 0
        self._noted = False
        self._restart_note = optimizer.progress.note

    @property
    def _degree(self) -> int:
        return self._optimizer.problem.parameters.display_degree

    @property
    def _is_named(self) -> bool:
        variables = self._optimizer.problem.variables
        return any(each.name != f"x{place}" for place, each in enumerate(variables))

    def _point(self, x: Sequence[float]) -> str:
        return _named(self._optimizer.problem.named(x).items()) if self._is_named else _vector(x)

    def record(self, verdict: Verdict, note: str | None) -> None:
        """`note` tells of log lines in the blackbox's output."""
        self._warn(verdict, note)
        if self._degree < 2:
            return
        if self._degree >= 3:
            self._show_step(verdict)
        if verdict.is_shown(self._optimizer.problem.parameters):
            self._show_stats(verdict)
        restart_note = self._optimizer.progress.note
        if restart_note and restart_note != self._restart_note:
            self._write(restart_note)
        self._restart_note = restart_note

    def finish(self) -> None:
        if self._degree < 1:
            return
        optimizer, counts = self._optimizer, self._optimizer.counts
        rows = {
            "Stopped": stop_message(optimizer.stop_reason) or "before the end of the run",
            **self._best(),
            "Best infeasible solution": _solution(optimizer.best_infeasible),
            **self._by_name(),
            "Estimated objective": _estimate(optimizer.best_feasible or optimizer.best_infeasible),
            "Blackbox evaluations": counts.evaluations,
            "Failed evaluations": counts.failed or None,
            "Surrogate evaluations": counts.surrogate_evaluations or None,
            "Cache hits": counts.cache_hits,
        }
        if self._lines:
            self._write("")
        for label, value in rows.items():
            if value is not None:
                self._write(f"{label + ':':<25} {value}")

    def _best(self) -> dict[str, str]:
        """The best point; of a front, its size and its best point in each objective."""
        front, outputs = self._optimizer.front, self._optimizer.problem.outputs
        places = [place for place, output in enumerate(outputs) if output.type is OutputType.OBJ]
        if len(places) <= 1 or not front:
            return {"Best feasible solution": _solution(self._optimizer.best_feasible)}
        rows = {"Pareto front": f"{len(front)} {'point' if len(front) == 1 else 'points'}"}
        named = {}
        for place in places:
            values = [solution.outputs[place] for solution in front]
            end = front[values.index(max(values) if outputs[place].maximize else min(values))]
            objectives = _vector(end.outputs[each] for each in places)
            rows[f"Best in {outputs[place].name}"] = f"{_vector(end.x)}  f = {objectives}"
            named[f"Best in {outputs[place].name}, by name"] = self._point(end.x)
        return rows | named if self._is_named else rows

    def _by_name(self) -> dict[str, str]:
        """The best point once more, if the user gave the variables names."""
        optimizer, problem = self._optimizer, self._optimizer.problem
        best = optimizer.best_feasible or optimizer.best_infeasible
        if best is None or not self._is_named or len(optimizer.front) > 1:
            return {}
        outputs = zip((output.name for output in problem.outputs), best.outputs, strict=True)
        return {
            "Best point, by name": _named(problem.named(best.x).items()),
            "Its outputs": _named(outputs),
        }

    def _warn(self, verdict: Verdict, note: str | None) -> None:
        if note and not self._noted:
            self._noted = True
            logger.warning("%s", note)
        evaluation = verdict.evaluation
        if not evaluation.failed or self._degree < 1:
            return
        self._failures += 1
        if self._failures <= _FAILURES_SHOWN or self._degree >= 3:
            cause = evaluation.error or "an objective or a constraint is NaN"
            what = "surrogate" if evaluation.kind is Kind.SURROGATE else "evaluation"
            logger.warning("the %s at %s failed: %s", what, self._point(evaluation.x), cause)
        elif self._failures == _FAILURES_SHOWN + 1:
            logger.warning("more evaluations fail; DISPLAY_DEGREE 3 shows them all")

    def _show_stats(self, verdict: Verdict) -> None:
        parameters = self._optimizer.problem.parameters
        layout = StatsFormat(parameters.display_stats)
        every = parameters.display_header
        if every != 0 and (layout.header() != self._header or (every and self._lines % every == 0)):
            self._header = layout.header()
            self._write(self._header)
        self._lines += 1
        self._write(layout.line(verdict.stats) + (" (Phase One)" if verdict.phase_one else ""))

    def _show_step(self, verdict: Verdict) -> None:
        """Iterations are level 1, and the evaluations in them level 2."""
        depth = self._optimizer.problem.parameters.display_max_step_level
        stats, evaluation = verdict.stats, verdict.evaluation
        if depth != 0 and stats.iter_num != self._iteration:
            self._iteration = stats.iter_num
            sizes = f"frame {_vector(stats.frame_size or ())} mesh {_vector(stats.mesh_size or ())}"
            self._write(f"Iteration {stats.iter_num}: {sizes} h_max {stats.h_max}")
        if depth is None or depth >= 2:
            outputs = _vector(evaluation.outputs) if evaluation.outputs else "failed"
            mark = " (surrogate)" if evaluation.kind is Kind.SURROGATE else ""
            self._write(f"  {evaluation.step}{mark}: {_vector(evaluation.x)} -> {outputs}")


def _solution(solution: Solution | None) -> str:
    if solution is None:
        return "none"
    return f"{_vector(solution.x)}  f = {write_number(solution.f)}  h = {write_number(solution.h)}"


def _estimate(solution: Solution | None) -> str | None:
    if solution is None or (estimate := solution.estimate) is None:
        return None
    if estimate.standard_error is None:
        return f"{estimate.f:.10g} (one result, of unknown error)"
    error = f"standard error {estimate.standard_error:.2g}"
    return f"{estimate.f:.10g} ({error}, mean of {estimate.samples})"


def _named(values: Iterable[tuple[str, float | str]]) -> str:
    shown = [f"{name} = {v if isinstance(v, str) else write_number(v)}" for name, v in values]
    more = [f"and {len(shown) - _NAMES_SHOWN} more"] * (len(shown) > _NAMES_SHOWN)
    return ", ".join(shown[:_NAMES_SHOWN] + more)


def _vector(values: Iterable[float]) -> str:
    return f"( {' '.join(map(write_number, values))} )"
