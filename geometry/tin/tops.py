"""Lays a line of the plan on a surface."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..arrays import Array

_TOLERANCE = 0.01
_SHORTEST = 0.5
_LONGEST = 25.0


def draped(line: Array, elevations: Callable[[Array], Array]) -> Array:
    """Rows of x, y and elevation: the line's own vertices, and more wherever the surface bends under it."""
    points = np.column_stack([line, elevations(line)])
    pending = np.arange(len(points) - 1)
    while pending.size:
        starts, ends = points[pending], points[pending + 1]
        middles, lengths = (starts + ends) / 2, np.hypot(*(ends - starts).T[:2])
        heights = elevations(middles[:, :2])
        split = (lengths > _LONGEST) | ((np.abs(heights - middles[:, 2]) > _TOLERANCE) & (lengths > _SHORTEST))
        points = np.insert(points, pending[split] + 1, np.column_stack([middles[:, :2], heights])[split], axis=0)
        first = pending[split] + np.arange(split.sum())
        pending = np.column_stack([first, first + 1]).ravel()
    return points[np.isfinite(points[:, 2])]
