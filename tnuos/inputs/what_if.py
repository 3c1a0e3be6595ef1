"""A scenario's `what_if`: members added, changed or removed, and figures scaled."""

from dataclasses import replace

from tnuos.rules.compiling.syntax import UNMODIFIED, parse
from tnuos.rules.model import Formula, Given, Layer, Modification, Rows, Rule
from tnuos.rules.reading.cells import parse_number, yaml_cells
from tnuos.rules.reading.documents import Fields, Text

SCALE = "scale"


def what_if_layers(name: str, fields: Fields, template: Given) -> tuple[Layer, ...]:
    """Scaling comes last, so that it takes in whatever was added."""
    givens: list[Given] = []
    rows: list[Rows] = []
    for dimension, edits in fields.items():
        if dimension == SCALE:
            continue
        if removed := edits.texts("remove"):
            rows.append(Rows(str(dimension), yaml_cells(removed, edits.place), remove=True))
        if added := edits.section("add"):
            keys = yaml_cells(added, edits.place)
            rows.append(Rows(str(dimension), keys, years=template.years, new=True))
        for members in (added, edits.section("change")):
            givens += (
                replace(
                    template,
                    name=str(column),
                    over=(str(dimension),),
                    keys=(yaml_cells([member], member.place),),
                    cells=yaml_cells([value], column.place),
                    place=column.place,
                )
                for member, columns in members.items()
                for column, value in columns.items()
            )
    layers = [Layer(name, givens=tuple(givens), rows=tuple(rows))] if givens or rows else []
    if scalings := fields.section(SCALE):
        id_ = f"the scaling in {name}"
        changes = tuple(_scaling(rule, entry, id_) for rule, entry in scalings.items())
        scaling = Modification(
            id_, fields.place, id_, replace=changes, in_scenario=True, scales_figures=True
        )
        layers.append(Layer(name, with_=(scaling,)))
    return tuple(layers)


def _scaling(name: Text, entry: Fields | Text, id_: str) -> tuple[Rule, frozenset[str]]:
    factor = entry if isinstance(entry, Text) else entry["by"]
    text = f"{UNMODIFIED} * {parse_number(factor, factor.place)!r}"
    if isinstance(entry, Fields) and (where := " ".join(entry.text("where").split())):
        parse(Formula(where, entry.place_of("where")))
        text += f" if ({where}) else {UNMODIFIED}"
    steps = (Formula(text, name.place, id_),)
    return Rule(str(name), name.place, steps=steps, changed_by=(id_,)), frozenset()
