"""Mesh adaptive direct search (MADS) for expensive blackboxes.

The names listed here are the public interface; the modules behind them may change.
"""

from madsopt.errors import ParameterError, ResultError, SnapshotError
from madsopt.functions import Outcome
from madsopt.library import Interrupted, Result, minimize
from madsopt.optimizer import Optimizer
from madsopt.overview import Overview
from madsopt.parameters import Parameters
from madsopt.problem import Output, Problem, Variable
from madsopt.reading import read_problem
from madsopt.records import Estimate, Evaluation, Solution, StopReason, Trial
from madsopt.scipy_interface import scipy_method

__all__ = [
    "Estimate",
    "Evaluation",
    "Interrupted",
    "Optimizer",
    "Outcome",
    "Output",
    "Overview",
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
    "scipy_method",
]
