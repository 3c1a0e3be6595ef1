"""The page leads a user who does not know the commands out of each dead end."""

import tnuos
from tests.explorer.driving import settle
from tests.explorer.test_page import BILLS, FINAL, assert_shows, figures, press, restored

CAP = """format: 1
title: Cap
add:
  cap: {title: Cap, unit: £/kW, value: 20}
replace:
  shared_tariff: {formula: "min(unmodified, cap)"}
"""


def focused(page):
    return page.evaluate("document.activeElement.name")


def test_an_input_waits_while_its_modification_is_off(visit):
    page = visit(FINAL | {"draft": CAP, "set.cap": 15, "set.security_factor": 1.5})
    page.uncheck("[data-id=draft]")
    settle(page)
    assert not page.locator(".error:visible").count()
    assert_shows(page, tnuos.run("final-2026", overrides={"security_factor": 1.5}), 160)
    assert "Unused until" in page.locator(".changes").inner_text()
    page = restored(visit, page)
    page.check("[data-id=draft]")
    settle(page)
    assert figures(page)["shared_tariff[1]"] == 15


def test_an_input_stays_through_a_slip_in_the_draft_and_a_wrong_name_is_reported(visit):
    page = visit(FINAL | {"view": "modification", "draft": CAP, "set.cap": 15})
    page.fill("[name=draft]", CAP + "  [")
    settle(page)
    assert "Unused until" not in page.locator(".changes").inner_text()
    page = visit(FINAL | {"set.nonsense": 1})
    assert "'nonsense' is not a rule" in page.locator(".error:visible").inner_text()


def test_an_option_in_a_message_leads_to_its_box(visit, explorer):
    page = visit(FINAL | {"view": "charges", "at": 1})
    for option, box in [("--voltage", "voltage"), ("--no-redundancy", "redundancy")]:
        press(page, option)
        assert focused(page) == f"column.{box}"

    readings = b"name,date,period,import_kwh\nDairy,2026-11-20,33,148\n"
    sites = b"".join((BILLS / "metered-sites.csv").read_bytes().splitlines(keepends=True)[:2])
    files = {
        "portfolio": explorer.upload("dairy.csv", sites),
        "meter": explorer.upload("readings.csv", readings),
    }
    page = visit(FINAL | {"view": "charges", "mine": "portfolio"} | files)
    for option, box in [("--triads", "triads"), ("--meter-year", "meter_year")]:
        press(page, option)
        assert focused(page) == box


def test_missing_inputs_lead_to_the_sidebar_at_any_width(visit):
    page = visit(FINAL | {"with": "cmp444"}, width=400)
    press(page, "Go to Inputs")
    assert focused(page) == "set.peak_tariff_cap"
    page = visit(FINAL, width=400)
    page.set_viewport_size({"width": 1440, "height": 900})
    page.locator("[name=scenario]").wait_for(state="visible", timeout=20_000)


def test_a_change_that_is_out_of_sight_is_pointed_out(visit):
    page = visit(FINAL | {"with": "cmp440"})
    assert "See Demand zone" in page.locator(".still").inner_text()
    press(page, "Demand zone")
    assert not page.locator(".still").inner_text()
    page = visit(FINAL | {"with": "cmp440", "view": "charges", "at": 1})
    assert "move none of these charges" in page.locator("main").inner_text()


def test_a_line_of_a_bill_changes_to_the_penny(visit, explorer):
    portfolio = explorer.upload("portfolio.csv", (BILLS / "portfolio.csv").read_bytes())
    fields = {"view": "charges", "mine": "portfolio", "portfolio": portfolio}
    page = visit(FINAL | fields | {"set.allowed_revenue": 7610.06})
    tag = page.get_by_role("region", name="Lines of the bill").locator(".change").first
    assert tag.inner_text() == f"{float(tag.get_attribute('data-change')):+.2f}" != "+0.00"


def test_an_added_scenario_is_named(visit, explorer):
    own = explorer.upload("draft-2026.yaml", b"format: 1\nextends: final-2026\n")
    page = visit(FINAL | {"view": "data", "own": own})
    press(page, "Open")
    assert "Added the scenario draft-2026-2." in page.locator("main").inner_text()
