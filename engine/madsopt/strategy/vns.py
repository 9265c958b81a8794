"""Variable neighbourhood search (Audet, Béchard and Le Digabel 2008): shake the incumbent, descend
from there, and shake harder after each descent that finds nothing better."""

import math
from dataclasses import dataclass

import numpy as np

from madsopt.history.estimates import Rank
from madsopt.mads.context import Proposal
from madsopt.mads.iteration import Scope
from madsopt.strategy.descent import Candidate, Descent
from madsopt.strategy.side_descent import SAME_BASIN, SideDescents, SideState

VNS = "vns"
WIDEST_SHAKE = 10  # in first frames, which by default makes it the whole range
WAIT = 8  # times n + 1 evaluations, which count as a failed poll where searches make polls rare
SURROGATE_GAIN = 1e-3  # the share of its gain so far that a descent on the surrogate must still add


@dataclass
class VnsState(SideState):
    amplitude: int = 0
    shaken: int | None = None  # the incumbent at the last shake
    shaken_at: int = 0  # its occasion
    sent: int = 0  # in this descent
    spent: float = 0.0  # in all, in blackbox evaluations


class Vns(SideDescents[VnsState]):
    def weight(self, main: Descent) -> float:
        """It goes first within its share. A new descent needs the poll to have failed again."""
        p, state, cache = self.setting.parameters, self.state, main.context.cache
        is_on = p.vns_mads_search or p.vns_mads_optimization or p.descends_on_surrogate
        if not is_on or main.context.scope.step not in (None, VNS):
            return 0.0
        has_failed = self._occasion(main) not in (0, state.shaken_at)
        has_room = state.spent + 1 <= p.vns_mads_search_trigger * (cache.distinct + 1)
        is_closing = p.noisy and self.setting.budget.is_closing
        return math.inf if has_room and not is_closing and (self.descent or has_failed) else 0.0

    def _occasion(self, main: Descent) -> int:
        """Changes with each failed poll; with each evaluation where there is none to wait for."""
        context = main.context
        if context.is_spent or context.cache.has_front or context.parameters.vns_mads_optimization:
            return self.setting.history.main.committed * bool(
                main.iteration.trail or context.seeks_front
            )
        return main.iteration.failed_polls + main.iteration.evaluations // (WAIT * (context.n + 1))

    def begin(self, main: Descent) -> Candidate:
        """From a point whose largest move from the incumbent is the amplitude."""
        context, state, space = main.context, self.state, main.context.space
        points, frame, best = context.cache.points, context.mesh.first_frame, context.best
        if (
            state.shaken is None
            or (abs(points[state.shaken] - points[best]) > SAME_BASIN * frame).any()
        ):
            state.amplitude = 0
        state.amplitude = state.amplitude % WIDEST_SHAKE + 1
        state.shaken, state.shaken_at, state.sent = best, self._occasion(main), 0
        direction = context.rng.uniform(-1, 1, space.n)
        step = state.amplitude * frame * direction / abs(direction).max()
        point = space.reflect(points[best] + step)
        for variable in np.flatnonzero(space.categorical).tolist():
            point[variable] = context.rng.integers(space.choices(variable))
        p = context.parameters
        on_surrogate = p.descends_on_surrogate and not p.eval_surrogate_optimization
        scope = Scope(on_surrogate=on_surrogate and context.budget.has_room_for_surrogate, step=VNS)
        return self.start_at(
            main, Proposal(context.mesh.project(point, points[best]), step=VNS), scope
        )

    def count(self, candidate: Candidate) -> None:
        """This candidate goes out."""
        if candidate.step == VNS and (
            self.descent is candidate.descent or candidate.proposer == VNS
        ):
            cost = self.setting.parameters.eval_surrogate_cost or math.inf
            self.state.spent += 1 / cost if candidate.descent.context.scope.on_surrogate else 1
            self.state.sent += 1

    def is_over(self, descent: Descent, main: Descent) -> bool:
        context = descent.context
        most = context.parameters.vns_mads_search_max_trial_pts_nfactor * context.n
        is_unaffordable = context.scope.on_surrogate and not context.budget.has_room_for_surrogate
        return self.state.sent > most or is_unaffordable or super().is_over(descent, main)

    def rival(self, descent: Descent, main: Descent) -> Rank:
        """The surrogate's values cannot be compared with the blackbox's."""
        context = descent.context
        if not context.scope.on_surrogate:
            return super().rival(descent, main)
        first, now = context.criterion.ranks([descent.iteration.start, context.best])
        unrelaxable, relaxable, objective = now - SURROGATE_GAIN * (first - now)
        return unrelaxable, relaxable, objective

    def end(self, main: Descent) -> Candidate | None:
        """The end point of a descent on the surrogate is still to be evaluated."""
        context = self.descent.context if self.descent else None
        super().end(main)
        if context is None or not context.scope.on_surrogate:
            return None
        end_point = context.cache.points[context.best]
        return main.candidate(VNS, Proposal(end_point, may_switch=True))
