"""A fan-cooled aluminium heat sink under a power module. Usage: python3 simulate.py INPUT_FILE

It reads the six variables of run.json, and prints its four outputs. Like a real solver, it fails
on some designs: where the fins overlap, or choke the fan. The model is for illustration.
"""

import math
import sys
from pathlib import Path

WATTS, AMBIENT_CELSIUS = 120.0, 35.0
WIDTH, MODULE_SIDE, PASTE_KELVIN_PER_WATT = 0.080, 0.030, 0.04
METAL_CONDUCTIVITY, METAL_DENSITY = 200.0, 2700.0
AIR_CONDUCTIVITY, AIR_DENSITY, AIR_VISCOSITY, PRANDTL = 0.027, 1.13, 1.7e-5, 0.71
FAN_RPM, FAN_PASCALS, FAN_FLOW, FAN_DBA = 4000.0, 60.0, 0.022, 38.0
STALL_SHARE = 0.1


def pressure_drop(flow, channels, gap, height, length):
    """Developing laminar flow between plates, with the losses at the inlet and outlet."""
    speed = flow / (channels * gap * height)
    diameter = 2 * gap * height / (gap + height)
    reynolds = speed * diameter / AIR_VISCOSITY
    friction = math.hypot(3.44 * math.sqrt(diameter * reynolds / length), 24) / reynolds
    blocked = 1 - (channels * gap / WIDTH) ** 2
    losses = 4 * friction * length / diameter + 0.42 * blocked + blocked**2
    return losses * AIR_DENSITY * speed**2 / 2


def air_flow(rpm, *passage):
    """Where the fan's curve meets the pressure drop, by bisection."""
    pace = rpm / FAN_RPM
    low, high = 0.0, 1.0
    while high - low > 1e-12:
        share = (low + high) / 2
        if FAN_PASCALS * pace**2 * (1 - share) > pressure_drop(share * FAN_FLOW * pace, *passage):
            low = share
        else:
            high = share
    if low < STALL_SHARE:
        sys.exit(f"the fan stalls: it moves {low:.1%} of its free flow")
    return low * FAN_FLOW * pace


def fin_resistance(flow, fins, thickness, gap, height, length):
    """Blends the limits of a long channel, whose air leaves hot, and of a short one."""
    reynolds = flow / ((fins - 1) * height) / AIR_VISCOSITY * gap / length
    long = reynolds * PRANDTL / 2
    short = 0.664 * PRANDTL ** (1 / 3) * math.sqrt(reynolds + 3.65 * math.sqrt(reynolds))
    film = (long**-3 + short**-3) ** (-1 / 3) * AIR_CONDUCTIVITY / gap
    reach = height * math.sqrt(2 * film / (METAL_CONDUCTIVITY * thickness))
    return 1 / (film * (fins - 1) * length * 2 * height * math.tanh(reach) / reach)


def base_resistance(base, length):
    """Through the base, and outwards from the module as in a disc."""
    area = WIDTH * length
    spreading = math.log(area / MODULE_SIDE**2) / (8 * math.pi * base)
    return (base / area + spreading) / METAL_CONDUCTIVITY


def simulate(fins, fin_mm, height_mm, length_mm, base_mm, fan_rpm):
    thickness, height, length, base = (mm / 1000 for mm in (fin_mm, height_mm, length_mm, base_mm))
    gap = (WIDTH - fins * thickness) / (fins - 1)
    if gap <= 0:
        sys.exit(f"{fins:.0f} fins of {fin_mm} mm do not fit on the base")
    flow = air_flow(fan_rpm, fins - 1, gap, height, length)
    resistance = PASTE_KELVIN_PER_WATT + base_resistance(base, length)
    resistance += fin_resistance(flow, fins, thickness, gap, height, length)
    grams = 1000 * METAL_DENSITY * length * (WIDTH * base + fins * thickness * height)
    noise = FAN_DBA + 50 * math.log10(fan_rpm / FAN_RPM)
    return grams, AMBIENT_CELSIUS + WATTS * resistance, noise, 1000 * gap


if __name__ == "__main__":
    print(*simulate(*map(float, Path(sys.argv[1]).read_text().split())))
