// Sliders and boxes that override any rule.

import { UNADJUSTED, change, get, query, section } from "./address.js";
import { button, field, fill, h, offer } from "./dom.js";
import { plain } from "./figures.js";
import { known } from "./known.js";
import { Task, ask } from "./tasks.js";

const targetOf = (rule, key) => (key ? `${rule}[${key}]` : rule);
const rows = new Map();
// Those that were added on this page, and stay while their box is empty.
const added = new Set();
const [list, rules, keys] = [h("div.inputs"), h("datalist", { id: "rules" }), h("select")];
const everyYear = h("p.quiet.inputs", { hidden: true }, "A changed input has that value in every year.");
const search = h("input", { list: "rules", name: "input", placeholder: "Search by name or title", autocomplete: "off", onchange: look });
const keyField = h("div.adding", { hidden: true }, field("For", keys), button("Add", () => addInput(finding.answer.rule, keys.value)));

const finding = new Task("input", "Finding the input", () => {
  const found = finding.current;
  if (found && !found.over.length) return addInput(found.rule, "");
  keyField.hidden = !found;
  if (found) offer(keys, [...found.keys.map(([key]) => key), ["", "All of them"]]).focus();
});

function look() {
  const text = search.value.trim();
  const titled = known.controls?.rules.find((each) => each.title.toLowerCase() === text.toLowerCase());
  keyField.hidden = true;
  finding.again(text ? query(UNADJUSTED, { input: titled?.rule ?? text }) : null);
}

export function addInput(rule, key) {
  const target = targetOf(rule, key);
  added.add(target);
  [search.value, keyField.hidden] = ["", true];
  list.closest("aside").querySelector("details").open = true;
  update();
  rows.get(target).box.focus();
}

function makeRow(target) {
  const [, rule, key = ""] = target.match(/^([^[]*)(?:\[(.*)\])?$/s) ?? [null, target];
  const name = `set.${target}`;
  const [title, unit] = [h("span", {}, target), h("span.unit")];
  const box = h("input", { name, autocomplete: "off", spellcheck: "false", oninput: () => change({ [name]: box.value }), onblur: () => row.update() });
  const slider = h("input", { type: "range", hidden: true, oninput: () => change({ [name]: slider.value }) });
  const reset = button("Reset", () => {
    added.delete(target);
    change({ [name]: null });
    (box.isConnected ? slider : search).focus();
  }, ".link", { "aria-label": `Reset ${target}` });
  const element = h("div.input", {}, h("label", {}, title, h("span.entry", {}, box, unit)), h("div.slide", {}, slider, reset));
  let [usual, asked] = [null, null];

  function describe(about) {
    const [, value, span] = about.keys.find(([each]) => each === key) ?? [];
    usual = value ?? null;
    title.textContent = key ? `${about.title}: ${key}` : about.title;
    [unit.textContent, box.placeholder, slider.hidden] = [about.unit, plain(usual), !span];
    slider.setAttribute("aria-label", `Slider for ${title.textContent}`);
    if (span) [slider.min, slider.max, slider.step] = span;
  }

  const row = { element, box, update() {
    const about = known.controls?.sliders.find((each) => each.rule === target);
    if (about) describe(about);
    else if (known.controls && asked !== known.controls) {
      const now = (asked = known.controls);
      ask("input", query(UNADJUSTED, { input: rule })).then(({ answer }) => {
        if (answer && now === asked) describe(answer);
        row.update();
      });
    }
    const text = get(name, plain(usual));
    if (document.activeElement !== box) box.value = text;
    if (text.trim() && Number.isFinite(Number(text))) slider.value = text;
    element.classList.toggle("changed", Boolean(get(name)));
    reset.hidden = !get(name) && !added.has(target);
  } };
  return row;
}

export function update() {
  const usual = (known.controls?.sliders ?? []).map((each) => each.rule);
  const typing = [...rows.keys()].filter((target) => rows.get(target).box === document.activeElement);
  const targets = new Set([...usual, ...section("set.").map(([target]) => target), ...added, ...typing]);
  for (const [target, row] of rows) {
    if (targets.has(target)) continue;
    rows.delete(target);
    row.element.remove();
  }
  for (const target of targets) {
    if (!rows.has(target)) list.append(rows.set(target, makeRow(target)).get(target).element);
    rows.get(target).update();
  }
  if (usual.some((target, at) => list.children[at] !== rows.get(target).element) && !list.contains(document.activeElement)) {
    list.prepend(...usual.map((target) => rows.get(target).element));
  }
  everyYear.hidden = !(known.controls?.manyYears && section("set.").length);
  if (rules.of !== known.controls) {
    rules.of = known.controls;
    fill(rules, (known.controls?.rules ?? []).map((each) => h("option", { value: each.rule }, each.title)));
  }
}

export const element = h("div", {}, list, everyYear, field("Change any other input", search), rules, keyField, finding.status);
