"""One centreline designed several ways, side by side."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import Any

from ..common.progress import SILENT, Progress
from ..design.comparison.cases import Price, Range, Standards, range_cases, standard_cases
from ..design.comparison.designs import compare
from ..design.comparison.results import comparison_report, outlines_layer, reaches_layer, summary_lines
from ..formats.drawings.comparison import ComparisonChart
from ..formats.seabed import SeabedOptions
from ..norms.basis import Basis
from .operations import study_of
from .result import Result
from .site import Site, Vector, split_inputs


def compare_standards(centreline: Vector, bathymetry: Any, *, progress: Progress = SILENT, **inputs: Any) -> Result:
    """Design by each standard. `inputs` are the parameters of `comparestandards` in lower case.

    The result has the layers `standards` (an outline and totals for each), `reaches` and `findings`,
    and `least_volume` and `greatest_volume`.
    """
    return _compared(centreline, Site(bathymetry, progress), Standards, **inputs)


def compare_variants(centreline: Vector, bathymetry: Any, *, progress: Progress = SILENT, **inputs: Any) -> Result:
    """Design over a range. `inputs` are the parameters of `comparevariants`, and `series` may also be a list.

    The result is that of `compare_standards`, with the layer `variants` in place of `standards`.
    """
    series = inputs.get("series")
    if isinstance(series, Iterable) and not isinstance(series, str):
        inputs["series"] = "; ".join(map(str, series))
    return _compared(centreline, Site(bathymetry, progress), Range, **inputs)


def _compared(
    centreline: Vector,
    site: Site,
    choice: type[Standards | Range],
    wind_rose: str | Path | None = None,
    walls: Vector | None = None,
    **inputs: Any,
) -> Result:
    basis, reading, chosen, price = split_inputs(inputs, Basis, SeabedOptions, choice, Price)
    cases = standard_cases(chosen) if choice is Standards else range_cases(basis, chosen)
    study = study_of(centreline, site, [basis, reading, wind_rose, walls])
    comparison = compare(study, cases, price.unit_price, site.progress)
    for line in summary_lines(comparison):
        site.progress.info(line)
    layers = [outlines_layer(comparison), reaches_layer(comparison)]
    return Result(site.frame, comparison_report(comparison, ComparisonChart), layers, comparison.numbers)
