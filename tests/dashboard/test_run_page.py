"""What a run's page shows."""

import csv
import time
from email.utils import formatdate

import pytest
from playwright.sync_api import expect

from tests.support.api import WHAT_IS_KNOWN, checked, document
from tests.support.dashboard import (
    MARKUP,
    add_known,
    cut_off,
    panel,
    pixels,
    press,
    row,
    show,
    turn_to,
)


def drawn_kinds(page):
    kinds = ("feasible", "infeasible", "failed")
    return {kind for kind in kinds if pixels(panel(page, "Convergence"), kind)}


def test_results_appear_as_they_are_told_and_their_kinds_are_told_apart(page, api):
    run = api.create()
    points = run.take(4, worker="node-7")
    run.tell(points[:1], lambda _: [10, -1])
    show(page, run)
    expect(row(panel(page, "Points out"), "node-7")).to_have_count(3)
    assert drawn_kinds(page) == {"feasible"}
    expect(panel(page, "Failures")).to_contain_text("No evaluation has failed.")

    run.tell(points[1:2], lambda _: [2, 3])
    run.tell(points[2:3], lambda _: [4.25, -1])
    crash = {"failed": True, "error": "exit 3", "stderr": "meshing\nbad cell", "exit_code": 3}
    checked(run.post("tell", {"results": [{"id": points[3]["id"], **crash}]}))
    expect(panel(page, "Convergence")).to_contain_text("Feasible 2Infeasible 1Failed 1")
    assert drawn_kinds(page) == {"feasible", "infeasible", "failed"}
    expect(panel(page, "Summary")).to_contain_text("Lowest cost4.25feasible, evaluation 3")
    expect(panel(page, "Points out")).to_contain_text("No point is out.")
    expect(panel(page, "Parallel coordinates").locator("polyline:not(.best)")).to_have_count(3)
    step = run.history()[2]["step"].split("_")[0]
    expect(row(panel(page, "Gains by search"), "100%")).to_contain_text(step, ignore_case=True)
    first = [point["x"][0] for point in points[:3]]
    spread = panel(page, "Narrowing down").get_by_role("cell").nth(1).inner_text()
    assert float(spread.replace("none", "0")) == pytest.approx(max(first) - min(first), rel=0.05)
    page.get_by_text("exit 3: bad cell").click()
    expect(panel(page, "Failures").get_by_text("meshing")).to_be_visible()


def test_the_best_point_is_set_against_bounds_and_limits_and_can_be_downloaded(page, api):
    outputs = [
        {"name": "range", "maximize": True},
        {"name": "stress", "upper": 250},
        {"name": "margin", "lower": 1},
    ]
    run = api.create({**document(), "outputs": outputs})
    add_known(run, [([0, 0, 1], [5, 100, 2]), ([5, 1, 2], [9, 249.9, 3]), ([1, 1, 1], [7, 9, 2])])
    show(page, run)
    best = panel(page, "Best point")
    expect(panel(page, "Summary")).to_contain_text("Highest range9")
    expect(row(panel(page, "Gains by search"), "Import")).to_have_text("Import31100%")
    expect(best.get_by_title("On its")).to_have_attribute("title", "On its upper bound")
    expect(row(best, "stress")).to_have_text("stress249.9≤ 250active")
    expect(row(best, "margin")).to_have_text("margin3≥ 1slack")

    with page.expect_download() as download:
        page.get_by_role("button", name="history.csv").click()
    assert download.value.suggested_filename == "history.csv"
    lines = download.value.path().read_text().splitlines()
    assert [float(line["range"]) for line in csv.DictReader(lines)] == [5, 9, 7]


