"""Seabed rasters made from formulas."""

import numpy as np

from farvater.formats.crs import Frame
from farvater.formats.raster import write_raster
from farvater.geometry.arrays import Tile, TiledRaster

EAST, NORTH = 500_000.0, 6_650_000.0
"""A place on the central meridian of EPSG:32635, where grid north is true north."""


def write_seabed(path, depths, bounds=(-1000, -1000, 5000, 5000), cell=10.0, crs="EPSG:32635", origin=(EAST, NORTH)):
    """A GeoTIFF of `depths`, a number or a function of x and y. These and `bounds` count from `origin`."""
    west, south, east, north = bounds
    x, y = np.meshgrid(np.arange(west + cell / 2, east, cell), np.arange(north - cell / 2, south, -cell))
    values = np.broadcast_to(depths(x, y) if callable(depths) else depths, x.shape).astype(float)
    raster = TiledRaster(origin[0] + west, origin[1] + north, cell, x.shape, [Tile(0, 0, values)])
    write_raster(path, raster, Frame(None, crs))
    return str(path)


def line_wkt(*points, origin=(EAST, NORTH)):
    """A line through points that count from `origin`."""
    return "LINESTRING(" + ", ".join(f"{origin[0] + x} {origin[1] + y}" for x, y in points) + ")"
