"""The dredging of any polygons that have a depth and a side slope."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from shapely.geometry import MultiPolygon
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union
from shapely.validation import explain_validity

from ..common.errors import InputError
from ..common.inputs import Inputs, quantity
from ..common.progress import SILENT, Progress
from ..common.text import Text, tr
from ..common.trace import Finding, Severity
from ..common.units import METRE, NO_UNIT, number
from ..geometry.arrays import XY, TiledRaster
from ..geometry.prism import Area, AreaCut, Prism, cut_volume, dredge
from ..geometry.prism.shapes import flattened, lines_of, polygons_of
from ..geometry.prism.walls import SNAP
from ..geometry.seabed import Seabed
from ..norms.port_areas.kinds import KINDS, Role
from .document import Section, Table, table_of
from .records import Feature, Field, Layer


@dataclass(frozen=True)
class PrismOptions(Inputs):
    """The dredging tolerances. Their volumes are counted apart from the design volume."""

    overdepth: float = quantity(
        tr("Overdepth"), METRE, 0, 5, default=0.0, help=tr("How far below the design the dredger may dig.")
    )
    overwidth: float = quantity(
        tr("Overwidth on each side"), METRE, 0, 50, default=0.0, help=tr("How far outside the toe the dredger may dig.")
    )


@dataclass(frozen=True)
class AreaDefaults(Inputs):
    """What an area takes where its own `ref_level`, `depth` or `side_slope` has no value."""

    water_level: float = quantity(
        tr("Reference level above the survey's datum"),
        METRE,
        -500,
        5000,
        default=0.0,
        help=tr("Used where the field ref_level has no value."),
    )
    depth: float | None = quantity(
        tr("Depth below the reference level"),
        METRE,
        0,
        200,
        main=True,
        help=tr("Used where the field depth has no value."),
    )
    side_slope: float | None = quantity(
        tr("Side slope, run per unit of rise"),
        NO_UNIT,
        0,
        100,
        main=True,
        help=tr("5 means 1:5, and 0 a wall. Used where the field side_slope has no value."),
    )


NO_DEFAULTS = AreaDefaults()
NO_TOLERANCES = PrismOptions()

AREA_FIELDS = (
    Field("name", str, tr("Name")),
    Field("kind", str, tr("Kind")),
    Field("depth", float, tr("Depth, m")),
    Field("side_slope", float, tr("Side slope, 1:m")),
    Field("ref_level", float, tr("Reference level, m")),
)
QUANTITY_FIELDS = (
    Field("volume", float, tr("Design volume, m³")),
    Field("vol_floor", float, tr("Over the floor, m³")),
    Field("vol_slope", float, tr("In the slopes, m³")),
    Field("vol_tol", float, tr("Tolerance volume, m³")),
    Field("vol_overd", float, tr("Overdepth, m³")),
    Field("vol_overw", float, tr("Overwidth, m³")),
    Field("area_floor", float, tr("Floor area, m²")),
    Field("area_cut", float, tr("Dredge area, m²")),
    Field("unsurveyed", float, tr("Unsurveyed area, m²")),
)


@dataclass(frozen=True)
class Dredging:
    """The prism of some features. `layer` has a feature for each of them, in their order."""

    layer: Layer
    cut: TiledRaster
    volume: float
    tolerance_volume: float
    dredge_area: float
    unsurveyed_area: float
    findings: Sequence[Finding]
    section: Section


def areas_of(features: Sequence[Feature], defaults: AreaDefaults = NO_DEFAULTS) -> list[Area]:
    """Checked areas, with their depths below the survey's datum."""
    if not features:
        raise InputError(tr("There are no areas to dredge (AREAS). Choose a layer that has polygons."))
    areas = []
    for feature in features:
        if is_prism(feature):
            raise InputError(
                tr(
                    "{subject} is part of a dredge prism, which reaches to the tops of the slopes. "
                    "Choose the outline or the zones that it was cut from.",
                    subject=feature.subject,
                )
            )
        polygon, (depth, side_slope, level) = floor_of(feature), _dimensions(feature, defaults)
        areas.append(Area(polygon, depth - level, side_slope))
    return areas


