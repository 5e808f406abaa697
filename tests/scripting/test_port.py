import io

import pytest
from port_examples import DIFFRACTION, FLEET, LINES, MOORED_SHIP, SWAYING_SHIP, VARIANTS, WAVES, WIND, written
from shapely.geometry import Point

geopandas = pytest.importorskip("geopandas")
pytest.importorskip("pyogrio")
pandas = pytest.importorskip("pandas")
api = pytest.importorskip("farvater.api")


def frame(text, **options):
    return pandas.read_csv(io.StringIO(text), **options)


def test_mooring():
    berthing = api.berthing_limits(fender_energy=2423, energy_factor=1.6, displacement=90_000)
    assert berthing.berthing_speed == pytest.approx(0.18, abs=0.005)
    wind = api.mooring_wind(frame(LINES), **MOORED_SHIP)
    assert 11 <= wind.stay_wind <= 13.5
    assert wind.line_loads["allowed"].tolist() == [72] * 4
    assert api.mooring_wave(**SWAYING_SHIP).findings["code"].tolist() == ["wave_estimate"]


def test_from_weather_to_time_in_port(tmp_path):
    berths = geopandas.GeoDataFrame({"name": ["Boxes"]}, geometry=[Point(37.5, 47.05)], crs=4326)
    tables = {"wind_table": frame(WIND, index_col=0), "wave_table": written(tmp_path, "h.csv", WAVES)}
    lost = api.weather_downtime(berths, fleet=frame(FLEET), **tables, **DIFFRACTION)
    assert lost.p_work_stopped == pytest.approx(0.065, abs=0.005)
    lost.save(tmp_path / "d.gpkg", report=tmp_path / "r.html")
    assert "<svg" in (tmp_path / "r.html").read_text(encoding="utf-8")
    for downtime in (lost.downtime, tmp_path / "d.gpkg"):
        stay = api.time_in_port(downtime=downtime, arrivals_per_day=0.29, service_days=1.16, method="formulas")
        assert stay.days_in_port == pytest.approx(2.029, abs=0.03)
    assert api.check_shelter(berths, safe_wave=0.6, **tables, **DIFFRACTION).shelter["safe"].tolist() == [0]


def test_protection(tmp_path):
    costs = {"metre_cost": 6.52, "ship_rate": 0.1, "ships_per_year": 106}
    chosen = api.choose_protection(frame(VARIANTS), fleet=frame(FLEET), arrivals_per_day=0.29, **costs)
    assert (chosen.best_variant, chosen.best_cost) == ("336 boxes v4", pytest.approx(2207, abs=2))
    chosen.save(tmp_path / "costs.gpkg")
    assert len(geopandas.read_file(tmp_path / "costs.gpkg", layer="costs")) == 12
