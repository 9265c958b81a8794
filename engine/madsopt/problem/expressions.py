"""Arithmetic over the names of variables. The text is parsed into a tree, and never run as code."""

import functools
import math
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass

import numpy as np

from madsopt.arrays import Floats
from madsopt.problem.parameters.numbers import excerpt
from madsopt.problem.parameters.statement import suggestion

MOST_NESTING = 50
COMPARISONS = ("<=", ">=", "==")

_TOKEN = re.compile(
    r"\s*((?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?|[^\W\d]\w*|`[^`]*`|\*\*|[<>=!]=|\S)"
)
_NAME = re.compile(r"[^\W\d]|`.")
_TYPESET = {"≤": "<=", "≥": ">=", "\N{MINUS SIGN}": "-", "\N{MULTIPLICATION SIGN}": "*"}
_HINTS = {
    "<": "write <=",
    ">": "write >=",
    "=": "write ==",
    "^": "write ** for a power",
    "`": "a backtick is never closed",
    "and": "give each rule by itself",
    **dict.fromkeys(("[", "."), "put an odd name in backticks"),
}
_UNARY = "abs sqrt exp log log2 log10 sin cos tan asin acos atan sinh cosh tanh".split()  # noqa: SIM905
_BINARY = {"min": np.minimum, "max": np.maximum, "atan2": np.atan2}
FUNCTIONS: dict[str, Callable[..., Floats]] = {n: getattr(np, n) for n in _UNARY} | _BINARY
_OPERATIONS = FUNCTIONS | {"+": np.add, "*": np.multiply, "/": np.divide, "**": np.power}


@dataclass(frozen=True)
class Node:
    """An operation on its `operands`; or with none, a `variable`'s place or else a `number`."""

    operation: str = ""
    operands: tuple["Node", ...] = ()
    variable: int | None = None
    number: float = 0.0

    def at(self, x: Floats) -> Floats:
        """The value for each row, or NaN where any part of it is undefined."""
        if not self.operands:
            return np.full(len(x), self.number) if self.variable is None else x[:, self.variable]
        values, apply = [each.at(x) for each in self.operands], _OPERATIONS[self.operation]
        found = apply(*values) if len(values) == 1 else functools.reduce(apply, values)
        if self.operation == "**":  # which would take NaN ** 0 for 1
            found = found + 0 * values[0] * values[1]
        return found + 0 * found

    def variables(self) -> set[int]:
        own = set() if self.variable is None else {self.variable}
        return own.union(*(operand.variables() for operand in self.operands))

    def linear(self) -> dict[int | None, float] | None:
        """The coefficient of each variable and under None the constant, if it is linear."""
        if not self.variables():
            return {None: float(self.at(np.zeros((1, 0)))[0])}
        if not self.operands:
            return {self.variable: 1.0}
        if self.operation == "+":
            total: dict[int | None, float] = {}
            for terms in (operand.linear() for operand in self.operands):
                if terms is None:
                    return None
                total |= {key: total.get(key, 0.0) + value for key, value in terms.items()}
            return total
        varying = [place for place, operand in enumerate(self.operands) if operand.variables()]
        is_scaled = len(varying) == 1 and (self.operation == "*" or varying == [0])
        if self.operation not in "*/" or not is_scaled:
            return None
        ones = tuple(Node(number=1.0) if each.variables() else each for each in self.operands)
        factor = float(Node(self.operation, ones).at(np.zeros((1, 0)))[0])
        terms = self.operands[varying[0]].linear()
        return terms and {key: factor * value for key, value in terms.items()}


def negated(node: Node) -> Node:
    return Node("*", (Node(number=-1.0), node))


def parse(text: str, names: Mapping[str, Node]) -> list[tuple[Node, str, Node]]:
    """The comparisons of a rule, which may be chained. A ValueError says what is wrong."""
    parser = _Parser(text, names)
    found, left = [], parser.sum()
    while comparison := parser.take(*COMPARISONS):
        found.append((left, comparison, right := parser.sum()))
        left = right
    if parser.tokens or not found:
        raise parser.unexpected("an operator" if found else "an operator, <=, >= or ==")
    return found


def renamed(text: str, names: Mapping[str, str]) -> str:
    """A valid rule, with other names for its variables."""

    def new(match: re.Match[str]) -> str:
        is_name = _NAME.match(match[1]) and not text[match.end() :].lstrip().startswith("(")
        name = names.get(match[1].strip("`"), match[1]) if is_name else match[1]
        return match[0].removesuffix(match[1]) + name

    return _TOKEN.sub(new, text)


class _Parser:
    """By recursive descent, with Python's order of operations."""

    def __init__(self, text: str, names: Mapping[str, Node]) -> None:
        self.tokens = [
            _TYPESET.get(token, token) for token in reversed(_TOKEN.findall(text.strip()))
        ]
        self._names, self._depth = names, 0

    def take(self, *wanted: str) -> str | None:
        return self.tokens.pop() if self.tokens and self.tokens[-1] in wanted else None

    def unexpected(self, wanted: str) -> ValueError:
        if not self.tokens:
            return ValueError(f"expected {wanted} at the end")
        hint = f": {_HINTS[token]}" if (token := self.tokens[-1]) in _HINTS else ""
        return ValueError(f"expected {wanted}, not {excerpt(token)}{hint}")

    def sum(self) -> Node:
        terms = [self._product()]
        while sign := self.take("+", "-"):
            terms.append(self._product() if sign == "+" else negated(self._product()))
        return _joined("+", terms)

    def _product(self) -> Node:
        above, below = [self._power()], list[Node]()
        while sign := self.take("*", "/"):
            (above if sign == "*" else below).append(self._power())
        return _joined("/", [_joined("*", above), *below])

    def _power(self) -> Node:
        self._depth += 1
        if self._depth > MOST_NESTING:
            raise ValueError(f"it is nested more than {MOST_NESTING} deep")
        if sign := self.take("+", "-"):
            node = self._power() if sign == "+" else negated(self._power())
        else:
            node = self._atom()
            node = Node("**", (node, self._power())) if self.take("**") else node
        self._depth -= 1
        return node

    def _atom(self) -> Node:
        if self.take("("):
            node = self.sum()
            self._close()
            return node
        token = self.tokens[-1] if self.tokens else ""
        if re.match(r"\.?[0-9]", token):
            if math.isinf(number := float(self.tokens.pop())):
                raise ValueError(f"{excerpt(token)} is too large a number")
            return Node(number=number)
        if not _NAME.match(token):
            raise self.unexpected("a number or a name")
        name = self.tokens.pop().strip("`")
        if self.take("("):
            return self._call(name)
        if name not in self._names and name != "pi":
            raise ValueError(f"{excerpt(name)} is not a variable{suggestion(name, self._names)}")
        return self._names.get(name, Node(number=math.pi))

    def _call(self, name: str) -> Node:
        if name not in FUNCTIONS:
            raise ValueError(f"{excerpt(name)} is not one of the functions {', '.join(FUNCTIONS)}")
        arguments = [self.sum()]
        while self.take(","):
            arguments.append(self.sum())
        self._close()
        wanted = 2 if name in _BINARY else 1
        if len(arguments) < wanted or (len(arguments) > wanted and name not in ("min", "max")):
            raise ValueError(f"{name} cannot take {len(arguments)} arguments")
        return Node(name, tuple(arguments))

    def _close(self) -> None:
        if not self.take(")"):
            raise self.unexpected("an operator or )")


def _joined(operation: str, operands: list[Node]) -> Node:
    return operands[0] if len(operands) == 1 else Node(operation, tuple(operands))
