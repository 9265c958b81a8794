"""A stand-in for a real simulator: it reads a deck, prints a log and writes a table."""

import sys
from pathlib import Path

DENSITY = 7.85e-6  # kg in a cubic millimetre of steel

lines = [line.split() for line in Path(sys.argv[1]).read_text().splitlines()]
deck = {words[0]: float(words[1]) for words in lines if words and not words[0].startswith("#")}
length, width, height = deck["length"], deck["width"], deck["height"]

with Path("beam.csv").open("w") as table:
    print("distance_from_tip,stress", file=table)
    for distance in (0, length / 2, length):
        print(distance, 6 * deck["load"] * distance / (width * height**2), sep=",", file=table)

print("mass =", DENSITY * length * width * height, "kg")
