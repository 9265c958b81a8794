"""Prints the path of the oldest Python that the project claims, or of the machine's newest."""

import argparse
import os
import re
import shutil
import subprocess
import tomllib
from collections.abc import Iterator
from pathlib import Path

Version = tuple[int, ...]

PYPROJECT = Path(__file__).parents[1] / "pyproject.toml"


def candidates() -> Iterator[Path]:
    folders = [Path(folder) for folder in os.get_exec_path()]
    if shutil.which("pyenv"):
        # Its shims on the PATH start only the versions that are selected.
        root = subprocess.check_output(["pyenv", "root"], text=True).strip()
        folders += sorted(Path(root).glob("versions/*/bin"))
    for folder in folders:
        for path in sorted(folder.glob("python3*")):
            if re.fullmatch(r"python3(\.\d+)?", path.name) and os.access(path, os.X_OK):
                yield path


def version(python: Path) -> Version:
    """Empty for a pre-release or another implementation, which may have no wheels."""
    said = subprocess.run([python, "--version"], capture_output=True, text=True).stdout
    found = re.fullmatch(r"Python (\d+)\.(\d+)\.(\d+)\s*", said)
    return tuple(map(int, found.groups())) if found else ()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("which", choices=["oldest", "newest"])
    is_oldest = parser.parse_args().which == "oldest"
    claim = tomllib.loads(PYPROJECT.read_text())["project"]["requires-python"].removeprefix(">=")
    least = tuple(map(int, claim.split(".")))
    found = {path: number for path in candidates() if (number := version(path)) >= least}
    if is_oldest:
        found = {path: number for path, number in found.items() if number[:2] == least[:2]}
    if not found:
        raise SystemExit(f"Python {claim} is neither on the PATH nor in pyenv")
    print((min if is_oldest else max)(found, key=found.__getitem__))


if __name__ == "__main__":
    main()
