"""Errors in what a user supplied. Each problem names the place, the cause and the mend."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from difflib import get_close_matches

NO_MEMORY = "there is not enough memory. Try fewer years, draws or rows."
TOO_DEEP = "the rules rest on one another too deeply to follow. Try a smaller depth."


class InputError(Exception):
    """Bad input. Each argument is one problem, written for the user."""

    @property
    def problems(self) -> tuple[str, ...]:
        return tuple(self.args)

    def __str__(self) -> str:
        return "\n".join(self.problems)

    def with_advice(self) -> str:
        """As the last word to a user, where the problems alone do not say how to go on."""
        return str(self)


class MissingInputError(InputError):
    """A result needs inputs that nothing supplies. Each argument describes one of them."""

    def __str__(self) -> str:
        return "\n".join(["Missing inputs:", *(f"  {problem}" for problem in self.problems)])

    def with_advice(self) -> str:
        return f"{self}\nGive a figure with --set RULE=VALUE, or a table in the scenario."


class Problems:
    """Gathers errors so that they can be shown together."""

    def __init__(self) -> None:
        self._found: dict[str, None] = {}

    def add(self, problem: str) -> None:
        self._found[problem] = None

    @contextmanager
    def caught(self) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            self._found.update(dict.fromkeys(error.problems))

    def raise_any(self) -> None:
        if self._found:
            raise InputError(*self._found)


def gather(tasks: Iterable[Callable[[], object]]) -> None:
    """Run every task, so that one message can name all of the missing inputs."""
    missing: dict[str, None] = {}
    for task in tasks:
        try:
            task()
        except MissingInputError as error:
            missing.update(dict.fromkeys(error.problems))
    if missing:
        raise MissingInputError(*missing)


def suggestion(name: str, known: Iterable[str] | Mapping[str, object]) -> str:
    """A sentence that offers the nearest known name, or nothing."""
    folded = {str(candidate).casefold(): candidate for candidate in known}
    nearest = get_close_matches(name.casefold(), folded, n=1)
    return f" Did you mean '{folded[nearest[0]]}'?" if nearest else ""


def listing(names: Sequence[str], most: int = 12) -> str:
    """Names for a message, cut short when there are many."""
    shown = ", ".join(names[:most])
    return shown if len(names) <= most else f"{shown} and {len(names) - most} more"
