"""DataFrames and mappings, held for the readers under the names of their arguments."""

import os
from collections.abc import Mapping
from datetime import date, time
from decimal import Decimal
from functools import partial
from numbers import Integral, Real
from typing import Any

import numpy as np
import pandas as pd

from tnuos.rules.errors import InputError
from tnuos.rules.reading.documents import MAX_DEPTH, MAX_NODES, Fields, Items, Text, placed
from tnuos.rules.reading.held import Held
from tnuos.rules.years import year_name

# The fields of a document that hold years, and those whose keys or values are years.
_YEARS = ("year", "years", "start", "methodology")
_BY_YEAR, _TO_YEAR = "by_year", "timeline"


class Sources:
    def __init__(self) -> None:
        self.held: dict[str, Held] = {}
        self._values = 0

    def add(self, place: str, value: pd.DataFrame | Mapping[Any, Any]) -> str:
        """Gives the name that stands for the value."""
        name = f"<{place}>"
        if isinstance(value, pd.DataFrame):
            self.held[name] = Held(value, "a DataFrame", partial(_frame_content, value))
        else:
            document = self._node({"format": 1, **value}, place, ())
            self.held[name] = Held(document, "a mapping", lambda: repr(document).encode())
        return name

    def _node(self, value: Any, root: str, keys: tuple[str, ...]) -> Any:
        """A value as the YAML reader would give it, with its keys for a line number."""
        place = f"<{root}>:{'.'.join(keys)}".removesuffix(":")
        self._values += 1
        if len(keys) > MAX_DEPTH or self._values > MAX_NODES:
            raise InputError(
                f"<{root}>: has over {MAX_NODES:,} values or {MAX_DEPTH} levels, or holds itself."
            )
        if isinstance(value, pd.DataFrame):
            # Its name must not look like a folder or have an extension.
            steps = "".join(f"[{key}]" for key in keys).translate(dict.fromkeys(b"./\\:", "_"))
            return placed(self.add(root + steps, value), place)
        node: Fields | Items
        if isinstance(value, Mapping | pd.Series):
            node = Fields()
            for key, each in value.items():
                text = _text(_years(key) if keys[-1:] == (_BY_YEAR,) else key, place)
                if text is None or text in node:
                    raise InputError(f"{place}: the key {key!r} is blank, or is given twice.")
                text.place = f"<{root}>:{'.'.join([*keys, text])}"
                dated = text in _YEARS or keys[-1:] == (_TO_YEAR,)
                node[text] = self._node(_years(each) if dated else each, root, (*keys, text))
        elif np.iterable(value) and not isinstance(value, str | bytes):
            node = Items(self._node(x, root, (*keys, str(i))) for i, x in enumerate(value))
        else:
            return _text(value, place)
        node.place = place
        return node


def _years(value: object) -> object:
    """2026 stands for 2026/27. Anything else is left for the document's reader to judge."""
    if isinstance(value, list | tuple | range):
        return [_years(each) if isinstance(each, Integral) else each for each in value]
    is_year = isinstance(value, Integral) and 1900 <= int(value) < 9999
    return year_name(int(str(value))) if is_year else value


def _text(value: object, place: str) -> Text | None:
    if value is None or value is pd.NA or (isinstance(value, float) and np.isnan(value)):
        return None
    if isinstance(value, bool | np.bool_):
        return placed(str(value).lower(), place)
    if isinstance(value, os.PathLike):
        return placed(os.fsdecode(value), place)
    if not isinstance(value, str | Real | Decimal | date | time):
        raise InputError(f"{place}: a YAML file could not hold this {type(value).__name__}.")
    return placed(str(value), place)


def _frame_content(frame: pd.DataFrame) -> bytes:
    return frame.to_csv(lineterminator="\n").encode(errors="replace")
