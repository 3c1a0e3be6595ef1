"""Attribution as a template asks for it, and the causes that templates/causes.yaml names."""

from collections.abc import Callable
from functools import cache, cached_property

from tnuos.reports.composing.document import Figure
from tnuos.reports.composing.templates import Templates
from tnuos.rules.errors import InputError, suggestion
from tnuos.rules.methodology import Methodology
from tnuos.rules.reading.documents import read_document
from tnuos.studies.attribution.changes import MOST_CAUSES
from tnuos.studies.attribution.shapley import Causes


class Attribution:
    """Nothing is run until a template asks."""

    def __init__(self, find: Callable[[], Causes]) -> None:
        self._find = find
        self._movements = cache(lambda rule: self._causes.attribute(rule))

    @cached_property
    def _causes(self) -> Causes:
        return self._find()

    @property
    def causes(self) -> list[str]:
        return list(self._causes.names)

    def of(self, rule: str, key: str = "") -> dict[str, Figure]:
        """Each cause's part of one figure's movement."""
        movement = self._movements(rule).get(key)
        return {cause: Figure(part) for cause, part in movement.parts.items()} if movement else {}

    def by(self, rule: str, *rest: str) -> dict[str, dict[str, Figure]]:
        """For each cause, its parts along the rule's first dimension."""
        suffix = "".join(f"|{label}" for label in rest)
        found: dict[str, dict[str, Figure]] = {}
        for key in self._movements(rule):
            if key.endswith(suffix):
                for cause, part in self.of(rule, key).items():
                    found.setdefault(cause, {})[key.removesuffix(suffix)] = part
        return found


def yearly_causes(
    templates: Templates, methodology: Methodology, section: str = "causes"
) -> dict[str, list[str]]:
    """Each cause of a movement between years, with the rules that it stands for."""
    path = templates.path("causes.yaml")
    document = read_document(path, str(path))
    causes = document.get(section, None if section == "causes" else {})
    if document.get("format") != "1" or not isinstance(causes, dict) or len(causes) > MOST_CAUSES:
        raise InputError(f"{path}: it needs 'format: 1', and up to {MOST_CAUSES} '{section}'.")
    files = (*methodology.base, *methodology.modifications.values())
    free = {rule.name for file in files for rule in file.add}
    for cause, rules in causes.items():
        if not isinstance(rules, list) or not all(isinstance(rule, str) for rule in rules):
            raise InputError(f"{cause.place}: '{cause}' needs a list of rules.")
        for rule in rules:
            if rule not in free:
                mend = suggestion(rule, free)
                raise InputError(f"{rule.place}: '{rule}' is not a rule, or is listed twice.{mend}")
            free.remove(rule)
    return {str(cause): list(map(str, rules)) for cause, rules in causes.items()}
