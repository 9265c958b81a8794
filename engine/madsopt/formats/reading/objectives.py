"""What cannot work with several objectives, and what means nothing with one."""

from collections.abc import Iterator

from madsopt.formats.reading.draft import Draft
from madsopt.formats.reading.values import chosen_algorithms
from madsopt.problem import OutputType, Problem
from madsopt.problem.parameters import Parameters
from madsopt.problem.parameters.table import FIELDS, given_values

# Each of these serves one point of a front at a time, so they are off unless they are asked for.
_FOR_ONE_POINT = (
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
    if parameters.f_target is not None:
        reason = f"is a target for one objective, and this problem has {count} objectives"
        raise draft.where("f_target").error(reason)
    if given_values(parameters).get("dmultimads_optimization") is False and not chosen_algorithms(
        parameters
    ):
        raise draft.where("dmultimads_optimization").error(
            f"cannot be off with {count} objectives: give the others the type EXTRA_O"
        )


def implied_switches(problem: Problem) -> dict[str, bool]:
    """The switches that several objectives set, whatever their defaults."""
    if objective_count(problem) == 1:
        return {}
    parameters = problem.parameters
    seeks_front = parameters.dmultimads_optimization or not chosen_algorithms(parameters)
    idle = {name: False for name in _FOR_ONE_POINT if name not in parameters.given}
    return idle | {"dmultimads_optimization": seeks_front}


def objective_warnings(draft: Draft, problem: Problem) -> Iterator[str]:
    if objective_count(problem) > 1:
        return
    for name in _changed(problem.parameters):
        if (
            name.startswith("dmultimads_")
            and draft.keywords.get(name)
            and not FIELDS[name].no_effect
        ):
            yield draft.where(name).warning("has no effect with one objective")


def _changed(parameters: Parameters) -> list[str]:
    return [
        name for name, value in given_values(parameters).items() if value != FIELDS[name].default
    ]


def objective_count(problem: Problem) -> int:
    return sum(output.type is OutputType.OBJ for output in problem.outputs) or 1
