"""Lays modifications over the base rules, in an order that they declare, and finds conflicts."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace
from graphlib import CycleError, TopologicalSorter
from itertools import product

from tnuos.rules.compiling.syntax import RESERVED, adjusts
from tnuos.rules.compiling.units import NUMBER, define_unit
from tnuos.rules.errors import InputError, Problems, suggestion
from tnuos.rules.model import Dimension, Given, Modification, Rule
from tnuos.rules.reading.documents import Fields, Text
from tnuos.rules.versions.book import Book
from tnuos.rules.versions.instances import add_instances, complete, detached, inherited

_PLAIN_FIELDS = frozenset(
    {"title", "note", "clause", "evidence", "over", "unit", "type", "link", "column", "optional"}
    | {"when", "usually_given", "headline", "if_given", "holds", "checks", "examples"}
    | {"range", "places", "always_checked", "held", "anchor", "anchors"}
)
_NOT_INHERITED = frozenset({"over", "column", "examples"})


def overlay(
    base: Sequence[Modification], modifications: Sequence[Modification], known: Collection[str] = ()
) -> Book:
    """Apply the base files, then modifications already in the order of `in_order`.

    A scenario spans versions, so it may change a rule that is `known` though not in force.
    """
    problems = Problems()
    _find_conflicts(base, modifications, problems)
    problems.raise_any()
    book = Book(other_versions=known)
    for files in (base, *([modification] for modification in modifications)):
        for stage, file in product((_units, _dimensions, _added), files):
            stage(book, file, problems)
        with problems.caught():
            add_instances(book, problems)
        for stage, file in product((_replaced, _tables), files):
            stage(book, file, problems)
    problems.raise_any()
    complete(book)
    return book


def in_order(modifications: Sequence[Modification]) -> tuple[Modification, ...]:
    """Each modification after those that it follows or requires, and otherwise as listed."""
    by_id = {modification.id: modification for modification in modifications}
    for modification in modifications:
        for needed in modification.requires:
            if needed not in by_id:
                raise InputError(
                    f"{needed.place}: {modification.id} requires {needed}, which is not in force. "
                    f"Add --with {needed}, or leave out both."
                )
        for rival in modification.excludes:
            if rival in by_id:
                raise InputError(
                    f"{rival.place}: {modification.id} is an alternative to {rival}, which is in "
                    f"force. Add --without {rival}."
                )
    predecessors = _predecessors(modifications)
    try:
        TopologicalSorter(predecessors).prepare()
    except CycleError as error:
        cycle = error.args[1]
        raise InputError(
            f"{by_id[cycle[0]].place}: these modifications follow each other in a circle: "
            f"{' → '.join(cycle)}."
        ) from None
    ordered: dict[str, Modification] = {}

    def take(id_: str) -> None:
        if id_ not in ordered:
            for earlier in predecessors[id_]:
                take(earlier)
            ordered[id_] = by_id[id_]

    for id_ in by_id:
        take(id_)
    return tuple(ordered.values())


def _predecessors(modifications: Sequence[Modification]) -> dict[str, list[str]]:
    """A scenario's own rules follow every modification that was in force before them."""
    ids = [modification.id for modification in modifications]
    return {
        each.id: ids[:index]
        if each.in_scenario
        else [str(id_) for id_ in (*each.follows, *each.requires) if id_ in ids]
        for index, each in enumerate(modifications)
    }


def _find_conflicts(
    base: Sequence[Modification], modifications: Sequence[Modification], problems: Problems
) -> None:
    """A change to a clause is a change to its instance for each member."""
    instances: dict[str, list[str]] = {}
    for rule in (rule for file in (*base, *modifications) for rule in file.add if rule.member):
        instances.setdefault(rule.of, []).append(rule.name)
    before: dict[str, set[str]] = {}
    touched: dict[str, list[tuple[Modification, str, set[object] | None]]] = {}
    predecessors = _predecessors(modifications)
    for each in modifications:
        direct = predecessors[each.id]
        before[each.id] = {each.id}.union(*(before[id_] for id_ in direct))
        changes = [
            (name, place, keys)
            for written, place, keys in _changes(each)
            for name in instances.get(written, [written])
        ]
        for name, place, keys in changes:
            for other, other_place, other_keys in touched.get(name, []):
                clash = keys is None or other_keys is None or keys & other_keys
                if clash and other.id not in before[each.id] and not other.in_scenario:
                    problems.add(
                        f"{place}: {each.id} and {other.id} ({other_place}) both change '{name}'. "
                        f"To build on it, add 'follows: [{other.id}]' to {each.id}; "
                        f"otherwise use --without {other.id}."
                    )
            touched.setdefault(name, []).append((each, place, keys))


