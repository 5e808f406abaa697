import numpy as np
import pytest
from seabeds import EAST, NORTH, write_seabed
from shapely.geometry import LineString, box

geopandas = pytest.importorskip("geopandas")
pytest.importorskip("pyogrio")

from farvater import api  # noqa: E402

BOUNDS = (-200, -200, 300, 700)


@pytest.fixture
def area():
    floor = box(EAST, NORTH, EAST + 100, NORTH + 500)
    return geopandas.GeoDataFrame({"depth": [10.0], "side_slope": [0.0]}, geometry=[floor], crs=32635)


def test_a_box_dug_past_its_tolerance(area, tmp_path):
    before, after = (write_seabed(tmp_path / f"{depth}.tif", depth, BOUNDS) for depth in (8, -10.75))
    made = api.compare_surveys(area, before, after, overdepth=0.5)
    assert (made.in_design, made.paid_over, made.overdredge) == pytest.approx((100_000, 25_000, 12_500), rel=5e-4)
    assert made.remaining == 0
    assert made.dredged.removed.sum() == made.removed


def test_the_least_depth_of_each_quarter_of_a_tilted_bed(area, tmp_path):
    bed = write_seabed(tmp_path / "bed.tif", lambda x, y: 9.5 + x / 100 + np.zeros_like(y), BOUNDS)
    axis = geopandas.GeoDataFrame(geometry=[LineString([(EAST + 50, NORTH), (EAST + 50, NORTH + 500)])], crs=32635)
    made = api.condition_survey(area, bed, axis=axis)
    assert made.least_depth == pytest.approx(9.5, abs=0.011)
    assert sorted(made.least_depths.geometry.x - EAST) == pytest.approx([0, 25, 50, 75], abs=1)
