"""The one table of parameters, and their typed values."""

from dataclasses import dataclass, field, fields
from typing import Any

from madsopt.parameters.barrier import BarrierParameters
from madsopt.parameters.batch import BatchParameters
from madsopt.parameters.decomposition import DecompositionParameters
from madsopt.parameters.entry import Entry
from madsopt.parameters.evaluation import EvaluationParameters
from madsopt.parameters.mesh import MeshParameters
from madsopt.parameters.objectives import ObjectivesParameters
from madsopt.parameters.poll import PollParameters
from madsopt.parameters.searches import SearchParameters, Strategy
from madsopt.parameters.sgtelib import SgtelibParameters
from madsopt.parameters.shape import SHAPE
from madsopt.parameters.stopping import StoppingParameters
from madsopt.parameters.surrogate import SurrogateParameters
from madsopt.parameters.vns import VnsParameters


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
