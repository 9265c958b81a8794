"""Space decomposition: PSD-MADS (Audet, Dennis and Le Digabel 2008) and its sequential form.

Subproblems are descents in a few random variables each. The pollster tries one direction of the
whole space in each sweep, and a sweep in which nothing succeeds refines the master mesh.

Two things are added to the paper. Gains of subproblems that ran side by side are merged, and each
variable remembers the size of its last move, from which its next subproblem starts.
"""

from dataclasses import dataclass, field

import numpy as np

from madsopt.arrays import Floats, Indices, empty
from madsopt.mads.context import Context, Proposal
from madsopt.mads.directions import Directions
from madsopt.mads.iteration import Scope
from madsopt.problem.parameters import DirectionType
from madsopt.searches.lattice import LatticeSearch
from madsopt.searches.merging import Merger, MergeState
from madsopt.searches.nelder_mead import NelderMeadSearch
from madsopt.searches.protocol import Memory, Search, SearchType
from madsopt.searches.quadratic import QuadraticSearch
from madsopt.strategy.descent import Candidate, Descent, DescentState

SHRINK = 0.25  # the most by which a variable's frame falls in one subproblem
# A subproblem of k variables has stalled when its last k + 1 results brought less than this share
# of its gain. It is judged from its second such window on.
STALL = 0.3
POLLED, MERGED = -1, -2  # tags; that of a subproblem's point is its number


@dataclass
class Sweep:
    incumbent: int = -1  # when it began
    has_polled: bool = False
    ended: int = 0  # subproblems
    has_won: bool = False
    covered: list[int] = field(default_factory=list)  # variables


@dataclass
class Subproblem:
    descent: DescentState
    sent: int = 0
    bests: list[int] = field(default_factory=list)  # its best row after each result

    @property
    def out(self) -> int:
        return self.sent - len(self.bests)


@dataclass
class DecompositionState:
    sweep: Sweep = field(default_factory=Sweep)
    subproblems: dict[int, Subproblem] = field(default_factory=dict)
    begun: int = 0
    turns: Floats = field(default_factory=empty)  # how many each variable has had
    frames: Floats = field(default_factory=empty)
    merge: MergeState = field(default_factory=MergeState)


