"""What cannot work with categorical variables."""

from madsopt.formats.reading.algorithms import FOR_PLAIN_PROBLEMS
from madsopt.formats.reading.draft import Draft
from madsopt.problem import Problem, VariableType


def check_categories(draft: Draft, problem: Problem) -> None:
    for variable in problem.variables:
        if variable.type is not VariableType.CATEGORICAL or variable.fixed is not None:
            continue
        for name in FOR_PLAIN_PROBLEMS:
            if getattr(problem.parameters, name):
                reason = f"needs ordered variables, and {variable.name} is categorical"
                raise draft.where(name).error(reason)
