"""Centrelines as people draw them. Each is built from known intersection points and radii."""

import math

import numpy as np
import pytest

from farvater.geometry.centreline import Straight, largest_departure, recover_straights

UTM = np.array([335_000.0, 4_690_000.0])
CORNERS = np.array([(0, 0), (3000, 0), (5500, 1800), (8500, 1500), (10500, 3500)], dtype=float) + UTM
RADII = [1200.0, 1500.0, 900.0]


def cad_pieces(corners, radii, step=1.0):
    """Lines and arcs in turn, each arc in equal chords of at most `step` degrees."""
    z = corners @ [1, 1j]
    pieces, reached = [], z[0]
    for before, corner, after, radius in zip(z, z[1:], z[2:], radii):
        ahead, turn = (corner - before) / abs(corner - before), np.angle((after - corner) / (corner - before))
        start = corner - ahead * radius * math.tan(abs(turn) / 2)
        centre = start + 1j * ahead * math.copysign(radius, turn)
        chords = max(3, math.ceil(math.degrees(abs(turn)) / step))
        arc = centre + (start - centre) * np.exp(1j * np.linspace(0, turn, chords + 1))
        pieces += [np.array([reached, start]), arc]
        reached = arc[-1]
    return [np.column_stack([piece.real, piece.imag]) for piece in [*pieces, np.array([reached, z[-1]])]]


def resampled(points, step):
    chainage = np.append(0, np.cumsum(np.hypot(*np.diff(points, axis=0).T)))
    at = np.linspace(0, chainage[-1], round(chainage[-1] / step) + 1)
    return np.column_stack([np.interp(at, chainage, column) for column in points.T])


def recovered(*lines):
    """The vertices and radii of the one chain."""
    (chain,) = recover_straights([np.asarray(line, dtype=float) for line in lines])
    assert all(before.end == after.start for before, after in zip(chain, chain[1:]))
    assert chain[-1].end_radius is None
    return np.array([chain[0].start, *(each.end for each in chain)]), [each.end_radius for each in chain[:-1]]


@pytest.mark.parametrize(
    "line",
    [
        [(0, 0), (1000, 0)],
        [(0, 0), (2000, 0), (4000, 70)],
        [(0, 0), (1000, 0), (1020, 15), (1030, 50), (2000, 900)],
        [(0, 0), (2000, 0), (0, 100)],
        [(0, 0), (2000, 0), (500, 0)],
        [(0, 0), (2000, 0), (2000, 1000), (1000, 1000), (1000, -1000)],
        [(0, 0), (1000, 0), (1000, 1000), (0, 1000), (0, 0)],
        [(0, 0), (1000, 0), (1966, 259), (2832, 759), (3539, 1466)],
        [(100 * i, 80 * (i % 2)) for i in range(30)],
    ],
    ids=["one leg", "2°", "short legs", "hairpin", "reversal", "crossing", "ring", "equal turns", "zigzag"],
)
def test_a_sparse_line_keeps_its_corners_exactly(line):
    vertices, radii = recovered(UTM + line)
    assert vertices.tolist() == (UTM + line).tolist()
    assert not any(radii)


@pytest.mark.parametrize(("decimals", "within"), [(9, 1e-6), (2, 0.1), (1, 1.0)])
def test_collinear_and_repeated_vertices_merge(decimals, within):
    line = np.vstack([resampled(CORNERS[at : at + 2], 25) for at in range(4)]).round(decimals)
    vertices, radii = recovered(line)
    assert vertices == pytest.approx(CORNERS, abs=within)
    assert not any(radii)


def test_pieces_are_ordered_and_follow_the_first():
    a, b, c, d, e = map(tuple, CORNERS)
    chains = recover_straights([np.array(piece) for piece in ([c, b], [d, e], [a, b], [d, c])])
    assert chains == [[Straight(e, d, 1), Straight(d, c, 3), Straight(c, b, 0), Straight(b, a, 2)]]