class Decomposition(Search[DecompositionState, int]):
    """In PSD-MADS each worker has a subproblem of its own. In SSD-MADS they share one, and the
    next begins early only for those that it cannot use."""

    name = "decomposition"
    replaces_poll = True
    _candidate: Candidate  # a subproblem's, between `propose` and `expect`

    def __init__(self, context: Context, memory: Memory[DecompositionState, int]) -> None:
        super().__init__(context, memory)
        p, state = context.parameters, self.state
        self._is_parallel, self._merger = p.psd_mads_optimization, Merger(context, state.merge)
        prefix = "psd_mads_" if self._is_parallel else "ssd_mads_"
        self._size: int = getattr(p, prefix + "nb_var_in_subproblem")
        self._count: float = getattr(p, prefix + "nb_subproblem") or context.n / self._size
        self._most_evaluations: float = getattr(p, prefix + "subproblem_max_bb_eval") or np.inf
        self._is_opportunistic: bool = getattr(p, prefix + "iter_opportunistic")
        self._descents: dict[int, Descent] = {}
        if not len(state.frames):
            state.frames, state.turns = context.mesh.frame.copy(), np.zeros(self.space.n)

    def propose(self) -> Proposal[int]:
        state = self.state
        if (merged := self._merger.propose()) is not None:
            return Proposal(merged, MERGED, may_switch=True)
        if state.sweep.incumbent < 0 or self._is_sweep_over():
            self._next_sweep()
        if not state.sweep.has_polled:
            return self._poll()
        open_ones = {n: each.out for n, each in state.subproblems.items() if self._is_open(each)}
        number = min(open_ones, key=open_ones.__getitem__, default=None)
        busy = 1 if self._is_parallel else min(self._size, self.context.n)
        most = self._count if self._is_parallel else self.context.n / self._size
        if number is None or (open_ones[number] >= busy and len(open_ones) < most):
            number = self._begin_subproblem()
        descent = self._descent(number)
        self._candidate = descent.propose()
        return Proposal(self._candidate.point, number, descent.iteration.start, may_switch=True)

    def expect(self, proposal: Proposal[int], row: int) -> None:
        super().expect(proposal, row)
        if proposal.tag >= 0:
            self.state.subproblems[proposal.tag].sent += 1
            self._candidate.descent.expect(self._candidate, row)

    def observe(self, tag: int, row: int) -> None:
        if tag == MERGED:
            self._merger.observe(row)
        elif tag != POLLED:
            subproblem, descent = self.state.subproblems[tag], self._descent(tag)
            self._merger.note(descent.context.best, row)
            descent.update(row)
            subproblem.bests.append(descent.context.best)
            if not subproblem.out and not self._is_open(subproblem):
                self._end_subproblem(tag)

    def _is_sweep_over(self) -> bool:
        sweep, p = self.state.sweep, self.context.parameters
        is_covered = (
            100 * len(sweep.covered) >= p.psd_mads_subproblem_percent_coverage * self.context.n
        )
        is_whole = (
            (p.psd_mads_original or is_covered) if self._is_parallel else sweep.ended >= self._count
        )
        return (self._is_opportunistic and sweep.has_won) or (sweep.ended > 0 and is_whole)

    def _next_sweep(self) -> None:
        context, sweep = self.context, self.state.sweep
        # The paper's master mesh follows the coarsest on which a subproblem has stopped.
        is_held = self._is_parallel and context.parameters.psd_mads_original
        is_held = is_held and bool((context.mesh.frame < self.state.frames).any())
        if sweep.incumbent == context.best and not sweep.has_won and not is_held:
            context.iteration.refine(context.mesh, context.mesh.state.level)
            context.iteration.number += 1
        self.state.sweep = Sweep(context.best)

    def _poll(self) -> Proposal[int]:
        context, mesh = self.context, self.context.mesh
        self.state.sweep.has_polled = True
        toward, every = context.iteration.last_success / mesh.frame, np.arange(self.space.n)
        directions = Directions.draw(DirectionType.SINGLE, every, toward, context.rng)
        step = np.rint(directions.vectors(every[:1])[0] * mesh.frame / mesh.poll_size)
        return Proposal(self.cache.points[context.best] + step * mesh.poll_size, POLLED)

    def _is_open(self, subproblem: Subproblem) -> bool:
        start, window = subproblem.descent.iteration.start, min(self._size, self.context.n) + 1
        if len(subproblem.bests) >= 2 * window:
            rows = [start, subproblem.bests[-1 - window], subproblem.bests[-1]]
            first, before, now = self.criterion.heights(start, rows)
            if not before - now > STALL * (first - now):
                return False
        return subproblem.sent < self._most_evaluations

    def _begin_subproblem(self) -> int:
        context, state, mesh = self.context, self.state, self.context.mesh
        frame = np.maximum(np.minimum(state.frames, mesh.frame), mesh.size)
        variables, first_row = self._draw_variables(), self.cache.rows
        scope = Scope(True, context.scope.aim, variables, first_row, step=context.scope.step)
        state.begun += 1
        descent = DescentState.at(context.setting, context.best, frame, scope)
        state.subproblems[state.begun] = Subproblem(descent)
        barrier = self._descent(state.begun).context.barrier
        barrier.rebuild([context.best], context.barrier.state.h_max)
        return state.begun

    def _draw_variables(self) -> Indices:
        """At random, but first those that have had the fewest turns."""
        context, turns = self.context, self.state.turns
        is_fair = self._is_parallel or not context.parameters.ssd_mads_reset_var_pickup_subproblem
        keys = np.where(context.free, context.rng.random(len(turns)) + turns * is_fair, np.inf)
        variables = np.sort(np.argsort(keys)[: min(self._size, context.n)])
        turns[variables] += 1
        return variables

    def _end_subproblem(self, number: int) -> None:
        state, inner, points = self.state, self._descent(number).context, self.cache.points
        moves = abs(points[inner.best] - points[inner.iteration.start])
        state.frames[inner.free] = np.maximum(moves, SHRINK * inner.mesh.first_frame)[inner.free]
        state.sweep.ended += 1
        state.sweep.covered = sorted({*state.sweep.covered, *np.flatnonzero(inner.free).tolist()})
        state.sweep.has_won |= inner.best != inner.iteration.start
        self.context.iteration.search_errors += inner.iteration.search_errors
        del state.subproblems[number], self._descents[number]

    def _descent(self, number: int) -> Descent:
        """Built when first needed: after a restore, most open subproblems are only waiting."""
        if number not in self._descents:
            state = self.state.subproblems[number].descent
            self._descents[number] = Descent(self.context.setting, state, _repertoire)
        return self._descents[number]


def _repertoire(context: Context) -> list[SearchType]:
    kinds: list[SearchType] = [QuadraticSearch, NelderMeadSearch, LatticeSearch]
    return [kind for kind in kinds if kind.applies(context)]
