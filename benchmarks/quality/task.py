"""A test problem in the one shape that every solver here takes."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from madsopt.arrays import Floats

FEASIBLE = 1e-6


@dataclass(frozen=True)
class Task:
    """`evaluate` gives the objective, then one value for each of `constraints`; NaN is a failure.

    `constraints` and `types` hold NOMAD's words: PB, EB or EQPB; R, I or C.
    """

    evaluate: Callable[[Floats], Floats]
    start: Floats
    lower: Floats
    upper: Floats
    constraints: tuple[str, ...] = ()
    types: str = ""
    effort: int = 100
    residuals: Callable[[Floats], Floats] | None = None  # if the objective is their sum of squares

    @property
    def n(self) -> int:
        return len(self.start)

    @property
    def budget(self) -> int:
        return self.effort * (self.n + 1)

    @property
    def is_whole(self) -> list[bool]:
        return [letter != "R" for letter in self.types.ljust(self.n, "R")]

    def legal(self, x: Floats) -> Floats:
        return np.clip(np.where(self.is_whole, np.rint(x), x), self.lower, self.upper)

    def violation(self, outputs: Floats) -> float:
        if not np.isfinite(outputs).all():
            return np.inf
        pairs = zip(outputs[1:], self.constraints, strict=True)
        return float(max([0.0, *(abs(c) if kind == "EQPB" else c for c, kind in pairs)]))

    def nomad_text(self) -> list[str]:
        is_fixed = self.lower == self.upper
        vectors = {
            "X0": self.start,
            "LOWER_BOUND": np.where(is_fixed, np.inf, self.lower),
            "UPPER_BOUND": np.where(is_fixed, np.inf, self.upper),
            "FIXED_VARIABLE": np.where(is_fixed, self.start, np.inf),
        }
        return [
            f"DIMENSION {self.n}",
            f"BB_INPUT_TYPE ( {' '.join(self.types.ljust(self.n, 'R'))} )",
            " ".join(["BB_OUTPUT_TYPE OBJ", *self.constraints]),
            *(
                f"{name} ( {' '.join('-' if np.isinf(v) else repr(v) for v in values.tolist())} )"
                for name, values in vectors.items()
                if np.isfinite(values).any()
            ),
            f"MAX_BB_EVAL {self.budget}",
        ]
