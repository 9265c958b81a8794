"""The bounds and steps of some variables, and the nearest values that keep to them."""

from collections.abc import Sequence
from fractions import Fraction

import numpy as np

from madsopt.arrays import Floats
from madsopt.problem.definition import Variable


class Lattice:
    """A periodic variable has no bounds here, as they block no step."""

    def __init__(self, variables: Sequence[Variable]) -> None:
        self.lower = np.array([-np.inf if v.periodic else v.lower for v in variables], dtype=float)
        self.upper = np.array([np.inf if v.periodic else v.upper for v in variables], dtype=float)
        self.step = np.array([variable.step for variable in variables], dtype=float)
        self.granular = self.step > 0
        # A multiple of a step is one exact product and one division, so 3 * 0.1 gives 0.3.
        exact = {int(i): Fraction(repr(float(self.step[i]))) for i in np.flatnonzero(self.granular)}
        self._long_steps = {i: step for i, step in exact.items() if _is_long(step)}
        steps = [Fraction(1) if i in self._long_steps else step for i, step in exact.items()]
        self._numerators = np.array([float(step.numerator) for step in steps])
        self._denominators = np.array([float(step.denominator) for step in steps])
        self._lists = {i: np.array(v.values) for i, v in enumerate(variables) if v.values}

    def snap(self, points: Floats) -> Floats:
        """For one point or for each row."""
        snapped: Floats = np.minimum(np.maximum(points, self.lower), self.upper)
        if self._numerators.size:
            multiples = np.rint(snapped[..., self.granular] / self.step[self.granular])
            snapped[..., self.granular] = multiples * self._numerators / self._denominators
        for column, step in self._long_steps.items():
            snapped[..., column] = _exact_products(snapped[..., column], step)
        for column, values in self._lists.items():
            middles = values[1:] / 2 + values[:-1] / 2
            snapped[..., column] = values[np.searchsorted(middles, snapped[..., column])]
        return snapped + 0.0  # -0.0 and 0.0 are one point


def _is_long(step: Fraction) -> bool:
    """Whether a step, such as pi / 6, has too many digits for exact products in floats."""
    return (step.numerator > 2**20 and step.denominator > 1) or step.denominator > 10**15


def _exact_products(multiples: Floats, step: Fraction) -> Floats:
    """Python's integers do not overflow, and their quotient is rounded only once."""
    products = [
        int(count) * step.numerator / step.denominator
        if abs(count * float(step)) < 1e308
        else count * float(step)
        for count in multiples.ravel().tolist()
    ]
    return np.reshape(np.array(products, dtype=float), multiples.shape)
