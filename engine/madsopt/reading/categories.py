"""What cannot work with categorical variables."""

from madsopt.problem import Problem, VariableType
from madsopt.reading.draft import Draft

# Each of these measures distances along every variable, which would give the categories an order.
_NEED_AN_ORDER = (
    "nm_optimization",
    "quad_model_optimization",
    "sgtelib_model_eval",
    "sgtelib_model_search",
    "vns_mads_optimization",
    "vns_mads_search",
    "vns_mads_search_with_surrogate",
    "psd_mads_optimization",
    "ssd_mads_optimization",
)


def check_categories(draft: Draft, problem: Problem) -> None:
    for variable in problem.variables:
        if variable.type is not VariableType.CATEGORICAL or variable.fixed is not None:
            continue
        for name in _NEED_AN_ORDER:
            if getattr(problem.parameters, name):
                reason = f"needs ordered variables, and {variable.name} is categorical"
                raise draft.where(name).error(reason)
