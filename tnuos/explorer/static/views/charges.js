// My charges: a new project, or a portfolio with its meter data.

import { CASE, PORTFOLIO, change, get, query } from "../address.js";
import { chart, years } from "../charts.js";
import { explain } from "../derivation.js";
import { button, card, fill, h, save, tabs } from "../dom.js";
import { changeTag, exact, figure, fixed, table } from "../figures.js";
import { known } from "../known.js";
import { aside, bound, downloads, dropZone, showAge, showNotes } from "../parts.js";
import { Task } from "../tasks.js";
import { TOTAL, moneyCard, projectPanel, yearlyTable } from "./project.js";

const FIELDS = [...CASE, ...PORTFOLIO];

function linesTable({ lines, differs }) {
  const charge = (line) => figure(fixed(line.charge, 2), line.charge, `${line.name} ${line.item} ${line.key ?? ""}`, () => explain(line.item, line.name, true));
  const rest = differs
    ? [["Baseline (£)", (line) => fixed(line.baseline, 2), "number"], ["Charge (£)", charge, "number"], ["Change (£)", (line) => changeTag(line.charge, line.baseline, "£", (each) => fixed(each, 2, true), 2), "number"]]
    : [["Zone or band", (line) => line.key], ["Quantity", (line) => exact(line.quantity, line.quantity_unit), "number"],
      ["Tariff", (line) => exact(line.tariff, line.tariff_unit), "number"], ["Charge (£)", charge, "number"], ["Basis", (line) => line.basis]];
  return table("Lines of the bill", [["Name", (line) => line.name], ["Item", (line) => line.item], ...rest], lines);
}

function portfolioPanel() {
  const task = new Task("bills", "Billing", update);
  const ranges = new Task("bill_ranges", "Ranges", update, { delay: 700 });
  const portfolio = dropZone("portfolio", "Portfolio", "A row for each generator or demand site, as CSV or a workbook.");
  const meters = dropZone("meter", "Meter data", "Half-hourly readings, if you have them.", { several: true });
  const others = [
    dropZone("triads", "Triads", "For a year with no official ones."),
    dropZone("history", "Past output", "For generators' load factors."),
    dropZone("schedule", "DNO schedules", "For the band of each LLFC.", { several: true }),
    dropZone("mapping", "Column mappings", "For meter data in an unusual layout.", { several: true }),
  ];
  const when = [
    bound("one_year", "Years", { choices: () => [["", "All of the scenario's"], ["1", "Only the one chosen"]] }),
    bound("meter_year", "Bill every year on the readings of", { placeholder: "Each year's own, or 2025/26" }),
  ];
  const readings = Object.entries(known.start.portfolio.readings).map(([name, { title, choices }]) =>
    bound(`reading.${name}`, title, { choices: () => [["", "As the file says"], ...choices] }));
  const find = bound("find", "Find a name", { live: true, type: "search" });
  const example = () => new File([known.start.portfolio.example], "example-portfolio.csv");
  const [notes, summary, drawing, grid, heading, lines] = [h("div"), h("div.totals"), chart(".short"), h("div"), h("h2"), h("div")];
  const files = downloads(() => ["bills", query(FIELDS)]);
  const results = h("div.stack", {}, card("Yearly charges", summary, drawing, grid), card(null, h("div.toolbar", {}, heading, find), lines), files.element);
  let drawn = [];

  function draw(answer, drawnRanges) {
    const rangeOf = (row) => drawnRanges?.rows.find((each) => each.year === row.year && each.item === row.item);
    const rows = answer.rows.map((row) => ({ ...row, ...rangeOf(row) }));
    const totals = rows.filter((row) => row.item === TOTAL);
    fill(summary, totals.filter((row) => row.year === answer.year).map((row) => moneyCard(`Charge in ${row.year}`, row, answer.differs)));
    fill(grid, yearlyTable(rows, answer.differs));
    drawing.hidden = totals.length < 2;
    if (!drawing.hidden) years(drawing, "The total charge in each year. The table has the same figures.", totals, "£");
    heading.textContent = `The bill for ${answer.year}`;
    const more = answer.count > answer.lines.length ? `The first ${answer.lines.length} of ${fixed(answer.count, 0)} lines. The CSV has them all. ` : "";
    fill(lines, linesTable(answer), h("p.quiet", {}, answer.count ? `${more}Click a charge for its derivation.` : "There is no such line in this year."));
    files.show(answer.command, drawnRanges?.command);
  }

  function update() {
    task.want(get("portfolio") ? query([...FIELDS, "find"]) : null);
    ranges.want(get("portfolio") && known.controls?.uncertain && !task.error ? query(FIELDS) : null);
    [portfolio, meters, find, ...others, ...when, ...readings].forEach((each) => each.update());
    showAge(results, task);
    showNotes(notes, task.answer?.notes, ranges.current?.notes);
    const now = [task.answer, task.isCurrent ? ranges.current : null];
    if (task.answer && now.some((each, at) => each !== drawn[at])) draw(...now);
    drawn = now;
  }

  const form = card("The portfolio", h("div.drops", {}, portfolio, meters),
    h("p.buttons", {}, button("Try an example", () => portfolio.take([example()]), ".link"), button("Download it as a template", () => save(example().name, example()), ".link")),
    h("div.fields.wide", {}, when),
    h("details", { open: Boolean(query(["triads", "history", "schedule", "mapping", "reading."])) }, h("summary", {}, "More files, and how to read meter data"), h("div.fields", {}, readings), h("div.drops", {}, others)));
  return { element: h("div.stack", {}, form, task.status, notes, aside(ranges), results), update, tasks: [task, ranges] };
}

export function chargesView() {
  const panels = { project: projectPanel(), portfolio: portfolioPanel() };
  const choice = h("div.tabs");

  function update() {
    const chosen = get("mine") === "portfolio" ? "portfolio" : "project";
    tabs(choice, [["project", "A new project"], ["portfolio", "A portfolio"]], chosen, (id) => change({ mine: id }, { step: true }));
    for (const [id, panel] of Object.entries(panels)) {
      panel.element.hidden = id !== chosen;
      if (id === chosen) panel.update();
      else panel.tasks.forEach((task) => task.drop());
    }
  }

  const parts = Object.values(panels);
  return { element: h("div.stack", {}, choice, parts.map((each) => each.element)), update, tasks: parts.flatMap((each) => each.tasks) };
}
