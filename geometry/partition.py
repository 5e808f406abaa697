"""Makes overlapping polygons meet edge to edge."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import combinations

from shapely.geometry import Polygon
from shapely.geometry.base import BaseGeometry
from shapely.ops import polygonize, unary_union
from shapely.prepared import prep

from .arrays import XY

_SLIVER = 1e-3
"""A face thinner than this many metres comes from rounding."""


def partition(polygons: Sequence[BaseGeometry]) -> list[BaseGeometry]:
    """What is left of each polygon when every overlap goes to the earliest one. It may be nothing."""
    if not any(a.intersects(b) and not a.touches(b) for a, b in combinations(polygons, 2)):
        return list(polygons)
    # All edges are noded together, so that neighbours share every vertex and no sliver opens between them.
    faces = list(polygonize(unary_union([each.boundary for each in polygons if not each.is_empty])))
    tests = [prep(each) for each in polygons]
    owners: dict[int, int | None] = {}
    for index, face in enumerate(faces):
        if 2 * face.area > _SLIVER * face.length:
            inside = face.representative_point()
            owners[index] = next((owner for owner, test in enumerate(tests) if test.contains(inside)), None)
    _adopt_slivers(faces, owners)
    shares = ([faces[index] for index, each in owners.items() if each == owner] for owner in range(len(polygons)))
    return [unary_union(share) if share else Polygon() for share in shares]


def _adopt_slivers(faces: Sequence[BaseGeometry], owners: dict[int, int | None]) -> None:
    """Give each sliver to the owner with which it shares most of its edge."""
    sides: dict[frozenset[XY], list[int]] = {}
    for index, face in enumerate(faces):
        for ring in (face.exterior, *face.interiors):
            points = list(ring.coords)
            for edge in map(frozenset, zip(points, points[1:])):
                sides.setdefault(edge, []).append(index)
    while True:
        shared: dict[tuple[int, int], float] = {}
        for edge, pair in sides.items():
            for sliver, neighbour in zip(pair, pair[::-1]):
                owner = owners.get(neighbour)
                if sliver not in owners and owner is not None:
                    shared[sliver, owner] = shared.get((sliver, owner), 0.0) + math.dist(*edge)
        if not shared:
            return
        sliver, owner = max(shared, key=shared.__getitem__)
        owners[sliver] = owner
