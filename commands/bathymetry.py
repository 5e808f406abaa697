"""`farvater bathymetry`: surveys and charts made into one depth raster."""

from __future__ import annotations

from argparse import Namespace
from typing import Any

from ..common.text import tr
from ..formats.surveys.options import SurveyOptions
from ..scripting.bathymetry import prepare_bathymetry
from .shared import LOG, add_command, add_flags, flags_given, help_text


def add_to(commands: Any) -> None:
    parser = add_command(commands, "bathymetry", tr("Make one depth raster from surveys and charts."), _run)
    parser.add_argument(
        "sources", nargs="+", metavar="SOURCE", help=help_text(tr("Files or folders, the top one first."))
    )
    parser.add_argument("-o", "--output", required=True, metavar="TIF", help=help_text(tr("Depths")))
    parser.add_argument("--crs", metavar="CRS", help=help_text(tr("CRS of sources that state none")))
    about = tr("Only the ground round these shapes is gridded.")
    parser.add_argument("--corridor", metavar="SHAPES", help=help_text(about))
    add_flags(parser, tr("Bathymetry"), SurveyOptions)


def _run(given: Namespace) -> None:
    inputs = flags_given(given, SurveyOptions)
    prepare_bathymetry(given.sources, given.output, crs=given.crs, corridor=given.corridor, progress=LOG, **inputs)
