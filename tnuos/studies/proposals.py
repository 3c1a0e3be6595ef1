"""What a comparison sets against its baseline: the options, their alternatives, or a later year."""

import re
import shlex
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from tnuos.inputs.case import Case, Options
from tnuos.rules.errors import InputError, suggestion
from tnuos.rules.run import Run
from tnuos.rules.years import parse_year, year_name
from tnuos.studies.attribution.changes import causes_between
from tnuos.studies.attribution.shapley import Causes
from tnuos.studies.attribution.years import causes_across_years
from tnuos.studies.rulebook import short_name

PREVIOUS = "previous"

_FLAGS = ("--with", "--without", "--set", "--methodology")
_NAMED = re.compile(r"([^:=]+):\s+(.+)", re.DOTALL)
_ASSIGNMENT = re.compile(r"(\w+\s*(?:\[.+\])?)\s*=(.*)", re.DOTALL)
_LONGEST_NAME = 24


@dataclass(frozen=True)
class Proposal:
    """`pairs` holds the run before and the run after, for each year compared."""

    name: str
    case: Case
    pairs: Mapping[int, tuple[Run, Run]]

    def causes(self, year: int, groups: Mapping[str, Sequence[str]]) -> Causes:
        before, after = self.pairs[year]
        if before.year == after.year:
            return causes_between(before, after)
        return causes_across_years(before, after, groups)


def proposals(
    case: Case, alternatives: Sequence[str] = (), against: str | None = None
) -> list[Proposal]:
    """The options come first, unless there are only alternatives."""
    if against and alternatives:
        raise InputError("--against compares years, so it cannot go with --alternative.")
    if against:
        return [_across_years(case, against)]
    cases = []
    if case.options.changes_anything or not alternatives:
        cases.append((_name(case.options, "Proposal"), case.for_comparison()))
    for number, text in enumerate(alternatives, 1):
        name, options = _alternative(text, case.options.years)
        name = name or _name(options, f"Alternative {number}")
        if name in dict(cases):
            raise InputError(f"--alternative {text}: another is called '{name}'. Name it NAME: ...")
        cases.append((name, case.with_options(options)))
    return [
        Proposal(name, each, {year: (each.baseline(year), each.run(year)) for year in each.years})
        for name, each in cases
    ]


def described(options: Options) -> list[str]:
    """Each option in a few words."""
    return [
        *([f"rules of {options.methodology}"] if options.methodology else []),
        *sorted(map(short_name, options.with_)),
        *sorted(f"without {short_name(name)}" for name in options.without),
        *sorted(f"{target} = {value}" for target, value in options.overrides.items()),
    ]


def _name(options: Options, otherwise: str) -> str:
    name = " + ".join(described(options))
    name = re.sub(r"^(without|rules) ", lambda match: match[0].capitalize(), name)
    return name if 0 < len(name) <= _LONGEST_NAME else otherwise


def _across_years(case: Case, against: str) -> Proposal:
    """Both years take the options."""
    own = case.scenario.years
    if against.strip().lower() == PREVIOUS:
        earlier = {year: year - 1 for year in case.years if not own or year - 1 in own}
    else:
        first = parse_year(against, "--against")
        if own and first not in own:
            raise InputError(
                f"--against: {case.scenario.name} has no inputs for {year_name(first)}. "
                f"It covers {', '.join(map(year_name, own))}."
            )
        earlier = {year: first for year in case.years if year != first}
    if not earlier:
        years = ", ".join(map(year_name, own or case.years))
        raise InputError(f"--against {against}: there are not two years to compare among {years}.")
    names = tuple(map(year_name, sorted({*earlier, *earlier.values()})))
    whole = case.with_options(replace(case.options, years=names))
    pairs = {year: (whole.run(then), whole.run(year)) for year, then in earlier.items()}
    return Proposal("Change", whole, pairs)


def _alternative(text: str, years: tuple[str, ...]) -> tuple[str, Options]:
    """Read '[NAME: ]MOD', or '[NAME: ]--with MOD --set RULE=VALUE ...'."""
    place = f"--alternative {text}"
    named = _NAMED.fullmatch(text.strip())
    name, rest = (named[1].strip(), named[2]) if named else ("", text)
    given: dict[str, list[str]] = {flag: [] for flag in _FLAGS}
    words = iter([rest] if Path(rest[:250]).is_file() else _words(rest, place))
    for word in words:
        flag, equals, value = word.partition("=")
        if not word.startswith("--"):
            flag, value = "--set" if equals else "--with", word
        elif flag not in _FLAGS:
            mend = suggestion(flag, _FLAGS) or f" It takes {', '.join(_FLAGS)}."
            raise InputError(f"{place}: '{flag}' is not an option of an alternative.{mend}")
        elif not equals and not (value := next(words, "")):
            raise InputError(f"{place}: {flag} needs a value.")
        given[flag].append(value)
    overrides: dict[str, str] = {}
    for each in given["--set"]:
        if not (match := _ASSIGNMENT.fullmatch(each)) or match[1] in overrides:
            raise InputError(f"{place}: write each override once, as RULE=VALUE.")
        overrides[match[1]] = match[2]
    if len(given["--methodology"]) > 1 or not any(given.values()):
        raise InputError(
            f"{place}: give a modification or options, with one --methodology at most."
        )
    methodology = next(iter(given["--methodology"]), None)
    with_, without = tuple(given["--with"]), tuple(given["--without"])
    return name, Options(years, methodology, with_, without, overrides)


def _words(text: str, place: str) -> list[str]:
    """Split as a shell would, except that a backslash is part of a path."""
    lexer = shlex.shlex(text, posix=True)
    lexer.whitespace_split, lexer.escape, lexer.commenters = True, "", ""
    try:
        return list(lexer)
    except ValueError:
        raise InputError(f"{place}: a quotation mark is not closed.") from None
