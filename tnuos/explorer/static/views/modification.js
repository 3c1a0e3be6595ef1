// Modification: the rule book, and a modification's YAML beside its impact.

import { CASE, RULES, change, get, query } from "../address.js";
import { button, card, fill, h, save } from "../dom.js";
import { makeImpact } from "../impact.js";
import { bound, downloads, showAge, showNotes } from "../parts.js";
import { draftFile } from "../sidebar.js";
import { Task, errorBox } from "../tasks.js";
import { makeEditor } from "./editor.js";

const MOST_LISTED = 60;
const LARGEST_DRAFT = 500_000;

function faultsIn(message) {
  const place = `${draftFile()}:`;
  const lines = (message ?? "").split("\n").filter((line) => line.includes(place));
  return new Map(lines.map((line) => [parseInt(line.slice(line.indexOf(place) + place.length)), line]).filter(([at]) => at));
}

// The draft with one more entry under `replace`, and following whatever else changes that rule.
function withEntry(draft, { head, follows, entry }) {
  let text = draft.trim() ? `${draft.trimEnd()}\n` : head;
  const [list, heading] = [/^follows: *\[(.*)\]/m, /^replace:[ \t]*(#.*)?\n/m];
  const following = (ids = "") => `follows: [${[...new Set([...(ids.match(/[^,\s]+/g) ?? []), ...follows])].join(", ")}]`;
  if (!heading.test(text)) text += "\nreplace:\n";
  if (list.test(text)) text = text.replace(list, (_, ids) => following(ids));
  else if (follows.length && !/^follows:/m.test(text)) text = text.replace(/^format:.*\n(title: [^>|].*\n)?/m, (top) => `${top}${following()}\n`);
  return `${text.replace(heading, (line) => `${line}${entry}\n`).trimEnd()}\n`;
}

function ruleBook(editor) {
  const task = new Task("book", "Reading the rule book", update);
  const starter = new Task("starter", "Starting", () => {
    if (!starter.current) return;
    change({ draft: withEntry(get("draft"), starter.answer), draft_off: null }, { step: true });
    goTo(get("rule"));
  });
  const lineOf = (name) => get("draft").split("\n").findIndex((line) => line.trimEnd() === `  ${name}:`) + 1;
  const goTo = (name) => editor.goTo(lineOf(name));
  const search = bound("search", "Search the rules", { live: true, type: "search", placeholder: "A name, title or clause" });
  const topics = () => [["", "All topics"], ...new Set(task.answer?.rules.map((each) => each.topic))];
  const topic = bound("topic", "Topic", { choices: topics });
  const [list, page] = [h("ul.rules"), h("div.rule")];

  function describe(rule, names) {
    const linked = (word) => (names.has(word) ? button(word, () => change({ rule: word }), ".link") : word);
    const facts = [["Unit", rule.unit], ["For each", rule.over], ["Clause", rule.clause], ["Evidence", rule.evidence], ["Source", rule.source], ["Set by", rule.modifications], ["Note", rule.note]];
    const start = () => (lineOf(rule.name) ? goTo(rule.name) : starter.again(query(RULES, { rule: rule.name })));
    return [h("h3", {}, rule.title), h("code", {}, rule.name), h("pre.formula", {}, rule.definition.trim().split(/(\w+)/).map(linked)),
      button("Change this rule", start, ".primary", { "data-id": "start" }),
      h("dl", {}, facts.filter(([, text]) => text).map(([name, text]) => [h("dt", {}, name), h("dd", {}, text)]))];
  }

  let drawn = [];
  function update() {
    task.want(query(RULES));
    [search, topic].forEach((each) => each.update());
    const now = [task.answer, query(["search", "topic", "rule"])];
    if (!task.answer || now.every((each, at) => each === drawn[at])) return;
    drawn = now;
    const { rules } = task.answer;
    const words = get("search").toLowerCase().split(/\s+/);
    const matches = (each) => words.every((word) => `${each.name} ${each.title} ${each.clause}`.toLowerCase().includes(word));
    const found = rules.filter((each) => matches(each) && [each.topic, ""].includes(get("topic")));
    if (get("search")) found.sort((a, b) => a.name.length - b.name.length);
    const item = (each) => h("li", {}, button([each.title, h("code", {}, each.name)], () => change({ rule: each.name }), "", { "data-id": `rule ${each.name}`, "aria-pressed": String(each.name === get("rule")) }));
    const rest = found.length > MOST_LISTED ? `${found.length - MOST_LISTED} more. Search, or choose a topic.` : !found.length && "No rule matches.";
    fill(list, found.slice(0, MOST_LISTED).map(item), rest && h("li.quiet", {}, rest));
    const chosen = rules.find((each) => each.name === get("rule"));
    fill(page, chosen ? describe(chosen, new Set(rules.map((each) => each.name))) : h("p.empty", {}, "Choose a rule to read it, and to start a modification from it."));
  }

  const element = card("Rule book", task.status, h("div.book", {}, h("div", {}, h("div.pair", {}, search, topic), list), page), starter.status);
  return { element, update, tasks: [task, starter] };
}

export function modificationView() {
  const task = new Task("tariffs", "Working out the impact", update, { delay: 250 });
  const check = new Task("check", "Checking", update);
  const editor = makeEditor();
  const book = ruleBook(editor);
  const name = bound("draft_name", "File name", { placeholder: "my-modification" });
  const [notes, impact, jumps, checked, refusal] = [h("div"), makeImpact(), h("div.buttons"), h("div"), h("div")];
  const opening = h("input", { type: "file", accept: ".yaml,.yml", hidden: true, onchange: open });
  const checkQuery = () => query(["draft", "draft_name"]);
  const saving = button("Save as a file", () => save(draftFile(), get("draft")), ".primary");
  const checking = button("Run its examples", () => check.again(checkQuery()));
  const files = downloads(() => ["tariffs"]);
  const results = h("div.stack", {}, impact.table, files.element);
  let lastChecked = null;

  async function open() {
    const [file] = opening.files;
    if (!file) return;
    fill(refusal, file.size > LARGEST_DRAFT && errorBox(`${file.name}: is over the editor's limit of ${LARGEST_DRAFT / 1000} kB.`));
    if (file.size > LARGEST_DRAFT) return;
    const draft = decoded(await file.arrayBuffer()).replaceAll("\r\n", "\n");
    opening.value = "";
    change({ draft, draft_name: file.name.replace(/\.ya?ml$/i, ""), draft_off: null }, { step: true });
  }

  function update() {
    task.want(query(CASE));
    if (lastChecked !== checkQuery()) check.drop();
    lastChecked = checkQuery();
    const faults = faultsIn(task.error ?? check.error);
    [name, book].forEach((each) => each.update());
    editor.update(faults);
    saving.disabled = checking.disabled = !get("draft").trim();
    fill(jumps, [...faults.keys()].map((line) => button(`Go to line ${line}`, () => editor.goTo(line), ".link", { "data-id": `line ${line}` })));
    fill(checked, check.current && h("p.passed", {}, "It loads on the latest rules, and any examples that it has give their expected results."));
    [impact, results].forEach((each) => showAge(each, task));
    showNotes(notes, task.answer?.notes);
    if (!task.answer) return;
    impact.draw(task.answer);
    files.show(task.answer.command);
  }

  const writing = card("Your modification", editor, refusal,
    h("div.toolbar", {}, name, h("div.buttons", {}, saving, button("Open a file", () => opening.click()), checking, opening)), check.status, checked);
  const element = h("div.stack", {}, book.element, h("div.beside.editing", {}, writing, h("div.stack", {}, task.status, jumps, notes, impact)), results);
  return { element, update, tasks: [task, check, ...book.tasks] };
}

// Notepad may have saved it as UTF-16 or in the Windows code page.
function decoded(bytes) {
  const [first, second] = new Uint8Array(bytes);
  const marked = { "255 254": "utf-16le", "254 255": "utf-16be" }[`${first} ${second}`];
  try {
    return new TextDecoder(marked ?? "utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}
