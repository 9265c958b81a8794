"""A busy cluster whose parts are killed, for a test and, at length, for a benchmark."""

import itertools
import random
import threading
import uuid
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack

import httpx

from tests.support.api import Api, Run, checked
from tests.support.cluster import Cluster, Postgres
from tests.support.waiting import wait_for

RUNS, CLIENTS = 4, 8
RESULTS_EACH_FAULT = 48
TURNS_EACH_OUTAGE = 60
# Each amendment reads its run's history, which would otherwise grow with the faults.
TURNS_EACH_MENDED_RUN = 300


def problem(**parameters):
    return {
        "variables": [{"name": f"x{i}", "lower": -5, "upper": 5, "start": 2} for i in range(8)],
        "outputs": [{"name": "cost", "type": "OBJ"}],
        "parameters": parameters,
    }


def simulate(x):
    return [sum(100 * (b - a * a) ** 2 + abs(1 - a) for a, b in itertools.pairwise(x))]


class Traffic:
    """What the clients have seen. Each result needs a permit, so the runs outlast the faults."""

    def __init__(self, faults):
        self.faults = faults
        self.budget = (faults + 1) * RESULTS_EACH_FAULT // RUNS
        self.mended = Counter()
        self.permits = threading.Semaphore(0)
        self.is_over = self.has_no_more_faults = False
        self.handed_out = []
        self.acknowledged = []
        self.retries = []

    def lift_limit(self):
        self.has_no_more_faults = True
        self.permits.release(10 * RUNS * self.budget)


class Evaluator:
    """It repeats a request, on any server, until one answers. Its leases last a day, so a point
    that the service mislays keeps its run from finishing."""

    def __init__(self, number, apis, run, traffic):
        self.apis, self.run, self.traffic = apis, run, traffic
        self.chance = random.Random(number)
        self.asks_with_tell = number < CLIENTS // 2
        self.ask = {"worker": f"client {number}", "count": 1 + number % 2}

    def post(self, action, body):
        return self.send(f"{self.run.path}/{action}", body)

    def send(self, path, body, status=200):
        headers = {"Idempotency-Key": uuid.uuid4().hex}

        def attempt():
            assert not self.traffic.is_over
            api = self.chance.choice(self.apis)
            try:
                response = api.post(path, json=body, headers=headers)
                if response.status_code != 503:
                    return checked(response, status)
                self.traffic.retries.append("503")
            except httpx.TransportError as error:
                self.traffic.retries.append(type(error).__name__)

        return wait_for(attempt, timeout=120)

    def work(self):
        reply = self.post("ask", self.ask)
        while reply["status"] != "finished":
            points = reply["evaluations"]
            self.traffic.handed_out += [(self.run.id, p["id"], tuple(p["x"])) for p in points]
            reply = self.tell(points) if points else {}
            if "status" not in reply:
                reply = self.post("ask", self.ask)

    def tell(self, points):
        for _ in points:
            self.traffic.permits.acquire()
        results = [{"id": point["id"], "outputs": simulate(point["x"])} for point in points]
        body = {"results": results, "ask": self.ask if self.asks_with_tell else None}
        reply = self.post("tell", body)
        self.traffic.acknowledged += [
            (self.run.id, point["id"], point["x"], result["status"])
            for point, result in zip(points, reply["results"], strict=True)
        ]
        return reply


class Mender(Evaluator):
    """On runs of its own, it has a broken node, outages and wrong results, which it mends."""

    def work(self):
        self.told = {}
        while not (self.told and self.traffic.has_no_more_faults):
            created = self.send("/v1/runs", problem(max_bb_eval=10**6, control_after=3), 201)
            self.run = Run(self.apis[0], created["id"])
            self.told[self.run] = []
            self.work_on_the_run()

    def work_on_the_run(self):
        for turn in range(TURNS_EACH_MENDED_RUN):
            if self.traffic.has_no_more_faults and turn >= TURNS_EACH_OUTAGE:
                return
            worker = "broken node" if turn % 3 == 2 else "good node"
            is_down = turn % TURNS_EACH_OUTAGE in range(12, 30) or worker == "broken node"
            for point in self.post("ask", {"worker": worker, "wait": 0.05})["evaluations"]:
                outputs = None if is_down else [-999] if turn % 5 == 4 else simulate(point["x"])
                self.post("tell", {"results": [{"id": point["id"], "outputs": outputs}]})
                self.told[self.run].append(point["id"])
                if outputs == [-999]:
                    self.mend(point)

    def mend(self, point):
        id, outputs = point["id"], simulate(point["x"])
        requests = [
            ("retry", {"ids": [id]}),
            ("amend", {"results": [{"id": id, "outputs": outputs}]}),
            ("amend", {"results": [{"id": id, "excluded": True}]}),
        ]
        self.post(*self.chance.choice(requests))


