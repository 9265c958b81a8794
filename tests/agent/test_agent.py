import os
import signal
from pathlib import Path

import pytest

from madserve import Client
from tests.support.folders import OUTPUTS, PROBLEM, Folder, madserve
from tests.support.servers import Server
from tests.support.waiting import has_ended, wait_for


@pytest.fixture
def folder(tmp_path, monkeypatch):
    with Folder(tmp_path / "my simulator") as folder:
        monkeypatch.chdir(folder.path)
        yield folder


@pytest.fixture
def create(embedded):
    with Client(embedded.url) as client:
        yield lambda *lines: client.create([PROBLEM, *(lines or ["MAX_BB_EVAL 6"])])


@pytest.fixture
def agent(embedded):
    return lambda run, *words: ["agent", "--url", embedded.url, "--run", run.id, *words]


def test_finishes_a_run_in_fresh_folders_with_arguments_from_here(folder, create, agent):
    (folder / "ref.txt").write_text("reference\n")
    folder.blackbox(f'pwd >> "$here/places"; cat "$1" >&2; echo "$2" > "$here/word"; {OUTPUTS}')
    run = create()
    result = madserve(*agent(run, "--name", "node7", "--", "./bb.exe", "ref.txt", "$HOME;*"))
    assert result.exit_code == 0 and "finished" in result.stdout
    history = list(run.evaluations())
    assert [tuple(item["x"]) for item in history] == folder.rows()
    assert {(item["stderr"], item["exit_code"], item["worker"]) for item in history} == {
        ("reference", 0, "node7")
    }
    places = set(folder.lines("places"))
    assert len(places) == 6 and not any(Path(place).exists() for place in places)
    assert folder.lines("word") == ["$HOME;*"] and not (folder / ".madserve-unsent").exists()


def test_blocks_output_files_and_a_fixed_folder(folder, create, agent):
    folder.blackbox(f'wc -l < "$input" >> sizes; {OUTPUTS} > "$input.output"')
    run = create("MAX_BB_EVAL 9", "BB_MAX_BLOCK_SIZE 3")
    assert madserve(*agent(run, "--output-file", "--cwd", ".", "bb.exe")).exit_code == 0
    assert max(folder.rows("sizes")) == (3,)
    assert [item["outputs"][1] + item["x"][1] for item in run.evaluations()] == [0] * 9


def test_a_block_size_beyond_what_one_ask_gives_is_still_served(folder, create, agent):
    folder.blackbox()
    run = create("MAX_BB_EVAL 5", "BB_MAX_BLOCK_SIZE 1001")
    assert madserve(*agent(run, "./bb.exe")).exit_code == 0
    assert run.state().counts.evaluations == 5


def test_the_run_says_that_outputs_are_in_a_file(folder, create, agent):
    folder.blackbox(f'echo 7 7; {OUTPUTS} > "$input.output"')
    run = create("MAX_BB_EVAL 2", "BB_REDIRECTION no")
    assert madserve(*agent(run, "./bb.exe")).exit_code == 0
    assert [item["outputs"][1] + item["x"][1] for item in run.evaluations()] == [0, 0]
    assert "BB_REDIRECTION" not in str(run.state().warnings)


@pytest.mark.parametrize(("before", "after"), [(1, 3), (3, 1)])
def test_it_follows_a_hot_change_of_how_the_blackbox_is_called(
    folder, create, agent, before, after
):
    wait = 'while [ -e "$here/hold" ]; do sleep 0.05; done'
    folder.blackbox(f'wc -l < "$input" >> "$here/sizes"; {wait}; {OUTPUTS}')
    (folder / "hold").touch()
    run = create("MAX_BB_EVAL 9", f"BB_MAX_BLOCK_SIZE {before}")
    process = folder.start(*agent(run, "./bb.exe"))
    wait_for(lambda: folder.lines("sizes"))
    run.update({"bb_max_block_size": after, "bb_redirection": False})
    folder.blackbox(
        'wc -l < "$input" >> "$here/later"; sed "s/.*/7 7/" "$input" > "$input.output"', name="next"
    )
    (folder / "next").replace(folder / "bb.exe")
    folder.let_go()
    assert process.wait(timeout=60) == 0
    assert folder.rows("sizes") == [(before,)] and max(folder.rows("later")) == (after,)
    told = [item["outputs"] == [7, 7] for item in run.evaluations()]
    assert told == [False] * before + [True] * (9 - before)


