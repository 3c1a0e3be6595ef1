// A changed input waits here while its rule is out of force, as when its modification is switched off.

import { section } from "./address.js";

const ruleOf = (target) => target.split("[")[0];
// A name that was never a rule stays where it is, so that the mistake is reported.
const seen = new Set();

// The changes to the address that suit it to these rules.
export function keptFor(rules) {
  const inForce = new Set(rules.map((each) => each.rule));
  inForce.forEach((rule) => seen.add(rule));
  const move = (from, to, moves) => section(from).filter(([target]) => moves(ruleOf(target)))
    .flatMap(([target, value]) => [[from + target, null], [to + target, value]]);
  return Object.fromEntries([
    ...move("set.", "kept.", (rule) => seen.has(rule) && !inForce.has(rule)),
    ...move("kept.", "set.", (rule) => inForce.has(rule)),
  ]);
}
