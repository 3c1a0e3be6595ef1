// Map: zones by tariff, a network's nodes and circuits, and a quote for any place on it.

import { CASE, change, get, link, query } from "../address.js";
import { BLUE, INK, ORANGE, SOFT, chart, literal, plot } from "../charts.js";
import { button, card, field, fill, h, offer, tabs } from "../dom.js";
import { amount, difference, exact } from "../figures.js";
import { chosenGroup, chosenSeries, groupTable, seriesTitle, wholeKey } from "../impact.js";
import { explain } from "../derivation.js";
import { known } from "../known.js";
import { bound, downloads, furtherNotes, showAge, showNotes } from "../parts.js";
import { plantFields, quoteQuery, quoteSummary, yearlyTotals } from "./project.js";
import { Task } from "../tasks.js";

const SCALE = [[0, "#3D94C7"], [0.5, "#F7F7F4"], [1, "#E8803A"]];
const CLASSES = [ORANGE, BLUE, "#009E73", "#CC79A7"];
const WEIGHTS = [[0.6, "#B4BDC6"], [1.2, "#8794A1"], [2.2, "#55616E"], [3.6, INK]];
// A degree of latitude is this many of longitude, at the middle of Great Britain.
const STRETCH = 1.72;
const MOST_ROWS = 40;

const isChange = (answer) => answer.differs && get("colour") === "change";
const shown = (answer, series) => (isChange(answer) ? series.values.map((each, at) => difference(each, series.baseline[at])) : series.values);

// Numbers are drawn thicker by size, and anything else in a colour for each kind.
function circuitTraces(answer, { circuits, points }) {
  const series = chosenSeries(circuits, "circuits");
  const isNumber = series.values.some((each) => typeof each === "number");
  const values = isNumber ? shown(answer, series).map(Math.abs) : series.values;
  const kinds = [...new Set(values)].sort();
  const top = Number(Math.max(...(isNumber ? values : [1]), 1e-9).toPrecision(1));
  const limits = [top / 20, top / 5, top / 2, Infinity];
  const sized = (at) => (at < 3 ? `Under ${exact(limits[at], series.unit)}` : "More");
  const styles = isNumber
    ? WEIGHTS.map(([width, color], at) => ({ name: literal(sized(at)), line: { width, color } }))
    : kinds.map((kind, at) => ({ name: literal(kind ?? "blank"), line: { width: 1.2, color: CLASSES[at % CLASSES.length] } }));
  const traces = styles.map((style) => ({ ...style, x: [], y: [], mode: "lines", hoverinfo: "skip" }));
  circuits.ends.forEach((ends, at) => {
    const [from, to] = ends.map((end) => points[end]);
    if (!from || !to) return;
    const trace = traces[isNumber ? limits.findIndex((limit) => values[at] < limit) : kinds.indexOf(values[at])];
    trace.x.push(from[0], to[0], null);
    trace.y.push(from[1], to[1], null);
  });
  return traces;
}

function drawMap(element, answer, layer, series, pick) {
  const values = shown(answer, series);
  const sizes = values.map(Math.abs).filter(Number.isFinite).sort((a, b) => a - b);
  // A few remote nodes would otherwise leave all the rest the same colour.
  const reach = (layer.circuits && sizes[Math.floor(sizes.length * 0.9)]) || sizes.at(-1) || 1;
  const along = (axis) => layer.points.map((each) => each?.[axis] ?? null);
  const picked = layer.keys.map((key) => canQuote(layer) && key === get("at"));
  const size = layer.schematic ? Math.min(46, element.clientWidth / 9) : !layer.circuits ? 22 : layer.keys.length > 200 ? 6 : 12;
  const places = {
    x: along(0), y: along(1), mode: layer.circuits ? "markers" : "markers+text", showlegend: false, cliponaxis: !layer.schematic,
    text: layer.keys.map(literal), textfont: { color: INK, size: layer.schematic ? 14 : 11 }, hoverinfo: "text",
    hovertext: layer.keys.map((key, at) => `<b>${literal(`${key} ${layer.names[at]}`)}</b><br>${literal(amount(values[at], series.unit, isChange(answer)))}`),
    marker: {
      color: values, colorscale: SCALE, cmin: -reach, cmax: reach, symbol: layer.schematic ? "square" : "circle", opacity: 1,
      size: picked.map((is) => (is && layer.circuits ? 15 : size)),
      line: { color: picked.map((is) => (is ? INK : SOFT)), width: picked.map((is) => (is ? 3 : 0.5)) },
      colorbar: { title: { text: literal(series.unit) }, thickness: 10, len: 0.4, outlinewidth: 0, x: 1, xanchor: "right", y: 0.98, yanchor: "top" },
    },
  };
  const coast = [...known.start.coast, known.start.coast[0]];
  const land = { x: coast.map(([x]) => x), y: coast.map(([, y]) => y), mode: "lines", fill: "toself", fillcolor: "#EDF0F3", line: { color: "#CFD6DD", width: 1 }, hoverinfo: "skip", showlegend: false };
  const traces = layer.schematic ? [places] : [land, ...(layer.circuits ? circuitTraces(answer, layer) : []), places];
  const extent = (axis, after) => layer.schematic && { range: [Math.min(...along(axis)) - 0.7, Math.max(...along(axis)) + after] };
  plot(element, `Map of ${seriesTitle(series)}. The table has the same figures.`, traces, {
    xaxis: { visible: false, ...extent(0, 1.7) },
    yaxis: { visible: false, scaleanchor: "x", scaleratio: layer.schematic ? 1 : STRETCH, ...extent(1, 0.7) },
    margin: { l: 0, r: 0, t: layer.circuits ? 30 : 0, b: 0 },
    showlegend: Boolean(layer.circuits), dragmode: layer.circuits ? "zoom" : false, uirevision: `${get("scenario")} ${layer.id}`,
  }, (point) => pick(point.pointIndex));
  element.redraw = () => drawMap(element, answer, layer, series, pick);
}

