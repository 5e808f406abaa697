"""Prepares surveys without QGIS or GeoPandas, and keeps the result and the log to look at."""

from dataclasses import dataclass

import numpy as np
import pytest

from farvater.common.progress import Progress
from farvater.formats.crs import PyprojProjections
from farvater.formats.surveys.opening import open_source, unread
from farvater.formats.surveys.options import SurveyOptions
from farvater.formats.surveys.preparing import prepare_bathymetry
from farvater.geometry.seabed import GridSeabed


@dataclass
class Outcome:
    values: np.ndarray
    seabed: GridSeabed
    crs: str
    log: str
    warnings: str

    def at(self, x, y):
        return self.seabed.depths(np.asarray(x, float), np.asarray(y, float))


def projections():
    pytest.importorskip("pyproj")
    return PyprojProjections()


def prepare(*sources, crs="", corridor=None, **options):
    log, warnings = [], []
    progress = Progress(info=lambda text: log.append(str(text)), warn=lambda text: warnings.append(str(text)))
    opened = [unread(open_source(source)) for source in sources]
    made = prepare_bathymetry(opened, projections(), SurveyOptions(**options), crs, corridor, progress)
    raster, values = made.raster, np.full(made.raster.shape, np.nan)
    for tile in raster.tiles:
        rows, columns = tile.values.shape
        values[tile.row : tile.row + rows, tile.column : tile.column + columns] = tile.values
    seabed = GridSeabed.from_array(values, raster.left, raster.top, raster.cell)
    return Outcome(values, seabed, made.frame.crs, "\n".join(log), "\n".join(warnings))
