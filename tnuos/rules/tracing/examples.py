"""Runs the worked examples that stand beside rules."""

from dataclasses import replace

import numpy as np

from tnuos.rules.errors import InputError
from tnuos.rules.methodology import Methodology
from tnuos.rules.model import Example, Layer, Modification, Rows, Rule
from tnuos.rules.reading.cells import TextCells, printed_precision
from tnuos.rules.reading.documents import Fields, Items, placed
from tnuos.rules.run import Run
from tnuos.rules.running.placing import is_blank, place_figures
from tnuos.rules.versions.version import Version


def run_example(methodology: Methodology, version: Version, rule: Rule, example: Example) -> None:
    """Raise unless the result rounds to what the example expects, at the precision written."""
    labels: dict[str, dict[str, None]] = {}
    for given in example.given:
        given_rule = version.rule(given.name, given.place)
        for dimension, keys in zip(given_rule.over, given.keys, strict=False):
            labels.setdefault(dimension, {}).update(dict.fromkeys(keys.texts()))
    rows, narrowed = [], {}
    for name, declared in version.dimensions.items():
        members = list(labels.get(name, ["example"]))
        if declared.from_tables:
            rows.append(Rows(name, TextCells(members, [example.place] * len(members))))
        elif name in labels or declared.members_from:
            fields = Fields(members=Items(placed(member, example.place) for member in members))
            narrowed[placed(name, example.place)] = fields
    narrowing = Modification("example", example.place, dimensions=narrowed, in_scenario=True)
    others = set(methodology.modifications) - {each.id for each in version.modifications}
    layer = Layer(
        "the example",
        with_=version.modifications + ((narrowing,) if narrowed else ()),
        without=tuple(placed(id_, example.place) for id_ in others),
        givens=example.given,
        rows=tuple(rows),
    )
    try:
        value = Run(methodology, example.year or methodology.first_year, [layer]).value(rule.name)
    except InputError as error:
        raise InputError(f"{example.place}: this example of '{rule.name}' fails: {error}") from None

    expect = example.expect
    expected = place_figures(expect, rule, value.kind, value.axes, value.target)
    if value.kind.name == "number":
        texts = expect.cells.texts()
        margins = [repr(printed_precision(text)) if text else "" for text in texts]
        precision = replace(expect, cells=TextCells(margins, [example.place] * len(texts)))
        margin = place_figures(precision, rule, value.kind, value.axes, None)
        agrees = np.abs(value.data - expected) <= margin * (1 + 1e-9)
    else:
        agrees = value.data == expected
    wrong = np.argwhere(~(agrees | is_blank(expected))[0])
    if len(wrong):
        index = tuple(wrong[0].tolist())
        at = f" at {value.key(index)}" if index else ""
        wanted = replace(value, data=expected).at(index)
        raise InputError(
            f"{example.place}: '{rule.name}'{at} is {value.at(index)}, but the example expects "
            f"{wanted}."
        )