def _changes(modification: Modification) -> Iterable[tuple[str, str, set[object] | None]]:
    """Each name that a modification changes, with the keys if it changes only some."""

    def keys_of(givens: Sequence[Given]) -> set[object] | None:
        if not all(given.keys for given in givens):
            return None
        return {key for g in givens for key in zip(*(k.texts() for k in g.keys), strict=True)}

    for rule in modification.add:
        yield rule.name, rule.place, None
    for rule, _ in modification.replace:
        givens = [step for step in rule.steps if isinstance(step, Given)]
        yield rule.name, rule.place, keys_of(givens) if givens and not rule.formula else None
    for name in modification.remove:
        yield name, name.place, None
    for given in modification.tables:
        yield given.name, given.place, keys_of([given])
    for name, fields in modification.dimensions.items():
        members: set[object] = {*fields.texts("add"), *fields.texts("remove")}
        yield name, name.place, None if fields.keys() & {"members", "members_from"} else members


def _units(book: Book, file: Modification, problems: Problems) -> None:
    for name, definition in file.units.items():
        unit = NUMBER  # So that one bad unit is not blamed on all that use it.
        with problems.caught():
            unit = define_unit(str(name), definition, book.units, name.place)
        if book.units.setdefault(str(name), unit) != unit:
            problems.add(f"{name.place}: the unit '{name}' is already defined.")


def _dimensions(book: Book, file: Modification, problems: Problems) -> None:
    for name, fields in file.dimensions.items():
        with problems.caught():
            if name not in book.dimensions and "title" not in fields:
                raise _untitled(book, name, fields)
            if name not in book.dimensions or not file.id:
                _require_free(book, name, name.place)
            old = book.dimensions.get(name, Dimension(str(name), name.place))
            book.dimensions[str(name)] = _changed_dimension(old, fields)


def _untitled(book: Book, name: Text, fields: Fields) -> InputError:
    mend = suggestion(name, book.dimensions)
    if fields.keys() & {"add", "remove"}:
        return InputError(f"{name.place}: '{name}' is not a dimension.{mend}")
    other = mend and f" Or is it one that exists?{mend}"
    return InputError(f"{name.place}: the new dimension '{name}' needs a title.{other}")


def _changed_dimension(old: Dimension, fields: Fields) -> Dimension:
    members = None if old.members is None or "members_from" in fields else list(old.members)
    if "members" in fields:
        if "members_from" in fields:
            raise InputError(f"{fields.place}: give 'members' or 'members_from', not both.")
        members = []
    edits: tuple[Text, ...] = (*fields.texts("members"), *fields.texts("add"))
    if members is None and (edits or "remove" in fields):
        raise InputError(f"{fields.place}: '{old.name}' has no list of members to change.")
    for member in edits:
        assert members is not None
        if member in members:
            raise InputError(f"{member.place}: '{member}' is already in '{old.name}'.")
        members.append(str(member))
    for member in fields.texts("remove"):
        assert members is not None
        if member not in members:
            mend = suggestion(member, members)
            raise InputError(f"{member.place}: '{member}' is not in '{old.name}'.{mend}")
        members.remove(member)
    return replace(
        old,
        title=fields.text("title", old.title),
        members=None if members is None else tuple(members),
        members_from="" if "members" in fields else fields.text("members_from", old.members_from),
        retired=old.retired.union(old.members or ()).difference(members or ()),
        aliases={**old.aliases, **{str(k): str(v) for k, v in fields.section("aliases").items()}},
        file=fields.text("file", old.file),
        needs=fields.text("needs", old.needs),
        optional=fields.flag("optional") or old.optional,
        sorted=fields.flag("sorted") or old.sorted,
        like=fields.text("like", old.like),
        suffix=fields.text("suffix", old.suffix),
        word=fields.text("word", old.word),
    )


