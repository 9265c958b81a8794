"""A blackbox: reads a point from the file it is given, and prints the objective and constraints."""

import sys
from pathlib import Path

x = [float(word) for word in Path(sys.argv[1]).read_text().split()]

outside_first_ball = sum((value - 1) ** 2 for value in x) - 25
inside_second_ball = 25 - sum((value + 1) ** 2 for value in x)
print(x[-1], outside_first_ball, inside_second_ball)
