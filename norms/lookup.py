"""Reading between and beyond the cells of a printed table."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np


def interpolate(x: float, xs: Sequence[float], ys: Sequence[float]) -> float:
    """Linear between the cells, and the end cell's value beyond them."""
    return float(np.interp(x, xs, ys))


def extrapolate(x: float, xs: Sequence[float], ys: Sequence[float]) -> float:
    """Linear between the cells, and along the end pair's line beyond them."""
    low = int(np.clip(np.searchsorted(xs, x) - 1, 0, len(xs) - 2))
    return ys[low] + (ys[low + 1] - ys[low]) * (x - xs[low]) / (xs[low + 1] - xs[low])


def band(value: float, lower: float, *uppers: float) -> int:
    """The row of a table classed as "under `lower`", "up to and including" each of `uppers`, and "over"."""
    value = round(value, 6)
    return (value >= lower) + sum(value > upper for upper in uppers)
