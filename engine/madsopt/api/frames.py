"""A history as a pandas DataFrame."""

import math
from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from madsopt.problem import Problem
from madsopt.problem.outputs import Assessor
from madsopt.records import Evaluation

if TYPE_CHECKING:
    import pandas


def history_frame(problem: Problem, history: Iterable[Evaluation]) -> "pandas.DataFrame":
    """By id: variables, outputs, and the verdict. A name that is taken gets an underscore."""
    try:
        import pandas
    except ImportError as error:
        raise ImportError("to_frame needs pandas: pip install pandas") from error
    assessor, rows = Assessor(problem), dict[int, list[Any]]()
    for each in {each.id: each for each in history}.values():
        if not each.void:
            told = assessor.assess(each.outputs, each.partial)
            rows[each.id] = [
                *problem.named(each.x).values(),
                *(each.outputs or [math.nan] * len(problem.outputs)),
                *[told.f] * assessor.is_calibration,
                *(told.feasible, each.failed, each.step, str(each.kind), each.error),
            ]
    columns: dict[str, None] = {}
    verdict = ["f"] * assessor.is_calibration + ["feasible", "failed", "step", "kind", "error"]
    for name in [each.name for each in problem.variables + problem.outputs] + verdict:
        while name in columns:
            name += "_"
        columns[name] = None
    index = pandas.Index(list(rows), name="id")
    return pandas.DataFrame(list(rows.values()), index=index, columns=list(columns))
