"""Mesh adaptive direct search (MADS) for expensive blackboxes.

The names listed here are the public interface; the modules behind them may change.
"""

from madsopt.analysis.outlook import Outlook
from madsopt.analysis.pareto_filter import ParetoFilter
from madsopt.api.analyst import Analysis, Analyst, analyze
from madsopt.api.functions import Outcome
from madsopt.api.minimize import Interrupted, Result, minimize
from madsopt.api.optimizer import Optimizer
from madsopt.api.overview import Overview
from madsopt.api.scipy_method import scipy_method
from madsopt.errors import ParameterError, ResultError, SnapshotError
from madsopt.formats import read_problem
from madsopt.formats.spreadsheet import read_csv as read_table
from madsopt.problem import KnownPoint, Output, OutputType, Problem, Scale, Variable, VariableType
from madsopt.problem.outputs import Assessor
from madsopt.problem.parameters import Parameters
from madsopt.records import (
    Estimate,
    Evaluation,
    Kind,
    Outage,
    Solution,
    StopCode,
    StopReason,
    Trial,
)

__all__ = [
    "Analysis",
    "Analyst",
    "Assessor",
    "Estimate",
    "Evaluation",
    "Interrupted",
    "Kind",
    "KnownPoint",
    "Optimizer",
    "Outage",
    "Outcome",
    "Outlook",
    "Output",
    "OutputType",
    "Overview",
    "ParameterError",
    "Parameters",
    "ParetoFilter",
    "Problem",
    "Result",
    "ResultError",
    "Scale",
    "SnapshotError",
    "Solution",
    "StopCode",
    "StopReason",
    "Trial",
    "Variable",
    "VariableType",
    "analyze",
    "minimize",
    "read_problem",
    "read_table",
    "scipy_method",
]
