"""The page in Chromium. Each test starts in a new browser profile, and faults fail it."""

import zipfile
from pathlib import Path

import pandas as pd
import pytest

import tnuos
from tests.explorer.driving import PATIENCE, serving, settle
from tests.support import ROOT
from tnuos.reports.writing.numbers import fixed

FINAL = {"scenario": "final-2026"}
BILLS = ROOT / "examples" / "bills"
MARKUP = '<img src=x onerror="alert(1)">'


def figures(page):
    """Each figure on the page by its name, with every digit."""
    found = "all => all.map(each => [each.dataset.id, Number(each.dataset.value)])"
    return dict(page.locator("main [data-id][data-value]:visible").evaluate_all(found))


def named(table, column="value"):
    names = (f"{row.rule}[{row.key}]" if row.key else row.rule for row in table.itertuples())
    return dict(zip(names, table[column], strict=True))


def assert_shows(page, table, at_least):
    shown, expected = figures(page), named(table)
    common = shown.keys() & expected.keys()
    assert len(common) >= at_least
    assert {name: shown[name] for name in common} == {name: expected[name] for name in common}


def pounds(value, signed=False):
    return fixed(value, 0, grouped=True, signed=signed)


def press(page, name, role="button"):
    page.get_by_role(role, name=name, exact=True).locator("visible=true").first.click()
    settle(page)


def enter(page, name, text):
    box = page.locator(f"main [name='{name}']:visible")
    box.fill(text)
    box.press("Tab")
    settle(page)


def saved(page, name, folder):
    with page.expect_download() as download:
        press(page, name)
    download.value.save_as(path := folder / download.value.suggested_filename)
    return path


def restored(visit, page):
    """The same address in a new tab. It is written a moment after a change."""
    page.wait_for_timeout(300)
    return visit(page.url)


def test_tariffs_from_a_cold_start(visit, tmp_path):
    with serving() as cold:
        page = visit(server=cold)
        assert "not NESO's" in page.locator(".notes").first.inner_text()
        page.select_option("[name=year]", "2029/30")
        settle(page)
        forecast = tnuos.forecast("outlook", year="2029/30", workers=1)
        assert_shows(page, tnuos.run("outlook", year="2029/30"), 160)
        low, high = (named(forecast, each)["shared_tariff[1]"] for each in ("p10", "p90"))
        cell = page.locator("td:has([data-id='shared_tariff[1]'])")
        assert f"{low:.3f} to {high:.3f}" in cell.inner_text()

        page.select_option("[name=scenario]", "final-2026")
        settle(page)
        page.check("[name=cmp440]")
        page.fill("[name='set.security_factor']", "1.5")
        press(page, "Demand zone")
        table = tnuos.compare("final-2026", with_="cmp440", overrides={"security_factor": 1.5})
        assert_shows(page, table, 70)
        change = page.locator("td:has([data-id='hh_tariff[1]']) .change")
        assert change.inner_text() == f"{named(table, 'change')['hh_tariff[1]']:+.3f}"
        bars = page.locator(".chart").first.evaluate("chart => chart.data[0].y")
        assert bars == table.value[table.rule == "hh_tariff"].tolist()
        assert figures(page)["revenue_balance"] == pytest.approx(0, abs=0.01)
        assert pd.read_csv(saved(page, "CSV", tmp_path)).value.tolist() == pytest.approx(
            table.value.tolist()
        )
        assert page.locator(".command code").inner_text() == (
            "tnuos compare final-2026 --year 2026/27 --with cmp440 --set security_factor=1.5"
        )
        page.wait_for_timeout(300)
        assert figures(visit(page.url, server=cold)) == figures(page)


def test_any_input_can_be_changed_and_a_figure_opens_its_derivation(visit):
    page = visit(FINAL | {"table": "demand_zone"})
    page.fill("[name=input]", "demand_peak_tariff")
    page.press("[name=input]", "Enter")
    page.locator(".adding select").select_option("14")
    press(page, "Add")
    page.fill("[name='set.demand_peak_tariff[14]']", "5")
    settle(page)
    table = tnuos.run("final-2026", overrides={"demand_peak_tariff[14]": 5})
    assert_shows(page, table, 70)
    page.click("[data-id='hh_tariff[14]']")
    dialog = page.locator("dialog[open]")
    assert (
        float(dialog.locator(".result").get_attribute("data-value"))
        == named(table)["hh_tariff[14]"]
    )
    for title in ("Locational element", "Peak plus Year Round", "Demand Peak tariff"):
        dialog.locator("summary", has_text=title).click()
    assert "overridden" in dialog.locator("summary", has_text="Demand Peak tariff").inner_text()
    assert restored(visit, page).locator("dialog[open] .result").is_visible()


