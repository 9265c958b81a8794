"""What cannot work with NOISY."""

from collections.abc import Iterator

from madsopt.formats.reading.draft import Draft
from madsopt.formats.reading.objectives import objective_count
from madsopt.formats.reading.values import chosen_algorithms
from madsopt.problem import Problem, VariableType
from madsopt.problem.parameters import QueueOrder

_LIMITS = (
    "max_bb_eval",
    "max_eval",
    "max_block_eval",
    "max_iterations",
    "max_time",
    "stall_evaluations",
)
_TRUSTING = "takes each result at face value"
_REFUSED = {
    "lh_eval": "repeats no point",
    "vns_mads_search": _TRUSTING,
    "vns_mads_search_with_surrogate": _TRUSTING,
    "eval_surrogate_optimization": "never calls the blackbox",
    "use_cache_file_for_rerun": "replays one result for each point",
}


def check_noise(draft: Draft, problem: Problem) -> None:
    p = problem.parameters
    if not p.noisy:
        return
    if reason := _obstacle(problem):
        raise draft.where("noisy").error(reason)
    for name, why in (_REFUSED | dict.fromkeys(chosen_algorithms(p), _TRUSTING)).items():
        if getattr(p, name):
            raise draft.where(name).error(f"cannot be combined with NOISY: it {why}")
    if p.eval_queue_sort is QueueOrder.SURROGATE:
        raise draft.where("eval_queue_sort").error(
            "SURROGATE cannot be combined with NOISY, whose models use every point of a poll"
        )
    if all(getattr(p, name) is None for name in _LIMITS):
        raise draft.where("noisy").error(
            "needs a limit, because there is always more noise to average out: "
            "set MAX_BB_EVAL, MAX_TIME or STALL_EVALUATIONS"
        )


def noise_warnings(draft: Draft, problem: Problem) -> Iterator[str]:
    p = problem.parameters
    if p.noisy and p.restarts and draft.keywords.get("restarts"):
        yield draft.where("restarts").warning("has no effect with NOISY")


def _obstacle(problem: Problem) -> str | None:
    objectives = objective_count(problem)
    if objectives > 1:
        return f"works with one objective only, and this problem has {objectives} objectives"
    for output in problem.outputs:
        if output.lower == output.upper:
            return f"cannot hold the equality constraint {output.name}: give it a range instead"
    for variable in problem.variables:
        if variable.type is VariableType.CATEGORICAL and variable.fixed is None:
            return f"cannot search the categorical variable {variable.name}: fix it for each run"
    return None
