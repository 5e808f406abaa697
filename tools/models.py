"""Writes the ready models into models/, for the model designer and qgis_process: `make reference`."""

from __future__ import annotations

import sys

from checkout import ROOT, start_qgis

if __name__ == "__main__":
    start_qgis()
    from farvater.processing.models import RECIPES, model_of

    for recipe in RECIPES:
        if not model_of(recipe).toFile(str(ROOT / "models" / f"{recipe.name}.model3")):
            sys.exit(f"Cannot write the model {recipe.name}")
