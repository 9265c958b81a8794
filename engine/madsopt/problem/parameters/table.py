"""The one table of parameters, and their typed values."""

from dataclasses import dataclass, field, fields
from typing import Any

from madsopt.problem.parameters.barrier import BarrierParameters
from madsopt.problem.parameters.batch import BatchParameters
from madsopt.problem.parameters.decomposition import DecompositionParameters
from madsopt.problem.parameters.entry import Entry
from madsopt.problem.parameters.evaluation import EvaluationParameters
from madsopt.problem.parameters.mesh import MeshParameters
from madsopt.problem.parameters.objectives import ObjectivesParameters
from madsopt.problem.parameters.poll import PollParameters, QueueOrder
from madsopt.problem.parameters.searches import SearchParameters, Strategy
from madsopt.problem.parameters.sgtelib import SgtelibParameters
from madsopt.problem.parameters.shape import SHAPE
from madsopt.problem.parameters.stopping import StoppingParameters
from madsopt.problem.parameters.surrogate import SurrogateParameters
from madsopt.problem.parameters.vns import VnsParameters
from madsopt.records import Kind, StopCode


@dataclass(frozen=True, kw_only=True)
class Parameters(
    StoppingParameters,
    EvaluationParameters,
    MeshParameters,
    PollParameters,
    BarrierParameters,
    SearchParameters,
    VnsParameters,
    SgtelibParameters,
    SurrogateParameters,
    DecompositionParameters,
    ObjectivesParameters,
    BatchParameters,
):
    """The value of every parameter, under NOMAD's name in lower case."""

    # The names that the user set. The others follow the strategy's defaults.
    given: frozenset[str] = field(default=frozenset(), repr=False, compare=False)

    @property
    def kind_minimized(self) -> Kind:
        return Kind.SURROGATE if self.eval_surrogate_optimization else Kind.BLACKBOX

    @property
    def search_alone(self) -> bool:
        return self.nm_optimization or self.quad_model_optimization or self.sgtelib_model_eval

    @property
    def has_minimum_size(self) -> bool:
        return self.min_mesh_size is not None or self.min_frame_size is not None

    @property
    def has_goal(self) -> bool:
        return self.f_target is not None or self.stop_if_feasible or self.stop_if_phase_one_solution

    def goal_met(self, sign: float, rank: tuple[float, float, float]) -> StopCode | None:
        """By a point of these violations and objective. `sign` is -1 for one to maximize."""
        unrelaxable, relaxable, objective = rank
        is_feasible = unrelaxable == relaxable == 0
        if is_feasible and self.f_target is not None and objective <= sign * self.f_target:
            return StopCode.F_TARGET
        if is_feasible and self.stop_if_feasible:
            return StopCode.FEASIBLE
        if unrelaxable == 0 and self.stop_if_phase_one_solution:
            return StopCode.PHASE_ONE_SOLUTION
        return None

    @property
    def orders_by_surrogate(self) -> bool:
        is_chosen = self.eval_queue_sort is QueueOrder.SURROGATE
        return is_chosen and self.eval_opportunistic and not self.eval_surrogate_optimization

    @property
    def descends_on_surrogate(self) -> bool:
        """VNS_MADS_SEARCH_WITH_SURROGATE switches the search on, unless the user set it off."""
        is_on = self.vns_mads_search or self.vns_mads_optimization
        return self.vns_mads_search_with_surrogate and (
            is_on or "vns_mads_search" not in self.given
        )

    @property
    def surrogate_needed_by(self) -> str | None:
        """The name of a parameter that will have the run ask for the surrogate, if any will."""
        uses = {
            "EVAL_SURROGATE_OPTIMIZATION": self.eval_surrogate_optimization,
            "EVAL_QUEUE_SORT": self.orders_by_surrogate,
            "VNS_MADS_SEARCH_WITH_SURROGATE": self.descends_on_surrogate,
        }
        return next((name for name, is_used in uses.items() if is_used), None)


# A group's docstring is its heading in the reference.
FIELDS: dict[str, Entry] = {
    item.name: Entry(item.name, group.__doc__ or "", default=item.default, **item.metadata)
    for group in Parameters.__bases__
    for item in fields(group)
}
TABLE: dict[str, Entry] = {entry.name: entry for entry in SHAPE} | FIELDS
SPELLINGS: dict[str, Entry] = TABLE | {
    alias: entry for entry in TABLE.values() for alias in entry.aliases
}


def with_defaults(values: dict[str, Any]) -> Parameters:
    """The parameters that follow from the values that a user gave."""
    classic = values.get("strategy") == Strategy.CLASSIC
    defaults = {name: entry.classic for name, entry in FIELDS.items()} if classic else {}
    return Parameters(**(defaults | values), given=frozenset(values))


def given_values(parameters: Parameters) -> dict[str, Any]:
    """The inverse of `with_defaults`. A field that a program set directly counts as given."""
    classic = parameters.strategy == Strategy.CLASSIC
    values = {}
    for name, entry in FIELDS.items():
        value = getattr(parameters, name)
        defaults = (entry.default, entry.classic) if classic else (entry.default,)
        if name in parameters.given or value not in defaults:
            values[name] = value
    return values
