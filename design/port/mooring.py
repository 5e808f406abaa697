"""The limits of a mooring, from a table of its lines."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ...common.inputs import inputs_of
from ...common.progress import SILENT, Progress
from ...common.text import tr
from ...norms.rd_port.hand_method import GROUPS
from ...norms.rd_port.lines import Line
from ...norms.rd_port.mooring import CRANE_WIND, MooringCase, MooringLimits, mooring_limits
from ..document import Block, Document, Section, Table, Working, table_of
from ..records import Feature, Field, Layer
from .rows import about, flag_unused, named, row_subject

LINE_FIELDS = (
    Field("name", str, tr("Mooring line")),
    Field("group", str, tr("Group")),
    Field("allowed", float, tr("Allowed load in a rope, kN")),
    Field("hand_load", float, tr("Load by hand at the wind given, kN")),
    Field("limit_load", float, tr("Greatest load at the limiting winds, kN")),
)


@dataclass(frozen=True)
class MooringStudy:
    limits: MooringLimits
    lines: Layer
    document: Document


def study_mooring(case: MooringCase, table: Sequence[Feature], progress: Progress = SILENT) -> MooringStudy:
    """Each row is a `Line`; the case's rope and breaking load fill those that have none."""
    rows = named(table, "LINES")
    lines = {name: _line(case, name, row) for name, row in rows.items()}
    limits = mooring_limits(case, lines, progress)
    flag_unused(rows, "LINES", [Line], limits.trace)
    features = [
        Feature(
            None,
            {
                "name": name,
                "group": GROUPS[load.group],
                "allowed": round(load.line.allowed, 1),
                "hand_load": round(load.tension, 1),
                "limit_load": max((round(rest.tensions[name], 1) for rest in limits.rests), default=None),
            },
        )
        for name, load in limits.hand.items()
    ]
    layer = Layer("line_loads", tr("Line loads"), None, LINE_FIELDS, features)
    loads: list[Block] = [
        tr("The hand method's loads are for a wind of {speed:g} m/s.", speed=case.wind_speed or CRANE_WIND),
        table_of(layer, [each.name for each in LINE_FIELDS]),
    ]
    sections = [Section(layer.title, loads)]
    if limits.rests:
        sections.append(Section(tr("Limiting wind by direction"), [_directions(limits)]))
    sections.append(Section(tr("Working"), [Working(limits.trace.steps)]))
    return MooringStudy(limits, layer, Document(tr("Limiting wind at a berth"), sections, limits.trace.findings))


def _line(case: MooringCase, name: str, row: Feature) -> Line:
    common = {"rope": case.rope, "breaking": case.breaking}
    own = {each.name: each.value_in(row.attributes) for each in inputs_of(Line)}
    values: dict = {key: common.get(key) if value is None else value for key, value in own.items()}
    with about(row_subject("LINES", name)):
        return Line(**values)


def _directions(limits: MooringLimits) -> Table:
    headings = [
        tr("Wind angle, °"),
        tr("Limiting wind, m/s"),
        tr("Worst line"),
        tr("Shift along, m"),
        tr("Shift off, m"),
        tr("Yaw, °"),
    ]
    rows = [
        [rest.angle, round(rest.wind, 1), rest.worst_line, *(round(v, 2) for v in (rest.surge, rest.sway, rest.yaw))]
        for rest in limits.rests
    ]
    return Table(headings, rows)
