// The choices that every view shares, and a summary of those that are in force.

import { UNADJUSTED, all, change, get, query, section } from "./address.js";
import { button, field, fill, h, offer } from "./dom.js";
import * as inputs from "./inputs.js";
import { keptFor } from "./kept.js";
import { known } from "./known.js";
import { bound, chip } from "./parts.js";
import { Task } from "./tasks.js";

const USUAL_DRAFT = "my-modification";
const idOf = (text) => text.split("@")[0].toLowerCase();
const withOut = (name, id) => all(name).filter((each) => idOf(each) !== id);

export const draftFile = () => `${get("draft_name").trim() || USUAL_DRAFT}.yaml`;
export const year = () => get("year") || known.controls?.years[0] || "";
export const choose = (scenario, more = {}) => {
  known.controls = null;
  change({ scenario, year: null, from: null, to: null, ...more }, { step: true });
};

const task = new Task("controls", "Reading the scenario", () => {
  known.controls = task.current ? { ...task.answer, scenario: get("scenario") } : task.error ? null : known.controls;
  change(task.current?.loaded ? keptFor(task.answer.rules) : {});
}, { delay: 1 });
const scenario = h("select", { name: "scenario", onchange: () => choose(scenario.value) });
const [title, modifications] = [h("p.quiet"), h("div.modifications")];
const choices = [
  bound("year", "Year", { choices: () => known.controls?.years ?? [], usual: year }),
  bound("methodology", "Methodology", { choices: () => [["", "That year's"], ...known.start.methodologies.map((each) => [each, `As in ${each}`])] }),
];

const wide = matchMedia("(min-width: 56rem)");
wide.addEventListener("change", () => (element.open = wide.matches));

export const element = h("details", { open: wide.matches },
  h("summary", {}, "Scenario and changes"),
  h("section", {}, field("Scenario", scenario), title, h("div.pair", {}, choices)),
  h("section", {}, h("h2", {}, "Inputs"), inputs.element),
  h("section", {}, h("h2", {}, "Modifications"), modifications));
export const summary = h("div.changes");
// Each view reports the same errors for itself.
export const status = h("div", { hidden: true }, task.status);

function switchFor({ id, name, title, status, inForce }) {
  const asked = all("with").find((each) => idOf(each) === id);
  const isOn = inForce ? !all("without").some((each) => idOf(each) === id) : Boolean(asked);
  const flip = ({ target: { checked } }) => change({
    with: [...withOut("with", id), checked && !inForce ? id : null],
    without: [...withOut("without", id), !checked && inForce ? id : null],
  });
  const starts = h("select", { "aria-label": `First year of ${name}`, "data-id": `start ${id}`,
    onchange: () => change({ with: [...withOut("with", id), id + starts.value] }) });
  offer(starts, [["", "In every year"], ...known.controls.years.map((each) => [`@${each}`, `From ${each}`])], asked?.slice(id.length) ?? "");
  return h("div", { class: isOn === inForce ? "switch" : "switch changed" },
    h("label", {}, h("input", { type: "checkbox", role: "switch", name: id, checked: isOn, "data-id": id, onchange: flip }),
      h("span", {}, h("strong", {}, name), !inForce && h("em", {}, status), h("small", {}, title))),
    asked && known.controls.manyYears && starts);
}

function showModifications() {
  const listed = known.controls?.modifications ?? [];
  const signature = JSON.stringify([listed, query(["with", "without", "draft_off", "draft_name", "scenario"]), !get("draft")]);
  if (modifications.shown === signature) return;
  modifications.shown = signature;
  const flip = ({ target }) => change({ draft_off: target.checked ? null : "1" });
  const own = h("input", { type: "checkbox", role: "switch", checked: !get("draft_off"), "data-id": "draft", onchange: flip });
  fill(modifications,
    get("draft") && h("div.switch.changed", {}, h("label", {}, own, h("span", {}, h("strong", {}, draftFile()), h("small", {}, "Your own")))),
    listed.length > 0 && [
      h("h3", {}, "Not in force"), listed.filter((each) => !each.inForce).map(switchFor),
      h("h3", {}, "In force"), listed.filter((each) => each.inForce).map(switchFor),
    ]);
}

function showSummary() {
  const named = (text) => known.controls?.modifications.find((each) => each.id === text)?.name ?? text;
  const drop = (name, text) => () => change({ [name]: all(name).filter((each) => each !== text) });
  const chips = [
    get("methodology") && chip(`Rules of ${get("methodology")}`, () => change({ methodology: null })),
    ...all("with").map((each) => chip(`With ${named(each)}`, drop("with", each))),
    ...all("without").map((each) => chip(`Without ${named(each)}`, drop("without", each))),
    get("draft").trim() && !get("draft_off") && chip(`With ${draftFile()}`, () => change({ draft_off: "1" })),
    ...section("set.").map(([target, value]) => chip(`${target} = ${value}`, () => change({ [`set.${target}`]: null }))),
  ].filter(Boolean);
  const kept = section("kept.").map(([target, value]) => chip(`${target} = ${value}`, () => change({ [`kept.${target}`]: null })));
  const overrides = Object.fromEntries(["set.", "kept."].flatMap((kind) => section(kind).map(([target]) => [kind + target, null])));
  const clear = () => change({ ...overrides, methodology: null, with: null, without: null, draft_off: get("draft") && "1" }, { step: true });
  fill(summary, h("p", {}, h("strong", {}, get("scenario")), year() && ` ${year()}`, chips.length ? ", with these changes:" : ", as it stands"),
    chips.length > 0 && [h("ul", {}, chips), button("Clear all", clear, ".link")],
    kept.length > 0 && [h("p", {}, "Unused until its rule is back in force:"), h("ul", {}, kept)]);
}

export function update() {
  if (known.controls?.scenario !== get("scenario")) known.controls = null;
  if (!known.controls && task.current) task.again();
  task.delay = document.activeElement.name === "draft" ? 1200 : 1;
  task.want(query(UNADJUSTED));
  offer(scenario, [...known.start.own, ...known.start.bundled], get("scenario"));
  title.textContent = known.controls?.title ?? (task.isCurrent ? "" : "Reading the scenario…");
  choices.forEach((each) => each.update());
  inputs.update();
  showModifications();
  showSummary();
}
