"""Adjusts intersection points and radii to sampled points by least squares, and drops those not needed."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from scipy.optimize import least_squares

from ..arrays import Array
from .elements import LARGEST_RADIUS, Division
from .polyline import cross, dot, left_of, lengths, meeting_point, size, turns, unit

LARGEST_SWEEP = math.radians(121)
"""A longer arc is split, because its tangents would meet far away or not at all."""
_NEGLIGIBLE = 0.05
"""A misfit in metres that is never worth another corner."""
_WINDOW = 6
"""Corners adjusted at once."""
_TANGENT, _PLACE = 2, 3
"""An axis has a row for each end and corner: x, y, tangent length and place among the points."""


@dataclass(frozen=True)
class Corner:
    """An intersection point, with its arc's radius or 0. `index` is its place among the drawn points."""

    point: Array
    index: float
    radius: float = 0.0


def adjust(points: Array, corners: Sequence[Corner], division: Division) -> tuple[list[Corner], float]:
    """The corners that fit best for their number, and the largest distance of a point from their axis."""
    if not corners:
        return [], 0.0
    inner = [[*corner.point, corner.radius, corner.index] for corner in corners]
    axis = np.array([[*points[0], 0, 0], *inner, [*points[-1], 0, len(points) - 1]])
    axis[1:-1, _TANGENT] *= np.tan(np.abs(turns(axis[:, :2])) / 2)
    axis = _settled(points, axis)
    at = 1
    while at < len(axis) - 1:
        better = _better_axis(points, axis, at, division.worth)
        axis, at = (axis, at + 1) if better is None else (better, max(1, at - 1))
    axis = _settled(points, axis)

    tangents = axis[:, _TANGENT]
    room = np.minimum(1, lengths(axis[:, :2]) / np.maximum(tangents[:-1] + tangents[1:], 1e-9))
    tangents[1:-1] *= np.minimum(room[:-1], room[1:])
    radii = tangents[1:-1] / np.maximum(np.tan(np.abs(turns(axis[:, :2])) / 2), 1e-12)
    radii[(radii < 1) | (radii > LARGEST_RADIUS)] = 0
    worst = float(np.abs(_misfits(points, axis, 0, len(points))).max())
    return [Corner(row[:2], row[_PLACE], radius) for row, radius in zip(axis[1:-1], radii.tolist())], worst