def test_each_line_starts_a_straight_even_when_collinear():
    lines = [np.array([(x, 0.0), (x + 500, 0.0)]) for x in (0, 500, 1000)]
    assert recover_straights(lines) == [[Straight((x, 0), (x + 500, 0), x // 500) for x in (0, 500, 1000)]]


@pytest.mark.parametrize("short", [3, -3])
def test_a_gap_or_overshoot_closes_without_changing_bearings(short):
    vertices, _ = recovered([(0, 0), (1000 - short, 0)], [(1002, 2), (2000, 1000)])
    assert vertices == pytest.approx(np.array([(0, 0), (1000, 0), (2000, 1000)]))


def test_branches_copies_and_distant_pieces_are_separate():
    lines = [[(0, 0), (1000, 0)], [(1000, 0), (1500, 900)], [(2000, 50), (1000, 0)], [(2200, 50), (3000, 0)]]
    chains = recover_straights([np.array(line, dtype=float) for line in [*lines, lines[3]]])
    assert [[each.source for each in chain] for chain in chains] == [[0, 2], [1], [3], [4]]


@pytest.mark.parametrize("step", [0.05, 1, 4, 10, 15])
def test_cad_arcs_give_their_intersection_points_and_radii(step):
    line = np.vstack(cad_pieces(CORNERS, RADII, step))
    vertices, radii = recovered(line)
    assert vertices == pytest.approx(CORNERS, abs=0.01)
    assert radii == pytest.approx(RADII, abs=0.01)
    assert largest_departure([line], recover_straights([line])) < 0.01


@pytest.mark.parametrize("seed", range(4))
def test_shuffled_cad_pieces_rounded_to_millimetres(seed):
    random = np.random.default_rng(seed)
    pieces = [piece.round(3) for piece in cad_pieces(CORNERS, RADII)]
    order = [0, *(1 + random.permutation(6))]
    lines = [pieces[at][:: random.choice([1, -1]) if at else 1] for at in order]
    vertices, radii = recovered(*lines)
    assert vertices == pytest.approx(CORNERS, abs=0.1)
    assert radii == pytest.approx(RADII, rel=1e-3)
    assert [order[each.source] for each in recover_straights(lines)[0]] == [0, 2, 4, 6]


@pytest.mark.parametrize(("sweep", "corners"), [(90, 1), (180, 2), (270, 3)])
def test_a_long_arc_is_split(sweep, corners):
    angles = np.radians(np.arange(0, sweep + 1, 2))
    arc = 800 * np.column_stack([np.sin(angles), 1 - np.cos(angles)])
    vertices, radii = recovered(arc)
    assert radii == pytest.approx([800] * corners)
    assert np.hypot(*(vertices[1:-1] - (0, 800)).T) == pytest.approx(800 / math.cos(math.radians(45)))


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize(("step", "noise"), [(5, 3), (20, 0.5), (30, 5), (60, 2), (100, 3)])
def test_a_noisy_track_gives_its_legs(step, noise, seed):
    track = resampled(np.vstack(cad_pieces(CORNERS, RADII)), step)
    track += np.random.default_rng(seed).normal(0, noise, track.shape)
    vertices, radii = recovered(track)
    assert vertices == pytest.approx(CORNERS, abs=12 * noise)
    assert [radii[0], radii[2]] == pytest.approx([RADII[0], RADII[2]], rel=0.2)
    assert largest_departure([track], recover_straights([track])) < 6 * noise


def test_departure_is_measured_to_the_arc():
    chain = [Straight((0, 0), (1000, 0), 0, 500), Straight((1000, 0), (1000, 1000), 0)]
    drawn = np.array([(0, 0), (1000, 0), (1000, 1000.0)])
    assert largest_departure([drawn], [chain]) == pytest.approx(500 * (math.sqrt(2) - 1), abs=0.01)
