"""What callers get back. These types are the response schemas of the OpenAPI document."""

from typing import Annotated, Any, Literal, NotRequired

from pydantic import Field
from typing_extensions import TypedDict

from madserve.store.evaluations import EvaluationStatus
from madserve.store.runs import RunStatus

Number = float | Literal["inf", "-inf", "nan"]
Time = Annotated[str, Field(json_schema_extra={"format": "date-time"})]
Next = Annotated[str | None, Field(description="The path and query of the next page.")]
Variables = dict[str, float | str]


class StopReason(TypedDict):
    code: str
    message: str
    after_failures: NotRequired[
        Annotated[bool, Field(description="Nearly all of the last evaluations failed.")]
    ]


class Outage(TypedDict):
    """These workers fail on points that worked before, and get only controls."""

    since: Time
    workers: list[str]
    error: str | None


class Estimate(TypedDict):
    """The mean `f` of the results at a point. Its error is null until it can be known."""

    f: Number
    standard_error: float | None
    samples: int


class Solution(TypedDict):
    """An evaluated point, with its first objective `f` as told and its violation `h`."""

    id: int
    x: list[float]
    variables: Variables
    outputs: list[Number]
    f: Number
    h: Number
    estimate: NotRequired[Estimate]  # under NOISY


class Front(TypedDict):
    """The feasible points that no other dominates, the best in the first objective first."""

    items: list[Solution]


class Counts(TypedDict):
    evaluations: int
    failed: int
    pending: int
    cache_hits: int
    iterations: int
    blocks: int
    surrogate_evaluations: int


class Progress(TypedDict):
    phase: str
    restarts: int
    note: str | None
    frame_size: list[Number]
    mesh_size: list[Number]
    h_max: Number
    search_errors: int
    mesh_index: list[int]


class RunSummary(TypedDict):
    id: str
    name: str
    status: RunStatus
    stop_reason: StopReason | None
    pause_reason: str | None
    outage: Outage | None
    amendments: Annotated[int, Field(description="How often a result was voided or amended.")]
    best_feasible: Solution | None
    best_infeasible: Solution | None
    counts: Counts
    max_bb_eval: int | None
    warnings: list[str]
    evaluator: dict[str, Any]
    owner: str | None
    forked_from: str | None
    elapsed: Annotated[float, Field(description="Seconds spent running, as of `updated_at`.")]
    created_at: Time
    updated_at: Time
    last_asked_at: Time | None


class Run(RunSummary):
    progress: Progress
    variables: list[dict[str, Any]]
    constraints: list[str]
    outputs: list[dict[str, Any]]
    parameters: Annotated[dict[str, Any], Field(description="Every parameter's effective value.")]


class RunPage(TypedDict):
    items: list[RunSummary]
    next: Next


class Trial(TypedDict):
    """A point to evaluate. An evaluation may stop early once its violation passes `h_max`."""

    id: int
    x: list[float]
    variables: Variables
    kind: str
    step: str
    block: int | None
    h_max: Number | None
    lease_expires_at: Time | None


class RunOutline(TypedDict):
    """What an evaluator needs to know of a run."""

    name: str
    outputs: list[dict[str, Any]]
    bb_max_block_size: int
    bb_redirection: bool
    takes: Annotated[list[str], Field(description="Fields that not every release takes.")]


AskStatus = Literal["ready", "wait", "paused", "finished"]


class AskReply(TypedDict):
    """`wait` means ask again. `finished` stands for every ended run: see `run_status`."""

    status: AskStatus
    run_status: RunStatus
    stop_reason: StopReason | None
    evaluations: list[Trial]
    outage: Outage | None
    run: NotRequired[RunOutline]


class ResultStatus(TypedDict):
    id: int
    status: Literal["accepted", "duplicate", "conflict"]
    stored_as: NotRequired[Annotated[int, Field(description="The id of `x`, if it is not `id`.")]]


class TellReply(TypedDict):
    """With `ask`, it also has the fields of an ask's reply."""

    results: list[ResultStatus]
    run_status: RunStatus
    stop_reason: StopReason | None
    warnings: NotRequired[list[str]]
    status: NotRequired[AskStatus]
    evaluations: NotRequired[list[Trial]]
    outage: NotRequired[Outage | None]
    run: NotRequired[RunOutline]


LeaseStatus = Literal["extended", "released", "lost", "finished"]


class Lease(TypedDict):
    """A `lost` point is no longer the caller's, but its result is still welcome."""

    id: int
    status: LeaseStatus
    lease_expires_at: Time | None


class LeaseReply(TypedDict):
    run_status: RunStatus
    leases: list[Lease]


class Amendment(TypedDict):
    """The latest change to a result."""

    reason: str
    at: Time
    told_outputs: Annotated[list[Number] | None, Field(description="As first told.")]


class Evaluation(TypedDict):
    id: int
    sequence: Annotated[int | None, Field(description="Grows in the order of the results.")]
    status: EvaluationStatus
    x: list[float]
    variables: Variables
    outputs: list[Number] | None
    f: Number | None
    h: Number | None
    feasible: bool | None
    step: Annotated[str, Field(description="The part of the algorithm that proposed the point.")]
    kind: str
    block: int | None
    counted: bool
    partial: bool
    error: str | None
    worker: str | None
    lease_expires_at: Time | None
    lost_leases: int
    exit_code: int | None
    duration: float | None
    stdout: str | None
    stderr: str | None
    created_at: Time
    finished_at: Time | None
    host: str | None
    void: bool
    excluded: bool
    amendment: Amendment | None


class EvaluationPage(TypedDict):
    """With sort, where or search, it also has `total` and `last`."""

    items: list[Evaluation]
    next: Next
    total: NotRequired[Annotated[int, Field(description="The rows of all pages.")]]
    last: NotRequired[Annotated[int, Field(description="The run's latest `sequence`.")]]


class SampledPoint(TypedDict):
    id: int
    x: list[float]
    outputs: list[Number] | None
    feasible: bool | None


class Trace(TypedDict):
    """Each column has an entry for each result. `feasible` is null where the evaluation failed."""

    id: list[int]
    f: list[Number | None]
    h: list[Number | None]
    feasible: list[bool | None]
    step: list[str]
    objectives: NotRequired[
        Annotated[list[list[Number | None]], Field(description="If several, a column for each.")]
    ]
    sample: Annotated[list[SampledPoint], Field(description="Results evenly spread over the page.")]
    last: Annotated[int, Field(description="Send it as `after` to get only later results.")]
    next: Next


class PreviewedPoint(TypedDict):
    """A point as it would be imported. With no outputs and not `failed`, it would be tried."""

    x: list[float]
    variables: Variables
    outputs: list[Number] | None
    failed: bool


class ImportReply(TypedDict):
    """`skipped` points were known to the run already. A dry run adds the first points as `preview`,
    and for a table the title or position of each name's column as `columns`."""

    imported: int
    suggested: int
    skipped: int
    warnings: NotRequired[list[str]]
    columns: NotRequired[dict[str, str | int]]
    preview: NotRequired[list[PreviewedPoint]]


class Token(TypedDict):
    """The token is shown this once."""

    id: str
    token: str
    run: str
