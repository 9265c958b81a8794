"""The poll, and the order in which points are tried."""

from dataclasses import dataclass
from enum import StrEnum

from madsopt.problem.parameters.entry import entry
from madsopt.problem.parameters.lists import Choices, Groups
from madsopt.problem.parameters.syntax import FLAG, LIMIT, Choice


class DirectionType(StrEnum):
    ORTHO_2N = "ORTHO 2N"
    ORTHO_NP1_NEG = "ORTHO N+1 NEG"
    ORTHO_NP1_QUAD = "ORTHO N+1 QUAD"
    NP1_UNI = "N+1 UNI"
    SINGLE = "SINGLE"
    DOUBLE = "DOUBLE"


class QueueOrder(StrEnum):
    DIR_LAST_SUCCESS = "DIR_LAST_SUCCESS"
    LEXICOGRAPHICAL = "LEXICOGRAPHICAL"
    RANDOM = "RANDOM"
    SURROGATE = "SURROGATE"
    QUADRATIC_MODEL = "QUADRATIC_MODEL"


_DIRECTIONS = Choices(
    Choice(
        DirectionType,
        {
            "ORTHO": DirectionType.ORTHO_NP1_QUAD,
            "ORTHO N+1": DirectionType.ORTHO_NP1_QUAD,
            "N+1 NEG": DirectionType.ORTHO_NP1_NEG,
            "ORTHO N+1 UNI": DirectionType.NP1_UNI,
            "ORTHO 1": DirectionType.SINGLE,
            "ORTHO 2": DirectionType.DOUBLE,
        },
    )
)


@dataclass(frozen=True, kw_only=True)
class PollParameters:
    """Poll and queue"""

    direction_type: tuple[DirectionType, ...] = entry(
        (DirectionType.ORTHO_2N,),
        _DIRECTIONS,
        "The directions of the poll. Repeat the line to combine several.",
    )
    direction_type_secondary_poll: tuple[DirectionType, ...] = entry(
        (DirectionType.DOUBLE,),
        _DIRECTIONS,
        "The directions of the poll around the second incumbent.",
        aliases=("sec_poll_dir_type",),
    )
    variable_group: tuple[tuple[int, ...], ...] = entry(
        (),
        Groups(),
        "Variables that are polled together, with directions of their own.",
        changeable=False,
    )
    eval_opportunistic: bool = entry(
        True,
        FLAG,
        "Skip a step's remaining points as soon as one is an improvement.",
        aliases=("opportunistic_eval",),
    )
    eval_queue_sort: QueueOrder = entry(
        QueueOrder.QUADRATIC_MODEL,
        Choice(QueueOrder),
        "The order in which the points of a poll or a Latin hypercube search are tried.",
        classic=QueueOrder.DIR_LAST_SUCCESS,
    )
    eval_queue_clear: bool = entry(
        True, FLAG, "Drop the points that a success left untried. With no, they stay in the queue."
    )
    mega_search_poll: bool = entry(
        False,
        FLAG,
        "An iteration is one list of points: what each search can propose at once, then the "
        "whole poll. No search follows up its own results within it.",
    )
    frame_center_use_cache: bool = entry(
        False,
        FLAG,
        "Take the poll centres from the cache.",
        no_effect="the poll centres are always the best points of the cache",
    )
    max_iteration_per_megaiteration: int | None = entry(
        None,
        LIMIT,
        "How many iterations NOMAD groups into one mega-iteration.",
        no_effect="iterations are not grouped here",
    )
