"""What a user's callback or search is shown of a run."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field

from madsopt.arrays import Floats
from madsopt.records import Evaluation


@dataclass(frozen=True, eq=False, kw_only=True)
class Overview:
    """The best point so far, and where the algorithm stands. `x` is None until a point works."""

    x: Floats | None
    f: float | None
    feasible: bool
    evaluations: int
    iterations: int
    frame_size: Floats
    history: Sequence[Evaluation] = field(repr=False)


UserSearch = Callable[[Overview], Iterable[Iterable[float]] | None]
