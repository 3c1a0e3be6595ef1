"""The blocks that the results turn out to need, each after those that it reads."""

from collections.abc import Iterable, Iterator

from tnuos.reports.live.printing.blocks import MARK, Block, Column, Role
from tnuos.reports.live.printing.figures import FIGURES
from tnuos.reports.live.printing.model import Model


class Gathered:
    """`same` maps a rule's block to that of its figures, where it would only repeat them."""

    def __init__(self, model: Model, roots: Iterable[Column]) -> None:
        self._model = model
        self.columns: dict[Column, None] = {}
        self.reads: dict[Block, dict[Block, None]] = {}
        self._checks: dict[Block, dict[Block, None]] = {}
        queue = list(roots)
        first = list(dict.fromkeys(column.block for column in queue))
        for column in queue:
            if column not in self.columns:
                self.columns[column] = None
                checks = [each for each in model.complete(column) if each.cells]
                read = [*self._read_by(column), *column.consults]
                self.reads.setdefault(column.block, {}).update((c.block, None) for c in read)
                self._checks.setdefault(column.block, {}).update((c.block, None) for c in checks)
                queue += [*read, *checks]
        self.same = {block: other for block in self.reads if (other := self._figures_of(block))}
        self.blocks = [
            block
            for block in self._in_order(first)
            if block not in self.same and (not block.part or any(c.cells for c in self.of(block)))
        ]
        self._named = set(self.same.values())

    def of(self, block: Block) -> list[Column]:
        return [column for column in block.columns.values() if column in self.columns]

    def role(self, block: Block) -> Role:
        roles = {cell.role for column in self.of(block) for cell in column.cells.values()}
        return min(roles, default=Role.ENGINE)

    def is_rule(self, block: Block) -> bool:
        """Whether a block holds a rule's final values."""
        return not block.part or block in self._named

    def _read_by(self, column: Column) -> Iterator[Column]:
        marks = (m for cell in column.cells.values() for m in MARK.finditer(cell.formula))
        ids = dict.fromkeys(int(mark[2]) for mark in marks if mark[1] != "l")
        return (self._model.blocks.columns[id_] for id_ in ids)

    def _figures_of(self, block: Block) -> Block | None:
        figures = self._model.blocks.all.get(((block.rule.name, FIGURES), block.over, block.unit))
        if block.part or figures not in self.reads:
            return None
        assert figures
        for column in self.of(block):
            own = figures.columns.get(column.period)
            if any(not own or cell.formula != own.mark(row) for row, cell in column.cells.items()):
                return None
        return figures

    def _in_order(self, first: list[Block]) -> Iterator[Block]:
        seen = set[Block]()
        stack = [(block, False) for block in reversed(first)]
        while stack:
            block, ready = stack.pop()
            if ready:
                yield block
                stack += ((check, False) for check in reversed(self._checks[block]))
            elif block not in seen:
                seen.add(block)
                stack += [(block, True), *((read, False) for read in reversed(self.reads[block]))]
