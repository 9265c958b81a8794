"""The cycle and the memory while many workers evaluate the points of many runs."""

import argparse
import random
import time
from concurrent.futures import ThreadPoolExecutor

from benchmarks import service_rig as rig


def work(evaluator: rig.Evaluator, seed: int, simulation: float, end: float) -> list[float]:
    """The times of its cycles. Simulations take from nothing to twice their mean."""
    chance, times = random.Random(seed), []
    while time.monotonic() + (pause := chance.uniform(0, 2 * simulation)) < end:
        time.sleep(pause)
        times.append(rig.milliseconds(evaluator.cycle))
    return times


def measure(deployment: rig.Deployment, options: argparse.Namespace) -> None:
    caller = rig.Caller(deployment)
    runs = [caller.create(seed=n) for n in range(options.runs)]
    evaluators = [rig.Evaluator(deployment, runs[n % len(runs)]) for n in range(options.workers)]
    end = time.monotonic() + options.seconds
    with ThreadPoolExecutor(options.workers) as pool:
        working = [
            pool.submit(work, evaluator, seed, options.simulation, end)
            for seed, evaluator in enumerate(evaluators)
        ]
        times = [each for worker in working for each in worker.result()]
    print(f"  {len(times) / options.seconds:.0f} cycles a second: {rig.describe_times(times)}")
    print(f"  memory: {deployment.describe_memory()}")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--runs", type=int, default=200)
    parser.add_argument("--workers", type=int, default=1_000)
    parser.add_argument("--simulation", type=float, default=25, help="Its mean, in seconds.")
    parser.add_argument("--seconds", type=float, default=120)
    options = parser.parse_args()
    for deployment in rig.deployments():
        measure(deployment, options)