def test_failures_are_told_with_their_cause(folder, create, agent):
    cases = "2) kill -SEGV $$;; 3) echo 1; exit;; 4) sleep 600;;"
    folder.blackbox(f'case $(wc -l < "$here/calls") in {cases} esac; {OUTPUTS}')
    run = create()
    assert madserve(*agent(run, "--timeout", 2, "./bb.exe")).exit_code == 0
    assert [item["error"] for item in run.evaluations() if item["status"] == "failed"] == [
        "killed by SIGSEGV",
        "expected 2 outputs, got 1: '1'",
        "timed out after 2 s",
    ]


def test_a_broken_set_up_gives_its_point_back_unspoilt(folder, create, agent):
    folder.blackbox("no-such-solver")
    run = create()
    for command, message in [("./bb.exe", "no-such-solver"), ("./other.exe", "other.exe")]:
        result = madserve(*agent(run, command))
        assert result.exit_code == 1 and message in result.stderr
    assert run.state().counts.failed == 0 and run.ask()[0].x == (3, 3)


@pytest.mark.parametrize(
    "budget, said", [(2, "the run ended in failures"), (500, "the run failed")]
)
def test_a_run_in_which_nothing_works_ends_the_agent_with_a_failure(
    folder, create, agent, budget, said
):
    folder.blackbox("echo no licence >&2; exit 1")
    result = madserve(*agent(create(f"MAX_BB_EVAL {budget}"), "--quiet", "./bb.exe"))
    assert result.exit_code == 1 and "no licence" in result.stderr.partition(said)[2]


def test_sigterm_kills_the_simulations_and_gives_their_points_back(folder, create, agent):
    folder.hold_from_call(1)
    run = create()
    process = folder.start(*agent(run, "--jobs", 3, "--lease", 3600, "./bb.exe"))
    wait_for(lambda: len(folder.held()) == 3)
    process.terminate()
    assert process.wait() == 128 + signal.SIGTERM
    assert all(map(has_ended, folder.held()))
    assert {trial.x for trial in run.ask(3)} == set(folder.rows())
    assert run.state().counts.evaluations == 0


def test_waits_through_a_pause_and_delivers_a_result_after_a_stop(folder, create, agent):
    folder.hold_from_call(1)
    run = create()
    run.pause()
    process = folder.start(*agent(run, "./bb.exe"))
    wait_for((folder / ".madserve-unsent").exists)
    run.resume()
    wait_for(folder.held)
    run.stop()
    folder.let_go()
    assert process.wait() == 0 and run.state().counts.evaluations == 1


def test_no_result_is_lost_when_the_server_and_then_the_agent_are_killed(folder, tmp_path):
    folder.hold_from_call(3)
    (folder / "bb.exe").write_text((folder / "bb.exe").read_text() + 'echo "$MADSERVE_KEY" >&2')
    with Server(tmp_path) as server, Client(server.url, server.create_key()) as client:
        run = client.create([PROBLEM, "MAX_BB_EVAL 6"])
        env = os.environ | {"MADSERVE_URL": server.url, "MADSERVE_KEY": run.create_token()}
        first = folder.start("agent", "--run", run.id, "./bb.exe", env=env)
        wait_for(folder.held)
        server.kill()
        folder.let_go()
        wait_for(lambda: "retrying" in folder.log())
        first.kill()
        first.wait()
        assert len(list((folder / ".madserve-unsent").iterdir())) == 1

        second = folder.start("agent", "--run", run.id, "./bb.exe", env=env)
        wait_for(lambda: folder.log().count("retrying") == 2)
        server.start()
        assert second.wait() == 0
        history = list(run.evaluations())
    assert [tuple(item["x"]) for item in history] == folder.rows() and len(history) == 6
    assert not any(item["stderr"] for item in history)  # the simulator was not given the key
    assert not (folder / ".madserve-unsent").exists()


def test_it_warns_of_unsent_results_but_not_of_those_that_another_agent_is_sending(
    folder, create, agent
):
    run = create("MAX_BB_EVAL 1")
    in_flight = f'"$here/.madserve-unsent/{run.id}.other.json"'
    folder.blackbox(f"echo damaged > {in_flight}; {OUTPUTS}")
    assert madserve(*agent(run, "--quiet", "./bb.exe")).stderr == ""
    assert "1 unsent" in madserve(*agent(run, "--quiet", "./bb.exe")).stderr
