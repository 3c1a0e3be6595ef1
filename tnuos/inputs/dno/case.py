"""A DNO's substations, tariffs and generators under the options, as one run of the DCUSA rules."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from tnuos.inputs.bundled import methodology
from tnuos.inputs.case import Options, choosing, override, split_target
from tnuos.inputs.dno.mappings import ColumnMapping, read_mapping
from tnuos.inputs.dno.records import Records, read_records
from tnuos.rules.errors import InputError, Problems, suggestion
from tnuos.rules.model import OVERRIDDEN, PUBLISHED, Given, Layer
from tnuos.rules.reading.cells import TextCells
from tnuos.rules.run import Run
from tnuos.rules.versions.version import Version
from tnuos.rules.years import parse_year

CODE = "dcusa"
SUBSTATION, TARIFF, GENERATOR = "substation", "tariff", "generator"

_NEEDED = ("firm_capacity_mw", "generation_mw", "max_demand_mw")
# Rules that this module supplies, so that no column may.
_RESERVED = (
    *(f"{over}_unreadable" for over in (SUBSTATION, TARIFF, GENERATOR)),
    "kind_of_tariff",
    "ldno_boundary",
)


@dataclass(frozen=True)
class DnoFiles:
    """`supplement` is a plain table whose figures lie over those of `substations`."""

    substations: Path
    supplement: Path | None = None
    tariffs: Path | None = None
    generators: Path | None = None
    mappings: tuple[Path, ...] = ()

    def paths(self) -> list[Path]:
        tables = (self.substations, self.supplement, self.tariffs, self.generators)
        return [*filter(None, tables), *self.mappings]


@dataclass(frozen=True)
class DnoCase:
    """`records` are by dimension, in the order of its members."""

    files: DnoFiles
    options: Options
    run: Run
    records: Mapping[str, Records]
    notes: tuple[str, ...]


def open_dno_case(files: DnoFiles, options: Options) -> DnoCase:
    if files.generators and not files.tariffs:
        raise InputError("--generators needs the DNO's tariffs too. Add --tariffs FILE.")
    rules = methodology(CODE)
    year = parse_year(options.years[0], "--year") if options.years else rules.first_year
    top = choosing(options.with_, (), code=CODE)
    given = {SUBSTATION: files.substations, TARIFF: files.tariffs, GENERATOR: files.generators}
    paths = {over: path for over, path in given.items() if path}
    mappings = _mappings(files.mappings, paths)

    # A modification may add columns and members, so the files are read with it in force.
    reading, records = Run(rules, year, [top]), {}
    for over, path in paths.items():
        records[over] = read_records(path, over, reading, mappings.get(over), _RESERVED)
        reading = reading.under(Layer(str(path), rows=(records[over].members(),)))
    givens = [given for each in records.values() for given in each.givens(PUBLISHED)]
    notes = [note for each in records.values() for note in each.notes()]
    if files.tariffs:
        givens += _tariff_kinds(records[TARIFF], reading)
    if files.supplement:
        supplement = _supplement(files.supplement, reading)
        givens += supplement.givens(OVERRIDDEN)
        notes += supplement.notes()

    rows = tuple(each.members() for each in records.values())
    top = replace(top, givens=_overrides(options.overrides, reading.version))
    run = Run(rules, year, [Layer("the files", givens=tuple(givens), rows=rows), top])
    run.check_names()
    for each in top.givens:
        run.value(each.name)
    _check_needed(run, records[SUBSTATION])
    if files.generators:
        notes += _check_generators(records[GENERATOR], run)
    flags = tuple(_unreadable(each, run) for each in records.values())
    run = run.under(Layer("the files", givens=flags))
    return DnoCase(files, options, run, records, tuple(notes))


def _mappings(files: Sequence[Path], paths: Mapping[str, Path]) -> dict[str, ColumnMapping]:
    mappings: dict[str, ColumnMapping] = {}
    for mapping in map(read_mapping, files):
        if mapping.over not in paths:
            raise InputError(f"{mapping.place}: maps {mapping.over}s. Add --{mapping.over}s FILE.")
        if mappings.setdefault(mapping.over, mapping) is not mapping:
            raise InputError(f"{mapping.place}: is a second mapping of {mapping.over}s. Give one.")
    return mappings


def _supplement(path: Path, run: Run) -> Records:
    """A user wrote it to mend another file, so any fault in it is an error."""
    supplement = read_records(path, SUBSTATION, run, None, _RESERVED)
    problems = Problems()
    for row in supplement.rows:
        with problems.caught():
            if row.faults:
                raise InputError(*row.faults.values())
            run.members(SUBSTATION).position(row.name, row.place)
    problems.raise_any()
    return supplement


def _tariff_kinds(tariffs: Records, run: Run) -> Iterator[Given]:
    """A tariff's name is its kind, after any LDNO boundary and a colon."""
    kinds, boundaries = [], []
    for row in tariffs.rows:
        boundary, _, kind = (part.strip() for part in row.name.rpartition(":"))
        try:
            run.members("tariff_kind").position(kind, row.place)
            if boundary:
                run.members("boundary").position(boundary, row.place)
        except InputError:
            kind = boundary = ""
        kinds.append(kind)
        boundaries.append(boundary)
    yield _column("kind_of_tariff", kinds, tariffs)
    yield _column("ldno_boundary", boundaries, tariffs)


