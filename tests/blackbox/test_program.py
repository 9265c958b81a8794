import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from madserve.blackbox.process import Aborted
from madserve.blackbox.program import Program
from madserve.blackbox.protocol import SetupError, judge
from tests.support.waiting import has_ended, wait_for


def python(code, *arguments, **options):
    return Program([sys.executable, "-S", "-c", f"import os, sys\n{code}", *arguments], **options)


def outcome_of(program):
    return judge(program.run([[1.0]]), 1)[0]


def test_the_input_file_is_the_last_argument_and_no_shell_sees_the_others():
    program = python("print(sys.argv[1], open(sys.argv[2]).read(), sep='\\n', end='')", "$HOME; *")
    assert program.run([[3.0, 0.1], [-0.0, 1e-30]]).output == b"$HOME; *\n3 0.1\n0 1e-30\n"


def test_each_execution_has_a_fresh_folder_that_is_then_removed(tmp_path):
    program = python("print(os.getcwd()); open('scratch', 'x')", tmp_dir=tmp_path)
    first, second = program.run([[1]]), program.run([[1]])
    assert first.exit_code == second.exit_code == 0
    assert Path(first.output.decode()).parent == tmp_path
    assert list(tmp_path.iterdir()) == []


def test_outputs_may_come_in_a_file(tmp_path):
    code = "print(99); open(sys.argv[1] + '.output', 'w').write('7')"
    assert outcome_of(python(code, output_file=True, log=tmp_path / "log")).outputs == (7,)
    assert (tmp_path / "log").read_text() == "99\n"
    assert "no .output file" in outcome_of(python("print(99)", output_file=True)).error


def test_a_non_zero_exit_fails_the_point_and_shows_the_end_of_stderr():
    error = outcome_of(
        python("print(1); os.write(2, b'x' * 10**6 + b'\\xff\\0 diverged'); sys.exit(3)")
    ).error
    assert error.startswith("exit code 3") and error.endswith("diverged")
    assert len(error) < 5000 and "\0" not in error


def test_a_crash_is_named():
    assert outcome_of(python("os.kill(os.getpid(), 11)")).error == "killed by SIGSEGV"


def test_endless_output_is_cut_off():
    assert "more than 16 MiB" in outcome_of(python("while True: print('1' * 10**5)")).error


@pytest.mark.parametrize(
    ("script", "mode", "message"),
    [
        (None, 0, "No such file"),
        ("#!/bin/sh\necho 1", 0o644, "make it executable"),
        ("#!/bin/sh\r\necho 1", 0o755, "CRLF"),
        ("echo 1", 0o755, "needs a #! line"),
        ("#!/bin/sh\nno-such-solver", 0o755, "no-such-solver"),
    ],
)
def test_a_broken_set_up_is_not_a_failed_point(tmp_path, script, mode, message):
    path = tmp_path / "bb.exe"
    if script:
        path.write_text(script)
        path.chmod(mode)
    with pytest.raises(SetupError, match=message):
        outcome_of(Program([str(path)]))


FAMILY = """
import subprocess, time
children = [subprocess.Popen(['sleep', '600'], start_new_session=new) for new in (False, True)]
open('pids.tmp', 'w').write(' '.join(str(child.pid) for child in children))
os.rename('pids.tmp', 'pids')
time.sleep(600)
"""


def test_a_time_out_is_named_and_kills_the_whole_group(tmp_path):
    program = Program(["sh", "-c", "sleep 600 & echo $! > pid; wait"], cwd=tmp_path, timeout=1)
    assert outcome_of(program).error == "timed out after 1 s"
    wait_for(lambda: has_ended(int((tmp_path / "pid").read_text())))


def test_a_simulation_that_a_shutdown_reaches_first_is_not_a_failed_point(tmp_path):
    program = Program(["sh", "-c", "echo $$ > p; mv p pid; kill -TERM $$"], cwd=tmp_path)
    with ThreadPoolExecutor() as pool:
        running = pool.submit(program.run, [[1]])
        wait_for((tmp_path / "pid").exists)
        wait_for(lambda: has_ended(int((tmp_path / "pid").read_text())))
        program.abort()
        assert isinstance(running.exception(), Aborted)


@pytest.mark.parametrize("ending", ["abort", "time-out"])
def test_a_simulation_that_ended_just_before_a_kill_keeps_its_result(monkeypatch, ending):
    program = Program(["sh", "-c", "echo 1.5"], timeout=0.01 if ending == "time-out" else None)
    start, wait = subprocess.Popen.__init__, subprocess.Popen.wait

    def start_and_let_end(process, *arguments, **options):
        start(process, *arguments, **options)
        wait_for(lambda: has_ended(process.pid))

    def wait_late(process):
        if ending == "abort":
            program.abort()
        time.sleep(0.3)
        return wait(process)

    monkeypatch.setattr(subprocess.Popen, "__init__", start_and_let_end)
    monkeypatch.setattr(subprocess.Popen, "wait", wait_late)
    assert judge(program.run([[1]]), 1)[0].outputs == (1.5,)


def test_abort_kills_children_that_left_the_group(tmp_path):
    program = python(FAMILY, cwd=tmp_path)
    with ThreadPoolExecutor() as pool:
        running = pool.submit(program.run, [[1]])
        wait_for((tmp_path / "pids").exists)
        program.abort()
        assert isinstance(running.exception(), Aborted)
    wait_for(lambda: all(has_ended(int(pid)) for pid in (tmp_path / "pids").read_text().split()))
    with pytest.raises(Aborted):
        program.run([[1]])
