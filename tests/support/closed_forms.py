"""Prisms whose volumes are known exactly, at UTM coordinates."""

import math

import numpy as np
from scipy.integrate import quad
from shapely import affinity
from shapely.geometry import box

from farvater.geometry.seabed import FormulaSeabed, GridSeabed

EAST, NORTH = 412_345.6, 4_698_765.4


def placed(shape, bearing=0.0):
    """A shape drawn about the origin, turned clockwise and moved to the site."""
    return affinity.translate(affinity.rotate(shape, -bearing, origin=(0, 0)), EAST, NORTH)


def rectangle(width, length, bearing=0.0):
    return placed(box(-width / 2, -length / 2, width / 2, length / 2), bearing)


def bed(depth, cell=5.0):
    """A seabed from a number, or from a function of the offsets east and north of the site."""
    formula = depth if callable(depth) else lambda x, y: np.full(np.shape(x), float(depth))
    return FormulaSeabed(lambda x, y: formula(x - EAST, y - NORTH), cell)


def gridded(seabed, cell, reach=1200.0):
    """A seabed sampled at the centres of a grid round the site, as a raster stores it."""
    left, top = round(EAST - reach), round(NORTH + reach)

    def read(row, column, rows, columns):
        down, across = np.mgrid[row : row + rows, column : column + columns] + 0.5
        return seabed.depths(left + across * cell, top - down * cell).astype(np.float32)

    side = int(2 * reach / cell)
    return GridSeabed(read, (side, side), lambda x, y: ((x - left) / cell, (top - y) / cell), cell)


def level_volume(floor, cut, slope):
    """A convex floor cut into a level bed: a block, a wedge along the toe and one cone from all the corners."""
    return floor.area * cut + floor.length * slope * cut**2 / 2 + math.pi * slope**2 * cut**3 / 3


def tilted_volumes(floor, cut, rise, slope):
    """The floor and slope volumes of a convex floor, where the cut is `cut` at the site and grows by `rise` a metre."""
    ring = np.array(floor.exterior.coords)[:: 1 if floor.exterior.is_ccw else -1] - (EAST, NORTH)
    cuts, steps = cut + ring @ rise, np.diff(ring, axis=0)
    outwards = np.arctan2(-steps[:, 0], steps[:, 1])

    def reach(angle):
        return slope / (1 - slope * (rise[0] * math.cos(angle) + rise[1] * math.sin(angle)))

    slopes = 0.0
    for a, b, step, angle, following in zip(cuts, cuts[1:], steps, outwards, np.roll(outwards, -1)):
        slopes += np.hypot(*step) * (a * a + a * b + b * b) / 6 * reach(angle)
        slopes += b**3 / 6 * quad(lambda each: reach(each) ** 2, angle, angle + (following - angle) % math.tau)[0]
    return floor.area * (cut + np.subtract(floor.centroid.coords[0], (EAST, NORTH)) @ rise), slopes
