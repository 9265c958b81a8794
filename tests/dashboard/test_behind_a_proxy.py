"""The API, its pages, the client and the dashboard under a path of a real nginx."""

import pytest
from playwright.sync_api import expect
from pydantic import ValidationError

from madserve import Client
from madserve.settings import Settings
from tests.support.api import Api, checked, document
from tests.support.proxies import Nginx
from tests.support.servers import Server

PREFIX = "/tools/v1/mads"


@pytest.fixture(scope="module")
def embedded(tmp_path_factory):
    with Server(tmp_path_factory.mktemp("prefixed"), root_path=f"{PREFIX}/") as server:
        yield server


@pytest.fixture(scope="module", params=["/", ""], ids=["prefix taken off", "prefix left on"])
def proxy(request, embedded, tmp_path_factory):
    with Nginx(tmp_path_factory.mktemp("nginx"), PREFIX, embedded.url + request.param) as proxy:
        yield proxy


def test_links_lead_back_through_the_proxy(proxy, api):
    api.create()
    with Api(proxy.origin) as outside:
        created = outside.post(f"{PREFIX}/v1/runs", json=document())
        assert checked(outside.get(created.headers["Location"]))["id"] == created.json()["id"]
        link = checked(outside.get(f"{PREFIX}/v1/runs?limit=1"))["next"]
        second = checked(outside.get(link))["items"]
        # As the client of the first release follows it.
        assert checked(outside.get(f"{PREFIX}/v1{link}"))["items"] == second
        assert checked(outside.get(f"{PREFIX}/openapi.json"))["servers"] == [{"url": PREFIX}]


def test_the_client_reads_every_page(proxy):
    with Client(proxy.url) as client:
        run = client.create(document())
        known = [{"x": [n / 1000, 0, 1], "outputs": [n, -1]} for n in range(1001)]
        with Api(proxy.url) as api:
            checked(api.post(f"/v1/runs/{run.id}/evaluations", json={"evaluations": known}))
        assert len(list(run.evaluations())) == 1001


def test_the_dashboard_follows_pages_and_leads_to_the_apis_own(page, proxy, api):
    run = api.create()
    run.tell(run.take(3))
    page.goto(f"{proxy.url}#/runs/{run.id}")
    expect(page.get_by_role("heading", level=1)).to_have_text("bowl")
    read_all = """async (path) => {
        const { getPages } = await import("./dashboard/service/api.js");
        return (await getPages(path)).items.length;
    }"""
    assert page.evaluate(read_all, f"{run.path}/evaluations?limit=1") == 3
    page.get_by_role("link", name="API", exact=True).click()
    expect(page.locator(".opblock").first).to_be_visible()


def test_a_browsers_event_source_stops_when_the_run_has_ended(page, proxy, api):
    run = api.create()
    checked(run.post("stop"))
    page.goto(f"{proxy.url}/healthz")
    listen = """(url) => new Promise((resolve) => {
        const source = new EventSource(url);
        source.onerror = () => source.readyState === EventSource.CLOSED && resolve(true);
    })"""
    assert page.evaluate(listen, f"{proxy.url}{run.path}/events?after={len(run.events())}")


@pytest.mark.parametrize("path", ["mads", "http://host/mads", "/a b", "/a/../b", "//a", "/docs/x"])
def test_a_root_path_that_cannot_work_is_refused(path):
    with pytest.raises(ValidationError, match="path"):
        Settings(root_path=path)
