"""A code's base rules, its modifications, and the timeline of which are in force."""

import os
from collections import ChainMap
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from pathlib import Path

from tnuos.rules.compiling.scope import Kernel
from tnuos.rules.errors import InputError, Problems, suggestion
from tnuos.rules.model import Layer, Modification
from tnuos.rules.reading.documents import Fields, Text, read_document
from tnuos.rules.reading.held import is_held
from tnuos.rules.reading.load import joined, read_modification
from tnuos.rules.reading.loader import Loader
from tnuos.rules.reading.schemas import validate
from tnuos.rules.running.members import heading
from tnuos.rules.versions.overlay import in_order
from tnuos.rules.versions.own_names import set_apart
from tnuos.rules.versions.version import Version
from tnuos.rules.years import parse_year, year_name

IMPLEMENTED = "implemented"


def codes(folder: Path) -> dict[str, Fields]:
    """The codes that a methodology folder's timeline lists."""
    return _read(folder, folder / "timeline.yaml", "timeline").section("codes")


class Methodology:
    def __init__(
        self, folder: Path, code: str, kernels: Mapping[str, Kernel], beside: Sequence[Path] = ()
    ) -> None:
        """`beside` are other folders of the product's own files."""
        self.beside = beside
        self.folder = folder
        self.code = code
        self.kernels = kernels
        self._entry = codes(folder)[code]
        self.title = self._entry.text("title")
        self.first_year = parse_year(self._entry["first_year"], self._entry.place)
        self._versions: dict[tuple[Modification, ...], Version] = {}

    @cached_property
    def base(self) -> tuple[Modification, ...]:
        return self._read_all("rules", "rule-set")

    @cached_property
    def modifications(self) -> dict[str, Modification]:
        found = (replace(m, bundled=True) for m in self._read_all("modifications", "modification"))
        return {each.id: each for each in sorted(found, key=lambda m: (m.start or 9999, m.id))}

    @cached_property
    def headings(self) -> frozenset[str]:
        """Every rule and column name that some version knows."""
        files = (*self.base, *self.modifications.values())
        rules = [rule for file in files for rule in file.add]
        return frozenset(heading(name) for rule in rules for name in (rule.name, rule.column))

    @cached_property
    def change_years(self) -> list[int]:
        """The first year, and each later one in which a modification comes into force."""
        starts = {m.start or 0 for m in self.modifications.values() if m.status == IMPLEMENTED}
        return sorted({self.first_year, *(year for year in starts if year > self.first_year)})

    def loader(self, home: Path) -> Loader:
        """For a file that the user has named, in a folder."""
        return Loader(home, tuple(each.resolve() for each in (self.folder, *self.beside)))

    def modification(
        self, name: str, place: str, folder: Path = Path(), loader: Loader | None = None
    ) -> Modification:
        """A bundled modification by its id, or a user's by its path. A file's has a `loader`."""
        if name.lower() in self.modifications:
            return self.modifications[name.lower()]
        path = loader.locate(folder, str(name), place) if loader else folder / str(name)
        loader = loader or self.loader(path.parent)
        loader.allow(path, place)
        if not (is_held(path) or os.path.isfile(path)):
            mend = suggestion(name, self.modifications) or " 'tnuos list' shows them."
            raise InputError(f"{place}: '{name}' is neither a modification nor a file.{mend}")
        document = loader.document(path, str(path))
        if document:
            validate(document, self.folder / "schemas" / "modification.json")
        return self.own(self._with_parts(document, path, str(path), loader))

    def own(self, modification: Modification) -> Modification:
        """A user's modification, clear of any name that has since been built in."""
        return set_apart(modification, self._later_names)

    def in_force(self, year: int, layers: Sequence[Layer] = ()) -> tuple[Modification, ...]:
        """The modifications that apply in a year, once the layers have had their say."""
        starts = {m.id: m.start for m in self.modifications.values() if m.status == IMPLEMENTED}
        asked = {each.id: each for layer in layers for each in layer.with_}
        dated = [{self._known(k, asked): v for k, v in layer.starts.items()} for layer in layers]
        charged = year
        for layer, own in zip(layers, dated, strict=True):
            year = layer.methodology or year
            starts |= own
        if year < self.first_year:
            raise InputError(
                f"There is no methodology for {year_name(year)}: "
                f"the rules start in {year_name(self.first_year)}."
            )
        chosen = {
            id_: each
            for id_, each in self.modifications.items()
            if id_ in starts and (starts[id_] or year) <= year
        }
        for index, layer in enumerate(layers):
            left_out = [self._known(id_, asked) for id_ in layer.without]
            chosen = {id_: each for id_, each in chosen.items() if id_ not in left_out}
            for each in layer.with_:
                if each.id in left_out:
                    raise InputError(f"{layer.name}: {each.id} is both asked for and left out.")
                if ChainMap(*reversed(dated[index:])).get(each.id, 0) > charged:
                    chosen.pop(each.id, None)
                elif chosen.setdefault(each.id, each).place != each.place:
                    raise InputError(
                        f"{each.place}: another modification in force is also called {each.id}. "
                        "Rename the file."
                    )
        for each in chosen.values():
            for id_ in each.follows:
                self._known(id_, asked)
        return in_order(list(chosen.values()))

    def version(self, modifications: Sequence[Modification]) -> Version:
        key = tuple(modifications)
        if key not in self._versions:
            if len(self._versions) >= 64:
                del self._versions[next(iter(self._versions))]
            self._versions[key] = Version(self.base, key, self.kernels, self._rule_names)
        return self._versions[key]

    @cached_property
    def _later_names(self) -> frozenset[str]:
        first = self.folder / "format-1-names.txt"
        if not first.exists():
            return frozenset()
        files = (*self.base, *self.modifications.values())
        names = self._rule_names.union(str(name) for file in files for name in file.dimensions)
        return names.difference(first.read_text(encoding="utf-8").split())

    @cached_property
    def _rule_names(self) -> frozenset[str]:
        files = (*self.base, *self.modifications.values())
        return frozenset(rule.name for file in files for rule in file.add)

    def _known(self, id_: Text, others: Mapping[str, Modification]) -> str:
        known = {**self.modifications, **others}
        for candidate in (str(id_), id_.lower(), Path(str(id_)).stem):
            if candidate in known:
                return candidate
        raise InputError(f"{id_.place}: '{id_}' is not a modification.{suggestion(id_, known)}")

    def _read_all(self, key: str, schema: str) -> tuple[Modification, ...]:
        problems = Problems()
        files = []
        for pattern in self._entry.texts(key):
            for path in sorted(self.folder.glob(str(pattern))):
                with problems.caught():
                    document = _read(self.folder, path, schema)
                    if key == "rules":
                        files.append(read_modification(document, ""))
                    else:
                        shown, loader = _shown(self.folder, path), self.loader(path.parent)
                        files.append(self._with_parts(document, path, shown, loader))
        problems.raise_any()
        return tuple(files)

    def _with_parts(self, document: Fields, path: Path, shown: str, loader: Loader) -> Modification:
        """A modification, with the files that it includes."""
        whole, files = read_modification(document, path.stem), [path]
        loader = loader.enter(path, shown)
        for name in document.texts("include"):
            for file in loader.matches(path.parent, str(name), name.place):
                inside = file.is_relative_to(path.parent)
                part_shown = Path(shown).parent / file.relative_to(path.parent) if inside else file
                part = loader.document(file, part_shown.as_posix())
                validate(part, self.folder / "schemas" / "modification-part.json")
                whole = joined(whole, read_modification(part, path.stem))
                files.append(file)
        return replace(whole, files=tuple(files))


def _shown(folder: Path, path: Path) -> str:
    return path.relative_to(folder.parent).as_posix()


def _read(folder: Path, path: Path, schema: str) -> Fields:
    document = read_document(path, _shown(folder, path))
    validate(document, folder / "schemas" / f"{schema}.json")
    return document
