"""A row of the parameter table."""

from dataclasses import MISSING, dataclass, field
from enum import StrEnum
from typing import Any, TypeVar

from madsopt.problem.parameters.syntax import Syntax

T = TypeVar("T")


class Status(StrEnum):
    WORKING = "working"
    # Accepted with a warning that says why.
    NO_EFFECT = "no_effect"


class Scope(StrEnum):
    """Where a parameter means something."""

    EVERYWHERE = "everywhere"
    SOLVE = "solve"
    SERVICE = "service"


@dataclass(frozen=True)
class Entry:
    """A parameter. `classic` is its default under STRATEGY classic."""

    name: str
    group: str
    syntax: Syntax
    default: Any
    classic: Any
    help: str
    changeable: bool = True
    scope: Scope = Scope.EVERYWHERE
    status: Status = Status.WORKING
    no_effect: str = ""
    aliases: tuple[str, ...] = ()
    most: int | None = None


def entry(
    default: T,
    syntax: Syntax,
    help: str,
    *,
    classic: Any = MISSING,
    changeable: bool = True,
    scope: Scope = Scope.EVERYWHERE,
    no_effect: str = "",
    aliases: tuple[str, ...] = (),
    most: int | None = None,
) -> T:
    """Declare a field of `Parameters`.

    `changeable`: it may change in the middle of a run. `no_effect`: why it means nothing here.
    `aliases`: its names in other versions of NOMAD. `most`: a larger value, or of several the last,
    is clamped to it, as it sizes the memory or the time of a step.
    """
    status = Status.NO_EFFECT if no_effect else Status.WORKING
    metadata = {
        "syntax": syntax,
        "classic": default if classic is MISSING else classic,
        "help": help + (f" Above {most}, it is taken for {most}." if most else ""),
        "most": most,
        "changeable": changeable,
        "scope": scope,
        "status": status,
        "no_effect": no_effect,
        "aliases": aliases,
    }
    return field(default=default, metadata=metadata)