def test_a_click_on_the_map_gives_a_quote(visit):
    page = visit(FINAL)
    press(page, "Map", "link")
    assert "schematic" in page.locator("main").inner_text()
    assert_shows(page, tnuos.run("final-2026"), 160)
    page.locator(".chart.map .point").nth(9).click(force=True)
    page.locator(".place").wait_for()
    plant = {"technology": "Wind Onshore", "tec": 100, "from_": "2026/27"}
    quote = tnuos.quote("final-2026", at=10, **plant).set_index("item")
    assert figures(page)["2026/27 Total"] == quote.central["Total"]

    page.select_option("[name=scenario]", "gb-reduced")
    press(page, "Network")
    shown = ["nodal_peak_km", "year_round_flow"]
    year = page.input_value("[name=year]")
    assert_shows(page, tnuos.run("gb-reduced", shown, year=year), 60)
    press(page, "Quote for Beauly")
    quote = tnuos.quote("gb-reduced", at="Beauly", **plant | {"from_": year})
    assert figures(page)[f"{year} Total"] == quote.central[quote["item"] == "Total"].iloc[0]
    assert figures(restored(visit, page)) == figures(page)


def test_a_modification_is_written_beside_its_impact_and_saved(visit, tmp_path):
    page = visit(FINAL)
    press(page, "Modification", "link")
    enter(page, "search", "shared_tariff")
    page.click("[data-id='rule shared_tariff']")
    press(page, "Change this rule")
    start = page.input_value("[name=draft]")
    wrong = start.replace("unmodified * 1", "unmodified * secuirty_factor")
    enter(page, "draft", wrong)
    line = page.locator(".gutter .fault").inner_text()
    assert "formula" in wrong.splitlines()[int(line) - 1]
    assert f"my-modification.yaml:{line}:" in page.locator(".error:visible").inner_text()
    assert page.input_value("[name=draft]") == wrong

    enter(page, "draft", start.replace("unmodified * 1", "unmodified * 0.5"))
    assert not page.locator(".error:visible, .gutter .fault").count()
    table = tnuos.compare("final-2026", with_=saved(page, "Save as a file", tmp_path))
    assert named(table, "change")["shared_tariff[1]"] < -10
    assert_shows(page, table, 160)
    press(page, "Run its examples")
    assert page.locator("p.passed").is_visible()
    for rule in ("hh_tariff", "embedded_export_tariff"):
        enter(page, "search", rule)
        page.click(f"[data-id='rule {rule}']")
        press(page, "Change this rule")
    assert "follows: [" in page.input_value("[name=draft]")
    assert not page.locator(".error:visible").count()
    assert_shows(page, table, 160)
    assert figures(restored(visit, page)) == figures(page)


def test_a_project_has_yearly_charges_with_ranges_and_a_change_in_pounds(visit):
    page = visit({"scenario": "outlook", "view": "charges", "to": "2028/29", "set.cap_rate": 2})
    enter(page, "tec", "250")
    enter(page, "at", "Argyll")
    plant = {"technology": "Wind Onshore", "tec": 250, "at": "Argyll", "workers": 1}
    before, after = (
        tnuos.quote(from_="2027/28", to="2028/29", overrides=each, **plant)
        .set_index(["year", "item"])
        .loc["2028/29", "Total"]
        for each in (None, {"cap_rate": 2})
    )
    assert page.locator("td:has([data-id='2028/29 Total'])").inner_text().splitlines() == [
        pounds(after.central),
        pounds(after.central - before.central, signed=True),
        f"{pounds(after.p10)} to {pounds(after.p90)}",
    ]


