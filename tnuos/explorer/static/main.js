// Starts the page, and shows the view that the address names.

import { change, get, link, onChange } from "./address.js";
import * as derivation from "./derivation.js";
import { button, fill, h } from "./dom.js";
import { known } from "./known.js";
import * as sidebar from "./sidebar.js";
import { ask, errorBox } from "./tasks.js";
import { chargesView } from "./views/charges.js";
import { dataView } from "./views/data.js";
import { mapView } from "./views/map.js";
import { modificationView } from "./views/modification.js";
import { tariffsView } from "./views/tariffs.js";

const VIEWS = new Map([
  ["tariffs", ["Tariffs", tariffsView]],
  ["map", ["Map", mapView]],
  ["modification", ["Modification", modificationView]],
  ["charges", ["My charges", chargesView]],
  ["data", ["Data", dataView]],
]);
const [main, nav, aside] = ["main", "nav", "aside"].map((name) => document.querySelector(name));
const [heading, holder] = [h("h1"), h("div")];
const made = new Map();
let current = null;

const turnTo = (view) => ({ view, find: null, series: null });

function navLink([id, [title]]) {
  const go = (event) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    change(turnTo(id), { step: true });
  };
  return h("a", { "data-view": id, onclick: go }, title);
}

function update() {
  if (!get("scenario")) return change({ scenario: known.start.first });
  const id = VIEWS.has(get("view")) ? get("view") : "tariffs";
  const [title, make] = VIEWS.get(id);
  if (!made.has(id)) made.set(id, make());
  if (current !== made.get(id)) {
    current?.tasks.forEach((task) => task.drop());
    current = made.get(id);
    fill(holder, current.element);
    heading.textContent = title;
  }
  document.title = `${title}: ${get("scenario")} – tnuos`;
  for (const each of nav.children) {
    each.href = link(turnTo(each.dataset.view));
    each.ariaCurrent = each.dataset.view === id ? "page" : null;
  }
  sidebar.update();
  current.update();
  derivation.update();
}

// A file that misses its mark would otherwise take the page's place.
for (const name of ["dragover", "drop"]) {
  addEventListener(name, (event) => event.dataTransfer.types.includes("Files") && event.preventDefault());
}
document.querySelector("#skip").addEventListener("click", () => main.focus());

const { answer, error } = await ask("start", "");
if (error) fill(main, errorBox(error, button("Try again", () => location.reload())));
else {
  known.start = answer;
  fill(nav, [...VIEWS].map(navLink));
  fill(aside, sidebar.element, sidebar.status);
  fill(main, h("div.heading", {}, heading, sidebar.summary), holder, derivation.element, h("footer", {}, `tnuos ${answer.version}, on this computer`));
  onChange(update);
  update();
}
