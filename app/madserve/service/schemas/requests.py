"""What callers send. Their docstrings and descriptions appear in the OpenAPI document."""

import math
from collections.abc import Sequence
from typing import Annotated, Any, Literal, Self

from pydantic import (
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Field,
    PlainValidator,
    WithJsonSchema,
    field_validator,
    model_validator,
)

from madserve import limits
from madserve.spelling import unknown_name
from madsopt.formats import read_number


def to_number(value: object) -> float:
    if value is None:
        return math.nan
    if isinstance(value, str):
        return read_number(value.strip())
    if isinstance(value, bool) or not isinstance(value, int | float):
        raise ValueError(f"expected a number, got {value!r:.80}")
    try:
        return float(value)
    except OverflowError:
        return math.inf if value > 0 else -math.inf


def _outputs(value: object) -> list[float] | dict[str, Any] | str | None:
    if value is None or isinstance(value, str):
        return value
    if isinstance(value, dict):
        return {
            name: list(map(to_number, each)) if isinstance(each, list) else to_number(each)
            for name, each in value.items()
        }
    values = value if isinstance(value, list | tuple) else [value]
    return [to_number(number) for number in values]


def _not_a_flag(value: object) -> object:
    if isinstance(value, bool):
        raise ValueError(f"expected a number, got {str(value).lower()}")
    return value


def _tail(value: object) -> object:
    return value[-limits.LOG_TAIL :] if isinstance(value, str) else value


_NUMBER = {"anyOf": [{"type": "number"}, {"type": "string"}, {"type": "null"}]}
_NUMBERS = {"type": "array", "items": _NUMBER}
_OUTPUTS = {
    "anyOf": [
        _NUMBERS,
        {"type": "object", "additionalProperties": {"anyOf": [_NUMBERS, *_NUMBER["anyOf"]]}},
        *_NUMBER["anyOf"],
    ],
    "description": "A list, an object by name, or the line that a NOMAD blackbox prints.",
}
Outputs = Annotated[
    Sequence[float] | dict[str, Any] | str | None,
    PlainValidator(_outputs),
    WithJsonSchema(_OUTPUTS),
]
Coordinates = Annotated[
    Any,
    WithJsonSchema(
        {
            "anyOf": [{"type": "array", "items": {"type": "number"}}, {"type": "object"}],
            "description": "A list, or an object by name in which categories are labels.",
        }
    ),
]
Id = Annotated[int, Field(ge=1, le=limits.LARGEST_ID), BeforeValidator(_not_a_flag)]
Name = Annotated[str, Field(max_length=limits.NAME_LENGTH)]
BlackboxName = Annotated[str, Field(max_length=100, pattern=r"^[A-Za-z0-9][A-Za-z0-9_.-]*$")]
Lease = Annotated[float, Field(ge=1, le=limits.LEASE_SECONDS), BeforeValidator(_not_a_flag)]
Tail = Annotated[str | None, BeforeValidator(_tail)]
Reason = Annotated[str, Field(max_length=limits.LOG_TAIL, description="Why, for the history.")]
Changes = dict[str, Any] | list[str] | str
_CHANGES = 'Values by name, or NOMAD lines or text. A value such as "+=50" adds to a limit.'


def _example(example: dict[str, Any]) -> ConfigDict:
    return ConfigDict(json_schema_extra={"examples": [example]})


class Request(BaseModel):
    model_config = ConfigDict(extra="forbid", allow_inf_nan=False)

    @model_validator(mode="before")
    @classmethod
    def _suggest_spelling(cls, data: object) -> object:
        for name in data if isinstance(data, dict) else ():
            if name not in cls.model_fields:
                raise ValueError(unknown_name("field", name, cls.model_fields))
        return data


class Ask(Request):
    model_config = _example({"count": 1, "worker": "node-7", "wait": 30})

    count: Annotated[int, Field(ge=0, le=limits.ASK_COUNT), BeforeValidator(_not_a_flag)] = 1
    worker: Name | None = Field(default=None, description="Who holds the points.")
    host: Name | None = Field(default=None, description="Its machine, which others may share.")
    wait: float = Field(
        default=30, ge=0, le=limits.WAIT_SECONDS, description="Seconds to wait for a point."
    )
    lease: Lease | None = Field(
        default=None, description="Seconds until an untold point is offered again."
    )
    describe: bool = Field(
        default=False, description="Add the run's outputs to the reply. Allows a count of 0."
    )

    @model_validator(mode="after")
    def _wants_something(self) -> Self:
        if self.count == 0 and not self.describe:
            raise ValueError("count must be at least 1")
        return self


