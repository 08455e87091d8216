"""A real desk in a process of its own, and a real browser."""

import os
import shutil

import pytest

from tests.desk.serving import Server


@pytest.fixture
def server():
    with Server() as running:
        yield running


@pytest.fixture(scope="module")
def browser():
    path = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    if path is None:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("there is no chromium on the PATH")
    from playwright.sync_api import expect, sync_playwright

    expect.set_options(timeout=90_000)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path)


@pytest.fixture
def page(browser, server):
    """A tab on the desk. A console error, or a request to anywhere else, fails the test."""
    context = browser.new_context(base_url=server.address, viewport={"width": 1400, "height": 900})
    context.set_default_timeout(90_000)
    faults = []
    inside = (server.address, f"blob:{server.address}", "data:")
    context.on("request", lambda request: request.url.startswith(inside) or faults.append(request.url))
    tab = context.new_page()
    tab.on("console", lambda message: message.type == "error" and faults.append(message.text))
    tab.on("pageerror", lambda error: faults.append(str(error)))
    tab.on("dialog", lambda dialog: dialog.accept())
    tab.goto("/")
    yield tab
    context.close()
    assert faults == []
