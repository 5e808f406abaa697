from qgis.core import QgsApplication, QgsProject
from window import open_panel, trigger


def test_everything_follows_the_locale():
    algorithm = QgsApplication.processingRegistry().algorithmById("farvater:designchannel")
    assert algorithm.displayName() == "Запроектировать канал"
    assert algorithm.parameterDefinition("WIND_SPEED").description() == "Скорость ветра, м/с"
    assert open_panel().view.write.text() == "Записать полный проект…"
    trigger("farvater")
    (outline,) = QgsProject.instance().mapLayersByName("Контур канала")
    assert next(outline.getFeatures())["name"] == "Колено 1"
    assert outline.renderer().categories()[0].label() == "Колено, нижняя бровка"
