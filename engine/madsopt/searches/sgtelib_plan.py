"""One search with surrogates: fit them around the best point, explore them, choose candidates."""

import numpy as np
from scipy.spatial.distance import cdist

from madsopt.arrays import Floats, Indices, lengths
from madsopt.cache import Status
from madsopt.context import Context
from madsopt.problem.parameters.model_definition import read_definition
from madsopt.surrogates.catalog import fit
from madsopt.surrogates.formulations import formulate, modelled_outputs
from madsopt.surrogates.sample import Query, Sample
from madsopt.surrogates.selection import Selector
from madsopt.surrogates.subproblem import Explorer, Subproblem

# All in frame sizes.
BEYOND_DATA = 2.0  # how far past its data a surrogate is searched
SPACING = 0.1  # candidates that are out together keep this far apart
LEAST_SPREAD = 0.1  # a variable that has hardly moved is not magnified
# A value this many times the usual spread is a penalty or a blow-up, and would flatten the rest.
OUTLIER = 1e3
POINTS_PER_TERM = 1.5  # of a quadratic: the data that a fit takes even from beyond the radius


class Plan:
    def __init__(self, context: Context, rows: Indices) -> None:
        self._context, self._parameters = context, context.parameters
        cache, parameters = context.cache, context.parameters
        self._center, self._frame = cache.points[context.best], context.mesh.frame
        rows = self._training_rows(rows)
        self._data = data = cache.points[rows]
        self._mean = data.mean(axis=0)
        self._spread = np.maximum(data.std(axis=0), LEAST_SPREAD * self._frame)
        violations = cache.ranks[rows, :2].sum(axis=1)
        method = parameters.sgtelib_model_feasibility
        values = _standardized(modelled_outputs(cache.values[rows], violations, method))
        self._sample = Sample(self._scaled(data), values, self._scaled(np.zeros(data.shape[1])))
        self._model = fit(self._sample, read_definition(parameters.sgtelib_model_definition))

    def candidates(self, count: int) -> Floats:
        """Up to `count` new mesh points, in the order in which to try them."""
        context, parameters = self._context, self._parameters
        explorer = Explorer(self._subproblem(), parameters.sgtelib_model_max_eval, context.rng)
        points, scores = explorer.explore(self._center)
        offsets = self._in_frames(points)

        to_result = self._gaps(offsets, Status.COMPLETE)
        to_failure = self._gaps(offsets, Status.FAILED, Status.PARTIAL)
        to_pending = self._gaps(offsets, Status.PENDING, Status.ABANDONED)
        gaps = np.minimum.reduce([to_result, to_failure, to_pending])
        is_open = (gaps > 0) & (gaps >= parameters.sgtelib_model_search_exclusion_area)
        # No surrogate knows where the blackbox fails, so the nearest known point decides.
        is_open &= (to_result <= to_failure) & (to_pending >= SPACING)

        margins = scores[is_open, 1:].max(axis=1, initial=-np.inf)
        selector = Selector(offsets[is_open], gaps[is_open], margins, SPACING)
        chosen: Floats = points[is_open][
            selector.select(parameters.sgtelib_model_search_filter, count)
        ]
        return chosen

    def _training_rows(self, rows: Indices) -> Indices:
        """The nearest first: all within the radius, and more if those are too few to learn from."""
        parameters, n = self._parameters, len(self._center)
        offsets = self._in_frames(self._context.cache.points[rows])
        distances = abs(offsets).max(axis=1)
        inside = int((distances <= parameters.sgtelib_model_radius_factor).sum())
        count = max(
            inside,
            int(POINTS_PER_TERM * (n + 1) * (n + 2) / 2),
            parameters.sgtelib_min_points_for_model,
        )
        order = np.lexsort((lengths(offsets), distances))
        return rows[order[:count][: parameters.sgtelib_max_points_for_model]]

    def _subproblem(self) -> Subproblem:
        space, center, frame = self._context.space, self._center, self._frame
        reach = np.maximum(self._parameters.sgtelib_model_radius_factor * frame, space.step)
        lowest = np.minimum(self._data.min(axis=0), center) - BEYOND_DATA * frame
        highest = np.maximum(self._data.max(axis=0), center) + BEYOND_DATA * frame
        return Subproblem(
            self._scores,
            lambda points: self._context.mesh.project(points, center),
            np.maximum.reduce([space.lower, center - reach, lowest]),
            np.minimum.reduce([space.upper, center + reach, highest]),
        )

    def _scores(self, points: Floats) -> Floats:
        parameters = self._parameters
        query = Query(self._scaled(points), self._sample)
        formulation = parameters.sgtelib_model_formulation
        return formulate(formulation, parameters.sgtelib_model_diversification, self._model, query)

    def _gaps(self, offsets: Floats, *statuses: Status) -> Floats:
        cache = self._context.cache
        known = self._in_frames(cache.points[cache.working_rows(*statuses)])
        gaps: Floats = cdist(offsets, known).min(axis=1, initial=np.inf)
        return gaps

    def _in_frames(self, points: Floats) -> Floats:
        offsets: Floats = (points - self._center) / self._frame
        return offsets

    def _scaled(self, points: Floats) -> Floats:
        scaled: Floats = (points - self._mean) / self._spread
        return scaled


def _standardized(values: Floats) -> Floats:
    """Each output in units of its spread. Constraints keep their signs."""
    values = np.clip(values, -1e150, 1e150)
    values[:, 0] -= values[:, 0].min()
    usual = np.median(abs(values), axis=0)
    limit = np.where(usual > 0, OUTLIER * usual, np.inf)
    values = np.clip(values, -limit, limit)
    spread = np.where(np.ptp(values, axis=0) > 0, values.std(axis=0), abs(values[0]))
    return values / np.where(spread > 0, spread, 1.0)
