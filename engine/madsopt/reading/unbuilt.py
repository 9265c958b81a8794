"""Kinds of problem that are read and checked, but that the optimizer cannot solve yet."""

from madsopt.problem import Problem, VariableType
from madsopt.reading.draft import Draft


def refuse_unbuilt(draft: Draft, problem: Problem) -> None:
    for variable in draft.variables:
        if variable.type is VariableType.CATEGORICAL:
            raise variable.where("type").error("categorical variables are not built yet")

    for variable in draft.variables:
        if variable.periodic:
            raise variable.where("periodic").error("periodic variables are not built yet")
