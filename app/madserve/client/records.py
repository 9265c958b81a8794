"""The service's replies as typed values, and Python values as strict JSON."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

Outputs = float | str | Iterable[float | None] | Mapping[str, float | None]
Variables = dict[str, float | str]

ENDED = frozenset({"finished", "stopped", "failed"})


@dataclass(frozen=True)
class Trial:
    """A point to evaluate. A category is its index in `x`, and its label in `variables`."""

    id: int
    x: tuple[float, ...]
    variables: Variables
    kind: str
    h_max: float


@dataclass(frozen=True)
class Estimate:
    f: float
    standard_error: float | None
    samples: int


@dataclass(frozen=True)
class Solution:
    x: tuple[float, ...]
    variables: Variables
    outputs: tuple[float, ...]
    f: float
    h: float
    estimate: Estimate | None = None
    id: int | None = field(default=None, compare=False)
    document: Mapping[str, Any] = field(default_factory=dict, compare=False, repr=False)


@dataclass(frozen=True)
class StopReason:
    code: str
    message: str
    after_failures: bool = False

    def __str__(self) -> str:
        return self.message


@dataclass(frozen=True)
class Counts:
    evaluations: int
    failed: int
    pending: int
    cache_hits: int
    iterations: int
    surrogate_evaluations: int


@dataclass(frozen=True)
class RunState:
    """A run at one moment. `document` is the whole reply."""

    id: str
    name: str
    status: str
    stop_reason: StopReason | None
    best_feasible: Solution | None
    best_infeasible: Solution | None
    counts: Counts
    warnings: tuple[str, ...]
    document: dict[str, Any] = field(repr=False)

    @property
    def ended(self) -> bool:
        return self.status in ENDED

    @property
    def outage(self) -> dict[str, Any] | None:
        """`since`, `workers` and `error`, while a simulator is down."""
        return self.document.get("outage")


@dataclass(frozen=True)
class Outlook:
    verdict: str
    message: str


@dataclass(frozen=True)
class Analysis:
    """A field is None if it has no meaning for the run, or if the history cannot support it."""

    importance: dict[str, float] | None
    model_quality: float | None
    at_bound: list[str] | None
    active_constraints: dict[str, float] | None
    tolerances: dict[str, list[float]] | None
    loss: float | None
    standard_errors: dict[str, float] | None
    outlook: Outlook


def read_analysis(document: Mapping[str, Any]) -> Analysis:
    fields = {name: document[name] for name in Analysis.__annotations__}
    fields["outlook"] = Outlook(document["outlook"]["verdict"], document["outlook"]["message"])
    return Analysis(**fields)


def read_trial(item: Mapping[str, Any]) -> Trial:
    return Trial(
        item["id"], tuple(item["x"]), item["variables"], item["kind"], _number(item["h_max"])
    )


def address(trial: Trial) -> dict[str, Any]:
    """What a result says of its point. An id alone is ambiguous once a backup is restored."""
    return {"id": trial.id, "x": list(trial.x), "kind": trial.kind}


def read_state(document: dict[str, Any]) -> RunState:
    return RunState(
        id=document["id"],
        name=document["name"],
        status=document["status"],
        stop_reason=read_stop_reason(document["stop_reason"]),
        best_feasible=_optional_solution(document["best_feasible"]),
        best_infeasible=_optional_solution(document["best_infeasible"]),
        counts=Counts(**{name: document["counts"][name] for name in Counts.__annotations__}),
        warnings=tuple(document["warnings"]),
        document=document,
    )


def read_stop_reason(item: Mapping[str, Any] | None) -> StopReason | None:
    if not item:
        return None
    # Release 0.1.0 had no such field, and its servers and stored runs say it in these words.
    after_failures = item.get("after_failures", "Every evaluation failed" in item["message"])
    return StopReason(item["code"], item["message"], after_failures)


def plain(value: Any) -> Any:
    """Strict JSON from any mix of containers, arrays and numbers, finite or not."""
    if hasattr(value, "tolist"):  # numpy and its kin, without importing them
        value = value.tolist()
    if value is None or isinstance(value, str | int):
        return value
    if isinstance(value, Mapping):
        return {key: plain(item) for key, item in value.items()}
    if isinstance(value, Iterable):
        return [plain(item) for item in value]
    number = float(value)
    return number if math.isfinite(number) else str(number)


def plain_outputs(outputs: Outputs) -> Any:
    """Outputs as a tell carries them: a list, an object by name, or a raw line."""
    if isinstance(outputs, bytes):
        return outputs.decode(errors="replace")
    values = plain(outputs)
    return values if isinstance(outputs, str) or isinstance(values, list | dict) else [values]


def _optional_solution(item: Mapping[str, Any] | None) -> Solution | None:
    return None if item is None else read_solution(item)


def read_solution(item: Mapping[str, Any]) -> Solution:
    outputs = tuple(map(_number, item["outputs"]))
    return Solution(
        tuple(item["x"]),
        item["variables"],
        outputs,
        _number(item["f"]),
        _number(item["h"]),
        _estimate(item.get("estimate")),
        item.get("id"),
        item,
    )


def _estimate(item: Mapping[str, Any] | None) -> Estimate | None:
    if item is None:
        return None
    return Estimate(_number(item["f"]), item["standard_error"], item["samples"])


def _number(value: float | str | None) -> float:
    return math.nan if value is None else float(value)
