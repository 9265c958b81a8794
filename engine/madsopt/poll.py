"""The poll: points on the frame around the incumbents, in the order most likely to succeed.

Polls may overlap. When every point of one is out and more are asked for, another is drawn on the
same frame, and the first to fail completely lets the frame shrink.
"""

from dataclasses import dataclass, field

import numpy as np

from madsopt.arrays import Floats, Indices
from madsopt.barrier import Success
from madsopt.context import Context, Proposal, Tag
from madsopt.directions import Directions
from madsopt.ordering import most_promising, order_points, screen
from madsopt.problem.parameters import DirectionType
from madsopt.static_surrogate import Screening

# With thousands of variables only this many points of a set are ordered; the others follow.
_MOST_ORDERED = 200
_COMPLETION_SAMPLES = 50


@dataclass
class Fan:
    """One set of directions around one center."""

    center: int
    directions: Directions


@dataclass
class Round:
    """One poll. `queue` has a (fan, direction) row for each point not yet handed out."""

    number: int
    level: Indices
    fans: list[Fan]
    queue: Indices
    out: int = 0
    success: Success = Success.NONE
    # Until the static surrogate has put the head of the queue in order.
    screening: Screening | None = None


@dataclass
class PollState:
    rounds: list[Round] = field(default_factory=list)
    drawn: int = 0


