"""A run as files, in NOMAD's formats and as CSV. They are made a few hundred rows at a time."""

import math
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from itertools import islice

from madserve.service.context import Service
from madserve.service.definitions import Definition
from madserve.service.engines import as_evaluation
from madserve.service.queries import fronts, history
from madserve.service.schemas import replies, views
from madserve.store.evaluations import EvaluationRow
from madserve.store.runs import Run
from madsopt import Kind, ParetoFilter
from madsopt.formats import CONTROL, write_nomad_text
from madsopt.formats.cache import cache_header, cache_line
from madsopt.formats.history import history_line
from madsopt.formats.stats import Stats, StatsFormat
from madsopt.formats.table.states import OWN_PREFIX
from madsopt.formats.table.titles import folded
from madsopt.formats.table.writing import csv_line, written

FILE_NAMES = (
    "history.txt",
    "solution.txt",
    "stats.txt",
    "cache.txt",
    "param.txt",
    "history.csv",
    "front.csv",
)

_LINES_EACH_CHUNK = 500
_CSV_FACTS = ("id", "status", "feasible", "h", "step", "kind", "worker", "finished_at", "error")


@dataclass(frozen=True)
class Export:
    service: Service
    run: Run
    definition: Definition
    state: replies.Run

    def chunks(self, name: str) -> Iterator[str]:
        writers: dict[str, Callable[[], Iterator[str]]] = {
            "history.txt": self._history,
            "solution.txt": self._solution,
            "stats.txt": self._stats,
            "cache.txt": self._cache,
            "param.txt": self._parameters,
            "history.csv": self._csv,
            "front.csv": self._front,
        }
        lines = writers[name]()
        while chunk := "".join(islice(lines, _LINES_EACH_CHUNK)):
            yield chunk

    @property
    def _kind(self) -> Kind:
        return self.definition.problem.parameters.kind_minimized

    def _results(self, kind: Kind) -> Iterator[EvaluationRow]:
        return (row for row in history.told(self.service, self.run) if row.kind == kind)

    def _history(self) -> Iterator[str]:
        width = len(self.definition.problem.outputs)
        return (history_line(row.x, row.outputs, width) for row in self._results(self._kind))

    def _solution(self) -> Iterator[str]:
        for best in fronts.read(self.service, self.run, self.definition, self.state):
            yield history_line(best["x"], map(float, best["outputs"]), len(best["outputs"]))

    def _cache(self) -> Iterator[str]:
        types = [output.type for output in self.definition.problem.outputs]
        yield cache_header(types, self.state["counts"]["cache_hits"])
        for row in self._results(Kind.BLACKBOX):
            if row.step != CONTROL:
                yield cache_line(row.x, row.outputs if row.status == "done" else None)

    def _parameters(self) -> Iterator[str]:
        yield write_nomad_text(self.definition.problem)

    def _stats(self) -> Iterator[str]:
        parameters = self.definition.problem.parameters
        layout = StatsFormat(parameters.stats_file[1:] or parameters.display_stats)
        best = (math.inf, math.inf)
        has_front = self.definition.assessor.objective_count > 1
        front = ParetoFilter(self.definition.problem)
        counts: Counter[str] = Counter()
        for row in history.told(self.service, self.run):
            counts.update(rows=1, **{row.kind: row.counted})
            joins = has_front and front.add(as_evaluation(row))
            if row.step == "import" or row.kind != self._kind:
                continue
            f = math.inf if row.f is None else self.definition.assessor.sign * row.f
            rank = (math.inf if row.h is None else row.h, f)
            is_success = joins if has_front and row.feasible else rank < best
            is_shown = (is_success or parameters.display_unsuccessful) and (
                row.feasible or (row.status == "done" and parameters.display_infeasible)
            )
            counts.update(told=1, feasible=bool(row.feasible), successes=is_success)
            best = min(best, rank)
            if is_shown or parameters.display_all_eval:
                yield layout.line(self._stats_of(row, counts, is_success)) + "\n"

    def _stats_of(self, row: EvaluationRow, counts: Counter[str], is_success: bool) -> Stats:
        return Stats(
            bbe=counts[Kind.BLACKBOX],
            surrogate_eval=counts[Kind.SURROGATE],
            eval=counts["told"],
            feas_bbe=counts["feasible"],
            inf_bbe=counts["told"] - counts["feasible"],
            cache_size=counts["rows"],
            rel_succ=counts["successes"],
            success_type="Success" if is_success else "Failure",
            thread_algo=0,
            blk_eva=row.block,
            obj=row.f,
            cons_h=row.h,
            h_max=row.h_max,
            sol=row.x,
            bbo=row.outputs,
            gen_step=row.step,
            time=round((row.finished_at or 0.0) - self.run.created_at),
        )

    def _csv(self) -> Iterator[str]:
        # A calibration's objective is none of its outputs.
        names = _CSV_FACTS + ("f",) * self.definition.assessor.is_calibration
        yield self._csv_header(names)
        no_outputs = [math.nan] * len(self.definition.problem.outputs)
        for row in history.told(self.service, self.run):
            facts = row._asdict() | {
                "finished_at": views.optional_time(row.finished_at),
                "error": row.error and row.error.replace("\r\n", "\n"),
            }
            variables = self.definition.point(row.x)[1].values()
            outputs = row.outputs or no_outputs
            yield csv_line([*variables, *outputs, *(facts[name] for name in names)])

    def _front(self) -> Iterator[str]:
        yield self._csv_header(["id"])
        for best in fronts.read(self.service, self.run, self.definition, self.state):
            yield csv_line([*best["variables"].values(), *map(float, best["outputs"]), best["id"]])

    def _csv_header(self, facts: Iterable[str]) -> str:
        problem = self.definition.problem
        titles = [v.name for v in problem.variables] + [output.name for output in problem.outputs]
        taken = {folded(written(title)) for title in titles}
        for fact in facts:
            while fact in taken:
                fact = OWN_PREFIX + fact
            titles.append(fact)
        return csv_line(titles)
