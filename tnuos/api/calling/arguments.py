"""Turns what a caller passes into what a function's annotation asks for, or refuses it."""

import os
import re
from collections.abc import Callable, Iterable, Mapping
from decimal import Decimal
from numbers import Integral, Real
from pathlib import Path
from types import NoneType, UnionType
from typing import Any, Literal, Union, get_args, get_origin

import numpy as np
import pandas as pd

from tnuos.api.calling.sources import Sources
from tnuos.rules.errors import InputError
from tnuos.rules.years import year_name

YEARS = re.compile(r"(\w+_)?years?|methodology|against|from_|to")
# These may be annotated as paths, but name no file that is read.
NOT_READ = re.compile(
    r"show|without|at|results|inputs|names|templates|cache|data|(\w+_)?(output|folder)"
)
_TIMES = (pd.DatetimeIndex, pd.PeriodIndex)
_KEYS = ("at",)
# As on the command line, these may be written with a unit, such as '30%'.
_WRITTEN = ("target", "between", "load_factor")
_WORDS = {str: "text", int: "a whole number", float: "a number", bool: "True or False"}


class _MisfitError(Exception):
    """Its argument is the value that is not what was asked for."""


class Arguments:
    """The arguments of one call. `sources` gains those that stand in for files."""

    def __init__(self) -> None:
        self.sources = Sources()

    def fitted(self, name: str, value: object, hint: Any) -> object:
        try:
            return self._fit(name, name, value, hint)
        except _MisfitError as error:
            (culprit,) = error.args
            given = _described(culprit) + ("" if culprit is value else " in it")
            verb = "is" if culprit is value else "has"
            raise InputError(f"{name}: {verb} {given}. Give {_wanted(name, hint)}.") from None

    def _fit(self, name: str, place: str, value: object, hint: Any) -> object:
        choices = _choices(hint)
        if Any in choices or object in choices:
            return value
        timed = isinstance(value, pd.Series) and isinstance(value.index, _TIMES)
        if isinstance(value, pd.Series) and timed and _is_read(name, choices):
            value = value.to_frame("value" if value.name is None else value.name)
        if isinstance(value, pd.DataFrame | Mapping) and _is_read(name, choices):
            return self.sources.add(place, value)
        culprit = value
        for choice in choices:
            try:
                if get_origin(choice) in (None, Literal):
                    return _single(name, value, choice)
                return self._several(name, place, value, choice)
            except _MisfitError as error:
                culprit = culprit if error.args[0] is value else error.args[0]
        # A zone may be given by its number.
        if name in _KEYS and _is_whole(value):
            return str(value)
        raise _MisfitError(culprit)

    def _several(self, name: str, place: str, value: object, hint: Any) -> object:
        origin, parts = get_origin(hint), get_args(hint)
        if not issubclass(origin, Iterable):
            return _single(name, value, origin)
        if issubclass(origin, Mapping):
            if not isinstance(value, Mapping | pd.Series):
                raise _MisfitError(value)
            # A single figure has always done for a list of them.
            figure = float | bool | parts[1] if name == "vary" else parts[1]
            return {
                self._fit("", place, key, parts[0]): self._fit("", place, each, figure)
                for key, each in value.items()
            }
        if isinstance(value, str | bytes | Mapping | pd.DataFrame) or not np.iterable(value):
            raise _MisfitError(value)
        items = list(value)
        hints = parts if origin is tuple and ... not in parts else [parts[0]] * len(items)
        if len(hints) != len(items):
            raise _MisfitError(value)
        fitted = [
            self._fit(name, f"{place}[{index}]", *pair)
            for index, pair in enumerate(zip(items, hints, strict=True))
        ]
        return tuple(fitted) if origin is tuple else fitted


def _single(name: str, value: Any, hint: Any) -> object:
    if get_origin(hint) is Literal:
        fits = isinstance(value, str | int) and value in get_args(hint)
    elif hint is str and _is_whole(value) and YEARS.fullmatch(name):
        if not 1900 <= value < 9999:
            raise InputError(f"{name}: {value} is not a year. Give 2026 or '2026/27' for 2026/27.")
        return year_name(int(value))
    elif hint is Path and isinstance(value, os.PathLike):
        return Path(os.fsdecode(value))
    elif hint is int and _is_whole(value):
        return int(value)
    elif hint is float:
        number = isinstance(value, Real | Decimal) and not isinstance(value, bool)
        fits = number or (name in _WRITTEN and isinstance(value, str))
    elif hint is bool:
        fits = isinstance(value, np.bool_ | Integral) and value in (0, 1)
    else:
        fits = hint is not int and isinstance(value, hint)
    if not fits:
        raise _MisfitError(value)
    if isinstance(value, str) and "\0" in value:
        raise InputError(f"{name or repr(value)}: holds a null character.")
    return float(value) if isinstance(value, Decimal) else value


def _is_whole(value: object) -> bool:
    return isinstance(value, Integral) and not isinstance(value, bool)


def _choices(hint: Any) -> tuple[Any, ...]:
    return get_args(hint) if get_origin(hint) in (Union, UnionType) else (hint,)


def _is_read(name: str, choices: tuple[Any, ...]) -> bool:
    """Whether an argument names a file that is read, and the function wants only the name."""
    own = any((get_origin(each) or each) in (pd.DataFrame, Mapping) for each in choices)
    return Path in choices and not (own or NOT_READ.fullmatch(name) or YEARS.fullmatch(name))


def _described(value: object) -> str:
    if value is None or isinstance(value, str | Real):
        return f"{value!r:.40}"
    return f"a value of type {type(value).__name__}"


def _wanted(name: str, hint: Any) -> str:
    choices, words = _choices(hint), list[str]()
    for choice in choices:
        origin, parts = get_origin(choice), get_args(choice)
        if origin is Literal:
            words += map(repr, parts)
        elif origin is tuple and ... not in parts:
            words.append(f"{len(parts)} values")
        elif origin and issubclass(origin, Mapping):
            words.append(f"a mapping from names to {_wanted('', parts[1])}")
        elif origin is Callable:
            words.append("a function")
        elif origin:
            words.append("a list of them" if words else f"a list, each {_wanted(name, parts[0])}")
        elif choice is str and YEARS.fullmatch(name):
            words.append("a year such as 2026 or '2026/27'")
        elif choice is Path and _is_read(name, choices):
            words += ["a path", "a DataFrame for a table", "a mapping for a YAML file"]
        elif choice not in (NoneType, Path):
            words.append(_WORDS.get(choice) or f"a {choice.__name__}")
    return " or ".join(filter(None, [", ".join(words[:-1]), words[-1] if words else "a path"]))
