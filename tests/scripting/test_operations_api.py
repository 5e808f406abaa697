import pytest
from operation_cases import APPENDIX_7, LENGTH, SHIP, tide
from seabeds import line_wkt, write_seabed

from farvater import api

geopandas = pytest.importorskip("geopandas")
pandas = pytest.importorskip("pandas")
pytest.importorskip("pyogrio")
pytest.importorskip("rasterio")
PRICES = {"dredging_price": 10, "day_cost": 20_000}


@pytest.fixture
def site(tmp_path):
    line = geopandas.GeoSeries.from_wkt([line_wkt((0, 0), (0, LENGTH))], crs=32635)
    return geopandas.GeoDataFrame(geometry=line), write_seabed(tmp_path / "bed.tif", 8.0, (-600, -600, 600, 4400), 20.0)


@pytest.fixture
def record():
    series = tide(days=10)
    return pandas.DataFrame({"level (m)": series.values["level"]}, index=pandas.Index(series.times, name="time"))


def test_jobs_on_legs(site, record, tmp_path):
    legs = api.size_legs(*site, **SHIP, wind_speed=5).legs
    fleet = pandas.DataFrame(APPENDIX_7, columns=["name", "beam", "share", "day_cost"])
    passing = api.passing_ships(legs, fleet=fleet)
    assert (len(passing.meetings), passing.passing.crs) == (28, legs.crs)
    assert api.transit_limits(legs).max_draught == 10
    assert api.channel_capacity(legs, fleet=fleet, passages_per_day=20, weather_factor=1).capacity == pytest.approx(60)
    windows = api.tidal_windows(record, legs)
    assert windows.open_share == pytest.approx(100 * 5.75 / 12, abs=0.01)
    windows.save(tmp_path / "windows.gpkg", report=tmp_path / "windows.html")
    assert "<svg" in (tmp_path / "windows.html").read_text(encoding="utf-8")


def test_choices(site, record):
    assert api.reference_level(record).median_level == pytest.approx(0, abs=1e-9)
    volume = api.design_channel(*site, **SHIP).volume
    assert api.traffic_regime(*site, **SHIP, **PRICES, passages_per_day=5).one_way_volume == pytest.approx(volume)
    speeds = api.economic_speed(*site, **SHIP, **PRICES, passages_per_year=100, lowest_speed=8, speed_step=4)
    levels = api.economic_level(*site, record, **SHIP, **PRICES, calls_per_year=100, lowest_tried=0, level_step=1)
    assert speeds.costs.volume[0] == levels.costs.volume[0] == round(volume)
