"""One MADS descent: search, poll, update (Audet and Dennis 2006), a point at a time."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from madsopt.arrays import Floats
from madsopt.mads.barrier import BarrierState, Success
from madsopt.mads.context import Context, Proposal, Setting
from madsopt.mads.iteration import Iteration, Scope
from madsopt.mads.mesh import MeshState, nearest_level
from madsopt.mads.poll import POLL, Poll, PollState
from madsopt.searches.protocol import Memory, SearchType
from madsopt.searches.search_step import SearchStep
from madsopt.strategy.allocator import AllocatorState
from madsopt.strategy.turns import Turns

# Which searches a descent has.
Repertoire = Callable[[Context], Iterable[SearchType]]


@dataclass
class DescentState:
    iteration: Iteration
    poll: PollState = field(default_factory=PollState)
    allocator: AllocatorState = field(default_factory=AllocatorState)
    memories: dict[str, Memory[Any, Any]] = field(default_factory=dict)  # by search
    proposers: dict[int, str] = field(default_factory=dict)  # of the rows that it waits for

    @classmethod
    def at(cls, setting: Setting, start: int, frame: Floats, scope: Scope) -> "DescentState":
        level = nearest_level(setting.history.space, frame)
        mesh, barrier = MeshState(level, level), BarrierState(setting.parameters.h_max_0)
        return cls(Iteration(start, scope, mesh, barrier, np.zeros(len(frame))))


@dataclass(frozen=True, eq=False)
class Candidate:
    """A point on the mesh. `step` is the name that the history shows."""

    descent: "Descent"
    proposer: str
    proposal: Proposal[Any]
    point: Floats
    step: str


class Descent:
    """Goes from one start to a local minimum. Results may come in any order."""

    def __init__(self, setting: Setting, state: DescentState, repertoire: Repertoire) -> None:
        self.state, self.iteration = state, state.iteration
        self.context = context = Context(setting, state.iteration)
        self.searches = SearchStep(context, repertoire(context), state.memories)
        self.poll = Poll(context, state.poll)
        self.turns = Turns(context, self.searches, self.poll, state.allocator)

    def propose(self) -> Candidate:
        """The search step, and if no search has a point, the poll step."""
        self.context.cache.center_chart(self.context.best)
        passed: list[str] = []
        for name in self.turns.searches_before_poll():
            if proposal := self.searches.propose(name):
                break
            passed.append(name)
        else:
            name, proposal = POLL, self.poll.propose()
        if not proposal.is_screening:
            self.turns.charge(name, passed, is_poll=POLL in (name, proposal.step))
        return self.candidate(name, proposal)

    def update(self, row: int, is_fresh: bool = True) -> None:
        """The update step: the barrier first, then the steps that waited, then the mesh."""
        context, iteration, parameters = self.context, self.iteration, self.context.parameters
        context.cache.center_chart(context.best)
        centers, before = context.centers, context.criterion.rank(context.best)
        # A point that a front has already is no success, or the center would only go round.
        is_news = is_fresh or not context.seeks_front
        success = context.barrier.insert(row) if is_news else Success.NONE
        self.turns.reward(self.state.proposers.pop(row, ""), row, before, is_fresh)
        self.searches.observe(row)

        for poll in self.poll.observe(row, success):
            if poll.success is Success.NONE:
                iteration.refine(context.mesh, poll.level)
            if poll.success is Success.NONE or not parameters.eval_opportunistic:
                self._end_iteration()
        if success is Success.DOMINATING and not iteration.is_averaging:
            iteration.enlarge(context.mesh, context.cache.points, row, centers)
        if success and parameters.eval_opportunistic:
            if parameters.eval_queue_clear:
                self.poll.cut_short()
            self._end_iteration()
        # Imported results say nothing of how fast this descent gains.
        if not (is_fresh and context.setting.history.is_import(row)):
            iteration.count(context.criterion.rank(context.best), context.n + 1)

    def candidate(self, proposer: str, proposal: Proposal[Any]) -> Candidate:
        step = self.context.scope.step or proposal.step or proposer
        return Candidate(self, proposer, proposal, self.context.on_mesh(proposal), step)

    def expect(self, candidate: Candidate, row: int) -> None:
        """The candidate's result will be in this row."""
        self.state.proposers.setdefault(row, candidate.proposer)
        if candidate.proposer == POLL:
            candidate.proposal.tag.out.append(row)
        elif search := self.searches.by_name.get(candidate.proposer):
            search.expect(candidate.proposal, row)

    def _end_iteration(self) -> None:
        self.context.barrier.end_iteration()
        self.turns.allocator.end_iteration()
        self.iteration.number += 1
