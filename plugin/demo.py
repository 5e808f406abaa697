"""The demo: designs a channel over a generated seabed, with the same algorithms as the toolbox."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from qgis.core import (
    QgsApplication,
    QgsLayerTreeGroup,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)

from ..common.text import Text, tr
from ..design import demo
from ..formats.crs import Frame
from ..formats.raster import VALUES_TAG, write_raster
from ..formats.styles import save_style
from ..processing.projections import QgisProjections
from ..processing.vector_file import write_vector


@dataclass(frozen=True)
class Demo:
    """The layers, the topmost first, with the volume in m³ and the report."""

    layers: list[QgsMapLayer]
    volume: float
    report: Path


def make_demo(folder: Path) -> Demo:
    """Write the demo's data and results into a folder."""
    folder.mkdir(parents=True, exist_ok=True)
    context = QgsProcessingContext()
    frame = Frame(QgisProjections(context.transformContext()), demo.CRS, on_earth=True)
    seabed, site, design = folder / "seabed.tif", folder / "site.gpkg", folder / "design.gpkg"
    write_raster(seabed, demo.seabed(), frame, {VALUES_TAG: "depths"})
    save_style("depth", seabed)
    site.unlink(missing_ok=True)
    for layer in (demo.centreline(), demo.land()):
        write_vector(site, layer.name, layer, frame, context.transformContext())
        save_style(layer.name, site, layer.name)

    parameters = {
        "CENTRELINE": f"{site}|layername=centreline",
        "BATHYMETRY": str(seabed),
        **{name.upper(): value for name, value in demo.BASIS.items()},
        **dict.fromkeys(("LEGS", "OUTLINE", "AXIS", "PRISM", "FINDINGS"), str(design)),
        "CUT": str(folder / "cut.tif"),
        "REPORT": str(folder / "report.html"),
    }
    algorithm, feedback = (
        QgsApplication.processingRegistry().algorithmById("farvater:designchannel"),
        QgsProcessingFeedback(),
    )
    results, succeeded = algorithm.run(parameters, context, feedback)
    if not succeeded:
        raise QgsProcessingException(feedback.textLog().strip().splitlines()[-1])

    titles = {
        name: algorithm.parameterDefinition(name).description()
        for name in ("FINDINGS", "AXIS", "LEGS", "OUTLINE", "PRISM", "CUT")
    }
    layers = [_opened(results[name], title) for name, title in titles.items()]
    layers += [_opened(f"{site}|layername=land", tr("Land")), _opened(str(seabed), tr("Bathymetry"))]
    return Demo(layers, results["VOLUME"], Path(results["REPORT"]))


def add_to_project(made: Demo, project: QgsProject) -> QgsLayerTreeGroup:
    """Put the demo in a group of its own, leaving the rest of the project as it is."""
    if not project.mapLayers():
        project.setCrs(made.layers[0].crs())
    group = project.layerTreeRoot().insertGroup(0, str(tr("Farvater demo")))
    for layer in made.layers:
        group.addLayer(project.addMapLayer(layer, False))
    return group


def _opened(source: str, title: Text | str) -> QgsMapLayer:
    """A layer with the style that was saved with it."""
    return QgsRasterLayer(source, str(title)) if source.endswith(".tif") else QgsVectorLayer(source, str(title))
