"""The explorer in Chromium: how soon a change is redrawn, twenty tabs at once, and memory.

Times are by the clock, from the input's event until the frame after the chart and table are drawn.
"""

import logging
import tempfile
import time
from pathlib import Path
from statistics import median

import tnuos
from tests.benchmarks.harness import Figure
from tests.explorer.driving import PATIENCE, chromium, serving, settle
from tests.full_networks import full_network

INPUT, WATCHED = "security_factor", "shared_tariff[1]"
ROUNDS, TABS, CHANGES = 21, 20, 1000

CHANGE = """([name, text]) => new Promise((done) => {
  const box = document.querySelector(`[name='set.${name}']`);
  const status = document.querySelector("[data-job=tariffs]");
  const started = performance.now();
  const watch = new MutationObserver(() => {
    if ("busy" in status.dataset) return;
    watch.disconnect();
    requestAnimationFrame(() => setTimeout(() => done(performance.now() - started)));
  });
  watch.observe(status, { attributes: true });
  box.value = text;
  box.dispatchEvent(new Event("input"));
})"""


def opened(context, explorer, fields):
    page = context.new_page()
    page.set_default_timeout(PATIENCE * 1000)
    page.goto(explorer.link(fields))
    return page


def shown(page):
    return float(page.locator(f"[data-id='{WATCHED}']").get_attribute("data-value"))


def from_the_api(scenario, factor, year=None):
    """The watched figure, and the milliseconds that the comparison took."""
    started = time.perf_counter()
    table = tnuos.compare(scenario, year=year, overrides={INPUT: factor})
    taken = (time.perf_counter() - started) * 1000
    return table.value[table.rule + "[" + table.key + "]" == WATCHED].item(), taken


def redrawing(context, explorer, name, scenario):
    page = opened(context, explorer, {"scenario": name})
    settle(page)
    year, pages, calls = page.input_value("[name=year]"), [], []
    for factor in (1 + each / 50 for each in range(ROUNDS)):
        expected, taken = from_the_api(scenario, factor, year)
        calls.append(taken)
        pages.append(page.evaluate(CHANGE, [INPUT, str(factor)]))
        assert shown(page) == expected
    page.close()
    api = median(calls)
    yield Figure(f"Explorer, {name}: `tnuos.compare`, warm", api, "ms")
    yield Figure(f"Explorer, {name}: a change redrawn", median(pages), "ms", at_most=3 * api + 150)


def many_tabs(context, explorer):
    factors = [2 + each / 100 for each in range(TABS)]
    pages = [opened(context, explorer, {"scenario": "final-2026"}) for _ in factors]
    for page in pages:
        settle(page)
    for page, factor in zip(pages, factors, strict=True):
        page.evaluate(f"(given) => void ({CHANGE})(given)", [INPUT, str(factor)])
    wrong = 0
    for page, factor in zip(pages, factors, strict=True):
        settle(page)
        wrong += shown(page) != from_the_api("final-2026", factor)[0]
        page.close()
    yield Figure(f"Explorer: wrong answers in {TABS} tabs at once", wrong, "", at_most=0)


def memory(context, explorer):
    page = opened(context, explorer, {"scenario": "final-2026"})
    settle(page)
    tools, sizes = context.new_cdp_session(page), []
    # One script makes many changes, since the browser keeps each script that it is sent.
    each_of = f"async (all) => {{ for (const each of all) await ({CHANGE})(each); }}"
    changes = [[INPUT, str(1 + each / CHANGES)] for each in range(CHANGES)]
    for half in (changes[: CHANGES // 2], changes[CHANGES // 2 :]):
        page.evaluate(each_of, half)
        tools.send("HeapProfiler.collectGarbage")
        heap = tools.send("Runtime.getHeapUsage")["usedSize"]
        sizes.append((sum(each.memory_info().rss for each in explorer.family()), heap))
    page.close()
    for name, (half, whole) in zip(("server", "page"), zip(*sizes, strict=True), strict=True):
        yield Figure(f"Explorer: the {name}'s memory after {CHANGES:,} changes", whole / 1e6, "MB")
        yield Figure("Explorer: that against half way", whole / half, "×", at_most=1.1)


def measure(data):
    logging.getLogger("tnuos").addHandler(logging.NullHandler())
    with tempfile.TemporaryDirectory() as folder:
        network = full_network("imported", data, Path(folder))
        with serving(network) as explorer, chromium() as browser:
            context = browser.new_context(viewport={"width": 1440, "height": 900})
            yield from redrawing(context, explorer, "final-2026", "final-2026")
            yield from redrawing(context, explorer, "outlook", "outlook")
            yield from redrawing(context, explorer, network.name, network)
            yield from memory(context, explorer)
            yield from many_tabs(context, explorer)
