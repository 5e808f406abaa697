import math

import numpy as np
import pytest
from norm_cases import SHIP
from qgis.core import QgsExpression, QgsExpressionContext, QgsProcessingException, QgsVectorLayer
from qgis_session import memory_layer, recorder, rows_of, run
from seabeds import EAST, NORTH, line_wkt, write_seabed
from shapely.geometry import box

from farvater.norms.port_areas.kinds import KINDS, ZONES, Role

BULKER = {**{name.upper(): value for name, value in SHIP.items()}, "DEADWEIGHT": 60_000}
NEW = "TEMPORARY_OUTPUT"


def points(*rows, **about):
    return memory_layer("Point", [(f"POINT({EAST + x} {NORTH + y})", fields) for x, y, fields in rows], **about)


def lines(*rows):
    return memory_layer("LineString", [(line_wkt(*vertices), fields) for vertices, fields in rows])


def area(west, south, east, north, **fields):
    return memory_layer("Polygon", [(box(EAST + west, NORTH + south, EAST + east, NORTH + north).wkt, fields)])


def test_the_first_kinds_keep_their_positions():
    assert list(ZONES)[:7] == [
        *("turning_tugs", "turning_own_power", "entrance", "approach", "crossing", "anchorage", "turning_single_point")
    ]


def test_zones_by_field_with_their_report_and_log(qgis_app, tmp_path):
    seabed, log = write_seabed(tmp_path / "bed.tif", lambda x, _: np.where(x < 1500, -10, -18)), recorder()
    sites = points((0, 0, {"name": "<b>Turn"}), (3000, 0, {"zone": "anchorage"}))
    made = run("manoeuvringzones", log, SITES=sites, ZONE=1, BATHYMETRY=seabed, **BULKER,
               ZONES=tmp_path / "zones.shp", REPORT=tmp_path / "zones.html")  # fmt: skip
    turning, anchorage = rows_of(made["ZONES"])
    assert (turning["kind"], turning["depth"], turning["side_slope"]) == ("turning_own_power", 12.95, 4)
    assert (anchorage["radius"], anchorage["depth"], anchorage["dredged"]) == (8 * 18 + 220, 12.55, 0)
    assert "Dз = 3.5·L = 3.5·200 = 700 m" in log.text
    assert "&lt;b&gt;Turn" in (tmp_path / "zones.html").read_text(encoding="utf-8")


def test_a_site_in_degrees_gets_true_metres(qgis_app):
    site = memory_layer("Point", [("POINT(29.9 60.1)", {})], crs="EPSG:4326")
    (zone,) = rows_of(run("manoeuvringzones", SITES=site, **BULKER, ZONES=NEW)["ZONES"])
    assert zone["geometry"].area == pytest.approx(math.pi * 200**2, rel=1e-4)


def test_every_kind_is_drawn_in_the_style_of_its_role(qgis_app, tmp_path):
    layer = QgsVectorLayer(
        run("manoeuvringzones", SITES=points((0, 0, {})), **BULKER, ZONES=tmp_path / "z.gpkg")["ZONES"]
    )
    groups = {Role.WAITING: "roadstead", Role.ROAD_BERTH: "roadstead"}
    for key, kind in KINDS.items():
        expected = "pocket" if key == "berth_pocket" else groups.get(kind.role, kind.role.value)
        expression = layer.renderer().classAttribute().replace('"kind"', f"'{key}'")
        drawn_as = QgsExpression(expression).evaluate(QgsExpressionContext())
        assert (key, drawn_as) == (key, "fairway" if key == "pilot_boarding" else expected)


@pytest.mark.parametrize("sign", [1, -1])
def test_a_quay_finds_its_water_in_depths_and_in_elevations(qgis_app, tmp_path, sign):
    seabed = write_seabed(tmp_path / "bed.tif", lambda x, _: sign * np.where(x > 0, 9, -2.5))
    made = run("berthareas", QUAYS=lines(([(0, 250), (0, 0)], {})), BATHYMETRY=seabed, **BULKER, ZONES=NEW, WALLS=NEW)
    (berth,), (wall,) = rows_of(made["ZONES"]), rows_of(made["WALLS"])
    assert berth["geometry"].bounds == pytest.approx((EAST, NORTH, EAST + 134, NORTH + 250))
    assert wall["geometry"].length == 250


def test_zones_join_the_channel_once_and_a_protected_zone_is_not_dredged(qgis_app, tmp_path):
    seabed = write_seabed(tmp_path / "bed.tif", 10)
    sites = points((0, 0, {}), (2000, 2000, {"zone": "safety_zone"}))
    zones = run("manoeuvringzones", SITES=sites, **BULKER, SIDE_SLOPE=0, ZONES=NEW)["ZONES"]
    channel = area(0, 0, 1000, 300, depth=13.0, side_slope=0.0)
    volume = run("dredgeprism", AREAS=channel, ZONES=[zones], BATHYMETRY=seabed, DEPTH=20, SIDE_SLOPE=3)["VOLUME"]
    assert volume == pytest.approx(1000 * 300 * 3 + 0.75 * math.pi * 200**2 * 2.8, rel=5e-4)


def test_roadsteads_give_their_numbers(qgis_app):
    made = run("roadsteads", AREAS=area(0, 0, 1400, 1400), SITE_DEPTH=15, SHIPS_IN=9, **BULKER, ZONES=NEW, SHIPS=NEW)
    assert (made["PLACES_NEEDED"], made["PLACES_FIT"], made["TUGS"], len(rows_of(made["SHIPS"]))) == (3, 4, None, 3)


def test_a_layout_is_checked_across_layers(qgis_app, tmp_path):
    zones = run("manoeuvringzones", SITES=points((0, 0, {})), SITE_DEPTH=20, **BULKER, ZONES=tmp_path / "z.shp")[
        "ZONES"
    ]
    mole = lines(([(220, -50), (220, 50)], {"name": "Mole"}))
    made = run("checklayout", ZONES=[zones], STRUCTURES=[mole], FINDINGS=NEW, REPORT=tmp_path / "check.html")
    (finding,) = rows_of(made["FINDINGS"])
    assert (made["BREACHES"], finding["required"], finding["actual"]) == (1, 32, pytest.approx(20))
    assert finding["geometry"].coords[0] == pytest.approx((EAST + 210, NORTH))


def test_ice_index(qgis_app):
    made = run("iceindex", ICE_THICKNESS=60, FROST_SUM=1050, FROST_DAYS=150, ICE_TYPE="II")
    assert (made["ICE_INDEX"], made["ANALOGUE"], made["ANALOGUE_INDEX"]) == (420, "Vyborg", 415)


def test_bad_input_names_the_feature_and_writes_nothing(qgis_app, tmp_path):
    with pytest.raises(QgsProcessingException, match=r"Feature 1 “Coal”.*WATER_SIDE"):
        run("berthareas", QUAYS=lines(([(0, 0), (0, 250)], {"name": "Coal"})), **BULKER, ZONES=tmp_path / "z.gpkg")
    assert not list(tmp_path.iterdir())
