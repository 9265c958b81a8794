"""Finding things on the dashboard by the names that a user sees."""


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
