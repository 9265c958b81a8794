"""What a snapshot keeps of a front. Its size does not grow with the front's."""

from dataclasses import dataclass, field


@dataclass
class Frame:
    level: list[int]
    polled_finest: bool = False


@dataclass
class FrontState:
    # The rows that may be polled: the ends of the front, and an even sample between them.
    members: list[int] = field(default_factory=list)
    frames: dict[str, Frame] = field(default_factory=dict)  # by row
    polled: dict[str, int] = field(default_factory=dict)  # the member of each open poll, by number
    rewarded: int | None = None  # a newcomer that is met again in the cache gains nothing
    gained: float = 0.0  # hypervolume, since this many evaluations:
    gained_at: int = 0
