"""A folder with a problem, a simulator file and a deck for a quick simulator in awk."""

import json

from tests.support.folders import madserve

VARIABLES = [
    {"name": "span", "lower": -5, "upper": 5, "start": 3},
    {"name": "ribs", "type": "integer", "lower": 1, "upper": 9, "start": 4},
]
DECK = "span {{ span }}\nribs {{ ribs }}\n"
SOLVER = (
    '{ v[$1] = $2 } END { printf "cost = %.17g\\n", (v["span"] - 1) * (v["span"] - 1) + v["ribs"] }'
)
COST = {"pattern": r"cost = (\S+)"}


def cost(variables):
    return (variables["span"] - 1) * (variables["span"] - 1) + variables["ribs"]


def problem(budget=1, variables=VARIABLES, outputs=({"name": "cost"},), **parameters):
    parameters = {"max_bb_eval": budget, **parameters}
    return {"variables": variables, "outputs": list(outputs), "parameters": parameters}


def toml(value):
    if isinstance(value, dict):
        return "{ " + ", ".join(f'"{key}" = {toml(each)}' for key, each in value.items()) + " }"
    if isinstance(value, list):
        return f"[{', '.join(map(toml, value))}]"
    return json.dumps(value)


class Case:
    def __init__(self, path):
        self.path = path
        self.write("deck.in", DECK)
        self.describe()

    def __truediv__(self, name):
        return self.path / name

    def write(self, name, content):
        (self / name).parent.mkdir(parents=True, exist_ok=True)
        (self / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        return self / name

    def describe(self, script=None, **keys):
        """A shell `script` takes the place of the solver."""
        command = ["sh", "-c", script] if script else ["awk", SOLVER, "deck.in"]
        keys = {"command": command, "templates": ["deck.in"], "outputs": {"cost": COST}, **keys}
        self.write("sim.toml", "".join(f"{key} = {toml(each)}\n" for key, each in keys.items()))

    def run(self, command, *options, **stated):
        file = self.write("run.json", json.dumps(problem(**stated)))
        return madserve(command, file, "--simulator", self / "sim.toml", *options)

    def solve(self, *options, **stated):
        done = self.run("solve", "--json", *options, **stated)
        assert done.exit_code == 0, done.stderr
        return json.loads(done.stdout)

    def kept(self):
        return sorted(path.name for path in self.path.glob("kept/*"))
