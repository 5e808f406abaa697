"""Seabeds on which the best route is known, because they are built round it."""

import numpy as np
from shapely.geometry import LineString, Point

from farvater.design.records import Feature
from farvater.geometry.centreline.polyline import distance_to_segment, rounded
from farvater.geometry.seabed import GridSeabed

CELL = 10.0
SEA, CREST, SILL = 20.0, 3.0, 8.0
BAR_FROM, BAR_TO = 2700.0, 3300.0


def gridded(depths, bounds):
    """A function of x and y as a raster, with no survey beyond the bounds."""
    west, south, east, north = bounds
    x, y = np.meshgrid(np.arange(west + CELL / 2, east, CELL), np.arange(north - CELL / 2, south, -CELL))
    return GridSeabed.from_array(np.broadcast_to(depths(x, y), x.shape).astype(float), west, north, CELL)


def bar(*gaps, crest=CREST):
    """Depths of a sea with a bar across it. Each gap is its middle's y, its width and the depth of its sill."""

    def depths(x, y):
        across = np.select([np.abs(y - middle) < width / 2 for middle, width, _ in gaps], [g[2] for g in gaps], crest)
        return np.where((x > BAR_FROM) & (x < BAR_TO), across, SEA)

    return depths


def trough(vertices, radius, width, deepest=10.0, flats=3.0):
    """Flats with a trough of bell section along a line whose corners are rounded to `radius`."""
    vertices = np.array(vertices, dtype=float)
    axis = rounded(vertices, np.array([0, *[radius] * (len(vertices) - 2), 0]), 0.06)

    def depths(x, y):
        points, away = np.stack([x, y], axis=-1), np.full(x.shape, np.inf)
        for start, end in zip(axis, axis[1:]):
            near = np.abs(x[0] - (start[0] + end[0]) / 2) < abs(end[0] - start[0]) / 2 + 2 * width
            away[:, near] = np.minimum(away[:, near], distance_to_segment(points[:, near], start, end))
        return flats + (deepest - flats) * np.exp(-((2 * away / width) ** 2))

    return gridded(depths, (*(vertices.min(axis=0) - 1000), *(vertices.max(axis=0) + 1000)))


def points(*places, **attributes):
    return [Feature(Point(place), attributes, key) for key, place in enumerate(places, 1)]


def line(*places, **attributes):
    return [Feature(LineString(places), attributes, 1)]
