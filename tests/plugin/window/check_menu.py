from qgis.core import QgsProject, QgsRasterLayer, QgsVectorLayer
from qgis.PyQt.QtWidgets import QComboBox
from qgis_session import rows_of
from window import trigger, wait_for

import processing


def names():
    return [node.name() for node in QgsProject.instance().layerTreeRoot().findLayers()]


def test_the_demo_is_a_menu_item():
    trigger("farvater")
    assert {"Channel outline", "Dredge prism", "Cut thickness", "Bathymetry"} <= set(names())


def test_boston_from_the_dialog(data):
    project = QgsProject.instance()
    project.addMapLayer(QgsRasterLayer(str(data / "boston/depth_5m.tif"), "depth"))
    project.addMapLayer(QgsVectorLayer(str(data / "boston/centreline.geojson"), "line"))
    dialog = processing.createAlgorithmDialog("farvater:designchannel")
    dialog.show()
    wrappers = dialog.mainWidget().wrappers
    ship = wrappers["SHIP_TYPE"].wrappedWidget()
    assert isinstance(ship, QComboBox)
    ship.setCurrentIndex(ship.findText("Bulk carrier"))
    wrappers["DEADWEIGHT"].wrappedWidget().setValue(60_000)
    wrappers["WIND_SPEED"].wrappedWidget().setValue(12)
    dialog.runButton().click()
    wait_for(lambda: len(names()) == 8)
    dialog.close()

    again = processing.createAlgorithmDialog("farvater:designchannel")
    assert project.mapLayer(again.mainWidget().wrappers["BATHYMETRY"].parameterValue()).name() == "depth"
    again.close()
    assert names()[:6] == ["Findings", "Axis", "Legs", "Channel outline", "Dredge prism", "Cut thickness"]
    inputs = {"CENTRELINE": "line", "BATHYMETRY": "depth", "SHIP_TYPE": 1, "DEADWEIGHT": 60_000, "WIND_SPEED": 12}
    (prism,) = project.mapLayersByName("Dredge prism")
    volume = processing.run("farvater:designchannel", inputs)["VOLUME"]
    assert abs(sum(row["volume"] for row in rows_of(prism)) - volume) < 1e-3
