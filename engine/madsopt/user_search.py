"""A search that the user's program supplies: a function from an overview to points.

It is called before an ask changes anything, so an exception in it leaves the run as it was.
"""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field

from madsopt.context import Proposal
from madsopt.mads import Candidate, Descent
from madsopt.overview import Overview
from madsopt.problem import Point
from madsopt.problem.parameters import Parameters

UserSearch = Callable[[Overview], Iterable[Iterable[float]] | None]


@dataclass
class UserPoints:
    """The points not yet handed out, and the iteration in which they were asked for."""

    iteration: int = -1
    points: list[tuple[float, ...]] = field(default_factory=list)

    def is_due(self, home: Descent) -> bool:
        is_enabled = home.context.parameters.user_calls_enabled
        return is_enabled and self.iteration != home.standing.iteration

    def refill(self, home: Descent, points: list[Point]) -> None:
        kept = [] if _drops_leftovers(home.context.parameters) else self.points
        self.iteration, self.points = home.standing.iteration, kept + points

    def next_candidate(self, home: Descent) -> Candidate | None:
        context = home.context
        if not self.points or not context.parameters.user_calls_enabled:
            return None
        point = context.space.snap(context.space.reduce(self.points.pop(0)))
        point = home.mesh.project(point, context.cache.points[context.best])
        return Candidate(point, "user_search", Proposal(point))


def _drops_leftovers(parameters: Parameters) -> bool:
    return parameters.eval_opportunistic and parameters.eval_queue_clear
