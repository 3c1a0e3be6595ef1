// The dialog that shows how a figure is derived. Each step opens onto those that it is made from.

import { CASE, PORTFOLIO, change, get, query } from "./address.js";
import { button, fill, h, refocus } from "./dom.js";
import { exact, table } from "./figures.js";
import { addInput } from "./inputs.js";
import { commandLine, showNotes } from "./parts.js";
import { Task } from "./tasks.js";

const CLOSED = { explain: null, explain_at: null, explain_bill: null };
const [heading, body] = [h("h2", { id: "derivation" }), h("div")];
const task = new Task("explain", "Tracing the figure", draw);
let opener = null;

export const element = h("dialog", { "aria-labelledby": "derivation", oncancel: close, onclick: ({ target }) => target === element && close() },
  h("div.sheet", {}, h("div.top", {}, heading, button("Close", close)), task.status, body));

export function explain(rule, key, bill = false) {
  opener = document.activeElement.dataset.id;
  change({ explain: rule, explain_at: key, explain_bill: bill ? "1" : null });
}

function close() {
  change(CLOSED);
  if (opener) refocus(opener);
}

const asking = (path) =>
  query([...CASE, ...Object.keys(CLOSED), ...(get("explain_bill") ? PORTFOLIO : [])], { explain_path: path.join(" ") });
const valueOf = (step) => step.summary || exact(step.value, step.unit);
const nameOf = (step) => step.title + (step.key ? `: ${step.key.replaceAll("|", ", ")}` : "") + (step.aside ? ` (${step.aside})` : "");

function details(step) {
  const facts = [["Rule", step.rule], ["Clause", step.clause], ["Evidence", step.evidence], ["Source", step.source], ["Note", step.note]];
  const adjust = () => {
    change(CLOSED);
    addInput(step.rule, step.key);
  };
  return [
    step.formula && h("pre.formula", {}, step.formula.trim(), step.substituted && h("span", {}, `\n= ${step.substituted}`)),
    h("dl", {}, facts.filter(([, text]) => text).map(([name, text]) => [h("dt", {}, name), h("dd", {}, text)])),
    !step.aside && !get("explain_bill") && button("Change this figure", adjust, ".link"),
  ];
}

function branch(step, path) {
  const inner = h("div");
  const parts = new Task("explain", "Tracing", () => fill(inner, branches(parts.current?.parts ?? [], path)));
  const opened = () => step.formula && parts.want(asking(path));
  return h("details.step", { ontoggle: opened },
    h("summary", {}, h("span", {}, nameOf(step)), h("b", {}, valueOf(step)), h("em", {}, step.origin)),
    h("div", {}, details(step), parts.status, inner));
}

const branches = (parts, path) => parts.map((part, at) => branch(part, [...path, at]));

function draw() {
  if (!task.current) return fill(body);
  const { step, parts, shares, dimension, command, notes } = task.answer;
  const noted = h("div");
  showNotes(noted, notes);
  heading.textContent = nameOf(step);
  const columns = [[dimension, ([label]) => label], ["Contribution", ([, part]) => exact(part, step.unit), "number"]];
  fill(body,
    h("p.result", { "data-value": step.value }, valueOf(step), h("em", {}, step.origin)),
    details(step),
    parts.length > 0 && [h("h3", {}, "Made from"), branches(parts, [])],
    shares.length > 0 && [h("h3", {}, "Largest contributions"), table("Largest contributions", columns, shares)],
    noted, commandLine(command));
}

export function update() {
  task.want(get("explain") ? asking([]) : null);
  if (!get("explain")) return element.close();
  if (!task.isCurrent) {
    heading.textContent = "Derivation";
    fill(body);
  }
  if (!element.open) element.showModal();
}
