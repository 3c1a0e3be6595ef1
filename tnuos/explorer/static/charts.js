// Charts, drawn by Plotly.

import { h } from "./dom.js";
import { amount, difference } from "./figures.js";

export const [BLUE, ORANGE, INK, SOFT, RULE] = ["#0072B2", "#D55E00", "#1C2733", "#55616E", "#E4E8EC"];
const SHADE = "rgba(0, 114, 178, 0.16)";
const CONFIG = { displayModeBar: false, showTips: false };

// Plotly reads a little HTML in its labels.
export const literal = (text) => String(text).replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");

const resizing = new ResizeObserver((entries) => {
  for (const { target } of entries) {
    if (target.redraw && target.clientWidth && target.clientWidth !== target.layout.width) target.redraw();
  }
});

export function chart(kind = "") {
  const element = h(`div.chart${kind}`, { role: "img" });
  resizing.observe(element);
  return element;
}

export function plot(element, label, traces, layout, onClick, config = {}) {
  element.setAttribute("aria-label", label);
  element.redraw = () => Plotly.react(element, traces, {
    width: element.clientWidth || 300,
    height: element.clientHeight || 300,
    font: { family: getComputedStyle(document.body).fontFamily, size: 12, color: SOFT },
    margin: { l: 56, r: 8, t: 30, b: 36 },
    legend: { orientation: "h", x: 0, y: 1, yanchor: "bottom", itemclick: false, itemdoubleclick: false },
    hoverlabel: { bgcolor: "#fff", bordercolor: RULE, font: { color: INK }, align: "left" },
    hovermode: "closest",
    dragmode: false,
    ...layout,
  }, { ...CONFIG, ...config });
  element.redraw();
  element.removeAllListeners("plotly_click");
  if (onClick) element.on("plotly_click", ({ points }) => onClick(points[0]));
}

const axis = (title, more) => ({
  title: { text: literal(title), standoff: 6 }, gridcolor: RULE, zerolinecolor: SOFT, fixedrange: true, automargin: true, ...more,
});
const categories = (labels, title = "") => axis(title, {
  type: "category", categoryarray: labels, showgrid: false, range: [-0.6, labels.length - 0.4],
});
const number = (value) => (typeof value === "number" ? value : null);

// A bar for each member, its baseline and range, and beneath them the change.
export function bars(element, group, series, differs, ranges, onClick) {
  const x = group.keys.map(literal);
  const { unit, values, baseline } = series;
  const changes = values.map((value, at) => difference(value, baseline[at]));
  const hovertext = group.keys.map((key, at) => [
    `<b>${literal(`${key} ${group.names[at]}`)}</b>`,
    literal(amount(values[at], unit)),
    differs && literal(`Change ${amount(changes[at], unit, true)}`),
    ranges?.[at] && literal(`P10 to P90: ${amount(ranges[at][1], unit)} to ${amount(ranges[at][2], unit)}`),
  ].filter(Boolean).join("<br>"));
  const shared = { x, hovertext, hoverinfo: "text" };
  const traces = [{ ...shared, type: "bar", name: differs ? "With your changes" : "Central", y: values.map(number), marker: { color: "#4A9BCB" } }];
  if (differs) {
    const marker = { symbol: "diamond", size: 7, color: INK };
    const color = changes.map((each) => (each > 0 ? ORANGE : BLUE));
    traces.push({ ...shared, mode: "markers", name: "Baseline", y: baseline.map(number), marker });
    traces.push({ ...shared, type: "bar", y: changes, yaxis: "y2", marker: { color }, showlegend: false });
  }
  if (ranges) {
    const along = (levels) => (levels ? [levels[1], levels[2], null] : [null, null, null]);
    const line = { color: INK, width: 1.2 };
    traces.push({ x: x.flatMap((each) => [each, each, each]), y: ranges.flatMap(along), mode: "lines", line, name: "P10 to P90", hoverinfo: "skip" });
  }
  const still = changes.every((each) => Math.abs(each) < 1e-9) ? { range: [-1, 1] } : { rangemode: "tozero" };
  plot(element, `${series.title}, by ${group.title.toLowerCase()}. The table has the same figures.`, traces, {
    xaxis: { ...categories(x, group.title), anchor: differs ? "y2" : "y" },
    yaxis: axis(unit, { domain: [differs ? 0.36 : 0, 1] }),
    ...(differs && { yaxis2: axis("Change", { domain: [0, 0.28], ...still }) }),
    showlegend: differs || Boolean(ranges),
  }, (point) => onClick(point.pointIndex));
}

// One figure through the years. Each row has year and central, and perhaps p10, p90 and baseline.
export function years(element, label, rows, unit) {
  const x = rows.map((row) => literal(row.year));
  const column = (name) => rows.map((row) => row[name] ?? null);
  const hovertext = rows.map((row) => [
    `<b>${literal(row.year)}</b>`,
    literal(amount(row.central, unit)),
    row.p10 != null && literal(`P10 to P90: ${amount(row.p10, unit)} to ${amount(row.p90, unit)}`),
  ].filter(Boolean).join("<br>"));
  const edge = { x, mode: "lines", line: { width: 0 }, hoverinfo: "skip" };
  const traces = [];
  if (rows.some((row) => row.p10 != null && row.p10 !== row.p90)) {
    traces.push({ ...edge, y: column("p10"), showlegend: false });
    traces.push({ ...edge, y: column("p90"), fill: "tonexty", fillcolor: SHADE, name: "P10 to P90" });
  }
  if (rows.some((row) => row.baseline != null)) {
    traces.push({ x, y: column("baseline"), mode: "lines", name: "Baseline", line: { color: INK, dash: "dot", width: 1.5 }, hoverinfo: "skip" });
  }
  traces.push({ x, y: column("central"), hovertext, hoverinfo: "text", mode: "lines+markers", name: "Central", line: { color: BLUE, width: 2.5 } });
  plot(element, label, traces, { xaxis: categories(x), yaxis: axis(unit, { rangemode: "tozero" }), showlegend: traces.length > 1 });
}
