"""Which trials are out, and what the others returned."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from madsopt.arrays import Floats, Indices
from madsopt.errors import ResultError, SnapshotError
from madsopt.history.cache import Cache, Status
from madsopt.problem import Point, Problem
from madsopt.problem.outputs import Assessment, Assessor
from madsopt.problem.space import Space
from madsopt.records import CONTROL, Evaluation, Kind, Trial


class Located(NamedTuple):
    """The user's `x`, and the `point` by which the caches know it: None if it is outside."""

    x: Point
    point: Floats | None


@dataclass
class HistoryState:
    """What the evaluations do not tell."""

    length: int
    last_id: int
    pending: list[Trial]
    abandoned: list[Trial]
    cache_hits: int
    blocks: int


@dataclass
class Tally:
    """The evaluations of one function: the blackbox, or its static surrogate."""

    cache: Cache
    pending: dict[int, Trial] = field(default_factory=dict)
    abandoned: dict[int, Trial] = field(default_factory=dict)
    counted: int = 0
    uncounted: int = 0
    failed: int = 0
    imported: int = 0
    last_error: str | None = None

    def count(self, result: Evaluation, sign: int = 1) -> None:
        if result.step == "import":
            self.imported += sign * (not result.void)
        elif not result.void:
            self.counted += sign * result.counted
            self.uncounted += sign * (not result.counted)
            self.failed += sign * result.failed

    @property
    def spent(self) -> int:
        """Evaluations that are counted, or that are no longer waited for."""
        return self.counted + len(self.abandoned)

    @property
    def committed(self) -> int:
        """Those, and the ones that will be counted when their result comes."""
        return self.spent + len(self.pending)


