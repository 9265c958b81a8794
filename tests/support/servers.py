"""Real `madserve serve` and `madserve worker` processes."""

import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path

from tests.support.forking import Fork, can_fork
from tests.support.processes import Process, free_port

MADSERVE = [sys.executable, "-m", "madserve"]


def environment(settings):
    """This process's environment, with no MADSERVE_* but `settings`, and no daemon of its own."""
    dropped = ("MADSERVE_", "DOCKER_")
    inherited = {name: v for name, v in os.environ.items() if not name.startswith(dropped)}
    return inherited | {f"MADSERVE_{name.upper()}": str(v) for name, v in settings.items()}


def madserve(*arguments, **settings):
    command, env = [*MADSERVE, *map(str, arguments)], environment(settings)
    if not can_fork(env):
        return subprocess.run(command, env=env, capture_output=True, text=True, timeout=120)
    with tempfile.TemporaryDirectory() as folder:
        files = Path(folder, "stdout"), Path(folder, "stderr")
        process = Fork(arguments, env, *files)
        try:
            code = process.wait(timeout=120)
        finally:
            process.kill()
        return subprocess.CompletedProcess(command, code, *(file.read_text() for file in files))


class _Madserve(Process):
    def _spawn(self, log):
        env = self.options["env"]
        if len(self.options) > 1 or self.command[: len(MADSERVE)] != MADSERVE or not can_fork(env):
            return super()._spawn(log)
        return Fork(self.command[len(MADSERVE) :], env, self.log_file, self.log_file)


class Server(_Madserve):
    """An API process, embedded unless `settings` name a broker. It keeps its port on a restart."""

    def __init__(self, folder, **settings):
        self.port = free_port()
        self.url = f"http://127.0.0.1:{self.port}"
        self.settings = {"data_dir": Path(folder) / "data", **settings}
        log_file = Path(folder) / f"server-{self.port}.log"
        command = [*MADSERVE, "serve", "--port", self.port]
        super().__init__(command, log_file, env=environment(self.settings))

    @property
    def database_url(self):
        embedded = f"sqlite:///{self.settings['data_dir'] / 'madserve.db'}"
        return self.settings.get("database_url", embedded)

    def is_ready(self):
        return '"serving"' in self.log()

    def create_key(self, role="admin", name=None):
        """From the first key on, this server's database needs one for every call."""
        naming = ["--name", name] if name else []
        made = madserve("keys", "create", "--role", role, *naming, "--json", **self.settings)
        assert made.returncode == 0, made.stderr
        return json.loads(made.stdout)["key"]


class Worker(_Madserve):
    def __init__(self, log_file, *arguments, **settings):
        super().__init__([*MADSERVE, "worker", *arguments], log_file, env=environment(settings))

    def is_ready(self):
        return '"worker ready"' in self.log()
