"""The list of runs, and what all pages share."""

from playwright.sync_api import expect

from tests.support.dashboard import add_known, press, row, show

BACKGROUND = "getComputedStyle(document.body).backgroundColor"


def test_the_list_shows_status_progress_and_best_value(page, api):
    feasible, infeasible = api.create(), api.create()
    feasible.tell(feasible.take(2), lambda _: [1.5, -1])
    feasible.post("pause")
    add_known(infeasible, [([0, 0, 0], [7, 2])])
    page.goto("/")
    expect(row(page, feasible.id)).to_contain_text("paused2 of 201.5")
    expect(row(page, infeasible.id)).to_contain_text("running0 of 207infeasible")
    page.get_by_label("Status").select_option("paused")
    expect(row(page, infeasible.id)).to_have_count(0)
    row(page, feasible.id).get_by_role("link").press("Enter")
    expect(page).to_have_title("bowl · Madserve")


def test_loading_and_errors_are_shown_and_the_page_recovers(page, api):
    run = api.create()
    held = []
    page.route("**/v1/**", lambda route: held.append(route))
    with page.expect_request("**/v1/**"):
        page.goto(f"/#/runs/{run.id}")
    expect(page.get_by_role("status")).to_have_text("Loading…")
    page.route("**/v1/**", lambda route: route.abort())
    held[0].abort()
    expect(page.get_by_role("alert")).to_contain_text("This page cannot be loaded")
    page.unroute_all()
    expect(page.get_by_role("heading", level=1)).to_have_text("bowl")

    page.context.set_offline(True)
    press(page, "Pause")
    expect(page.get_by_text("This may be out of date")).to_be_visible()
    expect(page.get_by_role("heading", level=1)).to_be_visible()
    api.delete(run.path)
    page.context.set_offline(False)
    expect(page.get_by_text("There is no run with this id.")).to_be_visible()


def test_the_theme_follows_the_system_until_one_is_chosen(page):
    page.goto("/#/new")
    light = page.evaluate(BACKGROUND)
    page.emulate_media(color_scheme="dark")
    expect(page.locator("body")).not_to_have_css("background-color", light)
    page.get_by_label("Theme").select_option("light")
    page.reload()
    expect(page.locator("body")).to_have_css("background-color", light)


def test_it_loads_only_its_own_files_and_the_public_api_under_a_strict_policy(page, api, embedded):
    run = api.create()
    run.tell(run.take(2))
    asked = []
    page.on("request", lambda request: asked.append(request.url.removeprefix(embedded.url)))
    show(page, run)
    assert {path.split("/")[1] for path in asked} == {"", "dashboard", "v1"}
    for path in ("/", "/dashboard/index.html"):
        policy = api.get(path).headers["content-security-policy"]
        sources = {word for rule in policy.split(";") for word in rule.split()[1:]}
        assert "default-src 'none'" in policy
        assert sources == {"'none'", "'self'", "'script'"}
    assert "MIT" in api.get("/dashboard/vendor/uplot/LICENSE").text
