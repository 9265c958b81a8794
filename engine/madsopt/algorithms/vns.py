"""Variable neighbourhood search (Audet, Béchard and Le Digabel 2008): shake the incumbent, descend
from there, and shake harder after each descent that finds nothing better."""

import math
from dataclasses import dataclass, replace

from madsopt.algorithms.inner import inner_setting
from madsopt.arrays import Floats
from madsopt.cache import part_to_lower
from madsopt.context import Context, Proposal, Setting, Tag
from madsopt.mads import Descent, DescentState
from madsopt.problem.parameters import Parameters
from madsopt.searches import SEARCHES
from madsopt.searches.protocol import Search

WIDEST_SHAKE = 10  # in first frames, which by default makes it the whole range
SAME_BASIN = 0.1  # in first frames
WINDOW = 3  # times n + 1 evaluations, over which a descent's pace is taken
PATIENCE = 3  # windows in which it must be able to catch up
SURROGATE_GAIN = 1e-3  # the share of its gain so far that a descent on the surrogate must still add


@dataclass
class VnsState:
    amplitude: int = 0
    descent: DescentState | None = None
    on_surrogate: bool = False
    rival: int = -1  # the incumbent that the descent has to beat
    # Tags count the proposals. The descent waits for a tag until its row is known.
    sent: int = 0
    first_tag: int = 1
    spent: float = 0.0  # in blackbox evaluations
    failed_polls: int = 0  # of the run, when the last descent ended
    has_failed: bool = False
    # Alone, it descends from the incumbent too, by turns, until such a descent has converged.
    polished: int = -1
    has_shaken: bool = True


