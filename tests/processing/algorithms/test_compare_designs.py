"""`comparestandards` and `comparevariants` in QGIS."""

import math

import pytest
from channels import CALM, prism_volume, upper
from qgis.core import QgsProcessingException, QgsVectorLayer
from qgis_session import memory_layer, render, rows_of, run
from seabeds import line_wkt, write_seabed

BOSTON = {"SHIP_TYPE": "bulker", "DEADWEIGHT": 60_000, "WIND_SPEED": 15, "CURRENT_SPEED": 0.5, "WAVE_HEIGHT": 1}
TABLES = {"OUTLINES": "TEMPORARY_OUTPUT", "REACHES": "TEMPORARY_OUTPUT"}


@pytest.fixture
def site(qgis_app, tmp_path):
    line = memory_layer("LineString", [(line_wkt((0, 0), (0, 2000)), {})])
    return {"CENTRELINE": line, "BATHYMETRY": write_seabed(tmp_path / "bed.tif", 8, cell=25.0), **upper(CALM)}


def colours_drawn(path, picture):
    """Which of the styles' colours cross the middle of the map. Smoothing shifts a thin line's colour a little."""
    image = render([QgsVectorLayer(str(path))], picture, (900, 900))
    pixels = [image.pixelColor(x, 450).getRgb()[:3] for x in range(900)]
    colours = {"blue": (11, 83, 148), "red": (192, 57, 43), "green": (30, 132, 73)}
    return {name for name, colour in colours.items() if any(math.dist(colour, pixel) < 30 for pixel in pixels)}


def test_all_four_standards_on_boston(qgis_app, data):
    given = {"CENTRELINE": data / "boston/centreline.geojson", "BATHYMETRY": data / "boston/depth_5m.tif", **BOSTON}
    result = run("comparestandards", **given, **TABLES)
    outlines, reaches = rows_of(result["OUTLINES"]), rows_of(result["REACHES"])
    assert [row["norm"] for row in outlines] == ["sp444", "vsn19", "gost57113", "pianc121"]
    for row in outlines:
        own = [each for each in reaches if each["norm"] == row["norm"]]
        assert row["geometry"].is_valid
        assert sum(each["kind"] == "leg" for each in own) == 5
        assert all(each["width"] > 33.5 and each["depth"] > 12.8 for each in own)
        assert sum(each["volume"] for each in own) == pytest.approx(row["volume"])
    assert outlines[1]["volume"] == pytest.approx(run("designchannel", NORM="vsn19", **given)["VOLUME"])
    assert result["GREATEST_VOLUME"] == max(row["volume"] for row in outlines)


def test_the_chosen_standards_are_saved_in_their_colours(site, tmp_path):
    path, report = tmp_path / "outlines.gpkg", tmp_path / "report.html"
    run("comparestandards", VSN19=False, GOST57113=False, OUTLINES=path, REPORT=report, **site)
    assert [row["norm"] for row in rows_of(path)] == ["sp444", "pianc121"]
    assert colours_drawn(path, tmp_path / "map.png") == {"blue"}
    assert "<svg" in report.read_text(encoding="utf-8")


def test_a_range_of_draughts(site, tmp_path):
    path = tmp_path / "outlines.gpkg"
    run("comparevariants", VARY="draught", SERIES="9..11:2", UNIT_PRICE=10, OUTLINES=path, **site)
    rows = rows_of(path)
    assert [row["variant"] for row in rows] == ["9 m", "11 m"]
    for row in rows:
        assert row["cost"] == pytest.approx(
            10 * prism_volume(row["max_width"], 2000, row["max_depth"] - 8, 4), rel=5e-4
        )


def test_variants_run_from_blue_to_red(site, tmp_path):
    run("comparevariants", VARY="traffic", OUTLINES=tmp_path / "outlines.gpkg", **site)
    assert colours_drawn(tmp_path / "outlines.gpkg", tmp_path / "map.png") == {"blue", "red"}


def test_bad_steps_write_nothing(site, tmp_path):
    with pytest.raises(QgsProcessingException, match=r"SERIES.*“deep”"):
        run("comparevariants", SERIES="12; deep", OUTLINES=tmp_path / "outlines.gpkg", **site)
    assert not (tmp_path / "outlines.gpkg").exists()
