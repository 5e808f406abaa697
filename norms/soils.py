"""The soils that a user can choose, and what the standards need to know of each."""

from __future__ import annotations

from dataclasses import dataclass

from ..common.text import Text, tr


@dataclass(frozen=True)
class Soil:
    """A seabed soil.

    `hardness` is the class of SP 444 tables 6.6 and 8.2: soft, dense or rock. `slope_range` is the
    run per unit of rise in VSN 19-70 table 11, which has no row for rock or gravel.
    """

    label: Text
    hardness: str
    slope_range: tuple[int, int] | None
    is_mud: bool = False


SOILS = {
    "fluid_mud": Soil(tr("Fluid mud, clay or loam"), "soft", (20, 30), is_mud=True),
    "mud": Soil(tr("Plastic mud or silty sand"), "soft", (7, 10), is_mud=True),
    "loose_sand": Soil(tr("Loose sand"), "soft", (7, 9)),
    "dense_sand": Soil(tr("Dense sand"), "dense", (3, 5)),
    "clay": Soil(tr("Plastic clay or loam"), "dense", (2, 3)),
    "rock": Soil(tr("Rock or boulders"), "rock", None),
    "soft_mud": Soil(tr("Very soft mud, clay or loam"), "soft", (15, 20), is_mud=True),
    "shelly_mud": Soil(tr("Mud with shell"), "soft", (10, 15), is_mud=True),
    "medium_sand": Soil(tr("Medium dense sand"), "dense", (5, 7)),
    "shell": Soil(tr("Silted shell"), "dense", (4, 5)),
    "soft_clay": Soil(tr("Soft clay or loam"), "dense", (3, 4)),
    "stiff_clay": Soil(tr("Stiff clay or loam"), "dense", (1, 2)),
    "gravel": Soil(tr("Gravel or pebble"), "dense", None),
}
