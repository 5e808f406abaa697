"""A raster of any function of place, within a shape."""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np
from shapely.geometry import box
from shapely.geometry.base import BaseGeometry
from shapely.prepared import prep

from ..common.errors import InputError
from ..common.progress import SILENT, Progress
from ..common.text import tr
from ..common.units import number
from .arrays import Array, Tile, TiledRaster
from .prism.shapes import polygons_of, rings_of

MOST_CELLS = 200_000_000
_TILE = 256


def rasterised(
    shape: BaseGeometry, values: Callable[[Array, Array], Array], cell: float, progress: Progress = SILENT
) -> TiledRaster:
    """The value at each cell centre within `shape`. Cell edges lie on multiples of `cell`."""
    west, south, east, north = shape.bounds
    if max(shape.area, (east - west) * (north - south) / 500) > MOST_CELLS * cell**2:
        raise InputError(
            tr("A cell of {cell} m is too fine for a design of this size. Raise CELL_SIZE.", cell=number(cell))
        )
    left, top = math.floor(west / cell) * cell, math.ceil(north / cell) * cell
    rows, columns = math.ceil((top - south) / cell), math.ceil((east - left) / cell)
    rings = [ring for polygon in polygons_of(shape) for ring in rings_of(polygon)]
    edges = np.concatenate([np.hstack([ring[:-1], ring[1:]]) for ring in rings])
    prepared, tiles = prep(shape), []
    for row in range(0, rows, _TILE):
        y = top - (np.arange(row, min(row + _TILE, rows)) + 0.5) * cell
        crossings = _crossings(edges, y)
        for column in range(0, columns, _TILE):
            progress.step((row + column / columns * len(y)) / rows)
            x = left + (np.arange(column, min(column + _TILE, columns)) + 0.5) * cell
            if prepared.intersects(box(x[0] - cell, y[-1] - cell, x[-1] + cell, y[0] + cell)):
                inside = np.array([np.searchsorted(each, x) % 2 == 1 for each in crossings])
                down, across = np.nonzero(inside)
                tile = np.full(inside.shape, np.nan, np.float32)
                tile[inside] = values(x[across], y[down])
                tiles.append(Tile(row, column, tile))
    return TiledRaster(left, top, cell, (rows, columns), tiles)


def _crossings(edges: Array, heights: Array) -> list[Array]:
    """For each y, the x at which the edges cross it, in order."""
    x0, y0, x1, y1 = edges.T
    crossings = []
    for y in heights:
        crosses = (y0 > y) != (y1 > y)
        share = (y - y0[crosses]) / (y1[crosses] - y0[crosses])
        crossings.append(np.sort(x0[crosses] + share * (x1[crosses] - x0[crosses])))
    return crossings