def is_prism(feature: Feature) -> bool:
    """Whether a feature is a result of dredging. It has a depth and a side slope, but is no floor."""
    return {"volume", "vol_floor", "vol_slope"} <= {name.lower() for name in feature.attributes}


def has_level(feature: Feature) -> bool:
    """Whether an area states its own reference level."""
    return any(feature.get(name) is not None for name in ("ref_level", "water_level", "water_leve"))


def completed(zones: Sequence[Feature], level: float, side_slope: float | None = None) -> list[Feature]:
    """The zones, with this reference level and side slope wherever they have none of their own."""
    made = []
    for zone in zones:
        added = {} if has_level(zone) else {"ref_level": level}
        if side_slope is not None and zone.get("side_slope") is None:
            added["side_slope"] = side_slope
        kept = {name: value for name, value in zone.attributes.items() if name.lower() not in added}
        made.append(replace(zone, attributes={**kept, **added}))
    return made


def to_dredge(features: Sequence[Feature], progress: Progress = SILENT) -> list[Feature]:
    """The features without the safety zones and pipeline corridors, which have no depth and are never dredged."""
    kept = []
    for feature in features:
        kind = KINDS.get(str(feature.get("kind")))
        if kind and kind.role is Role.PROTECTED and feature.get("depth") is None:
            progress.info(tr("{subject} is a protected zone, and is not dredged.", subject=feature.subject))
        else:
            kept.append(feature)
    return kept


def highest_level_of(features: Sequence[Feature], defaults: AreaDefaults = NO_DEFAULTS) -> float:
    """The highest reference level of any area, against which a bathymetry's sign is judged. It checks the areas."""
    areas_of(features, defaults)
    return max(_dimensions(feature, defaults)[2] for feature in features)


def own_values(feature: Feature, defaults: AreaDefaults) -> AreaDefaults:
    """The defaults, with a feature's fields in their place where they have values."""
    level = feature.get("ref_level")
    attributes = feature.attributes if level is None else {**feature.attributes, "water_level": level}
    return defaults.overridden_by(attributes, feature.subject)


def floor_of(feature: Feature) -> BaseGeometry:
    """A feature's polygon, checked. Parts that overlap are merged."""
    parts = [flattened(part) for part in polygons_of(feature.geometry)]
    for part in parts:
        if not part.is_valid:
            raise InputError(
                tr(
                    "{subject} is not a valid polygon ({reason}). Redraw it, or run “Fix geometries”.",
                    subject=feature.subject,
                    reason=explain_validity(part),
                )
            )
    parts = [part for part in parts if part.area > 1e-4]
    if not parts:
        raise InputError(tr("{subject} has no polygon with an area. Redraw or delete it.", subject=feature.subject))
    return parts[0] if len(parts) == 1 else unary_union(parts)


def walls_of(features: Sequence[Feature]) -> list[BaseGeometry]:
    """Checked lines of walls."""
    walls = []
    for feature in features:
        lines = lines_of(feature.geometry)
        if not 0 < sum(line.length for line in lines) < math.inf:
            raise InputError(
                tr("Walls (WALLS): {subject} has no line with a length. Redraw or delete it.", subject=feature.subject)
            )
        walls += lines
    return walls


def area_attributes(feature: Feature, defaults: AreaDefaults) -> dict[str, object]:
    """The values of `AREA_FIELDS` for a feature."""
    depth, side_slope, level = _dimensions(feature, defaults)
    name, kind = name_of(feature), feature.get("kind")
    kind = None if kind is None else str(kind)
    return {"name": name, "kind": kind, "depth": depth, "side_slope": side_slope, "ref_level": level}