def test_the_plot_takes_extreme_values_on_every_scale_and_is_read_by_keyboard(page, api):
    run = api.create()
    results = [[1e308, -1], ["inf", -1], [-1e308, "inf"], None, [1e-320, 1e-160], [3, -1], [3, 0]]
    add_known(run, [([0, 0, n], outputs) for n, outputs in enumerate(results)])
    show(page, run)
    convergence = panel(page, "Convergence")
    for scale in ("all", "gap", "violation", "near"):
        convergence.get_by_label("Scale").select_option(scale)
        assert "failed" in drawn_kinds(page)
    plot = convergence.get_by_role("img")
    plot.press("End")
    expect(convergence).to_contain_text("Evaluation 7 · point 7 · Import · 3 · feasible")
    for _ in range(3):
        plot.press("ArrowLeft")
    expect(convergence).to_contain_text("Evaluation 4 · point 4 · Import · failed")


def test_names_and_logs_stay_text_and_fit_a_narrow_screen(page, api):
    name = MARKUP + "w" * 150
    problem = {
        "name": name,
        "variables": [{"name": name, "start": 1}],
        "outputs": [{"name": MARKUP}],
    }
    run = api.create(problem)
    points = run.take(4, worker=name)
    run.tell(points[:2], lambda _: [-1.23456e-100])
    crash = {"id": points[2]["id"], "failed": True, "error": name, "stderr": name}
    checked(run.post("tell", {"results": [crash]}))
    page.set_viewport_size({"width": 360, "height": 700})
    page.goto("/")
    expect(page.get_by_role("link", name=name).first).to_be_visible()
    assert cut_off(page) == []
    show(page, run)
    for title in ("Best point", "Points out", "Failures", "Narrowing down", "Parallel coordinates"):
        expect(panel(page, title)).to_contain_text(name)
    panel(page, "Failures").locator("summary").click()
    expect(page.locator("main img")).to_have_count(0)
    assert cut_off(page) == []
    turn_to(page, "Evaluations")
    expect(panel(page, "Evaluations")).to_contain_text("1 to 3 of 3")
    assert cut_off(page) == []
    press(page, f"Open point {crash['id']}")
    expect(page.get_by_role("dialog")).to_contain_text(name)
    expect(page.locator("main img")).to_have_count(0)
    assert cut_off(page) == []


@pytest.mark.parametrize(
    ("outputs", "count", "title", "evidence"),
    [
        (None, 6, "Most evaluations fail", "6 of the last 6"),
        ([1, 2], 40, "No feasible point yet", "The nearest violates load."),
        ([1, -1], 130, "The run has stalled", "The last 129 evaluations"),
    ],
)
def test_a_symptom_brings_advice_that_the_run_accepts(page, api, outputs, count, title, evidence):
    run = api.create()
    add_known(run, [([n / 100, 0, 0], outputs) for n in range(count)])
    show(page, run)
    advice = panel(page, "Advice")
    expect(advice.get_by_role("heading")).to_have_text([title])
    expect(advice).to_contain_text(evidence)
    remedies = advice.get_by_role("button").all_inner_texts()
    for remedy in remedies:
        press(advice, remedy)
        press(page, "Apply")
        expect(page.get_by_role("dialog")).to_have_count(0)
    assert len(run.events("parameters")) == len(remedies)


def test_silence_brings_advice_by_the_services_clock_unless_a_point_is_held(page, api):
    def an_hour_later(route):
        response = route.fetch()
        date = formatdate(time.time() + 3630, usegmt=True)
        route.fulfill(response=response, headers={**response.headers, "date": date})

    idle, busy = api.create(), api.create()
    busy.take()
    show(page, idle)
    expect(panel(page, "Advice")).to_be_hidden()
    page.route("**/v1/**", an_hour_later)
    expect(panel(page, "Advice")).to_contain_text("none has been asked for in 1 h")
    show(page, busy)
    expect(page.get_by_text(busy.id).first).to_be_visible()
    expect(panel(page, "Advice")).to_be_hidden()
    page.unroute_all(behavior="ignoreErrors")


