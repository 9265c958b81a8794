"""Generated requests find no server error, and no reply outside the OpenAPI document."""

import subprocess
import sys

from tests.support.api import checked

CHECKS = [
    "not_a_server_error",
    "status_code_conformance",
    "content_type_conformance",
    "response_schema_conformance",
]


def test_schemathesis_finds_nothing(api, server, tmp_path):
    # A run with a history of every status, so that most requests get past "no such run".
    run = api.create(max_bb_eval=40)
    run.tell(run.take(5))
    run.tell(run.take(), lambda _: [None, 1])
    run.take(2)
    (tmp_path / "schemathesis.toml").write_text(
        f"""
        [parameters]
        "path.run_id" = "{run.id}"
        "query.follow" = "false"
        "body.wait" = 0
        "body.ask.wait" = 0
        """
    )
    command = [sys.executable, "-m", "schemathesis.cli", "run", f"{server.url}/openapi.json"]
    options = {
        "--checks": ",".join(CHECKS),
        "--phases": "examples,fuzzing",
        "--max-examples": "10",
        "--seed": "1",
        "--generation-database": "none",
        "--suppress-health-check": "all",
        "--exclude-operation-id": "delete_run",
    }
    arguments = [word for option in options.items() for word in option]
    # These servers have no daemon; tests/containers covers registration.
    arguments += ["--exclude-operation-id", "register_blackbox"]
    finished = subprocess.run([*command, *arguments], cwd=tmp_path, capture_output=True, text=True)
    assert finished.returncode == 0, finished.stdout + finished.stderr


def test_operations_have_plain_unique_ids(api):
    paths = checked(api.get("/openapi.json"))["paths"]
    ids = [operation["operationId"] for path in paths.values() for operation in path.values()]
    assert len(set(ids)) == len(ids)
    assert {"create_run", "ask", "tell"} <= set(ids)
