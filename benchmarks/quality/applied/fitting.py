"""Least squares on noisy measurements, with objectives that span decades."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np
from scipy.special import wrightomega

from benchmarks.quality.case import Case, model
from madsopt.arrays import Floats

_VOLTS = np.linspace(0, 0.64, 33)
_PULSATIONS = 2j * np.pi * np.geomspace(0.02, 2e4, 37)
_ANGLES = np.linspace(30, 36, 150)


def solar_cell(x: Floats) -> Floats:
    """The current of a one-diode cell at each voltage.

    Variables: photocurrent, log10 of the saturation current, ideality, series and shunt resistance.
    """
    light, dark, thermal, series, shunt = x[0], 10 ** x[1], 0.02569 * x[2], x[3], x[4]
    scale = thermal * (1 + series / shunt)
    exponent = np.log(series * dark / scale) + (series * (light + dark) + _VOLTS) / scale
    linear = (shunt * (light + dark) - _VOLTS) / (series + shunt)
    return linear - thermal / series * wrightomega(exponent)


def impedance(x: Floats) -> Floats:
    """The log-modulus and phase of a battery: a resistor, two depressed arcs and diffusion.

    Variables: mΩ in series; each arc's mΩ, log10 of its time and exponent; Warburg's coefficient.
    """
    film = x[1] / (1 + (_PULSATIONS * 10 ** x[2]) ** x[3])
    double_layer = (_PULSATIONS * 10 ** x[5]) ** x[6] / x[4]
    transfer = 1 / (double_layer + 1 / (x[4] + x[7] * np.sqrt(2 / _PULSATIONS)))
    logs = np.log(x[0] + film + transfer)
    return np.append(logs.real, logs.imag)


def diffraction(x: Floats) -> Floats:
    """Three overlapping pseudo-Voigt X-ray peaks, as root counts, which have even noise.

    Variables: three heights, three centres, three widths, the Lorentzian share and the background.
    """
    squares = (2 * (_ANGLES[:, None] - x[3:6]) / x[6:9]) ** 2
    shapes = x[9] / (1 + squares) + (1 - x[9]) * np.exp2(-squares)
    return np.sqrt(shapes @ x[:3] + x[10])


def fit(
    predict: Callable[[Floats], Floats],
    truth: list[float],
    noise: float,
    variables: list[tuple[float, float, float]],
    best: float,
) -> Case:
    """The reduced chi-square against what `truth` predicts, measured once with `noise`."""
    measured = np.random.default_rng(len(truth)).normal(predict(np.array(truth)), noise)

    def residuals(x: Floats) -> Floats:
        return np.ravel(predict(x) - measured) / (noise * np.sqrt(measured.size))

    case = model(lambda x: np.array([np.sum(residuals(x) ** 2)]), variables, best=best)
    return replace(case, task=replace(case.task, residuals=residuals))


_ARCS = [(1, 10, 50), (-5, -4, -2), (0.5, 0.9, 1), (1, 20, 100), (-2.5, -1, 0.5), (0.5, 0.9, 1)]
_CENTRES = [(31, 32, 33), (32, 33, 34), (33, 34, 35)]

MODELS = {
    "solar cell": fit(
        solar_cell,
        [3.42, -7.6, 1.31, 0.021, 14],
        0.004,
        [(2, 3, 5), (-11, -9, -5), (1, 1.2, 2), (0.001, 0.01, 0.1), (1, 30, 100)],
        best=0.6783301,
    ),
    "impedance": fit(
        impedance,
        [18, 7.5, -3.3, 0.82, 31, -1.45, 0.74, 4.2],
        0.004,
        [(2, 12, 60), *_ARCS, (0.1, 2, 20)],
        best=1.060567,
    ),
    "diffraction": fit(
        diffraction,
        [5200, 1900, 3300, 32.27, 32.81, 33.72, 0.42, 0.55, 0.36, 0.35, 140],
        0.5,
        [(100, 3000, 10_000)] * 3
        + _CENTRES
        + [(0.1, 0.6, 1.5)] * 3
        + [(0, 0.5, 1), (10, 200, 600)],
        best=0.8392098,
    ),
}
