"""What a scenario's `inputs` and `tables` supply: figures, and the members that they belong to."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from tnuos.inputs.bundled import shown
from tnuos.inputs.tables import Table, read_table
from tnuos.rules.errors import InputError
from tnuos.rules.model import Given, Rows
from tnuos.rules.reading.cells import yaml_cells
from tnuos.rules.reading.documents import Fields, Text
from tnuos.rules.reading.figures import described, read_figures, read_rows, read_value
from tnuos.rules.reading.load import read_formula
from tnuos.rules.reading.loader import Loader
from tnuos.rules.years import parse_years


@dataclass
class Supplies:
    loader: Loader
    givens: list[Given] = field(default_factory=list)
    rows: list[Rows] = field(default_factory=list)

    def add_input(self, name: Text, entry: Fields | Text, template: Given) -> None:
        if isinstance(entry, Text):
            self.givens.append(read_value(entry, replace(template, name=str(name)), name.place))
            return
        follows, holds = read_formula(entry, "if_given"), tuple(map(str, entry.texts("holds")))
        figures = read_figures(name, entry, replace(template, follows=follows, holds=holds))
        if not figures:
            raise InputError(f"{name.place}: '{name}' needs 'value', 'by_year' or 'dated'.")
        self.givens += figures

    def add_table(self, entry: Fields, folder: Path, template: Given) -> None:
        """A table written in rows, one kept in a file, or a list of members to remove."""
        over = tuple(map(str, entry.texts("over")))
        template = described(entry, template)
        forms = [form for form in ("file", "rows", "remove") if form in entry]
        if len(forms) != 1 or ("rows" in entry) != ("columns" in entry):
            raise InputError(
                f"{entry.place}: a table needs one of 'file', 'columns' with 'rows', or 'remove'."
            )
        if len(over) != 1 and (entry.flag("replace") or "remove" in entry):
            raise InputError(f"{entry.place}: 'replace' and 'remove' are for one dimension.")
        if "remove" in entry:
            keys = yaml_cells(entry.texts("remove"), entry.place)
            self.rows.append(Rows(over[0], keys, template.years, remove=True))
        elif "rows" in entry:
            self._add(read_rows(entry, template), template, entry.flag("replace"))
        else:
            path = self.loader.locate(folder, entry.text("file"), entry.place_of("file"))
            self.add_file(path, over, template, entry.flag("replace"), entry.text("rule"))

    def add_file(
        self, path: Path, over: Sequence[str], template: Given, fresh: bool = False, rule: str = ""
    ) -> None:
        self.loader.admit(path, shown(path))
        self.add_columns(read_table(path, shown(path), over), over, template, fresh, rule)

    def add_columns(
        self,
        table: Table,
        over: Sequence[str],
        template: Given,
        fresh: bool = False,
        rule: str = "",
    ) -> None:
        """Each column supplies the rule that it is headed by or, given `rule`, one year of it."""
        keys = tuple(table.column(name) for name in over)
        givens = [
            replace(
                template,
                name=rule or name,
                cells=cells,
                keys=keys,
                over=tuple(over),
                place=table.place,
                years=parse_years(name, table.place) if rule else template.years,
                may_be_unused=not rule,
            )
            for name, cells in table.columns.items()
            if name not in map(table.find, over)
        ]
        if not givens:
            raise InputError(f"{table.place}: there is no column besides {', '.join(over)}.")
        self._add(givens, template, fresh)

    def _add(self, givens: Sequence[Given], template: Given, fresh: bool) -> None:
        self.givens += givens
        if len(givens[0].over) == 1:
            self.rows.append(Rows(givens[0].over[0], givens[0].keys[0], template.years, fresh))
