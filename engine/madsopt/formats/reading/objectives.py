"""What cannot work with several objectives, and what means nothing with one."""

from collections.abc import Iterator

from madsopt.formats.reading.algorithms import FOR_PLAIN_PROBLEMS
from madsopt.formats.reading.draft import Draft
from madsopt.problem import OutputType, Problem
from madsopt.problem.parameters import Parameters, QueueOrder
from madsopt.problem.parameters.table import FIELDS, given_values

# Each of these compares points by a single objective.
_FOR_ONE_OBJECTIVE = (
    *FOR_PLAIN_PROBLEMS,
    "lattice_search",
    "separable_search",
    "quasi_newton_search",
    "cutting_plane_search",
)


def check_objectives(draft: Draft, problem: Problem) -> None:
    parameters, count = problem.parameters, objective_count(problem)
    if count == 1:
        if parameters.dmultimads_optimization:
            raise draft.where("dmultimads_optimization").error("needs at least two OBJ outputs")
        return
    given, here = given_values(parameters), f"and this problem has {count} objectives"
    for name in _FOR_ONE_OBJECTIVE:
        if given.get(name):
            raise draft.where(name).error(f"works with one objective only, {here}")
    if parameters.f_target is not None:
        raise draft.where("f_target").error(f"is a target for one objective, {here}")
    if parameters.eval_queue_sort is QueueOrder.SURROGATE:
        raise draft.where("eval_queue_sort").error(f"SURROGATE orders by one objective, {here}")
    equality = next((output for output in problem.outputs if output.lower == output.upper), None)
    if equality and "equality_tolerance" not in given:
        raise draft.where("equality_tolerance").error(
            f"a front cannot spread along the equality {equality.name} at the default tolerance: "
            "set the widest that you can accept"
        )
    if given.get("dmultimads_optimization") is False and not parameters.lh_eval:
        raise draft.where("dmultimads_optimization").error(
            f"cannot be off with {count} objectives: give the others the type EXTRA_O"
        )


def implied_switches(problem: Problem) -> dict[str, bool]:
    """The switches that several objectives set, whatever their defaults."""
    if objective_count(problem) == 1:
        return {}
    parameters = problem.parameters
    seeks_front = parameters.dmultimads_optimization or not parameters.lh_eval
    return dict.fromkeys(_FOR_ONE_OBJECTIVE, False) | {"dmultimads_optimization": seeks_front}


def objective_warnings(draft: Draft, problem: Problem) -> Iterator[str]:
    if objective_count(problem) > 1:
        return
    for name in _changed(problem.parameters):
        if name.startswith("dmultimads_") and draft.keywords.get(name):
            yield draft.where(name).warning("has no effect with one objective")


def _changed(parameters: Parameters) -> list[str]:
    return [
        name for name, value in given_values(parameters).items() if value != FIELDS[name].default
    ]


def objective_count(problem: Problem) -> int:
    return sum(output.type is OutputType.OBJ for output in problem.outputs)