def test_a_portfolio_is_billed_on_its_meter_data(visit):
    page = visit(FINAL)
    press(page, "My charges", "link")
    press(page, "A portfolio")
    page.set_input_files("[name=portfolio]", BILLS / "metered-sites.csv")
    page.set_input_files("[name=meter]", BILLS / "meter.csv")
    enter(page, "meter_year", "2025/26")
    metered = {"meter": BILLS / "meter.csv", "meter_year": "2025/26"}
    bill = tnuos.bill("final-2026", BILLS / "metered-sites.csv", **metered)
    assert figures(page)["2026/27 Total"] == pytest.approx(bill.charge.sum(), abs=0.005)
    page.fill("[name='set.allowed_revenue']", "8000")
    settle(page)
    changes = tnuos.compare_bills(
        "final-2026", BILLS / "metered-sites.csv", overrides={"allowed_revenue": 8000}, **metered
    )
    change = page.locator(".total .change:visible").get_attribute("data-change")
    assert float(change) == pytest.approx(changes.change.sum(), abs=0.005)
    assert figures(restored(visit, page)) == figures(page)
    page.locator("td .figure").first.click()
    assert float(page.locator(".result").get_attribute("data-value")) == changes.value[0]


def test_a_portfolio_has_the_ranges_of_the_forecast(visit, explorer):
    portfolio = explorer.upload("portfolio.csv", (BILLS / "portfolio.csv").read_bytes())
    fields = {"view": "charges", "mine": "portfolio", "portfolio": portfolio, "one_year": 1}
    page = visit({"scenario": "outlook"} | fields)
    table = tnuos.forecast(portfolio=BILLS / "portfolio.csv", year="2027/28", workers=1)
    total = table[table.key == "Total"].iloc[0]
    cell = page.locator("td:has([data-id='2027/28 Total'])")
    assert f"{pounds(total.p10)} to {pounds(total.p90)}" in cell.inner_text()


def test_nesos_files_become_a_scenario_with_an_audit_and_a_map(visit, data, tmp_path):
    patterns = ["ETYS 2024 *", "tec-register*", "gsp*", "tnuos_2026_27*"]
    page = visit(FINAL)
    press(page, "Data", "link")
    page.set_input_files("[name=neso]", [f for p in patterns for f in (data / "neso").glob(p)])
    enter(page, "import_year", "2026/27")
    enter(page, "import_name", "GB")
    press(page, "Import")
    assert page.input_value("[name=scenario]") == "GB"
    with zipfile.ZipFile(saved(page, "The scenario's files", tmp_path)) as archive:
        archive.extractall(tmp_path)
    audit = pd.read_csv(tmp_path / "GB" / "audit.csv")
    largest = audit.groupby(["item", "outcome", "method"]).mw.sum().max()
    assert f"{largest:,.1f}" in page.get_by_role("region", name="MW by method").inner_text()
    assert page.locator(".health li").count() > 3
    press(page, "Map", "link")
    press(page, "Network")
    assert_shows(page, tnuos.run(tmp_path / "GB", ["nodal_peak_km", "peak_flow"]), 80)


def test_a_fetch_shows_progress_and_can_be_cancelled(visit, explorer, portal):
    portal.open.clear()
    portal.asked.clear()
    page = visit(FINAL | {"view": "data"})
    page.get_by_role("button", name="Fetch them from NESO").click()
    page.locator(".working", has_text="register.csv").wait_for()
    assert portal.asked.wait(PATIENCE)
    (fetching,) = [
        each
        for each in explorer.family()
        if any(c.raddr and c.raddr.port == portal.server_port for c in each.net_connections())
    ]
    press(page, "Cancel")
    fetching.wait(PATIENCE)
    portal.open.set()
    press(page, "Try again")
    assert page.locator(".files .chip span").all_inner_texts() == ["register.csv"]


def test_a_file_can_be_dropped_and_one_too_large_is_refused(visit):
    page = visit(FINAL | {"view": "charges", "mine": "portfolio"})
    drop = """(zone, [text, times]) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([text.repeat(times)], "mine.csv"));
        zone.dispatchEvent(new DragEvent("drop", { dataTransfer, cancelable: true }));
    }"""
    zone = page.locator(".drop", has_text="A row for each")
    zone.evaluate(drop, ["a", 20_000_001])
    assert page.locator(".error:visible").inner_text() == "mine.csv: is over the limit of 20 MB."
    zone.evaluate(drop, [(BILLS / "portfolio.csv").read_text(), 1])
    settle(page)
    total = tnuos.bill("final-2026", BILLS / "portfolio.csv").charge.sum()
    assert figures(page)["2026/27 Total"] == pytest.approx(total, abs=0.005)
    press(page, "Try an example")
    assert page.locator(".files .chip span").all_inner_texts() == ["example-portfolio.csv"]
    assert not page.locator(".error:visible").count()


