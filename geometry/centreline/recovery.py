"""From drawn lines to straights between intersection points."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import XY, Array
from .adjustment import Corner
from .chains import Chain, chain_lines
from .fitting import fit_corners
from .polyline import distance_to_segment, dot, lengths, rounded, size, tangent_lengths, turns, unit
from .sampling import runs, sampled_segments, spikes, with_cut_corners_restored

_NO_CORNER = ((0.02, math.pi), (0.25, math.radians(1)), (2.0, math.radians(0.1)))
"""Offsets in metres and turns within which a vertex comes from rounding or reprojection."""


@dataclass(frozen=True)
class Straight:
    """A leg between intersection points. `source` is the index of the line that it came from.

    `end_radius` is the radius of the arc that was drawn at its end, or None for a plain corner.
    """

    start: XY
    end: XY
    source: int
    end_radius: float | None = None


def recover_straights(lines: Sequence[Array]) -> list[list[Straight]]:
    """The straights of each connected chain, in chainage order and in the direction of its first line.

    Each line is an (n, 2) array with at least two distinct points. It starts a new straight, unless it
    starts within an arc.
    """
    return [straights for chain in chain_lines(lines) if (straights := _straights(chain))]


def largest_departure(lines: Sequence[Array], chains: Sequence[Sequence[Straight]]) -> float:
    """How far the farthest drawn vertex lies from the recovered axis with its arcs, in metres."""
    axes = [
        rounded(
            np.array([chain[0].start, *(straight.end for straight in chain)]),
            np.array([0.0, *(straight.end_radius or 0.0 for straight in chain)]),
        )
        for chain in chains
    ]
    if not axes:
        return 0.0
    starts, ends = np.vstack([axis[:-1] for axis in axes]), np.vstack([axis[1:] for axis in axes])
    points = np.vstack(list(lines))
    length = size(ends - starts)
    long = length > np.sort(length)[-100:][0] * (len(length) > 100)
    nearest = np.full(len(points), np.inf)
    for start, end in zip(starts[long], ends[long]):
        nearest = np.minimum(nearest, distance_to_segment(points, start, end))
    for near in cKDTree((starts + ends) / 2).query(points, k=list(range(1, min(8, len(starts)) + 1)))[1].T:
        nearest = np.minimum(nearest, distance_to_segment(points, starts[near], ends[near]))
    return float(nearest.max())


def _straights(chain: Chain) -> list[Straight]:
    corners, misfit = _corners(chain.points)
    corners = _with_joints(_without_false_corners(corners), chain, 0.05 + 5 * misfit)
    vertices = np.array([corner.point for corner in corners])
    tangents = tangent_lengths(vertices, np.array([corner.radius for corner in corners]))
    straights = []
    for at, (start, end) in enumerate(zip(corners, corners[1:])):
        step = end.point - start.point
        if not step.any():
            continue
        middle = (start.point + end.point + unit(step) * (tangents[at] - tangents[at + 1])) / 2
        first = min(int(start.index), len(chain.sources) - 1)
        own = chain.points[first : max(math.ceil(end.index), first + 1) + 1]
        source = chain.sources[first + distance_to_segment(middle, own[:-1], own[1:]).argmin()]
        straights.append(Straight(_xy(start.point), _xy(end.point), int(source), end.radius or None))
    return straights


def _xy(point: Array) -> XY:
    return float(point[0]), float(point[1])


def _corners(drawn: Array) -> tuple[list[Corner], float]:
    """The ends, every vertex between two drawn legs, and the corners fitted to the sampled stretches."""
    drawn = with_cut_corners_restored(drawn)
    kept = np.flatnonzero(~spikes(drawn))
    kept = kept[np.append(True, lengths(drawn[kept]) > 0)]
    kept = kept[np.pad(np.abs(turns(drawn[kept])) > 1e-6, 1, constant_values=True)]
    points = drawn[kept]
    sampled = sampled_segments(points)
    fitted = np.pad(sampled[:-1] | sampled[1:], 1)
    corners = [Corner(drawn[index], index) for index in kept[~fitted]]
    largest_misfit = 0.0
    for first, last in runs(fitted):
        found, misfit = fit_corners(points[first - 1 : last + 1], sampled[first - 1 : last])
        corners += [
            replace(each, index=np.interp(first - 1 + each.index, np.arange(len(kept)), kept)) for each in found
        ]
        largest_misfit = max(largest_misfit, misfit)
    return sorted(corners, key=lambda corner: corner.index), largest_misfit


def _without_false_corners(corners: Sequence[Corner]) -> list[Corner]:
    """Drop the slightest vertex for as long as one is too slight to be a corner."""
    kept = list(corners)
    while len(kept) > 2:
        points = np.array([corner.point for corner in kept])
        offset, turn = distance_to_segment(points[1:-1], points[:-2], points[2:]), np.abs(turns(points))
        slight = np.any([(offset <= most) & (turn <= angle) for most, angle in _NO_CORNER], axis=0)
        if not slight.any():
            break
        del kept[1 + int(np.where(slight, offset, np.inf).argmin())]
    return kept


def _with_joints(corners: Sequence[Corner], chain: Chain, tolerance: float) -> list[Corner]:
    """Add a vertex wherever one line gives way to the next along a straight."""
    vertices, places = np.array([corner.point for corner in corners]), [corner.index for corner in corners]
    tangents = tangent_lengths(vertices, np.array([corner.radius for corner in corners]))
    length, ahead = lengths(vertices), unit(np.diff(vertices, axis=0))
    # An arc leaves its tangent so slowly that the place where it starts is far less sure than its offset.
    clear = tangents + [tolerance + min(math.sqrt(2 * each.radius * tolerance), 50.0) for each in corners]
    result, reached = list(corners), np.zeros(len(length))
    for joint in np.flatnonzero(np.diff(chain.sources)) + 1:
        leg, point = int(np.searchsorted(places, joint)) - 1, chain.points[joint]
        along = float(dot(point - vertices[leg], ahead[leg]))
        if joint not in places and max(clear[leg], reached[leg]) < along < length[leg] - clear[leg + 1]:
            foot = vertices[leg] + along * ahead[leg]
            result.append(Corner(point if size(foot - point) < 1e-6 else foot, int(joint)))
            reached[leg] = along
    return sorted(result, key=lambda corner: corner.index)
