"""Divides a reach of a channel into the four quarters of its width."""

from __future__ import annotations

import math

import numpy as np
from shapely.affinity import translate
from shapely.geometry import LineString, MultiPolygon, Point, Polygon
from shapely.geometry.base import BaseGeometry
from shapely.ops import polygonize, unary_union

from .arrays import Array
from .centreline.polyline import dot, lengths, size, unit
from .prism.shapes import polygons_of, rings_of

_ALONG = math.cos(math.radians(40))
"""An edge within this angle of the axis is a toe. The others are the reach's ends."""


def quarters_of(reach: BaseGeometry, axis: Array) -> list[MultiPolygon] | None:
    """The quarters from left to right, which together are the reach. None if it has no toes along the axis.

    The width is the local one from toe to toe, so the quarters follow bends, tapers and one-sided widenings.
    """
    span = reach.length
    ahead = unit(axis[[1, -1]] - axis[[0, -2]])
    line = LineString([axis[0] - span * ahead[0], *axis, axis[-1] + span * ahead[1]])
    quarters: list[list[Polygon]] = [[], [], [], []]
    for polygon in polygons_of(reach):
        toes = _toes(rings_of(polygon)[0], line)
        if toes is None:
            return None
        left, right = toes
        lines = [left + share * (right - left) for share in np.linspace(0, 1, 5)]
        strips = [Polygon([*one, *other[::-1]]).buffer(0) for one, other in zip(lines, lines[1:])]
        for face in polygonize(unary_union([polygon.boundary, *map(LineString, lines[1:-1])])):
            point = face.representative_point()
            if polygon.contains(point):
                quarters[int(np.argmin([strip.distance(point) for strip in strips]))].append(face)
    return [MultiPolygon(polygons_of(unary_union(faces))) for faces in quarters] if all(quarters) else None


def long_axis(reach: BaseGeometry, azimuth: float | None) -> Array:
    """A straight axis along a side of the reach's rectangle: the nearest to a bearing, or else the long one."""
    # The rectangle loses precision at map coordinates.
    origin = np.array(reach.bounds[:2])
    corners = np.asarray(translate(reach, *-origin).minimum_rotated_rectangle.exterior.coords) + origin
    sides = np.diff(corners, axis=0)
    if azimuth is None:
        # Northwards, or eastwards along a parallel.
        side = sides[np.argmax(size(sides) + 1e-3 * dot(unit(sides), np.array([1e-3, 1])))]
    else:
        bearing = math.radians(azimuth)
        side = sides[np.argmax(dot(unit(sides), np.array([math.sin(bearing), math.cos(bearing)])))]
    return corners[:4].mean(axis=0) + np.array([-side, side]) / 2


def _toes(ring: Array, axis: LineString) -> tuple[Array, Array] | None:
    """The left and right toes at the same chainages, each carried on past the reach's ends."""
    ring = ring[np.append(True, lengths(ring) > 1e-6)]
    chainage = np.array([axis.project(Point(vertex)) for vertex in ring])
    # An anticlockwise ring runs up its right toe and back down its left.
    course = dot(unit(np.diff(ring, axis=0)), _direction(axis, (chainage[:-1] + chainage[1:]) / 2))
    edges = [np.flatnonzero(sense * course > _ALONG) for sense in (-1, 1)]
    if not all(len(each) for each in edges):
        return None
    toes, beyond = [], float(size(np.ptp(ring, axis=0)))
    for each in edges:
        ends = np.concatenate([each, each + 1])
        # Each end is drawn a hair towards its own edge, which keeps a step in the toe in order.
        stations = chainage[ends] + 1e-5 * np.sign(chainage[np.roll(ends, len(each))] - chainage[ends])
        order = np.argsort(stations, kind="stable")
        points, stations = ring[ends][order], stations[order]
        back, on = _direction(axis, stations[[0, -1]] + (1e-3, -1e-3)) * beyond
        toes.append(
            (np.r_[stations[0] - beyond, stations, stations[-1] + beyond], [points[0] - back, *points, points[-1] + on])
        )
    first, last = min(each[1] for each, _ in toes), max(each[-2] for each, _ in toes)
    overrun = math.sqrt(Polygon(ring).area) / 2
    shared = np.unique(np.concatenate([[first - overrun, last + overrun], *(each[1:-1] for each, _ in toes)]))
    left, right = (
        np.column_stack([np.interp(shared, stations, values) for values in np.transpose(points)])
        for stations, points in toes
    )
    return left, right


def _direction(axis: LineString, chainage: Array) -> Array:
    vertices = np.asarray(axis.coords)
    segment = np.searchsorted(np.cumsum(lengths(vertices))[:-1], chainage)
    return unit(np.diff(vertices, axis=0))[segment]
