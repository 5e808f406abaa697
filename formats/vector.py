"""Vector layers outside QGIS: GeoDataFrames and files, to and from the core's records."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from shapely.geometry import MultiLineString, MultiPoint, MultiPolygon
from shapely.geometry.base import BaseGeometry

from ..common.errors import InputError
from ..common.inputs import is_blank
from ..common.text import tr
from ..design.records import Feature, Field, Layer
from .crs import Frame
from .styles import save_style

if TYPE_CHECKING:
    from geopandas import GeoDataFrame

_MULTI = {"MultiPoint": MultiPoint, "MultiLineString": MultiLineString, "MultiPolygon": MultiPolygon}
_DTYPES = {str: "object", float: "float64", int: "Int64"}


def read_features(source: str | Path | GeoDataFrame) -> tuple[list[Feature], str]:
    """The features of a GeoDataFrame or a file, in their own coordinates, and their CRS.

    `file.gpkg|layername=legs` picks a layer, as it does in QGIS.
    """
    table = _read_file(str(source)) if isinstance(source, (str, Path)) else source
    values = table.drop(columns=table.geometry.name).astype(object)
    rows = values.where(values.notna(), None).to_numpy().tolist()
    names = [str(name) for name in values.columns]
    features = [
        Feature(geometry or None, dict(zip(names, row)), key)
        for key, (geometry, row) in enumerate(zip(table.geometry, rows), start=1)
    ]
    return features, table.crs.to_wkt() if table.crs else ""


def layers_in(source: str | Path) -> dict[str, str]:
    """The layers of a file that have shapes, by name, each as `read_features` takes it."""
    import pyogrio

    path, _, chosen = str(source).partition("|layername=")
    try:
        names = [chosen] if chosen else [name for name, kind in pyogrio.list_layers(path) if kind]
    except (OSError, RuntimeError, ValueError) as error:
        raise InputError(tr("Cannot read the layer {path}: {reason}", path=source, reason=str(error))) from error
    return {name: f"{path}|layername={name}" for name in names}


def to_geodataframe(layer: Layer, frame: Frame) -> GeoDataFrame:
    """A result in the working CRS."""
    import geopandas
    import pandas

    columns = {
        each.name: pandas.Series([stored_value(row, each) for row in layer.features], dtype=_DTYPES[each.kind])
        for each in layer.fields
    }
    shapes = geopandas.GeoSeries([stored_shape(each, layer, frame) for each in layer.features], crs=frame.crs or None)
    return geopandas.GeoDataFrame(columns, geometry=shapes)


def write_geopackage(path: Path, layers: Sequence[Layer], frame: Frame) -> None:
    """Write layers, with their styles, into a new GeoPackage."""
    import pyogrio

    for layer in layers:
        table = to_geodataframe(layer, frame)
        kind = layer.geometry and layer.geometry.replace("Z", " Z")
        try:
            # Version 1.2 opens without a warning in the oldest QGIS that the plugin supports.
            pyogrio.write_dataframe(
                table if kind else table.drop(columns="geometry"),
                path,
                layer.name,
                "GPKG",
                geometry_type=kind,
                dataset_options={"VERSION": "1.2"},
            )
        except RuntimeError as error:
            raise OSError(f"{path}: {error}") from error
    for layer in layers:
        save_style(layer.name, path, layer.name)


def stored_value(feature: Feature, field: Field) -> Any:
    """An attribute as the plain value that a file holds."""
    value = feature.attributes.get(field.name)
    return None if is_blank(value) else field.kind(value)


def stored_shape(feature: Feature, layer: Layer, frame: Frame) -> BaseGeometry | None:
    """A shape in the working CRS, made multi-part if its layer is."""
    shape = frame.send_out(feature.geometry) or None
    multi = _MULTI.get((layer.geometry or "").rstrip("Z"))
    return multi([shape]) if shape and multi and not hasattr(shape, "geoms") else shape


def _read_file(source: str) -> GeoDataFrame:
    import geopandas

    path, _, layer = source.partition("|layername=")
    try:
        table = geopandas.read_file(path, layer=layer or None)
    except (OSError, RuntimeError, ValueError) as error:
        raise InputError(tr("Cannot read the layer {path}: {reason}", path=source, reason=str(error))) from error
    if not isinstance(table, geopandas.GeoDataFrame):
        raise InputError(tr("The layer {path} has no geometry.", path=source))
    return table
