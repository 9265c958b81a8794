"""Space decomposition: PSD-MADS (Audet, Dennis and Le Digabel 2008) and its sequential form.

Subproblems descend in a few random variables each. The pollster tries one direction of the whole
space in each iteration, and an iteration in which nothing succeeds refines the master mesh.

Two things are added to the paper. Gains of subproblems that ran side by side are merged, and each
variable remembers the size of its last move, from which its next subproblem starts.
"""

from abc import abstractmethod
from dataclasses import dataclass, field

import numpy as np

from madsopt.algorithms.subproblem import Subproblem, SubproblemState
from madsopt.arrays import Flags, Floats, Indices, empty
from madsopt.context import Context, Proposal, Tag
from madsopt.directions import Directions
from madsopt.problem.parameters import DirectionType, Parameters
from madsopt.searches.merging import MERGED, Merger, MergeState
from madsopt.searches.protocol import Search

POLLED = -2.0  # the pollster's tag; that of a subproblem's point is its number and place
SHRINK = 0.25  # the most by which a variable's frame falls in one subproblem


def _no_flags() -> Flags:
    return np.zeros(0, dtype=bool)


@dataclass
class Iteration:
    incumbent: int = -1  # when it began
    has_polled: bool = False
    ended: int = 0  # subproblems
    has_won: bool = False
    covered: Flags = field(default_factory=_no_flags)


@dataclass
class DecompositionState:
    iteration: Iteration = field(default_factory=Iteration)
    subproblems: list[SubproblemState] = field(default_factory=list)
    begun: int = 0
    unused: Flags = field(default_factory=_no_flags)
    frames: Floats = field(default_factory=empty)
    merge: MergeState = field(default_factory=MergeState)


@dataclass(frozen=True)
class Rules:
    """What the parameters of either algorithm come to."""

    size: int
    most_evaluations: int | None
    is_opportunistic: bool
    draws_from_all: bool = False


class Decomposition(Search[DecompositionState]):
    state_type = DecompositionState

    def __init__(self, context: Context, state: DecompositionState) -> None:
        super().__init__(context, state)
        self.n, self.rules = context.space.n, self._rules(context.parameters)
        self.merger = Merger(context, state.merge)
        self.subproblems = [Subproblem(context, saved) for saved in state.subproblems]
        if not len(state.frames):
            state.frames, state.unused = context.mesh.frame.copy(), np.ones(self.n, dtype=bool)
            self._begin_iteration()

    @staticmethod
    def is_enabled(parameters: Parameters) -> bool:
        return False

    def propose(self) -> Proposal | None:
        if merged := self.merger.propose():
            return merged
        if self._is_over() and self._end_iteration():
            return None
        if not self.state.iteration.has_polled:
            return self._poll()
        subproblem = min(filter(self._is_open, self.subproblems), key=_load, default=None)
        if subproblem is None or self._may_add(subproblem):
            subproblem = self._begin_subproblem()
        point, place = subproblem.propose()
        return Proposal(point, (float(subproblem.state.number), float(place)), subproblem.start)

    def observe(self, tag: Tag, row: int) -> None:
        if tag[0] == MERGED:
            self.merger.observe(int(tag[1]), row)
        elif tag[0] != POLLED:
            subproblem = next(s for s in self.subproblems if s.state.number == tag[0])
            self.merger.note(subproblem.best, row)
            subproblem.observe(int(tag[1]), row)
            if not subproblem.out and not self._is_open(subproblem):
                self._end_subproblem(subproblem)

    @staticmethod
    @abstractmethod
    def _rules(parameters: Parameters) -> Rules: ...

    @abstractmethod
    def _may_add(self, idlest: Subproblem) -> bool:
        """Whether the next point should come from a new subproblem."""

    @abstractmethod
    def _is_complete(self, iteration: Iteration) -> bool:
        """Whether the subproblems that have ended make a whole iteration."""

    def _may_refine(self) -> bool:
        return True

    def _is_over(self) -> bool:
        iteration = self.state.iteration
        is_cut_short = self.rules.is_opportunistic and iteration.has_won
        return is_cut_short or (iteration.ended > 0 and self._is_complete(iteration))

    def _begin_iteration(self) -> None:
        self.state.iteration = Iteration(self.context.best, covered=np.zeros(self.n, dtype=bool))

    def _end_iteration(self) -> bool:
        """Whether the master mesh is to be refined."""
        has_failed = self.state.iteration.incumbent == self.context.best
        has_failed &= not self.state.iteration.has_won
        self._begin_iteration()
        return has_failed and self._may_refine()

    def _poll(self) -> Proposal:
        context, mesh = self.context, self.context.mesh
        self.state.iteration.has_polled = True
        toward = context.standing.last_success / mesh.frame
        directions = Directions.draw(DirectionType.SINGLE, np.arange(self.n), toward, context.rng)
        vector = directions.vectors(np.zeros(1, dtype=np.intp))[0]
        step = np.rint(vector * mesh.frame / mesh.poll_size) * mesh.poll_size
        return Proposal(context.cache.points[context.best] + step, (POLLED,))

    @property
    def _open(self) -> int:
        return sum(map(self._is_open, self.subproblems))

    def _is_open(self, subproblem: Subproblem) -> bool:
        limit = self.rules.most_evaluations
        return not subproblem.has_stalled and (limit is None or subproblem.state.sent < limit)

    def _begin_subproblem(self) -> Subproblem:
        state, mesh, variables = self.state, self.context.mesh, self._draw_variables()
        frame = np.maximum(np.minimum(state.frames, mesh.frame), mesh.size)[variables]
        subproblem = Subproblem.begin(self.context, state.begun, variables, frame)
        state.begun += 1
        state.subproblems.append(subproblem.state)
        self.subproblems.append(subproblem)
        return subproblem

    def _draw_variables(self) -> Indices:
        """At random, but first those that have not had their turn."""
        unused = self.state.unused
        keys = self.context.rng.random(self.n) - (0 if self.rules.draws_from_all else unused)
        variables = np.sort(np.argsort(keys)[: self.rules.size])
        unused[variables] = False
        unused |= not unused.any()
        return variables

    def _end_subproblem(self, subproblem: Subproblem) -> None:
        state, points, own = self.state, self.context.cache.points, subproblem.state
        moves = abs(points[subproblem.best] - points[subproblem.start])[own.variables]
        state.frames[own.variables] = np.maximum(moves, SHRINK * own.first_frame)
        state.iteration.ended += 1
        state.iteration.covered[own.variables] = True
        state.iteration.has_won |= subproblem.best != subproblem.start
        self.subproblems.remove(subproblem)
        state.subproblems = [other.state for other in self.subproblems]


