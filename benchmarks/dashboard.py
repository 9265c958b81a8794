"""How long the dashboard takes to open a long run: python -m benchmarks.dashboard"""

import argparse
import shutil
import statistics
import tempfile
import time

from playwright.sync_api import sync_playwright

from tests.support.api import Api
from tests.support.servers import Server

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


def blackbox(x):
    """A twentieth of the points fail, and half of the rest are infeasible."""
    return [None if x[0] > 4.5 else sum(value**2 for value in x), x[1] + x[2], x[3] - 6]


def long_run(api, evaluations):
    """A Latin hypercube, whose scattered values leave the plot the most marks to draw."""
    problem = {
        "variables": [{"lower": -5, "upper": 5}] * VARIABLES,
        "outputs": ["OBJ", "PB", "PB"],
        "parameters": {"lh_eval": evaluations},
    }
    run = api.create(problem)
    assert len(run.finish(blackbox, count=1000)) == evaluations
    return run


def seconds_to_open(browser, address, evaluations):
    with browser.new_context(viewport={"width": 1360, "height": 1000}) as empty_cache:
        page = empty_cache.new_page()
        page.goto(address, wait_until="commit")
        return page.evaluate(WHEN_DRAWN, f"{evaluations:,}") / 1000


def seconds_to_read(api, path):
    started = time.perf_counter()
    while path:
        path = api.get(path).json()["next"]
    return time.perf_counter() - started


def report(name, seconds):
    low, middle, high = min(seconds), statistics.median(seconds), max(seconds)
    print(f"| {name} | {middle:.2f} s | {low:.2f} to {high:.2f} s |", flush=True)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--evaluations", type=int, default=50_000)
    parser.add_argument("--repeats", type=int, default=5)
    options = parser.parse_args()
    repeats = range(options.repeats)
    with tempfile.TemporaryDirectory() as folder, Server(folder) as server, Api(server.url) as api:
        run = long_run(api, options.evaluations)
        server.restart()
        print("| What | Median | Range |\n|---|---|---|")
        with sync_playwright() as playwright:
            browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
            address = f"{server.url}/#/runs/{run.id}"
            opened = [seconds_to_open(browser, address, options.evaluations) for _ in repeats]
        report("Opening the run's page", opened)
        for route in ("trace?sample=400", "evaluations?limit=10000"):
            path = f"{run.path}/{route}"
            report(f"Reading all of `/{route}`", [seconds_to_read(api, path) for _ in repeats])


if __name__ == "__main__":
    main()
