"""An invented harbour for the demo: a coast, a seabed and a centreline. Nothing in it is a real survey."""

from __future__ import annotations

import numpy as np
from shapely.geometry import LineString, Polygon

from ..common.text import tr
from ..geometry.arrays import Array, Tile, TiledRaster
from .records import Feature, Field, Layer

CRS = "EPSG:32635"
ORIGIN = np.array([500_000.0, 6_650_000.0])
SIZE = (7600.0, 4600.0)
CELL = 5.0
BASIS = {"ship_type": "bulker", "deadweight": 40_000, "wind_speed": 14, "current_speed": 0.3, "current_to": 20}

_CENTRELINE = ((350, 700), (2600, 1100), (4300, 2700), (6500, 2950))
_SHOALS = ((2300, 1500, 520, 5.0), (3900, 1700, 420, 5.5), (3300, 3100, 700, 4.0), (5400, 2200, 520, 3.0))
"""The centre, radius and height of each, in metres from the origin."""


def seabed() -> TiledRaster:
    """Depths that shoal towards the coast, with banks and sand waves. Land has no data."""
    x, y = np.meshgrid(np.arange(CELL / 2, SIZE[0], CELL), np.arange(SIZE[1] - CELL / 2, 0, -CELL))
    offshore = _coast(y) - x
    depths = 8.5 * (1 - np.exp(-np.abs(offshore) / 260)) + 9 * (offshore / SIZE[0]) ** 2 + offshore / 2600
    for east, north, radius, height in _SHOALS:
        depths -= height * np.exp(-((x - east) ** 2 + (y - north) ** 2) / radius**2)
    depths += 0.35 * np.sin((x + 0.6 * y) / 170 + 1.5 * np.sin(y / 420)) * np.minimum(offshore / 600, 1)
    tile = Tile(0, 0, np.where(offshore > 0, depths, np.nan))
    return TiledRaster(ORIGIN[0], ORIGIN[1] + SIZE[1], CELL, x.shape, [tile])


def land() -> Layer:
    north = np.linspace(0, SIZE[1], 200)
    ring = np.vstack([np.column_stack([_coast(north), north]), [SIZE, (SIZE[0], 0)]])
    return Layer("land", tr("Land"), "MultiPolygon", (), [Feature(Polygon(ring + ORIGIN))])


def centreline() -> Layer:
    feature = Feature(LineString(np.array(_CENTRELINE) + ORIGIN), {"name": None})
    return Layer("centreline", tr("Centreline"), "LineString", (Field("name", str, tr("Name")),), [feature])


def _coast(north: Array) -> Array:
    return np.asarray(6500 + 800 * np.exp(-(((north - 3000) / 900) ** 2)) + 90 * np.sin(north / 330))