class PsdMads(Decomposition):
    """Each worker has a subproblem of its own."""

    name = "psd_mads"

    @staticmethod
    def runs_alone(parameters: Parameters) -> bool:
        return parameters.psd_mads_optimization

    @staticmethod
    def _rules(parameters: Parameters) -> Rules:
        return Rules(
            parameters.psd_mads_nb_var_in_subproblem,
            parameters.psd_mads_subproblem_max_bb_eval,
            parameters.psd_mads_iter_opportunistic,
        )

    def _may_add(self, idlest: Subproblem) -> bool:
        most = self.context.parameters.psd_mads_nb_subproblem or self.n / self.rules.size
        return idlest.out > 0 and self._open < most

    def _is_complete(self, iteration: Iteration) -> bool:
        parameters = self.context.parameters
        wanted = parameters.psd_mads_subproblem_percent_coverage
        return parameters.psd_mads_original or 100 * iteration.covered.sum() >= wanted * self.n

    def _may_refine(self) -> bool:
        """The paper's master mesh follows the coarsest on which a subproblem has stopped."""
        context = self.context
        is_ahead = (context.mesh.frame < self.state.frames).any()
        return not (context.parameters.psd_mads_original and is_ahead)


class SsdMads(Decomposition):
    """The workers share one subproblem; the next begins early only for those it cannot use."""

    name = "ssd_mads"

    @staticmethod
    def runs_alone(parameters: Parameters) -> bool:
        return parameters.ssd_mads_optimization

    @staticmethod
    def _rules(parameters: Parameters) -> Rules:
        return Rules(
            parameters.ssd_mads_nb_var_in_subproblem,
            parameters.ssd_mads_subproblem_max_bb_eval,
            parameters.ssd_mads_iter_opportunistic,
            parameters.ssd_mads_reset_var_pickup_subproblem,
        )

    def _may_add(self, idlest: Subproblem) -> bool:
        # Once every variable is taken, another subproblem would only repeat points.
        return idlest.out >= len(idlest.state.variables) and self._open < self.n / self.rules.size

    def _is_complete(self, iteration: Iteration) -> bool:
        count = self.context.parameters.ssd_mads_nb_subproblem or self.n / self.rules.size
        return iteration.ended >= count


def _load(subproblem: Subproblem) -> int:
    return subproblem.out
