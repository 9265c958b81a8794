"""Which trials are out, and what the others returned."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from madsopt.arrays import Floats
from madsopt.errors import ResultError, SnapshotError
from madsopt.history.cache import Cache, Status
from madsopt.problem import Point, Problem
from madsopt.problem.outputs import Assessor
from madsopt.problem.space import Space
from madsopt.records import Evaluation, Kind, Trial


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
    last_error: str | None = None

    @property
    def spent(self) -> int:
        """Evaluations that are counted, or that are no longer waited for."""
        return self.counted + len(self.abandoned)

    @property
    def committed(self) -> int:
        """Those, and the ones that will be counted when their result comes."""
        return self.spent + len(self.pending)


class History:
    """Keeps the evaluations, and the caches in step with them. `main` is what is minimized."""

    def __init__(self, problem: Problem) -> None:
        self.space, self.assessor = Space(problem.variables), Assessor(problem)
        self.kind, is_noisy = problem.parameters.kind_minimized, problem.parameters.noisy
        self.tallies = {
            kind: Tally(Cache(self.space, self.assessor, is_noisy and kind is self.kind))
            for kind in Kind
        }
        self.main, self.cache = self.tallies[self.kind], self.tallies[self.kind].cache
        self.evaluations: list[Evaluation] = []
        self.by_row: dict[int, Evaluation] = {}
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

    def save(self) -> HistoryState:
        abandoned = [trial for tally in self.tallies.values() for trial in tally.abandoned.values()]
        length, last_id = len(self.evaluations), self.last_id
        return HistoryState(length, last_id, self.pending, abandoned, self.cache_hits, self.blocks)

    def load(self, state: HistoryState, newer: Sequence[Evaluation]) -> None:
        """Moves on to a later state, given the evaluations that lead to it."""
        if (found := len(self.evaluations) + len(newer)) != state.length:
            raise SnapshotError(
                f"the snapshot was taken after {state.length} evaluations, "
                f"but its history has {found}"
            )
        entries: list[Trial | Evaluation] = [*state.pending, *state.abandoned, *newer]
        entries = sorted((e for e in entries if e.id > self.last_id), key=lambda e: e.id)
        if [entry.id for entry in entries] != list(range(self.last_id + 1, state.last_id + 1)):
            raise SnapshotError("the history is not the one this snapshot was taken with")
        for entry in entries:
            self.reserve(entry)
        for evaluation in newer:
            self.record(evaluation)
        for kind, tally in self.tallies.items():
            tally.pending = {trial.id: trial for trial in state.pending if trial.kind is kind}
            tally.abandoned = {trial.id: trial for trial in state.abandoned if trial.kind is kind}
            tally.cache.status[[id - 1 for id in tally.abandoned]] = Status.ABANDONED
        self.cache_hits, self.blocks = state.cache_hits, state.blocks

    def issue(self, point: Floats, step: str, kind: Kind, h_max: float, block: int) -> Trial:
        """The surrogate's points go beside the latest block, and open none."""
        self.blocks = block if kind is self.kind else self.blocks
        trial = Trial(self.last_id + 1, self.space.to_user(point), step, kind, h_max, self.blocks)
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

    def abandon(self, trial: Trial) -> bool:
        """False if it was abandoned before."""
        tally = self.tallies[trial.kind]
        tally.abandoned[trial.id], tally.cache.status[trial.id - 1] = trial, Status.ABANDONED
        return tally.pending.pop(trial.id, None) is not None

    def knows(self, x: Point) -> bool:
        if self.space.contains(x):
            return self.tallies[Kind.BLACKBOX].cache.find(self.space.to_engine(x)) is not None
        return x in self._outside

    def has_result(self, x: Point, outputs: tuple[float, ...] | None) -> bool:
        """Whether a noisy run has this very result."""
        is_failure = self.assessor.assess(outputs, partial=True).failed
        return (x, repr(None if is_failure else outputs)) in self._results

    def add(self, x: Point, outputs: tuple[float, ...] | None) -> Evaluation:
        """Enters a point that was evaluated elsewhere."""
        failed, id = self.assessor.assess(outputs).failed, self.last_id + 1
        evaluation = Evaluation(id, x, outputs, "import", failed=failed, counted=False)
        self.reserve(evaluation)
        self.record(evaluation)
        return evaluation

    def reserve(self, entry: Trial | Evaluation) -> None:
        is_outside = entry.step == "import" and not self.space.contains(tuple(entry.x))
        if is_outside:
            self._outside.add(tuple(entry.x))
        point = None if is_outside else self.space.to_engine(entry.x)
        self.tallies[entry.kind].cache.reserve(entry.id - 1, point)
        self.last_id = max(self.last_id, entry.id)

    def record(self, evaluation: Evaluation) -> None:
        row, tally = evaluation.id - 1, self.tallies[evaluation.kind]
        tally.pending.pop(evaluation.id, None)
        tally.abandoned.pop(evaluation.id, None)
        self.evaluations.append(evaluation)
        self.by_row[row] = evaluation
        if self.cache.is_noisy:
            outputs = None if evaluation.failed else evaluation.outputs
            self._results.add((evaluation.x, repr(outputs)))
        if evaluation.step != "import":
            tally.counted += evaluation.counted
            tally.uncounted += not evaluation.counted
            tally.failed += evaluation.failed
            tally.last_error = evaluation.error or tally.last_error
        if tally.cache.status[row] != Status.ABSENT:
            tally.cache.store(row, self.assessor.assess(evaluation.outputs, evaluation.partial))
