"""One MADS descent: search, poll, update (Audet and Dennis 2006), a point at a time."""

import math
from dataclasses import dataclass, field

import numpy as np

from madsopt.arrays import Floats, Indices
from madsopt.barrier import Barrier, Success
from madsopt.cache import Rank, part_to_lower
from madsopt.context import Context, Proposal, Setting, Standing, Wait
from madsopt.mesh import MeshState, nearest_level
from madsopt.noise.state import NoiseState
from madsopt.pareto.state import FrontState
from madsopt.poll import Poll, PollState, Round
from madsopt.schedule import Schedule, ScheduleState
from madsopt.searches.team import SavedSearch, Team

TRAIL_LENGTH = 20
# Searches on a finer mesh take steps of any length. One shorter than LONG_STEP frames is no reason
# to enlarge the frame; after one shorter than SHORT_STEP, a failed poll refines by a whole decade.
LONG_STEP = 0.5
SHORT_STEP = 0.03


@dataclass
class DescentState:
    standing: Standing
    poll: PollState = field(default_factory=PollState)
    schedule: ScheduleState = field(default_factory=ScheduleState)
    searches: dict[str, SavedSearch] = field(default_factory=dict)
    front: FrontState | None = None  # with several objectives
    noise: NoiseState | None = None  # under NOISY


@dataclass(frozen=True, eq=False)
class Candidate:
    """A point on the mesh, with the step that proposed it."""

    point: Floats
    step: str
    proposal: Proposal


