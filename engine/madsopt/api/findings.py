"""The part of `Optimizer` that says what a run has found."""

from collections.abc import Sequence

import numpy as np

from madsopt.api.overview import Overview
from madsopt.history import solutions
from madsopt.history.history import History
from madsopt.records import Counts, Evaluation, Kind, Progress, Solution
from madsopt.strategy.run import Run


class Findings:
    _history: History
    _run: Run

    @property
    def history(self) -> Sequence[Evaluation]:
        """Every record in order, voidings and amendments included. It only grows."""
        return self._history.records

    @property
    def results(self) -> Sequence[Evaluation]:
        """The results that stand, as amended."""
        return self._history.evaluations

    @property
    def best_feasible(self) -> Solution | None:
        return solutions.best_feasible(self._history, self._run.picks)

    @property
    def best_infeasible(self) -> Solution | None:
        """The infeasible point with the least violation."""
        return solutions.best_infeasible(self._history, self._run.picks)

    @property
    def front(self) -> list[Solution]:
        """The feasible points that no other dominates, the best in the first objective first."""
        return solutions.front(self._history, self._run.picks)

    @property
    def counts(self) -> Counts:
        history, descents = self._history, self._run.descents
        return Counts(
            evaluations=history.tallies[Kind.BLACKBOX].counted,
            failed=history.main.failed,
            pending=sum(len(tally.pending) for tally in history.tallies.values()),
            cache_hits=history.cache_hits,
            iterations=descents.iterations if descents else 0,
            blocks=history.blocks,
            surrogate_evaluations=history.tallies[Kind.SURROGATE].counted,
        )

    @property
    def warnings(self) -> list[str]:
        """About the results so far; `problem.warnings` has those about the problem."""
        return [doubt] if (doubt := solutions.doubt(self._history)) else []

    @property
    def progress(self) -> Progress:
        return self._run.progress()

    @property
    def _has_penalty(self) -> bool:
        cache = self._history.cache
        return cache.best is not None and cache.may_be_penalty(cache.best)

    def _overview(self) -> Overview:
        best, counts = self.best_feasible or self.best_infeasible, self.counts
        return Overview(
            x=None if best is None else np.array(best.x),
            f=None if best is None else best.f,
            feasible=self.best_feasible is not None,
            evaluations=counts.evaluations,
            iterations=counts.iterations,
            frame_size=np.array(self.progress.frame_size),
            history=self.results,
        )
