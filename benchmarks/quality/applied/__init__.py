"""Engineering models held out from tuning. Their data are synthetic, with typical magnitudes."""

from benchmarks.quality.applied import design, discrete, fitting, tuning

KINDS = {
    "design": design.MODELS,
    "tuning": tuning.MODELS,
    "fitting": fitting.MODELS,
    "discrete": discrete.MODELS,
}
MODELS = {name: case for models in KINDS.values() for name, case in models.items()}
