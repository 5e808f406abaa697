"""Recognises the parts of a design among any layers, by their fields and never by their names."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ...common.errors import InputError
from ...common.progress import SILENT, Progress
from ...common.text import tr
from ...geometry.prism.shapes import polygons_of
from ...geometry.stationing import Axis
from ..axes import are_legs, axes_of
from ..floors import NO_DEFAULTS, completed, floor_of, has_level, is_prism, own_values
from ..records import LOCAL_GRID, Compass, Feature

Source = tuple[str, Sequence[Feature]]
"""A layer's name, and its features on the plane."""


@dataclass(frozen=True)
class Works:
    """A design, as far as its layers were given."""

    outline: Sequence[Feature] = ()
    zones: Sequence[Feature] = ()
    prism: Sequence[Feature] = ()
    sections: Sequence[Feature] = ()
    axes: Sequence[Axis] = ()
    findings: Sequence[Feature] = ()
    others: Sequence[Source] = ()

    @property
    def floors(self) -> list[Feature]:
        """The polygons that have a depth and a side slope."""
        return [each for each in (*self.outline, *self.zones) if is_floor(each)]

    @property
    def level(self) -> float:
        """The highest reference level."""
        return max((own_values(each, NO_DEFAULTS).water_level for each in self.floors), default=0.0)


def is_floor(feature: Feature) -> bool:
    return bool(feature.geometry) and feature.get("depth") is not None and feature.get("side_slope") is not None


def works_of(sources: Sequence[Source], compass: Compass = LOCAL_GRID, progress: Progress = SILENT) -> Works:
    """Sort layers into their parts. The axis is made from the legs if it is not given itself."""
    if not any(feature.geometry for _, features in sources for feature in features):
        raise InputError(tr("The layers (LAYERS) hold no shapes. Choose the layers of a design."))
    roles: dict[str, list[Source]] = {}
    for name, features in sources:
        if features:
            roles.setdefault(role_of(features), []).append((name, features))
        else:
            progress.info(tr("The layer “{name}” is empty.", name=name))

    def merged(role: str) -> list[Feature]:
        return [feature for _, features in roles.get(role, []) for feature in features]

    prism = merged("prism")
    outline, zones = ([_as_cut(each, prism) for each in merged(role)] for role in ("outline", "zones"))
    for feature in (*outline, *zones):
        if not is_floor(feature):
            progress.warn(
                tr(
                    "{subject} lacks a shape, a depth or a side slope, so it is not part of the design surface.",
                    subject=feature.subject,
                )
            )
    axes = [axis for _, lines in roles.get("axis") or roles.get("legs", []) for axis in axes_of(lines, compass)]
    return Works(outline, zones, prism, merged("sections"), axes, merged("findings"), roles.get("other", []))


def _as_cut(floor: Feature, prism: Sequence[Feature]) -> Feature:
    """A floor that states no reference level takes the one at which its prism was cut."""
    if has_level(floor) or not is_floor(floor):
        return floor
    shape = floor_of(floor)
    shared = [
        (shape.intersection(floor_of(part)).area, part.number("ref_level") or 0.0)
        for part in prism
        if is_floor(part)
        and all(abs((part.number(name) or 0) - (floor.number(name) or 0)) < 1e-3 for name in ("depth", "side_slope"))
    ]
    area, level = max(shared, default=(0.0, 0.0))
    return completed([floor], level)[0] if area else floor


def role_of(features: Sequence[Feature]) -> str:
    """One of prism, outline, zones, axis, legs, sections, findings and other."""
    names = {name.lower() for name in features[0].attributes}
    kinds = {str(feature.get("kind")) for feature in features}
    if is_prism(features[0]):
        return "prism"
    if {"severity", "code", "message"} <= names:
        return "findings"
    if any(polygons_of(feature.geometry) for feature in features):
        if {"depth", "side_slope"} <= names:
            return "outline" if kinds & {"leg", "bend"} else "zones"
    elif all(feature.geometry is None or feature.geometry.length for feature in features):
        if {"ch_from", "radius"} <= names and kinds <= {"straight", "arc"}:
            return "axis"
        if are_legs(features):
            return "legs"
        if {"chainage", "cut_area"} <= names:
            return "sections"
    return "other"
