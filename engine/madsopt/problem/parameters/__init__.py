"""The parameter table. Each group of parameters is declared in a module of its own."""

from madsopt.problem.parameters.barrier import Norm
from madsopt.problem.parameters.entry import Scope
from madsopt.problem.parameters.poll import DirectionType, QueueOrder
from madsopt.problem.parameters.searches import Strategy
from madsopt.problem.parameters.table import Parameters

__all__ = ["DirectionType", "Norm", "Parameters", "QueueOrder", "Scope", "Strategy"]
