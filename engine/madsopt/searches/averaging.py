"""What a noisy blackbox needs beyond MADS: repeats, and a way down below the noise.

The opening is ordinary MADS, for as long as it gains far more than the noise, which it measures by
repeating its incumbent now and then. Averaging then polls an ellipsoid, fits regression models, and
moves to their minimum. As in StoMADS (Audet, Dzahini, Kokkolaras and Le Digabel 2021), points are
compared by estimates, and only by more than their error. The closing spends the end of the budget
on the answer alone, so that its estimate rests on results that played no part in choosing it.
"""

from dataclasses import dataclass, field, replace

import numpy as np

from madsopt.arrays import lengths
from madsopt.history.cache import Status
from madsopt.history.criterion import part_to_lower
from madsopt.history.estimates import Pick, Sample
from madsopt.mads.context import Context, Proposal
from madsopt.mads.mesh import nearest_level
from madsopt.mads.poll import POLL
from madsopt.searches.ellipsoid import Ellipsoid
from madsopt.searches.protocol import Search
from madsopt.searches.regression_step import RegressionStep
from madsopt.searches.restoration import MOST_CORRECTIONS, restored

REPEAT, REGRESSION = "repeat", "regression"
CHALLENGER_DRAWS = 2
WINDOW, QUIET_WINDOW = 2, 8  # times n + 1 evaluations between checks; and once they show no noise
WEAK_GAIN, WEAK_CHECKS = 4.0, 2  # in standard deviations, from one check to the next; in a row
SIGNIFICANT, PROBABLE = 3.0, 2.0  # standard errors
POLL_SURPLUS = 4  # points beyond 2n between two steps
PATIENCE = 4  # polls for which a challenger's late results may hold the next step up
MOST_FOR_PROOF = 12
KEPT_PICKS = 6


@dataclass
class AveragingState:
    challenger: Pick | None = None  # is being repeated, to become the center
    corrections: int = 0  # of the challenger, toward an equality
    checked_at: int = 0  # the descent's evaluations at the last check or step
    weak_checks: int = 0
    anchor: Pick | None = None  # the center at the last proven gain
    is_closing: bool = False
    ellipsoid: Ellipsoid = field(default_factory=Ellipsoid)


