"""The cycle, other requests and the memory, while many workers wait for points."""

import argparse
import re
import time
from concurrent.futures import ThreadPoolExecutor

from benchmarks import service_rig as rig

WAIT_SECONDS = 30


def keep_asking(deployment: rig.Deployment, run: str, first_wait: float) -> None:
    """As an idle evaluator does, ask again each time the wait runs out."""
    caller = rig.Caller(deployment)
    reply = caller.call(f"{run}/ask", {"wait": first_wait})
    while reply["status"] == "wait":
        reply = caller.call(f"{run}/ask", {"wait": WAIT_SECONDS})
    assert reply["status"] == "finished"


def waiting(caller: rig.Caller) -> float:
    metrics = caller.open("/metrics").read().decode()
    return float(re.findall(r"^madserve_waiting_requests (\S+)", metrics, re.MULTILINE)[0])


def ask_and_release(caller: rig.Caller, run: str) -> None:
    (point,) = caller.call(f"{run}/ask", {})["evaluations"]
    caller.call(f"{run}/release", {"ids": [point["id"]]})


def probe(deployment: rig.Deployment, run: str, point: int, seconds: float) -> None:
    caller = rig.Caller(deployment)
    other = caller.create()
    requests = {
        "read a run": lambda: caller.call(run),
        "list runs": lambda: caller.call("/v1/runs?limit=20"),
        "heartbeat": lambda: caller.call(f"{run}/heartbeat", {"ids": [point]}),
        "ask and release": lambda: ask_and_release(caller, other),
        "tell and ask": rig.Evaluator(deployment, caller.create()).cycle,
    }
    samples: dict[str, list[float]] = {name: [] for name in requests}
    memory, waiters = [], []
    end = time.monotonic() + seconds
    while time.monotonic() < end:
        for name, request in requests.items():
            samples[name].append(rig.milliseconds(request))
        memory.append(deployment.memory_mb())
        if len(memory) % 20 == 1:
            waiters.append(waiting(caller))
    samples["all"] = [each for times in samples.values() for each in times]
    for name, times in samples.items():
        print(f"  {name}: {rig.describe_times(times)}")
    print(f"  at least {min(waiters):.0f} asks waiting, API process at most {max(memory):.0f} MB")
    print(f"  memory: {deployment.describe_memory()}")


def measure(deployment: rig.Deployment, run_count: int, asks: int, seconds: float) -> None:
    caller = rig.Caller(deployment)
    # Each run's only point is out, so every further ask must wait.
    runs = [caller.create(budget=1) for _ in range(run_count)]
    points = [caller.call(f"{run}/ask", {})["evaluations"][0]["id"] for run in runs]
    with ThreadPoolExecutor(asks) as pool:
        # The first waits differ, so that the asks come round evenly.
        askers = [
            pool.submit(keep_asking, deployment, runs[n % run_count], WAIT_SECONDS * (1 - n / asks))
            for n in range(asks)
        ]
        try:
            while waiting(caller) < asks:
                time.sleep(0.2)
            probe(deployment, runs[0], points[0], seconds)
        finally:
            for run, point in zip(runs, points, strict=True):
                caller.call(f"{run}/tell", {"results": [{"id": point, "outputs": [0]}]})
        for asker in askers:
            asker.result()


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--runs", type=int, default=200)
    parser.add_argument("--workers", type=int, default=1_000)
    parser.add_argument("--seconds", type=float, default=10)
    options = parser.parse_args()
    for deployment in rig.deployments():
        measure(deployment, options.runs, options.workers, options.seconds)
