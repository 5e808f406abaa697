"""Fits straights joined by tangent arcs to a stretch of sampled points."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.optimize import least_squares

from ..arrays import Array
from .elements import LARGEST_RADIUS, Element, find_elements
from .polyline import angle_between, cross, dot, left_of, lengths, meeting_point, simplified, size, turns, unit
from .sampling import scatter

LARGEST_SWEEP = math.radians(121)
"""A longer arc is split, because its tangents would meet far away or not at all."""
_MOST_POINTS = 900


@dataclass(frozen=True)
class Corner:
    """An intersection point, with its arc's radius or 0. `index` is its place among the drawn points."""

    point: Array
    index: float
    radius: float = 0.0


def fit_corners(points: Array, sampled: Array) -> tuple[list[Corner], float]:
    """The corners between the first point and the last, which stay as drawn, and the points' scatter."""
    kept = _thinned(points, sampled)
    local = points[kept] - points[0]
    sampled = np.logical_and.reduceat(sampled, kept[:-1])
    elements, misfit = find_elements(local, sampled, scatter(points) if len(points) > 3 else 0.0)
    tolerance = 5 * misfit + 0.05
    corners = _corners(local, elements, tolerance)
    if corners:
        corners, worst = _adjusted(local, corners, misfit)
        if worst > 3 * tolerance + 1:
            corners = [Corner(local[at], at) for at in simplified(local, tolerance)[1:-1]]
    places = np.interp([corner.index for corner in corners], np.arange(len(kept)), kept)
    return [Corner(each.point + points[0], place, each.radius) for each, place in zip(corners, places)], misfit


def _thinned(points: Array, sampled: Array) -> Array:
    """The indices of evenly spaced points, of the most prominent ones and of the ends of drawn legs."""
    if len(points) <= _MOST_POINTS:
        return np.arange(len(points))
    tolerance = max(0.05, 6 * scatter(points))
    while len(prominent := simplified(points, tolerance)) > max(_MOST_POINTS, len(points) // 20):
        tolerance *= 2
    even = np.linspace(0, len(points) - 1, _MOST_POINTS).astype(int)
    legs = np.flatnonzero(~sampled)
    return np.unique(np.concatenate([prominent, even, legs, legs + 1]))


def _corners(points: Array, elements: Sequence[Element], tolerance: float) -> list[Corner]:
    """A first estimate: a corner for each arc, and one wherever two elements meet at an angle."""
    corners = []
    for at, element in enumerate(elements):
        before, after = elements[at - 1] if at else None, elements[at + 1] if at + 1 < len(elements) else None
        if element.radius:
            corners += _arc_corners(points, element, before, after, tolerance)
        if after is not None and not _flows_into(element, after, points[element.last], tolerance):
            joint = points[element.last]
            reach = min(float(size(joint - points[element.first])), float(size(points[after.last] - joint))) / 2
            point = meeting_point(*element.tangent(joint), *after.tangent(joint), joint, reach)
            corners.append(Corner(point, element.last))
    return corners


def _flows_into(one: Element, other: Element, joint: Array, tolerance: float) -> bool:
    """Whether an arc and its neighbour are tangent, as far as the points can tell."""
    if not (one.radius or other.radius):
        return False
    kink = float(angle_between(one.tangent(joint)[1], other.tangent(joint)[1]))
    radius = min(abs(each.radius) for each in (one, other) if each.radius)
    return radius * (1 - math.cos(kink)) <= tolerance and abs(kink) < math.radians(45)


def _arc_corners(
    points: Array, arc: Element, before: Element | None, after: Element | None, tolerance: float
) -> list[Corner]:
    """Where the arc's tangents meet. A straight that the arc flows into is a better tangent than its own."""
    spokes = points[arc.first : arc.last + 1] - arc.centre
    sweep = float(angle_between(spokes[:-1], spokes[1:]).sum())
    outer = []
    for neighbour, joint in ((before, points[arc.first]), (after, points[arc.last])):
        straight = neighbour is not None and not neighbour.radius and _flows_into(arc, neighbour, joint, tolerance)
        outer.append((neighbour if neighbour and straight else arc).tangent(joint))
    parts = max(1, math.ceil(abs(sweep) / LARGEST_SWEEP))
    angles = math.atan2(spokes[0, 1], spokes[0, 0]) + np.linspace(0, sweep, 2 * parts + 1)
    outward = np.column_stack([np.cos(angles), np.sin(angles)]) * abs(arc.radius)
    tangents = [outer[0], *(arc.tangent(arc.centre + spoke) for spoke in outward[2:-1:2]), outer[1]]
    corners = []
    for part in range(parts):
        own = arc.centre + outward[2 * part + 1] / math.cos(sweep / parts / 2)
        point = meeting_point(*tangents[part], *tangents[part + 1], own, abs(arc.radius * sweep) / parts / 2)
        corners.append(Corner(point, arc.first + (arc.last - arc.first) * (part + 0.5) / parts, abs(arc.radius)))
    return corners


def _adjusted(points: Array, corners: Sequence[Corner], misfit: float) -> tuple[list[Corner], float]:
    """The corners and radii of least squares, and the largest distance of a point from their axis."""
    places = np.array([0, *(corner.index for corner in corners), len(points) - 1])
    curved = np.array([corner.radius > 0 for corner in corners])

    def unpacked(values: Array) -> tuple[Array, Array]:
        rows = values.reshape(-1, 3)
        return np.vstack([points[0], rows[:, :2], points[-1]]), np.pad(np.abs(rows[:, 2]) * curved, 1)

    start = np.array([[*corner.point, corner.radius] for corner in corners])
    start[:, 2] *= np.tan(np.abs(turns(unpacked(start)[0])) / 2)
    values = start.ravel()
    leg = np.clip(np.searchsorted(places, np.arange(len(points)), side="right") - 1, 0, len(corners))

    def residuals(trial: Array) -> Array:
        vertices, tangents = unpacked(trial)
        overlap = np.maximum(tangents[:-1] + tangents[1:] - lengths(vertices), 0)
        # The last term holds a corner that the points leave free, such as one between nearly parallel legs.
        return np.concatenate([_offsets(points, leg, vertices, tangents), overlap, 1e-4 * (trial - start.ravel())])

    if np.abs(residuals(values)).max() > 1e-4:
        legs = np.concatenate([leg, np.arange(len(corners) + 1)])
        near = np.abs(legs[:, None] - 0.5 - np.repeat(np.arange(len(corners)), 3)) < 2
        pattern = sparse.vstack([sparse.csr_matrix(near), sparse.identity(values.size)])
        large = {"jac_sparsity": pattern} if len(corners) > 6 else {}
        values = least_squares(
            residuals, values, x_scale=10.0, loss="soft_l1", f_scale=3 * misfit + 0.1, ftol=1e-5, max_nfev=40, **large
        ).x
    vertices, tangents = unpacked(values)
    room = np.minimum(1, lengths(vertices) / np.maximum(tangents[:-1] + tangents[1:], 1e-9))
    tangents[1:-1] *= np.minimum(room[:-1], room[1:])
    radii = tangents[1:-1] / np.maximum(np.tan(np.abs(turns(vertices)) / 2), 1e-12)
    radii[(radii < 1) | (radii > LARGEST_RADIUS)] = 0
    worst = float(np.abs(_offsets(points, leg, vertices, tangents)).max())
    return [Corner(*each) for each in zip(vertices[1:-1], places[1:-1], radii.tolist())], worst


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
