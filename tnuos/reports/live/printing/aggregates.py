"""Prints sum() and its kin: over the cells that they read, or over a block of their terms."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cached_property
from math import isnan, nan

import numpy as np

from tnuos.reports.live.printing import functions
from tnuos.reports.live.printing.blocks import MARK, Column, Role
from tnuos.reports.live.printing.code import (
    BLANK,
    COMPARISON,
    TRUE,
    UNAVAILABLE,
    Code,
    call,
    number,
    truth,
)
from tnuos.reports.live.printing.expressions import Printer
from tnuos.rules.compiling.terms import Aggregate, Expression
from tnuos.rules.running.arrays import spread, to_positions
from tnuos.rules.running.evaluate import Evaluator
from tnuos.rules.running.values import Index

_MOST_RANGES = 6
_MOST_ARGUMENTS = 250
_ZERO, _ONE = number(0.0), number(1.0)


class Aggregation:
    """`helper` opens a column of workings, given the word for what it holds."""

    def __init__(
        self,
        term: Aggregate,
        printer: Callable[[Expression], Printer],
        helper: Callable[[str], Column],
    ) -> None:
        self._term, self._helper = term, helper
        self._value = printer(term.value)
        self._weight = printer(term.weight) if term.weight else None
        self._where = printer(term.where) if term.where else None
        self._found: dict[Index, Code] = {}
        self._workings: dict[str, Column] = {}

    def at(self, group: Index) -> Code:
        if group not in self._found:
            self._found[group] = self._combined(group)
        return self._found[group]

    @cached_property
    def _groups(self) -> dict[Index, list[Index]]:
        inner, scope = self._value, self._term.value.scope
        shape = tuple(map(len, inner.axes))
        evaluator = Evaluator(inner.setting.frame)
        keys = [to_positions(spread(evaluator.term(k, scope), shape))[0] for k in self._term.keys]
        groups = defaultdict(list)
        for point in np.ndindex(*shape):
            groups[tuple(int(key[point]) for key in keys)].append(point)
        return groups

    def _combined(self, group: Index) -> Code:
        operation = self._term.operation
        points = self._points(group)
        if any(test.is_blank or (v.is_blank and test.fixed) for test, _, v in points.values()):
            return BLANK
        if any(t is UNAVAILABLE or (t.fixed and v is UNAVAILABLE) for t, _, v in points.values()):
            return UNAVAILABLE
        if operation in ("largest", "smallest", "first"):
            return self._extreme(group, points)
        total = self._sum("terms", group, {p: self._addend(*each) for p, each in points.items()})
        if operation in ("any", "all"):
            if total.fixed:
                return truth(float((total.value > 0) == (operation == "any")))
            found = functions.compare("equal", total, _ZERO, negated=operation == "any")
            return replace(found, rank=COMPARISON)
        if operation in ("sum", "count"):
            return total
        weights = {p: functions.choose(test, w, _ZERO) for p, (test, w, _) in points.items()}
        weight = self._sum("weights", group, weights)
        empty = functions.compare("equal", weight, _ZERO)
        return functions.choose(
            empty, BLANK, replace(functions.divide(total, weight), risky=total.risky)
        )

    def _points(self, group: Index) -> dict[Index, tuple[Code, Code, Code]]:
        """The test, weight and value at each point that is not left out for good."""
        points = {}
        for point in self._groups.get(group, ()):
            test = self._where.at(point) if self._where else TRUE
            if test.fixed and test.value == 0:
                continue
            weight = self._weight.at(point) if self._weight else _ONE
            if not (weight.fixed and weight.value == 0):
                points[point] = (test, weight, self._value.at(point))
        return points

    def _addend(self, test: Code, weight: Code, value: Code) -> Code:
        if self._term.value.kind.name == "boolean":
            counted = functions.opposite(value) if self._term.operation == "all" else value
            value = functions.choose(counted, _ONE, _ZERO)
        product = functions.multiply(value, weight)
        if not weight.fixed and (value.blank or value.is_blank or value.risky):
            product = functions.choose(functions.compare("equal", weight, _ZERO), _ZERO, product)
        return functions.choose(test, product, _ZERO)

    def _sum(self, word: str, group: Index, codes: dict[Index, Code]) -> Code:
        codes = {point: code for point, code in codes.items() if not code.is_written("0")}
        value = sum(code.value for code in codes.values()) + 0.0
        if all(code.is_written("1") for code in codes.values()):
            return number(value)
        if len(codes) == 1 and MARK.fullmatch((only := next(iter(codes.values()))).text):
            return only
        if not (ranges := _ranges(list(codes.values()))) or len(ranges) > _MOST_RANGES:
            cells = self._written(word, group, {p: (c, c.strict) for p, c in codes.items()})
            ranges = self._spanned(word, group, cells)
        text = call("SUM", *ranges) if len(ranges) <= _MOST_RANGES else self._by_group(word, group)
        return _gathered(text, value, list(codes.values()))

    def _extreme(self, group: Index, points: dict[Index, tuple[Code, Code, Code]]) -> Code:
        if not points:
            return BLANK
        tests = [test for test, _, _ in points.values()]
        values = [value for _, _, value in points.values()]
        kept = [v.value * t.value for t, v in zip(tests, values, strict=True) if t.value != 0]
        pick, name = (max, "MAX") if self._term.operation == "largest" else (min, "MIN")
        value = nan if not kept or any(map(isnan, kept)) else pick(kept)
        members = next((each.members for each in values if each.members is not None), None)
        always = all(test.fixed for test in tests)
        if members is not None and always and all(each.fixed for each in values):
            return next(each for each in values if each.value == value)
        if members is not None or not always or not (ranges := _ranges(values)):
            cells = {point: self._candidate(test, v) for point, (test, _, v) in points.items()}
            ranges = self._spanned("terms", group, self._written("terms", group, cells))
        if len(ranges) > _MOST_ARGUMENTS:
            chunks = range(0, len(ranges), _MOST_ARGUMENTS)
            ranges = [call(name, *ranges[at : at + _MOST_ARGUMENTS]) for at in chunks]
        found = _gathered(call(name, *ranges), value, [*tests, *values])
        if members is not None:
            listed = self._value.blocks.list_mark(members.dimension.name)
            found = replace(found, text=call("INDEX", listed, found.text), members=members)
        never_empty = any(test.fixed for test in tests)
        return found if never_empty else replace(found, blank=(f"{call('COUNT', *ranges)}=0",))

    def _candidate(self, test: Code, value: Code) -> tuple[Code, str]:
        """A term that is left out is an empty text, which MIN and MAX pass over."""
        if value.members is not None:
            listed = self._value.blocks.labels(value.members.dimension.name)
            now = listed[value.members.labels[int(value.value)]] + 1.0 if value.value >= 0 else nan
            value = replace(self._value.place(value), value=now)
        code = functions.choose(test, UNAVAILABLE if value.is_blank else value, BLANK)
        return code, value.strict if test.fixed else call("IF", test.strict, value.strict, '""')

    def _written(self, word: str, group: Index, cells: dict[Index, tuple[Code, str]]) -> list[Code]:
        if word not in self._workings:
            self._workings[word] = self._helper(word)
        column, blocks, axes = self._workings[word], self._value.blocks, self._value.axes
        return [
            column.put(blocks.row(axes, point), replace(code, fixed=False), text=text).sure()
            for point, (code, text) in cells.items()
        ]

    def _spanned(self, word: str, group: Index, cells: Sequence[Code]) -> list[str]:
        """With one group there is nothing in the gaps, so one range takes in all the workings."""
        column = self._workings[word]
        return _ranges(cells) if self._term.keys else [column.mark(0, column.block.size - 1)]

    def _by_group(self, word: str, group: Index) -> str:
        """Terms that lie scattered are picked out by a column that numbers their groups."""
        blocks, frame = self._value.blocks, self._value.setting.frame
        if "groups" not in self._workings:
            self._workings["groups"] = self._helper("groups")
        groups, terms = self._workings["groups"], self._workings[word]
        own = blocks.row(list(map(frame.members, self._term.dimensions)), group) + 1
        for point in self._groups[group]:
            groups.put(blocks.row(self._value.axes, point), number(float(own)), Role.ENGINE)
        last = terms.block.size - 1
        return call("SUMIF", groups.mark(0, last), str(own), terms.mark(0, last))


def _gathered(text: str, value: float, codes: Sequence[Code]) -> Code:
    risky = any(code.risky or code.blank or code.is_blank for code in codes)
    return Code(text, value, all(code.fixed for code in codes), risky=risky)


def _ranges(codes: Sequence[Code]) -> list[str]:
    """The fewest ranges that cover the cells, or none if any piece is more than a cell."""
    runs: list[list[int]] = []
    for code in codes:
        if code.blank or not (mark := MARK.fullmatch(code.text)):
            return []
        column, row = int(mark[2]), int(mark[3])
        if runs and runs[-1][0] == column and runs[-1][2] == row - 1:
            runs[-1][2] = row
        else:
            runs.append([column, row, row])
    return [f"\x01c{column}:{first}:{last}\x02" for column, first, last in runs]
