"""The quadratic models in place of MADS. The frame follows the trust region, so the usual criteria
end the run."""

from dataclasses import dataclass, field

from madsopt.arrays import lengths
from madsopt.cache import Status
from madsopt.context import Context, Proposal, Tag
from madsopt.problem.parameters import Parameters
from madsopt.searches.lattice import LatticeSearch, LatticeState
from madsopt.searches.protocol import Search
from madsopt.searches.quadratic import QuadraticSearch, QuadraticState

REGION, LATTICE, SAMPLE = 0.0, 1.0, 2.0  # the first entry of a tag
SMALL_REGION = 0.1  # in frames
PATIENCE = 6  # times n + 1 results with no new incumbent, after which the frame shrinks anyway


@dataclass
class ModelsState:
    region: QuadraticState = field(default_factory=QuadraticState)
    lattice: LatticeState = field(default_factory=LatticeState)
    turn: int = 0
    misses: int = 0


class QuadraticAlone(Search[ModelsState]):
    """The trust region moves the real variables, and the lattice search the discrete ones."""

    name = QuadraticSearch.name
    state_type = ModelsState
    version = QuadraticSearch.version + LatticeSearch.version

    def __init__(self, context: Context, state: ModelsState) -> None:
        super().__init__(context, state)
        self.region = QuadraticSearch(context, state.region)
        self.lattice = LatticeSearch(context, state.lattice)

    @staticmethod
    def is_enabled(parameters: Parameters) -> bool:
        return False

    @staticmethod
    def runs_alone(parameters: Parameters) -> bool:
        return parameters.quad_model_optimization

    def propose(self) -> Proposal | None:
        context, state = self.context, self.state
        if state.misses > PATIENCE * (context.space.n + 1):
            state.misses = 0
            return None
        if context.cache.status[context.best] != Status.COMPLETE:
            return self._sample()
        state.turn += 1
        is_real = context.mesh.is_smooth[state.turn % context.space.n]
        if not is_real and (proposal := self.lattice.propose()):
            return Proposal(proposal.point, (LATTICE, *proposal.tag), proposal.origin)
        if self._is_region_small():
            return None
        if proposal := self.region.propose():
            return Proposal(proposal.point, (REGION, *proposal.tag), proposal.origin)
        if context.awaited(self.name):
            return self._sample()
        self._reopen()
        return None

    def observe(self, tag: Tag, row: int) -> None:
        self.state.misses = 0 if row == self.context.best else self.state.misses + 1
        if tag[0] != SAMPLE:
            (self.region if tag[0] == REGION else self.lattice).observe(tag[1:], row)

    def _is_region_small(self) -> bool:
        """Beside a frame that can still shrink."""
        mesh, region = self.context.mesh, self.state.region
        if region.center < 0 or self.context.awaited(self.name):
            return False
        is_small = region.radius * lengths(region.shape) < SMALL_REGION * mesh.frame[mesh.is_smooth]
        is_finest = mesh.is_finest(mesh.state.level)[mesh.is_smooth]
        return bool((is_small | is_finest).all() and not is_finest.all())

    def _reopen(self) -> None:
        """A region that a coarse mesh has made useless gets another try on the finer one."""
        mesh, region = self.context.mesh, self.state.region
        if region.center >= 0:
            radii = mesh.frame[mesh.is_smooth] / lengths(region.shape)
            region.radius = max(region.radius, float(radii.min()) / 2)

    def _sample(self) -> Proposal:
        """A point of the frame, for a model with nothing to go on or a worker who would wait."""
        context = self.context
        step = context.mesh.frame * context.rng.uniform(-1, 1, context.space.n)
        return Proposal(context.space.reflect(context.cache.points[context.best] + step), (SAMPLE,))
