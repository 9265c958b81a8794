"""Real Chromium. A script error or a breach of the content security policy fails any test."""

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.support.api import Api
from tests.support.processes import require

expect.set_options(timeout=60_000)


# Playwright holds the thread's event loop, so it must not outlast the module.
@pytest.fixture(scope="module")
def browser():
    chromium = require("chromium")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium)


@pytest.fixture
def page(browser, embedded):
    faults = []

    def note(message):
        if message.type == "error" and not message.text.startswith("Failed to load resource"):
            faults.append(message.text)

    with browser.new_context(base_url=embedded.url) as context:
        page = context.new_page()
        page.set_default_timeout(60_000)
        page.on("pageerror", lambda error: faults.append(error.stack))
        page.on("console", note)
        yield page
    assert faults == []


@pytest.fixture
def api(embedded):
    with Api(embedded.url) as api:
        yield api
