"""The charts that matplotlib draws, as SVG that is the same from run to run."""

import io
import re
import warnings
from typing import Any

from matplotlib import rc_context, rcParamsDefault
from matplotlib.backends.backend_svg import FigureCanvasSVG

from tnuos.reports.composing.document import Chart
from tnuos.reports.drawing.group_charts import grouped
from tnuos.reports.drawing.palette import INK, RULE

_STYLE: dict[Any, Any] = {
    "svg.fonttype": "none",
    "text.parse_math": False,
    "font.size": 9,
    "figure.facecolor": "none",
    "axes.facecolor": "none",
    "axes.axisbelow": True,
    "axes.edgecolor": RULE,
    "grid.color": RULE,
    "grid.linewidth": 0.6,
    **dict.fromkeys(["text.color", "axes.labelcolor", "xtick.color", "ytick.color"], INK),
    **dict.fromkeys(["xtick.major.size", "ytick.major.size"], 0),
    **{f"axes.spines.{side}": False for side in ("top", "right", "left", "bottom")},
}


def plotted(chart: Chart, name: str) -> str:
    """An <svg> element. `name` keeps its ids apart from those of others on the page."""
    defaults = {key: value for key, value in rcParamsDefault.items() if key != "backend"}
    settings: Any = defaults | _STYLE | {"svg.hashsalt": name}
    with rc_context(settings), warnings.catch_warnings():
        # The reader's own fonts draw the text, so a glyph that ours lacks is no matter.
        warnings.filterwarnings("ignore", "Glyph")
        figure = grouped(chart)
        buffer = io.StringIO()
        blank = dict.fromkeys(["Date", "Creator", "Format", "Type"])
        FigureCanvasSVG(figure).print_svg(buffer, metadata=blank)  # type: ignore[no-untyped-call]
    text = buffer.getvalue()
    text = re.sub(r'<g id="[^"]*"', "<g", text[text.index("<svg") :])
    text = re.sub(r"'DejaVu Sans'[^;\"]*", "Arial, Helvetica, sans-serif", text)
    return re.sub(r"\s*\n\s*", " ", text).strip()
