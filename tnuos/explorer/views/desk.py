"""A worker's folder and its warm cases.

A job's files are laid in the working folder under the names that the user knows them by. So its
messages and reports are those of the command, run in a folder that holds the same files.
"""

import logging
import os
import shutil
from collections.abc import Callable, Hashable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any, TypeVar

from tnuos.explorer.views.address import Address
from tnuos.explorer.workspace import Workspace, plain_name
from tnuos.inputs.bundled import SCENARIO_FILE, bundled_scenarios, methodology
from tnuos.inputs.case import Case, Options, split_start
from tnuos.rules.errors import InputError, suggestion
from tnuos.rules.reading.loader import confined
from tnuos.rules.years import year_name
from tnuos.studies.sweep.workers import Workers

T = TypeVar("T")
Progress = Callable[[str, int, int | None], None]

log = logging.getLogger("tnuos")

USUAL_DRAFT = "my-modification"
# In the folder of an opened scenario, this names the file that is the scenario.
TOP_FILE = ".top"
_MOST_WARM = {"scenario": 4, "case": 2, "portfolio": 1, "sliders": 100}
_OPEN_YEARS = 11


class _Notes(logging.Handler):
    def __init__(self) -> None:
        super().__init__()
        self.notes: list[str] = []

    def emit(self, record: logging.LogRecord) -> None:
        self.notes.append(record.getMessage())


@contextmanager
def noted() -> Iterator[list[str]]:
    """Gives a list that gains every note logged within this."""
    handler = _Notes()
    log.addHandler(handler)
    try:
        yield handler.notes
    finally:
        log.removeHandler(handler)


@contextmanager
def unnoted() -> Iterator[None]:
    """For work that is not shown as it stands, whose notes would mislead."""
    log.disabled = True
    try:
        yield
    finally:
        log.disabled = False


