"""The parts of an AutoCAD 2000 DXF that surround its entities: header, tables, blocks and dictionaries.

AutoCAD refuses a file that lacks any of them, though most other readers do not.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ...design.handover.drawing import Pen
from ..crs import Bounds

Tags = list[tuple[int, object]]
Handles = Iterator[str]

MODEL_SPACE, _PAPER_SPACE, _MODEL_LAYOUT, _PAPER_LAYOUT, _ROOT, _GROUPS, _LAYOUTS, _PLOT_STYLES, _NORMAL = "123456789"
FIRST_FREE_HANDLE = 0x20
TEXT_STYLE = "Standard"

_METRES = 6
_DIAGONAL_CROSS = 3
_SPACES = (
    ("*Model_Space", MODEL_SPACE, "Model", _MODEL_LAYOUT),
    ("*Paper_Space", _PAPER_SPACE, "Layout1", _PAPER_LAYOUT),
)
_DASHES = {"ByBlock": (), "ByLayer": (), "Continuous": (), "DASHED": (2, -1), "CENTER": (5, -1, 1, -1)}


def point(code: int, coordinates: Sequence[float]) -> Tags:
    """The tags of a point whose x has this group code."""
    return [(code + 10 * axis, float(value)) for axis, value in enumerate(coordinates)]


def section(name: str, tags: Tags) -> Tags:
    return [(0, "SECTION"), (2, name), *tags, (0, "ENDSEC")]


def header(bounds: Bounds, code_page: int, dash: float, next_handle: str) -> Tags:
    """`dash` is the length in metres of a gap in a broken line, and the size of a point's mark."""
    variables: dict[str, Tags] = {
        "$ACADVER": [(1, "AC1015")],
        "$DWGCODEPAGE": [(3, f"ANSI_{code_page}")],
        "$INSBASE": point(10, (0, 0, 0)),
        "$EXTMIN": point(10, (*bounds[:2], 0)),
        "$EXTMAX": point(10, (*bounds[2:], 0)),
        "$LTSCALE": [(40, dash)],
        "$PDMODE": [(70, _DIAGONAL_CROSS)],
        "$PDSIZE": [(40, dash)],
        "$LUNITS": [(70, 2)],
        "$LUPREC": [(70, 3)],
        "$INSUNITS": [(70, _METRES)],
        "$MEASUREMENT": [(70, 1)],
        "$HANDSEED": [(5, next_handle)],
    }
    return section("HEADER", [tag for name, tags in variables.items() for tag in [(9, name), *tags]])


def tables(pens: Sequence[Pen], bounds: Bounds, handles: Handles) -> Tags:
    """The symbol tables. The drawing opens on `bounds`."""
    west, south, east, north = bounds
    view: Tags = [*point(10, (0, 0)), *point(11, (1, 1)), *point(12, ((west + east) / 2, (south + north) / 2))]
    view += [*point(16, (0, 0, 1)), *point(17, (0, 0, 0)), (40, 1.1 * max(north - south, (east - west) / 1.5, 1.0))]
    view += [(41, 1.5), (42, 50.0)]
    layers: dict[str, Tags] = {
        pen.name: [(62, pen.colour), (6, pen.linetype), (370, pen.weight), (390, _NORMAL)] for pen in (Pen("0"), *pens)
    }
    # A TrueType font, because the default shape font has no Cyrillic.
    font: Tags = [(40, 0.0), (41, 1.0), (50, 0.0), (71, 0), (42, 2.5), (3, "arial.ttf"), (4, "")]
    contents: list[tuple[str, str, dict[str, Tags]]] = [
        ("VPORT", "Viewport", {"*Active": view}),
        ("LTYPE", "Linetype", {name: _linetype(dashes) for name, dashes in _DASHES.items()}),
        ("LAYER", "Layer", layers),
        ("STYLE", "TextStyle", {TEXT_STYLE: font}),
        ("VIEW", "View", {}),
        ("UCS", "UCS", {}),
        ("APPID", "RegApp", {"ACAD": []}),
        ("DIMSTYLE", "DimStyle", {"Standard": []}),
        ("BLOCK_RECORD", "Block", {name: [(340, layout)] for name, _, _, layout in _SPACES}),
    ]
    return section("TABLES", [tag for content in contents for tag in _table(*content, handles)])


