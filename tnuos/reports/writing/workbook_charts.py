"""A chart as a workbook's own, drawn from a table of its values."""

from itertools import accumulate, cycle
from typing import Any

from tnuos.reports.composing.document import Chart, Column, Table
from tnuos.reports.drawing.palette import COLOURS, FALL, LEVEL, RISE, RULE

_CHART_TYPES = {
    "bar": {"type": "column"},
    "stacked": {"type": "column", "subtype": "stacked"},
    "waterfall": {"type": "column", "subtype": "stacked"},
    "ranked": {"type": "bar"},
    "tornado": {"type": "bar"},
    "scatter": {"type": "scatter"},
    "map": {"type": "scatter"},
    "strip": {"type": "scatter"},
}


def chart_data(chart: Chart) -> Table:
    series, note = dict(chart.series), chart.note
    if chart.kind == "waterfall":
        series |= _floating_bars([value or 0.0 for value in next(iter(series.values()))])
        note = f"{note} The last three columns only place the bars, which start from zero.".strip()
    columns = [Column(chart.axis), *(Column(name, chart.unit, chart.places) for name in series)]
    rows = list(zip(chart.categories, *series.values(), strict=True))
    if chart.kind == "map":
        columns[:2] = [Column(name, "degrees", 3) for name in ("Longitude", "Latitude")]
    if chart.kind in ("map", "strip"):
        columns.append(Column("Zone"))
        rows = [(*row, group) for row, group in zip(rows, chart.groups, strict=True)]
    return Table(chart.title, columns, rows, note)


def add_chart(file: Any, sheet: Any, chart: Chart, header: int, width: int) -> None:
    """Draw it beside its table, whose heading is in row `header`."""
    first, last = header + 1, header + len(chart.categories)
    numeric = not any(isinstance(each, str) for each in chart.categories)
    line = {"type": "scatter", "subtype": "straight"} if numeric else {"type": "line"}
    kind = _CHART_TYPES.get(chart.kind, line)
    drawn = file.add_chart(kind)
    drawn_columns = range(1, 2 if chart.groups else width)
    looks = {at: _look(kind, kind is line, c) for at, c in zip(drawn_columns, cycle(COLOURS))}
    if chart.kind == "waterfall":
        moves = next(iter(chart.series.values()))[1:-1]
        colours = [LEVEL, *(RISE if (move or 0) > 0 else FALL for move in moves), LEVEL]
        bars = {"points": [{"fill": {"color": colour}} for colour in colours]}
        looks = {width - 3: {"fill": {"none": True}}, width - 2: bars, width - 1: bars}
    for column, look in looks.items():
        cells = {
            "name": [sheet.name, header, column],
            "categories": [sheet.name, first, 0, last, 0],
            "values": [sheet.name, first, column, last, column],
        }
        drawn.add_series(cells | look)
    # The title points at its cell, because XlsxWriter reads one that starts with = as a formula.
    drawn.set_title({"name": [sheet.name, 0, 0], "name_font": {"size": 11}})
    level = kind["type"] == "bar"
    by_category = {"label_position": "low", "reverse": level}
    unit = f"Movement ({chart.unit})" if chart.kind == "waterfall" else f" {chart.unit}"
    unit = "Latitude" if chart.kind == "map" else unit
    by_value = {"name": unit, "major_gridlines": {"visible": True, "line": {"color": RULE}}}
    drawn.set_x_axis(by_value if level else by_category)
    drawn.set_y_axis(by_category if level else by_value)
    drawn.set_legend({"position": "bottom", "none": len(chart.series) == 1})
    drawn.set_size({"width": 860, "height": 440})
    sheet.insert_chart(header, width + 1, drawn)


def _look(kind: dict[str, str], joined: bool, colour: str) -> dict[str, Any]:
    paint = {"color": colour}
    if kind["type"] not in ("line", "scatter"):
        return {"fill": paint}
    marker = {"type": "circle", "size": 4, "fill": paint, "border": paint}
    return {"line": paint if joined else {"none": True}, "marker": marker}


def _floating_bars(values: list[float]) -> dict[str, list[float | None]]:
    """Each movement as a stack on an unseen gap. One that crosses zero has a part on each side."""
    ends = [0.0, *accumulate(values[1:-1])]
    spans = [sorted(pair) for pair in zip([0.0, *ends[:-1], 0.0], [*ends, ends[-1]], strict=True)]
    return {
        "Gap": [max(low, 0) + min(high, 0) for low, high in spans],
        "Above zero": [max(high, 0) - max(low, 0) for low, high in spans],
        "Below zero": [min(low, 0) - min(high, 0) for low, high in spans],
    }
