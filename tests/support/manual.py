"""The manual's pages, and the examples on them. Pages are named from the repository's root."""

import os
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

from tests.support.folders import madserve
from tests.support.servers import environment

ROOT = Path(__file__).parents[2]
DEFAULT_URL = "http://127.0.0.1:8000"
FENCE = re.compile(r"^```(\w*)\n(.*?)^```$", re.DOTALL | re.MULTILINE)


def pages():
    front = [ROOT / name for name in ("README.md", "CHANGELOG.md", "CONTRIBUTING.md")]
    paths = [*front, *sorted(ROOT.glob("docs/**/*.md"))]
    return [path.relative_to(ROOT).as_posix() for path in paths]


def text_of(page):
    return (ROOT / page).read_text(encoding="utf-8")


def examples(page, language):
    found = [code for kind, code in FENCE.findall(text_of(page)) if kind == language]
    assert found, f"{page} has no {language} example"
    return found


def run_python(page):
    """Runs a page's Python examples as one program, and returns the names that it defines."""
    names = {}
    exec(compile("\n".join(examples(page, "python")), page, "exec", dont_inherit=True), names)
    return names


def copy_example(name, folder):
    """Copies an example to the same path under `folder`, without what running it leaves."""
    leftovers = shutil.ignore_patterns("kept", ".madserve-solve")
    return shutil.copytree(ROOT / "examples" / name, folder / "examples" / name, ignore=leftovers)


def run_commands(block):
    """Runs lines of `madserve` commands in this process, and returns what they print."""
    printed = ""
    for program, *arguments in map(shlex.split, block.splitlines()):
        done = madserve(*arguments)
        assert (program, done.exit_code) == ("madserve", 0), done.output
        printed += done.stdout
    return printed


def printed_value(name, summary):
    return float(re.findall(rf"\b{name} = ([^\s,]+)", summary)[-1])


def run_shell(blocks, server, folder, **variables):
    """Runs shell examples as one script, with `server` in place of the default one."""
    script = "\n".join(blocks).replace(DEFAULT_URL, server.url)
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
    env = environment({"url": server.url}) | {"PATH": path, "no_proxy": "127.0.0.1", **variables}
    command = ["sh", "-eu", "-c", script]
    done = subprocess.run(command, cwd=folder, env=env, capture_output=True, text=True, timeout=240)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout
