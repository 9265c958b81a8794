"""Probes, metrics, logs and the API's own documentation."""

import json
import re

from prometheus_client.parser import text_string_to_metric_families

from tests.support.api import checked


def metric(api, name, **labels):
    families = text_string_to_metric_families(api.get("/metrics").text)
    samples = [sample for family in families for sample in family.samples]
    return sum(s.value for s in samples if s.name == name and labels.items() <= s.labels.items())


def test_the_probes_answer(api):
    assert checked(api.get("/healthz"))["status"] == "ok"
    assert checked(api.get("/readyz"))["status"] == "ready"


def test_metrics_count_results_and_requests_and_name_no_run(api):
    def counts():
        return (
            metric(api, "madserve_results_total", status="accepted"),
            metric(api, "madserve_http_request_seconds_count", operation="tell", status="200"),
        )

    results, tells = counts()
    run = api.create()
    run.tell(run.take(3))
    assert counts() == (results + 3, tells + 1)
    assert metric(api, "madserve_runs", status="running") >= 1
    assert run.id not in api.get("/metrics").text


def test_each_log_line_is_json(api, server):
    run = api.create()
    run.read()
    api.get("/healthz")
    lines = [json.loads(line) for line in server.log().splitlines()]
    assert [line["status"] for line in lines if line.get("path") == run.path] == [200]


def test_the_docs_page_loads_nothing_from_outside(api):
    addresses = re.findall(r'(?:src|href)="([^"]+)"', api.get("/docs").text)
    assert len(addresses) >= 2
    for address in addresses:
        assert address.startswith("/docs/")
        assert api.get(address).status_code == 200


def test_the_parameter_reference_can_be_searched(api):
    items = checked(api.get("/v1/parameters", params={"search": "max_bb_eval"}))["items"]
    assert {item["name"].lower(): item["status"] for item in items}["max_bb_eval"] == "working"


def test_unknown_routes_get_problem_documents(api):
    assert checked(api.get("/v1/nothing"), 404)["title"] == "Not Found"
    assert checked(api.put("/v1/runs"), 405)["status"] == 405
