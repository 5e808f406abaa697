"""The Processing provider, which lists every algorithm in `algorithms/`."""

from __future__ import annotations

import re
from collections.abc import Iterator
from importlib import import_module
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProcessingException, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .. import __version__
from ..common.text import Text
from .listing import Listed, icon_path
from .models import RECIPES, ReadyModel
from .requirements import PACKAGES, advice, missing_packages

_ALGORITHMS = Path(__file__).resolve().parent / "algorithms"
_DECLARATION = re.compile(r'NAME = "(\w+)"\s+TITLE = tr\(\s*"(.+?)"\s*\)\s+GROUP = "(\w+)"')


class Provider(QgsProcessingProvider):
    def id(self) -> str:
        return "farvater"

    def name(self) -> str:
        return "Farvater"

    def versionInfo(self) -> str:
        return __version__

    def svgIconPath(self) -> str:
        return icon_path("farvater")

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def warningMessage(self) -> str:
        missing = missing_packages()
        return str(advice(missing)) if missing else ""

    def supportedOutputRasterLayerExtensions(self) -> list[str]:
        return ["tif", "tiff"]

    def loadAlgorithms(self) -> None:
        for algorithm in algorithm_classes():
            self.addAlgorithm(algorithm())
        self.add_models()

    def add_models(self) -> None:
        """A model finds its steps in the registry, which takes a new provider in only after it has loaded."""
        complete = not any(isinstance(each, _Unavailable) for each in self.algorithms())
        if complete and QgsApplication.processingRegistry().providerById(self.id()):
            for recipe in RECIPES:
                self.addAlgorithm(ReadyModel(recipe))


class _Unavailable(Listed):
    """Stands in the toolbox for an algorithm that cannot be imported, and says what to install."""

    def initAlgorithm(self, _configuration: Any = None) -> None:
        """It takes no inputs."""

    def shortHelpString(self) -> str:
        return str(self.HELP)

    def processAlgorithm(self, *_: Any) -> dict[str, Any]:
        raise QgsProcessingException(str(self.HELP))


def algorithm_classes() -> Iterator[type[Listed]]:
    """The algorithms of every module in `algorithms/`."""
    for path in sorted(_ALGORITHMS.glob("[a-z]*.py")):
        try:
            module = import_module(f"{__package__}.algorithms.{path.stem}")
        except ImportError as error:
            package = str(error.name).partition(".")[0]
            if package not in PACKAGES:
                raise
            about = advice(missing_packages() or [package])
            for name, title, group in _DECLARATION.findall(path.read_text(encoding="utf-8")):
                yield type(name, (_Unavailable,), {"NAME": name, "TITLE": Text(title), "GROUP": group, "HELP": about})
        else:
            own = (each for each in vars(module).values() if getattr(each, "__module__", None) == module.__name__)
            yield from (
                each for each in own if isinstance(each, type) and issubclass(each, Listed) and "NAME" in vars(each)
            )
