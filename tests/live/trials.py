"""A live workbook, random edits to it, and what the engine makes of the same edits."""

import random
from dataclasses import dataclass, field, replace
from itertools import product
from math import isclose

from tests.live.calc import cell_at, edited, errors, grids
from tnuos.inputs.case import Case, Options
from tnuos.inputs.live.reading import read_workbook
from tnuos.inputs.portfolio.sources import Portfolio
from tnuos.reports.live import subjects
from tnuos.reports.live.printing.blocks import Role
from tnuos.reports.writing.output import Output
from tnuos.rules.model import OVERRIDDEN, Given, Layer
from tnuos.rules.reading.cells import TextCells
from tnuos.rules.run import Run
from tnuos.rules.running.unsolved import UnsolvedError
from tnuos.studies.bill import Bill, bills, compared_bills
from tnuos.studies.proposals import proposals

# Each round pushes these one way, so that the cap binds in one round and not in the other.
PUSHES = [{"cap_rate": 0.5, "agic": -3}, {"cap_rate": 12, "agic": 20}]
SIGNED = ("demand_peak_tariff", "demand_year_round_tariff")


@dataclass
class Trial:
    scenario: object
    options: Options = field(default_factory=Options)
    compare: bool = False
    portfolio: object = None
    thorough: bool = True

    def write(self, path):
        case, output = Case(self.scenario, self.options), Output(path)
        self.path, self.opened = path, self.portfolio and Portfolio(self.portfolio)
        if self.opened and self.compare:
            pairs = compared_bills(case, self.opened)
            self.plan = subjects.write_live_bill_changes(output, case, self.opened, pairs)
        elif self.opened:
            self.plan = subjects.write_live_bills(
                output, case, self.opened, bills(case, self.opened)
            )
        elif self.compare:
            self.plan = subjects.write_live_comparison(output, proposals(case), ())
        else:
            self.plan = subjects.write_live_report(output, case)
        self.case = case
        return self

    def cells(self, block):
        """Each cell's address, period and key."""
        place, lists = self.plan.places[block], map(self.plan.model.blocks.labels, block.over)
        keys = list(product(*lists))
        for column in self.plan.gathered.of(block):
            for row, key in enumerate(keys):
                at = (place.sheet, place.row + row, place.column + self.plan.offsets[column.period])
                yield at, column, key, column.cells.get(row)

    def rounds(self):
        """The workbook untouched, then edited at random in ways that the rules' checks allow."""
        yield Round(self, "0", [])
        for number, push in enumerate(PUSHES[: 1 + self.thorough], 1):
            for attempt in range(12):
                edits = list(self._edits(random.Random(f"{number} {attempt}"), push, 0.8**attempt))
                try:
                    found = Round(self, str(number), edits)
                except UnsolvedError:
                    continue
                yield found
                break
            else:
                raise AssertionError(f"the engine refused every random edit to {self.path.name}")

    def _edits(self, chance, push, share):
        for block in self.plan.gathered.blocks:
            rule = block.rule
            picked = rule.name in (*push, *SIGNED) or chance.random() < 0.8 * share
            for at, column, key, cell in self.cells(block) if picked else ():
                if not cell or cell.role is not Role.INPUT or (key and chance.random() < 0.4):
                    continue
                if isinstance(cell.value, bool):
                    value = cell.value != (chance.random() < 0.3)
                else:
                    empty = cell.value is None
                    spread = (-1.5, 1.5) if rule.name in SIGNED else (1 - share / 5, 1 + share / 5)
                    now = column.period.run.value(rule.name).by_key()[""] if empty else cell.value
                    value = now * push.get(rule.name, 1) * chance.uniform(*spread)
                    value = float(f"{value:.12g}")
                within = not rule.range or rule.range.low <= value <= rule.range.high
                if value != cell.value and within:
                    yield at, column, key, value


