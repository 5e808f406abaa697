import numpy as np
import pytest
from port_plans import BULKER
from seabeds import EAST, NORTH, write_seabed
from shapely.geometry import LineString, Point, box

geopandas = pytest.importorskip("geopandas")
pytest.importorskip("rasterio")

from farvater import api  # noqa: E402


def drawn(shape, crs="EPSG:32635", **fields):
    return geopandas.GeoDataFrame({name: [value] for name, value in fields.items()}, geometry=[shape], crs=crs)


def test_a_port_from_its_sites_to_its_check(tmp_path):
    seabed = write_seabed(tmp_path / "bed.tif", lambda x, _: np.where(x > 0, 15, np.nan))
    quay = drawn(LineString([(EAST, NORTH), (EAST, NORTH + 250)]))
    berths = api.berth_areas(quay, seabed, **BULKER)
    turning = api.manoeuvring_zones(drawn(Point(EAST + 300, NORTH + 125)), seabed, **BULKER)
    roads = api.roadsteads(drawn(box(EAST + 1000, NORTH, EAST + 2400, NORTH + 700)), seabed, ships_in=4, **BULKER)
    assert (berths.zones.area.sum(), roads.places_needed, roads.places_fit) == (pytest.approx(250 * 134), 1, 2)
    check = api.check_layout([berths.zones, turning.zones, roads.zones], seabed, structures=berths.walls)
    assert (check.breaches, list(check.findings.code)) == (1, ["overlap"])
    check.save(tmp_path / "check.gpkg", report=tmp_path / "check.html", language="ru")
    assert "Совмещается" in (tmp_path / "check.html").read_text(encoding="utf-8")


def test_ice_index():
    made = api.ice_index(ice_thickness=60, frost_sum=1050, frost_days=150, ice_type="II")
    assert (made.ice_index, made.analogue) == (420, "Vyborg")