class History:
    """Keeps the evaluations, and the caches in step with them. `main` is what is minimized.

    `records` only grows. `by_row` has the latest record of each result, and `evaluations` those
    that are not void. The caches follow from these alone, so a restored run has the same.
    """

    def __init__(self, problem: Problem) -> None:
        self.space, self.assessor = Space(problem.variables, problem.constraints), Assessor(problem)
        self.kind, self._is_noisy = problem.parameters.kind_minimized, problem.parameters.noisy
        self.tallies = {kind: Tally(self._new_cache(kind)) for kind in Kind}
        self.main, self.cache = self.tallies[self.kind], self.tallies[self.kind].cache
        self.records: list[Evaluation] = []
        self.evaluations: list[Evaluation] = []
        self.by_row: dict[int, Evaluation] = {}
        self.voidings: Counter[Point] = Counter()
        self.last_id = self.cache_hits = self.blocks = 0
        self._outside: set[Point] = set()
        self._results: set[tuple[Point, str]] = set()

    @property
    def pending(self) -> list[Trial]:
        trials = [trial for tally in self.tallies.values() for trial in tally.pending.values()]
        return sorted(trials, key=lambda trial: trial.id)

    @property
    def is_waiting(self) -> bool:
        return any(tally.pending for tally in self.tallies.values())

    def is_import(self, row: int) -> bool:
        return row in self.by_row and self.by_row[row].step == "import"

    def save(self) -> HistoryState:
        abandoned = [trial for tally in self.tallies.values() for trial in tally.abandoned.values()]
        length, last_id = len(self.records), self.last_id
        return HistoryState(length, last_id, self.pending, abandoned, self.cache_hits, self.blocks)

    def load(self, state: HistoryState, newer: Sequence[Evaluation]) -> None:
        """Moves on to a later state, given the evaluations that lead to it."""
        if (found := len(self.records) + len(newer)) != state.length:
            raise SnapshotError(
                f"the snapshot was taken after {state.length} evaluations, "
                f"but its history has {found}"
            )
        told = [each for each in newer if each.reason is None]
        entries: list[Trial | Evaluation] = [*state.pending, *state.abandoned, *told]
        entries = sorted((e for e in entries if e.id > self.last_id), key=lambda e: e.id)
        if [entry.id for entry in entries] != list(range(self.last_id + 1, state.last_id + 1)):
            raise SnapshotError("the history is not the one this snapshot was taken with")
        self.reserve(*entries)
        for evaluation in newer:
            (self.record if evaluation.reason is None else self.revise)(evaluation)
        for kind, tally in self.tallies.items():
            tally.pending = {trial.id: trial for trial in state.pending if trial.kind is kind}
            tally.abandoned = {trial.id: trial for trial in state.abandoned if trial.kind is kind}
        if any(each.reason is not None and each.step != CONTROL for each in newer):
            self.rebuild()
        self._mark_abandoned()
        self.cache_hits, self.blocks = state.cache_hits, state.blocks

    def x_at(self, point: Floats) -> Floats:
        """A known point keeps the very digits that it came with."""
        if (row := self.cache.find(point)) is None:
            return self.space.to_user(point)
        known = self.by_row.get(row) or self.trial(row + 1)
        return np.array(known.x)

    def issue(self, x: Floats, step: str, kind: Kind, h_max: float, block: int) -> Trial:
        """The surrogate's points go beside the latest block, and open none."""
        self.blocks = block if kind is self.kind else self.blocks
        trial = Trial(self.last_id + 1, x, step, kind, h_max, self.blocks)
        self.reserve(trial)
        self.tallies[kind].pending[trial.id] = trial
        return trial

    def trial(self, id: int) -> Trial:
        """The trial that may still be told under this id."""
        for tally in self.tallies.values():
            if trial := tally.pending.get(id) or tally.abandoned.get(id):
                return trial
        is_known = isinstance(id, int) and 0 < id <= self.last_id
        raise ResultError(
            f"trial {id} already has a result" if is_known else f"there is no trial {id!r}"
        )

    def result(self, id: int) -> Evaluation:
        """The latest record of a trial that was told."""
        if isinstance(id, int) and id - 1 in self.by_row:
            return self.by_row[id - 1]
        raise ResultError(f"trial {self.trial(id).id} has no result yet")

    def residuals(self, rows: Indices) -> Floats:
        """Of complete results, weighted."""
        return self.assessor.residuals(
            np.array([self.by_row[row].outputs for row in rows.tolist()])
        )

    def failure_at(self, located: Located) -> Evaluation | None:
        """The result of a point that is known, and has only failed."""
        row = None if located.point is None else self.cache.row_of(located.point)
        result = None if row is None or self.cache.is_noisy else self.by_row.get(row)
        return result if result and (result.failed or result.void) else None

    def is_searched(self, result: Evaluation) -> bool:
        """Whether its point is one that the run could be asked to evaluate anew."""
        return result.kind is self.kind and result.step != CONTROL and self.space.contains(result.x)

    def abandon(self, trial: Trial) -> bool:
        """False if it was abandoned before."""
        tally = self.tallies[trial.kind]
        tally.abandoned[trial.id] = trial
        self._mark_abandoned()
        return tally.pending.pop(trial.id, None) is not None

    def locate(self, xs: Sequence[Point]) -> list[Located]:
        """Points from elsewhere. Many at once cost little more than one."""
        return list(map(Located, xs, self._points(xs, [True] * len(xs))))

    def knows(self, located: Located) -> bool:
        if located.point is None:
            return located.x in self._outside
        return self.tallies[Kind.BLACKBOX].cache.row_of(located.point) is not None

    def has_result(self, x: Point, outputs: tuple[float, ...] | None) -> bool:
        """Whether a noisy run has this very result."""
        is_failure = self.assessor.assess(outputs, partial=True).failed
        return (x, repr(None if is_failure else outputs)) in self._results

    def add(self, located: Located, outputs: tuple[float, ...] | None) -> Evaluation:
        """Enters a point that was evaluated elsewhere."""
        result, id = self.assessor.assess(outputs), self.last_id + 1
        evaluation = Evaluation(
            id, located.x, outputs, "import", Kind.BLACKBOX, result.failed, False
        )
        self._reserve(evaluation, located.point)
        self.record(evaluation, result)
        return evaluation

    def reserve(self, *entries: Trial | Evaluation) -> None:
        points = self._points([e.x for e in entries], [e.step == "import" for e in entries])
        for entry, point in zip(entries, points, strict=True):
            self._reserve(entry, point)

    def record(self, evaluation: Evaluation, result: Assessment | None = None) -> None:
        tally = self.tallies[evaluation.kind]
        tally.pending.pop(evaluation.id, None)
        tally.abandoned.pop(evaluation.id, None)
        self.records.append(evaluation)
        self.by_row[evaluation.id - 1] = evaluation
        tally.count(evaluation)
        self._learn(evaluation, result)

    def revise(self, record: Evaluation) -> None:
        """Puts a record in the place of a result. Unless it is a control's, `rebuild` is due."""
        tally, before = self.tallies[record.kind], self.by_row[record.id - 1]
        self.records.append(record)
        self.by_row[record.id - 1] = record
        tally.count(before, -1)
        tally.count(record)
        if record.step == CONTROL:
            self.evaluations = [each for each in self.by_row.values() if not each.void]
        elif record.void and not before.void:
            self.voidings[record.x] += 1

    def rebuild(self) -> None:
        """Makes the caches anew, as if the results that now stand had been told."""
        entries: list[Trial | Evaluation] = list(self.by_row.values())
        for kind, tally in self.tallies.items():
            tally.cache, tally.last_error = self._new_cache(kind), None
            entries += [*tally.pending.values(), *tally.abandoned.values()]
        self.cache, self.evaluations = self.main.cache, []
        self._outside, self._results = set(), set()
        self.reserve(*sorted(entries, key=lambda entry: entry.id))
        for evaluation in self.by_row.values():
            self._learn(evaluation)
        self._mark_abandoned()

    def _points(
        self, xs: Sequence[Point | Floats], are_imports: Sequence[bool]
    ) -> list[Floats | None]:
        """As the caches know them. Only an import may lie outside the space."""
        if not xs:
            return []
        x, is_inside = np.array(xs, dtype=float), ~np.array(are_imports)
        if any(are_imports):
            is_inside[~is_inside] = self.space.contains_each(x[~is_inside])
        points = iter(self.space.canonical(self.space.to_engine(x[is_inside])))
        return [next(points) if each else None for each in is_inside.tolist()]

    def _reserve(self, entry: Trial | Evaluation, point: Floats | None) -> None:
        """A control has no place in the cache: it tests the simulator, and not its point."""
        is_gone = isinstance(entry, Evaluation) and entry.void and not entry.excluded
        if point is None and not is_gone:
            self._outside.add(tuple(entry.x))
        is_absent = is_gone or entry.step == CONTROL
        self.tallies[entry.kind].cache.reserve(entry.id - 1, None if is_absent else point)
        self.last_id = max(self.last_id, entry.id)

    def _learn(self, evaluation: Evaluation, result: Assessment | None = None) -> None:
        row, tally = evaluation.id - 1, self.tallies[evaluation.kind]
        if evaluation.void:
            tally.cache.give_up(row)
            return
        self.evaluations.append(evaluation)
        if self.cache.is_noisy:
            outputs = None if evaluation.failed else evaluation.outputs
            self._results.add((evaluation.x, repr(outputs)))
        if evaluation.step not in ("import", CONTROL):
            tally.last_error = evaluation.error or tally.last_error
        if tally.cache.status.item(row) != Status.ABSENT:
            result = result or self.assessor.assess(evaluation.outputs, evaluation.partial)
            tally.cache.store(row, result)

    def _mark_abandoned(self) -> None:
        for tally in self.tallies.values():
            for id in tally.abandoned:
                tally.cache.give_up(id - 1)

    def _new_cache(self, kind: Kind) -> Cache:
        return Cache(self.space, self.assessor, self._is_noisy and kind is self.kind)
