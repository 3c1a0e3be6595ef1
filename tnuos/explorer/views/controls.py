"""What there is to choose from: scenarios, years, modifications and inputs."""

import math
from contextlib import suppress
from dataclasses import replace

from tnuos.explorer.views.address import Address
from tnuos.explorer.views.desk import Desk
from tnuos.explorer.views.showing import Answer, about, figures, layout
from tnuos.inputs.bundled import bundled_scenarios, methodology
from tnuos.inputs.case import Case, Options
from tnuos.reports.drawing.coast import COAST
from tnuos.rules.errors import InputError
from tnuos.rules.model import Rule
from tnuos.rules.run import Run
from tnuos.rules.years import year_name
from tnuos.studies.forecast.uncertainty import uncertain_inputs
from tnuos.studies.results import available, headlines
from tnuos.studies.rulebook import short_name
from tnuos.version import __version__

_MOST_KEYS = 5000
_SLIDER_STEPS = 100


def start(desk: Desk, address: Address) -> Answer:
    workspace, names = desk.workspace, desk.scenario_names()
    return {
        "version": __version__,
        "first": next(iter(workspace.given), layout()["first_scenario"]),
        "own": [name for name in names if name not in bundled_scenarios()],
        "bundled": list(bundled_scenarios()),
        "methodologies": list(map(year_name, methodology().change_years)),
        "uploadLimit": workspace.upload_limit,
        "timeLimit": workspace.time_limit,
        "temporary": workspace.is_temporary,
        "coast": COAST,
        **{name: layout()[name] for name in ("places", "project", "portfolio")},
    }


def controls(desk: Desk, address: Address) -> Answer:
    """This must work while the options are in error, since it is how they are mended."""
    scenario, years = desk.base(address).scenario, desk.years(address)
    year = address.text("year") if address.text("year") in years else years[0]
    case = usual = plain = desk.under(address, Options((year,)))
    with suppress(InputError):
        chosen = replace(usual.options, methodology=address.optional("methodology"))
        _run(under := usual.with_options(chosen))
        usual = under
    loaded = False
    with suppress(InputError):
        _run(under := desk.unadjusted(address))
        case, loaded = under, under.options == replace(desk.options(address), overrides={})
    run, in_force = _run(case), {each.id for each in _run(usual).version.modifications}
    rules = run.version.rules
    movable = desk.warm("sliders", (address.text("scenario"), year), lambda: _movable(plain))
    return {
        "title": scenario.title,
        "loaded": loaded,
        "years": years,
        "uncertain": bool(uncertain_inputs(scenario)),
        "manyYears": len(scenario.years) > 1,
        "modifications": [
            {
                "id": each.id,
                "name": short_name(each.id),
                "title": each.title,
                "status": each.status,
                "inForce": each.id in in_force,
            }
            for each in sorted(methodology().modifications.values(), key=lambda each: each.id)
        ],
        "sliders": [
            *(_input(run, rules[name]) for name in movable if _has_figure(run, name)),
            *(_input(run, rule) for rule in _parameters(run, in_force)),
        ],
        "rules": [about(rule) for rule in rules.values() if not rule.of or rule.member],
        "choices": {name: list(run.members(name).labels) for name in layout()["project"]["lists"]},
        "zones": figures(run, layout()["names"][layout()["project"]["zones"]]),
    }


def one_input(desk: Desk, address: Address) -> Answer:
    case = desk.unadjusted(address)
    run = _run(case)
    rule = run.version.rule(case.meant(address.text("input")), "--set")
    return _input(run, rule) | {"rule": address.text("input")}


def _movable(case: Case) -> list[str]:
    """A slider is offered only if the scenario's own figures do not hide what it changes."""
    found, run = [], _run(case)
    shown = [name for name in headlines(run) if _has_figure(run, name)]
    for name in (each for each in layout()["sliders"] if _has_figure(run, each)):
        if span := _span(run.version.rules[name], figures(run, name).get("")):
            nudged = replace(case.options, overrides={name: repr(span[0])})
            with suppress(InputError):
                moved = _run(case.with_options(nudged))
                if [moved.value(each).cells() for each in shown] != [
                    run.value(each).cells() for each in shown
                ]:
                    found.append(name)
    return found


def _parameters(run: Run, usual: set[str]) -> list[Rule]:
    """The single figures that the chosen modifications add, which may be waiting for a value."""
    chosen = (each for each in run.version.modifications if each.id not in usual)
    added = filter(None, (run.version.rules.get(r.name) for each in chosen for r in each.add))
    return [rule for rule in added if not (rule.over or rule.formula)]


def _run(case: Case) -> Run:
    return case.run(case.only_year())


def _has_figure(run: Run, name: str) -> bool:
    try:
        return available(run, name) is not None
    except InputError:
        return False


def _input(run: Run, rule: Rule) -> Answer:
    """A rule's figures as they stand, each with the span of a slider."""
    values = figures(run, rule.name) if _has_figure(run, rule.name) else {}
    keys = list(values.items())[:_MOST_KEYS]
    return about(rule) | {
        "over": rule.over,
        "keys": [[key, value, _span(rule, value)] for key, value in keys],
    }


def _span(rule: Rule, value: object) -> tuple[float, float, float] | None:
    """Half to one and a half times the figure, within the rule's range, in round steps."""
    if not isinstance(value, float) or not math.isfinite(value):
        return None
    width = abs(value) or 1.0
    step = 10.0 ** math.floor(math.log10(width / _SLIDER_STEPS))
    low, high = (round((value + side * width / 2) / step) * step for side in (-1, 1))
    if rule.range:
        low, high = max(low, rule.range.low), min(high, rule.range.high)
    return float(f"{low:.12g}"), float(f"{high:.12g}"), step
