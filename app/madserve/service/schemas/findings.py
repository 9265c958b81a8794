"""The response schemas of a run's analysis."""

from typing import Annotated, Literal

from pydantic import Field
from typing_extensions import TypedDict

Quality = Annotated[
    float | None, Field(description="The model's cross-validated R². Clusters count once.")
]
Interval = Annotated[list[float], Field(min_length=2, max_length=2)]


class Outlook(TypedDict):
    """Whether more evaluations are likely to pay."""

    verdict: Literal["improving", "converged", "unknown"]
    message: str


class Analysis(TypedDict):
    """A field is null if it has no meaning for the run, or if the history cannot support it."""

    importance: Annotated[
        dict[str, float] | None,
        Field(description="Total effects over the box of the evaluated points. They sum to 1."),
    ]
    model_quality: Quality
    at_bound: Annotated[
        list[str] | None, Field(description="The variables whose bound holds the best point back.")
    ]
    active_constraints: Annotated[
        dict[str, float] | None,
        Field(description="The objective gained for each unit by which a constraint is relaxed."),
    ]
    tolerances: Annotated[
        dict[str, Interval] | None,
        Field(description="How far each variable may move alone, and stay feasible within `loss`."),
    ]
    loss: Annotated[float | None, Field(description="In the objective's units.")]
    standard_errors: Annotated[
        dict[str, float] | None, Field(description="Of a calibration's variables.")
    ]
    outlook: Outlook


class Slice(TypedDict):
    """The model's objective along one variable, through the best point."""

    variable: str
    values: list[float | str]
    mean: list[float]
    deviation: list[float]


class Slices(TypedDict):
    """The most important variable first. They are null if the model is poor."""

    quality: Quality
    slices: list[Slice] | None


class Surface(TypedDict):
    """The model's objective over two variables: a row for each `y`, or null if it is poor."""

    quality: Quality
    x: list[float | str]
    y: list[float | str]
    mean: list[list[float]] | None
