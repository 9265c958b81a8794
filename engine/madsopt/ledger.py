"""The books of a run: which trials are out, what they returned, and the best so far."""

import dataclasses
import math
from collections.abc import Sequence
from dataclasses import dataclass, field

from madsopt.arrays import Floats
from madsopt.cache import Cache, Status
from madsopt.errors import ResultError, SnapshotError
from madsopt.problem import Point
from madsopt.problem.outputs import Assessor
from madsopt.problem.space import Space
from madsopt.records import Evaluation, Kind, Solution, Trial


@dataclass
class LedgerState:
    """What the history does not tell."""

    history_length: int = 0
    last_id: int = 0
    pending: list[Trial] = field(default_factory=list)
    abandoned: list[Trial] = field(default_factory=list)
    cache_hits: int = 0
    blocks: int = 0


@dataclass
class Aside:
    """Evaluations of the kind that is not minimized: as a rule, the static surrogate's."""

    cache: Cache
    counted: int = 0
    pending: int = 0
    abandoned: int = 0

    @property
    def committed(self) -> int:
        return self.counted + self.pending + self.abandoned


class Ledger:
    """Keeps the history, and the cache in step with it. Counts are of the kind minimized."""

    def __init__(self, space: Space, assessor: Assessor, kind: Kind = Kind.BLACKBOX) -> None:
        self.space, self.assessor, self.kind = space, assessor, kind
        self.cache = Cache(space.n, assessor.width, assessor.objective_count, space)
        self.aside = Aside(Cache(space.n, assessor.width, space=space))
        self.history: list[Evaluation] = []
        self.pending: dict[int, Trial] = {}
        self.abandoned: dict[int, Trial] = {}
        self.last_id = self.cache_hits = self.blocks = 0
        self.counted = self.uncounted = self.failed = 0
        self.best_feasible: Solution | None = None
        self.best_infeasible: Solution | None = None
        self.last_error: str | None = None
        self._joined: dict[int, Solution] = {}  # by row: all that have been on the front
        self._outside: set[Point] = set()
        self._results: set[tuple[Point, str]] = set()
        self._indexed = 0

    def save(self) -> LedgerState:
        pending, abandoned = list(self.pending.values()), list(self.abandoned.values())
        return LedgerState(
            len(self.history), self.last_id, pending, abandoned, self.cache_hits, self.blocks
        )

    def load(self, state: LedgerState, newer: Sequence[Evaluation]) -> None:
        """Moves on to a later state, given the rows of the history that lead to it."""
        if len(self.history) + len(newer) != state.history_length:
            found = len(self.history) + len(newer)
            raise SnapshotError(
                f"the snapshot was taken after {state.history_length} evaluations, "
                f"but its history has {found}"
            )
        points = {trial.id: tuple(trial.x.tolist()) for trial in state.pending + state.abandoned}
        points |= {evaluation.id: evaluation.x for evaluation in newer}
        new_ids = sorted(id for id in points if id > self.last_id)
        if new_ids != list(range(self.last_id + 1, state.last_id + 1)):
            raise SnapshotError("the history is not the one this snapshot was taken with")
        imported = {evaluation.id for evaluation in newer if evaluation.step == "import"}
        kinds = {trial.id: trial.kind for trial in state.pending + state.abandoned}
        kinds |= {evaluation.id: evaluation.kind for evaluation in newer}
        for id in new_ids:
            self._reserve(points[id], kinds[id], may_be_outside=id in imported)
        for evaluation in newer:
            self._record(evaluation)
        self.pending = {trial.id: trial for trial in state.pending}
        self.abandoned = {trial.id: trial for trial in state.abandoned}
        for trial in state.abandoned:
            self._cache_of(trial.kind).status[trial.id - 1] = Status.ABANDONED
        self.aside.pending = sum(trial.kind is not self.kind for trial in state.pending)
        self.aside.abandoned = sum(trial.kind is not self.kind for trial in state.abandoned)
        self.cache_hits, self.blocks = state.cache_hits, state.blocks

    @property
    def committed(self) -> int:
        """Evaluations that are counted, or that will be when their result comes."""
        return self.spent + len(self.pending) - self.aside.pending

    @property
    def spent(self) -> int:
        """Evaluations that are counted, or that are no longer waited for."""
        return self.counted + len(self.abandoned) - self.aside.abandoned

    def issue(self, point: Floats, step: str, h_max: float, kind: Kind | None = None) -> Trial:
        x, kind = self.space.expand(point), kind or self.kind
        self._cache_of(kind).reserve(self.last_id, point)
        self.last_id += 1
        self.aside.pending += kind is not self.kind
        trial = Trial(self.last_id, x, step, kind, h_max, self.blocks)
        self.pending[trial.id] = trial
        return trial

    def place_in_block(self, trial: Trial, block: int) -> Trial:
        """The surrogate's points go beside the latest block, and open none."""
        if trial.kind is not self.kind:
            return trial
        self.blocks = block
        self.pending[trial.id] = dataclasses.replace(trial, block=block)
        return self.pending[trial.id]

    def trial(self, id: int) -> Trial:
        """The trial that may still be told under this id."""
        trial = self.pending.get(id) or self.abandoned.get(id)
        if trial is None:
            is_known = isinstance(id, int) and 0 < id <= self.last_id
            raise ResultError(
                f"trial {id} already has a result" if is_known else f"there is no trial {id!r}"
            )
        return trial

    def settle(self, evaluation: Evaluation) -> None:
        if evaluation.kind is not self.kind:
            self.aside.pending -= evaluation.id in self.pending
            self.aside.abandoned -= evaluation.id in self.abandoned
        self.pending.pop(evaluation.id, None)
        self.abandoned.pop(evaluation.id, None)
        self._record(evaluation)

    def abandon(self, id: int) -> None:
        self.abandoned[id] = trial = self.pending.pop(id)
        self._cache_of(trial.kind).status[id - 1] = Status.ABANDONED
        if trial.kind is not self.kind:
            self.aside.pending -= 1
            self.aside.abandoned += 1

    def knows(self, x: Point) -> bool:
        if self.space.contains(x):
            return self._cache_of(Kind.BLACKBOX).find(self.space.reduce(x)) is not None
        return x in self._outside

    def has_result(self, x: Point, outputs: tuple[float, ...] | None) -> bool:
        """Whether this very result is in the history. Only NOISY asks, so the index is lazy."""
        for each in self.history[self._indexed :]:
            self._results.add((each.x, repr(None if each.failed else each.outputs)))
        self._indexed = len(self.history)
        return (
            x,
            repr(None if self.assessor.assess(outputs, True).failed else outputs),
        ) in self._results

    def add(self, x: Point, outputs: tuple[float, ...] | None) -> Evaluation:
        """Enters a point that was evaluated elsewhere."""
        self._reserve(x, Kind.BLACKBOX, may_be_outside=True)
        failed = self.assessor.assess(outputs).failed
        evaluation = Evaluation(self.last_id, x, outputs, "import", failed=failed, counted=False)
        self._record(evaluation)
        return evaluation

    def _cache_of(self, kind: Kind) -> Cache:
        return self.cache if kind is self.kind else self.aside.cache

    def _reserve(self, x: Point, kind: Kind, may_be_outside: bool) -> None:
        is_outside = may_be_outside and not self.space.contains(x)
        if is_outside:
            self._outside.add(x)
        self._cache_of(kind).reserve(self.last_id, None if is_outside else self.space.reduce(x))
        self.last_id += 1

    def _record(self, evaluation: Evaluation) -> None:
        self.history.append(evaluation)
        is_aside = evaluation.kind is not self.kind
        if is_aside:
            self.aside.counted += evaluation.counted
        elif evaluation.step != "import":
            self.counted += evaluation.counted
            self.uncounted += not evaluation.counted
            self.failed += evaluation.failed
            self.last_error = evaluation.error or self.last_error
        row, cache = evaluation.id - 1, self._cache_of(evaluation.kind)
        if cache.status[row] == Status.ABSENT:
            return
        result = self.assessor.assess(evaluation.outputs, evaluation.partial)
        cache.store(row, result)
        if evaluation.outputs is None or result.failed or is_aside:
            return
        best = self.best_feasible if result.feasible else self.best_infeasible
        solution = Solution(evaluation.id, evaluation.x, evaluation.outputs, result.f, result.h)
        if cache.front.newcomer == row:
            self._joined[row] = solution
            self.best_feasible = self._joined[cache.front.first]
        elif best is None or cache.rank(row) < cache.rank(best.id - 1):
            if result.feasible:
                self.best_feasible = solution
            else:
                self.best_infeasible = solution

    @property
    def front(self) -> list[Solution]:
        if self.cache.has_front:
            return [self._joined[row] for row in self.cache.front.in_order().tolist()]
        return [self.best_feasible] if self.best_feasible else []

    @property
    def best_row(self) -> int | None:
        best = self.best_feasible or self.best_infeasible
        return None if best is None else best.id - 1

    @property
    def has_finite_result(self) -> bool:
        """Whether some point has a violation or an objective that a descent could lower."""
        if self.best_infeasible is not None and math.isfinite(self.best_infeasible.h):
            return True
        return self.best_feasible is not None and math.isfinite(self.best_feasible.f)
