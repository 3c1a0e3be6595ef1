"""A quick proof that a document fits its JSON Schema, since every rule file is checked each run.

It can only pass a document. jsonschema judges any that it does not, and so a keyword that is not
known here makes loading slower but never less strict.
"""

import re
from collections.abc import Callable, Mapping
from functools import cache, reduce
from operator import getitem
from typing import Any

Test = Callable[[Any], bool]

_TYPES: dict[str, type] = {"object": dict, "array": list, "string": str, "null": type(None)}
_REMARKS = frozenset({"$schema", "$defs", "title", "description"})


def quick_test(schemas: Mapping[str, Any], name: str) -> Test:
    """`schemas` holds the content of each file in the folder, by its name."""

    @cache
    def referred(reference: str, within: str) -> Test:
        file, _, path = reference.partition("#")
        return whole(reduce(getitem, path.split("/")[1:], schemas[file or within]), file or within)

    def whole(schema: Any, file: str) -> Test:
        if isinstance(schema, bool):
            return lambda _: schema
        tests = [keyword(key, schema, file) for key in schema if key not in _REMARKS]
        return tests[0] if len(tests) == 1 else lambda node: all(test(node) for test in tests)

    def keyword(key: str, schema: Any, file: str) -> Test:
        wanted = schema[key]
        match key:
            case "$ref":
                return lambda node: referred(wanted, file)(node)
            case "allOf":
                parts = [whole(part, file) for part in wanted]
                return lambda node: all(part(node) for part in parts)
            case "type":
                names = [wanted] if isinstance(wanted, str) else wanted
                types = tuple(_TYPES[each] for each in names if each in _TYPES)
                return lambda node: isinstance(node, types)
            case "enum":
                return lambda node: node in wanted
            case "pattern":
                return _if_a(str, lambda node: re.search(wanted, node) is not None)
            case "required":
                return _if_a(dict, lambda node: all(each in node for each in wanted))
            case "minProperties":
                return _if_a(dict, lambda node: len(node) >= wanted)
            case "properties":
                named = {each: whole(part, file) for each, part in wanted.items()}
                return _if_a(dict, lambda n: all(named[k](n[k]) for k in n if k in named))
            case "additionalProperties":
                known, other = schema.get("properties", ()), whole(wanted, file)
                return _if_a(dict, lambda n: all(other(n[k]) for k in n if k not in known))
            case "propertyNames" | "items":
                part = whole(wanted, file)
                return _if_a(list if key == "items" else dict, lambda node: all(map(part, node)))
        return lambda _: False

    return referred(name, name)


def _if_a(kind: type, test: Test) -> Test:
    return lambda node: not isinstance(node, kind) or test(node)
