"""What a user's corrections mean in a forecast, whose model also covers the Final tariffs' year."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from tnuos.inputs.forecasting.networks import Networks
from tnuos.inputs.forecasting.plant import EVENTUAL_TEC
from tnuos.inputs.importing.corrections import Correction, Corrections
from tnuos.rules.errors import InputError
from tnuos.rules.years import year_name

_TEC = "tec_mw"
# These are easily meant as changes to come.
_LIKE_CHANGES = ("in_service", "demand_mw")


def for_forecast(own: Sequence[Correction]) -> list[Correction]:
    """A corrected TEC is the plant's size in the end. The Final tariffs counted what they did."""
    for each in own:
        if each.column == _TEC and each.number() < 0:
            raise InputError(f"{each.where}: '{each.name}' comes to {each.value} MW, below zero.")
    return [
        replace(each, column=EVENTUAL_TEC, value=f"{each.number():.15g}")
        if each.column == _TEC
        else each
        for each in own
    ]


def notes_on(own: Sequence[Correction], networks: Networks) -> Iterator[str]:
    final = min(networks.years)
    corrections = Corrections(final, own)
    used = {
        corrections.of("generator", project.listed_as, project.name).get(_TEC)
        for built in networks.years.values()
        for project in (*(each for each, _ in built.generators), *built.unplaced)
    }
    for each in own:
        if each.column == _TEC and each in used:
            yield (
                f"{each.place}: this is taken as the TEC of '{each.name}' once all its stages are "
                "built, and before any closure that plant-stages.csv lists. It changes nothing in "
                f"{year_name(final)}, whose tariffs are Final."
            )
        elif each.column == _TEC and each.number():
            yield (
                f"{each.place}: '{each.name}' is not modelled in these years, so this changes "
                "nothing. A what-if can add it."
            )
        elif each.column in _LIKE_CHANGES:
            yield (
                f"{each.place}: this holds from {year_name(final)}, so the Final tariffs are taken "
                "to include it already. If it is a change that is yet to come, use a what-if."
            )
