// Builds elements. Text only ever becomes a text node, so nothing that a user writes is markup.

export function h(tag, attributes = {}, ...children) {
  const [name, ...classes] = tag.split(".");
  const element = document.createElement(name);
  if (classes.length) element.className = classes.join(" ");
  for (const [key, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(key.slice(2), value);
    else if (value !== false && value != null) element.setAttribute(key, value === true ? "" : value);
  }
  element.append(...present(children));
  return element;
}

const present = (children) => children.flat(Infinity).filter((child) => child || child === 0);

// Replaces the children. Whatever had the focus gets it back, if it has a `data-id`.
export function fill(element, ...children) {
  const focused = element.contains(document.activeElement) && document.activeElement.dataset.id;
  element.replaceChildren(...present(children));
  if (focused) refocus(focused, element);
}

export function refocus(id, within = document) {
  within.querySelector(`[data-id="${CSS.escape(id)}"]`)?.focus({ preventScroll: true });
}

export const button = (text, onclick, kind = "", attributes = {}) =>
  h(`button${kind}`, { type: "button", onclick, ...attributes }, text);

export const field = (title, control, hint) =>
  h("label.field", {}, h("span", {}, title), control, hint && h("small", {}, hint));

export const card = (title, ...children) =>
  h("section.card", {}, title && h("h2", {}, title), children);

// Each option is a value, or a value and its text.
export function offer(select, options, value) {
  const pairs = options.map((each) => (Array.isArray(each) ? each : [each, each]));
  if (value && !pairs.some(([each]) => each === value)) pairs.push([value, value]);
  const signature = JSON.stringify(pairs);
  if (select.offered !== signature) {
    select.offered = signature;
    fill(select, pairs.map(([each, text]) => h("option", { value: each }, text)));
  }
  if (value !== undefined) select.value = value;
  return select;
}

export function tabs(element, options, chosen, choose) {
  const one = ([id, title]) =>
    button(title, () => choose(id), "", { "aria-pressed": String(id === chosen), "data-id": `tab ${id}` });
  fill(element, options.map(one));
}

export function save(name, content) {
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
