"""Puts drawn pieces in order, end to end."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Array
from .polyline import angle_between, lengths, meeting_point, size, unit

LARGEST_GAP = 25.0
"""Ends this many metres apart are joined, unless that is over a quarter of the shorter piece."""
_RETRACED = math.radians(179.5)
_SAME_POINT = 1e-6


@dataclass(frozen=True)
class Chain:
    """Connected pieces as one polyline. `sources` gives the line that each segment came from."""

    points: Array
    sources: Array


def chain_lines(lines: Sequence[Array]) -> list[Chain]:
    """Join lines into chains, each in the direction of its first line."""
    pieces = [_distinct(np.asarray(line, dtype=float)) for line in lines]
    partner = _pair_ends(pieces) if pieces else {}
    chains, used = [], set()
    for first in range(len(pieces)):
        if first in used:
            continue
        entry = 2 * first
        while entry in partner:
            entry = partner[entry] ^ 1
        entries = [entry]
        while entries[-1] ^ 1 in partner:
            entries.append(partner[entries[-1] ^ 1])
        order = [entry // 2 for entry in entries]
        used.update(order)
        chains.append(_joined([pieces[entry // 2][:: -1 if entry % 2 else 1].copy() for entry in entries], order))
    return chains


def _distinct(points: Array) -> Array:
    kept = points[np.append(True, lengths(points) > _SAME_POINT)]
    return kept if len(kept) > 1 else points[[0, -1]]


def _pair_ends(pieces: Sequence[Array]) -> dict[int, int]:
    """Which end meets which, where piece i has ends 2i and 2i + 1. At a fork the straightest pair joins."""
    ends = np.array([piece[at] for piece in pieces for at in (0, -1)])
    inward = np.array([piece[to] for piece in pieces for to in (1, -2)]) - ends
    reach = np.repeat([min(LARGEST_GAP, lengths(piece).sum() / 4) for piece in pieces], 2)
    a, b = cKDTree(ends).query_pairs(LARGEST_GAP, output_type="ndarray").T
    gap = size(ends[a] - ends[b]) / np.maximum(np.minimum(reach[a], reach[b]), _SAME_POINT)
    turn = np.abs(angle_between(-inward[a], inward[b]))
    order = np.lexsort((b, a, np.round(turn + 2 * gap, 6)))
    order = order[(gap[order] <= 1) & (turn[order] < _RETRACED)]

    partner: dict[int, int] = {}
    far_end = {end: end ^ 1 for end in range(len(ends))}
    for one, other in zip(a[order].tolist(), b[order].tolist()):
        if one not in partner and other not in partner and far_end[one] != other:
            partner[one], partner[other] = other, one
            head, tail = far_end[one], far_end[other]
            far_end[head], far_end[tail] = tail, head
    return partner


def _joined(pieces: Sequence[Array], order: Sequence[int]) -> Chain:
    """Close each gap where the two pieces cross, which keeps their bearings, or else halfway."""
    for before, after in zip(pieces, pieces[1:]):
        gap = float(size(after[0] - before[-1]))
        if gap:
            out, on = before[-1] - before[-2], after[1] - after[0]
            reach = min(4 * gap, float(size(out)) / 2, float(size(on)) / 2)
            middle = (before[-1] + after[0]) / 2
            before[-1] = after[0] = meeting_point(before[-1], unit(out), after[0], unit(on), middle, reach)
    points = np.vstack([pieces[0][:1], *(piece[1:] for piece in pieces)])
    return Chain(points, np.repeat(order, [len(piece) - 1 for piece in pieces]))
