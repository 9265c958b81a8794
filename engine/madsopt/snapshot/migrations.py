"""From each released format to the next. They read and write JSON, and know no class.

A key that a migration leaves out takes its default.
"""

from collections.abc import Callable, Mapping
from typing import Any

Json = Mapping[str, Any]


def _from_1(old: Json) -> Json:
    """The main descent goes on from its incumbents and frame. Open polls, the searches' memories
    and a restart under way are dropped; the results that they wait for still count."""
    run, campaign = old["run"], old["run"]["campaign"]
    descents = campaign["home"] and {
        "main": {"iteration": _iteration_from_1(campaign["home"])},
        "restarts": {"begun": campaign["restarts"]},
        **{
            f"past_{new}": campaign[f"past_{new}"]
            + (campaign["excursion"]["standing"][key] if campaign["excursion"] else 0)
            for new, key in (("iterations", "iteration"), ("search_errors", "search_errors"))
        },
    }
    history = _renamed(old["ledger"], history_length="length")
    run = _without(run, "campaign") | {
        "descents": descents,
        "clock": run["clock"] | {"grown_at": history["length"] + history["cache_hits"]},
        "user_points": run["user_points"]["points"],
        "user_iteration": run["user_points"]["iteration"],
    }
    return {"problem": old["problem"], "random": old["random"], "history": history, "run": run}


def _iteration_from_1(descent: Json) -> Json:
    standing, noise = descent["standing"], descent["noise"]
    iteration = _renamed(_without(standing, "holds_categories", "waits"), iteration="number")
    iteration["barrier"] = _renamed(
        _without(standing["barrier"], "uses_filter"), front="undominated"
    )
    if noise:
        iteration |= {"picks": noise["picks"], "proven_gains": noise["gains"]}
    return iteration | {"scope": {}, "is_averaging": bool(noise and noise["averaging"])}


def _renamed(record: Json, **names: str) -> dict[str, Any]:
    return {names.get(key, key): value for key, value in record.items()}


def _without(record: Json, *keys: str) -> dict[str, Any]:
    return {key: value for key, value in record.items() if key not in keys}


# By the format that each reads.
MIGRATIONS: dict[int, Callable[[Json], Json]] = {1: _from_1}