def _overrides(overrides: Mapping[str, str], version: Version) -> tuple[Given, ...]:
    """With a key, a factor's name means the substation's own, as it does in a file's header."""
    givens = []
    for target, value in overrides.items():
        place = f"--set {target}"
        name, key = split_target(target, place)
        own = version.column((SUBSTATION,), name) if key else None
        givens.append(override(own or version.rule(name, place), key, value, place))
    return tuple(sorted(givens, key=lambda given: bool(given.keys)))


def _check_needed(run: Run, substations: Records) -> None:
    """What a few rows lack counts against those rows. What every row lacks stops the run."""

    def lacking(name: str) -> bool:
        in_file = any(row.written.get(name) for row in substations.rows)
        return not in_file and all(cell is None for cell in run.value(name).cells())

    problems = Problems()
    for name in _NEEDED:
        if lacking(name) and not any(name in row.cells for row in substations.rows):
            layout = substations.layout
            title = run.version.rules[name].title
            words = title[0].lower() + title[1:]
            near = "" if layout.mapping.title else suggestion(name, layout.unread)
            problems.add(
                f"{substations.path}: has no {words} column, which the tests need. Add a column "
                f"headed {name}, or give one in a table of your own with --supplement FILE, or "
                f"name the file's own heading with --mapping FILE.{near}"
            )
    if lacking("generation_growth") and lacking("own_generation_growth"):
        problems.add(
            "DCP137 gives no default for generation growth. Add --set generation_growth=0.05 for "
            "5% a year, or give the substations a generation_growth column."
        )
    measured = run.value("use_measured_min_demand").at() and not lacking("min_demand_mw")
    if not measured and lacking("min_demand_factor") and lacking("own_min_demand_factor"):
        problems.add(
            "DCP137 gives no default for the minimum demand factor. Add --set "
            "min_demand_factor=0.3 for 30% of maximum demand, or give the substations a "
            "min_demand_factor or min_demand_mw column."
        )
    problems.raise_any()


def _check_generators(generators: Records, run: Run) -> list[str]:
    def absent(name: str) -> bool:
        in_file = any(name in row.cells for row in generators.rows)
        return not in_file and OVERRIDDEN not in run.value(name).origins()

    for name, column in (("primary_substation", SUBSTATION), ("current_tariff", TARIFF)):
        if absent(name):
            mend = suggestion(column, generators.layout.unread) or " Every generator needs one."
            raise InputError(f"{generators.path}: there is no '{column}' column.{mend}")
    if absent("management_agreement"):
        return [f"{generators.path}: has no management_agreement column, so none is exempt (146E)."]
    return []


def _unreadable(records: Records, run: Run) -> Given:
    """Flag the rows that have faults, once the options have mended what they can."""
    for name in {name for row in records.rows for name in row.faults if name}:
        for row, origin in zip(records.rows, run.value(name).origins(), strict=True):
            if origin == OVERRIDDEN:
                row.faults.pop(name, None)
    flags = [str(bool(row.faults)) for row in records.rows]
    return _column(f"{records.over}_unreadable", flags, records)


def _column(name: str, texts: Sequence[str], records: Records) -> Given:
    cells = TextCells(texts, [row.place for row in records.rows])
    return Given(name, cells, str(records.path), (records.members().keys,), origin=PUBLISHED)
