"""Tuning: several basins, or a rough response."""

import numpy as np

from benchmarks.quality.case import model
from madsopt.arrays import Floats

_SINES = np.linspace(0.1, 1.3, 240)


def antenna(x: Floats) -> Floats:
    """The highest side lobe, in dB, of a symmetric line of 16 equal elements that steers by 17°.

    Variables: the gaps from the centre outwards, in wavelengths.
    """
    places = np.cumsum(x) - x[0] / 2
    pattern = np.cos(2 * np.pi * _SINES[:, None] * places).mean(axis=1)
    return np.array([20 * np.log10(abs(pattern).max())])


_STRENGTHS, _OFFSETS = (
    grid.ravel() for grid in np.meshgrid(np.linspace(0.75, 1.25, 7), np.linspace(-0.5, 0.5, 7))
)


def pulse(x: Floats) -> Floats:
    """The share of spins that four NMR pulses fail to invert, over errors of field and frequency.

    Variables, in degrees: four flip angles, and the phases of the last three pulses.
    """
    rate = np.hypot(_STRENGTHS, _OFFSETS)
    up, down = np.ones_like(rate, dtype=complex), np.zeros_like(rate, dtype=complex)
    for flip, phase in zip(np.radians(x[:4]), np.radians([0, *x[4:]]), strict=True):
        sine = np.sin(rate * flip / 2) / rate
        stay = np.cos(rate * flip / 2) - 1j * _OFFSETS * sine
        swap = -1j * _STRENGTHS * sine * np.exp(1j * phase)
        up, down = stay * up - swap.conj() * down, swap * up + stay.conj() * down
    return np.array([np.mean(abs(up) ** 2)])


_DEMANDS = np.random.default_rng(1).negative_binomial(4, 1 / 6, 365).tolist()


def inventory(x: Floats) -> Floats:
    """The daily cost of a shop and its depot, replayed on one year's demand, so it has steps.

    Variables: the reorder level, and how far above it an order fills, for the shop then the depot.
    """
    shop_level, shop_lot, depot_level, depot_lot = x.tolist()
    shop, depot, cost = 120.0, 300.0, 0.0
    to_shop, to_depot = [0.0] * 2, [0.0] * 9  # a slot for each day of the lead time
    for demand in _DEMANDS:
        shop += to_shop.pop(0)
        depot += to_depot.pop(0)
        cost += 12 * max(demand - shop, 0)
        shop = max(shop - demand, 0)
        held = shop + sum(to_shop)
        sent = min(shop_level + shop_lot - held, depot) if held <= shop_level else 0.0
        depot -= sent
        held = depot + sum(to_depot)
        ordered = depot_level + depot_lot - held if held <= depot_level else 0.0
        to_shop.append(sent)
        to_depot.append(ordered)
        cost += 0.3 * shop + 0.1 * depot + 50 * (sent > 0) + 300 * (ordered > 0)
    return np.array([cost / len(_DEMANDS)])


MODELS = {
    "antenna": model(antenna, [(0.35, 0.6, 1.1)] * 8, best=-17.75282),
    "pulse": model(pulse, [(20, 135, 360)] * 4 + [(-180, 0, 180)] * 3, best=0.01742434),
    "inventory": model(
        inventory, [(0, 100, 200), (10, 140, 300), (0, 300, 600), (50, 600, 1200)], best=61.31699
    ),
}
