"""Makes the instances of a clause, so that it is written once however often it applies."""

from dataclasses import replace
from functools import cache

from tnuos.rules.compiling.syntax import UNMODIFIED, adjusts
from tnuos.rules.errors import InputError, Problems
from tnuos.rules.model import Dimension, Formula, Given, Rule
from tnuos.rules.versions.book import Book

_OWN_FIELDS = frozenset(
    {"title", "note", "clause", "evidence", "optional", "when", "places", "range", "headline"}
)


def add_instances(book: Book, problems: Problems) -> None:
    """Give each clause the instances that it lacks, under the names that rule files give them."""
    made = {name for instances in book.instances.values() for name in instances.values()}
    named = {
        (rule.of, rule.member[1] if rule.member else "".join(rule.over[:1])): rule
        for rule in book.rules.values()
        if rule.of and rule.name not in made
    }
    for clause in [rule for rule in book.rules.values() if rule.each]:
        with problems.caught():
            for label in _labels(book, clause):
                if label not in book.instances.get(clause.name, ()):
                    name = named.pop((clause.name, label), None)
                    _add(book, clause, label, _for_member(clause, label, name))
    for dimension in (each for each in book.dimensions.values() if each.like):
        for clause in [r for r in book.rules.values() if dimension.like in r.over and not r.each]:
            if dimension.name not in (*book.instances.get(clause.name, ()), *clause.over):
                name = named.pop((clause.name, dimension.name), None)
                _add(book, clause, dimension.name, _for_dimension(clause, dimension, name))
    for former in [rule for rule in book.rules.values() if rule.was and not rule.over]:
        with problems.caught():
            book.rules[former.name] = _former(book, former)
    for (of, key), rule in named.items():
        cause = f"'{of}' has no instance left to name for '{key}'."
        problems.add(f"{rule.place}: {cause if of in book.rules else book.not_a_rule(of)}")


def complete(book: Book) -> None:
    """Set each clause's instances side by side, and let former names stand in for later ones."""
    for rule in list(book.rules.values()):
        if rule.each:
            book.clauses[rule.name] = rule
            book.rules[rule.name] = _side_by_side(book, rule)
        elif successor := book.rules.get(rule.was):
            facts = (_standing_in(rule.name, rule.place), *successor.facts)
            book.rules[rule.was] = replace(successor, facts=facts)


def inherited(change: Rule, instance: Rule) -> Rule:
    """A change to a clause, as one of its instances takes it."""
    label = instance.member[1] if instance.member and not change.member else ""
    return replace(
        change,
        name=instance.name,
        title=_titled(change, instance.member),
        steps=tuple(step for step in change.steps if _reaches(step, instance, label)),
    )


def detached(book: Book, rule: Rule) -> Rule:
    """An instance with a formula of its own keeps only the conditions that were its own."""
    if not book.original(rule):
        return rule
    when = rule.when if "when" in rule.written else None
    return replace(rule, detached=True, when=when, optional=rule.optional or bool(rule.when))


def member_name(label: str) -> str:
    """A label as a title or a message has it."""
    return label.replace("_", " ").title()


def _reaches(step: Formula | Given, instance: Rule, label: str) -> bool:
    """Figures for one member are no change to the instance for another."""
    if isinstance(step, Formula) or not label or len(step.keys) <= len(instance.over):
        return True
    return member_name(label) in map(member_name, step.keys[-1].texts())


def _add(book: Book, clause: Rule, key: str, instance: Rule) -> None:
    book.rules[instance.name] = instance
    book.instances.setdefault(clause.name, {})[key] = instance.name


def _labels(book: Book, clause: Rule) -> tuple[str, ...]:
    dimension = book.dimensions.get(clause.each)
    if dimension is None or not dimension.members:
        raise InputError(f"{clause.place}: 'each' takes a dimension that lists its members.")
    return dimension.members


def _titled(clause: Rule, member: tuple[str, str] | None) -> str:
    if not member:
        return clause.title
    return clause.title.replace(f"{{{member[0]}}}", member_name(member[1]))


def _for_member(clause: Rule, label: str, named: Rule | None) -> Rule:
    member = (clause.each, label)
    return replace(
        clause,
        name=named.name if named else f"{clause.name} for {label}",
        title=_titled(clause, member),
        over=clause.over[:-1],
        each="",
        of=clause.name,
        member=member,
        examples=(),
    )


def _for_dimension(clause: Rule, dimension: Dimension, named: Rule | None) -> Rule:
    instance = replace(
        clause,
        name=f"{clause.name} {dimension.suffix or f'for {dimension.name}'}",
        over=tuple(dimension.name if each == dimension.like else each for each in clause.over),
        of=clause.name,
        # A modification's own input can be a column here too. Base rules name such columns.
        column=(clause.column or clause.name) if clause.changed_by else "",
        headline=0,
        always_checked=False,
        examples=(),
        if_given=None,
        anchor=None,
        anchors=None,
        written=named.written if named else frozenset(),
    )
    if named is None:
        return instance
    if named.formula and not adjusts(named.formula):
        raise InputError(
            f"{named.place}: '{named.name}' is '{clause.name}', so its formula can only say what "
            f"is known of a member and leave the rest '{UNMODIFIED}'."
        )
    return replace(
        instance,
        name=named.name,
        column=named.column,
        steps=clause.steps + tuple(step for step in named.steps if isinstance(step, Given)),
        facts=(named.formula,) if named.formula else (),
        checks=clause.checks + named.checks,
        examples=named.examples,
        **{field: getattr(named, field) for field in named.written & _OWN_FIELDS},
    )


def _former(book: Book, former: Rule) -> Rule:
    """What the original has for the member to which the successor's member is linked."""
    successor = book.rules.get(former.was)
    if successor is None or not (original := book.original(successor)):
        raise InputError(f"{former.place}: 'was' takes a rule that 'is' another.")
    return replace(
        former,
        title=f"{original.title}, as '{original.name}' has it",
        evidence=original.evidence,
        over=successor.over,
        unit=original.unit,
        type=original.type,
        link=original.link,
        optional=True,
        steps=(_reading(original.name, former.place),),
    )


def _side_by_side(book: Book, clause: Rule) -> Rule:
    labels = _labels(book, clause)
    whole = all(book.instances[clause.name][label] in book.rules for label in labels)
    steps = (_gathering(clause.name, clause.over, labels, clause.place),)
    return Rule(
        clause.name,
        clause.place,
        title=clause.title.replace(f"the {{{clause.each}}}", "each").replace(
            f"{{{clause.each}}} ", ""
        ),
        note=clause.note,
        clause=clause.clause,
        source=clause.source,
        evidence=clause.evidence,
        over=clause.over,
        unit=clause.unit,
        type=clause.type,
        link=clause.link,
        column=clause.column,
        optional=True,
        steps=steps if whole and clause.type in ("number", "boolean", "label") else (),
        examples=clause.examples,
        changed_by=clause.changed_by,
        each=clause.each,
    )


# Versions share these formulas, so that a rule which nothing changes is seen to be the same.
@cache
def _gathering(name: str, over: tuple[str, ...], labels: tuple[str, ...], place: str) -> Formula:
    *others, each = over
    values = [f"{name}[{', '.join([*others, repr(label)])}]" for label in labels]
    tests = [f" if {each} == {label!r} else " for label in labels[:-1]]
    return Formula("".join(map(str.__add__, values, [*tests, ""])), place)


@cache
def _reading(name: str, place: str) -> Formula:
    return Formula(name, place)


@cache
def _standing_in(name: str, place: str) -> Formula:
    return Formula(f"given_or({name}, {UNMODIFIED})", place)