def test_a_late_answer_never_overwrites_a_newer_one(visit):
    page, held = visit(FINAL), []

    def hold_the_first(route):
        if route.request.post_data.endswith("security_factor=1"):
            held.append((route, route.fetch()))
        else:
            route.continue_()

    page.route("**/job/tariffs", hold_the_first)
    for text in ("1", "2"):
        page.fill("[name='set.security_factor']", text)
    settle(page)
    ((route, response),) = held
    route.fulfill(response=response)
    page.wait_for_timeout(500)
    assert_shows(page, tnuos.run("final-2026", overrides={"security_factor": 2}), 160)


def test_bad_input_keeps_what_was_typed_and_puts_old_figures_out_of_reach(visit, cli):
    page = visit(FINAL)
    page.fill("[name='set.security_factor']", "1,7x")
    page.keyboard.press("Tab")
    settle(page)
    printed = cli("compare", "final-2026", "--set", "security_factor=1,7x").err
    assert f"error: {page.locator('.error:visible').inner_text()}\n" == printed
    assert page.input_value("[name='set.security_factor']") == "1,7x"
    assert page.locator("[inert] table").count() == 1
    press(page, "Reset security_factor")
    assert not page.locator("[inert]").count()
    assert_shows(page, tnuos.run("final-2026"), 160)


def test_a_users_text_stays_text(visit, tmp_path):
    draft = (
        f"format: 1\ntitle: a\ndimensions:\n  kind: {{title: '{MARKUP}', members: ['{MARKUP}']}}\n"
        f"add:\n  mine: {{title: '{MARKUP}', over: kind, headline: 999, value: 1}}\n"
    )
    page = visit(FINAL | {"draft": draft, "table": "kind"})
    assert MARKUP in page.locator("tbody th").inner_text()
    assert page.locator(".xtick text").first.text_content() == MARKUP
    page.click("td .figure")
    settle(page)
    assert MARKUP in page.locator("dialog h2").first.inner_text()
    page.keyboard.press("Escape")
    press(page, "My charges", "link")
    press(page, "A portfolio")
    table = pd.read_csv(BILLS / "portfolio.csv", dtype=str).replace("Bakery", MARKUP)
    table.to_csv(path := Path(tmp_path, "a&b.csv"), index=False)
    page.set_input_files("[name=portfolio]", path)
    page.locator("tbody th", has_text=MARKUP).first.wait_for()
    assert not page.locator("main img").count()


def test_it_works_by_keyboard(visit):
    page = visit(FINAL)

    def tab_to(selector):
        for _ in range(120):
            page.keyboard.press("Tab")
            if page.locator(f"{selector}:focus").count():
                return
        pytest.fail(f"Tab does not reach {selector}")

    tab_to("[aria-label='Slider for Locational onshore security factor']")
    page.keyboard.press("ArrowRight")
    tab_to("[name=cmp440]")
    page.keyboard.press("Space")
    settle(page)
    table = tnuos.run("final-2026", with_="cmp440", overrides={"security_factor": 1.76})
    assert_shows(page, table, 160)
    tab_to("td .figure")
    for key in ("ArrowDown", "ArrowRight", "Enter"):
        page.keyboard.press(key)
    assert (
        float(page.locator(".result").get_attribute("data-value"))
        == named(table)["shared_tariff[2]"]
    )
    page.keyboard.press("Escape")
    assert page.locator("[data-id='shared_tariff[2]']:focus").count()
    tab_to("[data-view=map]")
    page.keyboard.press("Enter")
    settle(page)
    tab_to("[aria-label='Quote for 1']")
    page.keyboard.press("Enter")
    assert "North Scotland" in page.locator(".place").inner_text()


def test_every_view_fits_400_pixels_and_names_its_controls(visit):
    page = visit(FINAL | {"at": 1, "with": "cmp440", "rule": "hh_tariff"}, width=400)
    unnamed = """all => all.filter(each =>
        !(each.labels.length || each.ariaLabel || each.tagName == 'BUTTON' && each.textContent)
    ).map(each => each.outerHTML)"""
    for view in ("Map", "Modification", "My charges", "Data", "Tariffs"):
        press(page, view, "link")
        assert page.evaluate("document.documentElement.scrollWidth") <= 400, view
        assert (
            page.locator(":is(input, select, textarea, button):visible").evaluate_all(unnamed) == []
        )
        assert page.get_by_role("button", name="Live workbook", exact=True).is_visible()
