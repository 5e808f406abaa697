"""Reading between and beyond the cells of a printed table.

These take one number at a time, where plain Python is several times faster than numpy.
"""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Sequence


def interpolate(x: float, xs: Sequence[float], ys: Sequence[float]) -> float:
    """Linear between the cells, and the end cell's value beyond them."""
    return extrapolate(min(max(x, xs[0]), xs[-1]), xs, ys)


def extrapolate(x: float, xs: Sequence[float], ys: Sequence[float]) -> float:
    """Linear between the cells, and along the end pair's line beyond them."""
    low = min(max(bisect_left(xs, x) - 1, 0), len(xs) - 2)
    share = (x - xs[low]) / (xs[low + 1] - xs[low])
    return ys[low] * (1 - share) + ys[low + 1] * share


def neighbours(x: float, xs: Sequence[int]) -> list[tuple[int, float]]:
    """The rows on either side of a value with their weights, or the one row that it falls on or beyond."""
    high = min(max(bisect_left(xs, x), 1), len(xs) - 1)
    share = min(max((x - xs[high - 1]) / (xs[high] - xs[high - 1]), 0.0), 1.0)
    return [(row, weight) for row, weight in ((xs[high - 1], 1 - share), (xs[high], share)) if weight > 0]


def band(value: float, lower: float, *uppers: float) -> int:
    """The row of a table classed as "under `lower`", "up to and including" each of `uppers`, and "over"."""
    value = round(float(value), 6)
    return (value >= lower) + sum(value > upper for upper in uppers)