class Round:
    """`expected` is the engine's value for every cell of every rule."""

    def __init__(self, trial, name, edits):
        self.trial, self.edits = trial, edits
        self.runs = self._runs()
        gathered = trial.plan.gathered
        self.expected = {}
        for block in filter(gathered.is_rule, gathered.blocks):
            values = {}
            for at, column, key, _ in trial.cells(block):
                if column not in values:
                    values[column] = self.runs[column.period].value(block.rule.name).by_key()
                self.expected[at] = (block.rule, values[column].get("|".join(key)))
        changes = {at: value for at, _, _, value in edits}
        self.path = edited(trial.path, trial.path.with_stem(f"{trial.path.stem}-{name}"), changes)

    def _runs(self):
        """Edits are overrides for their own year: with the options, or beneath them if shared."""
        trial, subject = self.trial, self.trial.plan.subject
        if not self.edits:
            return {period: period.run for period in subject.periods}
        givens = {"both": [], "own": [], "facts": []}
        for _, column, key, value in self.edits:
            period, text = column.period, TextCells([str(value)], ["an edit"])
            given = Given(column.block.rule.name, text, "an edit", origin=OVERRIDDEN)
            keys = tuple(TextCells([label], ["an edit"]) for label in key)
            given = replace(given, keys=keys, years=range(period.year, period.year + 1))
            if column in trial.plan.model.figures.facts:
                givens["facts"].append(replace(given, origin="assumed"))
            else:
                shared = period not in subject.main or column.shared
                givens["both" if shared else "own"].append(given)
        year, case = trial.case.years[0], trial.case
        base = [
            *case.baseline(year).layers,
            *[Layer("both", givens=tuple(givens["both"]))] * trial.compare,
        ]
        options = case.run(year).layers[-1] if case.options.changes_anything else Layer("own")
        before = Run(case.run(year).methodology, year, base)
        after = before.under(replace(options, givens=(*options.givens, *givens["own"])))
        runs = {
            p: (after if p in subject.main else before).in_year(p.year) for p in subject.periods
        }
        for period, run in runs.items() if trial.opened else ():
            facts = Bill(trial.opened, run).run.layers[-1]
            runs[period] = run.under(replace(facts, givens=(*facts.givens, *givens["facts"])))
        return runs

    def faults(self, saved):
        """Every way in which the recalculated workbook departs from the engine."""
        sheets, found = grids(saved), errors(saved)
        for at, (rule, wanted) in self.expected.items():
            if not agrees(got := cell_at(sheets, *at), wanted, rule.unit):
                found.append(f"{rule.name} at {at}: {got!r}, not {wanted!r}")
        if self.trial.thorough and not self.edits:
            for sheet, rows in grids(self.trial.path).items():
                for row, cached in enumerate(rows):
                    for column, value in enumerate(cached):
                        got = cell_at(sheets, sheet, row, column)
                        if not agrees(
                            got,
                            None if value == "" else value,
                            "",
                            1e-6,
                        ):
                            found.append(f"cached {sheet} {row} {column}: {value!r}, not {got!r}")
        return found

    def misread(self, saved):
        """What the way back gets wrong about the file that LibreOffice saved."""
        returned, facts = read_workbook(saved), self.trial.plan.model.figures.facts
        made = {
            (c.block.rule.name, key, c.period.year, str(v))
            for _, c, key, v in self.edits
            if not (c in facts or c.period.lists(c.block.over))
        }
        read = {
            (e.rule, tuple(e.key), e.year, e.value if e.value.isalpha() else str(float(e.value)))
            for e in returned.edits
        }
        aside = len(self.edits) - len(made)
        return [*(made ^ read), *(returned.notes if len(returned.notes) != aside else ())]


def agrees(got, wanted, unit, floor=1e-9):
    """To 1e-9 of its size, and money to the penny."""
    if not isinstance(wanted, float) or not isinstance(got, int | float):
        return got == wanted
    penny = {"£": 0.005, "£m": 0.005e-6}.get(unit, float("inf"))
    return isclose(got, wanted, rel_tol=1e-9, abs_tol=floor) and abs(got - wanted) < penny
