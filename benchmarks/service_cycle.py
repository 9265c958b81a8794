"""The time from a tell to the next point, beside Optuna's TPE on the same databases."""

from statistics import mean, median

import optuna
from sqlalchemy import event, make_url

from benchmarks import service_rig as rig

CYCLES = 200


def study_beside(deployment: rig.Deployment) -> optuna.Study:
    """In a database of its own, on the same disk or server, with the same durability."""
    if "PostgreSQL" in deployment.parts:
        url = make_url(deployment.parts["PostgreSQL"].create_database())
        storage = optuna.storages.RDBStorage(str(url.set(drivername="postgresql+psycopg")))
    else:
        storage = optuna.storages.RDBStorage(f"{deployment.server.database_url}-optuna")
        storage.engine.dispose()

        @event.listens_for(storage.engine, "connect")
        def as_the_service_does(connection, _):
            connection.executescript("PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL")

    return optuna.create_study(storage=storage, sampler=optuna.samplers.TPESampler(seed=0))


def compare(deployment: rig.Deployment) -> None:
    study = study_beside(deployment)

    def ask_and_tell() -> None:
        trial = study.ask()
        x = [trial.suggest_float(f"x{i}", -rig.BOUND, rig.BOUND) for i in range(rig.VARIABLES)]
        study.tell(trial, rig.rosenbrock(x))

    evaluator = rig.Evaluator(deployment, rig.Caller(deployment).create())
    ours, theirs = rig.in_turns([evaluator.cycle, ask_and_tell], CYCLES)
    for average in (median, mean):
        print(
            f"  {average.__name__}: Madserve {average(ours):.1f} ms, Optuna {average(theirs):.1f} "
            f"ms, ratio {average(ours) / average(theirs):.2f}"
        )


if __name__ == "__main__":
    optuna.logging.set_verbosity(optuna.logging.WARNING)
    for deployment in rig.deployments():
        compare(deployment)
