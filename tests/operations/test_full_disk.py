"""A disk that fills up is named, loses nothing, and the server is ready again once it has room."""

import errno
import resource
import subprocess

import psutil
import pytest

from tests.support.api import Api, checked, simulate
from tests.support.processes import require
from tests.support.servers import Server
from tests.support.waiting import wait_for


@pytest.fixture
def small_disk(tmp_path):
    disk = tmp_path / "disk"
    disk.mkdir()
    mount = [require("mount"), "-t", "tmpfs", "-o", "size=8m", "tmpfs", disk]
    if subprocess.run(mount, capture_output=True).returncode:
        pytest.skip("this user may not mount a file system")
    yield disk
    subprocess.run(["umount", disk], check=True)


def check_refusal_and_recovery(api, run, points, make_room):
    results = [{"id": point["id"], "outputs": simulate(point["x"])} for point in points]
    for reply in run.post("tell", {"results": results}), api.get("/readyz"):
        assert "disk is full" in checked(reply, 503)["detail"]
    assert run.read()["status"] == "running"
    make_room()
    wait_for(lambda: api.get("/readyz").is_success)
    assert run.tell(points)["results"][0]["status"] == "accepted"
    assert len(run.finish()) == 19


def test_a_full_disk(small_disk, tmp_path):
    with Server(tmp_path, data_dir=small_disk) as server, Api(server.url) as api:
        run = api.create()
        points = run.take()
        with pytest.raises(OSError, check=lambda error: error.errno == errno.ENOSPC):
            (small_disk / "filling").write_bytes(bytes(2**23))
        assert "disk is full" in checked(api.get("/readyz"), 503)["detail"]
        check_refusal_and_recovery(api, run, points, (small_disk / "filling").unlink)
        assert "disk is full" in server.log()


def test_a_quota_on_a_disk_with_room(tmp_path):
    with Server(tmp_path) as server, Api(server.url) as api:
        run = api.create()
        points = run.take()
        process = psutil.Process(server.process.pid)
        unlimited = process.rlimit(resource.RLIMIT_FSIZE)
        used = (tmp_path / "data" / "madserve.db-wal").stat().st_size
        process.rlimit(resource.RLIMIT_FSIZE, (used, unlimited[1]))
        check_refusal_and_recovery(
            api, run, points, lambda: process.rlimit(resource.RLIMIT_FSIZE, unlimited)
        )
