"""Faults amid a cluster's traffic. It ends with an error if a result is lost or counted twice."""

import argparse
import shutil
import tempfile
import time
from collections import Counter

from tests.support.faults import survive

if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--faults", type=int, default=1_000)
    faults = parser.parse_args().faults
    folder, start = tempfile.mkdtemp(prefix="madserve-faults-"), time.monotonic()
    print(f"The logs are in {folder}, and stay there if a check fails.", flush=True)
    traffic = survive(faults, folder)
    shutil.rmtree(folder)
    print(f"{faults} faults in {time.monotonic() - start:.0f} s: none lost, none counted twice")
    print(f"  acknowledged: {dict(Counter(status for *_, status in traffic.acknowledged))}")
    print(f"  acknowledged on the mended runs: {dict(traffic.mended)}")
    print(f"  requests repeated after: {dict(Counter(traffic.retries))}")
