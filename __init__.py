"""Farvater: navigation channels, port water areas and their dredging, sized by the standards.

QGIS loads this folder as a plugin through `classFactory`. Without QGIS, use `farvater.api`.
"""

from __future__ import annotations

from typing import Any

__version__ = "0.1.0"


def classFactory(iface: Any) -> Any:
    """Return the plugin. `iface` is None under qgis_process."""
    from .plugin.entry import Plugin

    return Plugin(iface)
