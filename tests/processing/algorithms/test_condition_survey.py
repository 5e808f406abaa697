import numpy as np
import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsProject
from qgis_session import memory_layer, rows_of, run
from seabeds import EAST, NORTH, line_wkt, write_seabed
from shapely.geometry import box

TEMPORARY = "TEMPORARY_OUTPUT"


def test_shoal_on_a_survey_in_another_projection(qgis_app, tmp_path):
    systems = [QgsCoordinateReferenceSystem(f"EPSG:{code}") for code in (32635, 32634)]
    there = QgsCoordinateTransform(*systems, QgsProject.instance()).transform(EAST + 60, NORTH + 250)

    def depths(x, y):
        return np.where(np.hypot(x, y) < 1, 10.25, 13)

    survey = write_seabed(tmp_path / "s.tif", depths, (-401, -401, 401, 401), 2, "EPSG:32634", (there.x(), there.y()))
    result = run(
        "conditionsurvey",
        REACHES=memory_layer("Polygon", [(box(EAST, NORTH, EAST + 100, NORTH + 400).wkt, {"depth": 12})]),
        AXIS=memory_layer("LineString", [(line_wkt((50, 400), (50, 0)), {})]),
        BATHYMETRY=survey,
        LEAST_DEPTHS=TEMPORARY,
    )
    (shoal,) = [row for row in rows_of(result["LEAST_DEPTHS"]) if row["status"] == "shoal"]
    assert result["LEAST_DEPTH"] == shoal["least"] == 10.25
    assert (shoal["quarter"], shoal["chainage"], shoal["shortfall"]) == ("left_inner", 150, 1.75)
    assert shoal["geometry"].coords[0] == pytest.approx((EAST + 60, NORTH + 250), abs=0.01)


def test_designed_channel_with_a_bend(tmp_path):
    survey = write_seabed(tmp_path / "s.tif", lambda x, y: 9 + (x - y) / 2000)
    centreline = memory_layer("LineString", [(line_wkt((0, 0), (0, 2000), (2000, 3800)), {})])
    ship = {"SHIP_TYPE": "bulker", "DEADWEIGHT": 20_000}
    channel = run("designchannel", CENTRELINE=centreline, BATHYMETRY=survey, **ship, OUTLINE=TEMPORARY, LEGS=TEMPORARY)
    result = run(
        "conditionsurvey",
        REACHES=channel["OUTLINE"],
        AXIS=channel["LEGS"],
        BATHYMETRY=survey,
        QUARTERS=TEMPORARY,
        REPORT=tmp_path / "report.html",
    )
    reaches, quarters = rows_of(channel["OUTLINE"]), rows_of(result["QUARTERS"])
    assert len(quarters) == 4 * len(reaches) == 12
    for index, reach in enumerate(reaches):
        own = quarters[4 * index : 4 * index + 4]
        assert [row["geometry"].area / reach["geometry"].area for row in own] == pytest.approx([0.25] * 4, abs=0.02)
        x, y = (np.array(reach["geometry"].convex_hull.exterior.coords) - (EAST, NORTH)).T
        assert own[0]["least"] == pytest.approx((9 + (x - y) / 2000).min() - 0.005, abs=0.0051)
    assert "Left outer quarter" in (tmp_path / "report.html").read_text(encoding="utf-8")


def test_one_shoal_sounding_among_many_is_found(tmp_path):
    x, y = np.random.default_rng(0).uniform((-20, -20), (120, 420), (20_000, 2)).T
    soundings = np.column_stack([EAST + np.append(x, 81.3), NORTH + np.append(y, 77.7), np.append(13 + 0 * x, 10.4)])
    np.savetxt(tmp_path / "survey.xyz", soundings, "%.2f", header="easting northing depth", comments="")
    reach = memory_layer("Polygon", [(box(EAST, NORTH, EAST + 100, NORTH + 400).wkt, {"depth": 12, "azimuth": 0})])
    result = run("conditionsurvey", REACHES=reach, BATHYMETRY=tmp_path / "survey.xyz", LEAST_DEPTHS=TEMPORARY)
    rows = rows_of(result["LEAST_DEPTHS"])
    assert [row["least"] for row in rows] == [13, 13, 13, 10.4]
    assert rows[3]["geometry"].coords[0] == pytest.approx((EAST + 81.3, NORTH + 77.7), abs=1)
