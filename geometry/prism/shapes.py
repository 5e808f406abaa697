"""Taking shapes apart, in the way that shapely 1.8 and 2 share."""

from __future__ import annotations

import numpy as np
from shapely.geometry import LineString, Polygon
from shapely.geometry.base import BaseGeometry
from shapely.geometry.polygon import orient

from ..arrays import Array
from ..sampling import parts_of


def polygons_of(shape: BaseGeometry | None) -> list[Polygon]:
    """The polygons in a shape of any type."""
    return [part for part in parts_of(shape) if part.geom_type == "Polygon"]


def lines_of(shape: BaseGeometry | None) -> list[LineString]:
    """The lines in a shape of any type, a polygon's rings among them."""
    rings = [ring for part in polygons_of(shape) for ring in (part.exterior, *part.interiors)]
    return rings + [part for part in parts_of(shape) if isinstance(part, LineString)]


def rings_of(polygon: Polygon) -> list[Array]:
    """The vertices of a polygon's rings, each with the inside on its left."""
    return [np.asarray(ring.coords)[:, :2] for ring in lines_of(orient(polygon))]


def flattened(polygon: Polygon) -> Polygon:
    """A polygon without the heights of its vertices."""
    shell, *holes = (np.asarray(ring.coords)[:, :2] for ring in lines_of(polygon))
    return Polygon(shell, holes)
