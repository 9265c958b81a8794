"""When the main descent slows and budget is left, go on from elsewhere."""

import math

import numpy as np

from madsopt.arrays import Floats
from madsopt.history.cache import TOLD
from madsopt.mads.context import Context, Proposal
from madsopt.mads.iteration import Scope
from madsopt.problem.design import few_of
from madsopt.searches.scout import far_point, most_hopeful
from madsopt.strategy.descent import Candidate, Descent
from madsopt.strategy.side_descent import FIT_WINDOWS, SideDescents, SideState

# The main descent's pace is taken over this share of the budget, within these times n + 1.
WINDOW_SHARE, FEWEST_WINDOWS, WINDOWS = 0.15, 3, 8
# A gain below each share of the objective's size gives restarts that weight.
WEIGHTS, FIT_WEIGHTS = ((1e-5, 5.7), (1e-2, 0.67)), ((3e-3, 10.0), (0.1, 2.0))
SPARE, SPARE_WEIGHT = 4, 0.25  # one descent has no use for more points out than this times n + 1
CATEGORY_WEIGHT = 0.67  # under noise
FRONT_WEIGHT = 0.3
NOISY_VISITS, NOISY_SHARE = 2, 0.4  # for each other category; of the budget, kept for averaging
FAR_REACH, NEAR_REACH, SPREAD = 10.0, 1.0, 3.0  # in first frames; each varies by this factor
HOPE, CLEARANCE = 0.5, 1.0  # in standard deviations of the models, and in first frames
KINDS, FIT_KINDS = ("hopeful", "few", "far", "near"), ("far", "hopeful", "far", "few")
EXTENDED_POLLS = 3  # in a row, before a restart of another kind


class Restarts(SideDescents[SideState]):
    @property
    def are_allowed(self) -> bool:
        """Only a budget can end a run that restarts, and a user's minimum size comes first."""
        p, budget = self.setting.parameters, self.setting.budget
        return p.restarts and budget.is_limited and not p.has_minimum_size and not p.noisy

    def weight(self, main: Descent) -> float:
        context, iteration = main.context, main.iteration
        if context.cache.is_noisy or context.cache.has_front:
            return self._weight_of_extended_polls(context)
        if not self.are_allowed:
            return 0.0
        if context.has_converged:
            return math.inf
        # A restart needs time to catch up.
        if self.descent is None and context.budget.left < FEWEST_WINDOWS * (context.n + 1):
            return 0.0
        windows = np.clip(
            WINDOW_SHARE * context.budget.total / (context.n + 1), FEWEST_WINDOWS, WINDOWS
        )
        is_fit = context.cache.assessor.is_calibration
        pace = iteration.pace(
            context.criterion, context.best, FIT_WINDOWS if is_fit else int(windows)
        )
        for gain, weight in FIT_WEIGHTS if is_fit else WEIGHTS:
            if pace and pace.is_below(gain):
                return weight
        return SPARE_WEIGHT * (len(self.setting.history.main.pending) > SPARE * (context.n + 1))

    def begin(self, main: Descent) -> Candidate:
        """Most restarts give a neighbouring category a descent of its own, since it may need other
        values of the ordered variables: the extended poll of Audet and Dennis (2001)."""
        context, number, space = main.context, self.state.begun, main.context.space
        may_rest = not context.cache.is_noisy and not context.cache.has_front
        rests = may_rest and number % (EXTENDED_POLLS + 1) == EXTENDED_POLLS
        if space.categorical.any() and not space.categorical.all() and not rests:
            point, scope = (
                _other_category(context),
                Scope(variables=np.flatnonzero(~space.categorical)),
            )
        else:
            kinds = FIT_KINDS if context.cache.assessor.is_calibration else KINDS
            point, scope = _elsewhere(context, kinds[number % len(kinds)]), Scope()
        return self.start_at(main, Proposal(point, step="restart"), scope)

    def _weight_of_extended_polls(self, context: Context) -> float:
        """Noise and a front leave no budget to spare, but a category needs its chance."""
        space, budget = context.space, context.budget
        others = sum(space.choices(i) - 1 for i in np.flatnonzero(space.categorical).tolist())
        if not (others and context.ordered.any() and context.parameters.restarts):
            return 0.0
        if context.cache.has_front:
            return FRONT_WEIGHT * (len(context.cache.front.rows) > context.n)
        is_owed = self.descent is not None or self.state.begun < NOISY_VISITS * others
        has_room = budget.left >= NOISY_SHARE * budget.total
        return CATEGORY_WEIGHT * (is_owed and has_room and len(context.iteration.picks) > 0)


def _elsewhere(context: Context, kind: str) -> Floats:
    """Where the models leave hope, far from all that is known, near the best point, or off it in
    a few variables."""
    space, cache, rng, frame = context.space, context.cache, context.rng, context.mesh.first_frame
    spread = SPREAD ** rng.uniform(-1, 1)
    if kind == "hopeful" and (point := most_hopeful(context, HOPE, CLEARANCE)) is not None:
        return point
    if kind in ("far", "hopeful"):
        return far_point(context, cache.points[cache.working_rows(*TOLD)[0]], FAR_REACH * spread)
    step = NEAR_REACH * spread * frame * rng.standard_normal(space.n) * ~space.categorical
    if kind == "few":
        step *= 2 * few_of(space.n, 1.0, rng)
    return space.reflect(cache.points[context.best] + step)


def _other_category(context: Context) -> Floats:
    """An incumbent with one category changed: to the one least tried so far."""
    space, cache, rng = context.space, context.cache, context.rng
    point: Floats = cache.points[context.any_incumbent()].copy()
    known = cache.points[cache.working_rows(*TOLD)]
    differs = (known != point) & space.categorical
    options = []
    for variable in np.flatnonzero(space.categorical).tolist():
        tried = known[differs[:, variable] & (differs.sum(axis=1) == 1), variable].astype(np.intp)
        counts = np.bincount(tried, minlength=space.choices(variable)) + space.n
        chances = counts * (1 + rng.random(len(counts)))
        chances[int(point[variable])] = np.inf
        options.append((chances.min(), variable, chances.argmin()))
    _, variable, point[variable] = min(options)
    return point
