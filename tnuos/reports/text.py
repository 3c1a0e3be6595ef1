"""Tables and derivations for the terminal, and as CSV or JSON."""

import json
from collections.abc import Iterator, Sequence
from itertools import groupby

import pandas as pd

from tnuos.reports.numbers import fixed
from tnuos.rules.explain import Derivation, written
from tnuos.rules.model import KEY_SEPARATOR

_PLACES = 6


def as_text(table: pd.DataFrame, format_: str) -> str:
    """Any table, as 'table', 'csv' or 'json'. CSV and JSON keep every digit."""
    if format_ == "csv":
        return table.to_csv(index=False, lineterminator="\n")
    rows = table.astype(object).where(table.notna(), None).to_dict("records")
    if format_ == "json":
        return json.dumps(rows, indent=2, ensure_ascii=False, allow_nan=False) + "\n"
    return aligned(list(table.columns), [list(row.values()) for row in rows])


def aligned(header: Sequence[str], rows: Sequence[Sequence[object]]) -> str:
    """Columns of text, with numbers to the right."""
    numeric = [any(isinstance(row[i], float | int) for row in rows) for i in range(len(header))]
    lines = [list(header), *([_cell(cell) for cell in row] for row in rows)]
    widths = [max(len(line[i]) for line in lines) for i in range(len(header))]
    lines.insert(1, ["-" * width for width in widths])
    return "".join(
        "  ".join(
            cell.rjust(width) if right else cell.ljust(width)
            for cell, width, right in zip(line, widths, numeric, strict=True)
        ).rstrip()
        + "\n"
        for line in lines
    )


def results_text(table: pd.DataFrame) -> str:
    """The results of a run, with rules that share their keys side by side."""
    blocks = []
    for year, rows in table.groupby("year", sort=False):
        rules = [part for _, part in rows.groupby("rule", sort=False)]
        parts = [_block(keys, list(group)) for keys, group in groupby(rules, lambda r: list(r.key))]
        blocks.append(f"{year}\n\n" + "\n".join(parts))
    return "\n".join(blocks)


def derivation_text(derivation: Derivation) -> str:
    return "".join(f"{line}\n" for line in _derivation_lines(derivation))


def _block(keys: list[str], rules: list[pd.DataFrame]) -> str:
    if keys == [""]:
        columns = ["rule", "value", "unit", "origin"]
        return aligned(columns, pd.concat(rules)[columns].to_numpy().tolist())
    names = [f"{rule.rule.iloc[0]} ({rule.unit.iloc[0]})".removesuffix(" ()") for rule in rules]
    split = [key.rpartition(KEY_SEPARATOR) for key in keys]
    across = list(dict.fromkeys(last for _, _, last in split))
    down = list(dict.fromkeys(first for first, _, _ in split))
    if len(rules) == 1 and all(down) and len(across) <= 8 and len(across) * len(down) == len(keys):
        grid = rules[0].value.to_numpy().reshape(len(down), len(across)).tolist()
        rows = [[key, *row] for key, row in zip(down, grid, strict=True)]
        return f"{names[0]}\n" + aligned(["key", *across], rows)
    return aligned(["key", *names], list(zip(keys, *(rule.value for rule in rules), strict=True)))


def _cell(cell: object) -> str:
    if cell is None or cell != cell:
        return ""
    if isinstance(cell, bool):
        return str(cell).lower()
    return fixed(cell, _PLACES) if isinstance(cell, float) else str(cell)


def _derivation_lines(step: Derivation) -> Iterator[str]:
    rule = step.rule
    if step.key is None:
        yield f"{rule.name}, for each {' and '.join(rule.over)}  [{step.origin}]"
    else:
        key = f"[{step.key}]" if step.key else ""
        yield f"{rule.name}{key} = {written(step.value, rule.unit)}  [{step.origin or 'not given'}]"
    evidence = rule.evidence if step.formula else ""
    details = ["; ".join(filter(None, [rule.title, rule.clause, evidence]))]
    details += [f"= {text}" for text in (step.formula, step.substituted) if text]
    details.append(", at ".join(filter(None, [step.source, step.place])))
    for line in details:
        yield f"{'│' if step.parts else ' '}   {line}"
    for part in step.parts:
        last = part is step.parts[-1]
        first, *rest = _derivation_lines(part)
        yield f"{'└' if last else '├'}── {first}"
        yield from (f"{' ' if last else '│'}   {line}" for line in rest)
