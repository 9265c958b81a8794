"""The examples that drive ngspice and XFOIL."""

import json
import re
import shutil

from tests.support.folders import madserve
from tests.support.manual import ROOT
from tests.support.processes import require


def example(program, tmp_path, **changes):
    """A copy, and the arguments that name its files. `changes` replace patterns in the problem."""
    require(program)
    folder = shutil.copytree(ROOT / "examples" / program, tmp_path / f"my {program}")
    text = (folder / "run.yaml").read_text()
    for name, value in changes.items():
        text, count = re.subn(rf"({name}\b.*?)\d+(}}?)$", rf"\g<1>{value}\2", text, flags=re.M)
        assert count == 1
    (folder / "run.yaml").write_text(text)
    return folder, [folder / "run.yaml", "--simulator", folder / "sim.toml"]


def test_ngspice_meets_the_amplifiers_limits_with_far_less_power(tmp_path):
    folder, files = example("ngspice", tmp_path, max_bb_eval=50)
    done = madserve("solve", *files, "--json", "--jobs", 1)
    power, gain, droop, headroom = json.loads(done.stdout)["best_feasible"]["outputs"]
    assert power < 10 and gain >= 20 and droop <= 1 and headroom >= 3
    (kept,) = folder.glob("kept/*")
    assert f"power = {power:.6e}" in (kept / "madserve-stdout.txt").read_text()


def test_xfoil_lowers_the_drag(tmp_path):
    _, files = example("xfoil", tmp_path, max_bb_eval=15)
    best = json.loads(madserve("solve", *files, "--json").stdout)["best_feasible"]
    assert 0.01 < best["f"] < 0.0179 and best["outputs"][1] >= -0.1


def test_a_section_that_stalls_fails_and_keeps_its_folder(tmp_path):
    folder, files = example("xfoil", tmp_path, **{"name: camber": 0, "name: thickness": 6})
    done = madserve("try", *files)
    assert done.exit_code == 1 and "Convergence failed" in done.stderr
    assert (folder / "kept/try/wing.in").read_text().startswith("NACA 0406\n")
