"""The poll: points on the frame around the incumbents, in the order most likely to succeed.

Polls may overlap. When every point of one is out and more are asked for, another is drawn on the
same frame, and the first to fail completely lets the frame shrink.
"""

from dataclasses import dataclass, field

import numpy as np

from madsopt.arrays import Floats, Indices, lengths
from madsopt.mads.barrier import Success
from madsopt.mads.context import Context, Proposal
from madsopt.mads.directions import Directions
from madsopt.mads.ordering import Screening, most_promising, order_points, screens
from madsopt.problem.parameters import DirectionType
from madsopt.problem.projection import boundaries_at

POLL = "poll"
# With thousands of variables only this many points of a set are ordered; the others follow.
MOST_ORDERED = 200
COMPLETION_SAMPLES = 50
PLAIN_EVERY = (
    3  # polls beside a known constraint do not conform to it, so that directions stay dense
)
MOST_CONFORMING = 100  # variables


@dataclass
class DirectionSet:
    """One set of directions around one center."""

    center: int
    directions: Directions


@dataclass
class OpenPoll:
    """`queue` has a (set, direction) row for each point not yet handed out."""

    level: Indices
    sets: list[DirectionSet]
    queue: Indices
    screening: Screening | None  # until the static surrogate has put the head of the queue in order
    out: list[int] = field(default_factory=list)  # rows
    success: Success = Success.NONE


@dataclass
class PollState:
    open: list[OpenPoll] = field(default_factory=list)
    drawn: int = 0


