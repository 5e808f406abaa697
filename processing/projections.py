"""Coordinate systems through QGIS, because pyproj can crash it on a Processing thread."""

from __future__ import annotations

import struct

import numpy as np
from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsGeometry,
)

from ..formats.crs import CrsInfo
from ..geometry.arrays import Array, Transform

_LINE_HEADER = struct.Struct("<BII")


def crs_text(crs: QgsCoordinateReferenceSystem) -> str:
    """A CRS as the core spells it."""
    if not crs.isValid():
        return ""
    variants = getattr(Qgis, "CrsWktVariant", None)
    return str(crs.toWkt(variants.Preferred if variants else QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED))


def qgis_crs(text: str) -> QgsCoordinateReferenceSystem:
    """The CRS that WKT or an authority code spells."""
    crs = QgsCoordinateReferenceSystem()
    if text:
        crs.createFromString(text if "[" not in text else f"WKT:{text}")
    return crs


class QgisProjections:
    """`formats.crs.Projections` with a project's datum transformations. Safe on any thread."""

    def __init__(self, context: QgsCoordinateTransformContext) -> None:
        self._context = QgsCoordinateTransformContext(context)

    def describe(self, crs: str) -> CrsInfo:
        parsed = qgis_crs(crs)
        name = f"{parsed.description()} ({parsed.authid()})" if parsed.authid() else parsed.description()
        wkt = crs_text(parsed)
        name = name or (wkt.split('"')[1] if '"' in wkt else wkt)
        if parsed.isGeographic():
            return CrsInfo(name, "geographic")
        return CrsInfo(name, "projected" if "PROJCRS[" in wkt else "local", _axis_unit(wkt))

    def same(self, first: str, second: str) -> bool:
        return first == second or bool(qgis_crs(first) == qgis_crs(second))

    def transform(self, source: str, target: str) -> Transform:
        transform = QgsCoordinateTransform(qgis_crs(source), qgis_crs(target), self._context)
        # A transformation that is merely approximate is QGIS's to report, not a reason to stop.
        transform.setBallparkTransformsAreAppropriate(True)

        def apply(x: Array, y: Array) -> tuple[Array, Array]:
            points = np.column_stack([np.ravel(x), np.ravel(y)]).astype("<f8")
            known = np.isfinite(points).all(axis=1)
            points[known] = _transformed(points[known], QgsCoordinateTransform(transform))
            points[~known] = np.inf
            return points[:, 0].reshape(np.shape(x)), points[:, 1].reshape(np.shape(x))

        return apply


def _axis_unit(wkt: str) -> float:
    """The unit of the first axis in metres. Before 3.40 QGIS itself knows only one kind of foot."""
    _, found, after = wkt.partition("AXIS[")[2].partition("LENGTHUNIT[")
    return float(after.split('",', 1)[1].split("]")[0].split(",")[0]) if found else 1.0


def _transformed(points: Array, transform: QgsCoordinateTransform) -> Array:
    """All points in one call, as the vertices of a line. Those that fail are found by halving."""
    if not len(points):
        return points
    line = QgsGeometry()
    line.fromWkb(_LINE_HEADER.pack(1, 2, len(points)) + points.tobytes())
    try:
        line.transform(transform)
    except QgsCsException:
        if len(points) == 1:
            return np.full((1, 2), np.inf)
        return np.vstack([_transformed(half, transform) for half in np.array_split(points, 2)])
    return np.frombuffer(bytes(line.asWkb()), "<f8", offset=_LINE_HEADER.size).reshape(-1, 2)
