"""The table of evaluations, the analysis, and the comparison of runs."""

import itertools
import math
import re

import numpy as np
import pytest
from playwright.sync_api import expect

from tests.support.api import checked, document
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

PHONE = {"width": 360, "height": 700}
ALLOY = {"name": "alloy", "type": "categorical", "choices": ["steel", MARKUP]}
VOLUMES = """async ([points, reference]) => {
    const { Hypervolume } = await import("./dashboard/run/hypervolume.js");
    const goals = reference.map((_, k) => ({ values: points.map((point) => point[k]) }));
    const trace = { goals, length: points.length, feasible: points.map(() => true) };
    return Hypervolume.of(trace, { ideal: reference.map(() => 0), reference }).values;
}"""
# The opacity of the plot at shares of its width and height.
SHADES = """(plot, places) => {
    const canvas = plot.querySelector("canvas");
    const { offsetLeft, offsetTop, offsetWidth, offsetHeight } = plot.querySelector(".u-over");
    const at = ([x, y]) => [offsetLeft + x * offsetWidth, offsetTop + (1 - y) * offsetHeight];
    return places.map((place) => canvas.getContext("2d").getImageData(...at(place), 1, 1).data[3]);
}"""


def test_the_table_sorts_and_filters_the_whole_run_and_keeps_the_users_place(page, api):
    variables = [{"name": "span", "lower": 0, "upper": 100}, ALLOY]
    run = api.create({**document(), "variables": variables})
    add_known(run, [([n, n % 2], [abs(n - 7.25), n - 50] if n else None) for n in range(60)])
    page.goto(f"/#/runs/{run.id}/evaluations")
    table = panel(page, "Evaluations")
    points = table.get_by_role("button", name="Open point")
    expect(points.first).to_have_text("60")
    press(table, "cost")
    expect(points.first).to_have_text("8")
    press(table, "Last")
    expect(points).to_have_text([*map(str, range(52, 61)), "1"])

    search = table.get_by_role("searchbox")
    search.fill(" ")
    expect(table).to_contain_text("1 to 25 of 60")
    press(table, "Next")
    expect(points.first).to_have_text("27")
    search.focus()
    add_known(run, [([7.25, 0], [0, -1])])
    expect(table.get_by_role("button", name="Show newer results")).to_be_visible()
    expect(table).to_contain_text("26 to 50 of 60")
    expect(points.first).to_have_text("27")
    expect(search).to_be_focused()
    expect(search).to_have_value(" ")
    press(table, "Show newer results")
    expect(points.first).to_have_text("61")
    points.first.focus()
    add_known(run, [([7.25, 1], [-1, -1])])
    expect(table.get_by_role("button", name="Show newer results")).to_be_visible()
    expect(points.first).to_have_text("61")
    search.focus()
    expect(points.first).to_have_text("62")

    table.get_by_label("State").select_option("Infeasible")
    for name in ("alloy", "span"):
        table.get_by_label("Column to limit").select_option(name)
        press(table, "Add a limit")
    page.keyboard.type("54")
    table.get_by_label("alloy is").select_option(MARKUP)
    expect(points).to_have_text(["56", "58", "60"])

    points.first.press("Enter")
    sheet = page.get_by_role("dialog", name="Point 56", exact=True)
    expect(sheet).to_contain_text(f"span55alloy{MARKUP}")
    expect(row(sheet, "load")).to_have_text("load≤ 05violated")
    press(sheet, "Amend…")
    page.get_by_role("dialog", name="Amend").get_by_label("load").fill("4")
    press(page, "Amend")
    expect(table.get_by_role("row").nth(1)).to_contain_text(f"{MARKUP}4Import")
    expect(points.first).to_be_focused()
    points.first.press("Enter")
    expect(row(sheet, "load")).to_have_text("load≤ 04violated5")
    press(sheet, "Retry…")
    press(page, "Retry")
    expect(points).to_have_text(["58", "60"])
    table.get_by_label("State").select_option("Void")
    expect(table.get_by_role("row").nth(1)).to_contain_text("56void")
    search.fill("no such text")
    expect(table).to_contain_text("No result matches.")


