// All that the page shows follows from its address, so a copy of the address restores it.

// A browser refuses to rewrite its address much more often than this.
const WRITE_MS = 120;

// The fields that say which case is meant. A name with a dot stands for all that start with it.
export const RULES = ["scenario", "year", "methodology", "with", "without"];
export const UNADJUSTED = [...RULES, "draft", "draft_name", "draft_off"];
export const CASE = [...UNADJUSTED, "set."];
export const PORTFOLIO = [
  "portfolio", "meter", "triads", "history", "mapping", "schedule", "meter_year", "reading.", "one_year",
];

let fields = new URLSearchParams(location.hash.slice(1));
let resting = null;
const listeners = [];

export const get = (name, otherwise = "") => fields.get(name) ?? otherwise;
export const all = (name) => fields.getAll(name);
export const onChange = (listener) => listeners.push(listener);

export const section = (prefix) =>
  [...fields].filter(([name]) => name.startsWith(prefix)).map(([name, value]) => [name.slice(prefix.length), value]);

export function query(names, extra = {}) {
  const wanted = ([name]) => names.some((each) => (each.endsWith(".") ? name.startsWith(each) : name === each));
  return String(changed(new URLSearchParams([...fields].filter(wanted)), extra));
}

export const link = (changes) => `#${changed(new URLSearchParams(fields), changes)}`;

// A value of null or "" takes a field out. `step` makes the change one that Back undoes.
export function change(changes, { step = false } = {}) {
  if (step) write();
  changed(fields, changes);
  if (step) history.pushState(null, "", `#${fields}`);
  else writeSoon();
  listeners.forEach((listener) => listener());
}

function changed(target, changes) {
  for (const [name, value] of Object.entries(changes)) {
    const values = [value].flat().filter((each) => each != null && each !== "");
    if (values.length === 1) target.set(name, values[0]);
    else {
      target.delete(name);
      values.forEach((each) => target.append(name, each));
    }
  }
  return target;
}

function write() {
  if (location.hash.slice(1) !== String(fields)) history.replaceState(null, "", `#${fields}`);
}

function writeSoon() {
  if (resting) return;
  write();
  resting = setTimeout(() => {
    resting = null;
    if (location.hash.slice(1) !== String(fields)) writeSoon();
  }, WRITE_MS);
}

addEventListener("popstate", () => {
  fields = new URLSearchParams(location.hash.slice(1));
  listeners.forEach((listener) => listener());
});
