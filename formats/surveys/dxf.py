"""A survey in a CAD drawing: points, lines at their heights, and 3D faces."""

from __future__ import annotations

import re
from dataclasses import replace
from pathlib import Path

import numpy as np

from ...common.errors import InputError
from ...common.progress import Progress
from ...common.text import tr
from .layers import shapes_of, soundings_from
from .meaning import Claims
from .options import METRES_IN
from .soundings import Soundings
from .source import some_of
from .vector_file import ShapeLayer, read_layers

# Drawings are left in inches, millimetres or metres by default, so only feet say anything.
_FEET = {b"2": "feet", b"21": "us_feet"}
_ANNOTATION = re.compile(r"Text|Attribute|Dimension|Leader|Hatch", re.IGNORECASE)
_SETTINGS = {"DXF_INLINE_BLOCKS": "FALSE", "OGR_GEOMETRY_ACCEPT_UNCLOSED_RING": "YES"}


def read_dxf(path: Path, crs: str, progress: Progress) -> Soundings:
    """A block counts as the point at which it is inserted, since surveys draw soundings as symbols."""
    layer = read_layers(str(path), ["entities"], progress.part(0, 0.7), **_SETTINGS)["entities"]
    soundings = drawing_soundings(replace(layer, name=path.name, crs=crs), progress.part(0.7, 1))
    with path.open("rb") as file:
        declared = re.search(rb"\$INSUNITS\s+70\s+(\d+)", file.read(100_000))
    unit = _FEET.get(declared[1]) if declared else None
    if unit is None:
        return soundings
    return replace(soundings, claims=Claims(unit="feet" if unit == "feet" else "usft"), plan_unit=METRES_IN[unit])


def is_drawing(layer: ShapeLayer) -> bool:
    """Whether a layer has the fields that GDAL gives a DXF."""
    return {"Layer", "SubClasses"} <= set(layer.fields)


def drawing_soundings(layer: ShapeLayer, progress: Progress) -> Soundings:
    """Leaves out text, and whatever is flat at zero where its CAD layer has nothing of its kind with a height."""
    shapes, count = shapes_of(layer, progress), len(layer.keys)
    vertices = shapes.vertices()
    owner = vertices[:, 3].astype(int)
    names, classes, texts = (layer.fields.get(name, [None] * count) for name in ("Layer", "SubClasses", "Text"))
    drawn = np.array([not (text or _ANNOTATION.search(kind or "")) for text, kind in zip(texts, classes)], bool)
    drawn[owner[np.isnan(vertices[:, 2])]] = False
    raised, kinds = np.zeros(count, bool), np.ones(count, int)
    raised[owner[np.nan_to_num(vertices[:, 2]) != 0]] = True
    kinds[shapes.points[:, 3].astype(int)], kinds[shapes.faces[:, 0, 3].astype(int)] = 0, 2
    groups = list(zip(map(str, names), kinds.tolist()))
    with_heights = {groups[position] for position in np.flatnonzero(raised & drawn)}
    if not with_heights:
        raise InputError(
            tr(
                "{name} has no points, lines or faces with heights. Explode its blocks, or export the survey in 3D.",
                name=layer.name,
            )
        )
    used = drawn & np.array([group in with_heights for group in groups])
    if (used & ~raised).any():
        progress.warn(
            tr(
                "{name}: entities at height 0, taken as part of the bed: {count}. If they are not, delete them.",
                name=layer.name,
                count=int((used & ~raised).sum()),
            )
        )
    form = tr(
        "CAD layers used: {layers}. Texts and entities with no height left out: {count}.",
        layers=some_of(sorted({name for name, _ in with_heights})),
        count=int((~used).sum()),
    )
    return replace(soundings_from(layer.name, shapes.of_features(used), form, progress), crs=layer.crs)
