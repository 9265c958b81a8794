"""Poll directions: OrthoMADS (Abramson et al. 2009) and its n+1 forms (Audet et al. 2014)."""

import math
from dataclasses import dataclass, field

import numpy as np

from madsopt.arrays import Floats, Indices, empty
from madsopt.problem.parameters import DirectionType

INDEPENDENT = 1e-4
_COMPLETED = (DirectionType.ORTHO_NP1_NEG, DirectionType.ORTHO_NP1_QUAD)


@dataclass
class Directions:
    """One set of directions, held as the unit vector v of a Householder matrix I - 2vv'.

    The vectors themselves are made when needed, so a set takes O(n) memory.
    """

    type: DirectionType
    variables: Indices
    vector: Floats
    signs: Floats
    # For one categorical variable: direction i leads i + 1 places on among this many choices.
    choices: int = 0
    # Beside known constraints: a basis, as rows, that takes the place of the reflection's.
    basis: Floats = field(default_factory=empty)

    @classmethod
    def conforming(
        cls, variables: Indices, normals: Floats, rng: np.random.Generator
    ) -> "Directions":
        """Along all the boundaries with these normals, and to and from each along the others. So
        they generate the cone of feasible moves (Lewis and Torczon 2000)."""
        kept = normals[:0]
        for normal in normals[: 2 * len(variables)]:  # of dependent ones, the nearest count
            if np.linalg.matrix_rank(more := np.vstack([kept, normal]), INDEPENDENT) > len(kept):
                kept = more
        n = len(variables)
        along = np.linalg.qr(np.vstack([kept, rng.standard_normal((n - len(kept), n))]).T)[0]
        basis = np.vstack([along.T[len(kept) :], np.linalg.pinv(kept).T])
        return cls(DirectionType.ORTHO_2N, variables, np.zeros(n), np.ones(n), basis=basis)

    @classmethod
    def draw(
        cls, type: DirectionType, variables: Indices, toward: Floats, rng: np.random.Generator
    ) -> "Directions":
        """A random set. Of each pair of opposite directions, the one along `toward` is first."""
        vector = rng.standard_normal(len(variables))
        vector /= np.linalg.norm(vector)
        along = toward[variables] - 2 * vector * (vector @ toward[variables])
        signs = np.where(along == 0, rng.choice([-1.0, 1.0], len(variables)), np.sign(along))
        return cls(type, variables, vector, signs)

    @classmethod
    def coordinates(cls, variables: Indices) -> "Directions":
        n = len(variables)
        return cls(DirectionType.ORTHO_2N, variables, np.zeros(n), np.ones(n))

    @classmethod
    def switches(cls, variable: int, choices: int) -> "Directions":
        return cls(DirectionType.ORTHO_2N, np.array([variable]), np.zeros(1), np.ones(1), choices)

    def __len__(self) -> int:
        if self.choices:
            return self.choices - 1
        n = len(self.variables)
        counts = {DirectionType.SINGLE: 1, DirectionType.DOUBLE: 2, DirectionType.ORTHO_2N: 2 * n}
        return counts.get(self.type, n + 1)

    @property
    def completion(self) -> int | None:
        """The index of the direction that turns a basis into a positive basis; it goes last."""
        return len(self.variables) if self.type in _COMPLETED else None

    def vectors(self, indices: Indices) -> Floats:
        """The chosen directions as rows, each with a largest entry of 1."""
        if self.choices:
            return np.array(indices[:, None] + 1, dtype=np.float64)
        n = len(self.variables)
        if self.type in (DirectionType.SINGLE, DirectionType.DOUBLE):
            return _to_frame_edge(np.where(indices == 0, 1.0, -1.0)[:, None] * self.vector)
        weights = np.zeros((len(indices), n))
        weights[np.arange(len(indices)), indices % n] = np.where(indices < n, 1.0, -1.0)
        if self.type is DirectionType.NP1_UNI:
            # The vertices of a regular simplex around the origin.
            last = (1 - math.sqrt(n + 1)) / n
            weights[indices == n] = last
            weights -= (1 + last) / (n + 1)
        elif self.type in _COMPLETED:
            weights[indices == n] = -1.0
        return self.combine(weights)

    def combine(self, weights: Floats) -> Floats:
        """Weighted sums of the basis directions, a row for each row of weights."""
        if self.basis.size:
            return _to_frame_edge(weights @ self.basis)
        signed = weights * self.signs
        return _to_frame_edge(signed - 2 * np.outer(signed @ self.vector, self.vector))


def _to_frame_edge(vectors: Floats) -> Floats:
    scaled: Floats = vectors / abs(vectors).max(axis=1, keepdims=True)
    return scaled
