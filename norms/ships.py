"""The design ship: a row of the catalogue, interpolated, with any dimension overridden."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ..common.errors import InputError
from ..common.inputs import inputs_of
from ..common.text import tr
from ..common.trace import Origin, Trace
from ..common.units import TONNE, number
from .basis import SHIP_TYPES, Basis
from .ship_catalogue import CATALOGUE
from .sources import SP444

_COLUMNS = ("deadweight", "displacement", "loa", "lpp", "beam", "draught", "block_coefficient")
_SYMBOLS = {"loa": "L", "lpp": "Lpp", "beam": "B", "draught": "T", "block_coefficient": "Cb"}
_USUAL_LPP_SHARE = 0.95
"""Lpp / LOA of nearly every cargo ship in the catalogue."""
_FULLEST_HULL = max(row[-1] for rows in CATALOGUE.values() for row in rows)


@dataclass(frozen=True)
class Ship:
    """A ship's dimensions in metres and tonnes. `kind` is a key of `SHIP_TYPES`, or None if not given."""

    kind: str | None
    loa: float
    lpp: float
    beam: float
    draught: float
    block_coefficient: float
    displacement: float
    deadweight: float | None = None
    trace: Trace = field(default_factory=Trace, compare=False)


def design_ship(basis: Basis) -> Ship:
    """The ship that a basis describes."""
    given = {name: getattr(basis, name) for name in _SYMBOLS if getattr(basis, name) is not None}
    listed = _catalogue_row(basis, complete={"loa", "beam", "draught"} <= given.keys())
    assumed = _missing_dimensions(given, listed)
    sizes = {**listed, **assumed, **given}
    if sizes["lpp"] > sizes["loa"]:
        raise InputError(
            tr(
                "The length between perpendiculars (LPP), {lpp} m, exceeds the length overall (LOA), {loa} m.",
                lpp=number(sizes["lpp"]),
                loa=number(sizes["loa"]),
            )
        )

    trace = Trace()
    for declared in inputs_of(Basis):
        name = declared.name
        if name in _SYMBOLS:
            origin = Origin.USER if name in given else Origin.DEFAULT if name in assumed else Origin.NORM
            clause = SP444.table("Б.1") if origin is Origin.NORM else None
            trace.add(_SYMBOLS[name], declared.label, sizes[name], declared.unit, clause, origin=origin)
    if given:
        hull = {_SYMBOLS[name]: sizes[name] for name in ("block_coefficient", "lpp", "beam", "draught")}
        # The catalogue's block coefficients take water as 1 t/m³.
        sizes["displacement"] = trace.add(
            "D", tr("Displacement"), float(np.prod(list(hull.values()))), TONNE, None, "Cb·Lpp·B·T", hull,
            origin=Origin.DEFAULT,
        )  # fmt: skip
    else:
        trace.add("D", tr("Displacement"), sizes["displacement"], TONNE, SP444.table("Б.1"))
    return Ship(
        basis.ship_type,
        sizes["loa"],
        sizes["lpp"],
        sizes["beam"],
        sizes["draught"],
        sizes["block_coefficient"],
        sizes["displacement"],
        basis.deadweight,
        trace,
    )


def _catalogue_row(basis: Basis, complete: bool) -> dict[str, float]:
    """The interpolated row, or nothing where the user's dimensions are `complete` without one."""
    rows = CATALOGUE.get(basis.ship_type or "")
    if rows and basis.deadweight is not None and rows[0][0] <= basis.deadweight <= rows[-1][0]:
        columns = np.array(rows).T
        return {name: float(np.interp(basis.deadweight, columns[0], each)) for name, each in zip(_COLUMNS, columns)}
    if complete:
        return {}
    if basis.ship_type is None or (rows and basis.deadweight is None):
        raise InputError(tr("A design ship is required: give SHIP_TYPE and DEADWEIGHT, or LOA, BEAM and DRAUGHT."))
    kind = SHIP_TYPES[basis.ship_type]
    if not rows:
        raise InputError(tr("The catalogue has no ship of the type “{kind}”: give LOA, BEAM and DRAUGHT.", kind=kind))
    raise InputError(
        tr(
            "For the type “{kind}” the catalogue runs from {low} to {high} t. "
            "Change DEADWEIGHT, or give LOA, BEAM and DRAUGHT.",
            kind=kind,
            low=number(rows[0][0]),
            high=number(rows[-1][0]),
        )
    )


def _missing_dimensions(given: dict[str, float], listed: dict[str, float]) -> dict[str, float]:
    """One length follows the other when only one is given, though LOA never shrinks with LPP.

    An unknown hull is as full as any listed.
    """
    share = listed["lpp"] / listed["loa"] if listed else _USUAL_LPP_SHARE
    assumed = {}
    if "loa" in given and "lpp" not in given:
        assumed["lpp"] = given["loa"] * share
    if "lpp" in given and "loa" not in given and given["lpp"] > listed["lpp"]:
        assumed["loa"] = given["lpp"] / share
    if not listed and "block_coefficient" not in given:
        assumed["block_coefficient"] = _FULLEST_HULL
    return assumed
