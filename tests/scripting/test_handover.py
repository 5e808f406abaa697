import pytest

geopandas = pytest.importorskip("geopandas")
pytest.importorskip("pyogrio")

from cad_files import OWN_SIZES, read_dxf, read_triangles, volume_above  # noqa: E402
from closed_forms import bed  # noqa: E402
from seabeds import line_wkt, write_seabed  # noqa: E402

from farvater import api  # noqa: E402
from farvater.cli import main  # noqa: E402


@pytest.fixture(scope="module")
def design(tmp_path_factory):
    folder = tmp_path_factory.mktemp("design")
    seabed = write_seabed(folder / "bed.tif", 8, (-500, -2000, 2000, 500), 20)
    line = geopandas.GeoSeries.from_wkt([line_wkt((0, -1500), (0, 0), (1500, 0))], crs=32635).to_frame("geometry")
    channel = api.design_channel(line, seabed, ship_type="bulker", deadweight=20_000, **OWN_SIZES)
    channel.save(folder / "channel.gpkg", table=folder / "quantities.csv")
    assert str(round(channel.volume)) in (folder / "quantities.csv").read_text(encoding="utf-8")
    return channel, str(folder / "channel.gpkg"), seabed


def test_a_result_is_exported_whole_or_not_at_all(design, tmp_path):
    channel, _, _ = design
    api.export_cad(channel, tmp_path / "a.xml", surface=tmp_path / "a.tif")
    assert volume_above(read_triangles(tmp_path / "a.xml"), bed(8)) == pytest.approx(channel.volume, rel=0.0005)
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}
    with pytest.raises(api.InputError, match=r"b\.dwg"):
        api.export_cad([channel.axis], tmp_path / "a.xml", tmp_path / "b.dwg")
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == before


def test_the_export_command_takes_every_layer_of_a_geopackage(design, tmp_path, capsys):
    _, layers, _ = design
    assert main(["--language", "en", "export", layers, "-o", str(tmp_path / "a.dxf"), "--tick-spacing", "500"]) == 0
    drawing = read_dxf(tmp_path / "a.dxf")
    assert {"FV_AXIS", "FV_OUTLINE", "FV_PRISM"} <= {each.dxf.name for each in drawing.layers}
    assert len(drawing.query('LWPOLYLINE[layer=="FV_CHAINAGE"]')) == 7
    assert main(["--language", "en", "export", str(tmp_path / "none.gpkg"), "-o", str(tmp_path / "a.dxf")]) == 2
    assert "none.gpkg" in capsys.readouterr().err


def test_the_sections_command(design, tmp_path, capsys):
    channel, layers, seabed = design
    assert main(["--language", "en", "sections", layers, seabed, "--table", str(tmp_path / "s.csv")]) == 0
    assert f"Surface volume, m³: {channel.volume:.0f}" in capsys.readouterr().out
    assert ",100,480," in (tmp_path / "s.csv").read_text(encoding="utf-8")


def test_a_zone_with_no_level_is_dredged_at_the_channels(design):
    line = geopandas.GeoSeries.from_wkt([line_wkt((0, -1500), (0, 0))], crs=32635)
    zone = geopandas.GeoDataFrame(
        {"depth": [12], "side_slope": [0]}, geometry=line.translate(900).buffer(50, cap_style=2)
    )
    ship = {"ship_type": "bulker", "deadweight": 20_000}
    made = api.design_channel(line.to_frame("geometry"), design[2], zones=zone, water_level=1.5, **ship)
    assert made.prism["volume"].iloc[-1] == pytest.approx(1500 * 100 * (12 - 1.5 - 8), rel=5e-4)
