"""How long the dashboard takes to open a long run: python -m benchmarks.dashboard"""

import argparse
import contextlib
import shutil
import statistics
import tempfile
import time
from functools import partial

import psutil
from playwright.sync_api import sync_playwright

from tests.support.api import Api
from tests.support.servers import Server
from tests.support.waiting import wait_for

VARIABLES = 10
# Resolves, in milliseconds since the navigation began, a frame after both plots have been drawn.
WHEN_DRAWN = """async (results) => {
    const frame = () => new Promise(requestAnimationFrame);
    const plot = `.plot[aria-label^="${results} results"] canvas`;
    while (!document.querySelector(plot) || !document.querySelector("polyline")) await frame();
    await frame();
    await frame();
    return performance.now();
}"""
# Resolves, in milliseconds, a frame after the table has answered a click.
WHEN_ANSWERED = """async (control) => {
    const frame = () => new Promise(requestAnimationFrame);
    const began = performance.now();
    control.click();
    while (document.querySelector(".evaluations [aria-busy=true]")) await frame();
    await frame();
    return performance.now() - began;
}"""
CLICKS = {
    "Sorting the table by a variable": "x3",
    "Turning to its last page": "Last",
}


def blackbox(x):
    """A twentieth of the points fail, and half of the rest are infeasible."""
    return [None if x[0] > 4.5 else sum(value**2 for value in x), x[1] + x[2], x[3] - 6]


def long_run(api, evaluations):
    """A Latin hypercube, whose scattered values leave the plot the most marks to draw."""
    for run in api.get("/v1/runs").json()["items"]:
        if run["counts"]["evaluations"] == evaluations:
            return run["id"]
    problem = {
        "variables": [{"lower": -5, "upper": 5}] * VARIABLES,
        "outputs": ["OBJ", "PB", "PB"],
        "parameters": {"lh_eval": evaluations},
    }
    run = api.create(problem)
    assert len(run.finish(blackbox, count=1000)) == evaluations
    return run.id


def processor_times():
    """Of this process and all under it, which are the server and the browser."""
    times = {}
    for process in (psutil.Process(), *psutil.Process().children(recursive=True)):
        with contextlib.suppress(psutil.NoSuchProcess):
            times[process.pid] = sum(process.cpu_times()[:2])
    return times


def measured(work):
    """The seconds that `work` reports, and the processor time spent meanwhile."""
    before = processor_times()
    seconds = work()
    return seconds, sum(now - before.get(pid, 0) for pid, now in processor_times().items())


def opening(browser, address, evaluations):
    with browser.new_context(viewport={"width": 1360, "height": 1000}) as empty_cache:
        page = empty_cache.new_page()
        # A new window has start-up work of its own.
        wait_for(lambda: measured(lambda: time.sleep(0.5))[1] < 0.1)

        def open_page():
            page.goto(address, wait_until="commit")
            return page.evaluate(WHEN_DRAWN, f"{evaluations:,}") / 1000

        return measured(open_page)


def clicking(browser, address, repeats):
    """For each of CLICKS, its measurements."""
    found = {name: [] for name in CLICKS}

    def click(text):
        return page.get_by_role("button", name=text, exact=True).evaluate(WHEN_ANSWERED) / 1000

    with browser.new_context(viewport={"width": 1360, "height": 1000}) as context:
        page = context.new_page()
        page.goto(f"{address}/evaluations")
        for _ in range(repeats):
            for name, text in CLICKS.items():
                found[name].append(measured(partial(click, text)))
    return found


def reading(api, first_page):
    def read_pages():
        started, path = time.perf_counter(), first_page
        while path:
            path = api.get(path).json()["next"]
        return time.perf_counter() - started

    return measured(read_pages)


def report(name, measurements):
    cells = [
        f"{statistics.median(seconds):.2f} s"
        + (f" ({min(seconds):.2f} to {max(seconds):.2f})" if len(seconds) > 1 else "")
        for seconds in zip(*measurements, strict=True)
    ]
    print(f"| {name} | {' | '.join(cells)} |", flush=True)


def measure(folder, evaluations, repeats):
    with Server(folder) as server, Api(server.url) as api:
        run_id = long_run(api, evaluations)
        print("| What | Wall clock | Processor time |\n|---|---|---|")
        with sync_playwright() as playwright:
            browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
            address = f"{server.url}/#/runs/{run_id}"
            opened = [opening(browser, address, evaluations) for _ in range(repeats)]
            clicked = clicking(browser, address, repeats)
        for name, measurements in {"Opening the run's page": opened, **clicked}.items():
            report(name, measurements)
        load = f"Load average: {psutil.getloadavg()[0]:.1f} on {psutil.cpu_count()} cores"
        for route in ("trace?sample=400", "evaluations?search=mesh", "evaluations?limit=10000"):
            report(f"Reading all of `/{route}`", [reading(api, f"/v1/runs/{run_id}/{route}")])
        print(load)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--evaluations", type=int, default=100_000)
    parser.add_argument("--repeats", type=int, default=5)
    parser.add_argument("--keep", metavar="FOLDER", help="keep the run here, for the next time")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        measure(options.keep or scratch, options.evaluations, options.repeats)


if __name__ == "__main__":
    main()
