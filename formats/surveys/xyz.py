"""Soundings from XYZ, CSV and spreadsheet tables."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import islice
from pathlib import Path

import numpy as np

from ...common.errors import InputError
from ...common.progress import Progress
from ...common.text import tr
from ...geometry.arrays import Array
from ..crs import WGS84
from ..tables import Table, read_table
from ..tables.cells import parse_number
from .axes import Axes
from .meaning import VALUE_NAMES, Claims
from .options import SurveyOptions
from .soundings import Soundings, no_depths, too_many, without_no_data
from .source import Damage, Unread

LARGEST_FILE = 4_000_000_000
_SAMPLE_ROWS = 200
_BEYOND_ANY_DEPTH = 11_000

_EASTING = ("easting", "eastings", "east", "восток", "восточная координата")
_NORTHING = ("northing", "northings", "north", "север", "северная координата")
_X, _Y = (
    (axis, f"{axis} coord", f"coord {axis}", f"point {axis}", f"координата {axis}", f"utm {axis}", f"{axis} utm")
    for axis in "xy"
)
_LONGITUDE = ("longitude", "lon", "long", "lng", "долгота")
_LATITUDE = ("latitude", "lat", "широта")
_PAIRS = ((_EASTING, _NORTHING), (_X, _Y), (("e",), ("n",)), (_LONGITUDE, _LATITUDE))


@dataclass(frozen=True)
class _Columns:
    """`ordered` says that `first` is known to be the easting."""

    first: int
    second: int
    value: int
    ordered: bool = False


def unread_tables(paths: Sequence[Path], name: str, crs: str) -> Unread:
    """One survey in one or more files. `crs` is that of a .prj file beside them, if there is one."""
    if sum(path.stat().st_size for path in paths) > LARGEST_FILE:
        raise too_many(name)
    if not crs and paths[0].suffix.lower() not in (".xlsx", ".ods"):
        table = read_table(paths[0])
        crs = WGS84 if _in_degrees(table, _named_pair(table)) else ""

    def read(options: SurveyOptions, progress: Progress) -> list[Soundings]:
        share = 1 / len(paths)
        parts = [
            _soundings(path, crs, options, progress.part(index * share, (index + 1) * share))
            for index, path in enumerate(paths)
        ]
        if len({(part.claims.unit, part.crs, part.axes) for part in parts}) > 1:
            raise InputError(tr("The tables in {name} are headed differently. Give them one by one.", name=name))
        if len(parts) == 1:
            return parts
        return [replace(parts[0], name=name, points=np.concatenate([part.points for part in parts]))]

    return Unread(crs, read)


def _soundings(path: Path, crs: str, options: SurveyOptions, progress: Progress) -> Soundings:
    table = read_table(path, progress.part(0, 0.7))
    columns = _chosen(table, options.columns) if options.columns else _recognised(table, options, progress)
    if options.axis_order != "auto" and not options.columns:
        first, second = sorted((columns.first, columns.second), reverse=options.axis_order == "northing_first")
        columns = _Columns(first, second, columns.value, ordered=True)
    damage = Damage(table.name, options, progress)
    reading = progress.part(0.7, 1) if path.suffix.lower() in (".xlsx", ".ods") else progress
    points = table.numbers([columns.first, columns.second, columns.value], reading, on_damage=damage)
    damage.sum_up()
    points = without_no_data(table.name, points, progress)
    if not len(points):
        raise no_depths(table.name)
    labels = {"form": table.form, "value": table.label(columns.value)}
    first_label, second_label = table.label(columns.first), table.label(columns.second)
    if columns.ordered:
        form = tr(
            "Read as {form}. Columns: easting {first}, northing {second}, value {value}.",
            first=first_label,
            second=second_label,
            **labels,
        )
    else:
        form = tr(
            "Read as {form}. Columns: coordinates {first} and {second}, value {value}.",
            first=first_label,
            second=second_label,
            **labels,
        )
    heading = table.header[columns.value] if columns.value < len(table.header) else ""
    in_russian = bool(re.search("[а-яё]", " ".join(table.header), re.IGNORECASE))
    return Soundings(
        table.name,
        crs or (WGS84 if _in_degrees(table, (columns.first, columns.second)) else ""),
        form,
        points,
        claims=Claims.of_name(heading, table.unit(columns.value)),
        axes=None if columns.ordered else Axes(northing_first=in_russian),
    )


def _in_degrees(table: Table, pair: tuple[int, int] | None) -> bool:
    return pair is not None and set(pair) == {table.find(*_LONGITUDE), table.find(*_LATITUDE)}


def _named_pair(table: Table) -> tuple[int, int] | None:
    for eastings, northings in _PAIRS:
        first, second = table.find(*eastings), table.find(*northings)
        if first is not None and second is not None:
            return first, second
    return None


def _column(table: Table, word: str, parameter: str) -> int:
    column = int(word) - 1 if word.isdecimal() else table.find(word)
    if column is None or not 0 <= column < table.width:
        raise InputError(
            tr(
                "{file} has no column “{column}” ({parameter}). Its columns are: {columns}.",
                file=table.name,
                column=word,
                parameter=parameter,
                columns=", ".join(map(table.label, range(table.width))),
            )
        )
    return column


def _chosen(table: Table, listed: str) -> _Columns:
    words = [word.strip() for word in re.split(r"[,;]" if re.search("[,;]", listed) else r"\s+", listed.strip())]
    columns = [_column(table, word, "COLUMNS") for word in words]
    if len(set(columns)) != 3 or len(columns) != 3:
        raise InputError(tr("COLUMNS takes three different columns: easting, northing and depth, such as 3, 2, 4."))
    return _Columns(columns[0], columns[1], columns[2], ordered=True)


def _recognised(table: Table, options: SurveyOptions, progress: Progress) -> _Columns:
    numeric = _numeric_columns(table)
    value = table.find(*VALUE_NAMES)
    if options.depth_field and table.header:
        value = _column(table, options.depth_field, "DEPTH_FIELD")
    named = _named_pair(table)
    pair = named or _likely_pair({column: cells for column, cells in numeric.items() if column != value})
    others = [column for column in numeric if pair and column not in pair]
    if pair and value is None:
        after = [column for column in others if column > max(pair)]
        candidates = after or [column for column in others if not _counts_rows(numeric[column])][::-1]
        value = next(iter(candidates), None)
        if len(candidates) > 1 or (others[1:] and not named and not _is_large(numeric[pair[0]])):
            progress.warn(
                tr(
                    "{file} has more columns of numbers than three. Columns {columns} are taken; if not, set COLUMNS.",
                    file=table.name,
                    columns=", ".join(table.label(column) for column in (*pair, *candidates[:1])),
                )
            )
    if pair is None or value is None:
        raise InputError(
            tr(
                "{file} does not show three columns of numbers: easting, northing and depth. Name them in COLUMNS.",
                file=table.name,
            )
        )
    return _Columns(*pair, value, ordered=named is not None and named != (table.find(*_X), table.find(*_Y)))


def _numeric_columns(table: Table) -> dict[int, Array]:
    """The first numbers of each column that holds mostly numbers."""
    rows = list(islice(table.rows(on_damage=lambda _: None), _SAMPLE_ROWS))
    columns = {}
    for column in range(table.width):
        cells = np.array([_number(row.text(column), table.decimal) for row in rows])
        if 2 * np.isfinite(cells).sum() > len(rows):
            columns[column] = cells[np.isfinite(cells)]
    return columns


def _number(cell: str, decimal: str) -> float:
    try:
        return parse_number(cell, decimal or ".")
    except ValueError:
        return np.nan


def _likely_pair(numeric: dict[int, Array]) -> tuple[int, int] | None:
    """Neighbours too large for depths, or else the first two that do not number the points."""
    columns = list(numeric)
    pairs = list(zip(columns, columns[1:]))
    large = [pair for pair in pairs if all(_is_large(numeric[column]) for column in pair)]
    followed = [pair for pair in large if pair[1] + 1 in numeric and not _is_large(numeric[pair[1] + 1])]
    if large:
        return (followed or large[::-1])[0]
    numbered = len(columns) > 3 and _counts_rows(numeric[columns[0]])
    return pairs[numbered] if pairs else None


def _is_large(cells: Array) -> bool:
    return bool(np.median(np.abs(cells)) > _BEYOND_ANY_DEPTH)


def _counts_rows(cells: Array) -> bool:
    return bool((cells % 1 == 0).all() and np.mean(np.diff(cells, prepend=-1) > 0) > 0.9)
