"""The network imported from NESO's files, against the Final tariffs for 2026/27."""

from tnuos.studies.validation.model import Comparison
from tnuos.studies.validation.transport import compare


def comparisons() -> list[Comparison]:
    return compare("transport-2026")
