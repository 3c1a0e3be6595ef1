"""Decides which of the registers' projects the transport model holds as generators."""

from collections.abc import Mapping, Sequence

from tnuos.inputs.importing.corrections import Correction, Corrections
from tnuos.inputs.importing.model import OUT_OF_SCOPE, Audit, AuditLine
from tnuos.inputs.importing.plant_types import generates
from tnuos.inputs.importing.reference import reference
from tnuos.inputs.importing.registers import Project
from tnuos.inputs.importing.workbook import Workbook
from tnuos.rules.errors import InputError
from tnuos.rules.running.members import heading


def hold_back(projects: Sequence[Project], workbook: Workbook, audit: Audit) -> None:
    """Leave out new capacity that the year's workbook, which lists the station, does not have."""
    for project in (each for each in projects if each.name == each.listed_as):
        if stations := workbook.stations.get(heading(project.name)):
            listed = max(project.connected_mw, sum(station.mw for station in stations))
            if project.mw > listed + 1:
                why = (
                    f"the register has {project.mw:g} MW by the year's end, but NESO has {listed:g}"
                )
                entry = (project.mw - listed, OUT_OF_SCOPE, "", "tariff workbook", why)
                audit.append(AuditLine("generator", project.name, *entry))
                project.mw = listed


def in_scope(
    projects: Sequence[Project], corrections: Corrections, audit: Audit
) -> tuple[list[Project], list[Project]]:
    """Correct the projects, and give the generators and the small embedded plant.

    A user who gives a small embedded project a node makes it a generator that pays nothing.
    """
    corrections.require_known("generator", (n for p in projects for n in (p.listed_as, p.name)))
    corrections.require_known("connection_site", (p.connection_site for p in projects))
    least = float(reference("plant-types")["least_embedded_mw"])
    generators, small = [], []
    for project in projects:
        fields = corrections.of("generator", project.listed_as, project.name)
        _correct(project, fields, audit)
        is_small = project.embedded and project.mw < least
        if project.mw and not project.technology and not generates(project.plant_type):
            why = f"'{project.plant_type}' has no output"
            entry = (project.mw, OUT_OF_SCOPE, "", "plant type", why)
            audit.append(AuditLine("generator", project.name, *entry))
        elif project.mw and is_small and not ("node" in fields and fields["node"].place):
            why = f"embedded and under {least:g} MW, so the model counts it within demand"
            audit.append(
                AuditLine("generator", project.name, project.mw, OUT_OF_SCOPE, "", "size", why)
            )
            small.append(project)
        elif project.mw:
            if is_small:
                project.extra.setdefault("chargeable", "false")
            generators.append(project)
    return generators, small


def _correct(project: Project, fields: Mapping[str, Correction], audit: Audit) -> None:
    listed, place = project.mw, project.place
    if tec := fields.get("tec_mw"):
        project.mw, place = tec.number(), tec.where
        if project.mw < listed:
            entry = (listed - project.mw, OUT_OF_SCOPE, "", tec.method, tec.reason)
            audit.append(AuditLine("generator", project.name, *entry))
    if project.mw < 0:
        raise InputError(f"{place}: '{project.name}' comes to {project.mw:g} MW, below zero.")
    for column, each in fields.items():
        if column == "technology":
            project.technology = each.value
        elif column == "embedded":
            project.embedded = each.flag()
        elif column not in ("node", "tec_mw"):
            project.extra[column] = each.value
        if column != "node" and project.mw:
            outcome = f"{column} = {each.value}"
            audit.changed("generator", project.name, outcome, each.method, each.reason)
