"""The Python packages that the plugin needs, and how to get them on this system. It never installs any itself."""

from __future__ import annotations

import shutil
import sys
from collections.abc import Sequence
from importlib.util import find_spec

from ..common.text import Text, tr

PACKAGES = ("numpy", "scipy", "shapely", "matplotlib", "jinja2")


def missing_packages() -> list[str]:
    """Those of `PACKAGES` that QGIS's Python lacks."""
    return [name for name in PACKAGES if find_spec(name) is None]


def advice(modules: Sequence[str]) -> Text:
    """What to install so that these modules can be imported."""
    names = [module.partition(".")[0] for module in modules]
    system_names = " ".join(f"python3-{name}" for name in names)
    if sys.platform == "win32":
        how = tr("Run the OSGeo4W setup and add {packages}.", packages=system_names)
    else:
        manager = next((each for each in ("apt", "dnf", "zypper") if shutil.which(each)), None)
        command = f"sudo {manager} install {system_names}" if manager else f"python3 -m pip install {' '.join(names)}"
        how = (
            tr("Run “{command}”.", command=command)
            if manager
            else tr("With QGIS's own Python, run “{command}”.", command=command)
        )
    return tr("Farvater needs the Python packages {names}. {how} Then restart QGIS.", names=", ".join(names), how=how)
