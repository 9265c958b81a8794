"""One run's moving parts, and how a point finds its way out and a result its way in."""

import itertools
from dataclasses import dataclass, field

import numpy as np

from madsopt.arrays import Floats, Indices
from madsopt.history.budget import Budget
from madsopt.history.cache import Status
from madsopt.history.estimates import Pick
from madsopt.history.history import History
from madsopt.mads.context import Proposal, Setting
from madsopt.models.kriging import Hyperparameters
from madsopt.problem import Point, Problem
from madsopt.problem.parameters import Parameters
from madsopt.records import CONTROL, Kind, Progress, StopCode, StopReason, Trial
from madsopt.strategy.controls import Controls, ControlsState
from madsopt.strategy.descent import Candidate
from madsopt.strategy.descents import Descents, DescentsState
from madsopt.strategy.probes import probe, unvisited_point
from madsopt.strategy.repertoire import algorithm
from madsopt.strategy.start import Start, StartState
from madsopt.strategy.stopping import Clock, Stopping

# After this many known proposals in a row, and this many more for each variable, a random new point
# fills the gap. With nothing out and no restart to come they lead to convergence, and may go on.
PATIENCE, IDLE_PATIENCE = (20, 4), (10_000, 200)


@dataclass
class RunState:
    start: StartState = field(default_factory=StartState)
    descents: DescentsState | None = None
    clock: Clock = field(default_factory=Clock)
    landmarks: Indices = field(default_factory=lambda: np.zeros(0, dtype=np.intp))
    stop_reason: StopReason | None = None
    # Of the user's own search: the points not yet handed out, and when it was last called.
    user_points: list[Point] = field(default_factory=list)
    user_iteration: int = -1
    controls: ControlsState = field(default_factory=ControlsState)
    hyperparameters: Hyperparameters = field(default_factory=Hyperparameters)


