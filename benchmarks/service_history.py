"""What a long history costs: the cycle, reading the best point, and exports."""

import random
import time
from functools import partial
from statistics import mean, median

from benchmarks import service_rig as rig

LENGTHS = (2_000, 20_000)
SAMPLES = 200


def run_with_history(caller: rig.Caller, length: int) -> str:
    """The points crowd round one place at every scale, as those of a real run do."""
    chance = random.Random(0)
    known = []
    for _ in range(length):
        radius = (rig.BOUND - rig.START) * 10 ** chance.uniform(-3, 0)
        x = [rig.START + chance.uniform(-radius, radius) for _ in range(rig.VARIABLES)]
        known.append({"x": x, "outputs": [rig.rosenbrock(x)]})
    run = caller.create()
    assert caller.call(f"{run}/evaluations", {"evaluations": known})["imported"] == length
    return run


def report(what: str, samples: list[list[float]]) -> None:
    for average in (median, mean):
        short, long = map(average, samples)
        print(f"  {what}, {average.__name__}: {short:.1f} and {long:.1f} ms, x{long / short:.2f}")


def export(deployment: rig.Deployment, path: str) -> None:
    before = peak = deployment.memory_mb()
    start = time.perf_counter()
    response = rig.Caller(deployment).open(path)
    size = len(response.readline())
    first = time.perf_counter() - start
    while chunk := response.read(2**16):
        size += len(chunk)
        peak = max(peak, deployment.memory_mb())
    print(
        f"  {path.rpartition('/')[2]}: {size / 1e6:.1f} MB in {time.perf_counter() - start:.2f} s, "
        f"first line after {first * 1000:.0f} ms, memory grew {peak - before:.1f} MB"
    )


def measure(deployment: rig.Deployment) -> None:
    caller = rig.Caller(deployment)
    runs = [run_with_history(caller, length) for length in LENGTHS]
    print(f"  at {LENGTHS[0]} and {LENGTHS[1]} evaluations")
    evaluators = [rig.Evaluator(deployment, run) for run in runs]
    report("cycle", rig.in_turns([evaluator.cycle for evaluator in evaluators], SAMPLES))
    report("best point", rig.in_turns([partial(caller.call, run) for run in runs], SAMPLES))

    # A new process has no warm engine, and no freed memory for an export to hide in.
    deployment.server.restart()
    for run in runs:
        export(deployment, f"{run}/files/history.csv")
    export(deployment, f"{runs[-1]}/files/cache.txt")
    if "worker" in deployment.parts:
        deployment.parts["worker"].restart()
    rig.Evaluator(deployment, rig.Caller(deployment).create())
    cold = [rig.milliseconds(partial(rig.Evaluator, deployment, run)) for run in runs]
    print(f"  first point from a cold engine: {cold[0]:.0f} and {cold[1]:.0f} ms")


if __name__ == "__main__":
    for deployment in rig.deployments():
        measure(deployment)
