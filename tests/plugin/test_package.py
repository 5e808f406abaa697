import json
import os
import shutil
import subprocess
import zipfile

import pytest
from channels import prism_volume
from package import build
from seabeds import EAST, NORTH, write_seabed


@pytest.fixture(scope="module")
def archive(tmp_path_factory):
    return zipfile.ZipFile(build(tmp_path_factory.mktemp("dist"), {"author": "A 100% Packager"}))


def test_the_zip_holds_what_the_plugin_repository_allows(archive):
    import farvater

    names = archive.namelist()
    assert {"farvater/LICENSE", "farvater/metadata.txt", "farvater/icons/farvater.svg"} <= set(names)
    assert {name.rpartition(".")[2] for name in names if name != "farvater/LICENSE"} <= {
        *("py", "txt", "md", "svg", "png", "qml", "json", "html", "css", "model3")
    }
    assert not [name for name in names if "/." in name or "/tests/" in name]
    assert os.path.getsize(archive.filename) < 25e6
    metadata = archive.read("farvater/metadata.txt").decode()
    assert f"\nversion={farvater.__version__}\n" in metadata
    assert "\nauthor=A 100%% Packager\n" in metadata


def test_the_zip_runs_the_main_job_in_a_clean_profile(qgis_app, archive, tmp_path):
    archive.extractall(tmp_path / ".local/share/QGIS/QGIS3/profiles/default/python/plugins")
    environment = {"HOME": str(tmp_path), "PATH": "/usr/bin", "QT_QPA_PLATFORM": "offscreen", "LANG": "C.UTF-8"}
    program = shutil.which("qgis_process.bin") or shutil.which("qgis_process")

    def qgis_process(*arguments):
        return subprocess.run([program, *arguments], env=environment, cwd=tmp_path, capture_output=True, text=True)

    line = {"type": "LineString", "coordinates": [[EAST, NORTH], [EAST, NORTH + 2000]]}
    crs = {"type": "name", "properties": {"name": "EPSG:32635"}}
    features = [{"type": "Feature", "geometry": line, "properties": {"own_width": 150, "own_depth": 15}}]
    (tmp_path / "line.geojson").write_text(json.dumps({"type": "FeatureCollection", "crs": crs, "features": features}))
    write_seabed(tmp_path / "bed.tif", 10)
    job = ["run", "farvater:designchannel", "--json", "--", "CENTRELINE=line.geojson", "BATHYMETRY=bed.tif"]
    job += ["SHIP_TYPE=bulker", "DEADWEIGHT=60000", "OUTLINE=outline.gpkg", "CUT=cut.tif", "REPORT=report.html"]

    assert qgis_process("plugins", "enable", "farvater").returncode == 0
    done = qgis_process(*job)
    assert done.returncode == 0, done.stderr
    assert json.loads(done.stdout)["results"]["VOLUME"] == pytest.approx(prism_volume(150, 2000, 5, 4), rel=5e-4)
    assert all((tmp_path / name).stat().st_size for name in ("outline.gpkg", "cut.tif", "cut.qml", "report.html"))

    refused = qgis_process(*job, "BEAM=-3")
    assert refused.returncode == 1
    assert "BEAM" in refused.stderr and "Traceback" not in refused.stderr
