"""Finds lines whose figures can each be read, but cannot all be true."""

from collections.abc import Iterable

from tnuos.inputs.importing.model import UNSETTLED, Audit, Circuit
from tnuos.inputs.importing.reference import reference, site_of, voltage_of

_BASE_MVA = 100


def doubt_lengths(circuits: Iterable[Circuit], audit: Audit) -> None:
    """Reactance grows with length, so a figure in another unit, or a lost one, shows in the ratio.

    Nothing says which of the two is wrong, so the line is kept as it is.
    """
    limits = {name: float(each) for name, each in reference("conventions")["line_ohms"].items()}
    for line in circuits:
        kv = voltage_of(line.start)
        if line.hvdc or not kv or kv != voltage_of(line.end):
            continue
        ohms = abs(line.reactance) / 100 * kv**2 / _BASE_MVA
        # Reactors and quadrature boosters have no length, and lie within a site.
        measured = site_of(line.start) != site_of(line.end) and line.km != limits["placeholder_km"]
        too_short = measured and ohms > limits["most_per_km"] * (line.km + limits["leeway_km"])
        too_long = ohms < limits["least_per_km"] * (line.km - limits["leeway_km"])
        if too_short or too_long:
            reason = (
                f"no {kv:g} kV circuit has {line.reactance:g}% of reactance in {line.km:g} km, "
                "so one of those is wrong"
            )
            audit.changed("circuit", line.name, "kept", UNSETTLED, reason)
