from collections import Counter

import numpy as np
import pytest
from cad_files import plan_areas
from closed_forms import level_volume, placed, rectangle
from shapely.geometry import LineString, Point, Polygon, box
from shapely.ops import unary_union

from farvater.geometry.tin.facets import Floor
from farvater.geometry.tin.surface import design_tin, toes_of
from farvater.geometry.tin.tops import draped


def volume_below(tin, top):
    triangles = tin.points[tin.faces]
    return plan_areas(triangles) @ (top - triangles[:, :, 2].mean(axis=1))


@pytest.mark.parametrize("slope", [0, 3, 10])
def test_a_rectangle_holds_its_closed_form_volume(slope):
    floor = rectangle(100, 600, 37)
    assert volume_below(design_tin([Floor(floor, -12, slope)], -4), -4) == pytest.approx(
        level_volume(floor, 8, slope), rel=1e-4
    )


@pytest.mark.parametrize("seed", range(4))
def test_overlapping_floors_follow_the_prism_rule(seed):
    random = np.random.default_rng(seed)
    shapes = [
        Point(random.uniform(0, 300, 2)).buffer(120, 6),
        LineString(random.uniform(0, 400, (3, 2))).buffer(40, cap_style=2, join_style=3),
        box(0, 0, 400, 300).difference(box(100, 100, 300, 200)),
    ]
    floors = [Floor(placed(each, 20), -random.choice([10, 12, 14]), random.choice([3, 5, 8])) for each in shapes]
    tin = design_tin(floors, 0)
    triangles = tin.points[tin.faces]
    centres, areas = triangles.mean(axis=1), plan_areas(triangles)
    expected = [min(f.elevation + f.shape.distance(Point(x, y)) / f.side_slope for f in floors) for x, y, _ in centres]
    assert centres[:, 2] == pytest.approx(expected, abs=0.02)
    assert areas.min() > 0
    footprint = unary_union([each.shape.buffer(-each.elevation * each.side_slope, 64) for each in floors])
    assert areas.sum() == pytest.approx(footprint.area, rel=1e-3)
    edges = Counter((face[n], face[n - 1]) for face in tin.faces.tolist() for n in range(3))
    assert max(edges.values()) == 1


def test_a_deeper_floor_cuts_the_toe_of_a_shallower_one_back():
    floors = [Floor(box(0, 0, 100, 100), -10, 5), Floor(box(100, 0, 200, 100), -12, 5)]
    toes = {ring[0, 2]: Polygon(ring).bounds for ring in toes_of(floors)}
    assert toes == {-10: pytest.approx((0, 0, 90, 100), abs=1e-3), -12: pytest.approx((100, 0, 200, 100), abs=1e-3)}


def test_a_draped_line_finds_the_break_of_slope_between_its_vertices():
    line = draped(np.array([[0.0, 0], [100, 0]]), lambda points: np.maximum(points[:, 0] - 31, 0) / 5)
    x = np.linspace(0, 100, 401)
    assert np.interp(x, line[:, 0], line[:, 2]) == pytest.approx(np.maximum(x - 31, 0) / 5, abs=0.03)
