"""A NOMAD problem folder with quick shell blackboxes, and the command line run on it."""

import logging
import subprocess
import sys

from typer.testing import CliRunner

from madserve.cli import cli

PROBLEM = """
DIMENSION 2
BB_OUTPUT_TYPE OBJ PB
X0 ( 3 3 )
LOWER_BOUND * -5
UPPER_BOUND * 5
"""
# The minimum is 1, at (1, 0). Blackboxes log their points in `calls`.
OUTPUTS = """awk '{printf "%.17g %.17g\\n", ($1-1)^2 + ($2+1)^2, -$2}' "$input\""""
# From call number N on, a blackbox waits for as long as the file `hold` exists.
HOLD = """
if [ "$(wc -l < "$here/calls")" -ge {} ]; then
  echo $$ >> "$here/held"
  while [ -e "$here/hold" ]; do sleep 0.02; done
fi
"""


def madserve(*arguments, **options):
    """Run a command in this process."""
    handlers = list(logging.root.handlers)
    try:
        return CliRunner().invoke(cli, list(map(str, arguments)), catch_exceptions=False, **options)
    finally:
        logging.root.handlers = handlers  # those of the server's commands write to a closed stream


class Folder:
    def __init__(self, path):
        self.path = path
        self._processes = []
        path.mkdir(exist_ok=True)
        self.blackbox()

    def __truediv__(self, name):
        return self.path / name

    def __enter__(self):
        return self

    def __exit__(self, *exception):
        self.let_go()
        for process in self._processes:
            with process:
                process.kill()

    def blackbox(self, body=OUTPUTS, name="bb.exe", log="calls"):
        prologue = f'#!/bin/sh\nhere="{self.path}"\nfor input; do :; done\n'
        (self / name).write_text(f'{prologue}cat "$input" >> "$here/{log}"\n{body}\n')
        (self / name).chmod(0o755)

    def hold_from_call(self, number):
        (self / "hold").touch()
        self.blackbox(HOLD.format(number) + OUTPUTS)

    def held(self):
        return [int(pid) for pid in self.lines("held")]

    def let_go(self):
        (self / "hold").unlink(missing_ok=True)

    def lines(self, name):
        return (self / name).read_text().splitlines() if (self / name).exists() else []

    def rows(self, name="calls"):
        return [tuple(map(float, line.split())) for line in self.lines(name)]

    def write(self, *lines, budget=12):
        defaults = {"BB_EXE": "bb.exe", "MAX_BB_EVAL": budget, "ADD_SEED_TO_FILE_NAMES": "no"}
        given = {line.split()[0] for line in lines}
        kept = [f"{name} {value}" for name, value in defaults.items()] + PROBLEM.strip().split("\n")
        text = [line for line in kept if line.split()[0] not in given] + list(lines)
        (self / "param.txt").write_text("\n".join(text) + "\n")
        return self / "param.txt"

    def solve(self, *lines, budget=12, options=()):
        return madserve("solve", self.write(*lines, budget=budget), *options)

    def start(self, *arguments, **options):
        """Run a command as a process of its own, in this folder. Its output goes to `log`."""
        with (self / "log").open("a") as log:
            process = subprocess.Popen(
                [sys.executable, "-m", "madserve", *map(str, arguments)],
                **{"stdin": subprocess.DEVNULL, "stdout": log, "stderr": log, **options},
                cwd=self.path,
            )
        self._processes.append(process)
        return process

    def log(self):
        return (self / "log").read_text()
