"""Constrained design. Each constraint is relative to its limit."""

import numpy as np
from scipy.optimize import brentq

from benchmarks.quality.case import model
from madsopt.arrays import Floats


def heat_sink(x: Floats) -> Floats:
    """Grams of a ducted aluminium plate-fin sink, 80 mm wide, that takes 130 W off a 25 mm chip.

    Variables, in mm: fin height, thickness and gap; length; base thickness.
    """
    height, fin, gap, length, base = 1e-3 * x
    width, chip, metal = 0.08, 0.025**2, 200.0
    density, viscosity, air, prandtl = 1.13, 1.7e-5, 0.027, 0.71
    channels, openness = width / (gap + fin), gap / (gap + fin)
    section, diameter = channels * gap * height, 2 * gap * height / (gap + height)
    aspect = min(gap / height, height / gap)
    developed = 24 - 32.5 * aspect + 46.7 * aspect**2 - 40.8 * aspect**3 + 23 * aspect**4
    ends = 0.42 * (1 - openness**2) + (1 - openness**2) ** 2

    def spare_pressure(speed: float) -> float:
        reynolds = density * speed * diameter / viscosity
        friction = (11.8 * reynolds * diameter / length + developed**2) ** 0.5 / reynolds
        drop = (ends + 4 * friction * length / diameter) * density * speed**2 / 2
        return 60 * (1 - (speed * section / 0.012) ** 2) - drop

    speed = brentq(spare_pressure, 1e-4, 50)
    # Teertstra's blend of developed and developing flow; it includes the warming of the air.
    reynolds = density * speed * gap**2 / (viscosity * length)
    developing = 0.664 * reynolds**0.5 * prandtl ** (1 / 3) * (1 + 3.65 / reynolds**0.5) ** 0.5
    film = ((reynolds * prandtl / 2) ** -3 + developing**-3) ** (-1 / 3) * air / gap
    slenderness = height * (2 * film / (metal * fin)) ** 0.5
    fins = 1 / (film * channels * length * (2 * height * np.tanh(slenderness) / slenderness + gap))
    # Spreading from the chip into the base, with both as discs.
    area = width * length
    radius, cover = (area / np.pi) ** 0.5, (chip / area) ** 0.5
    root, biot = np.pi + 1 / (np.pi**0.5 * cover), radius / (fins * area * metal)
    depth = np.tanh(root * base / radius)
    shape = (depth + root / biot) / (1 + depth * root / biot)
    spreading = (1 - cover) ** 1.5 * shape / (2 * metal * chip**0.5)
    rise = 130 * (fins + spreading + base / (metal * area))
    grams = 2.7e6 * length * (width * base + channels * fin * height)
    return np.array([grams, rise / 42 - 1, height / gap / 18 - 1, height / fin / 60 - 1])


_CRANK = np.exp(1j * np.radians(np.linspace(100, 260, 33)))


def linkage(x: Floats) -> Floats:
    """How far, in mm, a crank-rocker's tracer strays from a straight line at an even speed.

    Variables, in mm: crank, coupler, rocker, ground; the tracer along and across the coupler.
    It fails where the links cannot be assembled all round the crank's turn.
    """
    crank, coupler, rocker, ground, along, across = x
    extremes = np.array([ground - crank, ground + crank])
    transmission = (coupler**2 + rocker**2 - extremes**2) / (2 * coupler * rocker)
    if abs(transmission).max() >= 1:
        return np.full(5, np.nan)
    diagonal = ground - crank * _CRANK
    span = abs(diagonal)
    turn = np.arccos((coupler**2 + span**2 - rocker**2) / (2 * coupler * span))
    path = crank * _CRANK + (along + 1j * across) * diagonal / span * np.exp(1j * turn)
    path -= path.mean()
    times = np.linspace(-0.5, 0.5, len(path))
    stroke = path @ times / (times @ times)
    error = np.sqrt(np.mean(abs(path - stroke * times) ** 2))
    jamming = abs(transmission) / np.cos(np.radians(35)) - 1
    metal = crank + coupler + rocker + ground + np.hypot(along, across)
    return np.array([error, 1 - abs(stroke) / 80, *jamming, metal / 480 - 1])


_KILOMETRES = np.array([140.0, 90, 170, 110, 80])
_FLOWS = np.array([30.0, 27, 20, 16, 8])  # millions of standard cubic metres a day


def pipeline(x: Floats) -> Floats:
    """Millions a year for a gas line of five sections, each with a compressor and an offtake.

    Variables: each section's bore in m, then the pressure at its end in bar.
    """
    bores, ends = x[:5], x[5:]
    # Weymouth's equation, for a gas of gravity 0.6 at 288 K.
    heads = np.sqrt(ends**2 + 0.0137 * _KILOMETRES * _FLOWS**2 / bores ** (16 / 3))
    ratios = heads / np.append(50, ends[:-1])
    megawatts = 5.9 * _FLOWS * (np.maximum(ratios, 1) ** 0.23 - 1)  # below 1, a valve throttles
    walls = np.maximum(heads * bores / (2 * 3200), 0.006)
    pipe = _KILOMETRES @ (0.04 * bores + 3.0 * bores * walls)
    return np.hstack([pipe + 0.7 * megawatts.sum(), heads / 85 - 1, ratios / 1.6 - 1])


MODELS = {
    "heat sink": model(
        heat_sink,
        [(10, 35, 60), (0.3, 1.2, 3), (1, 2.5, 6), (40, 100, 150), (2, 8, 15)],
        constraints=3,
        best=70.35224,
    ),
    "linkage": model(
        linkage,
        [(15, 40, 60), (40, 110, 160), (40, 90, 160), (65, 110, 160), (0, 120, 220), (-99, 30, 99)],
        constraints=4,
        best=0.5349136,
    ),
    "pipeline": model(
        pipeline, [(0.4, 1.0, 1.3)] * 5 + [(35, 55, 80)] * 5, constraints=10, best=44.2929
    ),
}
