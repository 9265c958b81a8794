"""The mesh and the frame."""

from dataclasses import dataclass

from madsopt.problem.parameters.entry import entry
from madsopt.problem.parameters.lists import SIZES, PerVariable
from madsopt.problem.parameters.syntax import FLAG, POSITIVE


@dataclass(frozen=True, kw_only=True)
class MeshParameters:
    """Mesh"""

    initial_frame_size: PerVariable | None = entry(
        None,
        SIZES,
        "The length of the first steps. By default it follows from the bounds or the start.",
        changeable=False,
        aliases=("initial_poll_size",),
    )
    initial_mesh_size: PerVariable | None = entry(
        None,
        SIZES,
        "The spacing of the first mesh. By default it follows from the frame.",
        changeable=False,
    )
    anisotropic_mesh: bool = entry(
        True, FLAG, "After a success, enlarge the frame only for the variables that moved."
    )
    anisotropy_factor: float = entry(
        0.1,
        POSITIVE,
        "The share of its frame size that a variable must move for its frame to grow.",
    )