def check_each_result_is_counted_once_or_void(run, told, traffic):
    state, rows = run.read(), run.history(void=True)
    assert sorted(row["id"] for row in rows) == sorted(told)
    standing = [row for row in rows if not row["void"]]
    assert state["counts"]["evaluations"] == len(standing)
    assert state["best_feasible"]["f"] == min(row["f"] for row in standing if row["feasible"]) > 0
    assert run.events("outage") and state["amendments"]
    traffic.mended.update("void" if row["void"] else "counted" for row in rows)


def kill_and_launch(process):
    """It is not waited for, so the next fault may find it still starting."""
    process.kill()
    process.launch()


def stop_and_start(process):
    process.stop()
    process.start()


def faults(cluster, chance):
    """Rounds of every kind of fault, each as its victim and what is done to it."""
    while True:
        kinds = [
            (chance.choice(cluster.servers), kill_and_launch),
            (chance.choice(cluster.workers), kill_and_launch),
            (cluster.redis, lambda redis: redis.flush()),
            (cluster.redis, kill_and_launch),
            (cluster.postgres, kill_and_launch),
            (cluster.postgres, stop_and_start),
        ]
        yield from chance.sample(kinds, len(kinds))


def strike_amid_traffic(cluster, traffic, clients):
    chance = random.Random(1)

    def have_told(results):
        for client in clients:
            if client.done():
                client.result()
        return len(traffic.acknowledged) >= results

    strikes = itertools.islice(faults(cluster, chance), traffic.faults)
    for number, (victim, fault) in enumerate(strikes):
        victim.wait_until_ready()
        # The earlier permits are used up first, so that each fault is seen to be survived.
        wait_for(lambda n=number: have_told(n * RESULTS_EACH_FAULT - CLIENTS), timeout=120)
        traffic.permits.release(RESULTS_EACH_FAULT)
        moment = number * RESULTS_EACH_FAULT + chance.randint(1, RESULTS_EACH_FAULT // 3)
        wait_for(lambda moment=moment: have_told(moment), timeout=120)
        fault(victim)


def check_nothing_is_lost_or_doubled(run, traffic):
    state, history = run.read(), run.history()
    assert (state["status"], state["stop_reason"]["code"]) == ("finished", "max_bb_eval")
    assert (state["counts"]["evaluations"], state["counts"]["pending"]) == (traffic.budget, 0)

    told = [entry[1:] for entry in traffic.acknowledged if entry[0] == run.id]
    stored = {row["id"]: (row["x"], row["outputs"]) for row in history}
    assert stored == {id: (x, simulate(x)) for id, x, _ in told}
    assert max(Counter(id for id, _, status in told if status == "accepted").values()) == 1
    assert sorted(event["id"] for event in run.events("evaluation")) == sorted(stored)
    assert state["best_feasible"]["f"] == min(row["f"] for row in history)

    handed_out = {entry[1:] for entry in traffic.handed_out if entry[0] == run.id}
    assert len(history) == len(handed_out) == len({x for _, x in handed_out}) == traffic.budget


def survive(count, folder):
    """Makes `count` faults, and asserts that no result is lost or counted twice."""
    traffic = Traffic(count)
    with ExitStack() as stack:
        postgres = stack.enter_context(Postgres())
        cluster = stack.enter_context(Cluster(folder, postgres, servers=2, workers=2))
        apis = [stack.enter_context(Api(server.url)) for server in cluster.servers]
        runs = [apis[0].create(problem(max_bb_eval=traffic.budget)) for _ in range(RUNS)]
        pool = stack.enter_context(ThreadPoolExecutor(CLIENTS + 1))
        evaluators = [Evaluator(n, apis, runs[n % RUNS], traffic) for n in range(CLIENTS)]
        mender = Mender(CLIENTS, apis, None, traffic)
        clients = [pool.submit(evaluator.work) for evaluator in (*evaluators, mender)]
        try:
            strike_amid_traffic(cluster, traffic, clients)
            traffic.lift_limit()
            for client in clients:
                client.result(timeout=120)
        finally:
            traffic.is_over = True
            traffic.lift_limit()

        for process in (*cluster.servers, *cluster.workers):
            process.wait_until_ready()
        for api in apis:
            wait_for(lambda api=api: api.get("/readyz").is_success)
        for run in runs:
            check_nothing_is_lost_or_doubled(run, traffic)
        for run, told in mender.told.items():
            check_each_result_is_counted_once_or_void(run, told, traffic)
    return traffic