class VnsSearch(Search[VnsState]):
    name = "vns"
    state_type = VnsState

    def __init__(self, context: Context, state: VnsState) -> None:
        super().__init__(context, state)
        self.is_alone = self.runs_alone(context.parameters)
        self.descent = None if state.descent is None else Descent(self._setting(), state.descent)

    @staticmethod
    def is_enabled(parameters: Parameters) -> bool:
        is_implied = "vns_mads_search" not in parameters.given
        return parameters.vns_mads_search or (
            is_implied and parameters.vns_mads_search_with_surrogate
        )

    @staticmethod
    def runs_alone(parameters: Parameters) -> bool:
        return parameters.vns_mads_optimization

    def propose(self) -> Proposal | None:
        context, state = self.context, self.state
        if self.descent is not None and self._is_over(self.descent):
            end_point = self._end(self.descent)
            if end_point is not None:
                return end_point
        if state.has_failed or not (self.is_alone or self._is_due()):
            state.has_failed = False
            return None
        if self.descent is None and not self._is_shaking():
            self._choose_start()
        state.sent += 1
        cost = context.parameters.eval_surrogate_cost or math.inf
        state.spent += 1 / cost if state.on_surrogate else 1
        point, origin = (self._shake(), None) if self.descent is None else self._step(self.descent)
        return Proposal(point, (float(state.sent),), origin, on_surrogate=state.on_surrogate)

    def observe(self, tag: Tag, row: int) -> None:
        state, descent = self.state, self.descent
        if tag[0] < state.first_tag:
            return
        if descent is None:
            if self._setting().cache.has_outputs(row):
                self._begin(row, self.context.mesh.first_frame)
            return
        for wait in descent.standing.waits:
            if wait.row == -tag[0]:
                wait.row = row
        descent.update(row)
        state.descent = descent.save()

    def _setting(self) -> Setting:
        setting = inner_setting(self.context, SEARCHES)
        cache = setting.surrogate.cache if self.state.on_surrogate else setting.cache
        return replace(setting, cache=cache)

    def _is_shaking(self) -> bool:
        return any(wait.tag[0] >= self.state.first_tag for wait in self.context.awaited(self.name))

    def _is_due(self) -> bool:
        """Within its share, a descent goes on; a new one needs the poll to have failed again."""
        context, state, standing = self.context, self.state, self.context.standing
        total = min(standing.evaluations + len(standing.waits), context.cache.distinct)
        if state.spent + 1 > context.parameters.vns_mads_search_trigger * (total + 1):
            return False
        may_shake = standing.failed_polls > state.failed_polls and not self._is_shaking()
        return self.descent is not None or may_shake

    def _choose_start(self) -> None:
        context, state, p = self.context, self.state, self.context.parameters
        if state.rival >= 0 and not self._is_home(context.cache.points[state.rival]):
            state.amplitude = 0
        state.rival = context.best
        if self.is_alone and state.has_shaken and state.polished != context.best:
            state.has_shaken = state.on_surrogate = False
            self._begin(context.best, context.mesh.frame)
            return
        state.has_shaken, state.amplitude = True, state.amplitude % WIDEST_SHAKE + 1
        state.on_surrogate = (
            p.vns_mads_search_with_surrogate
            and not p.eval_surrogate_optimization
            and context.setting.surrogate.has_room()
        )

    def _shake(self) -> Floats:
        """A point whose largest move from the incumbent is the amplitude."""
        context = self.context
        direction = context.rng.uniform(-1, 1, context.space.n)
        step = self.state.amplitude * context.mesh.first_frame * direction / abs(direction).max()
        return context.space.reflect(context.cache.points[context.best] + step)

    def _begin(self, row: int, frame: Floats) -> None:
        self.descent = Descent.begin(self._setting(), row, frame)
        self.descent.barrier.insert(self.descent.context.cache, row)
        self.state.descent, self.state.first_tag = self.descent.save(), self.state.sent + 1

    def _step(self, descent: Descent) -> tuple[Floats, int | None]:
        """The descent's next point, and the row that the run's mesh is to pass through."""
        state, candidate = self.state, descent.propose()
        assert candidate is not None  # no search runs alone here
        descent.wait_for(candidate, -state.sent)
        state.descent = descent.save()
        origin = candidate.proposal.origin
        origin = descent.context.best if origin is None else origin
        return candidate.point, None if state.on_surrogate else origin

    def _is_over(self, descent: Descent) -> bool:
        context, state = self.context, self.state
        most = context.parameters.vns_mads_search_max_trial_pts_nfactor * context.space.n
        # The descent's points lie on the run's mesh, so it has no use for a finer one.
        is_too_fine = (descent.mesh.poll_size < context.mesh.size).all()
        if state.sent + 1 - state.first_tag >= most or is_too_fine or descent.has_converged:
            return True
        if state.on_surrogate and not context.setting.surrogate.has_room():
            return True
        return descent.context.best != context.best and self._is_hopeless(descent)

    def _is_hopeless(self, descent: Descent) -> bool:
        """Whether a descent is back at the incumbent, or gains too slowly to catch up with it."""
        cache, best, trail = descent.context.cache, descent.context.best, descent.standing.trail
        if descent.standing.evaluations and self._is_home(cache.points[best]):
            return True
        if len(trail) <= WINDOW:
            return False
        before, now = trail[-1 - WINDOW], cache.rank(best)
        measure = part_to_lower(before)
        if self.state.on_surrogate:
            lag = SURROGATE_GAIN * (trail[0][measure] - now[measure])
        else:
            lag = now[measure] - cache.rank(self.context.best)[measure]
        return not PATIENCE * (before[measure] - now[measure]) > max(lag, 0)

    def _is_home(self, point: Floats) -> bool:
        apart = abs(point - self.context.cache.points[self.context.best])
        return bool((apart <= SAME_BASIN * self.context.mesh.first_frame).all())

    def _end(self, descent: Descent) -> Proposal | None:
        """The end point of a descent on the surrogate is still to be evaluated."""
        context, state, best = self.context, self.state, descent.context.best
        state.has_failed = best != context.best or best == state.rival
        if best == context.best and descent.has_converged:
            state.polished = best
        state.failed_polls, state.first_tag = context.standing.failed_polls, state.sent + 1
        self.descent = state.descent = None
        if not state.on_surrogate:
            return None
        state.spent += 1
        return Proposal(descent.context.cache.points[best], (0.0,))