def test_the_pareto_front_is_plotted_and_its_points_are_read_by_keyboard(page, api):
    outputs = [{"name": "cost"}, {"name": "life", "maximize": True}, {"name": "noise"}]
    run = api.create({**document(), "outputs": outputs})
    results = [[3, 20, 7], [1, 10, 9], [4, 5, 9], [5, 30, 8]]
    add_known(run, [([0, 0, n], outputs) for n, outputs in enumerate(results)])
    show(page, run)
    front = panel(page, "Pareto front")
    expect(panel(page, "Summary")).to_contain_text("Pareto front3 points")
    expect(panel(page, "Downloads")).to_contain_text("solution.txtThe Pareto front")
    assert pixels(front, "feasible")
    expect(front.get_by_role("table")).to_contain_text("cost1life10noise9a0b0n1")
    front.get_by_role("img").press("ArrowRight")
    expect(front.get_by_role("table")).to_contain_text("cost3life20noise7a0b0n0")
    front.get_by_label("Across").select_option("noise")
    expect(front.get_by_role("table")).to_contain_text("cost5life30noise8a0b0n3")

    expect(panel(page, "Summary")).to_contain_text("lowest cost 1, highest life 30, lowest noise 7")
    panel(page, "Best point").get_by_label("Best in").select_option("Best in life")
    expect(panel(page, "Best point")).to_contain_text("cost5life30noise8")
    convergence = panel(page, "Convergence")
    convergence.get_by_label("Objective").select_option("life")
    convergence.get_by_role("img").press("End")
    expect(convergence).to_contain_text("point 4 · Import · 30 · feasible")
    expect(panel(page, "Hypervolume")).to_contain_text("estimated volume")
    # The last result is a gain, although it is the worst in the first objective.
    expect(row(panel(page, "Gains by search"), "Import")).to_have_text("Import42100%")
    expect(panel(page, "Parallel coordinates").locator("polyline.front")).to_have_count(3)


def test_categories_are_shown_by_their_labels(page, api):
    alloy = {"name": "alloy", "type": "categorical", "choices": ["2024", "7075", MARKUP]}
    span = {"name": "span", "lower": 0, "upper": 9, "start": 1}
    run = api.create({"variables": [span, {**alloy, "start": "2024"}]})
    add_known(run, [([1, 0], [5]), ([2, 1], [3]), ([3, 2], [4])])
    show(page, run)
    expect(row(panel(page, "Best point"), "alloy")).to_have_text("alloy7075one of 3 choices")
    for label in alloy["choices"]:
        expect(panel(page, "Parallel coordinates")).to_contain_text(label)


def test_a_noisy_run_shows_its_estimate_and_not_its_luckiest_result(page, api):
    run = api.create(noisy=True)
    add_known(run, [([1, 1, 1], [cost, -1]) for cost in (1, 4, 6)])
    show(page, run)
    summary = "Lowest cost, estimated5mean of 2, standard error 1"
    expect(panel(page, "Summary")).to_contain_text(summary)
    expect(panel(page, "Convergence")).to_contain_text("Luckiest result so far")


def test_an_equality_within_its_tolerance_is_active(page, api):
    outputs = [{"name": "cost"}, {"name": "balance", "lower": 2, "upper": 2}]
    run = api.create({**document(), "outputs": outputs})
    add_known(run, [([0, 0, 1], [5, 2.0000005])])
    show(page, run)
    expect(row(panel(page, "Best point"), "balance")).to_contain_text("active")


