"""Save data for later releases to open: `python -m tests.upgrades.save`.

It goes to saved/VERSION. Run it for each release. It never writes over a file.
"""

import shutil
import tempfile
from pathlib import Path

from madserve import __version__
from tests.upgrades import databases, library

SAVED = Path(__file__).parent / "saved"
PARTS = (databases, library)


def save(target):
    """The files of a part belong together, so a part that has any of them is left alone."""
    missing = [part for part in PARTS if not any((target / name).exists() for name in part.FILES)]
    if not missing:
        raise SystemExit(f"{target} is saved already, and a release's data is never made again")
    target.mkdir(parents=True, exist_ok=True)
    for part in missing:
        with tempfile.TemporaryDirectory() as folder:
            part.save(Path(folder))
            for name in part.FILES:
                print("Saved", shutil.copy(Path(folder) / name, target))


if __name__ == "__main__":
    save(SAVED / __version__)