class Poll:
    name = "poll"

    def __init__(self, context: Context, state: PollState) -> None:
        self.context, self.state = context, state

    @property
    def is_under_way(self) -> bool:
        return any(len(poll.queue) for poll in self.state.rounds)

    @property
    def is_urgent(self) -> bool:
        """With a static surrogate a descent opens with a poll, and uses each order while fresh."""
        if not self.context.parameters.orders_by_surrogate:
            return False
        surrogate, rounds = self.context.setting.surrogate, self.state.rounds
        screenings = [poll.screening for poll in rounds if poll.screening]
        return not self.state.drawn or not all(each.must_wait(surrogate) for each in screenings)

    def propose(self) -> Proposal:
        poll = self._next_round()
        if isinstance(poll, Proposal):
            return poll
        if poll.screening is not None:
            order = poll.screening.order(self.context.setting.surrogate)
            poll.queue = np.concatenate([poll.queue[order], poll.queue[len(order) :]])
            poll.screening = None
        (fan_index, index), poll.queue = poll.queue[0], poll.queue[1:]
        poll.out += 1
        fan = poll.fans[fan_index]
        directions = fan.directions
        if index == directions.completion and directions.type is DirectionType.ORTHO_NP1_QUAD:
            point = self._complete_by_model(fan, poll.level)
        else:
            point = self._points(fan, poll.level, directions.vectors(np.array([index])))[0]
        return Proposal(point, (poll.number,), fan.center, may_switch=True)

    def observe(self, tag: Tag, success: Success) -> Round | None:
        """Takes the outcome of a poll point, and returns its poll if that is now complete."""
        for poll in self.state.rounds:
            if poll.number == tag[0]:
                poll.out -= 1
                poll.success = max(poll.success, success)
                if not poll.out and not len(poll.queue):
                    self.state.rounds = [other for other in self.state.rounds if other is not poll]
                    return poll
        return None

    def cut_short(self) -> None:
        """After a success, drops the polls around a center that has been left behind.

        A search on a finer mesh can succeed again and again within a corner of the frame. A poll
        goes on through such successes, or the frame would never shrink to fit them.
        """
        context, kept = self.context, []
        center = context.cache.points[context.centers[0]]
        for poll in self.state.rounds:
            moved = abs(center - context.cache.points[poll.fans[0].center])
            is_near = (moved < context.mesh.poll_size_at(poll.level) / 2).all()
            is_near |= (moved < context.parameters.anisotropy_factor * context.mesh.frame).all()
            if is_near and poll.success is Success.NONE:
                kept.append(poll)
        self.state.rounds = kept

    def _next_round(self) -> Round | Proposal:
        """The poll whose turn it is, or a point that the static surrogate must see first.

        While those points are out another poll is drawn, so a slow one holds nothing up.
        """
        level, surrogate = self.context.mesh.state.level, self.context.setting.surrogate
        self.state.rounds = [
            poll for poll in self.state.rounds if not poll.screening or (poll.level <= level).all()
        ]
        for poll in (poll for poll in self.state.rounds if len(poll.queue)):
            if proposal := self._screen(poll):
                return proposal
            if not poll.screening or not poll.screening.must_wait(surrogate):
                return poll
        poll = self._draw()
        return self._screen(poll) or poll

    def _screen(self, poll: Round) -> Proposal | None:
        def proposal_at(place: int) -> Proposal:
            fan, index = poll.fans[poll.queue[place, 0]], poll.queue[place, 1:]
            point = self._points(fan, poll.level, fan.directions.vectors(index))[0]
            return Proposal(point, origin=fan.center)

        return screen(self.context, poll.screening, proposal_at) if poll.screening else None

    def _draw(self) -> Round:
        context, space, level = self.context, self.context.space, self.context.mesh.state.level
        fans = self._fans(level) + [
            Fan(context.centers[0], Directions.switches(variable, int(space.upper[variable]) + 1))
            for variable in np.flatnonzero(context.switchable).tolist()
        ]
        ordered, unordered, last, points, centers = [], [], [], [], []
        for number, fan in enumerate(fans):
            count = len(fan.directions)
            if fan.directions.completion is not None:
                count -= 1
                last.append((number, count))
            indices = np.arange(count)
            if count > _MOST_ORDERED:
                indices = context.rng.permutation(count)
            head, tail = indices[:_MOST_ORDERED], indices[_MOST_ORDERED:]
            points.append(self._points(fan, level, fan.directions.vectors(head)))
            centers += [fan.center] * len(head)
            ordered += [(number, index) for index in head]
            unordered += [(number, index) for index in tail]
        order = order_points(context, np.concatenate(points), np.array(centers))
        queue = np.array([ordered[place] for place in order] + unordered + last, dtype=np.intp)
        self.state.drawn += 1
        screening = Screening(len(order)) if context.parameters.orders_by_surrogate else None
        self.state.rounds.append(Round(self.state.drawn, level, fans, queue, screening=screening))
        return self.state.rounds[-1]

    def _fans(self, level: Indices) -> list[Fan]:
        context, parameters = self.context, self.context.parameters
        centers = context.centers
        if context.mesh.is_finest(level).all():
            # On the last frame of a discrete problem, only its neighbours can confirm a minimum.
            ordered = np.flatnonzero(~context.space.categorical)
            return [Fan(centers[0], Directions.coordinates(ordered))] if len(ordered) else []
        toward = context.standing.last_success / context.mesh.frame
        types = (parameters.direction_type, parameters.direction_type_secondary_poll)
        return [
            Fan(center, Directions.draw(direction_type, group, toward, context.rng))
            for center, direction_types in zip(centers, types, strict=False)
            for group in self._groups()
            for direction_type in direction_types
        ]

    def _groups(self) -> list[Indices]:
        """The user's groups, over the free variables, and one more for those in no group."""
        is_free = self.context.space.is_free
        position = np.cumsum(is_free) - 1
        groups = [
            position[[index for index in group if is_free[index]]]
            for group in self.context.parameters.variable_group
        ]
        ungrouped = np.ones(self.context.space.n, dtype=bool)
        for group in groups:
            ungrouped[group] = False
        groups.append(np.flatnonzero(ungrouped))
        groups = [group[~self.context.space.categorical[group]] for group in groups]
        return [group for group in groups if len(group)]

    def _points(self, fan: Fan, level: Indices, vectors: Floats) -> Floats:
        mesh, variables = self.context.mesh, fan.directions.variables
        frame, size = mesh.frame_at(level)[variables], mesh.poll_size_at(level)[variables]
        points = np.tile(self.context.cache.points[fan.center], (len(vectors), 1))
        points[:, variables] += np.rint(vectors * frame / size) * size
        if fan.directions.choices:
            points[:, variables] %= fan.directions.choices
        return self.context.space.snap(points)

    def _complete_by_model(self, fan: Fan, level: Indices) -> Floats:
        """The model's choice among the directions that complete the positive basis."""
        shape = (_COMPLETION_SAMPLES, len(fan.directions.variables))
        weights = -(10 ** self.context.rng.uniform(-1, 0, shape))
        weights[0] = -1
        points = self._points(fan, level, fan.directions.combine(weights))
        order = most_promising(self.context, points, fan.center)
        point: Floats = points[0 if order is None else order[0]]
        return point
