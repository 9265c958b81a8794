"""Neighbours of the incumbent in its discrete variables, chosen by quadratic models.

Each point has a setting of the discrete variables that was hardly tried before, and real variables
moved to suit it. The other searches then refine the reals of a setting that wins.
"""

from dataclasses import dataclass

import numpy as np

from madsopt.arrays import Flags, Floats, lengths
from madsopt.history.cache import TOLD, Status
from madsopt.mads.context import Context, Proposal
from madsopt.models.acquisition import best_first
from madsopt.models.local import local_models
from madsopt.models.quadratic import Quadratics
from madsopt.models.sampling import HOPELESS, Subproblem, explore
from madsopt.models.training import Region, fingerprints
from madsopt.searches.protocol import Claim, Search

CANDIDATES = 60  # moves of one variable
SAMPLES, ROUNDS = 300, 3
NOISE, HUDDLE = 1e-3, 1 / 6
MODEL_RADIUS = 2.0  # in reaches
# The reach is in first frames; it never falls below one step.
FIRST_REACH, LEAST_REACH, MOST_REACH = 1.5, 0.3, 10.0
GROW, SHRINK = 1.3, 0.85
RANDOM_REALS = 0.25  # of the region: how far reals move by chance
BESIDE, TRIES = 0.5, 3  # in first frames; and points
SINGLES_EVERY = 3  # misses, after which the models choose among moves of one variable only


@dataclass
class LatticeState:
    reach: float = FIRST_REACH
    misses: int = 0


class LatticeSearch(Search[LatticeState, None]):
    name = "lattice"
    claim = Claim(weight=0.4, promise=0.6, quota=2)

    @staticmethod
    def applies(context: Context) -> bool:
        p = context.parameters
        suits = "lattice_search" in p.given or not context.seeks_front
        is_on = p.lattice_search or p.quad_model_optimization
        return is_on and suits and bool((context.free & ~context.smooth).any())

    @property
    def discrete(self) -> Flags:
        return self.context.free & ~self.context.smooth

    def propose(self) -> Proposal[None] | None:
        context, state = self.context, self.state
        reach = np.maximum(state.reach * context.mesh.first_frame, self.space.step)
        region = context.region(context.best, MODEL_RADIUS * reach, context.free)
        known = self.cache.points[region.training_set(*TOLD, Status.PENDING).rows]
        tried = self._tried(known, region.origin)
        singles = self._single_moves(region.origin, reach)
        singles = singles[~np.isin(self._settings(singles), tried)]
        models = local_models(region, HUDDLE, NOISE, fewest=int(self.discrete.sum()))
        if models is None:
            # First the variables that no point has moved yet.
            has_moved = ((singles != region.origin) & (known != region.origin).any(axis=0)).any(
                axis=1
            )
            point = singles[has_moved.argmin()] if len(singles) else None
        elif len(singles) and state.misses and state.misses % SINGLES_EVERY == 0:
            point = singles[best_first(self._predict(region, models, singles))[0]]
        else:
            point = self._explore(region, models, singles, tried)
        if point is None:
            state.reach = min(2 * max(state.reach, FIRST_REACH / 3), MOST_REACH)
        return None if point is None else Proposal(point, may_switch=True)

    def observe(self, tag: None, row: int) -> None:
        state, has_won = self.state, row == self.context.best
        state.misses = 0 if has_won else state.misses + 1
        reach = state.reach * (GROW if has_won else SHRINK)
        state.reach = min(max(reach, LEAST_REACH), MOST_REACH / 2)

    def _explore(
        self, region: Region, models: Quadratics, singles: Floats, tried: Floats
    ) -> Floats | None:
        def acquisition(points: Floats) -> Floats:
            is_tried = np.isin(self._settings(points), tried)[:, None]
            return np.where(is_tried, HOPELESS, self._predict(region, models, points))

        def place(points: Floats) -> Floats:
            return self.context.place(
                self._with_suitable_reals(region, models, self.space.snap(points))
            )

        problem = Subproblem(acquisition, place, *region.box(), self.space.step)
        seeds = np.vstack([region.origin, singles])
        points, scores = explore(problem, seeds, SAMPLES + len(seeds), ROUNDS, self.context.rng)
        return points[0] if scores[0, 0] < HOPELESS else None

    def _predict(self, region: Region, models: Quadratics, points: Floats) -> Floats:
        return self.criterion.scalarized(models.at_each(region.coordinates(points)))

    def _with_suitable_reals(self, region: Region, models: Quadratics, points: Floats) -> Floats:
        """A damped Newton step undoes the slope that the discrete move gives the reals. Under
        constraints, the choice among random moves does the work."""
        real = self.context.smooth
        if not real.any() or len(models.constants) > 1:
            return np.where(real, region.origin + RANDOM_REALS * (points - region.origin), points)
        columns = np.flatnonzero(real[region.ordered])
        points = np.where(real, region.origin, points)
        hessian = models.hessians[0][:, columns]
        curvatures, axes = np.linalg.eigh(hessian[columns])
        slopes = region.coordinates(points) @ hessian @ axes
        shifts = -(slopes / (abs(curvatures) + lengths(slopes)[:, None] + 1e-300)) @ axes.T
        points[:, real] += shifts * region.axes.diagonal()[columns]
        return points

    def _single_moves(self, center: Floats, reach: Floats) -> Floats:
        rng, moves = self.context.rng, []
        for variable in rng.permutation(np.flatnonzero(self.discrete))[:CANDIDATES]:
            values = center[variable] + reach[variable] * np.array([1, -1])
            if self.space.categorical[variable]:
                values = rng.permutation(self.space.choices(variable))[:CANDIDATES]
            moves.append(np.tile(center, (len(values), 1)))
            moves[-1][:, variable] = values
        return self.context.place(np.vstack(moves))

    def _settings(self, points: Floats) -> Floats:
        return fingerprints(points[:, self.discrete] / self.space.step[self.discrete])

    def _tried(self, points: Floats, center: Floats) -> Floats:
        """The settings met beside the center's reals, or several times. One poor try with other
        reals says little about a setting."""
        settings, frame = self._settings(points), self.context.mesh.first_frame
        is_beside = (abs(points - center) <= BESIDE * frame)[:, ~self.discrete].all(axis=1)
        distinct, counts = np.unique(settings, return_counts=True)
        return np.union1d(settings[is_beside], distinct[counts >= TRIES])
