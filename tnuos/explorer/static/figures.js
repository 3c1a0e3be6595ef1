// Numbers as the page prints them, and tables of them.

import { button, h } from "./dom.js";
import { known } from "./known.js";

const formats = new Map();

export const placesFor = (unit) => known.start.places[unit] ?? known.start.places.otherwise;

export function fixed(value, places, signed = false) {
  if (typeof value !== "number") return value == null ? "–" : String(value);
  const key = `${places} ${signed}`;
  if (!formats.has(key)) {
    const signDisplay = signed ? "exceptZero" : "negative";
    const digits = { minimumFractionDigits: places, maximumFractionDigits: places };
    formats.set(key, new Intl.NumberFormat("en-GB", { ...digits, signDisplay }));
  }
  return formats.get(key).format(value);
}

function withUnit(text, unit) {
  if (!/^[£€]/.test(unit)) return `${text}${unit && !/^(%|p$|p\/)/.test(unit) ? " " : ""}${unit}`;
  return text.replace(/^([-+]?)(.*)/, (_, sign, digits) => sign + unit[0] + digits + unit.slice(1));
}

export const amount = (value, unit, signed = false) =>
  typeof value === "number" ? withUnit(fixed(value, placesFor(unit), signed), unit) : fixed(value);

export const plain = (value) => (typeof value === "number" ? String(Number(value.toPrecision(10))) : String(value ?? ""));

export const exact = (value, unit) =>
  typeof value === "number" ? withUnit(value.toLocaleString("en-GB", { maximumSignificantDigits: 10 }), unit) : String(value ?? "blank");

export const difference = (value, baseline) =>
  typeof value === "number" && typeof baseline === "number" ? value - baseline : null;

// A change that is too small to print is left out.
export function changeTag(value, baseline, unit, print = (x) => fixed(x, placesFor(unit), true), places = placesFor(unit)) {
  const change = difference(value, baseline);
  if (change === null) return value !== baseline && h("span.change", {}, baseline == null ? "new" : `was ${fixed(baseline, placesFor(unit))}`);
  const shows = Math.abs(change) >= 0.5 * 10 ** -places;
  return shows && h(`span.change.${change > 0 ? "rise" : "fall"}`, { "data-change": change }, print(change));
}

export const rangeText = (low, high, unit) => `${fixed(low, placesFor(unit))} to ${fixed(high, placesFor(unit))}`;

export const rangeLine = (low, high, unit) =>
  h("small.range", {}, h("span", {}, "P10 to P90:"), " ", h("span", {}, rangeText(low, high, unit)));

// A figure that opens its derivation.
export const figure = (text, value, id, open) =>
  button(text, open, ".figure", { "data-id": id, "data-value": value, title: `${plain(value)}. Click for its derivation` });

// Each column is [title, what to show for a row, and "number" for one that is set to the right].
export function table(caption, columns, rows, rowClass = () => null) {
  const cell = (row, index) => ([, show, kind], column) =>
    h(column ? "td" : "th", { class: kind, scope: column ? null : "row" }, show(row, index));
  const body = h("tbody", { onkeydown: move },
    rows.map((row, index) => h("tr", { class: rowClass(row) }, columns.map(cell(row, index)))));
  body.querySelectorAll("button").forEach((each, index) => (each.tabIndex = index ? -1 : 0));
  const head = h("tr", {}, columns.map(([title, , kind]) => h("th", { class: kind, scope: "col" }, title)));
  const scrolls = { role: "region", "aria-label": caption, tabindex: body.querySelector("button") ? null : 0 };
  return h("div.scroll", scrolls, h("table", {}, h("thead", {}, head), body));
}

// A table is one stop for Tab, and the arrow keys move within it, as in a spreadsheet.
function move(event) {
  const [down, across] = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] }[event.key] ?? [];
  const from = event.target.closest("td, th");
  if (down === undefined || !from) return;
  event.preventDefault();
  let [row, column] = [from.parentElement.sectionRowIndex, from.cellIndex];
  for (let cell = from; cell; ) {
    cell = event.currentTarget.rows[(row += down)]?.cells[(column += across)];
    const target = cell?.querySelector("button");
    if (target) {
      [event.target.tabIndex, target.tabIndex] = [-1, 0];
      return target.focus();
    }
  }
}
