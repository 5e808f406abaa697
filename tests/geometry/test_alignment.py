import math

import numpy as np
import pytest

from farvater.geometry.alignment import Alignment, fit_radii, turns_of

RIGHT_ANGLE = np.array([(0, 0), (0, 1000), (1000, 1000)], dtype=float)


def test_an_arc_is_tangent_to_both_legs():
    first, arc, last = Alignment(RIGHT_ANGLE, np.array([0, 400, 0])).elements
    assert (first.length, arc.length, last.length) == pytest.approx((600, 200 * math.pi, 600))
    assert (arc.turn, arc.radius, last.bearing) == pytest.approx((90, 400, 90))
    points = arc.points(arc.stations())
    assert np.hypot(*(points - (400, 600)).T) == pytest.approx(400)
    assert points[[0, -1]] == pytest.approx(np.array([(0, 600), (400, 1000)]))


def test_a_left_turn_is_negative_and_curves_left():
    alignment = Alignment(RIGHT_ANGLE * (-1, 1), np.array([0, 400, 0]))
    assert turns_of(alignment.vertices) == pytest.approx([0, -90, 0])
    assert alignment.point(600 + 100 * math.pi) == pytest.approx((-400 + 400 / 2**0.5, 600 + 400 / 2**0.5))


def test_a_joint_is_no_corner_and_an_arc_may_pass_it():
    vertices = np.array([(0, 0), (0, 300), (0, 800), (0, 1000), (1000, 1000)], dtype=float)
    assert fit_radii(vertices, [0, 0, 0, 400, 0]) == pytest.approx([0, 0, 0, 400, 0])
    quarter = 100 * math.pi
    expected = [0, 300, 600 + quarter / 2, 600 + quarter, 1200 + 2 * quarter]
    assert Alignment(vertices, np.array([0, 0, 0, 400, 0])).chainages == pytest.approx(expected)


def test_two_arcs_share_a_short_leg_in_proportion():
    vertices = np.array([(0, 0), (0, 5000), (600, 5000), (600, 10_000)], dtype=float)
    assert fit_radii(vertices, [0, 1000, 500, 0]) == pytest.approx([0, 400, 200, 0])


def test_an_arc_takes_the_room_that_its_squeezed_neighbour_leaves():
    vertices = np.array([(0, 0), (0, 100), (600, 100), (600, 10_000)], dtype=float)
    assert fit_radii(vertices, [0, 1000, 1000, 0]) == pytest.approx([0, 100, 500, 0])
