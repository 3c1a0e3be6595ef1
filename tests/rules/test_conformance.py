import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support import ROOT
from tnuos.rules.errors import InputError
from tnuos.rules.reading.conformance import quick_test
from tnuos.rules.reading.documents import read_document
from tnuos.rules.reading.schemas import _quick_test, _validator

SCHEMAS = ROOT / "methodology" / "schemas"
SAMPLES = {
    "rule-set": "methodology/cusc/generation/wider-tariff.yaml",
    "modification": "methodology/modifications/cmp317-327.yaml",
    "scenario": "scenarios/final-2026/scenario.yaml",
    "timeline": "methodology/timeline.yaml",
}


def slots(node):
    for key in node if isinstance(node, dict) else range(len(node)):
        yield node, key
        if isinstance(node[key], dict | list):
            yield from slots(node[key])


@pytest.mark.parametrize("name", SAMPLES)
@given(choose=st.data())
def test_the_quick_test_agrees_with_jsonschema_on_damaged_files(name, choose):
    schema = SCHEMAS / f"{name}.json"
    document = json.loads(json.dumps(read_document(ROOT / SAMPLES[name], name)))
    assert _quick_test(schema)(document)
    node, key = choose.draw(st.sampled_from(list(slots(document))))
    change = choose.draw(st.sampled_from(["drop", "rename", None, "a b", [], [[]], {}, {"x": "1"}]))
    if change == "drop":
        del node[key]
    elif change == "rename" and isinstance(node, dict):
        node["not known"] = node.pop(key)
    else:
        node[key] = change
    assert _quick_test(schema)(document) == _validator(schema).is_valid(document)


def test_a_keyword_that_it_does_not_know_is_left_to_jsonschema():
    assert not quick_test({"s": {"maxLength": 5}}, "s")("ab")


def test_a_tab_indent_is_named(write):
    path = write("tabs.yaml", "inputs:\n\tagic: 3\n")
    with pytest.raises(InputError, match=r"tabs.yaml:2: .* Indent with spaces, not tabs"):
        read_document(path, path.name)
