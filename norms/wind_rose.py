"""A design wind speed for each direction, kept as a line of text so that a field can carry it."""

from __future__ import annotations

import re
from collections.abc import Iterable

from ..common.errors import InputError
from ..common.text import tr

MAXIMUM_SPEED = 60.0
_POINTS = (
    "N NNE NE ENE E ESE SE SSE S SSW SW WSW W WNW NW NNW",
    "С ССВ СВ ВСВ В ВЮВ ЮВ ЮЮВ Ю ЮЮЗ ЮЗ ЗЮЗ З ЗСЗ СЗ ССЗ",
    "NORTH - NORTHEAST - EAST - SOUTHEAST - SOUTH - SOUTHWEST - WEST - NORTHWEST -",
    "СЕВЕР - СЕВЕРОВОСТОК - ВОСТОК - ЮГОВОСТОК - ЮГ - ЮГОЗАПАД - ЗАПАД - СЕВЕРОЗАПАД -",
)
_BEARINGS = {name: index * 22.5 for row in _POINTS for index, name in enumerate(row.split()) if name != "-"}
_LATIN_LOOKALIKES = str.maketrans("CB", "СВ")


def bearing_of(direction: object) -> float:
    """Degrees from a number or from a compass point in English or Russian. Raises ValueError otherwise."""
    spelling = str(direction).strip().rstrip("°").upper()
    point = re.sub(r"[\s-]", "", spelling).translate(_LATIN_LOOKALIKES)
    bearing = _BEARINGS[point] if point in _BEARINGS else float(spelling.replace(",", "."))
    if not 0 <= bearing <= 360:
        raise ValueError(direction)
    return bearing % 360


def parse_rose(text: str) -> list[tuple[float, float]]:
    """(direction from, speed) pairs from text such as `N:12 NE:15.5 90:9`."""
    rose = []
    for entry in re.split(r"[;\s]+", re.sub(r"\s*:\s*", ":", text).strip(" ;")):
        direction, _, speed = entry.rstrip(",").partition(":")
        try:
            rose.append((bearing_of(direction), float(speed.replace(",", "."))))
        except ValueError:
            raise InputError(
                tr("Wind rose: “{entry}” is not a direction and a speed, such as NE:15.", entry=entry)
            ) from None
        if not 0 <= rose[-1][1] <= MAXIMUM_SPEED:
            raise InputError(
                tr("Wind rose: the speed in “{entry}” is not from 0 to {most:g} m/s.", entry=entry, most=MAXIMUM_SPEED)
            )
    return rose


def rose_text(rose: Iterable[tuple[float, float]]) -> str:
    """The text that `parse_rose` reads."""
    return " ".join(f"{direction:g}:{speed:g}" for direction, speed in rose)
