"""Known constraints: rules on the user's variables, which need no evaluation to be checked."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from madsopt.arrays import Flags, Floats
from madsopt.problem.definition import Variable
from madsopt.problem.expressions import Node, negated, parse

# Shares of a rule's largest term. An inequality is allowed the rounding error of 0.1 + 0.2 <= 0.3.
EQUALITY_TOLERANCE, ROUNDING = 1e-9, 1e-15
OWN_TOLERANCE = 1e-12  # of an equality, for the engine's own points

Terms = dict[int | None, float]


@dataclass(frozen=True)
class Comparison:
    """`left` <= `right`, or equal to it. `terms` are those of their difference, if it is linear."""

    left: Node
    right: Node
    is_equality: bool
    terms: Terms | None

    def variables(self) -> set[int]:
        return self.left.variables() | self.right.variables()


def names_of(variables: Sequence[Variable]) -> dict[str, Node]:
    return {
        v.name: Node(variable=place) if v.fixed is None or v.choices else Node(number=v.fixed)
        for place, v in enumerate(variables)
    }


def comparisons(text: str, names: dict[str, Node]) -> list[Comparison]:
    """A ValueError says what is wrong with the text."""
    found = []
    for left, sign, right in parse(text, names):
        left, right = (right, left) if sign == ">=" else (left, right)
        with np.errstate(all="ignore"):
            terms = Node("+", (left, negated(right))).linear()
        if terms and not np.isfinite(list(terms.values())).all():
            raise ValueError("it is undefined everywhere")
        found.append(Comparison(left, right, sign == "==", terms))
    return found


class Rules:
    """All of a problem's, for rows of x. A linear one is a row of coefficients over the `named`
    variables, and then its constant."""

    def __init__(self, variables: Sequence[Variable], texts: Sequence[str]) -> None:
        names = names_of(variables) if texts else {}
        every = [each for text in texts for each in comparisons(text, names)]
        self._count = len(every)
        self.named = sorted(set().union(*(each.variables() for each in every)))
        self.equalities = self._matrix([each for each in every if each.is_equality])
        self._planes = self._matrix([each for each in every if not each.is_equality])
        self._join_opposites()
        self._curved = [each for each in every if each.terms is None]

    def __bool__(self) -> bool:
        return bool(self._count)

    def excess(self, x: Floats) -> Floats:
        """A column for each inequality, at most 0 where it holds, and NaN where it is undefined."""
        with np.errstate(all="ignore"):
            values, sizes = self._linear(self._planes, x)
            columns = [values - ROUNDING * sizes]
            for each in self._curved:
                left, right = each.left.at(x), each.right.at(x)
                columns.append(left - right - ROUNDING * np.maximum(abs(left), abs(right)))
        return np.column_stack(columns)

    def hold(self, x: Floats, tolerance: float = EQUALITY_TOLERANCE) -> Flags:
        with np.errstate(all="ignore"):
            values, sizes = self._linear(self.equalities, x)
        is_level = (abs(values) <= tolerance * sizes).all(axis=1)
        return np.asarray(is_level & (self.excess(x) <= 0).all(axis=1))

    def _join_opposites(self) -> None:
        """As in 1 <= a + b <= 1, which leaves no room but is an equality."""
        sizes = abs(self._planes).max(axis=1, keepdims=True, initial=math.ulp(0.0))
        rows = [tuple(row) for row in (self._planes / sizes).tolist()]
        present = set(rows)
        is_paired = np.array([tuple(-v for v in row) in present for row in rows], dtype=bool)
        self.equalities = np.vstack([self.equalities, self._planes[is_paired]])
        self._planes = self._planes[~is_paired]

    def _linear(self, matrix: Floats, x: Floats) -> tuple[Floats, Floats]:
        """The values and their largest terms. A row's do not depend on the other rows, as those of
        a matrix product may."""
        padded = np.column_stack([x[:, self.named], np.ones(len(x))])
        values, sizes = np.zeros((2, len(x), len(matrix)))
        for place, row in enumerate(matrix):
            terms = padded[:, row != 0] * row[row != 0]
            if terms.size:
                values[:, place], sizes[:, place] = (
                    terms.cumsum(axis=1)[:, -1],
                    abs(terms).max(axis=1),
                )
        return values, sizes

    def _matrix(self, chosen: list[Comparison]) -> Floats:
        keys = [*self.named, None]
        rows = [[each.terms.get(key, 0.0) for key in keys] for each in chosen if each.terms]
        return np.array(rows, dtype=float).reshape(-1, len(keys))
