"""SP 444 table 6.3 of critical speeds: in open shallow water, and in a channel of full profile."""

from __future__ import annotations

import math
from functools import cache

import numpy as np

_ = math.nan
DEPTHS = np.arange(4, 24)
WIDTHS = (50, 100, 150, 200, 250)
SLOPES = (4, 8, 12)

# fmt: off
# The rows for 200 and 250 m have lost their last cell in our copy.
FULL_PROFILE = {
    # width, slope  4    5    6    7    8    9    10   11   12   13   14   15   16   17   18   19   20   21   22   23
    (50, 4):      (3.7, 3.8, 3.8, 3.8, 3.9, 3.9, 3.9,   _,   _,   _,   _,   _,   _,   _,   _,   _,   _,   _,   _,   _),
    (50, 8):      (3.8, 4.1, 4.1, 4.3, 4.5, 4.5, 4.7,   _,   _,   _,   _,   _,   _,   _,   _,   _,   _,   _,   _,   _),
    (50, 12):     (3.9, 4.3, 4.4, 4.6, 4.8, 5.0, 5.0,   _,   _,   _,   _,   _,   _,   _,   _,   _,   _,   _,   _,   _),
    (100, 4):     (4.3, 4.5, 4.5, 4.7, 4.9, 5.0, 5.0, 5.0, 5.0, 5.1, 5.2, 5.3, 5.3, 5.3,   _,   _,   _,   _,   _,   _),
    (100, 8):     (4.5, 4.8, 4.8, 5.0, 5.3, 5.4, 5.5, 5.5, 5.5, 5.6, 5.7, 5.7, 5.8, 5.8,   _,   _,   _,   _,   _,   _),
    (100, 12):    (4.6, 4.9, 5.1, 5.5, 5.7, 5.8, 6.1, 6.1, 6.1, 6.1, 6.1, 6.1, 6.2, 6.2,   _,   _,   _,   _,   _,   _),
    (150, 4):     (  _, 5.1, 5.1, 5.2, 5.6, 5.7, 5.8, 5.8, 5.8, 5.9, 6.0, 6.0, 6.0, 6.2, 6.3, 6.3, 6.3,   _,   _,   _),
    (150, 8):     (  _,   _, 5.3, 5.4, 5.7, 5.9, 6.1, 6.2, 6.2, 6.2, 6.2, 6.3, 6.4, 6.4, 6.5, 6.7, 6.7,   _,   _,   _),
    (150, 12):    (  _,   _, 5.5, 5.6, 6.0, 6.1, 6.4, 6.5, 6.5, 6.7, 6.7, 6.8, 6.8, 6.8, 6.8, 6.8, 7.0,   _,   _,   _),
    (200, 4):     (  _,   _, 5.5, 5.7, 5.9, 6.2, 6.4, 6.4, 6.4, 6.4, 6.4, 6.5, 6.6, 6.8, 6.9, 7.0, 7.0, 7.0, 7.1,   _),
    (200, 8):     (  _,   _, 5.6, 5.8, 6.0, 6.4, 6.4, 6.5, 6.6, 6.7, 6.8, 6.9, 7.1, 7.3, 7.4, 7.5, 7.6, 7.7, 7.8,   _),
    (200, 12):    (  _,   _,   _, 5.9, 6.2, 6.5, 6.6, 6.7, 6.9, 7.0, 7.2, 7.3, 7.5, 7.6, 7.8, 8.0, 8.0, 8.2, 8.3,   _),
    (250, 4):     (  _,   _,   _, 6.0, 6.3, 6.5, 6.6, 6.7, 6.7, 6.8, 6.9, 6.9, 7.0, 7.2, 7.4, 7.5, 7.6, 7.6, 7.6,   _),
    (250, 8):     (  _,   _,   _, 6.1, 6.4, 6.6, 6.7, 6.8, 7.0, 7.1, 7.3, 7.3, 7.5, 7.6, 7.8, 7.9, 8.0, 8.1, 8.3,   _),
    (250, 12):    (  _,   _,   _,   _, 6.5, 6.8, 6.9, 7.0, 7.2, 7.3, 7.5, 7.6, 7.8, 8.0, 8.2, 8.4, 8.4, 8.6, 8.8,   _),
}
OPEN_WATER = (4.6, 5.2, 5.7, 6.1, 6.6, 7.0, 7.3, 7.7, 8.0, 8.4, 8.7, 9.0, 9.3, 9.6, 9.8, 10.1, 10.4, 10.6, 10.9, 11.1)
# fmt: on


def open_water_speed(depth: float) -> float:
    """The critical speed in m/s. Below the table it falls with the root of the depth; above, it is held."""
    return float(np.interp(depth, DEPTHS, OPEN_WATER)) * math.sqrt(min(depth / DEPTHS[0], 1))


def full_profile_speed(width: float, slope: float, depth: float) -> tuple[float, bool]:
    """The critical speed in m/s, and whether the table covers the case.

    Where it does not, the nearest printed cell is used, and never more than the speed in open water.
    """
    speed = 0.0
    covered = WIDTHS[0] <= width <= WIDTHS[-1] and SLOPES[0] <= slope <= SLOPES[-1]
    for row_width, width_share in _neighbours(width, WIDTHS):
        for row_slope, slope_share in _neighbours(slope, SLOPES):
            depths, speeds = _printed(row_width, row_slope)
            speed += width_share * slope_share * float(np.interp(depth, depths, speeds))
            covered = covered and depths[0] <= depth <= depths[-1]
    return min(speed, open_water_speed(depth)), bool(covered)


@cache
def _printed(width: int, slope: int) -> tuple[tuple[float, ...], ...]:
    return tuple(zip(*((depth, cell) for depth, cell in zip(DEPTHS, FULL_PROFILE[width, slope]) if cell is not _)))


def _neighbours(value: float, grid: tuple[int, ...]) -> list[tuple[int, float]]:
    """The rows on either side of a value, with their weights."""
    value = min(max(value, grid[0]), grid[-1])
    shares = [(row, 1 - abs(value - row) / (grid[1] - grid[0])) for row in grid]
    return [(row, share) for row, share in shares if share > 0]
