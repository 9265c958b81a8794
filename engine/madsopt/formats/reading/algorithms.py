"""What the algorithms that run in place of MADS cannot do."""

import math

from madsopt.formats.reading.draft import Draft
from madsopt.models.local import MOST_HESSIAN_ENTRIES, MOST_VARIABLES
from madsopt.problem import Problem

# Each of these compares points by one objective, and measures distances along every variable.
FOR_PLAIN_PROBLEMS = (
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
_WITHOUT_POLL = (
    "nm_optimization",
    "quad_model_optimization",
    "psd_mads_optimization",
    "ssd_mads_optimization",
)


def check_algorithm(draft: Draft, problem: Problem) -> None:
    p = problem.parameters
    n = sum(variable.fixed is None for variable in problem.variables)
    limits = sum(math.isfinite(limit) for o in problem.outputs for limit in (o.lower, o.upper))
    is_too_large = n > MOST_VARIABLES or (1 + limits) * n * n > MOST_HESSIAN_ENTRIES
    if p.quad_model_optimization and is_too_large:
        raise draft.where("quad_model_optimization").error(
            f"cannot model {n} variables and {limits} constraints: the limits are "
            f"{MOST_VARIABLES} variables, and {MOST_HESSIAN_ENTRIES} for outputs times variables "
            "squared"
        )
    algorithm = next((name for name in _WITHOUT_POLL if getattr(p, name)), None)
    unused = {
        "vns_mads_search": p.vns_mads_search,
        "vns_mads_search_with_surrogate": p.vns_mads_search_with_surrogate,
        "sgtelib_model_search": p.sgtelib_model_search,
        "variable_group": p.variable_group,
    }
    for name, is_set in unused.items():
        if algorithm and is_set and draft.keywords.get(name):
            draft.warnings.append(
                draft.where(name).warning(f"has no effect with {algorithm.upper()}")
            )
