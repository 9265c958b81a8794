"""Prometheus metrics of this process. No label names a run or a user."""

from prometheus_client import Counter, Gauge, Histogram

_SECONDS = (0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 10, 30, 300)

REQUESTS = Histogram(
    "madserve_http_request_seconds",
    "Time to answer a request, waiting included",
    ["operation", "status"],
    buckets=_SECONDS,
)
STEPS = Histogram("madserve_step_seconds", "Time of one engine step", buckets=_SECONDS)
ENGINE_LOADS = Counter(
    "madserve_engine_loads", "Engines taken for a step: warm, caught_up or restored", ["how"]
)
RESULTS = Counter("madserve_results", "Results told: accepted, duplicate or conflict", ["status"])
OUTAGES = Counter("madserve_outages", "Outages that began: of a worker, a host or a run")
VOID_RESULTS = Counter("madserve_void_results", "Results voided, by an outage or a retry")
LOST_LEASES = Counter("madserve_lost_leases", "Leases that expired")
FAILED_DISPATCHES = Counter("madserve_failed_dispatches", "Messages the broker did not take")
WAITING = Gauge("madserve_waiting_requests", "Asks and event streams now waiting")
RUNS = Gauge("madserve_runs", "Runs in the database", ["status"])
OVERDUE = Gauge(
    "madserve_overdue_seconds", "How long the most neglected run has waited for an engine step"
)
