"""Mesh adaptive direct search (MADS) for expensive blackboxes.

The names listed here are the public interface; the modules behind them may change.
"""

from madsopt.errors import ParameterError, ResultError, SnapshotError
from madsopt.library import Result, minimize
from madsopt.optimizer import Optimizer
from madsopt.parameters import Parameters
from madsopt.problem import Output, Problem, Variable
from madsopt.reading import read_problem
from madsopt.records import Evaluation, Solution, StopReason, Trial

__all__ = [
    "Evaluation",
    "Optimizer",
    "Output",
    "ParameterError",
    "Parameters",
    "Problem",
    "Result",
    "ResultError",
    "SnapshotError",
    "Solution",
    "StopReason",
    "Trial",
    "Variable",
    "minimize",
    "read_problem",
]