def blocks(handles: Handles) -> Tags:
    tags: Tags = []
    for name, owner, _, _ in _SPACES:
        tags += [*entity("BLOCK", next(handles), "0", owner), (100, "AcDbBlockBegin"), (2, name), (70, 0)]
        tags += [*point(10, (0, 0, 0)), (3, name), (1, "")]
        tags += [*entity("ENDBLK", next(handles), "0", owner), (100, "AcDbBlockEnd")]
    return section("BLOCKS", tags)


def entity(kind: str, handle: str, layer: str, owner: str = MODEL_SPACE) -> Tags:
    """The tags with which every entity begins."""
    return [(0, kind), (5, handle), (330, owner), (100, "AcDbEntity"), (8, layer)]


def objects() -> Tags:
    tags = _dictionary(_ROOT, "0", {"ACAD_GROUP": _GROUPS, "ACAD_LAYOUT": _LAYOUTS, "ACAD_PLOTSTYLENAME": _PLOT_STYLES})
    tags += _dictionary(_GROUPS, _ROOT, {})
    tags += _dictionary(_LAYOUTS, _ROOT, {name: layout for _, _, name, layout in _SPACES})
    tags += _dictionary(_PLOT_STYLES, _ROOT, {"Normal": _NORMAL}, "ACDBDICTIONARYWDFLT")
    tags += [(100, "AcDbDictionaryWithDefault"), (340, _NORMAL)]
    tags += [(0, "ACDBPLACEHOLDER"), (5, _NORMAL), (330, _PLOT_STYLES)]
    for order, (_, space, name, layout) in enumerate(_SPACES):
        tags += [(0, "LAYOUT"), (5, layout), (330, _LAYOUTS), (100, "AcDbPlotSettings"), (1, ""), (2, "none_device")]
        tags += [(44, 420.0), (45, 297.0), (142, 1.0), (143, 1.0), (70, 0 if order else 1024), (72, 1)]
        tags += [(100, "AcDbLayout"), (1, name), (70, 1), (71, order), *point(10, (0, 0)), *point(11, (420, 297))]
        tags += [*point(12, (0, 0, 0)), *point(13, (0, 0, 0)), *point(16, (1, 0, 0)), *point(17, (0, 1, 0))]
        tags += [(330, space)]
    return section("OBJECTS", tags)


def _linetype(dashes: Sequence[int]) -> Tags:
    tags: Tags = [(3, ""), (72, 65), (73, len(dashes)), (40, float(sum(map(abs, dashes))))]
    for dash in dashes:
        tags += [(49, float(dash)), (74, 0)]
    return tags


def _table(kind: str, subclass: str, records: dict[str, Tags], handles: Handles) -> Tags:
    table, reserved = next(handles), {name: handle for name, handle, _, _ in _SPACES}
    tags: Tags = [(0, "TABLE"), (2, kind), (5, table), (330, "0"), (100, "AcDbSymbolTable"), (70, len(records))]
    if kind == "DIMSTYLE":
        tags += [(100, "AcDbDimStyleTable")]
    for name, own in records.items():
        tags += [(0, kind), (105 if kind == "DIMSTYLE" else 5, reserved.get(name) or next(handles)), (330, table)]
        tags += [(100, "AcDbSymbolTableRecord"), (100, f"AcDb{subclass}TableRecord"), (2, name)]
        tags += own if name in reserved else [(70, 0), *own]
    return [*tags, (0, "ENDTAB")]


def _dictionary(handle: str, owner: str, entries: dict[str, str], kind: str = "DICTIONARY") -> Tags:
    tags: Tags = [(0, kind), (5, handle), (330, owner), (100, "AcDbDictionary"), (281, 1)]
    for name, target in entries.items():
        tags += [(3, name), (350, target)]
    return tags
