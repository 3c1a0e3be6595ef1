// Tariffs: the headline figures at once, and their ranges and other years when the changes stop.

import { CASE, change, get, query } from "../address.js";
import { chart, years } from "../charts.js";
import { h, offer } from "../dom.js";
import { chosenGroup, chosenSeries, makeImpact, seriesTitle, wholeKey } from "../impact.js";
import { known } from "../known.js";
import { aside, downloads, furtherNotes, showAge, showNotes } from "../parts.js";
import { year } from "../sidebar.js";
import { Task } from "../tasks.js";

export function tariffsView() {
  const task = new Task("tariffs", "Working out the tariffs", update);
  const ranges = new Task("ranges", "Ranges and other years", update, { delay: 700 });
  const [notes, rangeNotes, drawing, heading] = [h("div"), h("div"), chart(".short"), h("h2")];
  const member = h("select", { name: "key", "aria-label": "Member to follow through the years", onchange: () => change({ key: member.value }) });
  const through = h("section.card", {}, h("div.toolbar", {}, heading, member), drawing);
  const impact = makeImpact();
  const certain = h("p.quiet", {}, "This scenario declares no uncertainty, so its figures have no ranges.");
  const files = downloads(() => ["tariffs"]);
  const results = h("div.stack", {}, impact, aside(ranges), through, rangeNotes, impact.table, certain, files.element);

  let [drawn, drawnYears] = [null, []];

  // The card keeps its place while its figures are on their way, so the table does not jump.
  function drawYears() {
    const group = chosenGroup(task.answer.groups);
    through.hidden = !(group && known.controls?.manyYears) || Boolean(ranges.error);
    drawing.classList.toggle("waiting", !ranges.current);
    if (through.hidden) return;
    const series = chosenSeries(group);
    const key = group.keys.includes(get("key")) ? get("key") : group.keys[0];
    offer(member, group.keys.map((each, at) => [each, `${each} ${group.names[at]}`]), key);
    heading.textContent = `${seriesTitle(series)}, through the years`;
    const now = [ranges.current, series.id, key];
    if (!ranges.current || now.every((each, at) => each === drawnYears[at])) return;
    drawnYears = now;
    const levels = Object.entries(ranges.answer.ranges[series.rule]?.[wholeKey(series, key)] ?? {});
    years(drawing, heading.textContent, levels.map(([each, [central, p10, p90]]) => ({ year: each, central, p10, p90 })), series.unit);
  }

  function update() {
    task.want(query(CASE));
    const { uncertain, manyYears } = known.controls ?? {};
    const ofEveryYear = query(manyYears ? CASE.filter((each) => each !== "year") : CASE);
    ranges.want((uncertain || manyYears) && !task.error ? ofEveryYear : null);
    showAge(results, task);
    showNotes(notes, task.answer?.notes);
    showNotes(rangeNotes, furtherNotes(ranges.current, task.answer));
    if (!task.answer) return;
    certain.hidden = uncertain !== false;
    // While an answer is on its way, the last one is left just as it was drawn.
    if (task.isCurrent || task.answer !== drawn) impact.draw(task.answer, (task.isCurrent && uncertain && ranges.current?.ranges) || null, year());
    drawn = task.answer;
    drawYears();
    files.show(task.answer.command, ranges.current?.command);
  }

  return { element: h("div.stack", {}, task.status, notes, results), update, tasks: [task, ranges] };
}