class AveragingSearch(Search[AveragingState, bool]):
    """A tag says whether the point is a new challenger."""

    name = "averaging"

    @staticmethod
    def applies(context: Context) -> bool:
        return context.cache.is_noisy and not context.cache.has_front

    @property
    def replaces_poll(self) -> bool:
        return self.context.iteration.is_averaging

    def propose(self) -> Proposal[bool] | None:
        context, state, estimates = self.context, self.state, self.cache.estimates
        if state.challenger and len(estimates.asked(state.challenger)) < CHALLENGER_DRAWS:
            return self._draw(state.challenger)
        if context.parameters.has_goal and not context.scope.is_side:
            answer = estimates.answer(context.picks)
            seems_met = context.parameters.goal_met(
                self.cache.assessor.sign, estimates.rank(answer)
            )
            if seems_met and len(estimates.asked(answer.pick)) < MOST_FOR_PROOF:
                return self._repeat(answer.pick)
        return self._average() if context.iteration.is_averaging else self._open()

    def expect(self, proposal: Proposal[bool], row: int) -> None:
        super().expect(proposal, row)
        if proposal.tag:
            self.state.challenger = Pick(row)

    def observe(self, tag: bool, row: int) -> None:
        state, estimates = self.state, self.cache.estimates
        if state.challenger is None:
            return
        statuses = self.cache.status[estimates.asked(state.challenger)]
        if (statuses != Status.PENDING).sum() >= CHALLENGER_DRAWS:
            sample, state.challenger = estimates.sample(state.challenger), None
            if not self.context.iteration.is_averaging:
                self._check(sample)
            elif self._judge(sample):
                self._keep(sample.pick)

    @property
    def _center(self) -> Sample:
        return self.cache.estimates.sample(self.context.iteration.picks[-1])

    @property
    def _fresh(self) -> int:
        return self.context.iteration.evaluations - self.state.checked_at

    def _draw(self, challenger: Pick) -> Proposal[bool] | None:
        """A step that has missed an equality is first moved onto it."""
        state, cache, row = self.state, self.cache, challenger.row
        if cache.assessor.equalities and not challenger.is_lucky:
            if cache.status[row] == Status.PENDING:
                return self._poll()
            if any(cache.rank(row)[:2]) and state.corrections < MOST_CORRECTIONS:
                state.corrections += 1
                if (point := restored(self.context, row)) is not None:
                    return Proposal(point, True, row, step=REGRESSION)
        return self._repeat(challenger)

    def _open(self) -> Proposal[bool] | None:
        context, state, estimates = self.context, self.state, self.cache.estimates
        must_close = context.budget.is_closing and not estimates.is_quiet
        if must_close and estimates.has_noise and self._begin_averaging():
            return self._average()
        is_idle = must_close or context.is_spent or self.cache.distinct >= self.space.size
        window = (QUIET_WINDOW if estimates.is_quiet else WINDOW) * (context.n + 1)
        if state.challenger is None and (self._fresh >= window or is_idle):
            row = context.best if must_close or context.ordered.any() else self._most_hopeful()
            state.challenger, state.checked_at = Pick(row, True), context.iteration.evaluations
            return self._repeat(state.challenger)
        return self._repeat(state.challenger) if state.challenger and is_idle else None

    def _most_hopeful(self) -> int:
        """Among categories alone there is nothing to regress on, so the close ones run a race."""
        estimates, rows = self.cache.estimates, self.cache.working_rows(Status.COMPLETE).tolist()
        hopes = ((estimates.rank(estimates.sample(Pick(row)), -PROBABLE), row) for row in rows)
        return min(hopes, default=(None, self.context.best))[1]

    def _check(self, sample: Sample) -> None:
        """Ends the opening once what it gains could be luck."""
        state, iteration, estimates = self.state, self.context.iteration, self.cache.estimates
        before = estimates.sample(iteration.picks[-1] if iteration.picks else Pick(iteration.start))
        self._keep(sample.pick)
        results = (estimates.results[row] for row in {sample.pick.row, *sample.rows})
        ranks = np.array([estimates.rank(replace(sample, mean=result)) for result in results])
        part = part_to_lower(tuple(ranks.max(axis=0)))
        gain = estimates.rank(before)[part] - estimates.rank(sample)[part]
        deviation = ranks[:, part].std(ddof=1) if len(ranks) > 1 else 0.0
        is_weak = bool(deviation > 0 and gain <= WEAK_GAIN * deviation)
        state.weak_checks = state.weak_checks + 1 if is_weak else 0
        iteration.proven_gains += is_weak  # a lucky result that cannot be beaten is no stall
        is_spent = self.context.is_spent or self.cache.distinct >= self.space.size
        if estimates.has_noise and (state.weak_checks >= WEAK_CHECKS or is_spent):
            self._begin_averaging()

    def _begin_averaging(self) -> bool:
        context, iteration = self.context, self.context.iteration
        can_begin = iteration.picks and context.ordered.any() and not context.scope.is_side
        if can_begin and self._worked(self._center):
            iteration.is_averaging, self.state.challenger = True, None
            self.state.checked_at = iteration.evaluations
        return iteration.is_averaging

    def _average(self) -> Proposal[bool]:
        context, state, budget = self.context, self.state, self.context.budget
        if not state.ellipsoid.axes.size:
            state.ellipsoid.begin(context, self._center.pick.row)
        was_closing, state.is_closing = state.is_closing, budget.is_closing
        polls = 1 if state.challenger is None else PATIENCE
        is_due = self._fresh >= polls * (2 * context.n + POLL_SURPLUS)
        if state.is_closing:
            # An answer that is still infeasible on average after half of the closing must retreat.
            is_late = budget.left <= budget.closing / 2 and self._fresh >= POLL_SURPLUS
            is_unsafe = not (state.challenger or self.cache.estimates.is_feasible(self._center))
            is_due = not was_closing or (is_late and is_unsafe)
        if is_due and (proposal := self._step()):
            return proposal
        if not state.is_closing:
            return self._poll()
        if state.challenger is None and budget.left >= CHALLENGER_DRAWS:
            state.challenger = self._standout(float(self._center.mean[0]))
        return self._repeat(state.challenger or self._center.pick)

    def _poll(self) -> Proposal[bool]:
        center = self._center.pick.row
        point = self.state.ellipsoid.poll_point(self.context, center)
        return Proposal(point, False, center, may_repeat=True, step=POLL)

    def _step(self) -> Proposal[bool] | None:
        """The next challenger: the models' minimum, or a result that they cannot account for."""
        context, state, center, iteration = (
            self.context,
            self.state,
            self._center,
            self.context.iteration,
        )
        state.checked_at, state.corrections = iteration.evaluations, 0
        step = RegressionStep.around(context, center.pick.row, state.ellipsoid)
        if step is None:
            return None
        point = step.best_point()
        self._note_gain(step)
        state.ellipsoid.adapt(context, step.region, step.lagrangian(), step.is_center_safe)
        # The frame follows the ellipsoid, for the mesh and for those who watch the run.
        frame = context.mesh.frame.copy()
        frame[context.ordered] = lengths(state.ellipsoid.axes)
        context.mesh.move_to(nearest_level(self.space, frame))
        iteration.number += 1
        is_off = any(self.cache.estimates.rank(center, -PROBABLE)[:2])
        expected = np.inf if is_off else min(step.objective_at(point), center.mean[0])
        if standout := self._standout(expected, step.noise):
            state.challenger = standout
            return self._repeat(standout)
        return Proposal(point, True, center.pick.row, may_repeat=True, step=REGRESSION)

    def _standout(self, expected: float, noise: float = 0.0) -> Pick | None:
        """A point with one result, which is feasible and far better than that, beyond doubt."""
        cache, deviations = self.cache, self.cache.estimates.deviations
        rows = cache.working_rows(Status.COMPLETE)
        margins = np.where(np.append(False, cache.assessor.is_equality), -1, 1) * deviations
        is_safe = (cache.values[rows] + SIGNIFICANT * margins <= 0)[:, 1:].all(axis=1)
        rows = rows[is_safe & ~np.isin(rows, list(cache.estimates.repeated))]
        best = int(rows[cache.values[rows, 0].argmin()]) if len(rows) else None
        margin = (SIGNIFICANT + 1) * max(noise, deviations[0])
        if best is None or not cache.values[best, 0] + margin < expected:
            return None
        return Pick(best, is_lucky=True)

    def _judge(self, new: Sample) -> bool:
        """The models saw many results and a challenger has few, so it wins unless clearly worse."""
        ellipsoid, old, estimates = self.state.ellipsoid, self._center, self.cache.estimates
        has_worked = new.is_unbiased and self._worked(new)
        before, after = (estimates.rank(sample, -PROBABLE)[:2] for sample in (old, new))
        is_worse = ellipsoid.is_safe and estimates.is_clearly_better(old, new, SIGNIFICANT)
        wins = has_worked and (after < before or not (after > before or is_worse))
        ellipsoid.learn(has_worked, is_refused=after > before, wins=wins)
        return wins

    def _note_gain(self, step: RegressionStep) -> None:
        """For STALL_EVALUATIONS: whether the center has got beyond the anchor, and not by luck."""
        state, center, estimates = self.state, self._center, self.cache.estimates
        state.anchor = state.anchor or center.pick
        tolerance, anchor = self.context.parameters.stall_tolerance, estimates.sample(state.anchor)
        is_ahead = estimates.is_clearly_better(center, anchor, SIGNIFICANT, by=tolerance)
        if is_ahead or step.proven_gain(state.anchor.row, SIGNIFICANT) > tolerance:
            state.anchor = center.pick
            self.context.iteration.proven_gains += 1

    def _keep(self, pick: Pick) -> None:
        """Forgets the oldest centers, but never the answer."""
        picks, first = self.context.iteration.picks, self.cache.first
        if not picks or first[picks[-1].row] != first[pick.row]:
            picks.append(pick)
        if len(picks) > KEPT_PICKS:
            del picks[1 if picks[0] == self.cache.estimates.answer(picks).pick else 0]

    def _worked(self, sample: Sample) -> bool:
        return any(map(self.cache.is_complete, sample.rows))

    def _repeat(self, pick: Pick) -> Proposal[bool]:
        return Proposal(self.cache.points[pick.row], False, pick.row, may_repeat=True, step=REPEAT)
