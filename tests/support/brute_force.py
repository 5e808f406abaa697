"""The prism rule summed point by point, sharing no code with the product."""

import numpy as np
from matplotlib.path import Path
from scipy import ndimage


def distance_to(polygon, x, y):
    """The distance from points to a polygon, zero inside."""
    least, inside = np.full(x.shape, np.inf), np.zeros(x.shape, bool)
    for ring in (polygon.exterior, *polygon.interiors):
        vertices = np.array(ring.coords)
        inside ^= Path(vertices).contains_points(np.column_stack([x.ravel(), y.ravel()])).reshape(x.shape)
        for (ax, ay), (dx, dy) in zip(vertices, np.diff(vertices, axis=0)):
            share = np.clip(((x - ax) * dx + (y - ay) * dy) / (dx * dx + dy * dy), 0, 1)
            least = np.minimum(least, np.hypot(x - ax - share * dx, y - ay - share * dy))
    return np.where(inside, 0, least)


def design_depth(areas, x, y):
    """The design depth, and whether each point is on a floor."""
    distances = [distance_to(area.polygon, x, y) for area in areas]
    depths = [area.depth - distance / max(area.side_slope, 1e-12) for area, distance in zip(areas, distances)]
    return np.max(depths, axis=0), np.min(distances, axis=0) == 0


def volume(areas, seabed, reach, step):
    """The cut that is joined to a floor, within `reach` of the floors' bounds."""
    bounds = np.array([area.polygon.bounds for area in areas])
    low, high = bounds.min(axis=0)[:2] - reach, bounds.max(axis=0)[2:] + reach
    x, y = np.meshgrid(*(np.arange(start, end, step) for start, end in zip(low + step / 2, high)))
    depth, floor = design_depth(areas, x, y)
    cut = np.nan_to_num(depth - seabed.depths(x, y)).clip(0)
    body, _ = ndimage.label(cut > 0)
    return cut[np.isin(body, body[floor])].sum() * step**2
