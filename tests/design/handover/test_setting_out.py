import math

import numpy as np
import pytest
from cad_files import bent_channel, works_from
from closed_forms import EAST, NORTH, bed
from shapely.geometry import Point, Polygon

from farvater.design.handover.setting_out import CURVE_TOLERANCE, pegs_of, setting_out_table
from farvater.design.handover.works import Works
from farvater.design.records import Feature


@pytest.fixture(scope="module")
def works():
    return works_from(bent_channel(bed(8, 25)))


def test_the_points_of_a_right_angled_curve(works):
    found = {str(peg.kind): (peg.at[0] - EAST, peg.at[1] - NORTH, peg.chainage) for peg in pegs_of(works)}
    middle = 800 - 800 / math.sqrt(2)
    assert found["Start of curve"] == pytest.approx((0, -800, 700), abs=1e-3)
    assert found["Middle of curve"] == pytest.approx((middle, -middle, 700 + 200 * math.pi), abs=1e-3)
    assert found["End of curve"] == pytest.approx((800, 0, 700 + 400 * math.pi), abs=1e-3)
    assert found["Intersection point"][:2] == pytest.approx((0, 0), abs=1e-3)
    assert found["Centre of curve"][:2] == pytest.approx((800, -800), abs=1e-3)


def test_the_pegs_of_each_floor_give_its_shape_back(works):
    for feature in works.outline:
        pegs = pegs_of(Works([feature]))
        assert Polygon([peg.at for peg in pegs]).hausdorff_distance(feature.geometry) <= CURVE_TOLERANCE
        assert sum(str(peg.kind) == "Corner of the toe" for peg in pegs) <= 12


def test_a_circle_has_its_centre():
    circle = Feature(Point(300, 400).buffer(200, 64), {"depth": 10, "side_slope": 3, "ref_level": 1.5})
    centre, *rim = pegs_of(Works(zones=[circle]))
    assert (*centre.at, centre.radius, centre.elevation) == pytest.approx((300, 400, 200, -8.5))
    assert {str(peg.kind) for peg in rim} == {"Curve of the toe"}


def test_the_table_has_the_grids_unit_and_both_forms_of_degrees(works):
    table = setting_out_table(works, 0.3048, lambda x, y: (np.full(len(x), -70.9999999999), np.full(len(x), 42.3364)))
    first = dict(zip(map(str, table.headings), table.rows[0]))
    assert first["Easting, grid units of 0.3048 m"] == round(EAST / 0.3048, 3)
    assert (str(first["Latitude"]), str(first["Longitude"])) == ("42°20′11.0400″ N", "71°00′00.0000″ W")
    corners = {row[7:9] for row in table.rows if row[7] == 0 and row[8]}
    assert corners == {(0, -50), (0, 50)}
