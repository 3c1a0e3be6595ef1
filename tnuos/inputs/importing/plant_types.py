"""Turns a register's plant types, of which a project may list several, into a technology."""

import re
from functools import cache

from tnuos.inputs.importing.reference import reference
from tnuos.rules.running.members import heading


def technology_of(plant_type: str) -> str:
    """The first in rank of the types that are listed."""
    listed = set(map(_known_as, _types(plant_type)))
    ranked = reference("plant-types")["technologies"].items()
    return next((technology for name, technology in ranked if name in listed), "")


def generates(plant_type: str) -> bool:
    """False if every type that is listed is known to have no output."""
    idle = set(map(heading, reference("plant-types")["not_generation"]))
    return not set(map(heading, _types(plant_type))) <= idle


def unknown_types(plant_type: str) -> list[str]:
    vague = ["", *map(heading, reference("plant-types")["vague"])]
    named = (each.strip() for each in _types(plant_type) if heading(each) not in vague)
    return [each for each in named if generates(each) and not _known_as(each)]


def _types(plant_type: str) -> list[str]:
    return re.split(r"[;,]", plant_type)


@cache
def _known_as(one_type: str) -> str:
    """The type with this name or abbreviation, or else the one whose words it has, among others.

    'Floating Offshore Wind' is plain, but 'Solar Thermal' has the words of two technologies.
    """
    technologies: dict[str, str] = reference("plant-types")["technologies"]
    spellings = _spellings(one_type)
    if same := [name for name in technologies if _spellings(name) & spellings]:
        return same[0]
    words = frozenset[str]().union(*spellings)
    within = {each: name for name in technologies for each in _spellings(name) if each <= words}
    fullest = [name for each, name in within.items() if not any(each < more for more in within)]
    plain = len({technologies[name] for name in fullest}) == 1 and not words & {"non", "not", "no"}
    return fullest[0] if plain else ""


def _spellings(one_type: str) -> set[frozenset[str]]:
    parts = (re.findall(r"\w+", part.casefold()) for part in re.split(r"[()]", one_type))
    return {frozenset(words) for words in parts if words}