def name_of(feature: Feature) -> Text | str:
    """An area's name, or its id if it has none."""
    name = feature.get("name")
    if name is None:
        return feature.subject
    return name if isinstance(name, Text) else str(name)


def dredge_volume(
    features: Sequence[Feature],
    seabed: Seabed,
    defaults: AreaDefaults = NO_DEFAULTS,
    walls: Sequence[Feature] = (),
    progress: Progress = SILENT,
    *,
    coarse: bool = False,
) -> float:
    """The design volume alone, in m³. Ground with no survey adds nothing. `coarse` is quicker, to about 1%."""
    return cut_volume(areas_of(features, defaults), seabed, walls=walls_of(walls), coarse=coarse, progress=progress)


def dredge_areas(
    features: Sequence[Feature],
    seabed: Seabed,
    defaults: AreaDefaults = NO_DEFAULTS,
    options: PrismOptions = NO_TOLERANCES,
    walls: Sequence[Feature] = (),
    progress: Progress = SILENT,
) -> Dredging:
    """Cut polygons into a seabed. One that lies off the survey is a finding; if all do, it is an error."""
    areas, lines = areas_of(features, defaults), walls_of(walls)
    prism = dredge(
        areas, seabed, overdepth=options.overdepth, overwidth=options.overwidth, walls=lines, progress=progress
    )
    if all(_off_survey(cut) or not cut.floor_area for cut in prism.areas):
        raise InputError(
            tr(
                "{subject} lies wholly off the survey, and no other area lies on it. "
                "Check that the bathymetry covers the site, and the coordinate systems of both layers.",
                subject=features[0].subject,
            )
        )
    rows = [
        Feature(
            None if cut.top_of_slope.is_empty else cut.top_of_slope,
            {**area_attributes(feature, defaults), **_quantities(cut)},
            feature.key,
        )
        for feature, cut in zip(features, prism.areas)
    ]
    layer = Layer("prism", tr("Dredge prism"), "MultiPolygon", (*AREA_FIELDS, *QUANTITY_FIELDS), rows)
    findings = [
        finding.at(name_of(feature), middle_of(area.polygon))
        for feature, area, cut in zip(features, areas, prism.areas)
        for finding in (*_survey_findings(cut), *_layout_findings(area, cut, lines))
    ]
    totals = (prism.volume, prism.tolerance_volume, prism.dredge_area, prism.unsurveyed_area)
    return Dredging(layer, prism.cut, *totals, findings, _section(layer, prism, options))


def quantities_table(layer: Layer, given: Sequence[str], summed: Sequence[str]) -> Table:
    """Some columns of a layer as they are, then some in whole units with their totals."""
    table = table_of(layer, [*given, *summed])
    values = [[feature.attributes[name] for name in summed] for feature in layer.features]
    rows = [[*row[: len(given)], *map(round, each)] for row, each in zip(table.rows, values)]
    totals = [round(sum(column)) for column in zip(*values)]
    return Table(table.headings, rows, [tr("Total"), *[None] * (len(given) - 1), *totals])


def _dimensions(feature: Feature, defaults: AreaDefaults) -> tuple[float, float, float]:
    """A feature's depth, side slope and reference level."""
    own = own_values(feature, defaults)
    if own.depth is None or own.side_slope is None:
        name = "depth" if own.depth is None else "side_slope"
        raise InputError(
            tr(
                "{subject} has no value in the field {field}. Fill it in, or give the parameter {parameter}.",
                subject=feature.subject,
                field=name,
                parameter=name.upper(),
            )
        )
    return own.depth, own.side_slope, own.water_level


def _quantities(cut: AreaCut) -> dict[str, float]:
    return {
        "volume": cut.volume,
        "vol_floor": cut.floor_volume,
        "vol_slope": cut.slope_volume,
        "vol_tol": cut.tolerance_volume,
        "vol_overd": cut.overdepth_volume,
        "vol_overw": cut.overwidth_volume,
        "area_floor": cut.floor_area,
        "area_cut": cut.dredge_area,
        "unsurveyed": cut.unsurveyed_area,
    }


