"""A problem in the terms of a simulator file, which knows nothing of the engine."""

from collections.abc import Sequence

from madserve.simulator.description import Labels
from madserve.simulator.kept import Ranking, Standing
from madserve.simulator.local import Outputs
from madsopt import Assessor, Problem, read_problem


def labels_of(problem: Problem) -> Labels:
    return {variable.name: variable.choices for variable in problem.variables}


def ranking_of(outputs: Outputs) -> Ranking:
    """How results compare, from no more than an agent is told of its run."""
    assessor = Assessor(read_problem({"variables": [{"start": 0}], "outputs": list(outputs)}))

    def standing(values: Sequence[float]) -> Standing:
        result = assessor.assess(values)
        return (result.unrelaxable, result.relaxable), result.values[: assessor.objective_count]

    return standing
