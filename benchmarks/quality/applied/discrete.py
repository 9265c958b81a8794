"""Design with whole numbers, and one category."""

import numpy as np
from scipy.special import pdtrc

from benchmarks.quality.case import model
from madsopt.arrays import Floats

_IN_REPAIR = np.array([1.2, 4.5, 0.6, 2.8, 6.1, 0.9, 3.3, 1.9, 5.2, 0.4, 2.2, 3.9])
_PRICES = np.array([48.0, 6, 95, 17, 3, 61, 12, 33, 9, 120, 25, 5])
_KILOGRAMS = np.array([12.0, 9, 30, 4, 14, 8, 22, 6, 3, 45, 17, 11])


def spares(x: Floats) -> Floats:
    """The price of the spares of 12 parts that keep 85% of 20 aircraft flying, within a payload.

    The number of each part in repair is Poisson, by Palm's theorem.
    """
    reaches = np.where(x > 0, pdtrc(np.maximum(x - 1, 0), _IN_REPAIR), 1)
    backorders = _IN_REPAIR * reaches - x * pdtrc(x, _IN_REPAIR)
    available = np.prod(1 - backorders / 20)
    return np.array([_PRICES @ x, (1 - available) / 0.15 - 1, _KILOGRAMS @ x / 750 - 1])


# E1, E2 and G12 in GPa, Poisson's ratio, allowed strain, density in kg/m³, price for a kg.
_FIBRES = (
    (135.0, 10.0, 5.0, 0.30, 0.0045, 1580, 55),  # standard carbon
    (40.0, 9.0, 4.0, 0.27, 0.0080, 1950, 9),  # E-glass
    (290.0, 6.5, 4.8, 0.30, 0.0020, 1650, 190),  # high-modulus carbon
    (76.0, 5.5, 2.2, 0.34, 0.0030, 1380, 45),  # aramid
    (165.0, 9.0, 5.3, 0.32, 0.0050, 1570, 85),  # intermediate carbon
)
_PLIES = np.radians([45, 60, 30, 0, 90])


def laminate(x: Floats) -> Floats:
    """The cost, with 150 for each kg, of a panel that must not buckle or strain under compression.

    Variables: the fibre, then the pairs of plies at ±45°, ±60°, ±30°, 0° and 90° from each face.
    """
    e1, e2, shear, poisson, allowed, density, price = _FIBRES[int(x[0])]
    q11, q22, q12 = 1e9 * np.array([e1, e2, poisson * e2]) / (1 - poisson**2 * e2 / e1)
    twist = q12 + 2e9 * shear
    c, s = np.cos(_PLIES) ** 2, np.sin(_PLIES) ** 2
    mixed = c * s * (q11 + q22 - 2 * twist)
    along, across = q11 * c + q22 * s - mixed, q11 * s + q22 * c - mixed
    stiffness = np.array([along, across, q12 + mixed, twist + 3 * mixed])
    faces = 0.25e-3 * np.append(np.cumsum(x[:0:-1])[::-1], 0)
    a11, a22, a12, _ = stiffness @ (-2 * np.diff(faces))
    d11, d22, _, d3 = stiffness @ (-2 / 3 * np.diff(faces**3))
    length, width, load_x, load_y = 0.6, 0.3, 9e5, 2.5e5
    waves, one_wave = (np.arange(1, 9) / length) ** 2, width**-2
    bending = d11 * waves**2 + 2 * d3 * waves * one_wave + d22 * one_wave**2
    buckling = np.pi**2 * (bending / (load_x * waves + load_y * one_wave)).min()
    strains = np.array([a22 * load_x - a12 * load_y, a11 * load_y - a12 * load_x])
    strain = abs(strains).max() / (a11 * a22 - a12**2)
    cost = 2 * faces[0] * length * width * density * (price + 150)
    return np.array([cost, 1 - buckling, strain / allowed - 1])


def _weather() -> tuple[Floats, Floats, Floats, Floats, Floats]:
    """Hours of four days in each season at 40° north: sun up, sun south, clearness, wind, load."""
    rng, hours = np.random.default_rng(2), np.arange(16 * 24)
    clock, latitude = np.pi * (hours % 24 - 12) / 12, np.radians(40)
    season = np.radians(np.repeat([0, 23.4, 0, -23.4], 4 * 24))
    noonward = np.cos(season) * np.cos(clock)
    up = np.sin(latitude) * np.sin(season) + np.cos(latitude) * noonward
    south = np.sin(latitude) * noonward - np.cos(latitude) * np.sin(season)
    speed = np.repeat(6.5 * rng.weibull(2, len(hours) // 6), 6)
    wind = np.clip((speed**3 - 27) / (11**3 - 27), 0, 1)
    load = (30 + 12 * np.cos(clock - 1.4)) * rng.lognormal(0, 0.15, len(hours))
    return up, south, np.repeat(rng.beta(3, 1.5, 16), 24), wind, load


_UP, _SOUTH, _CLEAR, _WIND, _LOAD = _weather()


def microgrid(x: Floats) -> Floats:
    """Thousands a year to supply an island, with at most 0.5% unserved and 20% from diesel.

    Variables: 5 kW solar strings, 20 kW turbines, 20 kWh batteries, 10 kW diesels; solar tilt.
    """
    strings, turbines, batteries, diesels, tilt = x.tolist()
    cosine, sine = np.cos(np.radians(tilt)), np.sin(np.radians(tilt))
    beam = 0.85 * _CLEAR * np.maximum(_UP * cosine + _SOUTH * sine, 0)
    sun = (_UP > 0) * (beam + 0.1 * _UP * (1 + cosine))
    capacity, power = 20 * batteries, 8 * batteries
    charge = burnt = running = unserved = 0.0
    for surplus in (4.3 * strings * sun + 20 * turbines * _WIND - _LOAD).tolist():
        if surplus >= 0:
            charge = min(charge + 0.88 * min(surplus, power), capacity)
            continue
        drawn = min(-surplus, power, charge)
        made = min(-surplus - drawn, 10 * diesels)
        charge -= drawn
        burnt += made
        running += -(-made // 10)
        unserved += -surplus - drawn - made
    plant = 0.55 * strings + 7.5 * turbines + 1.1 * batteries + 1.2 * diesels
    fuel = 1.3e-3 * (0.25 * burnt + 0.8 * running) * 8760 / len(_LOAD)
    total = _LOAD.sum()
    return np.array([plant + fuel, unserved / total / 0.005 - 1, burnt / total / 0.2 - 1])


MODELS = {
    "spares": model(
        spares,
        [(0, np.ceil(mean + mean**0.5), np.ceil(2 * mean + 3)) for mean in _IN_REPAIR],
        constraints=2,
        types="I" * 12,
        best=583,
    ),
    "laminate": model(
        laminate,
        [(0, 0, 4), (1, 4, 12), (0, 4, 12), (0, 4, 12), (1, 4, 12), (1, 4, 12)],
        constraints=2,
        types="CIIIII",
        best=466.416,
    ),
    "microgrid": model(
        microgrid,
        [(0, 40, 80), (0, 4, 10), (0, 25, 60), (0, 5, 8), (0, 30, 70)],
        constraints=2,
        types="IIII",
        best=51.43264,
    ),
}
