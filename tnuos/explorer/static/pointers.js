// Messages are the command's, so they name its options. Each becomes a link to its box on the page.

import { button } from "./dom.js";

const OPTION = /(--set [\w.]+(?:\[[^\]]*\])?|--mapping \w+=|--[a-z][a-z-]*[a-z])/;

// The fields of the address that an option may be.
function fieldsOf(option) {
  if (option.startsWith("--set ")) return [`set.${option.slice("--set ".length)}`];
  if (option.startsWith("--mapping ")) return [`reading.${option.slice("--mapping ".length, -1)}`];
  const name = option.replace(/^--(no-)?/, "").replaceAll("-", "_");
  return [`import_${name}`, name, `column.${name}`];
}

const boxOf = (name) => [...document.getElementsByName(name)].find((each) => !each.closest("[hidden]"));

export function goTo(box) {
  box.closest("details")?.setAttribute("open", "");
  box.scrollIntoView({ block: "center" });
  box.focus({ preventScroll: true });
}

function pointer(option) {
  const name = fieldsOf(option).find(boxOf);
  if (!name) return option;
  const title = boxOf(name).closest("label")?.querySelector("strong, span")?.textContent ?? name;
  return button(option, () => boxOf(name) && goTo(boxOf(name)), ".link.pointer", { title: `Go to '${title}'` });
}

export const withPointers = (message) => message.split(OPTION).map((part, at) => (at % 2 ? pointer(part) : part));
