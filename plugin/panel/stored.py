"""The panel's basis and layers, kept in the QGIS project."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import QgsMapLayer, QgsProject

from ...common.inputs import Inputs
from ...common.text import tr
from ...formats.basis_file import basis_text, parse_basis

_SCOPE = "farvater"


def store_basis(project: QgsProject, groups: Sequence[Inputs]) -> None:
    """Keep the basis in the same form as its file."""
    project.writeEntry(_SCOPE, "basis", basis_text(groups))


def stored_basis(project: QgsProject) -> dict[str, Any]:
    """The project's inputs by name. Raises `InputError`."""
    text = project.readEntry(_SCOPE, "basis")[0]
    return parse_basis(text, str(tr("The project's design basis"))) if text else {}


def store_layer(project: QgsProject, role: str, layer: QgsMapLayer | None) -> None:
    key = "" if layer is None else layer.id()
    if key != project.readEntry(_SCOPE, role)[0]:
        project.writeEntry(_SCOPE, role, key)


def stored_layer(project: QgsProject, role: str) -> QgsMapLayer | None:
    return project.mapLayer(project.readEntry(_SCOPE, role)[0])
