"""A descent on a noisy blackbox, in three parts.

The opening is ordinary MADS, for as long as it gains far more than the noise, which it measures by
repeating its incumbent now and then. Averaging goes on from there. The closing spends the end of
the budget on the answer alone, so that its estimate rests on results that played no part in
choosing it.
"""

from dataclasses import replace

import numpy as np

from madsopt.arrays import Floats
from madsopt.cache import Rank, Status, part_to_lower
from madsopt.context import Proposal, Setting
from madsopt.goals import goal_met, has_goal
from madsopt.mads import Candidate, Descent, DescentState
from madsopt.noise.averaging import Averaging
from madsopt.noise.draws import Draws, pooled
from madsopt.noise.ellipsoid import first_axes
from madsopt.noise.state import AveragingState, NoiseState, Pick
from madsopt.searches.cutting_planes import CuttingPlaneSearch

CHALLENGER_DRAWS = 2
WINDOW = 2  # times n + 1 proposals between checks
WEAK_GAIN = 4.0  # in standard deviations, from one check to the next
WEAK_CHECKS = 2
QUIET_CHECKS = 3  # that show no noise, before the blackbox is believed to have none
CLOSING_SHARE, FEWEST_CLOSING, MOST_CLOSING = 0.05, 4, 20
MOST_FOR_PROOF = 12
KEPT_PICKS = 6

REPEAT, REGRESSION = "repeat", "regression"


