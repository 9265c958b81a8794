"""SGTELIB_MODEL_DEFINITION: field names and values that describe a surrogate."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

from madsopt.problem.parameters.numbers import excerpt
from madsopt.problem.parameters.statement import Place, Statement, suggestion
from madsopt.problem.parameters.syntax import Count, Real, Words

DECREASING_KERNELS = ("D1", "D2", "D3", "D4", "D5", "D6", "D7")
SPLINES = ("I1", "I2", "I3", "I4")
KERNELS = (*DECREASING_KERNELS, "I0", *SPLINES)
DISTANCES = ("NORM2", "NORM1", "NORMINF", "NORM2_IS0", "NORM2_CAT")
METRICS = ("EMAX", "EMAXCV", "RMSE", "RMSECV", "OE", "OECV", "LINV", "AOE", "AOECV")
WEIGHTS = ("SELECT", *(f"SELECT{count}" for count in range(1, 7)), "WTA1", "WTA3", "OPTIM")
ENSEMBLE_PRESETS = ("DEFAULT", "KS", "PRS", "IS0", "CAT", "SUPER1", "SMALL")
PRESETS = {
    "RBF": ("I", "O", "R"),
    "LOWESS": ("DGN", "D", "DEN", "RE", "RG", "REN", "RGN"),
    "ENSEMBLE": ENSEMBLE_PRESETS,
    "ENSEMBLE_STAT": ENSEMBLE_PRESETS,
}

_KERNEL_FIELDS = ("kernel_type", "kernel_shape", "distance_type")
_ENSEMBLE_FIELDS = ("weight", "distance_type", "preset")
_STATISTICAL_FIELDS = ("uncertainty", "size_param", "sigma_mult", "lambda_p", "lambda_pi")
_COMMON_FIELDS = ("metric", "budget", "output")
_FIELDS_OF = {
    "PRS": ("degree", "ridge"),
    "PRS_EDGE": ("degree", "ridge"),
    "PRS_CAT": ("degree", "ridge"),
    "RBF": (*_KERNEL_FIELDS, "ridge", "preset"),
    "KS": _KERNEL_FIELDS,
    "KRIGING": ("ridge", "distance_type"),
    "LOWESS": ("degree", "ridge", *_KERNEL_FIELDS, "preset"),
    "CN": ("distance_type",),
    "ENSEMBLE": _ENSEMBLE_FIELDS,
    "ENSEMBLE_STAT": (*_ENSEMBLE_FIELDS, *_STATISTICAL_FIELDS),
}
_NAMES = sorted({"type", *_COMMON_FIELDS}.union(*_FIELDS_OF.values()))
_SYNONYMS = {
    "kernel": "kernel_type",
    "kernel_coef": "kernel_shape",
    "distance": "distance_type",
    "weight_type": "weight",
    "metric_type": "metric",
}
_TUNABLE = ("degree", "kernel_type", "distance_type", "kernel_shape", "ridge")
_NONSMOOTH = {"weight": "SELECT4", "size_param": 0.005, "lambda_p": 1.0, "lambda_pi": 0.5}


@dataclass(frozen=True)
class Definition:
    """A surrogate's settings. Those named in `tuned` are only where the tuning starts."""

    type: str
    degree: int = 2
    ridge: float = 0.001
    kernel_type: str = "D1"
    kernel_shape: float = 1.0
    distance_type: str = "NORM2"
    preset: str = ""
    weight: str = "SELECT"
    metric: str = "AOECV"
    budget: int = 20
    uncertainty: str = "SMOOTH"
    size_param: float = 0.001
    sigma_mult: float = 10.0
    lambda_p: float = 3.0
    lambda_pi: float = 0.1
    tuned: tuple[str, ...] = ()

    @property
    def is_ensemble(self) -> bool:
        return self.type.startswith("ENSEMBLE")

    @property
    def kernels(self) -> Words:
        """A kernel that weighs points must fall with distance."""
        return KERNELS if self.type == "RBF" else DECREASING_KERNELS

    @property
    def has_shape(self) -> bool:
        if self.type not in ("RBF", "KS", "LOWESS", "KRIGING"):
            return False
        return self.kernel_type not in SPLINES or "kernel_type" in self.tuned


