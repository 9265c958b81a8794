"""Neighbours of the incumbent in its discrete variables, chosen by quadratic models.

Each point has a setting of the discrete variables that was hardly tried before, and real variables
moved to suit it. The other searches then refine the reals of a setting that wins.
"""

from dataclasses import dataclass

import numpy as np

from madsopt.arrays import Flags, Floats, Indices, lengths
from madsopt.cache import Status
from madsopt.context import Context, Proposal, Tag
from madsopt.models.local import can_model, rank_predictions
from madsopt.models.quadratic import Quadratics, fit, points_wanted
from madsopt.problem.parameters import Parameters
from madsopt.searches.protocol import Search

CANDIDATES = 60
ROUNDS = 3  # of local search on the models
NOISE = 1e-3
MODEL_RADIUS = 2.0  # in reaches
# The reach is in first frames; it never falls below one step.
FIRST_REACH, LEAST_REACH, MOST_REACH = 1.5, 0.3, 10.0
GROW, SHRINK = 1.3, 0.85
SWITCH_LENGTH = 0.35  # in model radii
MOST_CHOICES = 100  # over all variables, for a model
BESIDE, TRIES = 0.5, 3  # in first frames; and points
SINGLES_EVERY = 3  # misses, after which the models choose among moves of one variable only


@dataclass
class LatticeState:
    reach: float = 0.0
    misses: int = 0


