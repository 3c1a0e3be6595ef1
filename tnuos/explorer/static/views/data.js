// Data: import NESO's files or open a scenario, and see its audit and health check.

import { CASE, all, get, query } from "../address.js";
import { button, card, fill, h } from "../dom.js";
import { fixed, table } from "../figures.js";
import { known } from "../known.js";
import { addFiles, bound, commandLine, downloads, dropZone, showAge, showNotes } from "../parts.js";
import { choose } from "../sidebar.js";
import { Task } from "../tasks.js";

const text = (title, name) => [title, (row) => row[name]];
const megawatts = ["MW", (row) => fixed(row.mw, 1), "number"];

// A task whose answer is a new scenario, which the page then turns to.
function adding(job, label) {
  const task = new Task(job, label, () => {
    if (!task.current) return;
    fill(task.status, h("p.passed", { role: "status" }, `Added the scenario ${task.answer.scenario}. Find it under Scenario.`));
    known.start.own.push(task.answer.scenario);
    choose(task.answer.scenario, { find: null, own: null });
  });
  return task;
}

function healthList(checks) {
  const item = ({ title, warnings }) => h("li", { class: warnings.length ? "warned" : "passed" },
    h("b", {}, warnings.length ? "Warning" : "No warning"), h("div", {}, title, warnings.map((each) => h("p", {}, each))));
  const ordered = checks.toSorted((a, b) => b.warnings.length - a.warnings.length);
  return checks.length ? h("ul.health", {}, ordered.map(item)) : h("p.quiet", {}, "No check applies to this scenario.");
}

export function dataView() {
  const task = new Task("audit", "Checking the scenario", update);
  const [importing, opening] = [adding("import", "Importing"), adding("open", "Opening")];
  const fetching = new Task("fetch", "Fetching", () => {
    const { files = [], rows, notes, command } = fetching.current ?? {};
    showNotes(fetchNotes, notes);
    fill(fetched, rows && [table("Files fetched", [text("File", "file"), text("Outcome", "outcome"), text("Date", "date")], rows), commandLine(command)]);
    addFiles("neso", files);
  });
  const neso = dropZone("neso", "NESO's files, as downloaded", "For a network: ETYS Appendices B and G, and the TEC register. For published tariffs: the tariff workbook alone.", { several: true });
  const own = dropZone("own", "A scenario of your own", "Its YAML file with any tables that it names, or a live workbook.", { several: true });
  const fields = [
    bound("import_year", "Year", { live: true, placeholder: "2026/27", hint: "A span, as 2027/28 to 2031/32, makes a forecast." }),
    bound("import_name", "Call the scenario", { live: true, placeholder: "imported" }),
  ];
  const find = bound("find", "Find any row of the audit", { live: true, type: "search" });
  const [fetched, fetchNotes, notes, health, summary, heading, rows] = [h("div"), h("div"), h("div"), h("div"), h("div"), h("h3"), h("div.long")];
  const start = button("Import", () => importing.again(query(["neso", "import_year", "import_name"])), ".primary");
  const open = button("Open", () => opening.again(query(["own"])), ".primary");
  const files = downloads(() => ["data"], [["files", "The scenario's files"]]);
  const audit = card("The import's audit", summary, h("div.toolbar", {}, heading, find), rows);
  const results = h("div.stack", {}, card("Health check", health), audit, files.element);
  let drawn = null;

  function update() {
    task.want(query([...CASE, "find"]));
    [neso, own, find, ...fields].forEach((each) => each.update());
    [start.disabled, open.disabled] = [!all("neso").length, !all("own").length];
    showAge(results, task);
    const found = task.answer;
    const inHealth = (note) => found.health.some((each) => each.warnings.includes(note));
    showNotes(notes, found?.import?.notes, found?.notes.filter((note) => !inHealth(note)));
    if (!found || found === drawn) return;
    drawn = found;
    fill(health, healthList(found.health));
    files.show(found.import?.command, found.command);
    files.element.querySelector("[data-kind=files]").hidden = !found.own;
    audit.hidden = !found.audit;
    if (!found.audit) return;
    const totals = [text("Item", "item"), text("Outcome", "outcome"), text("Method", "method"), ["Count", (row) => fixed(row.count, 0), "number"], megawatts];
    fill(summary, h("div.long", {}, table("MW by method", totals, found.audit.summary)));
    const { count, rows: listed } = found.audit;
    heading.textContent = `${get("find") ? "Matching rows" : "Not placed"}: ${fixed(count, 0)}${count > listed.length ? `, of which the largest ${listed.length}` : ""}`;
    const columns = [text("Name", "name"), text("Item", "item"), megawatts, text("Outcome", "outcome"), text("Node", "node"), text("Reason", "reason")];
    fill(rows, count > 0 && table("Rows of the audit", columns, listed));
  }

  const keeping = known.start.temporary ? "What you add here is kept until the explorer stops, so download anything that you want to keep. " : "";
  const element = h("div.stack", {},
    h("div.beside", {},
      card("Import NESO's files", neso, h("div.pair", {}, fields),
        h("div.buttons", {}, start, button("Fetch them from NESO", () => fetching.again(""))), importing.status, fetching.status, fetchNotes, fetched),
      card("Open a scenario", own, h("div.buttons", {}, open), opening.status,
        h("p.quiet", {}, `${keeping}Any piece of work is stopped after ${known.start.timeLimit} seconds. Only Fetch uses the network.`))),
    task.status, notes, results);
  // An import or a fetch carries on while another view is open.
  return { element, update, tasks: [task] };
}
