"""From a bathymetry input to the seabed under a design: its place, unit and sign."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Protocol

import numpy as np

from ..common.errors import InputError
from ..common.inputs import Inputs, choice
from ..common.progress import SILENT, Progress
from ..common.text import Text, tr
from ..common.units import number
from ..design.records import Feature
from ..geometry.arrays import Array, Transform
from ..geometry.sampling import points_on
from ..geometry.seabed import GridSeabed, Seabed
from .crs import Frame
from .raster import VALUES_TAG, Raster, open_raster

DEEPEST_PLAUSIBLE_MEDIAN = 60.0
VALUES = {"depths": tr("Depths, positive down"), "elevations": tr("Elevations, positive up")}
UNITS = {"metres": tr("Metres"), "feet": tr("Feet"), "us_feet": tr("US survey feet"), "fathoms": tr("Fathoms")}
METRES_IN = {"metres": 1.0, "feet": 0.3048, "us_feet": 1200 / 3937, "fathoms": 1.8288}

_VALUES_OF_DRIVER = {"BAG": "elevations", "S102": "depths"}
_UNIT_WORDS = {
    "metres": ("m", "metre", "metres", "meter", "meters"),
    "feet": ("ft", "foot", "feet"),
    "us_feet": ("us survey foot", "ftus", "us-ft", "foot_us"),
    "fathoms": ("fathom", "fathoms", "fath"),
}


@dataclass(frozen=True)
class SeabedOptions(Inputs):
    """How to read a bathymetry's numbers."""

    values: str = choice(
        tr("Bathymetry holds"),
        {"auto": tr("Automatic"), **VALUES},
        "auto",
        help=tr("Automatic trusts the format, or else the sign of the median value under the design."),
    )
    unit: str = choice(
        tr("Unit of the bathymetry's values"),
        {"auto": tr("Automatic"), **UNITS},
        "auto",
        help=tr("Automatic takes the unit that the file states, or else metres."),
    )


@dataclass(frozen=True)
class Survey:
    """A seabed, and the sentence that says how its source was read."""

    seabed: Seabed
    reading: Text


class Bathymetry(Protocol):
    """Anything that can give the seabed under a design."""

    @property
    def crs(self) -> str:
        """Its CRS, or an empty string."""

    def survey(
        self, frame: Frame, near: Sequence[Feature], options: SeabedOptions, level: float, progress: Progress = SILENT
    ) -> Survey:
        """The seabed round the features `near`, which lie on the plane. `level` is the reference level."""


def unturned(
    bathymetry: Bathymetry | None, frame: Frame, options: SeabedOptions
) -> Callable[[Sequence[Feature]], Seabed] | None:
    """A look at a bathymetry's values as they are stored, while their sign is still to be judged."""
    if bathymetry is None or options.values != "auto":
        return None
    return lambda near: bathymetry.survey(frame, near, replace(options, values="depths"), 0.0).seabed


def open_bathymetry(path: str | Path) -> Bathymetry:
    """A bathymetry file."""
    return RasterBathymetry(open_raster(path))


@dataclass(frozen=True)
class RasterBathymetry:
    """A raster, sampled where it lies and never resampled."""

    raster: Raster

    @property
    def crs(self) -> str:
        return self.raster.crs

    def survey(
        self, frame: Frame, near: Sequence[Feature], options: SeabedOptions, level: float, progress: Progress = SILENT
    ) -> Survey:
        name = Path(self.raster.name).name
        x, y = points_on([each.geometry for each in near if each.geometry]).T
        to_cells = _cell_transform(self.raster, frame)
        cell = _cell_size(to_cells, float(x[0]), float(y[0]))
        seabed = GridSeabed(self.raster.read, self.raster.shape, to_cells, cell)
        stored = seabed.depths(x, y)
        if np.isnan(stored).all():
            raise InputError(
                tr(
                    "The design lies off the survey: {name} has no data under it. "
                    "Check both layers' CRS, or choose another BATHYMETRY.",
                    name=name,
                )
            )
        unit = self._unit(frame, options, progress)
        stated = self.raster.tags.get(VALUES_TAG) or _VALUES_OF_DRIVER.get(self.raster.driver)
        values, reason = sign_of(options.values, stated, float(np.nanmedian(stored)) * METRES_IN[unit], level)
        seabed.to_depth = METRES_IN[unit] * (1 if values == "depths" else -1)
        reading = tr(
            "Bathymetry {name}: {values} ({reason}). Unit: {unit}. Cell size: {cell} m.",
            name=name,
            values=VALUES[values],
            reason=reason,
            unit=UNITS[unit],
            cell=number(round(cell, 2)),
        )
        progress.info(reading)
        return Survey(seabed, reading)

    def _unit(self, frame: Frame, options: SeabedOptions, progress: Progress) -> str:
        if options.unit != "auto":
            return options.unit
        for unit, spellings in _UNIT_WORDS.items():
            if self.raster.unit.strip().lower() in spellings:
                return unit
        if self.crs and frame.projections.describe(self.crs).unit != 1:
            progress.warn(
                tr("The bathymetry's grid is not in metres, but its values are taken to be. If they are not, set UNIT.")
            )
        return "metres"


def sign_of(chosen: str, stated: str | None, median: float, level: float) -> tuple[str, Text]:
    """Whether values are depths or elevations, and why. `median` is the value under the design, in metres."""
    if chosen != "auto":
        return chosen, tr("as VALUES says")
    if stated is not None and stated in VALUES:
        return stated, tr("as the file says")
    reason = tr("the median value under the design is {median} m", median=number(round(median, 2)))
    if median < 0:
        return "elevations", reason
    if max(level, 0) < median < DEEPEST_PLAUSIBLE_MEDIAN:
        return "depths", reason
    raise InputError(
        tr("The bathymetry may hold depths or a river bed's heights: {reason}. Set VALUES to say which.", reason=reason)
    )


def _cell_transform(raster: Raster, frame: Frame) -> Transform:
    to_raster = frame.to_crs(raster.crs)
    left, a, b, top, c, d = raster.geotransform
    inverse = np.linalg.inv([[a, b], [c, d]])

    def to_cells(x: Array, y: Array) -> tuple[Array, Array]:
        x, y = to_raster(x, y)
        x, y = x - left, y - top
        return inverse[0, 0] * x + inverse[0, 1] * y, inverse[1, 0] * x + inverse[1, 1] * y

    return to_cells


def _cell_size(to_cells: Transform, x: float, y: float) -> float:
    """The shorter side of a cell on the ground."""
    column, row = to_cells(x + np.array([0.0, 1, 0]), y + np.array([0.0, 0, 1]))
    return round(1 / max(math.hypot(*(column[1:] - column[0])), math.hypot(*(row[1:] - row[0]))), 6)
