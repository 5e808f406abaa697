import math

import numpy as np
import pytest
from closed_forms import placed, rectangle
from shapely.geometry import LineString, MultiPolygon, Point, Polygon, box
from shapely.ops import unary_union

from farvater.geometry.quarters import long_axis, quarters_of

NORTHWARDS = np.array([[0.0, -50], [0, 50]])


@pytest.mark.parametrize("bearing", [0, 63, 180, 270])
@pytest.mark.parametrize("length", [30, 900])
def test_straight_reach_from_left_to_right(bearing, length):
    axis = np.array(placed(LineString(NORTHWARDS), bearing).coords)
    for index, quarter in enumerate(quarters_of(rectangle(120, length, bearing), axis)):
        strip = placed(box(30 * index - 60, -length / 2, 30 * index - 30, length / 2), bearing)
        assert quarter.symmetric_difference(strip).area < 1e-2


def test_bend_is_divided_into_rings():
    angles = np.radians(np.linspace(0, 150, 151))
    arc = np.column_stack([np.cos(angles), np.sin(angles)])
    reach = Polygon([*(arc * 920), *(arc * 1120)[::-1]])
    areas = [each.area for each in quarters_of(reach, arc * 1000)]
    rings = [math.radians(150) / 2 * ((inner + 50) ** 2 - inner**2) for inner in (920, 970, 1020, 1070)]
    assert areas == pytest.approx(rings, rel=1e-3)


@pytest.mark.parametrize(
    "reach",
    [
        Polygon([(-50, 0), (50, 0), (130, 400), (-50, 400)]),
        Polygon([(-50, 0), (50, 0), (50, 200), (90, 200), (90, 400), (-50, 400)]),
        Polygon([(-50, 0), (50, 0), (90, 0), (90, 200), (50, 200), (50, 400), (-50, 400)]),
        MultiPolygon([box(-50, 0, 50, 100), box(-20, 200, 90, 300)]),
    ],
)
def test_width_is_the_local_one(reach):
    assert [each.area for each in quarters_of(reach, NORTHWARDS)] == pytest.approx([reach.area / 4] * 4, rel=1e-5)


def test_mitred_end_does_not_bend_the_quarters():
    reach = Polygon([(-40, 0), (40, 0), (40, 330), (-40, 400)])
    assert [each.bounds[0] for each in quarters_of(reach, NORTHWARDS)] == pytest.approx([-40, -20, 0, 20], abs=1e-3)


def test_quarters_cover_any_shape_once():
    basin = Point(0, 0).buffer(200).difference(Point(30, 40).buffer(60))
    quarters = quarters_of(basin, NORTHWARDS)
    assert sum(each.area for each in quarters) == pytest.approx(basin.area)
    assert unary_union(quarters).symmetric_difference(basin).area < 1e-3


def test_shape_with_no_sides_along_the_axis_has_no_quarters():
    assert quarters_of(Polygon([(0, -50), (90, 0), (0, 50), (-90, 0)]), NORTHWARDS) is None


@pytest.mark.parametrize(("azimuth", "expected"), [(None, 30), (205, 210), (110, 120)])
def test_straight_axis_follows_the_azimuth_or_the_long_side(azimuth, expected):
    start, end = long_axis(rectangle(100, 500, 30), azimuth)
    assert math.degrees(math.atan2(*(end - start))) % 360 == pytest.approx(expected)