def test_the_analysis_is_shown_in_words_and_plots_and_is_read_sparingly(page, api):
    rate = {"name": "rate", "lower": 1e-4, "upper": 1, "scale": "log"}
    variables = [rate, {"name": MARKUP, "lower": 0, "upper": 1}, ALLOY, {"fixed": 2}]
    run = api.create({"variables": variables, "outputs": [{"name": "cost"}]})
    asked = []
    # However slow the machine, the rest between two analyses is never over.
    page.add_init_script("performance.now = () => 0")
    page.on("request", lambda request: "/v1/" in request.url and asked.append(request.url))
    page.goto(f"/#/runs/{run.id}/analysis")
    expect(panel(page, "Importance")).to_contain_text("Unknown")
    expect(panel(page, "Findings")).to_contain_text("unknown")
    expect(panel(page, "Contour")).to_be_hidden()

    grid = itertools.product(np.linspace(-4, 0, 5), (0, 0.01, 0.5, 1), (0, 1))
    add_known(run, [([10**a, b, c, 2], [1 + (a + 3) ** 2 + 4 * b + c]) for a, b, c in grid])
    expect(panel(page, "Summary")).to_contain_text("Lowest cost1")
    assert sum("/analysis" in url for url in asked) == 1
    press(page, "Analyse again")
    found = checked(api.get(f"{run.path}/analysis"))
    shares = [f"{name}{found['importance'][name]:.0%}" for name in ("rate", MARKUP, "alloy")]
    expect(panel(page, "Importance").locator("tbody tr")).to_have_text(shares)
    findings = panel(page, "Findings")
    expect(findings).to_contain_text(f"{MARKUP} is held by its lower bound, 0.")
    expect(findings).to_contain_text(found["outlook"]["message"])
    findings.get_by_label("may worsen by").fill("2")
    page.keyboard.press("Enter")
    expect(row(findings, MARKUP).get_by_role("cell").last).to_have_text(re.compile(r"^0\.(49|5)"))

    slices = panel(page, "Slices")
    slices.get_by_role("img", name="along alloy").press("End")
    expect(slices).to_contain_text(re.compile(rf"alloy {re.escape(MARKUP)} · cost (1\.9|2)"))
    assert pixels(slices, "feasible")
    # The least cost is a quarter of the way along the log scale, at the bottom.
    contour = panel(page, "Contour")
    plot = contour.get_by_role("img", name=f"over rate and {MARKUP}")
    best, beside, above = plot.evaluate(SHADES, [[0.3, 0.1], [0.9, 0.1], [0.3, 0.9]])
    assert best > above > beside > 0
    expect(contour.get_by_label("Up").get_by_role("option")).to_have_text(["rate", MARKUP, "alloy"])
    contour.get_by_label("Up").select_option("alloy")
    contour.get_by_role("img", name="over rate and alloy").press("ArrowUp")
    expect(contour).to_contain_text(re.compile(r"rate 0.01 · alloy <img.* · cost (2\.9|3)"))
    page.set_viewport_size(PHONE)
    assert cut_off(page) == []
    expect(page.locator("main img")).to_have_count(0)

    turn_to(page, "Overview")
    asked.clear()
    run.post("stop")
    expect(page.get_by_role("button", name="Resume…")).to_be_visible()
    assert [url for url in asked if "/analysis" in url] == []


def test_runs_are_chosen_in_the_list_and_compared_at_an_address(page, api):
    outputs = [{"name": "cost"}, {"name": "life", "maximize": True}]
    first, second = (
        api.create({**document(seed=seed), "name": MARKUP, "outputs": outputs}) for seed in (1, 2)
    )
    add_known(first, [([0, 0, 0], [0, 0]), ([1, 0, 0], [10, 10]), ([2, 0, 0], [5, 8])])
    add_known(second, [([3, 0, 0], [2, 4])])
    page.set_viewport_size(PHONE)
    page.goto("/")
    expect(row(page, first.id)).to_contain_text("a front2 objectives")
    for run in (first, second):
        row(page, run.id).get_by_role("checkbox").check()
    press(page, "Compare 2")
    expect(page).to_have_url(re.compile(f"#/compare/{first.id},{second.id}$"))

    curves = panel(page, "Convergence")
    expect(curves).to_contain_text("the reference point, cost = 11, life = -1.")
    assert pixels(curves, "run-0")
    curves.get_by_role("img").press("Home")
    expect(curves).to_contain_text(f"{first.id[:6]} 11 · {MARKUP} {second.id[:6]} 45")
    curves.get_by_role("img").press("End")
    expect(curves).to_contain_text(f"Evaluation 3 · {MARKUP} {first.id[:6]} 61")
    expect(panel(page, "Differences").locator("tbody tr")).to_have_text(["SEEDparameter12"])
    best = panel(page, "Best points")
    best.get_by_label("Best in").select_option("Best in life")
    expect(row(best, "lifeoutput")).to_have_text("lifeoutput104")
    assert cut_off(page) == []
    expect(page.locator("main img")).to_have_count(0)

    api.delete(second.path)
    expect(page.get_by_text(f"Not found, and left out: {second.id}")).to_be_visible()
    show(page, first)
    expect(panel(page, "Hypervolume")).to_contain_text("Evaluation 3 · hypervolume 61")

    for count, error in ((2, 1e-12), (3, 0.005), (5, 0.03)):
        points = np.random.default_rng(count).integers(0, 6, (30, count))
        cells = np.array(list(itertools.product(range(7), repeat=count)))
        covered = np.logical_or.accumulate((points[:, None] <= cells).all(axis=2)).sum(axis=1)
        volumes = page.evaluate(VOLUMES, [points.tolist(), [7] * count])
        assert volumes == pytest.approx(covered, abs=error * math.prod([7] * count) / 3)
