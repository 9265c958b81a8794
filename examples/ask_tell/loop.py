"""Minimize (a - 1)^2 + (b - 2)^2 subject to a + b <= 2, with only the standard library.

`madserve.Client` does the same, and also retries and renews its leases.
"""

import json
import os
import time
from urllib.error import HTTPError
from urllib.request import Request, urlopen

URL = os.environ.get("MADSERVE_URL", "http://127.0.0.1:8000")
KEY = os.environ.get("MADSERVE_KEY")
PROBLEM = {
    "name": "python",
    "variables": [{"name": name, "lower": -5, "upper": 5, "start": 0} for name in "ab"],
    "outputs": ["OBJ", "PB"],
    "parameters": {"max_bb_eval": 40},
}


def simulate(a, b):
    """Your simulator goes here."""
    return [(a - 1) ** 2 + (b - 2) ** 2, a + b - 2]


def call(path, body=None):
    headers = {"Authorization": f"Bearer {KEY}"} if KEY else {}
    data = None if body is None else json.dumps(body).encode()
    try:
        with urlopen(Request(f"{URL}/v1{path}", data, headers)) as response:
            return json.load(response)
    except HTTPError as error:
        raise SystemExit(error.read().decode()) from None


def evaluate(point):
    # With its x, a result cannot land on another point, even after a backup is restored.
    result = {"id": point["id"], "x": point["x"]} if takes_x else {"id": point["id"]}
    try:
        return {**result, "outputs": simulate(**point["variables"])}
    except Exception as error:
        return {**result, "failed": True, "error": repr(error)}


run = f"/runs/{call('/runs', PROBLEM)['id']}"
reply = call(f"{run}/ask", {"describe": True})
takes_x = "x" in reply["run"].get("takes", [])
while reply["status"] != "finished":
    if reply["status"] == "paused":
        time.sleep(1)
    results = [evaluate(point) for point in reply["evaluations"]]
    reply = call(f"{run}/tell", {"results": results, "ask": {}})

print("Best:", call(run)["best_feasible"]["f"])
