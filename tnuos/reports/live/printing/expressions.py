"""Prints a compiled expression at one key. A test that no edit can change is settled here."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property, partial
from math import prod

from tnuos.reports.live.printing import functions
from tnuos.reports.live.printing.blocks import Blocks, Column
from tnuos.reports.live.printing.code import (
    BLANK,
    UNAVAILABLE,
    Code,
    any_of,
    call,
    derived,
    label,
    number,
    truth,
)
from tnuos.reports.live.tracing.periods import Setting
from tnuos.rules.compiling.symbolic import Symbolic
from tnuos.rules.compiling.terms import Axis, Expression, Label, Term, Year
from tnuos.rules.errors import InputError
from tnuos.rules.running.members import Members
from tnuos.rules.running.values import Index


class Printer(ABC):
    """Prints one expression in one setting. `scope` gives meaning to the index of a key."""

    def __init__(self, blocks: Blocks, setting: Setting, expression: Expression) -> None:
        self.blocks, self.setting, self.expression = blocks, setting, expression

    @cached_property
    def axes(self) -> tuple[Members, ...]:
        return tuple(map(self.setting.frame.members, self.expression.scope))

    @abstractmethod
    def read(self, term: Term, index: Index) -> Code:
        """A term that reads cells: any but a member, a label or the year."""

    def at(self, index: Index) -> Code:
        wants_truth = self.expression.kind.name == "boolean"
        return self._node(self.expression.symbolic, index, wants_truth)

    def term(self, term: Term, index: Index) -> Code:
        match term:
            case Axis():
                return label(self.axes[term.position], index[term.position])
            case Label():
                members = self.setting.frame.members(term.dimension)
                return label(members, members.index.get(term.label, -1))
            case Year():
                return number(float(self.setting.period.year))
        return self.read(term, index)

    def place(self, member: Code) -> Code:
        """A member's number in the list of its dimension."""
        if member.members is None:
            return member
        dimension = member.members.dimension.name
        text = call("MATCH", member.text, self.blocks.list_mark(dimension), "0")
        if member.fixed:
            name = member.members.labels[int(member.value)] if member.value >= 0 else ""
            text = str(self.blocks.labels(dimension).get(name, -1) + 1)
        return derived(text, member.value, (member,))

    def look_up(self, column: Column, axes: Sequence[Members], keys: Sequence[Code]) -> Code:
        """The cell of a block at members that an edit can change."""
        if any(key.members is None for key in keys):
            return UNAVAILABLE
        sizes = [len(self.blocks.labels(axis.dimension.name)) for axis in axes]
        first, steps = 1, []
        for at, key in enumerate(keys):
            place, stride = self.place(key).text, prod(sizes[at + 1 :])
            if key.fixed:
                first += (int(place) - 1) * stride
            else:
                steps.append(place if stride == 1 else f"{place}*{stride}")
                first -= stride
        row = "+".join(steps) + (f"{first:+}" if first else "")
        text = call("INDEX", column.mark(0, prod(sizes) - 1), row)
        now = BLANK
        if all(key.value >= 0 for key in keys):
            now = column.codes[self.blocks.row(axes, tuple(int(key.value) for key in keys))]
        like = next((code for code in column.codes.values() if not code.is_blank), BLANK)
        blank = [condition for key in keys for condition in key.blank]
        if any(code.blank or code.is_blank for code in column.codes.values()):
            blank = [call("IF", any_of(blank), "TRUE", f'{text}=""') if blank else f'{text}=""']
        return Code(text, now.value, blank=tuple(blank), truth=like.truth, members=like.members)

    def _node(self, node: Symbolic, index: Index, wants_truth: bool = False) -> Code:
        if node.is_Symbol:
            return self.term(self.expression.terms[int(node.name[1:])], index)
        if node.is_Number:
            return (truth if wants_truth else number)(float(node))
        if not (node.is_Add or node.is_Mul or node.is_Pow):
            return self._function(type(node).__name__, node.args, index, wants_truth)
        printed = partial(self._node, index=index)
        a, b = node.args
        if node.is_Pow:
            return functions.power(printed(a), printed(b))
        if node.is_Add and b.is_Mul and b.args[0] == -1 and not _is_reciprocal(b.args[1]):
            return functions.subtract(printed(a), printed(b.args[1]))
        if node.is_Add:
            return functions.add(printed(a), printed(b))
        if _is_reciprocal(b):
            return functions.divide(printed(a), printed(b.base))
        return (
            functions.negate(printed(b)) if a == -1 else functions.multiply(*map(printed, (a, b)))
        )

    def _function(self, name: str, parts: Sequence[Symbolic], index: Index, wanted: bool) -> Code:
        printed, test = (partial(self._node, index=index, wants_truth=x) for x in (False, True))
        match name, parts:
            case "blank", _:
                return BLANK
            case "where", (question, a, b):
                if (choice := test(question)).fixed:
                    return (
                        BLANK
                        if choice.is_blank
                        else self._node(a if choice.value else b, index, wanted)
                    )
                first = self._node(a, index, wanted)
                if type(question).__name__ == "given" and question.args[0] == a:
                    first = replace(first.sure(), risky=False)
                return functions.choose(choice, first, self._node(b, index, wanted))
            case "both" | "either", (a, b):
                return functions.join(name, test(a), partial(test, b))
            case "opposite", (a,) if type(a).__name__ == "equal":
                return self._compare("equal", *map(printed, a.args), negated=True)
            case "opposite", (a,):
                return functions.opposite(test(a))
            case "given", (a,):
                return functions.given(printed(a))
            case _, (a, b) if name in functions.SIGNS:
                return self._compare(name, printed(a), printed(b))
        if found := functions.apply(name, *map(printed, parts)):
            return found
        raise InputError(
            f"{self.setting.frame.place}, {name}() has no counterpart in a spreadsheet. "
            "Write the rule without it, or leave out --live."
        )

    def _compare(self, name: str, a: Code, b: Code, *, negated: bool = False) -> Code:
        """Members are in their listed order, not that of the alphabet."""
        if a.fixed and b.fixed:
            value = functions.worked_out(name, a, b)
            return truth(1 - value if negated else value)
        if name != "equal":
            a, b = self.place(a), self.place(b)
        return functions.compare(name, a, b, negated)


def _is_reciprocal(node: Symbolic) -> bool:
    return bool(node.is_Pow and node.exp == -1)
