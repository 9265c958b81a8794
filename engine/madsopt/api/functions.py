"""Calling the user's Python functions, and telling what they return."""

import warnings
from collections.abc import Callable, Iterable, Mapping
from dataclasses import KW_ONLY, dataclass
from typing import Any

import numpy as np

from madsopt.api.optimizer import Optimizer
from madsopt.errors import ResultError
from madsopt.problem.outputs import Outputs
from madsopt.records import Kind, Trial


@dataclass(frozen=True)
class Outcome:
    """What a function returns when it has more to say than its outputs; see `Optimizer.tell`."""

    outputs: Outputs | None
    _: KW_ONLY
    counted: bool = True
    partial: bool = False
    error: str | None = None


@dataclass
class Functions:
    by_kind: Mapping[Kind, Callable[..., Any] | None]
    blocks: bool
    with_h_max: bool
    by_name: bool
    first_error: Exception | None = None

    def evaluate(self, optimizer: Optimizer, trials: list[Trial]) -> bool:
        """Tells each result as soon as it is there. False if the trials only guide the run."""
        parameters = optimizer.problem.parameters
        size = parameters.bb_max_block_size if self.blocks else 1
        for kind in Kind:
            group = [trial for trial in trials if trial.kind is kind]
            for first in range(0, len(group), size):
                self._evaluate_block(optimizer, group[first : first + size])
        return any(trial.kind is parameters.kind_minimized for trial in trials)

    def _evaluate_block(self, optimizer: Optimizer, block: list[Trial]) -> None:
        function, first = self.by_kind[block[0].kind], block[0]
        if function is None:
            raise TypeError(f"the run asks for {first.kind} evaluations, and has no such function")
        points = [optimizer.problem.named(each.x) if self.by_name else each.x for each in block]
        x = points[0] if not self.blocks else points if self.by_name else np.array(points)
        h_max = (max(trial.h_max for trial in block),) if self.with_h_max else ()
        try:
            returned = function(x, *h_max)
            if self.blocks and isinstance(returned, Iterable):
                returned = list(returned)  # a lazy map does its work, and raises, only now
        except Exception as error:
            self._fail(optimizer, block, error)
            return
        results = returned if self.blocks else [returned]
        if not isinstance(results, list) or len(results) != len(block):
            raise ResultError(
                f"expected a result for each of {len(block)} points, got {returned!r:.200}"
            )
        for trial, result in zip(block, results, strict=True):
            told = result if isinstance(result, Outcome) else Outcome(result)
            optimizer.tell(
                trial.id, told.outputs, error=told.error, partial=told.partial, counted=told.counted
            )

    def _fail(self, optimizer: Optimizer, block: list[Trial], error: Exception) -> None:
        cause = f"{type(error).__name__}: {error}"
        for trial in block:
            optimizer.tell(trial.id, None, error=cause)
        if self.first_error is None:
            self.first_error = error
            message = f"the {block[0].kind} evaluation of trial {block[0].id} failed: {cause}"
            warnings.warn(message, RuntimeWarning, stacklevel=5)
