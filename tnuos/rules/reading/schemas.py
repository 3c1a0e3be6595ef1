"""Checks a document against its JSON Schema, and words the failures for a user."""

import json
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

from tnuos.rules.errors import InputError, suggestion
from tnuos.rules.reading.conformance import Test, quick_test
from tnuos.rules.reading.documents import Fields

if TYPE_CHECKING:
    from jsonschema import Draft202012Validator, ValidationError

FORMAT = "1"

_SHAPES = {"object": "'key: value' lines", "array": "a list", "string": "one value"}


def validate(document: Fields, schema: Path) -> None:
    """Raise every way in which the document departs from the schema."""
    if document.get("format", FORMAT) != FORMAT:
        raise InputError(
            f"{document.place_of('format')}: format '{document['format']}' is not one that this "
            f"release reads. It reads format {FORMAT}; a later format needs a later release."
        )
    if _quick_test(schema)(document):
        return
    errors = _validator(schema).iter_errors(document)
    problems = [problem for error in errors for problem in _describe(error, document)]
    if problems:
        raise InputError(*dict.fromkeys(problems))


@cache
def _contents(folder: Path) -> dict[str, Any]:
    return {path.name: json.loads(path.read_bytes()) for path in folder.glob("*.json")}


@cache
def _quick_test(schema: Path) -> Test:
    return quick_test(_contents(schema.parent), schema.name)


@cache
def _validator(schema: Path) -> "Draft202012Validator":
    from jsonschema import Draft202012Validator
    from referencing import Registry, Resource

    contents = _contents(schema.parent)
    registry: Registry[Any] = Registry().with_resources(
        (name, Resource.from_contents(content)) for name, content in contents.items()
    )
    return Draft202012Validator(contents[schema.name], registry=registry)


def _describe(error: "ValidationError", document: Fields) -> Iterator[str]:
    place, name = _locate(error, document)
    instance: Any = error.instance
    wanted: Any = error.validator_value
    schema: Any = error.schema
    match error.validator:
        case "additionalProperties":
            known = schema["properties"]
            for key in (key for key in instance if key not in known):
                mend = suggestion(key, known) or f" It may hold {', '.join(known)}."
                yield f"{key.place}: '{key}' has no meaning in {name}.{mend}"
        case "required":
            for key in (key for key in wanted if key not in instance):
                mend = f" Start the file with 'format: {FORMAT}'." if key == "format" else ""
                yield f"{place}: {name} needs '{key}'.{mend}"
        case "enum":
            options = ", ".join(option for option in wanted if isinstance(option, str))
            yield f"{place}: {name} cannot be '{instance}'. Use one of {options}."
        case "type":
            types = [wanted] if isinstance(wanted, str) else wanted
            shapes = " or ".join(_SHAPES[shape] for shape in types if shape in _SHAPES)
            yield f"{place}: {name} must hold {shapes}."
        case "pattern":
            yield f"{getattr(instance, 'place', place)}: '{instance}' {schema['description']}."
        case _:
            yield f"{place}: in {name}, {error.message}."


def _locate(error: "ValidationError", document: Fields) -> tuple[str, str]:
    node: Any = document
    place, name = document.place, "the file"
    for step in error.absolute_path:
        if isinstance(step, str):
            place, name = node.place_of(step), f"'{step}'"
        else:
            place = getattr(node[step], "place", place)
        node = node[step]
    return place, name
