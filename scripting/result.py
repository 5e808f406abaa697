"""What a function of the API returns."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from ..common.errors import InputError
from ..common.text import tr
from ..design.document import Document, Table
from ..design.records import Layer, findings_layer
from ..formats.crs import Frame
from ..formats.files import staging
from ..formats.raster import THICKNESS_TAGS, write_raster
from ..formats.report import write_report
from ..formats.spreadsheet import write_spreadsheet
from ..formats.styles import save_style
from ..formats.vector import to_geodataframe, write_geopackage
from ..geometry.arrays import TiledRaster


class Result:
    """Each layer is an attribute holding a GeoDataFrame, and each number an attribute holding its value.

    `findings` is always among the layers. `layers` and `numbers` list the rest.
    """

    def __init__(
        self,
        frame: Frame,
        report: Document,
        layers: Sequence[Layer] = (),
        numbers: Mapping[str, Any] | None = None,
        cut: TiledRaster | None = None,
        table: Table | None = None,
    ) -> None:
        self.report = report
        self.numbers = dict(numbers or {})
        self._frame, self._cut, self._table = frame, cut, table
        self._layers = [*layers, findings_layer(report.findings)]
        self.layers = {layer.name: to_geodataframe(layer, frame) for layer in self._layers}

    def __getattr__(self, name: str) -> Any:
        for held in (vars(self).get("layers", {}), vars(self).get("numbers", {})):
            if name in held:
                return held[name]
        raise AttributeError(name)

    def __repr__(self) -> str:
        return f"Result(layers={list(self.layers)}, numbers={self.numbers})"

    def save(
        self,
        layers: str | Path | None = None,
        *,
        cut: str | Path | None = None,
        report: str | Path | None = None,
        table: str | Path | None = None,
        language: str | None = None,
    ) -> None:
        """Write a styled GeoPackage, the cut as a GeoTIFF, an HTML report and a table: all that are named, or none."""
        if layers and Path(layers).suffix.lower() != ".gpkg":
            raise InputError(tr("The layers are written as a GeoPackage: {path} must end in .gpkg.", path=layers))
        if cut and self._cut is None:
            raise InputError(tr("This result has no cut to write to {path}.", path=cut))
        if table and self._table is None:
            raise InputError(tr("This result has no table to write to {path}.", path=table))
        with staging() as stage:
            if layers:
                write_geopackage(stage.path_for(layers), self._layers, self._frame)
            if cut and self._cut:
                path = stage.path_for(cut)
                write_raster(path, self._cut, self._frame, THICKNESS_TAGS)
                save_style("cut", path)
            if table and self._table:
                write_spreadsheet(stage.path_for(table), [(self.report.title, self._table)])
            if report:
                write_report(stage.path_for(report), self.report, language)
