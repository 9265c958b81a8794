"""Other requests, and the API process's memory, while 1,000 asks wait over 200 runs."""

import re
import time
from concurrent.futures import ThreadPoolExecutor
from statistics import median, quantiles

from benchmarks import service_rig as rig

RUNS, ASKS = 200, 1_000
WAIT_SECONDS = 30
MEASURED_SECONDS = 10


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


def probe(deployment: rig.Deployment, run: str, point: int) -> None:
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
    end = time.monotonic() + MEASURED_SECONDS
    while time.monotonic() < end:
        for name, request in requests.items():
            samples[name].append(rig.milliseconds(request))
        memory.append(deployment.memory_mb())
        if len(memory) % 20 == 1:
            waiters.append(waiting(caller))
    samples["all"] = [each for times in samples.values() for each in times]
    for name, times in samples.items():
        p99 = quantiles(times, n=100, method="inclusive")[-1]
        print(f"  {name}: median {median(times):.1f} ms, p99 {p99:.1f} ms, of {len(times)}")
    print(f"  at least {min(waiters):.0f} asks waiting, API process at most {max(memory):.0f} MB")


def measure(deployment: rig.Deployment) -> None:
    caller = rig.Caller(deployment)
    # Each run's only point is out, so every further ask must wait.
    runs = [caller.create(budget=1) for _ in range(RUNS)]
    points = [caller.call(f"{run}/ask", {})["evaluations"][0]["id"] for run in runs]
    with ThreadPoolExecutor(ASKS) as pool:
        # The first waits differ, so that the asks come round evenly.
        askers = [
            pool.submit(keep_asking, deployment, runs[n % RUNS], WAIT_SECONDS * (1 - n / ASKS))
            for n in range(ASKS)
        ]
        try:
            while waiting(caller) < ASKS:
                time.sleep(0.2)
            probe(deployment, runs[0], points[0])
        finally:
            for run, point in zip(runs, points, strict=True):
                caller.call(f"{run}/tell", {"results": [{"id": point, "outputs": [0]}]})
        for asker in askers:
            asker.result()


if __name__ == "__main__":
    for deployment in rig.deployments():
        measure(deployment)