def _settled(points: Array, axis: Array) -> Array:
    for first in range(1, max(2, len(axis) - _WINDOW // 2 - 1), _WINDOW // 2):
        axis = _fitted(points, axis, first, first + _WINDOW)
    return axis


def _better_axis(points: Array, axis: Array, at: int, worth: float) -> Array | None:
    """The axis with the best change at one corner, if any change pays. A corner costs `worth`, and an arc less."""
    first, last = _span(axis, at - 1, at + 3)

    def cost(trial: Array) -> float:
        misfit = np.maximum(np.abs(_misfits(points, trial, first, last)), _NEGLIGIBLE)
        return float(misfit @ misfit + worth * (len(trial) + 0.2 * np.count_nonzero(trial[:, _TANGENT])))

    best, least = None, cost(axis) - 1e-6 * worth
    for trial in _changes(axis, at):
        # Adjusting never recovers a change that is this far out, and it is the slow part.
        if cost(trial) < 30 * least or len(trial) == len(axis):
            trial = _fitted(points, trial, at - 1, at + 2)
            turn = np.abs(turns(trial[:, :2]))[trial[1:-1, _TANGENT] > 0]
            if cost(trial) < least and not np.any(turn > LARGEST_SWEEP):
                best, least = trial, cost(trial)
    return best


def _changes(axis: Array, at: int) -> Iterator[Array]:
    """The axis without this corner, with its arc added or taken away, and with it and the next as one."""
    yield np.delete(axis, at, axis=0)
    toggled = axis.copy()
    toggled[at, _TANGENT] = 0 if axis[at, _TANGENT] else min(lengths(axis[at - 1 : at + 2, :2]).min() / 4, 100)
    yield toggled
    if at + 2 < len(axis):
        a, b, c, d = axis[at - 1 : at + 3, :2]
        point = meeting_point(b, unit(b - a), c, unit(d - c), (b + c) / 2, 1.5 * float(size(c - b)))
        merged = np.delete(axis, at + 1, axis=0)
        tangent = (size(point - b) + size(point - c) + axis[at : at + 2, _TANGENT].sum()) / 2
        merged[at] = [*point, max(tangent, 1), axis[at : at + 2, _PLACE].mean()]
        yield merged


def _span(axis: Array, first: int, last: int) -> tuple[int, int]:
    """The slice of the points that corners `first` up to `last` bear on."""
    return int(axis[max(first - 1, 0), _PLACE]), int(axis[min(last, len(axis) - 1), _PLACE]) + 1


def _fitted(points: Array, axis: Array, first: int, last: int) -> Array:
    """The axis with corners `first` up to `last` adjusted. A plain corner stays plain."""
    free = np.zeros(axis.shape, dtype=bool)
    free[max(first, 1) : min(last, len(axis) - 1), :_PLACE] = True
    free[:, _TANGENT] &= axis[:, _TANGENT] > 0
    start, span = axis[free], _span(axis, first, last)

    def moved(change: Array) -> Array:
        trial = axis.copy()
        trial[free] = start + change
        trial[:, _TANGENT] = np.abs(trial[:, _TANGENT])
        return trial

    def residuals(change: Array) -> Array:
        # The last term holds a corner that the points leave free, such as one between nearly parallel legs.
        return np.concatenate([_misfits(points, moved(change), *span), 1e-4 * change])

    def slopes(change: Array) -> Array:
        here = residuals(change)
        return np.column_stack([residuals(change + step) - here for step in 1e-4 * np.eye(change.size)]) / 1e-4

    unchanged = np.zeros(start.size)
    if not start.size or np.abs(residuals(unchanged)).max() < 1e-4:
        return axis
    return moved(least_squares(residuals, unchanged, slopes, method="lm", x_scale=1.0, ftol=1e-3, max_nfev=15).x)


def _misfits(points: Array, axis: Array, first: int, last: int) -> Array:
    """The offsets of a slice of the points, then the length by which each leg's two arcs overlap."""
    vertices, tangents = axis[:, :2], axis[:, _TANGENT]
    if len(axis) == 2:
        return cross(unit(vertices[1] - vertices[0]), points[first:last] - vertices[0])
    leg = np.minimum(np.searchsorted(axis[:, _PLACE], np.arange(first, last), side="right") - 1, len(axis) - 2)
    overlap = np.maximum(tangents[:-1] + tangents[1:] - lengths(vertices), 0)
    return np.concatenate([_offsets(points[first:last], leg, vertices, tangents), overlap])


def _offsets(points: Array, leg: Array, vertices: Array, tangents: Array) -> Array:
    """How far each point lies to the left of the axis, measured at the nearer bend of its own leg."""
    steps = np.diff(vertices, axis=0)
    ahead = unit(steps)
    middle = (size(steps) + tangents[:-1] - tangents[1:]) / 2
    corner = np.clip(leg + (dot(points - vertices[leg], ahead[leg]) > middle[leg]), 1, len(steps) - 1)
    inward, onward, tangent = ahead[corner - 1], ahead[corner], tangents[corner]
    relative = points - vertices[corner]
    past = dot(relative, inward + onward) > 0
    direction = np.where(past[:, None], onward, inward)
    # From the tangent point: x towards the corner and y to the left. This form of the distance holds at any radius.
    x = np.maximum(tangent - np.where(past, 1, -1) * dot(relative, direction), 0) * (tangent > 0)
    y = dot(relative, left_of(direction))
    curvature = cross(inward, onward) / np.maximum((1 + dot(inward, onward)) * tangent, 1e-9) * (x > 0)
    twice = 2 * y - curvature * (x * x + y * y)
    return twice / (1 + np.sqrt(np.maximum(1 - curvature * twice, 0)))
