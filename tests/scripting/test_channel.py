import pytest
from channels import CALM, HAND, prism_volume, walk
from seabeds import EAST, NORTH, write_seabed
from shapely.geometry import LineString

geopandas = pytest.importorskip("geopandas")
pytest.importorskip("pyogrio")

from farvater import api  # noqa: E402


def line(*legs):
    return geopandas.GeoDataFrame(geometry=[LineString(walk(*legs, start=(EAST, NORTH)))], crs=32635)


@pytest.fixture
def bed(tmp_path):
    return write_seabed(tmp_path / "bed.tif", 8)


@pytest.mark.parametrize("crs", [32635, 4326, 3857])
def test_geodataframes_in_and_out(bed, crs):
    channel = api.design_channel(line((0, 2000)).to_crs(crs), bed, **HAND)
    leg = channel.legs.iloc[0]
    assert leg.nav_width == pytest.approx(128)
    assert channel.volume == pytest.approx(prism_volume(leg["width"], 2000, leg.depth - 8, 4), rel=5e-4)
    assert channel.prism.volume.sum() == pytest.approx(channel.volume)
    assert channel.outline.crs.to_epsg() == 32635


def test_the_steps_chained_give_the_same(bed):
    drawn = line((0, 2000), (40, 2000))
    outline = api.channel_outline(api.size_legs(drawn, bed, **HAND).legs).outline
    assert api.dredge_prism(outline, bed).volume == pytest.approx(api.design_channel(drawn, bed, **HAND).volume)


def test_a_misspelt_input_is_an_error_that_offers_the_right_name(bed):
    with pytest.raises(api.InputError, match=r"“draft”.*draught"):
        api.design_channel(line((0, 2000)), bed, draft=10, **CALM)


def test_a_failed_save_keeps_the_earlier_file(bed, tmp_path):
    (tmp_path / "channel.gpkg").write_text("earlier")
    with pytest.raises(api.InputError, match="is not a folder"):
        api.design_channel(line((0, 2000)), bed, **CALM).save(tmp_path / "channel.gpkg", report=f"{bed}/r.html")
    assert (tmp_path / "channel.gpkg").read_text() == "earlier"