class NoisyDescent(Descent):
    def __init__(self, setting: Setting, state: DescentState) -> None:
        if "cutting_plane_search" not in setting.parameters.given:
            # Its finite differences would measure nothing but the noise.
            searches = tuple(kind for kind in setting.searches if kind is not CuttingPlaneSearch)
            setting = replace(setting, searches=searches)
        super().__init__(setting, state)
        self.state = state.noise or NoiseState()
        self.cache, self.assessor = setting.cache, setting.assessor
        self.averaging: Averaging | None = None
        if self.state.averaging is not None:
            self._take_up(self.state.averaging)

    def save(self) -> DescentState:
        saved = super().save()
        saved.noise = self.state
        return saved

    @property
    def is_quiet(self) -> bool:
        return not self.state.has_noise and self.state.checks >= QUIET_CHECKS

    @property
    def has_converged(self) -> bool:
        """Under noise there is always more to learn."""
        return self.is_quiet and self._is_spent

    @property
    def is_frame_sound(self) -> bool:
        """In the opening, a frame may shrink only because one lucky result cannot be beaten."""
        return self.is_quiet or self.averaging is not None

    def answer(self) -> Draws:
        """The latest center that is feasible on average, or else the present one."""
        picks = self.state.picks if self.averaging else [*self.state.picks, self._incumbent]
        for pick in reversed(picks):
            if (draws := Draws(self.cache, pick)).is_feasible(self.assessor):
                return draws
        return Draws(self.cache, picks[-1])

    def proven_rank(self) -> Rank | None:
        """What the answer is almost surely no worse than: F_TARGET is not met by luck."""
        if not has_goal(self.context.parameters):
            return None
        return self.answer().worst_rank(self.assessor)

    def propose(self) -> Candidate | None:
        challenger = self.state.challenger
        if challenger is not None and Draws(self.cache, challenger).asked < CHALLENGER_DRAWS:
            return self._repeat(challenger)
        if self._needs_proof:
            return self._repeat(self.answer().pick)
        return self._open() if self.averaging is None else self._average(self.averaging)

    def wait_for(self, candidate: Candidate, row: int) -> None:
        super().wait_for(candidate, row)
        if candidate.step == REGRESSION:
            self.state.challenger = Pick(row)

    def update(self, row: int) -> None:
        standing = self.standing
        is_repeat = any(wait.row == row and wait.step == REPEAT for wait in standing.waits)
        if self.averaging is None and not is_repeat:
            super().update(row)
            return
        standing.waits = [wait for wait in standing.waits if wait.row != row]
        if self.averaging is not None:
            self.averaging.observe(row)
        if self.state.challenger is not None:
            draws = Draws(self.cache, self.state.challenger)
            if draws.asked - draws.out >= CHALLENGER_DRAWS:
                self._judge(draws)

    @property
    def _incumbent(self) -> Pick:
        return Pick(self.context.best, is_lucky=True)

    @property
    def _needs_proof(self) -> bool:
        """Whether the answer seems to meet a goal, and more results there may settle it."""
        parameters, assessor = self.context.parameters, self.assessor
        if not has_goal(parameters) or (draws := self.answer()).asked >= MOST_FOR_PROOF:
            return False
        return goal_met(parameters, assessor.sign, draws.rank(assessor)) is not None

    @property
    def _is_spent(self) -> bool:
        return self.cache.distinct >= self.context.space.size or super().has_converged

    @property
    def _closing_draws(self) -> int:
        p = self.context.parameters
        budget = min((b for b in (p.max_bb_eval, p.max_eval) if b is not None), default=10**9)
        wanted = min(max(round(CLOSING_SHARE * budget), FEWEST_CLOSING), MOST_CLOSING)
        return max(min(wanted, budget // 4), 1)

    @property
    def _is_closing(self) -> bool:
        return self.context.setting.evaluations_left() <= self._closing_draws

    def _open(self) -> Candidate | None:
        state, must_close = self.state, self._is_closing and not self.is_quiet
        window = WINDOW * (self.context.space.n + 1) * (4 if self.is_quiet else 1)
        state.unchecked += 1
        if must_close and state.has_noise and self._begin_averaging():
            return self.propose()
        if state.challenger is None and (state.unchecked > window or must_close or self._is_spent):
            state.challenger, state.unchecked = self._incumbent, 0
            return self._repeat(state.challenger)
        if state.challenger is not None and (must_close or self._is_spent):
            return self._repeat(state.challenger)
        return super().propose()

    def _average(self, averaging: Averaging) -> Candidate:
        state, was_closing = self.state, averaging.state.is_closing
        averaging.state.is_closing = is_closing = self._is_closing
        is_due = averaging.is_step_due
        if is_closing:
            is_due = not was_closing or self._must_retreat(averaging)
        if is_due and (candidate := self._step(averaging)):
            return candidate
        if is_closing:
            has_room = self.context.setting.evaluations_left() >= CHALLENGER_DRAWS
            if state.challenger is None and has_room:
                state.challenger = averaging.late_standout()
            return self._repeat(state.challenger or state.picks[-1])
        return _candidate(averaging.poll_point(), self.poll.name)

    def _must_retreat(self, averaging: Averaging) -> bool:
        """Whether the answer is still infeasible on average after half of the closing."""
        is_idle = self.state.challenger is None and averaging.state.fresh >= FEWEST_CLOSING
        is_late = self.context.setting.evaluations_left() <= self._closing_draws / 2
        return is_idle and is_late and not averaging.center.is_feasible(self.assessor)

    def _step(self, averaging: Averaging) -> Candidate | None:
        draws = min(self._closing_draws, self.context.setting.evaluations_left())
        try:
            found = averaging.step(int(draws))
        except (ArithmeticError, ValueError):
            self.standing.search_errors += 1
            return None
        if isinstance(found, Pick):
            self.state.challenger = found
            return self._repeat(found)
        return None if found is None else _candidate(found, REGRESSION)

    def _repeat(self, pick: Pick) -> Candidate:
        return _candidate(self.cache.points[pick.row].copy(), REPEAT)

    def _judge(self, draws: Draws) -> None:
        state = self.state
        state.challenger = None
        state.level = pooled(self.cache, [*state.level.rows, draws.pick.row])
        if self.averaging is None:
            self._check(draws)
        elif self.averaging.judge(draws):
            self._keep(draws.pick)
            self.averaging.move_to(draws)

    def _check(self, draws: Draws) -> None:
        """Ends the opening once what it gains could be luck."""
        state = self.state
        before = Draws(self.cache, state.picks[-1] if state.picks else Pick(self.standing.start))
        self._keep(draws.pick)
        state.checks += draws.is_unbiased
        state.has_noise |= bool(state.level.variances.any())
        ranks = self.cache.ranks[[draws.pick.row, *draws.rows]]
        measure = part_to_lower(ranks.max(axis=0))
        gain = before.rank(self.assessor)[measure] - draws.rank(self.assessor)[measure]
        deviation = ranks[:, measure].std(ddof=1)
        is_weak = bool(deviation > 0 and gain <= WEAK_GAIN * deviation)
        state.weak_checks = state.weak_checks + 1 if is_weak else 0
        state.gains += is_weak  # a lucky result that cannot be beaten is no stall
        if state.has_noise and (state.weak_checks >= WEAK_CHECKS or self._is_spent):
            self._begin_averaging()

    def _keep(self, pick: Pick) -> None:
        """Forgets the oldest centers, but never the answer."""
        picks, points = self.state.picks, self.cache.points
        if not picks or (points[picks[-1].row] != points[pick.row]).any():
            picks.append(pick)
        if len(picks) > KEPT_PICKS:
            del picks[1 if picks[0] == self.answer().pick else 0]

    def _begin_averaging(self) -> bool:
        state = self.state
        center = Draws(self.cache, state.picks[-1])
        if not (self.cache.status[center.rows] == Status.COMPLETE).any():
            return False
        axes = first_axes(self.context, np.sqrt(state.level.variances))
        state.averaging, state.challenger = AveragingState(axes, center.pick), None
        # What the opening's last points show must not be lost.
        if self.cache.rank(self.context.best)[:2] == (0, 0):
            state.averaging.standout = self.context.best
        self._take_up(state.averaging).move_to(center)
        return True

    def _take_up(self, state: AveragingState) -> Averaging:
        self.averaging = Averaging(self.context, self.state, state)
        self.mesh = self.context.mesh = self.averaging.mesh
        return self.averaging


def _candidate(point: Floats, step: str) -> Candidate:
    return Candidate(point, step, Proposal(point, may_repeat=True))
