"""Podman, with a socket and a storage of its own. No other daemon or image is touched."""

import io
import os
import shutil
import subprocess
import tarfile
import tempfile
from pathlib import Path

import docker

from tests.support.processes import Process, require

# The default limits are more than a process in a container may grant, and crun refuses hybrid
# control groups.
_CONFIGURATION = """\
[containers]
default_ulimits = ["nofile=1024:1024", "nproc=1024:1024"]
[engine]
runtime = "runc"
cgroup_manager = "cgroupfs"
events_logger = "none"
lock_type = "file"
tmp_dir = "{folder}/tmp"
[network]
network_config_dir = "{folder}/networks"
"""
_STORAGE = """\
[storage]
driver = "{driver}"
graphroot = "{folder}/storage"
runroot = "{folder}/run"
"""


class Podman(Process):
    """The API service, at `url`. `cli` runs a podman command on the same storage."""

    def __init__(self):
        self.program = require("podman")
        require("runc")
        # A socket's path must be short, and those of pytest's folders are not.
        self.folder = Path(tempfile.mkdtemp(prefix="madserve-podman-"))
        self.url = f"unix://{self.folder}/api.sock"
        remote = ("CONTAINER_HOST", "CONTAINER_CONNECTION", "DOCKER_HOST")
        self.environment = {name: v for name, v in os.environ.items() if name not in remote} | {
            "CONTAINERS_CONF": str(self.folder / "containers.conf"),
            "CONTAINERS_STORAGE_CONF": str(self.folder / "storage.conf"),
        }
        (self.folder / "containers.conf").write_text(_CONFIGURATION.format(folder=self.folder))
        self._choose_storage()
        command = [self.program, "system", "service", "--time", 0, self.url]
        super().__init__(command, self.folder / "podman.log", env=self.environment, cwd=self.folder)
        self.api = docker.APIClient(self.url, version="1.41", timeout=120)

    def _choose_storage(self):
        """Overlay where the file system allows it, as vfs copies the image for each container."""
        for driver in ("overlay", "vfs"):
            storage = _STORAGE.format(driver=driver, folder=self.folder / driver)
            (self.folder / "storage.conf").write_text(storage)
            if self.cli("images", check=False).returncode == 0:
                return
            shutil.rmtree(self.folder / "tmp", ignore_errors=True)

    def __exit__(self, *_):
        self.api.close()
        self.cli("rm", "--all", "--force", "--time", 0, check=False)
        self.kill()
        self.cli("rmi", "--all", "--force", check=False)
        shutil.rmtree(self.folder, ignore_errors=True)

    def is_ready(self):
        try:
            return self.api.ping()
        except OSError:
            return False

    def cli(self, *arguments, check=True, **options):
        """The finished command, with its output as text."""
        command = [self.program, *map(str, arguments)]
        options = {"cwd": self.folder, "timeout": 600, **options}
        done = subprocess.run(
            command, env=self.environment, capture_output=True, text=True, **options
        )
        assert not check or done.returncode == 0, done.stdout + done.stderr
        return done

    def build(self, tag, context, *arguments):
        """Build from local images alone."""
        limits = ["--network", "host", "--ulimit", "nofile=1024:1024"]
        self.cli("build", "--pull-never", *limits, "--tag", tag, *arguments, context)

    def import_busybox(self, tag, files=None, changes=()):
        """Make an image of a static busybox and executable `files`, by path. Returns its id."""
        busybox = require("busybox")
        listed = subprocess.run([busybox, "--list"], capture_output=True, text=True, check=True)
        with tempfile.NamedTemporaryFile(dir=self.folder, suffix=".tar") as file:
            with tarfile.open(file.name, "w", dereference=True) as archive:
                archive.addfile(_entry("tmp", type=tarfile.DIRTYPE, mode=0o1777))
                archive.add(busybox, "bin/busybox")
                for name in sorted(set(listed.stdout.split()) - {"busybox"}):
                    archive.addfile(_entry(f"bin/{name}", type=tarfile.SYMTYPE, linkname="busybox"))
                for path, text in (files or {}).items():
                    content = text.encode()
                    archive.addfile(_entry(path, size=len(content)), io.BytesIO(content))
            options = [f"--change={change}" for change in ("ENV PATH=/bin", *changes)]
            self.cli("import", *options, file.name, tag)
        return self.api.inspect_image(tag)["Id"]

    def containers(self, label=None, running=False):
        filters = {"label": label} if label else None
        return self.api.containers(all=not running, filters=filters)


def _entry(path, mode=0o755, **fields):
    entry = tarfile.TarInfo(path.lstrip("/"))
    for name, value in {"mode": mode, **fields}.items():
        setattr(entry, name, value)
    return entry
