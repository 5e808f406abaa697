import numpy as np
import pytest
from qgis.core import QgsProcessingException
from qgis_session import memory_layer, recorder, rows_of, run
from seabeds import EAST, NORTH, write_seabed
from shapely.geometry import box

from farvater.formats.raster import open_raster

SITE = (-100, -100, 300, 600)


@pytest.fixture
def inputs(tmp_path):
    """A box cut from 8 m to 12.8 m, but for its last 100 m. The later survey is finer, and holds elevations."""

    def after(x, y):
        return -np.where((x > 0) & (x < 100) & (y > 0) & (y < 300), 12.8, 8)

    floor = box(EAST + 10, NORTH + 10, EAST + 90, NORTH + 400)
    return {
        "AREAS": memory_layer("Polygon", [(floor.wkt, {"name": "Berth <1>", "depth": 12, "side_slope": 0})]),
        "BEFORE": write_seabed(tmp_path / "before.tif", 8, SITE),
        "AFTER": write_seabed(tmp_path / "after.tif", after, SITE, cell=0.5),
        "OVERDEPTH": 0.5,
    }


def test_volumes_layer_rasters_and_report(inputs, tmp_path):
    files = {"QUANTITIES": "q.gpkg", "CHANGE": "change.tif", "REMAINING": "left.tif", "REPORT": "report.html"}
    result = run("comparesurveys", **inputs, **{name: tmp_path / file for name, file in files.items()})
    found = [result[f"{name}_VOLUME"] for name in ("REMOVED", "PAID_OVERDEPTH", "OVERDREDGED", "REMAINING")]
    assert found == pytest.approx([80 * 290 * 4.8, 80 * 290 * 0.5, 80 * 290 * 0.3, 80 * 100 * 4], rel=2e-3)
    (row,) = rows_of(result["QUANTITIES"])
    assert (row["name"], row["removed"]) == ("Berth <1>", pytest.approx(result["REMOVED_VOLUME"]))
    for name, most in (("CHANGE", 4.8), ("REMAINING", 4)):
        raster = open_raster(result[name])
        assert np.nanmax(raster.read(0, 0, *raster.shape)) == pytest.approx(most)
    assert "Berth &lt;1&gt;" in (tmp_path / "report.html").read_text(encoding="utf-8")


def test_cancelled_run_writes_nothing(inputs, tmp_path):
    with pytest.raises(QgsProcessingException):
        run("comparesurveys", recorder(cancel_at=60), **inputs, QUANTITIES=tmp_path / "q.gpkg")
    assert not (tmp_path / "q.gpkg").exists()


def test_survey_of_another_place_is_named(inputs, tmp_path):
    inputs["AFTER"] = write_seabed(tmp_path / "elsewhere.tif", 12, (5000, 5000, 5500, 5500))
    with pytest.raises(QgsProcessingException, match=r"elsewhere\.tif"):
        run("comparesurveys", **inputs)


def test_soundings_are_taken_directly(inputs, tmp_path):
    x, y = np.random.default_rng(0).uniform((-30, -30), (130, 440), (5000, 2)).T
    soundings = np.column_stack([EAST + x, NORTH + y, 11 + (x - 50) / 100])
    np.savetxt(tmp_path / "after.xyz", soundings, "%.3f", header="easting northing depth", comments="")
    result = run("comparesurveys", **{**inputs, "AFTER": tmp_path / "after.xyz"})
    assert (result["REMOVED_VOLUME"], result["REMAINING_VOLUME"]) == pytest.approx((3 * 80 * 390, 80 * 390), rel=5e-4)
