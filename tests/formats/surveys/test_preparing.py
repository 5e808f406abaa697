import numpy as np
import pytest
from prepared import prepare, projections
from seabeds import EAST, NORTH, write_seabed
from shapely.geometry import LineString
from survey_files import CRS, depth, lattice, scattered, write_text

from farvater.common.errors import Cancelled, InputError
from farvater.common.progress import Progress
from farvater.design.records import Feature
from farvater.formats.surveys.opening import open_source
from farvater.formats.surveys.options import SurveyOptions
from farvater.formats.surveys.preparing import Corridor, prepare_bathymetry


@pytest.fixture
def survey(tmp_path):
    return write_text(tmp_path / "new.xyz", lattice())


@pytest.fixture
def old(tmp_path):
    return write_seabed(tmp_path / "old.tif", -20.0, (-500, -500, 1500, 1500), 20.0)


def test_the_first_source_lies_over_the_next_each_with_its_own_sign(survey, old):
    made = prepare(survey, old, datum_shift=0.5)
    assert made.seabed.cell == 5
    assert made.at([EAST + 300, EAST + 900], [NORTH + 150] * 2) == pytest.approx(
        [depth(300, 150) + 0.5, 20.5], abs=1e-3
    )
    assert "new.xyz states no CRS, so WGS 84 / UTM zone 35N is taken" in made.warnings


def test_a_source_that_is_wholly_hidden_is_named(survey, old):
    made = prepare(old, survey)
    assert np.nanmin(made.values) == 20
    assert "unused: new.xyz" in made.warnings


def test_a_raster_keeps_its_own_cells(tmp_path):
    noise = np.random.default_rng(1).uniform(5, 9, (150, 200)).astype("f4")
    noise[40:50, 60:90] = np.nan
    made = prepare(write_seabed(tmp_path / "a.tif", lambda *_: noise, (0.7, 0.3, 600.7, 450.3), 3.0))
    np.testing.assert_allclose(made.values, noise, atol=1e-6)


@pytest.mark.parametrize(("cell_depth", "reduce"), [("mean", np.mean), ("shoalest", np.min)])
def test_a_coarser_cell_takes_all_the_cells_within_it(tmp_path, cell_depth, reduce):
    noise = np.random.default_rng(1).uniform(5, 9, (40, 40))
    path = write_seabed(tmp_path / "a.tif", lambda *_: noise, (0, 0, 40, 40), 1.0)
    made = prepare(path, cell_size=4, cell_depth=cell_depth)
    np.testing.assert_allclose(made.values, reduce(noise.reshape(10, 4, 10, 4), axis=(1, 3)), atol=1e-5)


def test_a_corridor_in_another_crs_has_its_full_width(old):
    ends = projections().transform(CRS, "EPSG:4326")(np.array([EAST, EAST + 800]), np.array([NORTH, NORTH + 600]))
    made = prepare(
        old, corridor=Corridor([Feature(LineString(zip(*ends)))], "EPSG:4326"), corridor_width=100, cell_size=2
    )
    assert np.isfinite(made.values).sum() * 4 == pytest.approx(1000 * 100 + np.pi * 50**2, rel=0.002)


def test_a_corridor_that_misses_the_sources_is_refused(old):
    with pytest.raises(InputError, match="CORRIDOR"):
        prepare(old, corridor=Corridor([Feature(LineString([(EAST, NORTH + 9000), (EAST + 9, NORTH + 9000)]))], CRS))


def test_progress_only_rises_and_a_cancel_is_heeded_at_every_step(tmp_path):
    source, steps = open_source(write_text(tmp_path / "a.xyz", scattered(40_000))), []

    def run(progress):
        made = prepare_bathymetry([source], projections(), SurveyOptions(cell_size=1), CRS, None, progress)
        return list(made.raster.tiles)

    run(Progress(steps.append))
    assert steps == sorted(steps)
    assert steps[-1] == 1
    assert max(np.diff(steps)) < 0.15
    for last in (0.05, 0.3, 0.6):
        seen = [0.0]
        with pytest.raises(Cancelled):
            run(Progress(seen.append, lambda seen=seen, last=last: seen[-1] > last))
        assert len([step for step in seen if step > last]) <= 2
