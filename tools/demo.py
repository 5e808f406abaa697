"""Makes the demo without a window: `python3 tools/demo.py FOLDER` leaves a QGIS project and a picture of its map."""

from __future__ import annotations

import sys
from pathlib import Path
from typing import Any

from checkout import start_qgis


def main(folder: Path) -> None:
    start_qgis()
    from qgis.core import QgsProject, QgsReferencedRectangle

    from farvater.plugin.demo import add_to_project, make_demo

    made, project = make_demo(folder), QgsProject.instance()
    add_to_project(made, project)
    seabed = made.layers[-1]
    project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(seabed.extent(), seabed.crs()))
    if not (project.write(str(folder / "demo.qgz")) and _picture(made.layers).save(str(folder / "demo.png"))):
        sys.exit(f"Cannot write into {folder}")
    print(f"Dredge volume: {made.volume:,.0f} m³\nBreaches in the layout: {made.breaches}")
    print(f"Project: {folder / 'demo.qgz'}\nMap: {folder / 'demo.png'}")
    print("\n".join(f"{title}: {path}" for title, path in made.reports.items()))
    project.clear()


def _picture(layers: list[Any]) -> Any:
    from qgis.core import QgsLabelingEngineSettings, QgsMapRendererSequentialJob, QgsMapSettings
    from qgis.PyQt.QtCore import QSize

    extent, settings = layers[-1].extent(), QgsMapSettings()
    settings.setLayers(layers)
    settings.setDestinationCrs(layers[-1].crs())
    settings.setOutputSize(QSize(1600, round(1600 * extent.height() / extent.width())))
    settings.setOutputDpi(130)
    settings.setExtent(extent)
    labels = settings.labelingEngineSettings()
    labels.setFlag(QgsLabelingEngineSettings.UsePartialCandidates, False)
    settings.setLabelingEngineSettings(labels)
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    return job.renderedImage()


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve())
