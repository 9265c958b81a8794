"""Plain HTTP calls to the service, as a program in any language would make them."""

import json

import httpx


def document(**parameters):
    """A small constrained problem, whose blackbox is `simulate`."""
    return {
        "name": "bowl",
        "variables": [
            {"name": "a", "lower": -5, "upper": 5, "start": 3},
            {"name": "b", "lower": -5, "upper": 5, "start": 2},
            {"name": "n", "type": "integer", "lower": 0, "upper": 9, "start": 4},
        ],
        "outputs": [{"name": "cost", "type": "OBJ"}, {"name": "load", "type": "PB"}],
        "parameters": {"max_bb_eval": 20, "seed": 1, **parameters},
    }


WHAT_IS_KNOWN = {
    "variables": [
        {"name": "a", "lower": 0, "upper": 1, "start": 0.5},
        {"name": "b", "lower": 0, "upper": 1, "start": 0.5},
        {"name": "rate", "lower": 1e-4, "upper": 1, "scale": "log", "start": 0.01},
        {"name": "bore", "values": [80, 125, 200], "start": 125},
    ],
    "constraints": ["a + b == 1"],
    "outputs": [{"name": "flow", "type": "RESIDUAL", "target": [3, None, 2]}],
    "parameters": {"max_bb_eval": 8},
}


def simulate(x):
    return [(x[0] - 1.3) ** 2 + abs(x[1] + 0.7) + (x[2] - 2) ** 2, -x[0] - x[1]]


def checked(response, status=200):
    assert response.status_code == status, response.text
    return response.json()


class Api(httpx.Client):
    def __init__(self, url, key=None):
        headers = {"Authorization": f"Bearer {key}"} if key else {}
        super().__init__(base_url=url, headers=headers, timeout=120, trust_env=False, verify=False)

    def create(self, problem=None, **parameters):
        """A new run of a document or NOMAD text; by default, of `document(**parameters)`."""
        if isinstance(problem, str):
            headers = {"Content-Type": "text/plain"}
            response = self.post("/v1/runs", content=problem, headers=headers)
        else:
            response = self.post("/v1/runs", json=problem or document(**parameters))
        return Run(self, checked(response, 201)["id"])


class Run:
    def __init__(self, api, id):
        self.api, self.id, self.path = api, id, f"/v1/runs/{id}"

    def post(self, action, body=None, key=None):
        headers = {"Idempotency-Key": key} if key else {}
        return self.api.post(f"{self.path}/{action}", json=body, headers=headers)

    def patch(self, parameters):
        return self.api.patch(self.path, json={"parameters": parameters})

    def read(self):
        return checked(self.api.get(self.path))

    def ask(self, count=1, key=None, **body):
        return checked(self.post("ask", {"count": count, **body}, key))

    def take(self, count=1, **body):
        """Exactly `count` points."""
        points = self.ask(count, **body)["evaluations"]
        assert len(points) == count
        return points

    def tell(self, points, blackbox=simulate, **body):
        results = [{"id": point["id"], "outputs": blackbox(point["x"])} for point in points]
        return checked(self.post("tell", {"results": results, **body}))

    def finish(self, blackbox=simulate, count=1):
        """Evaluate until the run ends. Returns the points."""
        seen, reply = [], self.ask(count)
        while reply["status"] != "finished":
            seen += [point["x"] for point in reply["evaluations"]]
            reply = self.tell(reply["evaluations"], blackbox, ask={"count": count})
        return seen

    def history(self, **query):
        page = checked(self.api.get(f"{self.path}/evaluations", params=query))
        items = page["items"]
        while page["next"]:
            page = checked(self.api.get(page["next"]))
            items += page["items"]
        return items

    def events(self, *types):
        text = self.api.get(f"{self.path}/events", params={"follow": False}).text
        events = [json.loads(line[5:]) for line in text.splitlines() if line.startswith("data:")]
        return [event for event in events if not types or event["type"] in types]
