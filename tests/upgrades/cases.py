"""The runs whose snapshots are saved. Their results are on file, so add cases and change none."""

import math
import random
from collections.abc import Callable
from dataclasses import dataclass, field

from madsopt import Kind

NOISE = 0.05
SUGGESTED = [[0.125, -0.375, 7.0], [-2.5, 4.75, 1.0]]


def reals(*starts):
    return [{"lower": -5, "upper": 5, "start": start} for start in starts]


def bowl(x):
    return [(x[0] - 0.3) ** 2 + abs(x[1] + 0.7) + (x[2] - 2) ** 2, 1 - x[0] - x[1]]


def rugged(x):
    return [sum((v - 0.4) ** 2 + 3 - 3 * math.cos(3 * (v - 0.4)) for v in x)]


def chain(x):
    return [sum((sum(x[: i + 1]) - 0.7 * (i + 1)) ** 2 for i in range(len(x)))]


def two_bowls(x):
    return [(x[0] - 1) ** 2 + x[1] ** 2, (x[0] + 1) ** 2 + (x[1] - 1) ** 2, 0.2 - x[1]]


def antenna(x):
    material, angle, length = int(x[0]), math.radians(x[1]), x[2]
    return [(2, 0, 1)[material] + 1 - math.cos(angle + 0.2) + (length - material) ** 2]


BOWL = [*reals(-3, -2), {"type": "integer", "lower": 0, "upper": 9, "start": 6}]
ANTENNA = [
    {"type": "categorical", "choices": ["steel", "copper", "étain"], "start": "steel"},
    {"lower": 0, "upper": 360, "periodic": True, "start": 40},
    *reals(4),
]


def out(step, kind=Kind.BLACKBOX):
    """The moment at which a point of this step is out."""
    return lambda run: any((trial.step, trial.kind) == (step, kind) for trial in run.pending)


@dataclass(frozen=True)
class Case:
    """The snapshot is taken at the first `moment` that follows `after` results."""

    blackbox: Callable
    variables: list
    after: int
    budget: int
    parameters: dict = field(default_factory=dict)
    outputs: tuple = ("OBJ",)
    moment: Callable = lambda run: True

    @property
    def is_noisy(self):
        return self.parameters.get("noisy", False)

    def document(self):
        parameters = {"max_bb_eval": self.budget, "seed": 1, **self.parameters}
        return {"variables": self.variables, "outputs": [*self.outputs], "parameters": parameters}

    def evaluate(self, trial):
        f, *others = self.blackbox(trial.x.tolist())
        if trial.kind is Kind.SURROGATE:
            f = 0.9 * f + 0.1 * float(trial.x[0])
        if self.is_noisy:
            f += random.Random(trial.id).gauss(0, NOISE)
        return [f, *others]


def constrained(after, budget, parameters=(), **rest):
    return Case(bowl, BOWL, after, budget, dict(parameters), ("OBJ", "PB"), **rest)


def is_deep_in_a_restart(run):
    since = [row.step for row in reversed(run.history)]
    is_deep = "restart" in since and since.index("restart") >= 10
    return is_deep and run.progress.phase == "restart" and not out("restart")(run)


def deep_in_vns(kind):
    return lambda run: out("vns", kind)(run) and sum(row.step == "vns" for row in run.history) >= 6


CASES = {
    "constrained": constrained(30, 80),
    "mishaps": constrained(20, 60),
    "queued points": constrained(15, 60),
    "start": constrained(0, 40, {"lh_search": [8, 0]}),
    "design": constrained(3, 40, {"lh_search": [12, 0]}),
    "finished": constrained(30, 30, moment=lambda run: run.done),
    "classic": constrained(30, 70, {"strategy": "classic"}),
    "restart": Case(rugged, reals(3, -4), 60, 300, moment=is_deep_in_a_restart),
    "start of a restart": Case(rugged, reals(3, -4), 60, 200, moment=out("restart")),
    "noisy opening": Case(chain, reals(4, 3), 8, 150, {"noisy": True}, moment=out("repeat")),
    "noisy averaging": Case(chain, reals(4, 3), 70, 200, {"noisy": True}, moment=out("regression")),
    "two objectives": Case(two_bowls, reals(3, -2), 50, 110, outputs=("OBJ", "OBJ", "PB")),
    "categories and an angle": Case(antenna, ANTENNA, 50, 120),
    "vns": Case(
        rugged, reals(3, -4), 50, 160, {"vns_mads_search": True}, moment=deep_in_vns(Kind.BLACKBOX)
    ),
    "vns on a surrogate": Case(
        rugged,
        reals(3, -4),
        50,
        120,
        {"vns_mads_search_with_surrogate": True},
        moment=deep_in_vns(Kind.SURROGATE),
    ),
    "psd-mads": Case(
        chain, reals(*[3] * 6), 40, 110, {"psd_mads_optimization": True}, moment=out("psd_mads")
    ),
    "nelder-mead": Case(chain, reals(4, 3, -2), 25, 60, {"nm_optimization": True}),
    "sgtelib": constrained(20, 50, {"sgtelib_model_search": True}, moment=out("sgtelib_model")),
    "sorted by a surrogate": constrained(
        30,
        80,
        {"eval_queue_sort": "surrogate", "strategy": "classic"},
        moment=lambda run: any(trial.kind is Kind.SURROGATE for trial in run.pending),
    ),
}
