"""The service in this process, with no dispatcher: a step is made only when a test says so."""

from madserve.service.access import LOCAL_ADMIN
from madserve.service.context import Service
from madserve.service.delivery import asking, telling
from madserve.service.engines import Engines
from madserve.service.queries import catalog
from madserve.service.runs import creation
from madserve.service.schemas import requests
from madserve.service.stepping.advance import advance
from madsopt import read_problem
from tests.support.api import document, simulate


class LostMessages:
    def __init__(self):
        self.dispatched = []
        self.announced = []

    def dispatch(self, run_id, overdue=False):
        self.dispatched.append(run_id)

    def announce(self, signal):
        self.announced.append(signal)


def new_process(database):
    return Service(database, LostMessages(), Engines(megabytes=100))


def create(service, **parameters):
    problem = read_problem(document(**parameters))
    return creation.create(service, LOCAL_ADMIN, problem, requests.Evaluator())


def ask(service, run_id, key=None, **body):
    return asking.ask(service, LOCAL_ADMIN, run_id, requests.Ask(**body), key)


def answer(service, run_id, asked):
    advance(service, run_id)
    return asking.collect(service, asked) if isinstance(asked, asking.Ticket) else asked


def take(service, run_id, **body):
    return answer(service, run_id, ask(service, run_id, **body))["evaluations"]


def tell(service, run_id, points, **body):
    results = [{"id": point["id"], "outputs": simulate(point["x"])} for point in points]
    return telling.tell(service, LOCAL_ADMIN, run_id, requests.Tell(results=results, **body))


def read(service, run_id):
    return catalog.read(service, LOCAL_ADMIN, run_id)[1]
