"""What the algorithms that run in place of MADS cannot do."""

import math

from madsopt.formats.reading.draft import Draft
from madsopt.problem import Problem
from madsopt.problem.parameters.searches import MOST_HESSIAN_ENTRIES, MOST_MODELLED, can_model

_WITH_ONE_SEARCH = (
    "nm_optimization",
    "quad_model_optimization",
    "sgtelib_model_eval",
    "psd_mads_optimization",
    "ssd_mads_optimization",
)


def check_algorithm(draft: Draft, problem: Problem) -> None:
    p = problem.parameters
    n = sum(variable.fixed is None for variable in problem.variables)
    limits = sum(math.isfinite(limit) for o in problem.outputs for limit in (o.lower, o.upper))
    if p.quad_model_optimization and not can_model(n, 1 + limits):
        raise draft.where("quad_model_optimization").error(
            f"cannot model {n} variables and {limits} constraints: the limits are "
            f"{MOST_MODELLED} variables, and {MOST_HESSIAN_ENTRIES} for outputs times variables "
            "squared"
        )
    algorithm = next((name for name in _WITH_ONE_SEARCH if getattr(p, name)), None)
    unused = {
        "vns_mads_search": p.vns_mads_search,
        "vns_mads_search_with_surrogate": p.vns_mads_search_with_surrogate,
        "sgtelib_model_search": p.sgtelib_model_search and not p.sgtelib_model_eval,
    }
    for name, is_set in unused.items():
        if algorithm and is_set and draft.keywords.get(name):
            draft.warnings.append(
                draft.where(name).warning(f"has no effect with {algorithm.upper()}")
            )