class Poll:
    def __init__(self, context: Context, state: PollState) -> None:
        self.context, self.state = context, state

    @property
    def is_under_way(self) -> bool:
        return any(len(poll.queue) for poll in self.state.open)

    @property
    def is_urgent(self) -> bool:
        """With a static surrogate a descent opens with a poll, and uses each order while fresh."""
        screenings = [poll.screening for poll in self.state.open if poll.screening]
        is_ready = not all(screening.must_wait(self.context) for screening in screenings)
        return screens(self.context) and (is_ready or not self.state.drawn)

    def propose(self) -> Proposal[OpenPoll | None]:
        poll = self._next_poll()
        if isinstance(poll, Proposal):
            return poll
        if poll.screening is not None:
            order = poll.screening.order(self.context)
            poll.queue = np.concatenate([poll.queue[order], poll.queue[len(order) :]])
            poll.screening = None
        (number, index), poll.queue = poll.queue[0], poll.queue[1:]
        around = poll.sets[number]
        directions = around.directions
        if index == directions.completion and directions.type is DirectionType.ORTHO_NP1_QUAD:
            point = self._complete_by_model(around, poll.level)
        else:
            point = self._points(around, poll.level, directions.vectors(np.array([index])))[0]
        return Proposal(point, poll, around.center, may_switch=True)

    def observe(self, row: int, success: Success) -> list[OpenPoll]:
        """Takes the outcome of a row, and returns the polls that it completes."""
        for poll in self.state.open:
            if row in poll.out:
                poll.out = [other for other in poll.out if other != row]
                poll.success = max(poll.success, success)
        complete = [poll for poll in self.state.open if not poll.out and not len(poll.queue)]
        self.state.open = [poll for poll in self.state.open if poll.out or len(poll.queue)]
        return complete

    def cut_short(self) -> None:
        """After a success, drops the polls around a center that has been left behind.

        A search on a finer mesh can succeed again and again within a corner of the frame. A poll
        goes on through such successes, or the frame would never shrink to fit them.
        """
        context, kept = self.context, []
        center = context.cache.points[context.centers[0]]
        for poll in self.state.open:
            moved = abs(center - context.cache.points[poll.sets[0].center])
            is_near = (moved < context.mesh.poll_size_at(poll.level) / 2).all()
            is_near |= (moved < context.parameters.anisotropy_factor * context.mesh.frame).all()
            if is_near and poll.success is Success.NONE:
                kept.append(poll)
        self.state.open = kept

    def _next_poll(self) -> OpenPoll | Proposal[None]:
        """The poll whose turn it is, or a point that the static surrogate must see first.

        While those points are out another poll is drawn, so a slow one holds nothing up.
        """
        level = self.context.mesh.state.level
        self.state.open = [
            poll for poll in self.state.open if not poll.screening or (poll.level <= level).all()
        ]
        for poll in (poll for poll in self.state.open if len(poll.queue)):
            if proposal := self._screen(poll):
                return proposal
            if not poll.screening or not poll.screening.must_wait(self.context):
                return poll
        poll = self._draw()
        return self._screen(poll) or poll

    def _screen(self, poll: OpenPoll) -> Proposal[None] | None:
        def proposal_at(place: int) -> Proposal[None]:
            around, index = poll.sets[poll.queue[place, 0]], poll.queue[place, 1:]
            point = self._points(around, poll.level, around.directions.vectors(index))[0]
            return Proposal(point, None, around.center, may_switch=True)

        return poll.screening.propose(self.context, proposal_at) if poll.screening else None

    def _draw(self) -> OpenPoll:
        context, space, level = self.context, self.context.space, self.context.mesh.state.level
        sets = self._ordered_sets(level) + [
            DirectionSet(context.centers[0], Directions.switches(variable, space.choices(variable)))
            for variable in np.flatnonzero(context.free & space.categorical).tolist()
        ]
        ordered, unordered, last, points, centers = [], [], [], [], []
        for number, around in enumerate(sets):
            count = len(around.directions)
            if around.directions.completion is not None:
                count -= 1
                last.append((number, count))
            indices = context.rng.permutation(count) if count > MOST_ORDERED else np.arange(count)
            head, tail = indices[:MOST_ORDERED], indices[MOST_ORDERED:]
            points.append(self._points(around, level, around.directions.vectors(head)))
            centers += [around.center] * len(head)
            ordered += [(number, index) for index in head]
            unordered += [(number, index) for index in tail]
        order = order_points(context, np.concatenate(points), np.array(centers))
        queue = np.array([ordered[place] for place in order] + unordered + last, dtype=np.intp)
        self.state.drawn += 1
        self.state.open.append(
            OpenPoll(level, sets, queue, Screening.if_wanted(context, len(order)))
        )
        return self.state.open[-1]

    def _ordered_sets(self, level: Indices) -> list[DirectionSet]:
        context, parameters, centers = self.context, self.context.parameters, self.context.centers
        # On the last frame of a discrete problem, only its neighbours can confirm a minimum. And
        # Nelder-Mead by itself takes its first simplex from the first poll.
        is_first_simplex = parameters.nm_optimization and not self.state.drawn
        if context.mesh.is_finest(level)[context.free].all() or is_first_simplex:
            ordered = np.flatnonzero(context.ordered)
            return [DirectionSet(centers[0], Directions.coordinates(ordered))] * bool(len(ordered))
        if conforming := self._conforming(centers[0]):
            return [DirectionSet(centers[0], conforming)]
        toward = context.iteration.last_success / context.mesh.frame
        types = (parameters.direction_type, parameters.direction_type_secondary_poll)
        return [
            DirectionSet(center, Directions.draw(direction_type, group, toward, context.rng))
            for center, direction_types in zip(centers, types, strict=False)
            for group in self._groups()
            for direction_type in direction_types
        ]

    def _conforming(self, center: int) -> Directions | None:
        """If the frame reaches a known constraint. Nearby bounds then count too."""
        context, space, variables = (
            self.context,
            self.context.space,
            np.flatnonzero(self.context.ordered),
        )
        is_plain = (self.state.drawn + 1) % PLAIN_EVERY == 0 or context.parameters.variable_group
        if not space.rules or is_plain or not 0 < len(variables) <= MOST_CONFORMING:
            return None
        point, first = context.cache.points[center], context.mesh.first_frame
        frame = np.maximum(context.mesh.frame, space.steps_at(point))
        normals, beyond = boundaries_at(space, point, first * context.ordered)
        normals = (normals * frame / first)[:, variables]
        normals, gaps = normals / lengths(normals)[:, None], -beyond / lengths(normals)
        if not (gaps < 1).any():
            return None
        rooms = np.minimum(space.upper - point, point - space.lower) / frame
        normals, gaps = (
            np.vstack([normals, np.eye(len(variables))]),
            np.append(gaps, rooms[variables]),
        )
        nearest = np.argsort(gaps, kind="stable")[: (gaps < 1).sum()]
        return Directions.conforming(variables, normals[nearest], context.rng)

    def _groups(self) -> list[Indices]:
        """The user's groups, over the ordered variables, and one more for those in no group."""
        is_free = self.context.space.is_free
        places = range(len(is_free))
        groups = [np.isin(places, each)[is_free] for each in self.context.parameters.variable_group]
        groups.append(~np.any([np.zeros_like(self.context.free), *groups], axis=0))
        members = (np.flatnonzero(group & self.context.ordered) for group in groups)
        return [group for group in members if len(group)]

    def _points(self, around: DirectionSet, level: Indices, vectors: Floats) -> Floats:
        mesh, variables = self.context.mesh, around.directions.variables
        center = self.context.cache.points[around.center]
        frame = np.maximum(mesh.frame_at(level), mesh.space.steps_at(center))[variables]
        # On the poll's own mesh a direction would no longer follow its boundary.
        size = (mesh.size if around.directions.basis.size else mesh.poll_size_at(level))[variables]
        points = np.tile(center, (len(vectors), 1))
        points[:, variables] += np.rint(vectors * frame / size) * size
        if around.directions.choices:
            points[:, variables] %= around.directions.choices
        return self.context.space.snap(points)

    def _complete_by_model(self, around: DirectionSet, level: Indices) -> Floats:
        """The model's choice among the directions that complete the positive basis."""
        shape = (COMPLETION_SAMPLES, len(around.directions.variables))
        weights = -(10 ** self.context.rng.uniform(-1, 0, shape))
        weights[0] = -1
        points = self._points(around, level, around.directions.combine(weights))
        order = most_promising(self.context, points, around.center)
        point: Floats = points[0 if order is None else order[0]]
        return point
