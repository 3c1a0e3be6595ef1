"""What the rules ask of a site's meter data."""

from dataclasses import dataclass

from tnuos.inputs.metering import words
from tnuos.inputs.portfolio.headings import SITE
from tnuos.rules.errors import InputError
from tnuos.rules.model import Rule
from tnuos.rules.reading.cells import Floats
from tnuos.rules.run import Run

READING = "triad_reading"


@dataclass(frozen=True)
class Measure:
    """`half_hours` names the rule that picks them. With no `metering`, every site is read."""

    title: str
    rule: Rule
    half_hours: str
    channel: str
    metering: str | None

    @property
    def place(self) -> str:
        return f"the meter measure '{self.title}'"

    @property
    def purpose(self) -> str:
        return f"its {self.title}"

    def each(self, kilowatts: Floats) -> Floats:
        return kilowatts / words.kilowatts()[self.rule.unit]

    def summed(self, kilowatts: Floats) -> float:
        """Total energy, or mean power."""
        total = float(self.each(kilowatts).sum())
        return total if self.rule.unit.endswith("h") else total / max(len(kilowatts), 1)


def measures(run: Run) -> list[Measure]:
    fields = ("rule", "half_hours", "channel", "metering")
    columns = [run.value(f"measure_{each}").cells() for each in fields]
    found = []
    for title, name, half_hours, channel, metering in zip(
        run.members("meter_measure").labels, *columns, strict=True
    ):
        rule = run.version.rule(str(name), f"the meter measure '{title}'")
        if rule.over not in [(SITE,), (READING,)] or rule.unit not in words.kilowatts():
            raise InputError(
                f"{rule.place}: '{name}' takes meter readings, so it must be for a portfolio's "
                f"sites or over {READING}, in one of {', '.join(words.kilowatts())}."
            )
        sites = None if metering is None else str(metering)
        found.append(Measure(title, rule, str(half_hours), str(channel), sites))
    return found
