"""A limited-memory BFGS metric (Nocedal 1980), and steps in it under linearized constraints."""

from dataclasses import dataclass, field

import numpy as np
from scipy.linalg import solve_triangular
from scipy.optimize import nnls

from madsopt.arrays import Flags, Floats, empty, lengths

MEMORY = 10
MOST_ENTRIES = 10_000  # in the remembered steps; it bounds the snapshot
LEAST_MEMORY = 3
LEAST_COSINE = 1e-6  # between a step and its change of slope, for it to show a curvature


@dataclass
class Secants:
    """Past steps, and the change of the gradient over each; the newest first."""

    steps: Floats = field(default_factory=empty)
    changes: Floats = field(default_factory=empty)
    curvatures: Floats = field(default_factory=empty)  # along each variable, if they were measured

    def add(self, step: Floats, change: Floats) -> None:
        if not step @ change > LEAST_COSINE * np.linalg.norm(step) * np.linalg.norm(change):
            return
        n = len(step)
        kept = min(MEMORY, max(LEAST_MEMORY, MOST_ENTRIES // n))
        self.steps = np.vstack([step, self.steps.reshape(-1, n)])[:kept]
        self.changes = np.vstack([change, self.changes.reshape(-1, n)])[:kept]

    def within(self, is_free: Flags) -> "Secants":
        """For a step that holds the other variables, whose slopes then change to no purpose."""
        found = Secants(curvatures=self.curvatures)
        for step, change in zip(self.steps[::-1], self.changes[::-1], strict=True):
            found.add(step, change * (is_free | (step != 0)))
        return found

    def solve(self, slopes: Floats, size: float) -> Floats:
        """Each row times the inverse Hessian, which is `size` while nothing is known."""
        pairs = [(s, y, s @ y) for s, y in zip(self.steps, self.changes, strict=True)]
        shares = []
        for step, change, product in pairs:
            shares.append(slopes @ step / product)
            slopes = slopes - np.outer(shares[-1], change)
        moves = slopes * self._diagonal(size)
        for (step, change, product), share in zip(pairs[::-1], shares[::-1], strict=True):
            moves = moves + np.outer(share - moves @ change / product, step)
        return moves

    def _diagonal(self, size: float) -> Floats | float:
        """The measured curvatures count only as far as the steps since have borne them out."""
        if not len(self.steps):
            return 1 / self.curvatures if len(self.curvatures) else size
        steps, changes = self.steps, self.changes
        measured = self.curvatures if len(self.curvatures) else np.ones(steps.shape[1])
        diagonal: Floats = min(
            (measured**-power for power in (0.0, 0.5, 1.0)),
            key=lambda inverse: np.log((steps**2 @ (1 / inverse)) * (changes**2 @ inverse)).sum(),
        )
        scale = float(steps[0] @ changes[0] / (changes[0] ** 2 @ diagonal))
        # One stiff direction would otherwise shorten the steps in all the others.
        least = 1 / np.median(diagonal * measured) if len(self.curvatures) else 0.0
        return diagonal * max(scale, float(least))


class Arc:
    """Quasi-Newton steps of any length that keep to the constraints' linear models.

    Row 0 of `slopes` is the objective's gradient, and `moves` is `slopes` in the metric.
    """

    def __init__(self, slopes: Floats, moves: Floats) -> None:
        self.slopes, self.moves = slopes, moves
        products = slopes[1:] @ moves[1:].T
        self._sizes = np.sqrt(np.maximum(products.diagonal(), 1e-300))
        products = products / np.outer(self._sizes, self._sizes)
        self._factor = np.linalg.cholesky(products + 1e-8 * np.eye(len(products)))

    def step(self, length: float, offsets: Floats) -> tuple[Floats, Floats]:
        """The step d with offsets + slopes @ d <= 0, and the constraints' multipliers."""
        free_step = -length * self.moves[0]
        excess = (offsets + self.slopes[1:] @ free_step) / self._sizes
        if not (excess > 0).any():
            return free_step, np.zeros(len(offsets))
        # The dual of the quadratic program is a least-squares problem with signs.
        target = solve_triangular(self._factor, excess, lower=True)
        try:
            weights = nnls(self._factor.T, target)[0] / self._sizes
        except RuntimeError as error:
            raise np.linalg.LinAlgError("the constraints do not determine a step") from error
        return free_step - weights @ self.moves[1:], weights / length

    def bent_step(self, length: float, offsets: Floats, bends: Floats) -> tuple[Floats, Floats]:
        """As `step`, when each constraint also rises by its bend times the squared length."""
        step, multipliers = self.step(length, offsets)
        longest = 4 * (step @ step)
        for _ in range(8 * bool(len(offsets))):
            square = min(step @ step, longest)
            # The linear models come from differences, so they get a little room.
            room = 1e-6 * lengths(self.slopes[1:]) * np.sqrt(square)
            step, multipliers = self.step(length, offsets + bends * square + room)
        return step, multipliers
