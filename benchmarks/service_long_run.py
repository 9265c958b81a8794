"""The cycle of a run that has made many evaluations, beside that of one that has made few."""

import argparse
import time
from concurrent.futures import ThreadPoolExecutor
from statistics import mean, median

from benchmarks import service_rig as rig


def evaluated_run(caller: rig.Caller, length: int, batch: int) -> str:
    """The engine proposes every point, so its own state grows too, as an import's does not."""
    run = caller.create(budget=10 * length + 10_000)
    results, told = [], 0
    while told < length:
        wish = {"count": min(batch, length - told)}
        reply = caller.call(f"{run}/tell", {"results": results, "ask": wish})
        if reply["status"] == "finished":
            raise RuntimeError(f"the run ended after {told} evaluations: {reply['stop_reason']}")
        results = [
            {"id": point["id"], "outputs": [rig.rosenbrock(point["x"])]}
            for point in reply["evaluations"]
        ]
        told += len(results)
    caller.call(f"{run}/tell", {"results": results})
    return run


def grow(deployment: rig.Deployment, options: argparse.Namespace) -> list[str]:
    caller, start = rig.Caller(deployment), time.monotonic()
    lengths = (options.short, options.long)
    runs = [evaluated_run(caller, length, options.batch) for length in lengths]
    seconds = time.monotonic() - start
    print(f"{deployment.name}: {sum(lengths)} evaluations made in {seconds:.0f} s", flush=True)
    return runs


def measure(deployment: rig.Deployment, runs: list[str], options: argparse.Namespace) -> None:
    lengths = (options.short, options.long)
    samples = rig.in_turns([rig.Evaluator(deployment, run).cycle for run in runs], options.cycles)
    for length, times in zip(lengths, samples, strict=True):
        print(f"  cycle at {length}: {rig.describe_times(times)}")
    for average in (median, mean):
        short, long = map(average, samples)
        print(f"  ratio of the {average.__name__}s: {long / short:.2f}")
    print(f"  memory: {deployment.describe_memory()}")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--short", type=int, default=1_000)
    parser.add_argument("--long", type=int, default=100_000)
    parser.add_argument("--batch", type=int, default=20, help="Points at once, until it is long.")
    parser.add_argument("--cycles", type=int, default=300)
    options = parser.parse_args()
    # Growing a run keeps one core busy, so both grow at once. They are then measured in turn.
    with rig.embedded() as first, rig.clustered() as second, ThreadPoolExecutor() as pool:
        grown = list(pool.map(grow, (first, second), (options, options)))
        for deployment, runs in zip((first, second), grown, strict=True):
            with rig.noting_load(deployment.name):
                measure(deployment, runs, options)
