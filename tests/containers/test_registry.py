"""Registering, reading and deleting blackboxes."""

import subprocess
import sys

import pytest

from tests.support.api import Api, checked, document
from tests.support.blackboxes import HELD, IMAGE, only_evaluation, register, registration, start
from tests.support.servers import Server

PATH = "/v1/blackboxes"


def test_a_blackbox_is_registered_read_listed_and_deleted(api, podman):
    body = registration(command="sh -c 'echo 1 2'", memory="0.5g", env={"A": "b"})
    made = checked(api.post(PATH, json=body), 201)
    assert made["image_id"] == podman.api.inspect_image(IMAGE)["Id"]
    assert (made["command"], made["memory"]) == (["sh", "-c", "echo 1 2"], 2**29)
    assert checked(api.get(f"{PATH}/{body['name']}")) == made

    other = register(api)
    page, listed = {"next": f"{PATH}?limit=1"}, []
    while page["next"]:
        page = checked(api.get(page["next"]))
        listed += [item["name"] for item in page["items"]]
    assert listed.count(body["name"]) == listed.count(other) == 1

    assert api.delete(f"{PATH}/{body['name']}").status_code == 204
    checked(api.get(f"{PATH}/{body['name']}"), 404)
    checked(api.delete(f"{PATH}/{body['name']}"), 404)


def test_a_missing_image_is_refused(api):
    body = registration(image="localhost/absent:1")
    problem = checked(api.post(PATH, json=body), 422)
    assert problem["field"] == "image"
    assert "has no image 'localhost/absent:1'" in problem["detail"]
    checked(api.get(f"{PATH}/{body['name']}"), 404)


def test_a_name_is_taken_once_but_a_request_can_be_repeated(api):
    body = registration()
    key = {"Idempotency-Key": body["name"]}
    first = checked(api.post(PATH, json=body, headers=key), 201)
    assert checked(api.post(PATH, json=body, headers=key), 201) == first
    checked(api.post(PATH, json={**body, "cpus": 2}, headers=key), 422)
    checked(api.post(PATH, json=body), 409)


@pytest.mark.parametrize(
    ("fields", "said"),
    [
        ({"name": "a/b"}, "name"),
        ({"image": "a/../b"}, "image"),
        ({"command": []}, "no command of its own"),
        ({"command": "sh -c 'open"}, "closing quotation"),
        ({"command": ["a\0"]}, "cannot be given"),
        ({"memory": 512}, "give a unit"),
        ({"memory": "lots"}, '"512m"'),
        ({"timeout": 0}, "timeout"),
        ({"cpus": True}, "cpus"),
        ({"env": {"A=B": "c"}}, "env"),
        ({"network": "container:other"}, "name of a network"),
        ({"memroy": "1g"}, "did you mean 'memory'"),
        ({"volumes": ["/:/host"]}, "unknown field"),
    ],
)
def test_a_bad_registration_is_refused_with_its_cause(embedded_api, fields, said):
    assert said in checked(embedded_api.post(PATH, json=registration(**fields)), 422)["detail"]


@pytest.mark.parametrize(
    ("evaluator", "said"),
    [
        ({"type": "container"}, "name of a registered blackbox"),
        ({"type": "container", "blackbox": "speling"}, "did you mean 'spelling'"),
        ({"type": "container", "blackbox": "spelling", "surrogate": "x"}, "evaluator.surrogate"),
        ({"type": "container", "blackbox": "spelling", "concurrency": 0}, "concurrency"),
        ({"type": "container", "blackbox": "spelling", "network": True}, "unknown field"),
        ({"type": "container", "blackbox": "spelling", "command": ["id"]}, "unknown field"),
        ({"type": "client", "concurrency": 2}, 'needs the type "container"'),
    ],
)
def test_a_run_can_only_name_a_blackbox(embedded_api, evaluator, said):
    embedded_api.post(PATH, json=registration(name="spelling"))
    before = checked(embedded_api.get("/v1/runs?limit=1"))["items"]
    response = embedded_api.post("/v1/runs", json={**document(), "evaluator": evaluator})
    assert said in checked(response, 422)["detail"]
    after = checked(embedded_api.get("/v1/runs?limit=1"))["items"]
    assert [run["id"] for run in after] == [run["id"] for run in before]


def test_a_moved_tag_does_not_change_a_blackbox(embedded_api, podman):
    podman.import_busybox("localhost/moving:1", {"/box": "#!/bin/sh\necho 1 0\n"})
    name = register(embedded_api, image="localhost/moving:1", command=["/box"])
    podman.import_busybox("localhost/moving:1", {"/box": "#!/bin/sh\necho 2 0\n"})
    assert only_evaluation(start(embedded_api, name))["outputs"] == [1, 0]


def test_a_blackbox_in_use_is_not_deleted(api):
    name = register(api, HELD)
    run = start(api, name)
    assert run.id in checked(api.delete(f"{PATH}/{name}"), 409)["detail"]
    checked(run.post("stop"))
    assert api.delete(f"{PATH}/{name}").status_code == 204
    assert "has been deleted" in checked(run.post("resume"), 409)["detail"]
    assert run.read()["status"] == "stopped"


def test_users_run_blackboxes_but_neither_change_them_nor_read_their_env(tmp_path, podman):
    with Server(tmp_path, docker_host=podman.url) as server:
        admin, user = (Api(server.url, server.create_key(role)) for role in ("admin", "user"))
        name = register(admin, 'echo "${#LICENCE}" 0', env={"LICENCE": "hunter2"})
        checked(user.post(PATH, json=registration()), 403)
        checked(user.delete(f"{PATH}/{name}"), 403)
        run = start(user, name)
        assert only_evaluation(run)["outputs"] == [7, 0]

        assert checked(admin.get(f"{PATH}/{name}"))["env"] == {"LICENCE": "hunter2"}
        paths = [PATH, f"{PATH}/{name}", run.path, f"{run.path}/evaluations"]
        seen = [checked(user.get(path)) for path in paths]
        assert "hunter2" not in str([seen, run.events(), server.log()])


def test_generated_registrations_find_no_server_error(embedded, tmp_path):
    (tmp_path / "schemathesis.toml").write_text(f'[parameters]\n"body.image" = "{IMAGE}"\n')
    options = {
        "--checks": "not_a_server_error,status_code_conformance,response_schema_conformance",
        "--phases": "fuzzing",
        "--max-examples": "15",
        "--seed": "1",
        "--generation-database": "none",
        "--suppress-health-check": "all",
        "--include-operation-id": "register_blackbox",
    }
    command = [sys.executable, "-m", "schemathesis.cli", "run", f"{embedded.url}/openapi.json"]
    command += [word for option in options.items() for word in option]
    finished = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert finished.returncode == 0, finished.stdout + finished.stderr