class Run:
    def __init__(
        self, problem: Problem, history: History, rng: np.random.Generator, state: RunState
    ) -> None:
        self.history, self.cache, self.space = history, history.cache, history.space
        self.state, self.parameters = state, problem.parameters
        budget = Budget(history, self.parameters)
        self.setting = Setting(history, self.parameters, budget, rng, state.hyperparameters)
        self.start = Start(self.setting, problem.starts, state.start)
        self.descents = Descents(self.setting, state.descents) if state.descents else None
        self.controls = Controls(self.setting, state.controls)
        self.stopping = Stopping(self.setting, self.start, state.clock, self.controls)
        self.cache.landmarks = state.landmarks

    @property
    def picks(self) -> list[Pick]:
        return self.descents.main.context.picks if self.descents else []

    @property
    def is_user_search_due(self) -> bool:
        """Once in an iteration of the main descent."""
        if not self.descents or self.state.stop_reason or not self.stopping.has_room():
            return False
        is_new = self.state.user_iteration != self.descents.main.iteration.number
        return is_new and self.parameters.user_calls_enabled

    def take_user_points(self, points: list[Point]) -> None:
        assert self.descents
        drops_leftovers = self.parameters.eval_opportunistic and self.parameters.eval_queue_clear
        self.state.user_points = ([] if drops_leftovers else self.state.user_points) + points
        self.state.user_iteration = self.descents.main.iteration.number

    def check_stop(self) -> None:
        self.state.stop_reason = self.state.stop_reason or self.stopping.reason(self.descents)

    def next_control(self, worker: str | None, host: str | None) -> Trial | None:
        """In a block of its own. It is never cut short, so that it can show all to be well."""
        x = self.controls.due(worker, host)
        if x is None or self.state.stop_reason or not self.stopping.has_room_for_block():
            return None
        history, h_max = self.history, self.parameters.h_max_0
        return history.issue(np.array(x), CONTROL, history.kind, h_max, history.blocks + 1)

    def next_trial(self, block: int) -> Trial | None:
        """A new point. Known points met on the way count as cache hits, and move the run on."""
        for attempt in itertools.count():
            if self.state.stop_reason is not None or not self.stopping.has_room():
                return None
            if planned := self.start.propose():
                trial = self._issue(*planned, block)
            elif self.parameters.lh_eval:
                self.check_stop()
                return None
            elif attempt >= self._patience:
                trial = self._fill(block)
            elif self.descents is None or self.start.is_on_plateau:
                trial = self._issue(self.history.x_at(probe(self.start)), "around_start", block)
            else:
                trial = self._try(self.descents, self._candidate(self.descents), block)
            if trial is not None:
                return trial
            self.check_stop()
        raise AssertionError

    def take_result(self, row: int, kind: Kind, counted: bool, is_import: bool = False) -> None:
        """Moves the run on from a row that has just been told or abandoned."""
        if self.descents:
            self.descents.update(row)
        if kind is self.history.kind:
            if not is_import:
                self.start.note_result(row)
            if not self.descents:
                self.begin_descent_if_ready()
            if self.descents and self.cache.best is not None:
                frame = self.descents.main.context.mesh.first_frame
                self.cache.renew_landmarks(row, self.cache.best, frame)
                self.state.landmarks = self.cache.landmarks
            self.stopping.note_result(row, counted, self.descents)
        self.check_stop()

    def take_imports(self, rows: Indices) -> None:
        """Of many results, only one that no other beats can move the run on."""
        cache = self.cache
        rows = rows[cache.status[rows] >= Status.PARTIAL]
        rows = rows[np.lexsort(cache.ranks[rows].T[::-1])]
        is_feasible = ~cache.ranks[rows, :2].any(axis=1)
        feasible, others = rows[is_feasible], rows[~is_feasible]
        leaders = feasible[np.isin(feasible, cache.front.rows)] if cache.has_front else feasible[:1]
        if not cache.has_front:
            objective = cache.ranks[others, 2]
            others = others[objective == np.minimum.accumulate(objective)]
        for row in sorted([*leaders.tolist(), *others.tolist()]):
            self.take_result(row, self.history.kind, counted=True, is_import=True)
        if self.descents and cache.best is not None:
            cache.choose_landmarks(cache.best, self.descents.main.context.mesh.first_frame)
            self.state.landmarks = cache.landmarks
        self.check_stop()

    def resumed(self, parameters: Parameters) -> RunState:
        """The state from which to go on with other parameters."""
        state = self.state
        if state.stop_reason is not None:
            state.clock.gained_at, state.clock.uncounted_in_a_row = self.history.main.counted, 0
            if state.stop_reason.code is StopCode.START_FAILED:
                state.start.fruitless = state.start.answers = 0
        state.stop_reason = None
        if parameters.lh_eval > self.parameters.lh_eval:
            state.start.enlarge_design(parameters.lh_eval - self.parameters.lh_eval)
        return state

    def progress(self) -> Progress:
        sizes, index = np.zeros((2, len(self.space.is_free))), 0 * self.space.is_free
        sizes[:, self.space.is_free], phase, restarts, errors = self.start.frame, "start", 0, 0
        if descents := self.descents:
            mesh, restarts = descents.main.context.mesh, descents.restarts.state.begun
            sizes[:, self.space.is_free] = mesh.frame, mesh.poll_size
            index[self.space.is_free] = mesh.state.level - mesh.state.first_level
            phase = "phase_one" if descents.main.context.barrier.in_phase_one else "descent"
            phase, errors = (
                "restart" if descents.restarts.descent else phase,
                descents.search_errors,
            )
        note = (
            "The best point had stopped improving and the budget has room, so the search "
            f"went on from elsewhere (restart {restarts})."
        )
        frame, size, rungs = (tuple(each.tolist()) for each in (*sizes, index))
        return Progress(
            phase, restarts, note if restarts else None, frame, size, self._h_max, errors, rungs
        )

    @property
    def _h_max(self) -> float:
        return self.descents.main.context.h_max if self.descents else self.parameters.h_max_0

    @property
    def _patience(self) -> int:
        is_idle = self.descents and not (
            self.history.is_waiting or self.descents.restarts.are_allowed
        )
        base, for_each = IDLE_PATIENCE if is_idle else PATIENCE
        return base + for_each * self.space.n

    def begin_descent_if_ready(self) -> None:
        """It needs a violation or an objective that it could lower, unless none is to be had."""
        cache, best = self.cache, self.cache.best
        if best is None or not self.space.n:
            return
        is_finite = cache.infeasible is not None and sum(cache.rank(cache.infeasible)[:2]) < np.inf
        is_finite |= cache.feasible is not None and abs(cache.rank(cache.feasible)[2]) < np.inf
        is_ready = is_finite and not cache.is_penalty(best) and self.start.is_surveyed
        if is_ready or self.state.start.fruitless >= self.start.patience:
            cache.center_chart(best)
            frame = self.start.frame_at(cache.points[best])
            rows = np.flatnonzero(cache.status >= Status.PARTIAL).tolist()
            self.descents = Descents.begin(self.setting, rows, frame)
            self.state.descents = self.descents.state

    def _candidate(self, descents: Descents) -> Candidate:
        if not (self.state.user_points and self.parameters.user_calls_enabled):
            # Failures that may prove void are no reason to go on from elsewhere.
            return descents.main.propose() if self.controls.awaits_verdict else descents.propose()
        self.cache.center_chart(descents.main.context.best)
        point = self.space.snap(self.space.to_engine(self.state.user_points.pop(0)))
        return descents.main.candidate("user_search", Proposal(point, may_switch=True))

    def _try(self, descents: Descents, candidate: Candidate, block: int) -> Trial | None:
        context, proposal = candidate.descent.context, candidate.proposal
        if proposal.is_screening:
            x, h_max = self.history.x_at(candidate.point), self.parameters.h_max_0
            return self.history.issue(x, candidate.step, Kind.SURROGATE, h_max, block)
        row = None if proposal.may_repeat else self._known_row(candidate.point, context.kind)
        if row is None:
            x = self.history.x_at(candidate.point)
            trial = self.history.issue(x, candidate.step, context.kind, context.h_max, block)
            descents.expect(candidate, trial.id - 1)
            descents.vns.count(candidate)
            return trial
        descents.expect(candidate, row)
        if context.cache.status[row] != Status.PENDING:
            self.history.cache_hits += context.kind is self.history.kind
            descents.update(row, is_fresh=False)
        return None

    def _issue(self, x: Floats, step: str, block: int) -> Trial | None:
        if step == "suggested" and tuple(x) in self.history.voidings:
            step = "retry"
        is_repeat = step == "retry" and self.cache.is_noisy
        if is_repeat or self._known_row(self.space.to_engine(x), self.history.kind) is None:
            return self.history.issue(x, step, self.history.kind, self._h_max, block)
        self.history.cache_hits += step in ("start", "suggested")
        return None

    def _known_row(self, point: Floats, kind: Kind) -> int | None:
        cache = self.history.tallies[kind].cache
        row = cache.find(point)
        is_kept = self.parameters.eval_use_cache or kind is not self.history.kind
        return row if row is None or is_kept or cache.status[row] == Status.PENDING else None

    def _fill(self, block: int) -> Trial | None:
        point = unvisited_point(self.start, self.descents.main.context if self.descents else None)
        if point is None:
            message = "No new point is left: the bounds and the known constraints leave no room."
            self.state.stop_reason = StopReason(StopCode.EXHAUSTED, message)
            return None
        return self._issue(
            self.space.to_user(point), algorithm(self.parameters)[0] or "fill", block
        )
