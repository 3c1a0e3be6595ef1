"""What every public function does with its arguments and its result, so that none need."""

import inspect
from collections.abc import Callable
from functools import cache, wraps
from typing import ParamSpec, TypeVar, cast, get_type_hints

from tnuos.api.calling.arguments import Arguments
from tnuos.api.calling.ordering import in_own_order
from tnuos.rules.reading.held import holding

P = ParamSpec("P")
T = TypeVar("T")


def public(function: Callable[P, T]) -> Callable[P, T]:
    """A function as `tnuos` offers it. Its annotations say what each argument may be."""
    signature = inspect.signature(function)
    hints = cache(lambda: get_type_hints(function))

    @wraps(function)
    def call(*args: P.args, **kwargs: P.kwargs) -> T:
        bound, arguments = signature.bind(*args, **kwargs), Arguments()
        for name, value in bound.arguments.items():
            parameter = signature.parameters[name]
            if value is None and parameter.default is not parameter.empty:
                bound.arguments[name] = parameter.default
            elif parameter.kind not in (parameter.VAR_POSITIONAL, parameter.VAR_KEYWORD):
                bound.arguments[name] = arguments.fitted(name, value, hints()[name])
        with holding(arguments.sources.held):
            return cast(T, in_own_order(function(*bound.args, **bound.kwargs)))

    # Pickle finds a function by its module, and only the package has this one.
    call.__module__ = "tnuos"
    return call
