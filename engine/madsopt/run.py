"""One run's moving parts, and how a point finds its way out and a result its way in."""

import itertools
import math
from dataclasses import dataclass, field

import numpy as np

from madsopt.algorithms import ALGORITHMS
from madsopt.arrays import Floats, Indices
from madsopt.cache import Status
from madsopt.campaign import Campaign, CampaignState
from madsopt.context import Setting
from madsopt.excursions import restart_point
from madsopt.ledger import Ledger
from madsopt.mads import Candidate, Descent
from madsopt.mesh import first_frame_size
from madsopt.noise.report import report_answer
from madsopt.pareto.searches import FRONT_SEARCHES
from madsopt.problem import Problem
from madsopt.problem.parameters import Parameters
from madsopt.records import Kind, Progress, StopCode, StopReason, Trial
from madsopt.searches import SEARCHES
from madsopt.start import Start, StartState, most_failures
from madsopt.static_surrogate import StaticSurrogate
from madsopt.stopping import Clock, Stopping
from madsopt.user_search import UserPoints

# After this many proposals in a row that were all known, a random new point fills the gap.
_PATIENCE = 20


@dataclass
class RunState:
    start: StartState = field(default_factory=StartState)
    campaign: CampaignState = field(default_factory=CampaignState)
    clock: Clock = field(default_factory=Clock)
    landmarks: Indices = field(default_factory=lambda: np.zeros(0, dtype=np.intp))
    stop_reason: StopReason | None = None
    user_points: UserPoints = field(default_factory=UserPoints)


