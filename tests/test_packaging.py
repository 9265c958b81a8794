"""The demo, from the checkout and from each kind of install."""

import re
import shutil
import subprocess
import sys
import sysconfig
import venv
from pathlib import Path

import pytest

from tests.support.processes import require

ROOT = Path(__file__).parents[1]
OFFLINE = ["--quiet", "--no-deps", "--no-index", "--no-build-isolation", "--no-cache-dir"]


def run(*command, cwd):
    done = subprocess.run(list(map(str, command)), cwd=cwd, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def check_demo(output):
    values = dict(re.findall(r"After (\d+) evaluations: f = (\S+)", output))
    assert list(values) == ["100", "150"]
    assert -4.000001 < float(values["150"]) <= float(values["100"]) <= -3.9


def test_make_demo_solves_the_first_example_and_extends_it():
    make = [require("make"), "--old-file", ".venv/installed", f"BIN={Path(sys.executable).parent}"]
    check_demo(run(*make, "demo", cwd=ROOT))


def wheel(folder):
    run(sys.executable, "-m", "build", "--wheel", "--no-isolation", "-o", folder, ROOT, cwd=ROOT)
    return next(folder.glob("*.whl"))


def git_url(folder):
    """A repository with the files of the working tree that git would take."""
    git = [require("git"), "-c", "user.name=test", "-c", "user.email=test@example.invalid"]
    run(*git, "init", "--quiet", "--bare", folder, cwd=ROOT)
    git += ["--git-dir", folder, "--work-tree", ROOT]
    run(*git, "add", "--all", cwd=ROOT)
    run(*git, "commit", "--quiet", "--no-verify", "--no-gpg-sign", "-m", "Release", cwd=ROOT)
    return f"git+{folder.as_uri()}"


@pytest.mark.parametrize("source", [wheel, git_url])
def test_an_install_runs_the_job_beside_the_users_own_app_and_engine(source, tmp_path):
    home = tmp_path / "venv"
    venv.create(home, symlinks=True)
    packages = next(home.glob("lib/*/site-packages"))
    # This borrows the dependencies, but not the .pth file among them that leads to the checkout.
    (packages / "borrowed.pth").write_text(sysconfig.get_path("purelib"))
    python = home / "bin" / "python"
    install = [python, "-m", "pip", "install", "--ignore-installed", "--no-compile", *OFFLINE]
    run(*install, source(tmp_path / "source"), cwd=tmp_path)
    assert {path.name for path in packages.iterdir() if not path.suffix} == {"madserve", "madsopt"}

    user = tmp_path / "user"
    shutil.copytree(ROOT / "examples" / "first", user / "first")
    shutil.copy(ROOT / "examples" / "demo.py", user)
    for name in ("app", "engine", "migrations"):
        (user / f"{name}.py").write_text(f"raise SystemExit('imported the user\\'s {name}.py')")
    where = run(python, "-c", "import madserve; print(madserve.__file__)", cwd=user)
    assert Path(where.strip()).is_relative_to(packages)
    assert run(home / "bin" / "madserve", "--version", cwd=user).startswith("madserve ")
    check_demo(run(python, "demo.py", cwd=user))