class Descent:
    """Goes from one start to a local minimum. Results may come in any order."""

    def __init__(self, setting: Setting, state: DescentState) -> None:
        self.standing = state.standing
        self.context = Context(setting, state.standing)
        self.mesh, self.barrier = self.context.mesh, self.context.barrier
        self.searches = Team(self.context, state.searches)
        self.poll = Poll(self.context, state.poll)
        steps = [*self.searches.names, self.poll.name]
        self.schedule = Schedule(self.context, steps, state.schedule)

    @classmethod
    def begin(cls, setting: Setting, start: int, frame: Floats) -> "Descent":
        level = nearest_level(setting.space, frame)
        barrier = Barrier(setting.parameters.h_max_0, setting.assessor.uses_filter)
        standing = Standing(MeshState(level, level), barrier, start, np.zeros(setting.space.n))
        return cls(setting, DescentState(standing))

    def save(self) -> DescentState:
        return DescentState(
            self.standing, self.poll.state, self.schedule.state, self.searches.save()
        )

    @property
    def has_converged(self) -> bool:
        center = self.context.cache.points[self.context.best]
        return self.standing.polled_finest and self.mesh.has_converged(center)

    def propose(self) -> Candidate | None:
        """The point of the first search that has one; the poll always has.

        A search that runs alone may have none, which counts as a failed poll.
        """
        step, proposal = self._next_proposal()
        if proposal is None:
            self._refine(self.mesh.state.level)
            self._end_iteration()
            return None
        return Candidate(self.context.on_mesh(proposal), step, proposal)

    def wait_for(self, candidate: Candidate, row: int) -> None:
        self.standing.waits.append(Wait(row, candidate.step, candidate.proposal.tag))

    def is_waiting_for(self, row: int) -> bool:
        return any(wait.row == row for wait in self.standing.waits)

    def update(self, row: int) -> None:
        """Takes in a result: the barrier first, then the steps that waited, then the mesh."""
        context, standing = self.context, self.standing
        waits = [wait for wait in standing.waits if wait.row == row]
        standing.waits = [wait for wait in standing.waits if wait.row != row]
        standing.evaluations += 1

        centers, rank_before = context.centers, context.cache.rank(context.best)
        success = self.barrier.insert(context.cache, row)
        self._reward(waits, rank_before, context.cache.rank(context.best))

        for wait in waits:
            if wait.step != self.poll.name:
                self.searches.observe(wait, row)
            elif completed := self.poll.observe(wait.tag, success):
                self._end_poll(completed)
        self._extend_trail()
        if success is Success.DOMINATING:
            self._enlarge(row, centers)
        if success and context.parameters.eval_opportunistic:
            if context.parameters.eval_queue_clear:
                self.poll.cut_short()
            self._end_iteration()

    def note_surrogate(self, row: int) -> None:
        """Takes in a result of the static surrogate, which moves neither barrier nor mesh."""
        waits = [wait for wait in self.standing.waits if wait.row == row]
        self.standing.waits = [wait for wait in self.standing.waits if wait.row != row]
        for wait in waits:
            self.searches.observe(wait, row)

    def _next_proposal(self) -> tuple[str, Proposal | None]:
        if self.searches.replaces_poll:
            return self.searches.names[0], self.searches.propose(self.searches.names[0])
        passed: list[str] = []
        for step in self._searches_before_poll():
            if proposal := self.searches.propose(step):
                break
            passed.append(step)
        else:
            step, proposal = self.poll.name, self.poll.propose()
        if not proposal.on_surrogate:
            self.schedule.charge(step, passed)
        return step, proposal

    def _searches_before_poll(self) -> list[str]:
        p = self.context.parameters
        goes_on = self.poll.is_under_way and (p.mega_search_poll or not p.eval_opportunistic)
        if goes_on or self.poll.is_urgent:
            return []
        if p.mega_search_poll:
            # Only the points that a search can make at once, with no result in between.
            sizes = {"speculative": p.speculative_search_max, "latin_hypercube": p.lh_search[1]}
            accounts = self.schedule.state.accounts
            return [s for s in self.searches.names if accounts[s].turns < sizes.get(s, 1)]
        order = self.schedule.order()
        return order[: order.index(self.poll.name)]

    def _end_poll(self, poll: Round) -> None:
        """Only a complete poll with no success refines the mesh."""
        if poll.success is Success.NONE:
            self._refine(poll.level)
        if poll.success is Success.NONE or not self.context.parameters.eval_opportunistic:
            self._end_iteration()

    def _refine(self, level: Indices) -> None:
        is_finest = self.mesh.is_finest(level)[self.context.space.granular]
        self.standing.polled_finest |= bool(is_finest.all())
        self.mesh.refine(level, self._rungs_to_refine())
        self.standing.failed_polls += 1

    def _rungs_to_refine(self) -> int:
        is_short = (abs(self.standing.last_success) < SHORT_STEP * self.mesh.frame).all()
        has_won = self.standing.last_winner is not None
        return 3 if is_short and has_won and self.context.parameters.mesh_refinement else 1

    def _enlarge(self, row: int, centers: list[int]) -> None:
        points, standing = self.context.cache.points, self.standing
        steps = points[row] - points[centers]
        steps[:, self.context.space.categorical] = 0
        step = steps[abs(steps / self.mesh.frame).max(axis=1).argmin()]
        if step.any():
            is_long = (abs(step) >= LONG_STEP * self.mesh.frame).any()
            if is_long or not self.context.parameters.mesh_refinement:
                self.mesh.enlarge(step)
            standing.last_success, standing.last_winner = step, row
            standing.succeeded_at = standing.iteration
        standing.polled_finest &= row in centers

    def _extend_trail(self) -> None:
        standing, rank = self.standing, self.context.cache.rank(self.context.best)
        if standing.first_objective is None and rank[:2] == (0, 0) and math.isfinite(rank[2]):
            standing.first_objective = rank[2]
        if standing.evaluations % (self.context.space.n + 1) == 0:
            standing.trail = [*standing.trail[-TRAIL_LENGTH:], rank]

    def _end_iteration(self) -> None:
        self.barrier.end_iteration(self.context.cache)
        self.schedule.end_iteration()
        self.standing.iteration += 1

    def _reward(self, waits: list[Wait], before: Rank, after: Rank) -> None:
        """Credits the fall of the first measure that was not yet zero: violation, or objective."""
        measure = part_to_lower(before)
        gain = before[measure] - after[measure]
        self.schedule.reward(waits[0].step if waits else "", gain if math.isfinite(gain) else 0.0)
        if measure < 2 and after[measure] == 0:
            self.schedule.forget_gains()