class Run:
    def __init__(
        self, problem: Problem, ledger: Ledger, rng: np.random.Generator, state: RunState
    ) -> None:
        self.ledger, self.cache, self.space = ledger, ledger.cache, ledger.space
        searches = FRONT_SEARCHES if self.cache.has_front else (*ALGORITHMS, *SEARCHES)
        surrogate = StaticSurrogate(ledger, problem.parameters)
        self.setting = Setting(
            self.space,
            self.cache,
            ledger.assessor,
            problem.parameters,
            rng,
            searches,
            surrogate,
            lambda: self.stopping.evaluations_left(),
        )
        self.start = Start(self.setting, problem.starts, state.start)
        self.campaign = Campaign(self.setting, state.campaign)
        self.stopping = Stopping(ledger, self.start, self.campaign, state.clock)
        self.stop_reason, self.user_points = state.stop_reason, state.user_points
        self.cache.landmarks = state.landmarks
        self._report_answer()

    def save(self) -> RunState:
        campaign, clock, landmarks = self.campaign.save(), self.stopping.clock, self.cache.landmarks
        return RunState(
            self.start.state, campaign, clock, landmarks, self.stop_reason, self.user_points
        )

    def check_stop(self) -> None:
        if self.stop_reason is None:
            self.stop_reason = self.stopping.reason()

    def stop(self) -> None:
        if self.stop_reason is None:
            self.stop_reason = StopReason(StopCode.USER, "The run was stopped by its user.")

    def next_trial(self, block: int) -> Trial | None:
        """A new point. Known points met on the way count as cache hits, and move the run on."""
        for attempt in itertools.count():
            if self.stop_reason is not None or not self.stopping.has_room():
                return None
            if self.campaign.home is not None:
                self.cache.center_chart(self.campaign.home.context.best)
            if planned := self.start.propose(self.ledger.best_row is not None):
                trial = self._issue(*planned)
            elif self.setting.parameters.lh_eval:
                self.check_stop()
                return None
            elif attempt >= _PATIENCE + 4 * self.space.n and self._may_fill(attempt):
                trial = self._fill()
            elif self.campaign.home is None:
                trial = self._issue(self.start.probe(), "around_start")
            elif candidate := self.user_points.next_candidate(self.campaign.home):
                trial = self._try(self.campaign.home, candidate)
            else:
                trial = self._descend(self.campaign.home)
            if trial is not None:
                return self.ledger.place_in_block(trial, block)
            self.check_stop()
        raise AssertionError

    def take_result(self, row: int, counted: bool, is_import: bool) -> None:
        """Moves the run on from a row that has just been settled or abandoned."""
        if self.campaign.home is not None:
            self.campaign.update(row)
        else:
            self.start.state.failures += not is_import
            self._begin_descent_if_ready()
        self._report_answer()
        best = self.ledger.best_row
        if (
            best is not None
            and self.cache.are_landmarks_due(row)
            and self.campaign.home is not None
        ):
            self.cache.choose_landmarks(best, self.campaign.home.mesh.first_frame)
        self.stopping.note_result(counted)
        self.check_stop()

    def take_aside(self, row: int) -> None:
        """Likewise, from a row of the kind that is not minimized."""
        for descent in self.campaign.descents:
            descent.note_surrogate(row)
        self.check_stop()

    def resumed(self, parameters: Parameters) -> RunState:
        """The state from which to go on with other parameters."""
        state = self.save()
        if self.stop_reason is not None:
            state.clock.gained_at, state.clock.uncounted_in_a_row = self.ledger.counted, 0
            if self.stop_reason.code is StopCode.START_FAILED:
                state.start.failures = 0
        state.stop_reason = None
        if parameters.lh_eval > self.setting.parameters.lh_eval:
            state.start.enlarge_design(parameters.lh_eval - self.setting.parameters.lh_eval)
        return state

    def progress(self) -> Progress:
        campaign, home = self.campaign, self.campaign.home
        frame, size = np.zeros((2, len(self.space.is_free)))
        frame[self.space.is_free] = self.start.frame if home is None else home.mesh.frame
        size[self.space.is_free] = self.start.frame if home is None else home.mesh.poll_size
        phase, note = "start", None
        if home is not None:
            phase = "phase_one" if home.barrier.in_phase_one else "descent"
        if campaign.restarts:
            phase = "restart" if campaign.excursion is not None else phase
            note = (
                "The best point had stopped improving and the budget has room, so the search "
                f"went on from elsewhere (restart {campaign.restarts})."
            )
        sizes = tuple(frame.tolist()), tuple(size.tolist())
        index = np.zeros(len(frame), dtype=np.intp)
        if home is not None:
            index[self.space.is_free] = home.mesh.state.level - home.mesh.state.first_level
        errors, mesh_index = campaign.search_errors, tuple(index.tolist())
        return Progress(phase, campaign.restarts, note, *sizes, self._h_max, errors, mesh_index)

    @property
    def _h_max(self) -> float:
        home = self.campaign.home
        return self.setting.parameters.h_max_0 if home is None else home.barrier.h_max

    def _report_answer(self) -> None:
        if self.campaign.noisy is not None:
            report_answer(self.campaign.noisy, self.ledger)

    def _begin_descent_if_ready(self) -> None:
        best = self.ledger.best_row
        is_late = self.start.state.failures >= most_failures(self.space.n)
        if best is None or not self.space.n or not (self.ledger.has_finite_result or is_late):
            return
        self.cache.center_chart(best)
        frame = first_frame_size(self.space, self.cache.points[best], self.setting.parameters)
        rows = np.flatnonzero(self.cache.status[: self.cache.rows] >= Status.PARTIAL)
        self.campaign.begin(
            rows.tolist(), np.maximum(frame, self.start.frame * bool(self.start.starts))
        )

    def _descend(self, home: Descent) -> Trial | None:
        descent = self.campaign.next_descent(home)
        if descent is None:
            return self._restart(home)
        self.cache.center_chart(descent.context.best)
        candidate = descent.propose()
        return None if candidate is None else self._try(descent, candidate)

    def _restart(self, home: Descent) -> Trial | None:
        point = restart_point(home, self.campaign.restarts)
        known = self._known_row(point)
        self.campaign.begin_excursion(home, self.ledger.last_id if known is None else known)
        if known is not None and self.cache.status[known] != Status.PENDING:
            self.campaign.update(known)
        return self._issue(point, "restart")

    def _try(self, descent: Descent, candidate: Candidate) -> Trial | None:
        if candidate.proposal.on_surrogate:
            return self._try_surrogate(descent, candidate)
        row = None if candidate.proposal.may_repeat else self._known_row(candidate.point)
        descent.wait_for(candidate, self.ledger.last_id if row is None else row)
        if row is None:
            return self.ledger.issue(candidate.point, candidate.step, descent.barrier.h_max)
        if self.cache.status[row] != Status.PENDING:
            self.ledger.cache_hits += 1
            self.campaign.update(row)
        return None

    def _try_surrogate(self, descent: Descent, candidate: Candidate) -> Trial | None:
        cache, h_max = self.setting.surrogate.cache, self.setting.parameters.h_max_0
        row = cache.find(candidate.point)
        descent.wait_for(candidate, self.ledger.last_id if row is None else row)
        if row is None:
            return self.ledger.issue(candidate.point, candidate.step, h_max, Kind.SURROGATE)
        if cache.status[row] != Status.PENDING:
            descent.note_surrogate(row)
        return None

    def _issue(self, point: Floats, step: str) -> Trial | None:
        row = self._known_row(point)
        if row is None:
            return self.ledger.issue(point, step, self._h_max)
        self.ledger.cache_hits += step in ("start", "suggested")
        return None

    def _known_row(self, point: Floats) -> int | None:
        row = self.cache.find(point)
        if row is None or self.setting.parameters.eval_use_cache:
            return row
        return row if self.cache.status[row] == Status.PENDING else None

    def _may_fill(self, attempt: int) -> bool:
        """With nothing out and no restart to come, cache hits alone lead to convergence."""
        is_stuck = attempt > 10_000 + 200 * self.space.n
        is_idle = not self.ledger.pending and not self.campaign.may_restart
        return is_stuck or not is_idle or self.campaign.home is None

    def _fill(self) -> Trial | None:
        point = self._unvisited_point()
        if point is None:
            message = "No new point is left: the bounds are too close for machine precision."
            self.stop_reason = StopReason(StopCode.EXHAUSTED, message)
            return None
        return self._issue(point, "fill")

    def _unvisited_point(self) -> Floats | None:
        """A random point as near the best one as there is room, on the mesh if there is one."""
        space, rng, home = self.space, self.setting.rng, self.campaign.home
        center = self.start.center if home is None else self.cache.points[home.context.best]
        frame = self.start.frame if home is None else home.mesh.frame
        for doubling in range(60):
            reach = np.minimum(frame * 2.0**doubling, 2 * space.half_width)
            point = space.reflect(center + reach * rng.standard_normal(space.n))
            point = point if home is None else home.mesh.project(point, center)
            if self.cache.find(point) is None:
                return point
        points = (
            space.spread(rng.random(space.n), center, abs(center) + frame)
            if space.size == math.inf
            else space.nth_point(index)
            for index in range(self.cache.rows + _PATIENCE)
        )
        return next((point for point in points if self.cache.find(point) is None), None)
