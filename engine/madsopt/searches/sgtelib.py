"""The search with dynamic surrogates (Audet, Kokkolaras, Le Digabel and Talgorn 2018).

A trial fits surrogates around the best point and queues their candidates. An iteration has a few
trials, then the poll.
"""

from dataclasses import dataclass, field

import numpy as np
from scipy.spatial.distance import cdist

from madsopt.arrays import Floats, empty, lengths
from madsopt.history.cache import Status
from madsopt.mads.context import Context, Proposal
from madsopt.models.formulations import formulate, modelled_outputs, standardized, value_to_beat
from madsopt.models.gaussian_process import GaussianProcess
from madsopt.models.sampling import Subproblem, explore
from madsopt.models.training import clearances
from madsopt.problem.parameters.sgtelib import MOST_CANDIDATES, MOST_FITTED
from madsopt.searches.protocol import Search

# Lengths are in frame sizes.
CREEP = 0.1  # a run of successes this short must not keep the other steps waiting for ever
BEYOND_DATA = 2.0  # how far past its data a surrogate is searched
SPACING = 0.1  # candidates that are out together keep this far apart
MOST_QUEUED = 32  # unless the user asks for more; it bounds the snapshot
POINTS_PER_TERM = 2.5  # of a quadratic: the data that a fit takes even from beyond the radius
LEAST_DOUBT = 0.02  # for each frame from the data, even where a model has made no error yet
MOST_SAMPLED = 2_000_000  # coordinates of the samples of one trial
ROUNDS = 12  # of samples
LIKELIHOODS = 25  # evaluated for each output's hyperparameters


@dataclass
class SgtelibState:
    iteration: int = -1
    trials: int = 0  # in this iteration
    queue: Floats = field(default_factory=empty)
    origin: int = 0
    given: int = 0  # in this trial
    has_answer: bool = False  # since this trial began
    short_successes: int = 0


class SgtelibSearch(Search[SgtelibState, int]):
    """A tag is the incumbent of the point's trial."""

    name = "sgtelib_model"

    @staticmethod
    def applies(context: Context) -> bool:
        return context.parameters.sgtelib_model_search

    def propose(self) -> Proposal[int] | None:
        context, state, p = self.context, self.state, self.context.parameters
        if state.iteration != context.iteration.number:
            state.iteration, state.trials, state.queue = context.iteration.number, 0, empty()
            if state.short_successes > context.n:
                state.trials, state.short_successes = p.sgtelib_model_search_trials, 0
        # Unless their number is set, candidates beyond a block only serve workers who would wait.
        is_spare = p.sgtelib_model_search_candidates_nb <= 0 and state.given >= p.bb_max_block_size
        state.queue = (
            empty() if is_spare and state.has_answer else state.queue[context.is_new(state.queue)]
        )
        results = np.count_nonzero(self.cache.status == Status.COMPLETE)
        can_fit = results >= p.sgtelib_min_points_for_model and self.cache.is_complete(context.best)
        while can_fit and not len(state.queue) and state.trials < p.sgtelib_model_search_trials:
            state.trials, state.queue = state.trials + 1, self._candidates()
            state.origin, state.given, state.has_answer = context.best, 0, False
        if not len(state.queue):
            return None
        point, state.queue, state.given = state.queue[0], state.queue[1:], state.given + 1
        return Proposal(point, state.origin, state.origin, may_switch=True)

    def observe(self, tag: int, row: int) -> None:
        context, state = self.context, self.state
        state.has_answer = True
        if row in (context.best, context.barrier.infeasible):
            step = (self.cache.points[row] - self.cache.points[tag]) / context.mesh.frame
            state.short_successes = state.short_successes + 1 if abs(step).max() < CREEP else 0

    def _candidates(self) -> Floats:
        """The best new mesh points that keep apart, in the order in which to try them."""
        context, cache, p, frame = (
            self.context,
            self.cache,
            self.context.parameters,
            self.context.mesh.frame,
        )
        seeds = cache.points[[context.best]]
        budget = min(p.sgtelib_model_max_eval, MOST_SAMPLED // self.space.n)
        points, _ = explore(self._subproblem(), seeds, budget, ROUNDS, context.rng)
        to_result = clearances(cache, points, frame, Status.COMPLETE)
        # No surrogate knows where the blackbox fails, so the nearest known point decides.
        is_open = to_result < clearances(cache, points, frame, Status.FAILED, Status.PARTIAL)
        is_open &= (to_result > 0) & (to_result >= p.sgtelib_model_search_exclusion_area)
        is_open &= clearances(cache, points, frame, Status.PENDING, Status.ABANDONED) >= SPACING
        count = p.sgtelib_model_search_candidates_nb
        count = count if count > 0 else max(p.bb_max_block_size, min(2 * context.n, MOST_QUEUED))
        return _spaced(points[is_open], frame, min(count, MOST_CANDIDATES))

    def _subproblem(self) -> Subproblem:
        context, cache, p, frame = (
            self.context,
            self.cache,
            self.context.parameters,
            self.context.mesh.frame,
        )
        reach = np.maximum(p.sgtelib_model_radius_factor * frame, self.space.step)
        region = context.region(context.best, reach, context.free)
        fewest = int(POINTS_PER_TERM * (region.n + 1) * (region.n + 2) / 2)
        known = region.training_set(Status.COMPLETE)
        known = known.nearest(max(fewest, p.sgtelib_min_points_for_model), np.sqrt(region.n))
        known = known.nearest(p.sgtelib_max_points_for_model or MOST_FITTED)
        values, violations = (
            self.criterion.values(known.rows),
            cache.ranks[known.rows, :2].sum(axis=1),
        )
        values = standardized(modelled_outputs(values, violations, p.sgtelib_model_feasibility))
        unit, best = float(abs(known.offsets).max()) or 1.0, value_to_beat(values)
        models = [GaussianProcess.fit(known.offsets / unit, each, LIKELIHOODS) for each in values.T]

        def acquisition(points: Floats) -> Floats:
            offsets = region.coordinates(points) / unit
            means, deviations = np.transpose(
                [model.predict(offsets) for model in models], (1, 2, 0)
            )
            deviations[:, 0] += LEAST_DOUBT * clearances(cache, points, frame, Status.COMPLETE)
            weight = p.sgtelib_model_diversification
            return formulate(p.sgtelib_model_formulation, weight, means, deviations, best)

        (lower, upper), data = region.box(), cache.points[known.rows]
        beyond = np.where(self.space.categorical, np.inf, BEYOND_DATA * frame)
        return Subproblem(
            acquisition,
            lambda points: context.mesh.project(points, region.origin),
            np.maximum(lower, data.min(axis=0) - beyond),
            np.minimum(upper, data.max(axis=0) + beyond),
            self.space.step,
        )


def _spaced(points: Floats, frame: Floats, count: int) -> Floats:
    """Up to `count` of them, in order, none near an earlier one. A block at a time is looked at."""
    chosen: list[Floats] = []
    for first in range(0, len(points), MOST_CANDIDATES):
        rest = points[first : first + MOST_CANDIDATES]
        if chosen:
            rest = rest[cdist(rest / frame, np.array(chosen) / frame).min(axis=1) >= SPACING]
        while len(rest) and len(chosen) < count:
            chosen.append(rest[0].copy())
            rest = rest[lengths((rest - rest[0]) / frame) >= SPACING]
        if len(chosen) == count:
            break
    return np.array(chosen)