def read_definition(words: Sequence[str], place: Place | None = None) -> Definition:
    """No words stand for an ensemble that picks a model for each output by its order error."""
    place = place or Place()
    if not words:
        return Definition("ENSEMBLE", preset="DEFAULT", metric="OECV")
    fields = _pair_up(words, place)
    if "type" not in fields:
        raise place.error(f"needs a TYPE, one of {', '.join(_FIELDS_OF)}")
    kind = _choose("type", fields.pop("type"), tuple(_FIELDS_OF), place)
    definition = _defaults(kind, fields.get("uncertainty") == "NONSMOOTH")
    allowed = (*_FIELDS_OF[kind], *_COMMON_FIELDS)
    tuned = set() if "kernel_shape" in fields else {"kernel_shape"}
    for name, word in fields.items():
        if name not in allowed:
            raise place.error(
                f"TYPE {kind} has no field {name.upper()}: it takes {', '.join(allowed).upper()}"
            )
        if word == "OPTIM" and name in _TUNABLE:
            tuned.add(name)
        elif name != "output":
            definition = replace(definition, **{name: _value(definition, name, word, place)})
    if kind == "ENSEMBLE_STAT" and definition.weight in ("SELECT", "SELECT1"):
        raise place.error("ENSEMBLE_STAT compares models, so its WEIGHT must keep at least two")
    if not replace(definition, tuned=tuple(tuned)).has_shape:
        tuned.discard("kernel_shape")
    return replace(definition, tuned=tuple(name for name in _TUNABLE if name in tuned))


def idle_fields(words: Sequence[str]) -> Iterator[str]:
    """Why some fields of a legal definition change nothing."""
    definition, fields = read_definition(words), _pair_up(words, Place())
    if "output" in fields:
        yield "OUTPUT has no effect: surrogates write no file"
    if "kernel_shape" in fields and not definition.has_shape:
        yield f"KERNEL_SHAPE has no effect: kernel {definition.kernel_type} has no shape"
    if "budget" in fields and not definition.tuned and definition.weight != "OPTIM":
        yield "BUDGET has no effect: no field is OPTIM"
    if "metric" in fields and not definition.tuned and not definition.is_ensemble:
        yield "METRIC has no effect: no field is OPTIM"
    if "distance_type" in fields and definition.preset in ("IS0", "CAT"):
        yield f"DISTANCE_TYPE has no effect: PRESET {definition.preset} has its own distance"


def _pair_up(words: Sequence[str], place: Place) -> dict[str, str]:
    fields: dict[str, str] = {}
    rest = [word.upper() for word in reversed(words)]
    while rest:
        written = rest.pop()
        name = _SYNONYMS.get(written.lower(), written.lower())
        if name not in _NAMES:
            nearest = suggestion(written, map(str.upper, _NAMES))
            raise place.error(f"{excerpt(written)} is not a field of a model{nearest}")
        if written in ("DISTANCE", "KERNEL") and rest[-1:] == ["TYPE"]:
            rest.pop()  # NOMAD's own examples write DISTANCE TYPE
        if not rest:
            raise place.error(f"{written} needs a value")
        word = rest.pop()
        if fields.setdefault(name, word) != word:
            raise place.error(f"{name.upper()} is given twice, with different values")
    return fields


def _defaults(kind: str, is_nonsmooth: bool) -> Definition:
    statistical = {"metric": "OECV", "weight": "SELECT3"} | (_NONSMOOTH if is_nonsmooth else {})
    special: dict[str, dict[str, Any]] = {
        "RBF": {"kernel_type": "I2"},
        "LOWESS": {"degree": 1},
        "ENSEMBLE_STAT": statistical,
    }
    return Definition(kind, preset=PRESETS.get(kind, ("",))[0], **special.get(kind, {}))


def _value(definition: Definition, name: str, word: str, place: Place) -> Any:
    choices = {
        "kernel_type": definition.kernels,
        "distance_type": DISTANCES,
        "preset": PRESETS.get(definition.type, ()),
        "weight": WEIGHTS,
        "metric": METRICS,
        "uncertainty": ("SMOOTH", "NONSMOOTH"),
    }
    if name in choices:
        return _choose(name, word, choices[name], place)
    numbers = {
        "degree": Count(minimum=1, maximum=2 if definition.type == "LOWESS" else 20),
        "budget": Count(minimum=1, maximum=10_000),
        "size_param": Real(above=0, maximum=1e6),
    }
    syntax = numbers.get(name, Real(minimum=0, maximum=1e6))
    try:
        return syntax.read([Statement((word,), Place())], ())
    except ValueError as error:
        raise place.error(f"{name.upper()} of TYPE {definition.type}: {error}") from None


def _choose(name: str, word: str, choices: Words, place: Place) -> str:
    if word not in choices:
        raise place.error(
            f"{name.upper()} must be one of {', '.join(choices)}, not {excerpt(word)}"
            + suggestion(word, choices)
        )
    return word
