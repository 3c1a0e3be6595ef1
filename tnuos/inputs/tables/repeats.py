"""Numbers the different cells of a column, so that each is read or printed only once."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Distinct = tuple[NDArray[np.intp], list[str]]
"""Which of the texts each row has, and the texts in order of appearance."""

_BULK_ROWS = 20_000


def by_text(texts: list[str]) -> Distinct:
    if len(set(texts)) == len(texts):
        return np.arange(len(texts)), texts
    positions = {text: position for position, text in enumerate(dict.fromkeys(texts))}
    return np.fromiter(map(positions.__getitem__, texts), np.intp, len(texts)), list(positions)


def by_identity(cells: NDArray[Any]) -> tuple[NDArray[np.intp], NDArray[Any]]:
    """Merge cells that are one object, which is quicker than comparing text. Repeats may remain."""
    if len(cells) < _BULK_ROWS:
        return np.arange(len(cells)), cells
    import pandas as pd

    # The bytes of an array of objects are their addresses.
    addresses = np.frombuffer(cells.tobytes(), np.intp)
    starts = np.append(True, addresses[1:] != addresses[:-1])
    sample = addresses[starts][:_BULK_ROWS]
    if len(np.unique(sample)) == len(sample):
        # Cells seem to repeat only side by side, as the names on a bill do.
        return starts.cumsum() - 1, cells[starts]
    codes, found = pd.factorize(addresses, size_hint=_BULK_ROWS)
    rows = np.empty(len(found), np.intp)
    rows[codes] = np.arange(len(cells))
    return codes, cells[rows]
