"""How long a large import takes, and how long it holds up another run.

python -m benchmarks.service_import [ROWS]
"""

import random
import statistics
import sys
import time
from concurrent.futures import ThreadPoolExecutor

import psutil

from benchmarks import service_rig as rig
from madserve import ApiError, Client, limits


def table(rows: int) -> bytes:
    random.seed(0)
    points = (
        [random.uniform(-rig.BOUND, rig.BOUND) for _ in range(rig.VARIABLES)] for _ in range(rows)
    )
    header = ",".join([*(f"x{i}" for i in range(rig.VARIABLES)), "f"])
    lines = (",".join(map(repr, [*x, rig.rosenbrock(x)])) for x in points)
    return "\n".join([header, *lines]).encode()


def measure(deployment: rig.Deployment, data: bytes, too_long: bytes) -> None:
    caller, server = rig.Caller(deployment), psutil.Process(deployment.server.process.pid)
    other = rig.Evaluator(deployment, caller.create())
    other.cycle()
    with Client(deployment.server.url, deployment.key) as client, ThreadPoolExecutor() as pool:
        run = client.run(caller.create().rpartition("/")[2])
        start, cpu = time.perf_counter(), sum(server.cpu_times()[:2])
        importing, cycles = pool.submit(run.add_table, data), []
        while not importing.done():
            cycles.append(rig.milliseconds(other.cycle))
            time.sleep(0.25)
        print(
            f"  {importing.result()['imported']} rows in {time.perf_counter() - start:.1f} s, "
            f"with {sum(server.cpu_times()[:2]) - cpu:.1f} s of the API's CPU\n"
            f"  another run's cycle: median {statistics.median(cycles):.0f} ms, "
            f"longest {max(cycles):.0f} ms, of {len(cycles)}"
        )
        start = time.perf_counter()
        try:
            run.add_table(too_long)
        except ApiError as error:
            print(f"  refused in {time.perf_counter() - start:.1f} s: {error}")


def main() -> None:
    data = table(int(sys.argv[1]) if sys.argv[1:] else limits.IMPORTED_POINTS)
    too_long = table(limits.IMPORTED_POINTS + 20_000)
    for deployment in rig.deployments():
        measure(deployment, data, too_long)


if __name__ == "__main__":
    main()
