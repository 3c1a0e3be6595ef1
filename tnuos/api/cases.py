"""The options that the public functions share."""

from collections.abc import Mapping
from pathlib import Path

from tnuos.inputs.case import Case, Names, Options, listed

Overrides = Mapping[str, float | str | bool] | None


def override_texts(overrides: Overrides) -> dict[str, str]:
    """Each value as it would be typed after --set."""
    return {target: str(value) for target, value in (overrides or {}).items()}


def make_case(
    scenario: str | Path,
    year: Names,
    methodology: str | None,
    with_: Names,
    without: Names,
    overrides: Overrides,
    set_both: Overrides = None,
) -> Case:
    texts = override_texts(overrides), override_texts(set_both)
    return Case(
        scenario, Options(listed(year), methodology, listed(with_), listed(without), *texts)
    )