class Result(Request):
    """The outputs of one point, or its failure. With `x`, they never land on another point."""

    id: Id
    x: Coordinates = None
    kind: Literal["blackbox", "surrogate"] | None = Field(
        default=None, description="The point's kind. It goes with `x` in a run with a surrogate."
    )
    outputs: Outputs = None
    failed: bool = False
    error: Tail = None
    partial: bool = Field(default=False, description="Cut short; null means not computed.")
    counted: bool = Field(default=True, description="Whether it counts against the budget.")
    exit_code: int | None = Field(default=None, ge=-(2**32), le=2**32)
    duration: float | None = Field(default=None, ge=0, description="In seconds.")
    stdout: Tail = None
    stderr: Tail = None

    @model_validator(mode="after")
    def _says_something(self) -> Self:
        if not self.failed and "outputs" not in self.model_fields_set:
            raise ValueError('give "outputs", or "failed": true')
        return self


class Tell(Request):
    model_config = _example({"results": [{"id": 1, "outputs": [2.5, -0.1]}], "ask": {"count": 1}})

    results: list[Result] = Field(max_length=limits.BATCH)
    ask: Ask | None = Field(default=None, description="Ask for the next points as well.")


class Release(Request):
    model_config = _example({"ids": [1, 2]})

    ids: list[Id] = Field(max_length=limits.BATCH)
    worker: Name | None = Field(
        default=None, description="If given, points that another worker holds are left alone."
    )


class Heartbeat(Release):
    lease: Lease | None = Field(default=None, description="By default, as long as it was.")


class KnownPoint(Request):
    """A point evaluated before; with neither `outputs` nor `failed`, a point to try."""

    x: Coordinates
    outputs: Outputs = None
    failed: bool = False


class Import(Request):
    model_config = _example({"evaluations": [{"x": [1, 2], "outputs": [2.5, -0.1]}, {"x": [0, 1]}]})

    evaluations: list[KnownPoint] = Field(max_length=limits.IMPORTED_POINTS)

    @field_validator("evaluations", mode="before")
    @classmethod
    def _count_first(cls, points: object) -> object:
        """Pydantic would check points up to the limit before it counts them."""
        if isinstance(points, list) and len(points) > (most := limits.IMPORTED_POINTS):
            raise ValueError(f"over {most} points, which is the limit: import them in parts")
        return points


class Retry(Request):
    model_config = _example({"failed": True})

    ids: list[Id] = Field(default=[], max_length=limits.BATCH)
    failed: bool = Field(default=False, description="Every failure that is not excluded.")
    reason: Reason = "retry"

    @model_validator(mode="after")
    def _names_something(self) -> Self:
        if not self.ids and not self.failed:
            raise ValueError('give "ids", or "failed": true')
        return self


class Correction(Request):
    id: Id
    outputs: Outputs = None
    excluded: bool = Field(default=False, description="Set the result aside, as a failure.")

    @model_validator(mode="after")
    def _says_one_thing(self) -> Self:
        if self.excluded == (self.outputs is not None):
            raise ValueError('give either "outputs" or "excluded": true')
        return self


class Amend(Request):
    model_config = _example({"results": [{"id": 1, "excluded": True}], "reason": "diverged"})

    results: list[Correction] = Field(min_length=1, max_length=limits.BATCH)
    reason: Reason = "no reason was given"


class Change(Request):
    model_config = _example({"parameters": {"max_bb_eval": 500}})

    parameters: Changes = Field(description=_CHANGES)


class Resume(Request):
    model_config = _example({"parameters": {"max_bb_eval": 500}})

    parameters: Changes | None = Field(default=None, description=_CHANGES)


class Evaluator(Request):
    """Who evaluates the points: a client that asks and tells, or a registered container."""

    type: Literal["client", "container"] = "client"
    blackbox: BlackboxName | None = None
    surrogate: BlackboxName | None = Field(default=None, description="The static surrogate.")
    concurrency: int | None = Field(
        default=None,
        ge=1,
        le=limits.CONCURRENCY,
        strict=True,
        description="Containers at once. By default NB_THREADS_OPENMP, or 1.",
    )

    @model_validator(mode="after")
    def _fits_its_type(self) -> Self:
        if self.type == "container" and self.blackbox is None:
            raise ValueError('give the name of a registered blackbox as "blackbox"')
        given = [name for name, value in self if value is not None and name != "type"]
        if self.type == "client" and given:
            raise ValueError(f'"{given[0]}" needs the type "container", with a blackbox')
        return self


class Fork(Request):
    model_config = _example({"variables": [{"name": "span", "upper": 50}]})

    name: Name | None = None
    variables: list[dict[str, Any]] | None = Field(
        default=None, description="Each has a variable's name and the fields that change."
    )
    outputs: list[dict[str, Any]] | None = Field(default=None, description="Likewise.")
    constraints: list[str] | None = Field(default=None, description="They replace the known ones.")
    parameters: Changes | None = None
    evaluator: Evaluator | None = None
