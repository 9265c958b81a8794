"""Starting and steering a run from the dashboard."""

import json
import os
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

from playwright.sync_api import expect

from tests.support.api import Run, document
from tests.support.dashboard import panel, press, show
from tests.support.folders import Folder, madserve
from tests.support.servers import Server, environment

FIRST = Path(__file__).parents[2] / "examples" / "first"
SELECTED = "area => area.value.slice(area.selectionStart, area.selectionEnd)"


def created(page, api):
    page.wait_for_url("**/#/runs/*")
    return Run(api, page.url.rpartition("/")[2])


def test_a_run_is_paused_changed_stopped_extended_and_deleted(page, api):
    run = api.create(max_bb_eval=5)
    show(page, run)
    status = page.get_by_role("status")
    page.get_by_role("button", name="Pause").press("Enter")
    expect(status).to_have_text("paused")
    page.keyboard.press("Enter")
    expect(status).to_have_text("running")

    press(page, "Change parameters…")
    changes = page.get_by_label("Parameters to change")
    changes.fill("MAX_BB_EVAL 6\nNM_SEARCH perhaps")
    press(page, "Apply")
    expect(page.get_by_role("alert")).to_contain_text("line 2")
    assert changes.evaluate(SELECTED) == "NM_SEARCH perhaps"
    changes.fill("")
    page.get_by_label("Find a parameter").fill("max_bb")
    page.get_by_role("button", name="MAX_BB_EVAL 5").click()
    page.keyboard.type("6")
    page.keyboard.press("Control+Enter")
    expect(panel(page, "Summary")).to_contain_text("of 6")

    assert len(run.finish()) == 6
    press(page, "Resume…")
    page.get_by_label("More evaluations").fill("")
    press(page, "Resume")
    expect(page.get_by_role("alert")).to_contain_text("The run ended again at once.")
    page.get_by_label("More evaluations").fill("4")
    press(page, "Resume")
    expect(status).to_have_text("running")
    assert run.read()["max_bb_eval"] == 10

    press(page, "Stop")
    expect(status).to_have_text("stopped")
    press(page, "Delete…")
    press(page, "Delete")
    expect(page.get_by_role("heading", level=1)).to_have_text("Runs")
    assert api.get(run.path).status_code == 404


def test_an_error_is_shown_at_its_line_and_the_examples_are_valid(page, api):
    outside = document()
    outside["variables"][1]["start"] = 77
    faulty = {
        "DIMENSION 2\nX0 ( 1 1 )\nMAX_BB_EVAL many\nBB_OUTPUT_TYPE OBJ": "MAX_BB_EVAL many",
        '{\n"variables": [\n{"start" 1}\n]}': '{"start" 1}',
        json.dumps(outside, indent=1): '"start": 77',
    }
    page.goto("/#/new")
    problem = page.get_by_role("textbox", name="Problem")
    for text, fault in faulty.items():
        line = [line.strip() for line in text.splitlines()].index(fault) + 1
        problem.fill(text)
        press(page, "Create run")
        expect(problem).to_have_attribute("aria-invalid", "true")
        expect(page.get_by_role("alert")).to_contain_text(f"line {line}")
        assert problem.evaluate(SELECTED).strip() == fault

    for example, variables in (("Example document", 3), ("Example NOMAD file", 2)):
        page.goto("/#/new")
        press(page, example)
        press(page, "Create run")
        assert len(created(page, api).read()["variables"]) == variables


def test_a_file_from_windows_is_uploaded_with_its_side_file(page, api, tmp_path):
    text = "# début\r\nDIMENSION 2\r\nBB_OUTPUT_TYPE OBJ\r\nX0 start.txt\r\n"
    (tmp_path / "start.txt").write_text("0.5 7")
    page.goto("/#/new")
    for encoding in ("utf-8-sig", "cp1252", "utf-16", "utf-16-be"):
        (tmp_path / encoding).write_bytes(text.encode(encoding))
        page.get_by_role("textbox", name="Problem").fill("")
        page.get_by_label("Or open a file").set_input_files(tmp_path / encoding)
        expect(page.get_by_role("textbox", name="Problem")).to_have_value(text.replace("\r", ""))
    page.get_by_label("X0 and cache files").set_input_files(tmp_path / "start.txt")
    page.get_by_label("Name", exact=True).fill("a & b")
    press(page, "Create run")
    run = created(page, api)
    assert run.read()["name"] == "a & b"
    assert run.take()[0]["x"] == [0.5, 7]


