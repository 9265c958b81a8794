"""Evaluations a second through one API process and one worker, and what each one costs."""

import time
from concurrent.futures import ThreadPoolExecutor

import psutil
import psycopg

from benchmarks import service_rig as rig

CLIENTS = 32
CYCLES_EACH = 50
IDLE_RUNS = 100_000
TABLES = ("evaluations", "events", "asks")


def cpu_seconds(deployment: rig.Deployment) -> dict[str, float]:
    used = {}
    for name, part in deployment.parts.items():
        parent = psutil.Process(part.process.pid)
        used[name] = sum(sum(p.cpu_times()[:4]) for p in (parent, *parent.children()))
    return used


def saturate(deployment: rig.Deployment) -> None:
    """Each client has a run of its own, so no step serves two results. An error ends it all."""
    caller = rig.Caller(deployment)
    evaluators = [rig.Evaluator(deployment, caller.create(seed=n)) for n in range(CLIENTS)]
    before, start = cpu_seconds(deployment), time.perf_counter()
    with ThreadPoolExecutor(CLIENTS) as pool:
        list(pool.map(lambda each: [each.cycle() for _ in range(CYCLES_EACH)], evaluators))
    seconds, after = time.perf_counter() - start, cpu_seconds(deployment)
    cycles = CLIENTS * CYCLES_EACH
    costs = (f"{name} {(after[name] - before[name]) * 1000 / cycles:.2f}" for name in after)
    print(f"  {CLIENTS} clients, no error: {cycles / seconds:.0f} evaluations a second")
    print(f"  CPU ms for each: {', '.join(costs)}")


def saturate_and_weigh(deployment: rig.Deployment, database: psycopg.Connection) -> None:
    def value(query: str, *values: object) -> float:
        return database.execute(query, values).fetchall()[0][0]

    log_start = value("SELECT pg_current_wal_lsn()")
    saturate(deployment)
    logged = value("SELECT pg_current_wal_lsn() - %s::pg_lsn", log_start)
    rows = value("SELECT count(*) FROM evaluations")
    sizes = (f"{t} {value('SELECT pg_total_relation_size(%s)', t) / rows:.0f}" for t in TABLES)
    print(f"  bytes for each: {', '.join(sizes)}, write-ahead log {logged / rows:.0f}")
    state = value("SELECT avg(pg_column_size(snapshot) + pg_column_size(summary)) FROM states")
    print(f"  bytes of a run's state: {state:.0f}")


def add_idle_runs(database: psycopg.Connection) -> None:
    """Copies of one row of `runs`, the table that sweepers and metrics search."""
    cursor = database.execute("SELECT * FROM runs LIMIT 0")
    columns = ", ".join(c.name for c in cursor.description if c.name not in ("number", "id"))
    database.execute(
        f"INSERT INTO runs (id, {columns}) SELECT md5(n::text), {columns} "
        f"FROM (SELECT * FROM runs WHERE due_at IS NULL LIMIT 1) one, "
        f"generate_series(1, {IDLE_RUNS}) n"
    )
    database.execute("VACUUM ANALYZE runs")


def measure_cluster(deployment: rig.Deployment) -> None:
    with psycopg.connect(deployment.server.database_url, autocommit=True) as database:
        saturate_and_weigh(deployment, database)
        add_idle_runs(database)
    print(f"  with {IDLE_RUNS} idle runs more")
    saturate(deployment)
    scrape = rig.milliseconds(lambda: rig.Caller(deployment).open("/metrics").read())
    print(f"  /metrics: {scrape:.0f} ms; the worker holds {deployment.memory_mb('worker'):.0f} MB")


if __name__ == "__main__":
    for deployment in rig.deployments():
        (measure_cluster if "PostgreSQL" in deployment.parts else saturate)(deployment)
