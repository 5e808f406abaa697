"""Styles results as QGIS loads them, and stacks them so that none hides another."""

from __future__ import annotations

import uuid
from collections import deque

from qgis.core import (
    QgsLayerTree,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProject,
)
from qgis.PyQt.QtXml import QDomDocument

from ..design.records import Layer
from ..formats.styles import style_text

_RUN, _HEIGHT = "farvater/run", "farvater/height"
_HEIGHTS = {"Point": 400, "LineString": 300, "MultiLineString": 300, "MultiPolygon": 200, "Polygon": 200}
# QGIS owns a post-processor, but calls its Python half only for as long as Python holds it too.
_KEPT: deque[_Styler] = deque(maxlen=5000)


class Styling:
    """The styles of one run's results. Points lie over lines, polygons and rasters, and the first on top."""

    def __init__(self) -> None:
        self._run = uuid.uuid4().hex
        self._count = 0

    def apply_to(self, details: QgsProcessingContext.LayerDetails, style: str, result: Layer | None) -> None:
        """Style a result once it is loaded."""
        self._count += 1
        height = (_HEIGHTS.get((result.geometry or "").rstrip("Z"), 500) if result else 100) - self._count
        _KEPT.append(_Styler(style, _aliases(result), self._run, height))
        details.setPostProcessor(_KEPT[-1])


def apply_style(layer: QgsMapLayer, style: str, result: Layer | None = None) -> None:
    """Give a layer one of the styles in `styles/`, and the column headings of the `result` that it shows."""
    _dress(layer, style, _aliases(result))


def _aliases(result: Layer | None) -> dict[str, str]:
    return {field.name: str(field.label) for field in result.fields} if result else {}


def _dress(layer: QgsMapLayer, style: str, aliases: dict[str, str]) -> None:
    qml = style_text(style)
    if qml:
        document = QDomDocument()
        document.setContent(qml)
        layer.importNamedStyle(document)
    for name, alias in aliases.items():
        layer.setFieldAlias(layer.fields().indexOf(name), alias)
    layer.triggerRepaint()


class _Styler(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, style: str, aliases: dict[str, str], run: str, height: int) -> None:
        super().__init__()
        self._style, self._aliases, self._run, self._height = style, aliases, run, height

    def postProcessLayer(self, layer: QgsMapLayer, context: QgsProcessingContext, _: QgsProcessingFeedback) -> None:
        _dress(layer, self._style, self._aliases)
        layer.setCustomProperty(_RUN, self._run)
        layer.setCustomProperty(_HEIGHT, self._height)
        if context.project():
            _stack(context.project(), layer)


def _stack(project: QgsProject, layer: QgsMapLayer) -> None:
    """Move a result to its place among those of its run. QGIS's order varies with its version and selection."""
    node = project.layerTreeRoot().findLayer(layer.id())
    if node is None:
        return
    siblings, height = node.parent().children(), layer.customProperty(_HEIGHT)
    heights = {
        index: other.layer().customProperty(_HEIGHT)
        for index, other in enumerate(siblings)
        if QgsLayerTree.isLayer(other)
        and other.layer()
        and other.layer().customProperty(_RUN) == layer.customProperty(_RUN)
    }
    now = siblings.index(node)
    lower_above = [index for index, other in heights.items() if other < height and index < now]
    higher_below = [index + 1 for index, other in heights.items() if other > height and index > now]
    if lower_above or higher_below:
        node.parent().insertChildNode(min(lower_above) if lower_above else max(higher_below), node.clone())
        node.parent().removeChildNode(node)
