"""How an algorithm appears in the toolbox. It needs nothing but QGIS, so it loads when a package is missing."""

from __future__ import annotations

from pathlib import Path
from typing import ClassVar

from qgis.core import QgsProcessingAlgorithm
from qgis.PyQt.QtGui import QIcon

from ..common.text import Text, tr

ICONS = Path(__file__).resolve().parent.parent / "icons"
GROUPS = {
    "channel": tr("Channel"),
    "bathymetry": tr("Bathymetry and volumes"),
    "port": tr("Port water areas"),
    "standards": tr("Comparison and levels"),
    "operations": tr("Channel operation"),
    "port_operations": tr("Port operation"),
    "export": tr("Drawings and reports"),
    "models": tr("Ready models"),
}


def icon_path(name: str) -> str:
    """`icons/<name>.svg`, or the plugin's own icon if there is none."""
    path = ICONS / f"{name}.svg"
    return str(path if path.is_file() else ICONS / "farvater.svg")


class Listed(QgsProcessingAlgorithm):
    """`NAME` is the id, which never changes, and names the icon. `GROUP` is a key of `GROUPS`.

    `HELP` is plain text, with a blank line between paragraphs.
    """

    NAME: ClassVar[str]
    TITLE: ClassVar[Text]
    GROUP: ClassVar[str]
    HELP: ClassVar[Text]

    def name(self) -> str:
        return self.NAME

    def displayName(self) -> str:
        return str(self.TITLE)

    def groupId(self) -> str:
        return self.GROUP

    def group(self) -> str:
        return str(GROUPS[self.GROUP])

    def shortDescription(self) -> str:
        return str(self.HELP).split("\n\n")[0]

    def svgIconPath(self) -> str:
        return icon_path(self.NAME)

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def createInstance(self) -> Listed:
        return type(self)()
