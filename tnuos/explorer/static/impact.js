// The headline figures against their baseline: cards, a chart and a table.

import { change, get } from "./address.js";
import { bars, chart } from "./charts.js";
import { explain } from "./derivation.js";
import { fill, h, offer, tabs } from "./dom.js";
import { amount, changeTag, figure, fixed, placesFor, rangeLine, rangeText, table } from "./figures.js";

export const seriesTitle = (series) => series.title + (series.rest ? `: ${series.rest.replaceAll("|", ", ")}` : "");
export const wholeKey = (series, key) => (series.rest ? `${key}|${series.rest}` : key);
export const chosenGroup = (groups, name = "table") => groups.find((each) => each.id === get(name)) ?? groups[0];
export const chosenSeries = ({ series, first }, name = "series") =>
  series.find((each) => each.id === get(name)) ?? series.find((each) => each.id === first) ?? series[0];

// `rangeOf` gives a rule and key's central figure, P10 and P90, once they are known.
function total({ rule, title, unit, value, baseline }, differs, rangeOf) {
  const levels = rangeOf?.(rule, "");
  return h("div.total", {}, h("span", {}, title),
    h("div", {}, figure(amount(value, unit), value, rule, () => explain(rule, "")),
      differs && changeTag(value, baseline, unit, (each) => amount(each, unit, true))),
    levels && rangeLine(levels[1], levels[2], unit));
}

// `rows` are positions among the group's keys.
export function groupTable(group, differs, rangeOf, rows = [...group.keys.keys()], more = []) {
  const cell = (series) => (at) => {
    const [key, value] = [wholeKey(series, group.keys[at]), series.values[at]];
    const levels = rangeOf?.(series.rule, key);
    return [
      figure(fixed(value, placesFor(series.unit)), value, `${series.rule}[${key}]`, () => explain(series.rule, key)),
      differs && changeTag(value, series.baseline[at], series.unit),
      levels && h("small.range", {}, rangeText(levels[1], levels[2], series.unit)),
    ];
  };
  const head = (series) => [series.rest || series.title, h("small", {}, [series.rest && series.title, series.unit].filter(Boolean).join(", "))];
  const name = (at) => [h("b", {}, group.keys[at]), ` ${group.names[at]}`];
  return table(group.title, [[group.title, name], ...more, ...group.series.map((each) => [head(each), cell(each), "number"])], rows);
}

const moves = ({ values, baseline, unit }) => values.some((value, at) => changeTag(value, baseline[at], unit));

// A chart that does not move would otherwise suggest that the changes do nothing.
function elsewhere(groups, group, series) {
  if (moves(series)) return "";
  const moved = groups.filter((each) => each.series.some(moves));
  const where = moved.map((each) => (each === group ? "other figures in the table" : each.title));
  return `Your changes do not move this figure.${where.length ? ` See ${new Intl.ListFormat("en-GB").format(where)}.` : ""}`;
}

// The table is apart, as `table`, for the view to place.
export function makeImpact() {
  const [totals, balance, groups, drawing, grid] = [h("div.totals"), h("div.balance"), h("div.tabs"), chart(), h("div")];
  const charted = h("select", { name: "series", "aria-label": "Figure to chart", onchange: () => change({ series: charted.value }) });
  const [key, still] = [h("p.quiet"), h("p.quiet.still")];
  const element = h("div.stack", {}, totals, balance,
    h("section.card", {}, h("div.toolbar", {}, groups, charted), still, drawing));
  element.table = h("section.card", {}, key, grid);

  function draw(answer, rangeOf) {
    const { differs } = answer;
    fill(totals, answer.totals.map((each) => total(each, differs, rangeOf)));
    fill(balance, h("h2", {}, "Revenue balance"), answer.balance.map((each) => total(each, differs)));
    const group = chosenGroup(answer.groups);
    groups.closest(".card").hidden = element.table.hidden = !group;
    if (!group) return;
    const series = chosenSeries(group);
    tabs(groups, answer.groups.map((each) => [each.id, each.title]), group.id, (id) => change({ table: id, series: null, key: null }));
    offer(charted, group.series.map((each) => [each.id, seriesTitle(each)]), series.id);
    key.textContent = ["Click a figure for its derivation.", differs && "Beneath it is its change from the baseline.", rangeOf && "Ranges are P10 to P90."].filter(Boolean).join(" ");
    still.textContent = differs ? elsewhere(answer.groups, group, series) : "";
    const across = grid.firstChild?.scrollLeft;
    fill(grid, groupTable(group, differs, rangeOf));
    if (across) grid.firstChild.scrollLeft = across;
    const keys = group.keys.map((each) => wholeKey(series, each));
    bars(drawing, group, series, differs, rangeOf && keys.map((each) => rangeOf(series.rule, each)), (at) => explain(series.rule, keys[at]));
  }

  // Drawing is the slow part of a slider's move, so it is done only when there is something new.
  let drawn = [];
  element.draw = (answer, ranges = null, year = "") => {
    const now = [answer, ranges, get("table"), get("series")];
    if (now.every((each, at) => each === drawn[at])) return;
    drawn = now;
    draw(answer, ranges && ((rule, at) => ranges[rule]?.[at]?.[year]));
  };
  return element;
}