def _added(book: Book, file: Modification, problems: Problems) -> None:
    for name in file.remove:
        if name not in book.rules and book.removed_by.get(name) != file.id:
            problems.add(f"{name.place}: {book.not_a_rule(name)}")
        for each in list(book.family(str(name))):
            _remove(book, each, file)
    for rule in file.add:
        with problems.caught():
            _require_free(book, rule.name, rule.place)
            book.rules[rule.name] = rule
            book.removed_by.pop(rule.name, None)


def _remove(book: Book, name: str, file: Modification) -> None:
    """A clause that is removed and added afresh keeps the names of its instances."""
    rule = book.rules.pop(name, None)
    if rule is None:
        return
    book.removed_by[name] = file.id
    book.instances.pop(name, None)
    if name.isidentifier() and rule.of in file.remove and rule.of in (new.name for new in file.add):
        facts = rule.facts[-1:]
        book.rules[name] = replace(rule, steps=facts, checks=(), written=frozenset({"places"}))


def _replaced(book: Book, file: Modification, problems: Problems) -> None:
    """A change to a clause reaches each instance, unless the modification has its own for it."""
    own = {change.name for change, _ in file.replace}

    def apply(change: Rule, written: frozenset[str]) -> None:
        old = book.rules[change.name]
        if old.name in own and change.formula and not adjusts(change.formula):
            old = detached(book, old)
        new = _changed_rule(old, change, written)
        book.rules[old.name] = replace(new, facts=old.facts) if old.name not in own else new
        for instance in book.instances_of(old.name):
            if instance.name not in own:
                passed = inherited(change, instance)
                if passed.steps or not change.steps:
                    apply(passed, written - _NOT_INHERITED)

    for change, written in file.replace:
        with problems.caught():
            if change.name in book.rules:
                apply(change, written)
            elif not (file.in_scenario and change.name in book.other_versions):
                raise InputError(f"{change.place}: {book.not_a_rule(change.name)}")


def _changed_rule(old: Rule, change: Rule, written: frozenset[str]) -> Rule:
    """New figures lie over the old definition. A new formula ends it, unless it adjusts it."""
    if "unit" in written and change.unit != old.unit:
        raise InputError(
            f"{change.place}: '{old.name}' must stay in {old.unit or 'pure numbers'}, in which "
            "scenarios give it. Add a rule in the new unit, and convert it with a formula."
        )
    if change.formula:
        old = old if adjusts(change.formula) else replace(old, steps=(), facts=())
        old = replace(old, examples=(), place=change.place, source=change.source)
    elif change.steps:
        old = replace(old, examples=())
    return replace(
        old,
        steps=old.steps + change.steps,
        changed_by=old.changed_by + change.changed_by,
        **{name: getattr(change, name) for name in written & _PLAIN_FIELDS},
    )


def _tables(book: Book, file: Modification, problems: Problems) -> None:
    for given in file.tables:
        rule = book.rules.get(given.name)
        if rule is None:
            problems.add(f"{given.place}: {book.not_a_rule(given.name)}")
        elif rule.over != given.over:
            over = ", ".join(rule.over) or "nothing"
            problems.add(f"{given.place}: '{rule.name}' is over {over}, unlike this table.")
        else:
            for each in map(book.rules.__getitem__, list(book.family(rule.name))):
                by = tuple(dict.fromkeys(filter(None, (*each.changed_by, file.id))))
                book.rules[each.name] = replace(each, steps=(*each.steps, given), changed_by=by)


def _require_free(book: Book, name: str, place: str) -> None:
    if name in RESERVED:
        raise InputError(f"{place}: '{name}' has a meaning of its own in formulas. Rename it.")
    if taken := book.rules.get(name) or book.dimensions.get(name):
        raise InputError(
            f"{place}: '{name}' is already defined at {taken.place}. "
            "A modification changes a rule under 'replace'."
        )
