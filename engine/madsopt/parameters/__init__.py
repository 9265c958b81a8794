"""The parameter table. Each group of parameters is declared in a module of its own."""

from madsopt.parameters.barrier import Norm
from madsopt.parameters.entry import Scope
from madsopt.parameters.poll import DirectionType, QueueOrder
from madsopt.parameters.searches import Strategy
from madsopt.parameters.table import Parameters

__all__ = ["DirectionType", "Norm", "Parameters", "QueueOrder", "Scope", "Strategy"]
