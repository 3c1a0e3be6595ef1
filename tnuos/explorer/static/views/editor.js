// A box for YAML, with numbered lines. Tab leaves it, as it does any other field.

import { change, get } from "../address.js";
import { fill, h } from "../dom.js";

const PLACEHOLDER = "Choose a rule from the rule book to start from,\nopen a file, or type a modification here.";

export function makeEditor() {
  const gutter = h("div.gutter", { "aria-hidden": "true" });
  const tell = () => change({ draft: box.value, draft_off: null });
  const box = h("textarea", {
    name: "draft", "aria-label": "The modification, as YAML", wrap: "off", spellcheck: "false", autocapitalize: "off", placeholder: PLACEHOLDER,
    oninput: tell, onscroll: () => (gutter.scrollTop = box.scrollTop), onkeydown: keepIndent,
  });
  const element = h("div.editor", {}, gutter, box);

  function keepIndent(event) {
    if (event.key !== "Enter" || event.isComposing) return;
    const line = box.value.slice(0, box.selectionStart).split("\n").at(-1);
    // Unlike setting the value, this leaves Undo working.
    if (document.execCommand("insertText", false, `\n${line.match(/^ */)[0]}${line.endsWith(":") ? "  " : ""}`)) event.preventDefault();
  }

  element.goTo = (line) => {
    const lines = box.value.split("\n");
    const start = lines.slice(0, line - 1).reduce((sum, each) => sum + each.length + 1, 0);
    box.focus();
    box.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
    box.scrollTop = (gutter.children[line - 1]?.offsetTop ?? 0) - gutter.offsetTop - box.clientHeight / 2;
  };

  // `faults` has a message for each line that is wrong.
  element.update = (faults) => {
    if (box.value !== get("draft")) box.value = get("draft");
    const number = (_, at) => h("div", faults.has(at + 1) ? { class: "fault", title: faults.get(at + 1) } : {}, at + 1);
    fill(gutter, box.value.split("\n").map(number));
    gutter.scrollTop = box.scrollTop;
    box.setAttribute("aria-invalid", String(faults.size > 0));
  };
  return element;
}
