"""Keys, roles, worker tokens, and the protections of a server that has no keys."""

import json
import time
from concurrent.futures import ThreadPoolExecutor

import pytest

from madserve.service import access
from madserve.store.database import Database
from tests.support.api import Api, Run, checked, document
from tests.support.cluster import Cluster
from tests.support.servers import Server, madserve
from tests.support.waiting import wait_for


@pytest.fixture(scope="module", params=["embedded", "cluster"])
def keyed(request, tmp_path_factory):
    """A server whose first key was made while it ran."""
    folder = tmp_path_factory.mktemp("keyed")
    if request.param == "embedded":
        deployment = server = Server(folder)
    else:
        deployment = Cluster(folder, request.getfixturevalue("postgres"))
        server = deployment.servers[0]
    with deployment:
        with Api(server.url) as api:
            server.early_run = api.create().id
        server.admin_key = server.create_key("admin")
        yield server


@pytest.fixture
def user(keyed):
    """Makes a user key, and gives a client that sends it."""
    database = Database(keyed.database_url)

    def make(name=None):
        api = Api(keyed.url, access.create_key(database, "user", name)[1])
        api.key = api.headers["Authorization"].split()[1]
        return api

    yield make
    database.close()


def every_call(api, run_id):
    """The reply to each operation in the OpenAPI document that needs a key."""
    paths = checked(api.get("/openapi.json"))["paths"]
    return {
        operation["operationId"]: api.request(
            method, path.format(run_id=run_id, evaluation_id=1, name="param.txt"), json=body
        )
        for path, operations in paths.items()
        for method, operation in operations.items()
        if "security" in operation
        for body in [_BODIES.get(operation["operationId"])]
    }


_BODIES = {
    "tell": {"results": []},
    "heartbeat": {"ids": []},
    "release": {"ids": []},
    "change_run": {"parameters": {"max_bb_eval": 9}},
    "import_evaluations": {"evaluations": []},
    "retry_results": {"failed": True},
    "amend_results": {"results": [{"id": 1, "excluded": True}]},
}


@pytest.mark.parametrize("key", [None, "mads_wrong"])
def test_from_the_first_key_on_every_call_needs_one(keyed, key):
    with Api(keyed.url, key) as api:
        replies = every_call(api, keyed.early_run)
        assert {reply.status_code for reply in replies.values()} == {401}
        assert replies["ask"].headers["WWW-Authenticate"] == "Bearer"
        assert api.get("/healthz").status_code == api.get("/readyz").status_code == 200


@pytest.mark.parametrize("call", ["ask", "tell", "heartbeat", "release"])
@pytest.mark.parametrize(
    "fault",
    [
        {"content": b"{"},
        {"json": {"unknown": 1}},
        {"content": b" " * 100_000 + b"{"},
        {"params": {"unknown": 1}},
    ],
    ids=["syntax", "field", "large", "query"],
)
def test_a_stranger_is_not_told_what_is_wrong_with_a_request(keyed, call, fault):
    for key, status in ("mads_wrong", 401), (None, 401), (keyed.admin_key, 422):
        with Api(keyed.url, key) as api:
            assert api.post(f"/v1/runs/{keyed.early_run}/{call}", **fault).status_code == status


def test_another_users_run_does_not_exist(keyed, user):
    ann, bob = user(), user()
    run = ann.create()
    run.take()
    before = run.read()
    replies = [r for r in every_call(bob, run.id).values() if run.id in r.url.path]
    assert len(replies) > 10
    assert {reply.text for reply in replies} == {bob.get("/v1/runs/none").text}
    assert checked(bob.get("/v1/runs"))["items"] == []
    assert bob.get(f"/v1/runs/{keyed.early_run}").status_code == 404
    assert run.read() == before == Run(Api(keyed.url, keyed.admin_key), run.id).read()


def test_users_do_not_share_idempotency_keys(user):
    headers = {"Idempotency-Key": "same"}
    made = [user().post("/v1/runs", json=document(), headers=headers) for _ in range(2)]
    assert checked(made[0], 201)["id"] != checked(made[1], 201)["id"]