const canQuote = (layer) => Boolean(layer.circuits) || layer.id === known.start.project.zones;

export function mapView() {
  const task = new Task("map", "Working out the map", update);
  const quote = new Task("quote", "Quoting", update, { delay: 100 });
  const [notes, layers, drawing, about, grid, quoted, quoteNotes] = [h("div"), h("div.tabs"), chart(".map"), h("p.quiet"), h("div.stack"), h("div"), h("div")];
  const list = (name) => h("select", { name, onchange: ({ target }) => change({ [name]: target.value }) });
  const [measure, lines] = [list("series"), list("circuits")];
  const colour = bound("colour", "Show", { choices: () => [["", "The figure"], ["change", "Its change"]] });
  const find = bound("find", "Find a node or circuit", { live: true, type: "search" });
  const [plant, linesField] = [plantFields(), field("Circuits by", lines)];
  const prompt = h("p.empty", {}, "Click a generation zone or a node to see what a new plant there would pay.");
  const layer = () => chosenGroup(task.answer.layers, "layer");
  const files = downloads(() => [layer()?.circuits ? "network" : "tariffs"]);
  const results = h("div.stack", {},
    h("div.beside", {},
      card(null, layers, h("div.fields", {}, field("Colour by", measure), linesField, colour), drawing, about),
      card("Quote for a place", h("div.pair", {}, plant), prompt, quote.status, quoted, quoteNotes)),
    card(null, find, grid), files.element);
  let drawn = [];

  function rowsOf(group, series) {
    const [wanted, values] = [get("find").toLowerCase(), shown(task.answer, series)];
    const rows = [...group.keys.keys()].filter((at) => `${group.keys[at]} ${group.names[at]}`.toLowerCase().includes(wanted));
    return rows.sort((a, b) => Math.abs(values[b]) - Math.abs(values[a]) || 0);
  }

  function longTable(group, series, more) {
    const rows = rowsOf(group, series);
    const count = rows.length > MOST_ROWS && h("p.quiet", {}, `The ${MOST_ROWS} largest of ${rows.length.toLocaleString("en-GB")}. The CSV has them all.`);
    return h("div.long", {}, groupTable(group, task.answer.differs, null, rows.slice(0, MOST_ROWS), more), count);
  }

  function draw(answer, chosen) {
    const series = chosenSeries(chosen);
    const pick = (at) => (canQuote(chosen) ? change({ at: chosen.keys[at] }) : explain(series.rule, wholeKey(series, chosen.keys[at])));
    const titles = (group) => group.series.map((each) => [each.id, seriesTitle(each)]);
    tabs(layers, answer.layers.map((each) => [each.id, each.circuits ? "Network" : each.title]), chosen.id, (id) => change({ layer: id, series: null }));
    offer(measure, titles(chosen), series.id);
    if (chosen.circuits) offer(lines, titles(chosen.circuits), chosenSeries(chosen.circuits, "circuits").id);
    [linesField.hidden, find.hidden, colour.hidden] = [!chosen.circuits, !chosen.circuits, !answer.differs];
    about.textContent = chosen.schematic ? "A schematic, roughly from north to south, since this scenario has no coordinates for these zones."
      : chosen.circuits ? "Drag to zoom in, and double-click to zoom out. The largest tenth of the nodes share the strongest colours." : "Each zone is drawn at the middle of its nodes.";
    const ask = (at) => button("Quote", () => {
      pick(at);
      quoted.parentElement.scrollIntoView({ block: "nearest" });
    }, ".link", { "data-id": `quote ${chosen.keys[at]}`, "aria-label": `Quote for ${chosen.keys[at]}` });
    const more = canQuote(chosen) ? [["", ask]] : [];
    fill(grid, chosen.circuits
      ? [longTable(chosen, series, more), longTable(chosen.circuits, chosenSeries(chosen.circuits, "circuits"))]
      : groupTable(chosen, answer.differs, null, undefined, more));
    drawMap(drawing, answer, chosen, series, pick);
  }

  function update() {
    task.want(query(CASE));
    quote.want(get("at") && !task.error ? quoteQuery() : null);
    [...plant, colour, find].forEach((each) => each.update());
    showAge(results, task);
    showNotes(notes, task.answer?.notes);
    if (!task.answer) return;
    const now = [task.answer, query(["layer", "series", "circuits", "colour", "find", "at"])];
    if (layer() && now.some((each, at) => each !== drawn[at])) draw(task.answer, layer());
    drawn = now;
    prompt.hidden = Boolean(get("at"));
    const found = quote.current;
    fill(quoted, found && [quoteSummary(found), yearlyTotals(found), h("a", { href: link({ view: "charges", mine: null }) }, "Open in My charges, to add local charges")]);
    showNotes(quoteNotes, furtherNotes(found, task.answer));
    files.show(layer()?.command ?? task.answer.command, found?.command);
  }

  return { element: h("div.stack", {}, task.status, notes, results), update, tasks: [task, quote] };
}
