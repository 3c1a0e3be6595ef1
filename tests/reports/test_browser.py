import os
import shutil

import pytest

import tnuos

NAMES = ("chromium", "chromium-browser", "google-chrome")
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]
ZONE_14 = "figure:has-text('Half-hourly demand tariffs') tr:has-text('South Western') button"


@pytest.fixture(scope="module")
def browser():
    path = next(filter(None, map(shutil.which, NAMES)), None)
    if path is None:
        stop = pytest.fail if os.environ.get("TNUOS_REQUIRE_BROWSER") else pytest.skip
        stop(f"there is no browser: none of {', '.join(NAMES)} is on the PATH")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=QUIET)


@pytest.fixture
def visit(browser):
    """Open a report. The test fails on any console message, dialog or further request."""
    page, faults = browser.new_page(), []
    for event in ("console", "pageerror", "dialog"):
        page.on(event, lambda fault: faults.append(fault))

    def open_(path):
        page.on("request", lambda sent: sent.url == path.as_uri() or faults.append(sent.url))
        page.goto(path.as_uri())
        return page

    yield open_
    page.close()
    assert not faults


def test_a_click_opens_a_derivation_that_goes_down_to_published_inputs(visit, final_page):
    page = visit(final_page)
    page.locator(ZONE_14).first.click()
    dialog = page.locator("dialog[open]")
    assert "demand zone 14, 2026/27 = 14.1302" in dialog.inner_text()
    for title in ("Locational element", "Peak plus Year Round", "Demand Peak tariff"):
        dialog.locator("summary", has_text=title).click()
    assert "2.993166867 £/kW published" in dialog.inner_text()
    assert "Table 25" in dialog.inner_text()


def test_the_keyboard_opens_and_closes_a_derivation(visit, final_page):
    page = visit(final_page)
    for key in ("Tab", "Enter", "Tab", "ArrowDown", "Enter"):
        page.keyboard.press(key)
    assert page.locator("dialog[open] h2").inner_text() == "Paid by generation"
    for key in ("Tab", "Tab", "Enter"):
        page.keyboard.press(key)
    assert page.locator("dialog details[open]").count() == 2
    page.keyboard.press("Escape")
    assert page.locator("dialog[open]").count() == 0
    assert page.locator(":focus").inner_text() == "1,231.7"


def test_a_page_fits_a_phone_and_its_tables_fit_a4(visit, final_page):
    page = visit(final_page)
    page.set_viewport_size({"width": 360, "height": 740})
    assert page.evaluate("document.documentElement.scrollWidth") == 360
    # A4 less its margins is 182 mm.
    page.set_viewport_size({"width": 688, "height": 1000})
    page.emulate_media(media="print")
    assert page.evaluate("document.documentElement.scrollWidth") == 688


def test_a_circuits_name_stays_text_in_a_derivation(visit, awkward, tmp_path):
    folder, names = awkward
    tnuos.report(folder, tmp_path / "r.html")
    page = visit(tmp_path / "r.html")
    page.locator(
        "figure:has-text('Elements of the demand') tr:has-text('Northern Scotland') button"
    ).last.click()
    assert names[0] in page.locator("dialog[open] table").inner_text()
    assert page.locator(".subtitle").inner_text() == names[0]


def test_the_impact_report_shows_its_formulas_and_waterfall(visit, tmp_path):
    tnuos.compare("final-2026", with_=["cmp432", "cmp440"], output=tmp_path / "r.html")
    page = visit(tmp_path / "r.html")
    assert page.locator("math").first.bounding_box()["width"] > 0
    assert page.locator("svg[aria-label^='Demand residual revenue']").is_visible()
