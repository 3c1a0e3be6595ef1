"""What a report says, apart from how any format shows it. All of its text is plain text."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

CHART_KINDS = (
    *("bar", "stacked", "line", "step", "scatter", "fan"),
    *("ranked", "waterfall", "tornado", "map", "strip"),
)


@dataclass(frozen=True)
class Figure:
    """A cell with more to say than its value.

    `places` overrides the column's. `derivation` is a step in the document's `derivations`.
    """

    value: float | str | bool | None
    origin: str = ""
    places: int | None = None
    derivation: int | None = None


@dataclass(frozen=True)
class Math:
    """A formula as it was written, and typeset."""

    text: str
    mathml: str
    latex: str


Cell = float | int | str | bool | Figure | Math | None


@dataclass(frozen=True)
class Column:
    """Neighbours with one `group` share a heading. `signed` puts a plus on a rise."""

    title: str
    unit: str = ""
    places: int | None = None
    signed: bool = False
    group: str = ""


@dataclass(frozen=True)
class Table:
    """The first `keys` columns name each row. A row of one cell is a subheading.

    `strong` lists the rows in bold, such as totals. `sheet` is a short name for a workbook's tab.
    With `cards`, a page shows each row as an entry of its own, which suits long text.
    """

    title: str
    columns: Sequence[Column]
    rows: Sequence[Sequence[Cell]]
    note: str = ""
    keys: int = 1
    strong: Collection[int] = ()
    sheet: str = ""
    cards: bool = False

    def __post_init__(self) -> None:
        if lengths := set(map(len, self.rows)) - {1, len(self.columns)}:
            cells = f"{len(self.columns)} columns, but a row of {min(lengths)}"
            raise ValueError(f"the table '{self.title}' has {cells}")

    def trimmed(self) -> "Table":
        """This table, which has no subheadings, without its empty columns."""
        columns = range(len(self.columns))
        kept = [at for at in columns if any(row[at] not in (None, "") for row in self.rows)]
        rows = [[row[at] for at in kept] for row in self.rows]
        return replace(self, columns=[self.columns[at] for at in kept], rows=rows)

    def is_strong(self, row: int) -> bool:
        return row in self.strong or row - len(self.rows) in self.strong


@dataclass(frozen=True)
class Chart:
    """Each of `series` has a value, or None, for each of `categories`. `axis` names those.

    Numbers as the categories of a line, step or scatter chart make a numeric axis. A ranked chart
    is one series of labelled, level bars. So is a waterfall, whose first and last values are levels
    and the rest movements. A fan's series run from low to high about a middle one, and a tornado's
    are low, base and high. A map or strip is one series against numeric categories, and `groups`
    names the group of each point. A map's second series, if it has one, is a figure for the group.
    """

    title: str
    kind: str
    categories: Sequence[str | float]
    series: Mapping[str, Sequence[float | None]]
    unit: str = ""
    axis: str = ""
    places: int = 2
    note: str = ""
    groups: Sequence[str] = ()

    def __post_init__(self) -> None:
        if self.kind not in CHART_KINDS:
            raise ValueError(f"a chart is one of {', '.join(CHART_KINDS)}, not '{self.kind}'")
        if any(len(values) != len(self.categories) for values in self.series.values()):
            raise ValueError(f"the chart '{self.title}' needs a value for each category")


@dataclass(frozen=True)
class Heading:
    text: str
    level: int = 1


@dataclass(frozen=True)
class Paragraph:
    text: str


@dataclass(frozen=True)
class Bullets:
    points: Sequence[str]


Block = Heading | Paragraph | Bullets | Table | Chart


@dataclass(frozen=True)
class Provenance:
    """`facts` say what was run. `caveats` stand at the top of a report, and `notes` at its end.

    `inputs` are the files that it was made from, which it must not replace.
    """

    facts: Mapping[str, str]
    caveats: Sequence[str] = ()
    notes: Sequence[str] = ()
    inputs: Sequence[Path] = ()


@dataclass(frozen=True)
class Document:
    title: str
    provenance: Provenance
    blocks: Sequence[Block]
    subtitle: str = ""
    derivations: Mapping[str, Any] = field(default_factory=dict)
