"""The part of `Optimizer` that takes points from outside: evaluated elsewhere, or to be tried."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

import numpy as np

from madsopt.api.amending import Amending
from madsopt.api.numerics import quiet_and_serial
from madsopt.errors import ParameterError
from madsopt.history import amendments
from madsopt.history.history import Located
from madsopt.problem import KnownPoint, Point
from madsopt.problem.outputs import Outputs
from madsopt.records import Evaluation, Kind

_MANY_POINTS = 100


class Importing(Amending):
    def add(self, x: Iterable[float], outputs: Outputs | None) -> Evaluation | None:
        """Enters a point evaluated elsewhere, at no cost; returns None if it is known already.

        A point outside the bounds stays in the history, and is never a solution. A result
        replaces a failure at its point. Under NOISY a known point is entered again, unless it is
        known with these very outputs.
        """
        return self._add_each([x], [outputs])[0]

    def add_all(self, points: Sequence[KnownPoint]) -> list[Evaluation | None]:
        """As `add` for each point, and several times faster for thousands of them."""
        history, xs, outputs = self._history, [p.x for p in points], [p.outputs for p in points]
        is_plain = history.kind is Kind.BLACKBOX and not self._problem.parameters.noisy
        with self.mending():
            if len(points) < _MANY_POINTS or not is_plain:
                return self._add_each(xs, outputs)
            first = history.last_id
            with quiet_and_serial():
                added = list(self._enter(xs, outputs))
                self._run.take_imports(np.arange(first, history.last_id))
        return added

    def suggest(self, x: Iterable[float]) -> None:
        """Has a point tried ahead of the optimizer's own. One that has failed is retried."""
        (located,) = self._history.locate(self._read_points([x]))
        if located.point is None:
            reason = (
                "is outside the bounds, off a variable's step, breaks a known constraint, "
                "or moves a fixed variable"
            )
            raise ParameterError(f"{list(located.x)!r:.200} {reason}", field="x")
        if failure := self._history.failure_at(located):
            self.retry(failure.id, reason="suggested again")
        else:
            self._run.state.start.suggested.append(located.x)

    def _add_known(self, known: Sequence[KnownPoint], are_samples: bool = False) -> None:
        if known:
            self._add_each([p.x for p in known], [p.outputs for p in known], are_samples)

    def _add_each(
        self,
        xs: Sequence[Iterable[float]],
        outputs: Sequence[Outputs | None],
        are_samples: bool = False,
    ) -> list[Evaluation | None]:
        """The run moves on from each new result before the next is entered."""
        added = []
        with quiet_and_serial():
            for record in self._enter(xs, outputs, are_samples):
                if record and record.reason is None:
                    self._run.take_result(record.id - 1, record.kind, counted=True, is_import=True)
                added.append(record)
        return added

    def _enter(
        self,
        xs: Sequence[Iterable[float]],
        outputs: Sequence[Outputs | None],
        are_samples: bool = False,
    ) -> Iterator[Evaluation | None]:
        """Checks all the points, and then puts one in the history at each turn."""
        history, is_noisy = self._history, self._problem.parameters.noisy
        points = history.locate(self._read_points(xs))
        told = [None if each is None else history.assessor.read(each) for each in outputs]
        for located, values in zip(points, told, strict=True):
            if is_noisy and not are_samples and history.has_result(located.x, values):
                yield None
            elif not is_noisy and history.knows(located):
                yield self._replace_failure(located, values)
            else:
                yield history.add(located, values)

    def _replace_failure(
        self, located: Located, outputs: tuple[float, ...] | None
    ) -> Evaluation | None:
        failure = self._history.failure_at(located)
        if failure is None or failure.kind is not Kind.BLACKBOX:
            return None
        record = amendments.corrected(self._history, failure, outputs, "imported")
        if record.failed or (failure.excluded and not failure.void):
            return None
        return self._revise(replace(record, void=False, counted=record.counted and not record.void))

    def _read_points(self, xs: Iterable[Iterable[float]], field: str = "x") -> list[Point]:
        rows = np.array([self._checked(x, field) for x in xs]) + 0.0
        rows = rows.reshape(-1, len(self._problem.variables))
        return list(map(tuple, self._history.space.without_rounding_errors(rows).tolist()))

    def _checked(self, x: Iterable[float], field: str) -> Point:
        try:
            point = tuple(map(float, x))
        except (TypeError, ValueError, OverflowError) as error:
            raise ParameterError(
                f"expected a list of numbers, got {x!r:.200}", field=field
            ) from error
        n = len(self._problem.variables)
        if len(point) != n or not all(map(math.isfinite, point)):
            raise ParameterError(f"expected {n} finite numbers, got {point!r:.200}", field=field)
        return point
