import math

import pytest
from closed_forms import bed, gridded, level_volume, placed, rectangle, tilted_volumes
from shapely.geometry import LineString, Point, box

from farvater.geometry.prism import Area, cut_volume, dredge

WITHIN = 5e-4


@pytest.mark.parametrize("cell", [1, 2.5, 10, 25])
@pytest.mark.parametrize("bearing", [0, 0.3, 45, 117])
@pytest.mark.parametrize("slope", [0, 5])
def test_level_bed(cell, bearing, slope):
    floor = rectangle(100, 800, bearing)
    prism = dredge([Area(floor, 12, slope)], gridded(bed(8), cell))
    assert prism.volume == pytest.approx(level_volume(floor, 4, slope), rel=WITHIN)
    assert prism.areas[0].floor_volume == pytest.approx(100 * 800 * 4, rel=WITHIN)
    top = floor.buffer(4 * slope, 64)
    assert prism.dredge_area == pytest.approx(top.area, rel=1e-3)
    assert prism.areas[0].top_of_slope.hausdorff_distance(top) < 0.2
    assert prism.unsurveyed_area == 0


@pytest.mark.parametrize("cell", [1, 5, 25])
@pytest.mark.parametrize(("bearing", "slope"), [(0, 3), (31, 0), (90, 0.5), (200, 8)])
def test_tilted_bed(cell, bearing, slope):
    floor = rectangle(120, 600, bearing)
    seabed = gridded(bed(lambda x, y: 7 - 0.01 * x + 0.004 * y), cell)
    (cut,) = dredge([Area(floor, 12, slope)], seabed).areas
    over_floor, in_slopes = tilted_volumes(floor, 5, (0.01, -0.004), slope)
    assert cut.volume == pytest.approx(over_floor + in_slopes, rel=WITHIN)
    assert cut.floor_volume == pytest.approx(over_floor, rel=WITHIN)


@pytest.mark.parametrize("bearing", [0, 45, 73])
def test_quay_holds_one_side(bearing):
    floor, quay = rectangle(60, 300, bearing), placed(LineString([(30, -400), (30, 400)]), bearing)
    prism = dredge([Area(floor, 12, 4)], bed(7), walls=[quay])
    expected = 60 * 300 * 5 + (300 + 2 * 60) * 4 * 5**2 / 2 + math.pi * 4**2 * 5**3 / 6
    assert prism.volume == pytest.approx(expected, rel=WITHIN)
    assert prism.areas[0].top_of_slope.intersection(placed(box(30.02, -400, 99, 400), bearing)).area < 1


def test_tolerances_are_counted_apart():
    floor = rectangle(100, 800, 20)
    (cut,) = dredge([Area(floor, 12, 5)], bed(8), overdepth=0.5, overwidth=3).areas
    design, deeper = level_volume(floor, 4, 5), level_volume(floor, 4.5, 5)
    assert cut.volume == pytest.approx(design, rel=WITHIN)
    assert cut.overdepth_volume == pytest.approx(deeper - design, rel=WITHIN)
    assert cut.overwidth_volume == pytest.approx(level_volume(floor.buffer(3, 64), 4.5, 5) - deeper, rel=2e-3)


def test_round_basin_is_a_frustum():
    basin = placed(Point(0, 0).buffer(200, 256))
    frustum = math.pi * 6 / 3 * (200**2 + 200 * 218 + 218**2)
    assert cut_volume([Area(basin, 14, 3)], bed(8)) == pytest.approx(frustum, rel=WITHIN)
    assert cut_volume([Area(basin, 14, 3)], bed(8), coarse=True) == pytest.approx(frustum, rel=0.01)