def _off_survey(cut: AreaCut) -> bool:
    return cut.unsurveyed_floor > cut.floor_area * (1 - 1e-9) > 0


def middle_of(shape: BaseGeometry) -> XY:
    """Where to put a finding about a shape."""
    point = shape.representative_point()
    return point.x, point.y


def warning(code: str, message: Text, position: XY | None, actual: float | None = None) -> Finding:
    return Finding(code, message, severity=Severity.WARNING, actual=actual, position=position)


def _survey_findings(cut: AreaCut) -> list[Finding]:
    findings = []
    if _off_survey(cut):
        message = tr("The area lies wholly off the survey, so its volume is unknown and is not counted.")
        findings.append(warning("off_survey", message, None, cut.unsurveyed_floor))
    elif cut.unsurveyed_floor > 0:
        message = tr(
            "{area} m² of the floor ({share}%) is land or has no survey. Any cut there is missing from the volume.",
            area=number(round(cut.unsurveyed_floor, 1)),
            share=number(round(100 * cut.unsurveyed_floor / cut.floor_area, 2)),
        )
        findings.append(warning("unsurveyed_floor", message, cut.floor_gap_at, cut.unsurveyed_floor))
    if cut.slope_gap_at or cut.unsurveyed_slope > 0:
        message = tr(
            "A slope reaches land or the edge of the survey before it meets the seabed, so its volume is too small. "
            "Extend the survey, or give the quay there as a wall (WALLS)."
        )
        findings.append(warning("unsurveyed_slope", message, cut.slope_gap_at, cut.unsurveyed_slope))
    return findings


def _layout_findings(area: Area, cut: AreaCut, walls: Sequence[BaseGeometry]) -> list[Finding]:
    findings = []
    if cut.floor_area < 1e-6 * area.polygon.area:
        message = tr("The area lies within others that are at least as deep, and its floor is counted with them.")
        findings.append(Finding("covered_area", message, severity=Severity.NOTE))
    inner = area.polygon.buffer(-SNAP) if walls else MultiPolygon()
    crossing = [wall for wall in walls if wall.intersects(inner)]
    if crossing:
        message = tr(
            "A wall runs through the floor, which is dredged on both sides of it. "
            "If one side is land, end the area at the wall."
        )
        findings.append(warning("wall_in_floor", message, middle_of(crossing[0].intersection(inner))))
    return findings


def _section(layer: Layer, prism: Prism, options: PrismOptions) -> Section:
    summed = ["vol_floor", "vol_slope", "volume"]
    summed += ["vol_overd"] * bool(options.overdepth) + ["vol_overw"] * bool(options.overwidth)
    summed += ["area_cut"] + ["unsurveyed"] * bool(prism.unsurveyed_area)
    method = [
        tr(
            "The design depth at a point is the greatest, over all areas, of the depth less the distance to the "
            "floor divided by the side slope. The volume is the ground in place above that surface, summed on cells "
            "of {cell} m. Overlaps count once, ends have slopes, and only cut that is joined to a floor and not "
            "behind a wall counts. Ground with no survey adds nothing.",
            cell=number(prism.cut.cell),
        )
    ]
    if options.overdepth or options.overwidth:
        method.append(
            tr(
                "The tolerances are not part of the design volume. Overdepth is what lowering the floors and slopes "
                "by {overdepth} m adds; overwidth is what then moving each toe {overwidth} m outwards adds.",
                overdepth=number(options.overdepth),
                overwidth=number(options.overwidth),
            )
        )
    table = quantities_table(layer, ["name", "depth", "side_slope"], summed)
    return Section(tr("Dredging quantities"), [table, *method])
