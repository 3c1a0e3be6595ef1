// A new project's form and its quote, and the table of yearly charges that a portfolio shares.

import { CASE, get, query } from "../address.js";
import { chart, years } from "../charts.js";
import { card, fill, h } from "../dom.js";
import { amount, changeTag, fixed, plain, rangeLine, rangeText, table } from "../figures.js";
import { known } from "../known.js";
import { bound, downloads, showAge, showNotes } from "../parts.js";
import { year } from "../sidebar.js";
import { Task } from "../tasks.js";

export const TOTAL = "Total";
const PRESENT_VALUE = "Present value";
const FIELDS = [...CASE, "technology", "tec", "at", "from", "to", "load_factor", "discount_rate", "column."];
const usual = (name) => () => known.start.project[name];

export const quoteQuery = () => query(FIELDS, { tec: get("tec", known.start.project.tec) });

export const plantFields = () => [
  bound("technology", "Technology", { choices: () => known.controls?.choices.technology ?? [], usual: usual("technology") }),
  bound("tec", "Capacity (MW)", { usual: usual("tec"), inputmode: "decimal" }),
];

const pounds = (row, differs) => row && [
  h("span", { "data-id": `${row.year} ${row.item}`, "data-value": row.central }, fixed(row.central, 0)),
  differs && changeTag(row.central, row.baseline, "£"),
  row.p10 != null && row.p10 !== row.p90 && h("small.range", {}, rangeText(row.p10, row.p90, "£")),
];

// A row for each year, and a column for each item. Each of `rows` is one item in one year.
export function yearlyTable(rows, differs) {
  const items = [TOTAL, ...new Set(rows.map((row) => row.item).filter((item) => item !== TOTAL))];
  const column = (item) => [[item, h("small", {}, "£")], (when) => pounds(rows.find((row) => row.year === when && row.item === item), differs), item === TOTAL ? "number strong" : "number"];
  const moves = differs && rows.some((row) => changeTag(row.central, row.baseline, "£"));
  const effect = moves ? "Beneath each charge is the effect of your changes." : "Your changes move none of these charges.";
  const key = [differs && effect, rows.some((row) => row.p10 !== row.p90) && "Ranges are P10 to P90."];
  return [table("Yearly charges", [["Year", (when) => when], ...items.map(column)], [...new Set(rows.map((row) => row.year))]), h("p.quiet", {}, key.filter(Boolean).join(" "))];
}

export const yearlyTotals = (found) => yearlyTable(found.rows.filter((row) => row.item === TOTAL), found.differs);

export const moneyCard = (title, row, differs) => h("div.total", {}, h("span", {}, title),
  h("div", {}, h("b", { "data-value": row.central }, amount(row.central, "£")), differs && changeTag(row.central, row.baseline, "£", (each) => amount(each, "£", true))),
  row.p10 != null && row.p10 !== row.p90 && rangeLine(row.p10, row.p90, "£"));

export function quoteSummary(found) {
  const [first, whole] = [TOTAL, PRESENT_VALUE].map((item) => found.rows.find((row) => row.item === item));
  const factor = found.loadFactor == null ? "" : `, at a load factor of ${fixed(found.loadFactor * 100, 1)}%`;
  return [
    h("p.place", {}, `${plain(found.tec)} MW of ${found.technology} at ${found.place}${factor}.`),
    h("div.totals", {}, moneyCard(`Charge in ${first.year}`, first, found.differs),
      moneyCard(`Present value at ${plain(found.discountRate * 100)}%`, whole, found.differs)),
  ];
}

export function projectPanel() {
  const task = new Task("quote", "Quoting", update, { delay: 300 });
  const everyYear = () => known.controls?.years ?? [];
  const places = h("datalist", { id: "zones" });
  const main = [
    ...plantFields(),
    bound("at", "Place", { list: "zones", placeholder: "Zone, substation or 57.5,-4.5" }),
    bound("from", "First year", { choices: everyYear, usual: year }),
    bound("to", "Last year", { choices: () => [["", "The scenario's last"], ...everyYear()] }),
    bound("load_factor", "Load factor", { placeholder: "The technology's generic one" }),
    bound("discount_rate", "Discount rate", { placeholder: "Optional, such as 8%" }),
  ];
  const local = Object.entries(known.start.project.columns).map(([name, { title, from, choices }]) =>
    bound(`column.${name}`, title, (from || choices) && { choices: () => [["", "Not given"], ...(choices ?? known.controls?.choices[from] ?? [])] }));
  const [notes, summary, drawing, grid] = [h("div"), h("div"), chart(".short"), h("div")];
  const prompt = h("p.empty", {}, "Give a place, or click one on the map, to see the project's yearly charges.");
  const files = downloads(() => ["quote", quoteQuery()]);
  const results = h("div.stack", {}, card("Yearly charges", summary, drawing, grid), files.element);
  let drawn = null;

  function update() {
    task.want(get("at").trim() ? quoteQuery() : null);
    [...main, ...local].forEach((each) => each.update());
    if (places.of !== known.controls) fill(places, Object.entries((places.of = known.controls)?.zones ?? {}).map(([zone, name]) => h("option", { value: zone }, name)));
    prompt.hidden = Boolean(get("at").trim());
    showAge(results, task);
    showNotes(notes, task.answer?.notes);
    if (!task.answer || task.answer === drawn) return;
    const found = (drawn = task.answer);
    const totals = found.rows.filter((row) => row.item === TOTAL);
    fill(summary, quoteSummary(found));
    fill(grid, yearlyTable(found.rows.filter((row) => row.item !== PRESENT_VALUE), found.differs));
    drawing.hidden = totals.length < 2;
    if (!drawing.hidden) years(drawing, "The total charge in each year. The table has the same figures.", totals, "£");
    files.show(found.command);
  }

  const form = card("The project", h("div.fields", {}, main), places, h("h3", {}, "Local charges"), h("div.fields", {}, local));
  return { element: h("div.stack", {}, form, prompt, task.status, notes, results), update, tasks: [task] };
}