def test_a_worker_token_can_only_evaluate_its_own_run(keyed, user):
    owner = user()
    run, other = owner.create(), owner.create()
    with Api(keyed.url, checked(run.post("tokens"), 201)["token"]) as worker:
        statuses = {name: r.status_code for name, r in every_call(worker, run.id).items()}
        allowed = {name for name, status in statuses.items() if status != 403}
        assert allowed == {"ask", "tell", "heartbeat", "release"}
        assert {statuses[name] for name in allowed} == {200}
        assert Run(worker, other.id).post("ask").status_code == 404


def test_revoking_a_key_ends_its_tokens_and_a_new_key_finds_the_runs(keyed, user):
    old = user("carol")
    run = old.create()
    token = checked(run.post("tokens"), 201)["token"]
    assert madserve("keys", "revoke", "carol", **keyed.settings).returncode == 0
    assert old.get(run.path).status_code == 401
    assert Run(Api(keyed.url, token), run.id).post("ask").status_code == 401
    assert Run(user("carol"), run.id).read()["owner"] == "carol"

    listing = madserve("keys", "list", "--json", **keyed.settings).stdout
    carols = [key for key in json.loads(listing) if key["name"] == "carol"]
    assert [bool(key["revoked_at"]) for key in carols] == [True, True, False]
    stored = b"".join(f.read_bytes() for f in keyed.log_file.parent.rglob("*") if f.is_file())
    for secret in (old.key, token, keyed.admin_key):
        assert secret not in listing
        assert secret.encode() not in stored


def test_an_ask_that_outlives_its_key_gets_no_point(keyed, user):
    run = user("dave").create(document(max_bb_eval=1))
    (point,) = run.take()
    with Api(keyed.url, keyed.admin_key) as admin, ThreadPoolExecutor() as pool:
        waiting = pool.submit(run.post, "ask", {"wait": 60})
        wait_for(lambda: "madserve_waiting_requests 1.0" in admin.get("/metrics").text)
        time.sleep(1)
        assert madserve("keys", "revoke", "dave", **keyed.settings).returncode == 0
        checked(Run(admin, run.id).post("release", {"ids": [point["id"]]}))
        assert waiting.result().status_code == 401
        assert [each["id"] for each in Run(admin, run.id).take()] == [point["id"]]


def test_an_event_stream_ends_with_its_key(keyed, user):
    reader = user("dave")
    run = Run(Api(keyed.url, keyed.admin_key), reader.create().id)
    with reader.stream("GET", f"{run.path}/events") as response:
        lines = response.iter_lines()
        assert next(lines) == "id: 1"
        access.revoke(Database(keyed.database_url), "dave")
        run.post("pause")
        assert "paused" not in "".join(lines)


def test_with_keys_any_host_name_will_do(keyed):
    with Api(keyed.url, keyed.admin_key) as api:
        assert api.get("/v1/runs", headers={"Host": "madserve.example"}).status_code == 200


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({"Host": "localhost:8000"}, 200),
        ({"Host": "[::1]:8000", "Origin": "http://[::1]:8000"}, 200),
        ({"Host": "rebound.example"}, 403),
        ({"Host": "127.0.0.1.example"}, 403),
        ({"Origin": "https://site.example"}, 403),
        ({"Origin": "http://127.0.0.1:1"}, 403),
        ({"Origin": "null"}, 403),
    ],
)
def test_without_keys_foreign_hosts_and_origins_are_refused(api, headers, status):
    assert api.get("/v1/runs?limit=1", headers=headers).status_code == status


def test_without_keys_the_server_listens_on_loopback_only(tmp_path):
    refused = madserve("serve", "--host", "0.0.0.0", "--port", 0, "--data-dir", tmp_path)
    assert refused.returncode == 1
    assert refused.stderr.splitlines()[-1].startswith("error: ")
    assert "madserve keys create" in refused.stderr
