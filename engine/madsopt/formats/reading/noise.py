"""What cannot work with NOISY."""

from collections.abc import Iterator

from madsopt.formats.reading.draft import Draft
from madsopt.formats.reading.objectives import objective_count
from madsopt.formats.reading.values import chosen_algorithms
from madsopt.problem import Problem, VariableType

_LIMITS = (
    "max_bb_eval",
    "max_eval",
    "max_block_eval",
    "max_iterations",
    "max_time",
    "stall_evaluations",
)
_REFUSED = {
    "lh_eval": "repeats no point",
    "eval_surrogate_optimization": "never calls the blackbox",
    "use_cache_file_for_rerun": "replays one result for each point",
}


def check_noise(draft: Draft, problem: Problem) -> None:
    p = problem.parameters
    if not p.noisy:
        return
    alone = set(chosen_algorithms(p)) - {"dmultimads_optimization", "vns_mads_optimization"}
    for name, why in (dict.fromkeys(alone, "has no step that repeats a point") | _REFUSED).items():
        if getattr(p, name):
            raise draft.where(name).error(f"cannot be combined with NOISY: it {why}")
    if all(getattr(p, name) is None for name in _LIMITS):
        raise draft.where("noisy").error(
            "needs a limit, because there is always more noise to average out: "
            "set MAX_BB_EVAL, MAX_TIME or STALL_EVALUATIONS"
        )


def noise_warnings(draft: Draft, problem: Problem) -> Iterator[str]:
    p = problem.parameters
    has_categories = any(v.type is VariableType.CATEGORICAL for v in problem.variables)
    has_use = has_categories or objective_count(problem) > 1
    if p.noisy and p.restarts and draft.keywords.get("restarts") and not has_use:
        yield draft.where("restarts").warning("has no effect with NOISY")
