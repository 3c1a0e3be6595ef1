"""Rules as a user names them: RULE for all of its keys, or RULE[KEY] for one."""

from collections.abc import Iterable, Sequence

import pandas as pd

from tnuos.inputs.case import Case, split_target
from tnuos.rules.errors import InputError
from tnuos.rules.running.values import Value


def rule_names(targets: Iterable[str], place: str = "--show") -> list[str]:
    """Each rule once, without its keys."""
    return list(dict.fromkeys(split_target(each, f"{place} {each}")[0] for each in targets))


def as_named(table: pd.DataFrame, case: Case) -> pd.DataFrame:
    """A table with each of the user's own rules under the name that they gave it."""
    names = {own: name for name, own in case.own_names.items()}
    return table.assign(rule=table["rule"].replace(names)) if names else table


def asked_keys(targets: Sequence[str], name: str, values: Sequence[Value]) -> set[str] | None:
    """The keys asked for in a rule's values, or None for all. Each must be in one of them."""
    parts = [(each, *split_target(each, f"--show {each}")) for each in targets]
    keys = {target: key for target, rule, key in parts if rule == name}
    if not keys or not all(keys.values()):
        return None
    return {_spelt(key, values, f"--show {target}") for target, key in keys.items()}


def _spelt(key: str, values: Sequence[Value], place: str) -> str:
    try:
        return values[0].key(values[0].index(key, place))
    except InputError:
        if len(values) == 1:
            raise
    return _spelt(key, values[1:], place)
