import json

import pytest
from channels import prism_volume
from qgis.core import QgsApplication, QgsProcessingException, QgsProcessingModelAlgorithm
from qgis_session import memory_layer, rows_of, run
from seabeds import EAST, NORTH, write_seabed

from farvater.common.text import speaking
from farvater.processing.models import RECIPES, ReadyModel, model_of

EACH = pytest.mark.parametrize("recipe", RECIPES, ids=lambda recipe: recipe.name)


def parameters(model):
    return {
        each.name(): (each.description(), each.help(), each.type(), getattr(each, "options", list)())
        for each in model.parameterDefinitions()
    }


def wiring(model):
    return {
        (step, child.algorithmId(), name): [(a.parameterName(), a.outputChildId(), a.outputName()) for a in sources]
        for step, child in model.childAlgorithms().items()
        for name, sources in child.parameterSources().items()
    }


@EACH
def test_the_shipped_file_is_the_toolbox_s_model(qgis_app, root, recipe):
    shipped = QgsProcessingModelAlgorithm()
    assert shipped.fromFile(str(root / "models" / f"{recipe.name}.model3"))
    assert shipped.validate() == (True, [])
    assert parameters(shipped) == parameters(model_of(recipe)), "run `make reference`"
    assert wiring(shipped) == wiring(model_of(recipe)), "run `make reference`"


@EACH
def test_russian_changes_every_title_and_no_name(qgis_app, recipe):
    with speaking("ru"):
        model = ReadyModel(recipe)
        name, title, russian = model.name(), model.displayName(), parameters(model)
    english = parameters(ReadyModel(recipe))
    assert (name, list(russian)) == (recipe.name, list(english))
    assert not any(text.isascii() for text in (title, *(each[0] for each in russian.values())))


def test_the_models_outlive_a_refresh_of_the_provider(qgis_app):
    registry = QgsApplication.processingRegistry()
    registry.providerById("farvater").refreshAlgorithms()
    assert registry.algorithmById("farvater:charttocad").parameterDefinition("cad:OUTPUT")


def test_a_basis_file_does_not_turn_the_prepared_depths_over(qgis_app, tmp_path):
    inputs = {"ship_type": "bulker", "deadweight": 60_000, "own_width": 150, "own_depth": 15, "values": "elevations"}
    (tmp_path / "basis.json").write_text(json.dumps({"format": "farvater-basis", "version": 1, "inputs": inputs}))
    line = memory_layer("LineString", [(f"LINESTRING({EAST} {NORTH}, {EAST} {NORTH + 2000})", {})])
    outputs = dict.fromkeys(("depths:OUTPUT", "channel:AXIS", "channel:OUTLINE"), "TEMPORARY_OUTPUT")
    outputs.update({"channel:PRISM": tmp_path / "a.gpkg", "cad:OUTPUT": tmp_path / "a.xml"})
    bed = write_seabed(tmp_path / "bed.tif", -10)
    run("charttocad", CENTRELINE=line, FILE=bed, BASIS_FILE=tmp_path / "basis.json", **outputs)
    assert rows_of(tmp_path / "a.gpkg")[0]["volume"] == pytest.approx(prism_volume(150, 2000, 5, 4), rel=5e-4)
    assert "<Alignment " in (tmp_path / "a.xml").read_text(encoding="utf-8")


def test_a_result_that_a_later_step_needs_cannot_be_skipped(qgis_app, tmp_path):
    line = memory_layer("LineString", [(f"LINESTRING({EAST} {NORTH}, {EAST} {NORTH + 2000})", {})])
    site = memory_layer("Point", [(f"POINT({EAST} {NORTH + 2000})", {})])
    inputs = {"CENTRELINE": line, "SITES": site, "BATHYMETRY": write_seabed(tmp_path / "bed.tif", 10)}
    with pytest.raises(QgsProcessingException, match="ZONES"):
        run("channelandzones", **inputs, SHIP_TYPE=1, DEADWEIGHT=60_000)
