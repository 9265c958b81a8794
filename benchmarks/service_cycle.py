"""The time from a tell to the next point, beside Optuna's TPE on the same databases."""

import secrets
import time
from collections.abc import Callable, Sequence
from functools import partial
from statistics import mean, median

import optuna
from sqlalchemy import event, make_url

from benchmarks import service_rig as rig
from madserve import Client

CYCLES = 200


def study_beside(deployment: rig.Deployment) -> optuna.Study:
    """In a database of its own, on the same disk or server, with the same durability."""
    if "PostgreSQL" in deployment.parts:
        url = make_url(deployment.parts["PostgreSQL"].create_database())
        storage = optuna.storages.RDBStorage(str(url.set(drivername="postgresql+psycopg")))
    else:
        storage = optuna.storages.RDBStorage(
            f"{deployment.server.database_url}-{secrets.token_hex(4)}"
        )
        storage.engine.dispose()

        @event.listens_for(storage.engine, "connect")
        def as_the_service_does(connection, _):
            connection.executescript("PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL")

    return optuna.create_study(storage=storage, sampler=optuna.samplers.TPESampler(seed=0))


def ask_and_tell(study: optuna.Study) -> None:
    trial = study.ask()
    x = [trial.suggest_float(f"x{i}", -rig.BOUND, rig.BOUND) for i in range(rig.VARIABLES)]
    study.tell(trial, rig.rosenbrock(x))


def by_plain_http(deployment: rig.Deployment, peer: Callable[[], None]) -> list[list[float]]:
    evaluator = rig.Evaluator(deployment, rig.Caller(deployment).create())
    return rig.in_turns([evaluator.cycle, peer], CYCLES)


def by_the_python_client(deployment: rig.Deployment, peer: Callable[[], None]) -> list[list[float]]:
    """A cycle lies between two calls of the function, and the peer's turns within them."""
    calls, returns, theirs = [], [], []

    def function(x: Sequence[float]) -> float:
        calls.append(time.perf_counter())
        if len(calls) % 10 == 0:
            theirs.extend(rig.milliseconds(peer) for _ in range(10))
        returns.append(time.perf_counter())
        return rig.rosenbrock(x)

    run_id = rig.Caller(deployment).create(budget=CYCLES + 1).rpartition("/")[2]
    with Client(deployment.server.url, key=deployment.key) as client:
        client.run(run_id).optimize(function)
    return [[(b - a) * 1000 for a, b in zip(returns[:-1], calls[1:], strict=True)], theirs]


def compare(deployment: rig.Deployment) -> None:
    for way in (by_plain_http, by_the_python_client):
        ours, theirs = way(deployment, partial(ask_and_tell, study_beside(deployment)))
        for average in (median, mean):
            print(
                f"  {way.__name__}, {average.__name__}: Madserve {average(ours):.1f} ms, "
                f"Optuna {average(theirs):.1f} ms, ratio {average(ours) / average(theirs):.3f}"
            )


if __name__ == "__main__":
    optuna.logging.set_verbosity(optuna.logging.WARNING)
    for deployment in rig.deployments():
        compare(deployment)
