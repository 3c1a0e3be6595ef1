"""Runs Jinja templates in a sandbox. A user's folder of them lies over the bundled ones."""

import traceback
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import jinja2
from jinja2.runtime import Context
from jinja2.sandbox import SandboxedEnvironment

from tnuos.inputs.bundled import TEMPLATES
from tnuos.reports.writing.escapes import markdown, prose
from tnuos.reports.writing.numbers import amount, fixed
from tnuos.rules.errors import InputError, suggestion

_PLAIN = (str, int, float, list, tuple, dict, set, frozenset, range)
_JINJA_MODULES = ("jinja2.runtime", "jinja2.utils", "jinja2.environment")


class _Misspelt(jinja2.StrictUndefined):
    """Undefined, and an error even when it is only printed inside a list."""

    __slots__ = ()
    __repr__ = jinja2.StrictUndefined._fail_with_undefined_error


class _Sandbox(SandboxedEnvironment):
    def is_safe_attribute(self, obj: Any, attr: str, value: Any) -> bool:
        """Jinja's own test would let a path or a DataFrame write files, so list what is open."""
        if type(obj).__module__.startswith("tnuos.reports."):
            return not attr.startswith("_")
        known = isinstance(obj, _PLAIN) or type(obj).__module__ in _JINJA_MODULES
        return known and super().is_safe_attribute(obj, attr, value)

    def call(self, context: Context, function: Any, /, *args: Any, **kwargs: Any) -> Any:
        _require_defined([args, kwargs])
        return super().call(context, function, *args, **kwargs)


class Templates:
    """A user's template reaches the one that it replaces as 'bundled/NAME'."""

    def __init__(self, folder: Path | None = None) -> None:
        self._folders = [TEMPLATES] if folder is None else [folder, TEMPLATES]
        bundled = jinja2.FileSystemLoader(TEMPLATES)
        loaders: list[jinja2.BaseLoader] = [jinja2.PrefixLoader({"bundled": bundled}), bundled]
        self.files: list[Path] = []
        if folder is not None:
            own = jinja2.FileSystemLoader(folder, encoding="utf-8-sig")
            self.files = _overrides(folder, own.list_templates(), bundled.list_templates())
            loaders.insert(0, own)
        self._environment = _Sandbox(
            loader=jinja2.ChoiceLoader(loaders),
            autoescape=jinja2.select_autoescape(["html"]),
            undefined=_Misspelt,
            trim_blocks=True,
            lstrip_blocks=True,
            keep_trailing_newline=True,
            auto_reload=False,
            extensions=["jinja2.ext.do"],
        )
        self._environment.filters |= {f.__name__: f for f in (fixed, amount, markdown, prose)}
        # These two would make the same inputs give different reports.
        del self._environment.filters["random"], self._environment.globals["lipsum"]

    def path(self, name: str) -> Path:
        """A data file among the templates: the user's, if there is one."""
        return next(folder / name for folder in self._folders if (folder / name).is_file())

    def render(self, name: str, values: Mapping[str, Any], finalize: Any = None) -> str:
        """`values` are global, so that a template's imported macros see them too."""
        environment = self._environment.overlay(finalize=finalize, cache_size=100)
        environment.globals = {**environment.globals, **values}
        with self._blamed(name):
            return environment.get_template(name).render()

    @contextmanager
    def _blamed(self, name: str) -> Iterator[None]:
        """Whatever goes wrong in a template is reported at its file and line."""
        try:
            yield
        except InputError:
            raise
        except Exception as error:
            places = [
                f"{frame.filename}:{frame.lineno}"
                for frame in traceback.extract_tb(error.__traceback__)
                if any(Path(frame.filename).is_relative_to(each) for each in self._folders)
                and not frame.filename.endswith(".py")
            ]
            own = [place for place in places if not Path(place).is_relative_to(TEMPLATES)]
            cause = str(error).rstrip(".")
            if isinstance(error, jinja2.TemplateNotFound):
                cause = f"there is no template '{error.name}'"
            elif isinstance(error, UnicodeError):
                cause = "a template is not UTF-8 text. Save it as UTF-8"
            raise InputError(f"{(own or places or [name])[-1]}: {cause}.") from None


def _overrides(folder: Path, names: list[str], bundled: list[str]) -> list[Path]:
    if not folder.is_dir():
        raise InputError(f"--templates: {folder} is not a folder.")
    if set(names).isdisjoint(bundled):
        near = next(filter(None, (suggestion(name, bundled) for name in names)), "")
        raise InputError(
            f"--templates: nothing in {folder} has the name of a bundled template."
            + (near or f" They are in {TEMPLATES}.")
        )
    return [folder / name for name in names if name in bundled or name.endswith(".jinja")]


def _require_defined(value: Any) -> None:
    """A misspelt name is an error where it is passed on, not only where it is printed."""
    if isinstance(value, jinja2.Undefined):
        value._fail_with_undefined_error()
    elif isinstance(value, dict | list | tuple):
        for each in value.values() if isinstance(value, dict) else value:
            if isinstance(each, jinja2.Undefined | dict | list | tuple):
                _require_defined(each)
