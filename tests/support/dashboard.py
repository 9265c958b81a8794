"""Finding things on the dashboard by the names that a user sees."""

MARKUP = "<img src=x onerror=alert(1)>"
_COUNT_PIXELS = """(canvas, name) => {
    const hex = getComputedStyle(canvas).getPropertyValue(name);
    const colour = [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    let found = 0;
    for (let i = 0; i < data.length; i += 4) {
        found += data[i + 3] > 60 && colour.every((part, j) => Math.abs(data[i + j] - part) < 8);
    }
    return found;
}"""
_CUT_OFF = """() => {
    const isCut = (box) => box.scrollWidth > box.clientWidth + 1 && box.clientWidth > 0;
    const drawn = ".plot *, svg *, select, input, .track";
    const boxes = document.querySelectorAll(`html, main :not(${drawn})`);
    return [...boxes].filter(isCut).map((box) => `${box.className}: ${box.innerText.slice(0, 50)}`);
}"""


def show(page, run):
    page.goto(f"/#/runs/{run.id}")
    page.get_by_role("heading", level=1).wait_for()


def panel(page, title):
    return page.get_by_role("region", name=title, exact=True)


def row(scope, text):
    return scope.get_by_role("row").filter(has_text=text)


def press(scope, name):
    scope.get_by_role("button", name=name, exact=True).click()


def add_known(run, points):
    """Give a run a history that does not depend on what the engine proposes."""
    evaluations = [{"x": x, "outputs": outputs, "failed": not outputs} for x, outputs in points]
    reply = run.post("evaluations", {"evaluations": evaluations})
    assert reply.json().get("imported") == len(evaluations), reply.text


def turn_to(page, section):
    page.get_by_role("navigation", name="Sections").get_by_role("link", name=section).click()


def pixels(scope, colour):
    """How many pixels of the first plot have a colour of the theme."""
    return scope.locator("canvas").first.evaluate(_COUNT_PIXELS, f"--{colour}")


def cut_off(page):
    """The texts that do not fit the page's width, or that a box hides or scrolls away."""
    return page.evaluate(_CUT_OFF)
