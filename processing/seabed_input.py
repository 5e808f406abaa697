"""The BATHYMETRY input."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from qgis.core import QgsProcessingParameterDefinition, QgsProcessingParameterRasterLayer, QgsRasterLayer

from ..common.text import Text, tr
from ..formats.raster import Raster, open_raster
from ..formats.seabed import Bathymetry, RasterBathymetry
from ..geometry.arrays import Array
from .parameters import Named, Request
from .projections import crs_text

_LABEL = tr("Bathymetry")


@dataclass(frozen=True)
class SeabedInput(Named):
    """A seabed, read with `run.survey`. Declare `Values(SeabedOptions)` beside it."""

    name: str = "BATHYMETRY"
    label: Text = _LABEL

    def definition(self) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterRasterLayer(self.name, str(self.label), optional=self.optional)

    def read(self, request: Request) -> Bathymetry | None:
        if self.optional and request.raw(self.name) is None:
            return None
        layer = request.algorithm.parameterAsRasterLayer(request.parameters, self.name, request.context)
        if layer is None or not layer.isValid() or layer.providerType() != "gdal":
            raise self.unusable(request)
        return RasterBathymetry(raster_of(layer))


def raster_of(layer: QgsRasterLayer) -> Raster:
    """A layer's file, with the CRS and the no-data values that the user has given the layer."""
    raster = open_raster(layer.source())
    ranges = [(each.min(), each.max()) for each in layer.dataProvider().userNoDataValues(1)]

    def read(row: int, column: int, rows: int, columns: int) -> Array:
        values = raster.read(row, column, rows, columns)
        for low, high in ranges:
            slack = 1e-6 * max(abs(low), abs(high))
            values[(values >= low - slack) & (values <= high + slack)] = np.nan
        return values

    return replace(raster, crs=crs_text(layer.crs()), read=read)
