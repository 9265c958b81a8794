"""From a definition to a fitted surrogate."""

from collections.abc import Callable
from dataclasses import replace

from madsopt.problem.parameters.model_definition import Definition
from madsopt.surrogates import regression, smoothing
from madsopt.surrogates.ensemble import Ensemble, StatisticalEnsemble
from madsopt.surrogates.model import Model
from madsopt.surrogates.sample import Sample
from madsopt.surrogates.tuning import tune

_TYPES: dict[str, Callable[[Sample, Definition], Model]] = {
    "PRS": regression.Polynomial,
    "PRS_EDGE": regression.EdgePolynomial,
    "PRS_CAT": regression.CategoryPolynomial,
    "RBF": regression.RadialBasis,
    "KRIGING": regression.Kriging,
    "KS": smoothing.KernelSmoothing,
    "CN": smoothing.ClosestNeighbour,
    "LOWESS": smoothing.Lowess,
}


def _polynomials(kind: str, *degrees: int) -> list[Definition]:
    return [Definition(kind, degree, ridge) for degree in degrees for ridge in (0.0, 0.001)]


def _smoothers(*shapes: float) -> list[Definition]:
    return [Definition("KS", kernel_shape=shape) for shape in shapes]


def _radial(preset: str, kernel: str, shape: float = 1.0) -> Definition:
    return Definition("RBF", ridge=0.0, kernel_type=kernel, kernel_shape=shape, preset=preset)


def _by_case(polynomial: str, distance: str) -> list[Definition]:
    kernels = [("D1", 0.3), ("D1", 1.0), ("D1", 3.0), ("D2", 1.0), ("I0", 1.0), ("I1", 1.0)]
    kernels += [("I2", 1.0), ("I3", 1.0)]
    members = _polynomials(polynomial, 1, 2, 3) + _smoothers(0.5, 1, 2, 3, 5, 10, 20, 50)
    members += [_radial(preset, *kernel) for preset in "IO" for kernel in kernels]
    return [replace(member, distance_type=distance) for member in members]


_SMALL = [Definition("PRS", ridge=0.0), *_smoothers(5), _radial("O", "I3")]
MEMBERS = {
    "DEFAULT": [
        *_polynomials("PRS", 1, 2, 3),
        Definition("PRS", degree=6),
        *_smoothers(1, 3, 10),
        *(_radial("I", "D1", 0.3), _radial("I", "I2"), _radial("O", "I1"), _radial("O", "I3")),
        *(_radial("O", "I0"), _radial("O", "D1", 0.3), _radial("O", "D1")),
        Definition("CN"),
    ],
    "KS": _smoothers(0.5, 1, 2, 3, 5, 10, 20),
    "PRS": [Definition("PRS", degree) for degree in range(1, 8)],
    "IS0": _by_case("PRS_EDGE", "NORM2_IS0"),
    "CAT": _by_case("PRS_CAT", "NORM2_CAT"),
    "SUPER1": [*_SMALL, Definition("LOWESS", preset="DGN")],
    "SMALL": _SMALL,
}


def fit(sample: Sample, definition: Definition) -> Model:
    return tune(sample, definition, _fit_as_is)


def _fit_as_is(sample: Sample, definition: Definition) -> Model:
    if not definition.is_ensemble:
        return _TYPES[definition.type](sample, definition)
    members = MEMBERS[definition.preset]
    if definition.preset not in ("IS0", "CAT"):
        members = [replace(member, distance_type=definition.distance_type) for member in members]
    kind = Ensemble if definition.type == "ENSEMBLE" else StatisticalEnsemble
    return kind(sample, definition, [_fit_as_is(sample, member) for member in members])
