"""The calculation note of a channel, and of each of its steps."""

from __future__ import annotations

from collections.abc import Sequence

from ..common.text import Text, tr
from ..norms.basis import PROFILES, Basis
from .bends import Bend
from .channel import Channel
from .document import Document, Section, Table, Working, table_of
from .dredging import Dredging
from .legs import Leg, Legs
from .outline import Outline


def channel_report(channel: Channel, sources: Sequence[Text] = ()) -> Document:
    """The basis, the sizes and quantities, then the working. `sources` say how the data were read."""
    sections = [
        basis_section(channel.basis, channel.legs),
        legs_section(channel.legs),
        *outline_sections(channel.outline),
        channel.dredging.section,
        working_section(channel.legs, channel.outline.bends),
        Section(tr("Data"), sources),
    ]
    return Document(tr("Channel design"), sections, channel.findings)


def legs_report(sized: Legs, basis: Basis, sources: Sequence[Text] = ()) -> Document:
    sections = [basis_section(basis, sized.legs), legs_section(sized.legs), working_section(sized.legs)]
    return Document(tr("Legs"), [*sections, Section(tr("Data"), sources)], sized.findings)


def outline_report(outline: Outline, sources: Sequence[Text] = ()) -> Document:
    sections = [*outline_sections(outline), working_section((), outline.bends), Section(tr("Data"), sources)]
    return Document(tr("Channel outline"), sections, outline.findings)


def prism_report(dredging: Dredging, sources: Sequence[Text] = ()) -> Document:
    return Document(tr("Dredge prism"), [dredging.section, Section(tr("Data"), sources)], dredging.findings)


def basis_section(basis: Basis, legs: Sequence[Leg]) -> Section:
    """The parameters, then what each leg's fields change in them, then each design ship."""
    given = basis.steps()
    blocks = [Working(given)]
    for leg in legs:
        own = [step for step in leg.site.basis.steps() if step not in given]
        if own:
            blocks.append(Working(own, leg.name))
    ships = list(dict.fromkeys(leg.site.ship for leg in legs))
    for ship in ships:
        first = next(leg.name for leg in legs if leg.site.ship == ship)
        title = tr("Design ship") if len(ships) == 1 else tr("Design ship from {leg} on", leg=first)
        blocks.append(Working(ship.trace.steps, title))
    return Section(tr("Design basis"), blocks)


def legs_section(legs: Sequence[Leg]) -> Section:
    headings = [
        tr("Name"),
        tr("True bearing, °"),
        tr("Cross-section class"),
        tr("Speed, kn"),
        tr("Navigational width, m"),
        tr("Navigational depth, m"),
        tr("Design width, m"),
        tr("Design depth, m"),
        tr("Side slope, 1:m"),
    ]
    rows = [
        [
            *(leg.name, round(leg.site.azimuth, 1), PROFILES[leg.size.profile], round(leg.size.speed, 1)),
            *(round(leg.size.nav_width, 1), round(leg.size.nav_depth, 2)),
            *(leg.size.width, leg.size.depth, leg.size.side_slope),
        ]
        for leg in legs
    ]
    return Section(tr("Legs"), [Table(headings, rows)])


def outline_sections(outline: Outline) -> list[Section]:
    """The bends, if there are any, and the floor's polygons by chainage."""
    headings = [tr("Name"), tr("Turn to the right, °"), tr("Radius, m"), tr("Chainage from, m"), tr("Chainage to, m")]
    headings += [tr("Widening to the left, m"), tr("Widening to the right, m")]
    rows = [
        [
            *(bend.name, round(bend.turn, 1), round(bend.size.radius, 1) or tr("mitre")),
            *(round(each, 1) for each in (bend.ch_from, bend.ch_to, bend.size.left, bend.size.right)),
        ]
        for bend in outline.bends
    ]
    reaches = table_of(outline.layer, ["name", "ch_from", "ch_to", "width", "depth", "ref_level"])
    floor = Section(tr("Channel outline"), [reaches])
    return [Section(tr("Bends"), [Table(headings, rows)]), floor] if rows else [floor]


def working_section(legs: Sequence[Leg], bends: Sequence[Bend] = ()) -> Section:
    """Every traced step of the legs and bends."""
    traces = [(leg.size.trace, leg.name) for leg in legs] + [(bend.size.trace, bend.name) for bend in bends]
    return Section(tr("Working"), [Working(trace.steps, name) for trace, name in traces])