def test_a_calibration_shows_its_sum_of_squares_its_rules_and_its_scales(page, api):
    run = api.create(WHAT_IS_KNOWN)
    run.tell(run.take(), lambda _: {"flow": [4, 0, 4]})
    show(page, run)
    expect(page.locator("main")).to_contain_text("Lowest sum of squares5")
    best = panel(page, "Best point")
    expect(best).to_contain_text("a + b == 1")
    expect(row(best, "rate").locator(".track i")).to_have_attribute("style", "left: 50%;")
    expect(row(best, "bore")).to_contain_text("80200")
    expect(panel(page, "Parallel coordinates")).to_contain_text("rate (log)")
    expect(panel(page, "Parallel coordinates").locator("polyline.best")).to_have_count(1)

    fit = panel(page, "Measured and fitted")
    expect(fit).to_contain_text(
        "2 measurements · root mean square error 1.58 · largest 2, at flow[2]"
    )
    assert pixels(fit, "best")
    for key in ("End", "ArrowLeft"):
        fit.get_by_role("img").press(key)
    expect(fit).to_contain_text("flow[1] · not measured · fitted 0")
    fit.get_by_label("View").select_option("Fitted against measured")
    fit.get_by_role("img").press("End")
    expect(fit).to_contain_text("flow[0] · measured 3 · fitted 4 · error 1")


def test_near_is_not_on_a_limit_and_the_spread_falls_while_the_frame_stays(page, api):
    variables = [
        {"name": "dose", "lower": 0, "upper": 1e6},
        {"name": "trim", "lower": 0, "upper": 5},
        {"name": "gate", "lower": 0, "upper": 5},
    ]
    outputs = [{"name": "cost"}, {"name": "roomy", "type": "PB"}, {"name": "tight", "type": "PB"}]
    run = api.create({"variables": variables, "outputs": outputs})
    add_known(run, [([n * 1e5, 1, 1], [n, -1e6, -1e6]) for n in range(1, 6)])
    show(page, run)
    spread = row(panel(page, "Narrowing down"), "dose")
    expect(spread).to_have_text("dose400000")
    frame = run.read()["progress"]["frame_size"]

    close = [([0.5 + n * 1e-6, 4.9999999, 0], [n / 10, -50, -1e-4 * n]) for n in range(1, 6)]
    add_known(run, close)
    expect(spread).to_have_text("dose4e-6")
    assert run.read()["progress"]["frame_size"][0] >= frame[0] / 100
    best = panel(page, "Best point")
    expect(best.get_by_role("row").filter(has=page.get_by_title("On its"))).to_have_text("gate005")
    expect(row(best, "trim")).to_have_text("trim4.999999905")
    expect(row(best, "roomy")).to_contain_text("slack")
    expect(row(best, "tight")).to_contain_text("active")


def test_each_text_of_a_failure_is_shown_once(page, api):
    said = "negative cell volume"
    log = f"meshing\n{said}"
    failures = [
        {"error": f"exit code 3\nstderr: {log}", "stderr": log, "exit_code": 3},
        {"error": f"exit code 3\noutput: {said}", "stdout": said},
        {"error": f"mesh: exit code 3\nstderr ends with:\n  meshing\n  {said}", "stderr": log},
        {"error": f"ValueError: {said}", "stderr": f"Traceback:\nValueError: {said}"},
        {"error": f"fail_if 'cell' matches stdout: {said}", "stdout": said},
        {"error": said},
    ]
    run = api.create()
    add_known(run, [([0, 0, 0], [1, -1])])
    results = [
        {"id": point["id"], "failed": True, **failure}
        for point, failure in zip(run.take(len(failures)), failures, strict=True)
    ]
    checked(run.post("tell", {"results": results}))
    show(page, run)
    press(page, "Show older (1)")
    entries = panel(page, "Failures").locator("details")
    expect(entries).to_have_count(len(failures))
    assert [text.count(said) for text in entries.all_inner_texts()] == [1] * len(failures)
    entries.evaluate_all("(all) => all.forEach((entry) => (entry.open = true))")
    opened = entries.all_inner_texts()[::-1]
    assert [text.count(said) for text in opened] == [1] * len(failures)
    assert [text.count("exit code 3") for text in opened] == [1, 1, 1, 0, 0, 0]
    assert [text.count("meshing") for text in opened] == [1, 0, 1, 0, 0, 0]
