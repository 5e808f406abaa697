"""Comparisons through the API and the command."""

import pytest
from channels import CALM, walk
from seabeds import EAST, NORTH, write_seabed
from shapely.geometry import LineString

geopandas = pytest.importorskip("geopandas")
pytest.importorskip("pyogrio")

from farvater import api, cli  # noqa: E402


@pytest.fixture
def files(tmp_path):
    shape = LineString(walk((0, 1000), start=(EAST, NORTH)))
    geopandas.GeoDataFrame(geometry=[shape], crs=32635).to_file(tmp_path / "line.gpkg")
    return str(tmp_path / "line.gpkg"), write_seabed(tmp_path / "bed.tif", 8, cell=25.0)


def test_standards(files):
    result = api.compare_standards(*files, gost57113=False, **CALM)
    assert list(result.standards.norm) == list(result.reaches.norm) == ["sp444", "vsn19", "pianc121"]
    assert result.standards.volume[2] == api.design_channel(*files, norm="pianc121", **CALM).volume


def test_steps_may_be_a_list(files):
    assert list(api.compare_variants(*files, series=[11, 9.5], **CALM).variants.draught) == [9.5, 11]


def test_the_command(files, tmp_path, capsys):
    output = str(tmp_path / "out.gpkg")
    flags = ["--vary", "traffic", "--ship-type", "bulker", "--deadweight", "20000", "--language", "en"]
    assert cli.main(["compare-variants", *files, "-o", output, *flags]) == 0
    assert list(geopandas.read_file(output, layer="variants").variant) == ["One-way", "Two-way"]
    assert "Two-way: legs up to" in capsys.readouterr().out
