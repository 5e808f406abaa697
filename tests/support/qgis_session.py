"""A real, headless QGIS for the tests, and short ways to make layers and run algorithms in it."""

import os
import tempfile
from functools import cache

from checkout import start_qgis


@cache
def start():
    """QGIS with Processing and Farvater's provider, in a profile of its own."""
    os.environ["QGIS_CUSTOM_CONFIG_PATH"] = tempfile.mkdtemp(prefix="farvater-profile-")
    return start_qgis()


def run(algorithm, feedback=None, context=None, **parameters):
    """Run `farvater:<algorithm>` by its id. Temporary vector outputs come back as layers."""
    start()
    import processing

    name = algorithm if ":" in algorithm else f"farvater:{algorithm}"
    given = {key: str(value) if isinstance(value, os.PathLike) else value for key, value in parameters.items()}
    return processing.run(name, given, feedback=feedback, context=context)


def recorder(cancel_at=None):
    """A feedback that keeps its `lines` and `steps`, and cancels once progress reaches `cancel_at` per cent."""
    from qgis.core import QgsProcessingFeedback

    class Recorder(QgsProcessingFeedback):
        def __init__(self):
            super().__init__()
            self.lines, self.steps = [], []
            self.progressChanged.connect(self.moved)

        def moved(self, percent):
            self.steps.append(percent)
            if cancel_at is not None and percent >= cancel_at:
                self.cancel()

        def pushInfo(self, text):
            self.lines.append(text)

        def pushWarning(self, text):
            self.lines.append(text)

        @property
        def text(self):
            return "\n".join(self.lines)

    return Recorder()


def memory_layer(geometry, rows, crs="EPSG:32635", name="drawn"):
    """A layer of (WKT, attributes) rows. `geometry` is a type such as LineString, or None for a table."""
    start()
    from qgis.core import QgsCoordinateReferenceSystem, QgsFeature, QgsGeometry, QgsVectorLayer

    from farvater.processing.compat import new_field

    layer = QgsVectorLayer(geometry or "None", name, "memory")
    layer.setCrs(QgsCoordinateReferenceSystem(crs))
    values = [(key, value) for _, attributes in rows for key, value in attributes.items()]
    kinds = {key: str if any(k == key and isinstance(v, str) for k, v in values) else float for key, _ in values}
    layer.dataProvider().addAttributes([new_field(key, kind) for key, kind in kinds.items()])
    layer.updateFields()
    for wkt, attributes in rows:
        feature = QgsFeature(layer.fields())
        if wkt:
            feature.setGeometry(QgsGeometry.fromWkt(wkt))
        feature.setAttributes([attributes.get(key) for key in kinds])
        assert layer.dataProvider().addFeature(feature)
    return layer


def rows_of(layer):
    """A layer's or a file's features as dicts, with the shapely shape under `geometry`."""
    from qgis.core import QgsVectorLayer

    from farvater.processing.features import records_of

    if isinstance(layer, (str, os.PathLike)):
        layer = QgsVectorLayer(str(layer))
    assert layer.isValid()
    return [{**each.attributes, "geometry": each.geometry} for each in records_of(layer.getFeatures())]


def render(layers, path, size=(1400, 1000), extent=None):
    """Draw layers, the first on top, into a PNG."""
    from qgis.core import QgsMapRendererSequentialJob, QgsMapSettings
    from qgis.PyQt.QtCore import QSize

    settings = QgsMapSettings()
    settings.setLayers(layers)
    settings.setDestinationCrs(layers[0].crs())
    settings.setOutputSize(QSize(*size))
    settings.setExtent(extent or settings.fullExtent())
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    assert job.renderedImage().save(str(path))
    return job.renderedImage()