class Desk:
    def __init__(self, workspace: Workspace, folder: Path, progress: Progress) -> None:
        self.workspace, self.progress = workspace, progress
        self.workers = Workers(1, progress=lambda done, total: progress("Drawing", done, total))
        self._folder = folder
        self._laid: dict[str, Path] = {}
        self._warm: dict[str, dict[Hashable, tuple[Any, list[str]]]] = {k: {} for k in _MOST_WARM}
        self._stamps: dict[str, Hashable] = {}
        (folder / "desk").mkdir()
        os.chdir(folder / "desk")

    @contextmanager
    def cleared(self) -> Iterator[None]:
        """Within this, a file can name only what this job lays out, and the given scenarios."""
        for path in Path().iterdir():
            if path.is_dir():
                shutil.rmtree(path)
            else:
                path.unlink()
        self._laid.clear()
        with confined([self._folder, *self.workspace.readable]):
            yield

    def files(self, references: Iterable[str]) -> list[Path]:
        """Lay out uploads."""
        return [self._lay(*self.workspace.upload(each)) for each in references]

    def scenario_names(self) -> list[str]:
        own = (*self.workspace.given, *self.workspace.added())
        return list(dict.fromkeys([*own, *bundled_scenarios()]))

    def scenario(self, name: str) -> str:
        """Lay out a scenario, and say what the command would call it."""
        if name in self.workspace.given or name in bundled_scenarios():
            return self.workspace.given.get(name, name)
        if (folder := self.workspace.added().get(name)) is None:
            mend = suggestion(name, self.scenario_names()) or " Choose one, or add it under Data."
            raise InputError(f"'{name}' is not one of the explorer's scenarios.{mend}")
        if (folder / TOP_FILE).exists():
            for path in folder.glob("[!.]*"):
                self._lay(path.name, path)
            return (folder / TOP_FILE).read_text(encoding="utf-8")
        return str(self._lay(name, folder))

    def folder_of(self, name: str) -> Path | None:
        """The folder that a scenario is, if it is the user's and is one."""
        path = Path(self.scenario(name))
        if name in bundled_scenarios():
            return None
        return path if path.is_dir() else path.parent if path.name == SCENARIO_FILE else None

    def base(self, address: Address) -> Case:
        """The scenario with no options. It is read again once any of its files has changed."""
        name = address.text("scenario")
        path = self.scenario(name)
        case = self.warm("scenario", name, lambda: Case(path))
        stamp = _stamp(case) if name in self.workspace.given else None
        if self._stamps.setdefault(name, stamp) != stamp:
            del self._warm["scenario"][name], self._stamps[name]
            self._warm["case"].clear()
            self._warm["sliders"].clear()
            return self.base(address)
        return case

    def years(self, address: Address) -> list[str]:
        """Those to choose from. A scenario with none of its own runs in any."""
        latest = methodology().change_years[-1]
        own = self.base(address).scenario.years or range(latest, latest + _OPEN_YEARS)
        return list(map(year_name, own))

    def options(self, address: Address, every_year: bool = False) -> Options:
        years: tuple[str, ...] = (address.text("year") or self.years(address)[0],)
        known = methodology().modifications
        for name in (split_start(text)[0] for text in address.texts("with")):
            if name.lower() not in known:
                mend = suggestion(name, known)
                raise InputError(f"--with: '{name}' is not a bundled modification.{mend}")
        return Options(
            () if every_year and self.base(address).scenario.years else years,
            address.optional("methodology"),
            (*address.texts("with"), *self.draft(address)),
            address.texts("without"),
            address.section("set"),
        )

    def case(self, address: Address, every_year: bool = False) -> Case:
        return self.under(address, self.options(address, every_year))

    def under(self, address: Address, options: Options) -> Case:
        base = self.base(address)
        key = repr((address.text("scenario"), options, address.text("draft")))
        return self.warm("case", key, lambda: base.with_options(options))

    def unadjusted(self, address: Address) -> Case:
        """The case before any input is changed, or without the draft while that cannot load."""
        options = replace(self.options(address), overrides={})
        try:
            case = self.under(address, options)
            case.run(case.only_year())
        except InputError:
            return self.under(address, Options(options.years))
        return case

    def draft(self, address: Address) -> list[str]:
        """Lay out the modification that is being typed, if it is in use, and give its name."""
        if not address.text("draft").strip() or address.text("draft_off"):
            return []
        name = plain_name(f"{address.optional('draft_name') or USUAL_DRAFT}.yaml")
        if name.casefold() in self._laid:
            raise InputError(f"{name}: an upload has this name too. Rename the modification.")
        Path(name).unlink(missing_ok=True)
        Path(name).write_text(address.text("draft"), encoding="utf-8")
        return [name]

    def warm(self, kind: str, key: Hashable, make: Callable[[], T]) -> T:
        """Something that is slow to make. What was noted in making it is noted at each use."""
        kept = self._warm[kind]
        if key in kept:
            kept[key] = kept.pop(key)
            for note in kept[key][1]:
                log.warning("%s", note)
        else:
            with noted() as notes:
                kept[key] = make(), notes
            if len(kept) > _MOST_WARM[kind]:
                del kept[next(iter(kept))]
        found: T = kept[key][0]
        return found

    def _lay(self, name: str, source: Path) -> Path:
        if self._laid.get(name.casefold()) != source:
            if name.casefold() in self._laid or Path(name).exists():
                raise InputError(f"{name}: two different files have this name. Rename one.")
            self._laid[name.casefold()] = source
            if source.is_dir():
                shutil.copytree(source, name, copy_function=link_or_copy)
            else:
                link_or_copy(source, name)
        return Path(name)


def link_or_copy(source: str | Path, target: str | Path) -> None:
    try:
        os.link(source, target)
    except OSError:
        shutil.copyfile(source, target)


def _stamp(case: Case) -> Hashable:
    return tuple(file.exists() and file.stat().st_mtime_ns for file in case.scenario.files)