class LatticeSearch(Search[LatticeState]):
    name = "lattice"
    state_type = LatticeState

    def __init__(self, context: Context, state: LatticeState) -> None:
        super().__init__(context, state)
        self.space, self.cache = context.space, context.cache
        self.discrete = ~context.mesh.is_smooth
        self.categorical = np.flatnonzero(self.space.categorical)
        self.choices = self.space.upper[self.categorical].astype(np.intp) + 1
        state.reach = state.reach or FIRST_REACH

    @staticmethod
    def is_enabled(parameters: Parameters) -> bool:
        return parameters.lattice_search

    def propose(self) -> Proposal | None:
        ordered = self.discrete & ~self.space.categorical
        point = self._choose() if (ordered | self.context.switchable).any() else None
        return None if point is None else Proposal(point, may_switch=True)

    def _choose(self) -> Floats | None:
        state, cache = self.state, self.cache
        center = cache.points[self.context.best]
        reach = np.maximum(state.reach * self.context.mesh.first_frame, self.space.step)
        rows = cache.working_rows(Status.COMPLETE, Status.PENDING, Status.FAILED, Status.PARTIAL)
        tried = self._tried(cache.points[rows], center)
        models = self._fit(center, MODEL_RADIUS * reach)
        singles = self._single_moves(center, reach)
        singles = singles[self._is_new(singles, tried)]
        if models is None:
            # First the variables that no point has moved yet.
            has_moved = (cache.points[rows] != center).any(axis=0)
            order = np.argsort(((singles != center) & has_moved).any(axis=1), kind="stable")
            return singles[order[0]].copy() if len(singles) else None
        if len(singles) and state.misses and state.misses % SINGLES_EVERY == 0:
            return self._best_of(singles, center, reach, models)
        best = None
        for _ in range(ROUNDS):
            moves = self._moves(center if best is None else best, reach)
            moves = self._with_suitable_reals(moves, center, MODEL_RADIUS * reach, models)
            is_near = (abs(moves - center) <= 1.005 * MODEL_RADIUS * reach).all(axis=1)
            moves = moves[is_near & self._is_new(moves, tried)]
            if not len(moves):
                break
            best = self._best_of(moves, center, reach, models)
        if best is None:
            state.reach = min(2 * max(state.reach, 0.5), MOST_REACH)
        return best

    def observe(self, tag: Tag, row: int) -> None:
        state, has_won = self.state, row == self.context.best
        state.misses = 0 if has_won else state.misses + 1
        reach = state.reach * (GROW if has_won else SHRINK)
        state.reach = min(max(reach, LEAST_REACH), MOST_REACH / 2)

    def _fit(self, center: Floats, radius: Floats) -> Quadratics | None:
        """Of points that differ only a little, and only in the reals, the best stands for all."""
        cache = self.cache
        if not can_model(cache) or self.choices.sum() > MOST_CHOICES:
            return None
        rows = cache.best_first(cache.working_rows(Status.COMPLETE))
        offsets = self._features(cache.points[rows], center, radius)
        cells = np.where(
            self.discrete, cache.points[rows] / self.space.step, 6 * offsets[:, : len(center)]
        )
        kept: Indices = np.unique(_fingerprints(cells), return_index=True)[1]
        if len(kept) <= self.discrete.sum():
            return None
        kept = kept[np.argsort(lengths(offsets[kept]), kind="stable")][
            : points_wanted(offsets.shape[1])
        ]
        return fit(offsets[kept], cache.values[rows[kept]], noise=NOISE)

    def _features(self, points: Floats, center: Floats, radius: Floats) -> Floats:
        """Offsets in the ordered variables; then a column for each category, all equally apart."""
        columns = [(points - center) / radius * ~self.space.categorical]
        for variable, count in zip(self.categorical, self.choices, strict=True):
            corners = SWITCH_LENGTH * np.eye(count)
            columns.append(
                corners[points[:, variable].astype(np.intp)] - corners[int(center[variable])]
            )
        return np.hstack(columns)

    def _best_of(self, points: Floats, center: Floats, reach: Floats, models: Quadratics) -> Floats:
        predictions = models.at_each(self._features(points, center, MODEL_RADIUS * reach))
        best: Floats = points[rank_predictions(predictions)[0]]
        return best

    def _with_suitable_reals(
        self, points: Floats, center: Floats, radius: Floats, models: Quadratics
    ) -> Floats:
        real, rng = ~self.discrete, self.context.rng
        if not real.any():
            return points
        if len(models.constants) > 1:
            # Under constraints, the choice among random moves does the work.
            moves = rng.standard_normal(points.shape) * rng.random((len(points), 1)) ** 2
            return self.space.snap(points + real * moves * radius / 4)
        # A damped Newton step undoes the slope that the discrete move gives the reals.
        columns = np.flatnonzero(real)
        hessian, moves = models.hessians[0][:, columns], self._features(points, center, radius)
        moves[:, columns] = 0
        curvatures, axes = np.linalg.eigh(hessian[columns])
        slopes = moves @ hessian @ axes
        shifts = -(slopes / (abs(curvatures) + lengths(slopes)[:, None] + 1e-300)) @ axes.T
        moved = points.copy()
        moved[:, real] = center[real] + shifts * radius[real]
        return self.space.snap(moved)

    def _single_moves(self, center: Floats, reach: Floats) -> Floats:
        chosen = self.context.rng.permutation(
            np.flatnonzero(self.discrete & ~self.space.categorical)
        )[:CANDIDATES]
        steps = np.zeros((len(chosen), len(center)))
        steps[np.arange(len(chosen)), chosen] = reach[chosen]
        moves = [self.space.snap(center + np.vstack([steps, -steps]))]
        for variable in self.context.rng.permutation(np.flatnonzero(self.context.switchable))[
            :CANDIDATES
        ]:
            choices = self.context.rng.permutation(int(self.space.upper[variable]) + 1)[:CANDIDATES]
            moves.append(np.tile(center, (len(choices), 1)))
            moves[-1][:, variable] = choices
        return np.vstack(moves)

    def _moves(self, center: Floats, reach: Floats) -> Floats:
        """The center, its single moves, and random moves of two or three variables."""
        rng, shape = self.context.rng, (CANDIDATES, len(center))
        moves = (rng.random(shape) < min(0.7, 2.5 / self.discrete.sum())) & self.discrete
        steps = rng.uniform(-1.6, 1.6, shape) * reach
        steps = moves * np.copysign(np.maximum(abs(steps), self.space.step), steps)
        if len(self.categorical):
            drawn = rng.integers(self.choices, size=(CANDIDATES, len(self.choices)))
            switches = (moves & self.context.switchable)[:, self.categorical]
            steps[:, self.categorical] = switches * (drawn - center[self.categorical])
        return np.vstack(
            [center, self.space.snap(center + steps), self._single_moves(center, reach)]
        )

    def _settings(self, points: Floats) -> Floats:
        return _fingerprints(points[:, self.discrete] / self.space.step[self.discrete])

    def _tried(self, points: Floats, center: Floats) -> Floats:
        """The settings met beside the center's reals, or several times. One poor try with other
        reals says little about a setting."""
        settings, frame = self._settings(points), self.context.mesh.first_frame
        is_beside = (abs(points - center) <= BESIDE * frame)[:, ~self.discrete].all(axis=1)
        distinct, counts = np.unique(settings, return_counts=True)
        return np.union1d(settings[is_beside], distinct[counts >= TRIES])

    def _is_new(self, points: Floats, tried: Floats) -> Flags:
        settings = self._settings(points)
        is_new: Flags = np.append(tried, np.nan)[np.searchsorted(tried, settings)] != settings
        return is_new


def _fingerprints(cells: Floats) -> Floats:
    """One number for each row, the same only for rows that round to the same integers."""
    weights = np.sin(np.arange(1.0, cells.shape[1] + 1) ** 2)
    fingerprints: Floats = np.ascontiguousarray(np.rint(cells) * weights).sum(axis=1)
    return fingerprints
