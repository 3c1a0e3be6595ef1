"""The columns that modifications add to a study, for `parts/added-columns.jinja` to show."""

from collections.abc import Mapping, Sequence
from typing import Any

from tnuos.rules.run import Run
from tnuos.studies.columns import added, declared


def added_tables(run: Run, tables: Mapping[str, Sequence[str]]) -> list[dict[str, Any]]:
    """`tables` has, for each dimension that declares columns, the dimensions of the rows."""
    found = []
    for name, over in tables.items():
        table, rules = added(run, name, over), declared(run, name)
        if len(table.columns):
            cells = table.astype(object).where(table.notna(), None)
            found.append(
                {
                    "dimension": " and ".join(over),
                    "headings": list(table.columns),
                    "units": [rules[each].unit if each in rules else "" for each in table.columns],
                    "rows": cells.reset_index().to_numpy(object).tolist(),
                }
            )
    return found