def test_with_keys_on_a_user_signs_in_starts_a_run_and_runs_the_command_shown(page, tmp_path):
    with Server(tmp_path) as server:
        key = server.create_key("user", "lab")
        page.goto(server.url)
        page.get_by_label("Key").fill("wrong")
        page.keyboard.press("Enter")
        expect(page.get_by_role("alert")).to_have_text("The key is unknown or revoked.")
        page.get_by_label("Key").fill(key)
        page.keyboard.press("Enter")
        page.get_by_role("link", name="Start the first run").click()
        text = (FIRST / "param.txt").read_text()
        assert " 100" in text
        page.get_by_role("textbox", name="Problem").fill(text.replace(" 100", " 3"))
        press(page, "Create run")
        press(page, "Make a worker token and show the command")
        command = page.locator(".copyable code").inner_text()
        assert key not in command

        shutil.copy(FIRST / "blackbox.py", tmp_path)
        path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
        env = environment({}) | {"PATH": path}
        subprocess.run(["sh", "-c", command], cwd=tmp_path, env=env, check=True, timeout=120)
        expect(page.get_by_role("status")).to_have_text("finished")
        expect(panel(page, "Summary")).to_contain_text("Evaluations3of 3Failed0")
        with page.expect_download() as download:
            page.get_by_role("button", name="history.txt").click()
        assert len(download.value.path().read_text().splitlines()) == 3

        press(page, "Sign out")
        expect(page.get_by_role("heading", level=1)).to_have_text("Sign in")
        assert page.evaluate("localStorage.length + sessionStorage.length") == 0


def test_the_command_has_the_files_simulator_and_surrogate_as_a_shell_needs_them(page, api):
    lines = 'BB_EXE "bb.exe a;b"\nSURROGATE_EXE "$python3 cheap.py"\nEVAL_QUEUE_SORT SURROGATE'
    show(page, api.create(f"DIMENSION 1\nBB_OUTPUT_TYPE OBJ\nX0 ( 1 )\n{lines}"))
    page.get_by_label("Jobs at once").fill("3")
    words = shlex.split(page.locator(".copyable code").inner_text())
    assert words[6:] == ["--jobs", "3", "--surrogate", "python3 cheap.py", "--", "./bb.exe", "a;b"]
    expect(page.locator(".copyable code")).to_contain_text("'a;b'")


def test_the_command_leaves_out_the_redirection_of_bb_exe(page, api):
    lines = 'BB_EXE "bb.exe -v $> $log.txt"\nBB_REDIRECTION no'
    show(page, api.create(f"DIMENSION 1\nBB_OUTPUT_TYPE OBJ\nX0 ( 1 )\n{lines}"))
    words = shlex.split(page.locator(".copyable code").inner_text())
    assert words[6:] == ["--output-file", "--", "./bb.exe", "-v"]


def test_an_addition_that_is_applied_again_after_a_lost_reply_is_made_once(page, api):
    def lose_reply(route):
        route.fetch()
        route.abort()

    run = api.create(max_bb_eval=5)
    show(page, run)
    press(page, "Change parameters…")
    page.get_by_label("Parameters to change").fill("MAX_BB_EVAL += 10")
    page.route(
        f"**{run.path}",
        lambda route: lose_reply(route) if route.request.method == "PATCH" else route.continue_(),
    )
    press(page, "Apply")
    expect(page.get_by_role("alert")).to_contain_text("does not answer")
    page.unroute_all(behavior="wait")
    press(page, "Apply")
    expect(page.get_by_role("dialog")).to_have_count(0)
    assert run.read()["max_bb_eval"] == 15


def test_a_run_of_solve_opens_after_an_import(page, api, embedded, tmp_path):
    Folder(tmp_path).solve(budget=5)
    copied = madserve("import", tmp_path / "param.txt", "--data-dir", embedded.settings["data_dir"])
    show(page, Run(api, copied.stdout.strip()))
    expect(page.get_by_role("status")).to_have_text("finished")
    expect(panel(page, "Summary")).to_contain_text("Evaluations5of 5Failed0")


def test_a_blackbox_that_was_deleted_after_it_was_offered_is_refused_by_name(page):
    offered = {"items": [{"name": "wind-tunnel"}], "next": None}
    page.route("**/v1/blackboxes", lambda route: route.fulfill(json=offered))
    page.goto("/#/new")
    press(page, "Example NOMAD file")
    page.get_by_label("Container blackbox").select_option("wind-tunnel")
    press(page, "Create run")
    expect(page.get_by_role("alert")).to_contain_text("wind-tunnel")


def test_an_outage_has_a_banner_and_results_are_mended_by_buttons(page, api):
    run = api.create(control_after=1)
    run.tell(run.take(2))
    run.tell(run.take(), lambda x: [-999, 0])
    for _ in range(3):
        run.tell(run.take(worker="<b>node</b>"), lambda x: None)
    show(page, run)
    expect(page.get_by_role("status")).to_have_text("outage")
    expect(page.get_by_text("The simulator fails on <b>node</b>")).to_be_visible()

    press(panel(page, "Best point"), "Amend…")
    page.get_by_role("dialog").get_by_label("cost").fill("-5")
    press(page, "Amend")
    expect(panel(page, "Summary")).not_to_contain_text("999")
    assert run.read()["best_feasible"]["f"] == -5
    press(panel(page, "Best point"), "Exclude…")
    page.get_by_label("Reason").fill("diverged")
    press(page, "Exclude")
    panel(page, "Failures").get_by_text("Excluded: diverged").first.click()
    press(panel(page, "Failures"), "Retry…")
    press(page, "Retry")
    expect(panel(page, "Failures")).to_contain_text("The failures of the outage are void.")
