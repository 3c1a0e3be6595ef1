// What every view has: notes, the command, downloads, and fields and files tied to the address.

import { CASE, all, change, get, query } from "./address.js";
import { button, field, fill, h, offer, save } from "./dom.js";
import { known } from "./known.js";
import { withPointers } from "./pointers.js";
import { GONE, Task, errorBox } from "./tasks.js";

const MEGABYTE = 1_000_000;

// Notes that differ only in the line of a file become one, which lists the lines.
function folded(notes) {
  const groups = new Map();
  for (const note of notes) {
    const [, before = note, line, after = ""] = note.match(/^(.*?\.\w+:)(\d+)(.*)$/s) ?? [];
    const group = groups.get(before + after) ?? { before, after, lines: new Set() };
    groups.set(before + after, group);
    if (line) group.lines.add(line);
  }
  return [...groups.values()].map(({ before, lines, after }) => before + [...lines].join(", ") + after);
}

// Those of a second answer's notes that the first has not already given.
export const furtherNotes = (second, first) => second?.notes.filter((note) => !first?.notes.includes(note));

export function showNotes(element, ...lists) {
  const notes = folded(lists.flatMap((each) => each ?? []));
  const sentence = (note) => h("li", {}, withPointers(note));
  const signature = JSON.stringify(notes);
  if (element.shown === signature) return;
  element.shown = signature;
  fill(element, notes.length > 0 && h("section.notes", { "aria-label": "Notes and caveats" },
    h("h2", {}, notes.length > 1 ? `${notes.length} notes and caveats` : "Note"),
    h("ul", { tabindex: 0 }, notes.map(sentence))));
}

// Figures that answer an earlier question are dimmed, and put out of reach if the new one failed.
export function showAge(element, task) {
  element.hidden = !task.answer;
  element.classList.toggle("old", !task.isCurrent);
  element.classList.toggle("failed", Boolean(task.error));
  element.inert = Boolean(task.error);
}

// Slow work beside the main answer. Its progress floats in a corner, and its error stays in place.
export const aside = (task) => h("div.corner", {}, h("h2", {}, `${task.label} are not shown`), task.status);

export function commandLine(text) {
  const copy = button("Copy", async () => {
    const done = await navigator.clipboard.writeText(text).then(() => true, () => false);
    copy.textContent = done ? "Copied" : "Select and copy it";
  }, ".small", { "data-id": `copy ${text.split(" ")[1]}` });
  return h("div.command", {}, h("code", {}, text), copy);
}

// The buttons for a view's files. `subject` gives what they are of, and the query that says which.
export function downloads(subject, more = []) {
  const task = new Task("download", "Preparing the file", () => {
    if (!task.current) return;
    save(task.answer.name, Uint8Array.from(atob(task.answer.content), (each) => each.charCodeAt(0)));
    task.answer = null;
  });
  const one = ([kind, title]) => button(title, () => {
    const [name, asked = query(CASE)] = subject();
    task.again(`${asked}&${new URLSearchParams({ subject: name, kind })}`);
  }, "", { "data-kind": kind });
  const kinds = [["report", "Report"], ["csv", "CSV"], ["live", "Live workbook"], ...more];
  const commands = h("div");
  const element = h("section.card.takeaway", {},
    h("h2", {}, "Take it with you"),
    h("div.buttons", { role: "group", "aria-label": "Download" }, h("span", {}, "Download"), kinds.map(one)),
    task.status,
    h("p.quiet", {}, "The page's address restores this view. In a folder with the same files, this gives the same figures:"),
    commands);
  return { element, show: (...texts) => fill(commands, texts.filter(Boolean).map(commandLine)) };
}

// A text box or a list for one field of the address. `update` brings it into line with the address.
export function bound(name, title, { choices, usual = () => "", hint, live = false, ...attributes } = {}) {
  const tell = () => change({ [name]: control.value });
  const control = h(choices ? "select" : "input", { name, autocomplete: "off", [live ? "oninput" : "onchange"]: tell, ...attributes });
  const element = field(title, control, hint);
  element.update = () => {
    if (choices) offer(control, choices(), get(name, usual()));
    else if (control.told !== get(name, usual())) control.value = control.told = get(name, usual());
  };
  return element;
}

async function send(file) {
  const limit = known.start.uploadLimit;
  if (file.size > limit * MEGABYTE) return { error: `${file.name}: is over the limit of ${limit} MB.` };
  const sent = fetch(`/upload?${new URLSearchParams({ name: file.name })}`, { method: "POST", body: file });
  return sent.then((response) => response.json()).catch(() => ({ error: GONE }));
}

const nameOf = (reference) => reference.slice(reference.indexOf("/") + 1);

// A newer file takes the place of one with the same name.
export function addFiles(name, references) {
  const names = references.map(nameOf);
  change({ [name]: [...all(name).filter((each) => !names.includes(nameOf(each))), ...references] });
}

// Somewhere to drop files, whose references go in one field of the address.
export function dropZone(name, title, hint, { several = false } = {}) {
  const [list, status] = [h("ul.files"), h("div.status")];
  async function take(files) {
    const [errors, references] = [[], []];
    status.dataset.busy = "";
    for (const file of several ? files : files.slice(0, 1)) {
      fill(status, h("div.working", {}, h("span", {}, `Adding ${file.name}…`), h("progress")));
      const { answer, error } = await send(file);
      (error ? errors : references).push(error ?? answer);
    }
    if (!several && files.length > 1) errors.push(`This takes one file, so only ${files[0].name} was added.`);
    fill(status, errors.length > 0 && errorBox(errors.join("\n")));
    if (several) addFiles(name, references);
    else if (references.length) change({ [name]: references });
    delete status.dataset.busy;
  }
  const input = h("input", { type: "file", name, multiple: several, onchange: () => {
    take([...input.files]);
    input.value = "";
  } });
  const over = (is) => (event) => {
    event.preventDefault();
    zone.classList.toggle("over", is);
    if (event.type === "drop") take([...event.dataTransfer.files]);
  };
  const zone = h("label.drop", { ondragover: over(true), ondragleave: over(false), ondrop: over(false) },
    input, h("strong", {}, title), h("span", {}, hint),
    h("small", {}, `Drop ${several ? "files" : "a file"} here, or click to choose. Up to ${known.start.uploadLimit} MB${several ? " each" : ""}.`));
  const element = h("div", {}, zone, list, status);
  const remove = (reference) => change({ [name]: all(name).filter((each) => each !== reference) });
  element.take = take;
  element.update = () => fill(list, all(name).map((each) => chip(nameOf(each), () => remove(each))));
  return element;
}

export const chip = (text, remove) =>
  h("li.chip", {}, h("span", {}, text), button("×", remove, "", { "aria-label": `Remove ${text}`, "data-id": `remove ${text}` }));
