"""SP 444, 8.2 and 8.4: the navigational depth and the siltation reserve."""

from __future__ import annotations

from dataclasses import dataclass

from scipy.optimize import brentq

from ...common.text import tr
from ...common.trace import Origin, Severity, Trace
from ...common.units import KNOT, METRE, NO_UNIT
from ..basis import Basis
from ..forces import angle_to_axis
from ..interface import LegSite
from ..lookup import band, extrapolate
from ..ships import Ship
from ..sizing import cut_depth
from ..soils import SOILS
from ..sources import SP444
from ..stand_ins import open_water_squat, wave_allowance
from .heel import heel_allowance

# fmt: off
DENSITIES =       (1000,  1005,  1010,  1015,  1020,  1025)        # table 8.1, kg/m³
DENSITY_SINKAGE = (0.020, 0.016, 0.012, 0.008, 0.004, 0.000)       # in draughts

KEEL_CLEARANCE = {"soft": 0.3, "dense": 0.4, "rock": 0.5}          # table 8.2, m
SMALL_SHIP_CLEARANCE = (                                           # its note 7
    {"mud": 0.1, "other": 0.1, "rock": 0.2},                       # draught under 1.5 m
    {"mud": 0.1, "other": 0.2, "rock": 0.2},                       # 1.5 to 3 m
    {"mud": 0.1, "other": 0.2, "rock": 0.3},                       # over 3 m
)

AREA_RATIOS =   (6,    8,    10,   12,   14,   16,   18,   26)     # table 8.3; the last column is a stand-in
SQUAT_FACTORS = (1.90, 1.68, 1.50, 1.38, 1.27, 1.24, 1.15, 1.0)
# fmt: on

SMALL_DRAUGHT = 5.0
ICING_ALLOWANCE = 0.1
ICING_LATITUDE = 66.5
ICING_DISPLACEMENT = 20_000
TWO_WAY_SQUAT = 1.8
LEAST_SILTATION = 0.4


@dataclass(frozen=True)
class Trench:
    """The cross-section that a ship squats in. The default is open water."""

    profile: str = "fairway"
    width: float = 0.0
    slope: float = 0.0
    bank_depth: float | None = None


def density_sinkage(trace: Trace, draught: float, density: float) -> float:
    """ΔT in metres. Water denser than the table's earns no credit."""
    share = max(extrapolate(density, DENSITIES, DENSITY_SINKAGE), 0.0)
    if not DENSITIES[0] <= density <= DENSITIES[-1]:
        message = tr(
            "The table of densities runs from 1000 to 1025 kg/m³. Lighter water is extrapolated; denser adds nothing."
        )
        trace.flag("density_table", message, SP444.table("8.1"), Severity.NOTE, actual=density)
    label, inputs = tr("Sinkage in lighter water"), {"k": share, "T": draught}
    return trace.add("ΔT", label, share * draught, METRE, SP444.table("8.1"), "k·T", inputs, part_of="depth")


def keel_clearance(trace: Trace, basis: Basis, draught: float, siltation: float) -> float:
    """z1 in metres, over a siltation reserve of `siltation`."""
    silted = basis.soft_silt and siltation > 0.5
    soil = SOILS["mud" if silted else basis.soil]
    clearance, note = KEEL_CLEARANCE[soil.hardness], tr("note 6") if silted else None
    if basis.river_port or draught < SMALL_DRAUGHT:
        column = "mud" if soil.is_mud else "rock" if soil.hardness == "rock" else "other"
        clearance, note = SMALL_SHIP_CLEARANCE[band(draught, 1.5, 3.0)][column], tr("note 7")
    return trace.add("z1", tr("Least keel clearance"), clearance, METRE, SP444.table("8.2"), note=note, part_of="depth")


def icing_allowance(trace: Trace, site: LegSite) -> float:
    """Metres, by note 4 to table 8.2."""
    latitude = site.latitude if site.basis.latitude is None else site.basis.latitude
    icy = site.basis.icing == "yes" or (site.basis.icing == "auto" and (latitude or 0) > ICING_LATITUDE)
    if not icy or site.ship.displacement > ICING_DISPLACEMENT:
        return 0.0
    label = tr("Allowance for icing")
    return trace.add("z_ice", label, ICING_ALLOWANCE, METRE, SP444.table("8.2"), note=tr("note 4"), part_of="depth")


def full_profile_factor(area_ratio: float) -> float:
    """K2 of table 8.3, extrapolated below it and falling to 1 above it."""
    return max(extrapolate(area_ratio, AREA_RATIOS, SQUAT_FACTORS), 1.0)


def squat(trace: Trace, basis: Basis, ship: Ship, knots: float, depth: float, trench: Trench) -> float:
    """z3 in metres at a navigational `depth`."""
    if basis.squat is not None:
        terms = {"z3′": trace.add("z3′", tr("Squat"), basis.squat, METRE, SP444.clause("8.2.3"), origin=Origin.USER)}
    else:
        terms = {"z3′": open_water_squat(trace, ship, knots * KNOT, depth, SP444.figure("8.2"))}
        cut = min(cut_depth(trench.profile, depth, trench.bank_depth), depth)
        if cut > 0:
            terms["K1"] = _bank_factor(trace, ship, depth, cut, trench)
    total, formula, clause = terms["z3′"] * terms.get("K1", 1), "·".join(terms), SP444.clause("8.2.3")
    if basis.traffic == "two_way":
        total, formula, clause = total * TWO_WAY_SQUAT, f"1.8·{formula}", SP444.clause("8.2.5")
    return trace.add("z3", tr("Squat allowance"), total, METRE, clause, formula, terms, part_of="depth")


def navigational_depth(trace: Trace, site: LegSite, knots: float, trench: Trench, siltation: float) -> float:
    """Formula (8.1) in metres, solved for the depth that its own squat needs."""
    basis, ship = site.basis, site.ship
    wave_angle = angle_to_axis(basis.wave_from, site.azimuth)
    origin = ship.trace.step("T").origin if ship.trace.steps else Origin.USER
    terms = {
        "T": trace.add("T", tr("Draught"), ship.draught, METRE, origin=origin, part_of="depth"),
        "ΔT": density_sinkage(trace, ship.draught, basis.water_density),
        "z0": heel_allowance(trace, site, knots),
        "z1": keel_clearance(trace, basis, ship.draught, siltation),
        "z2": wave_allowance(trace, basis, ship.loa, knots * KNOT, wave_angle, SP444.figure("8.1")),
    }
    if icing := icing_allowance(trace, site):
        terms["z_ice"] = icing
    at_rest = sum(terms.values())

    def shortfall(depth: float) -> float:
        return at_rest + squat(Trace(), basis, ship, knots, depth, trench) - depth

    terms["z3"] = squat(trace, basis, ship, knots, brentq(shortfall, at_rest, at_rest + 1000, xtol=1e-9), trench)
    label, clause = tr("Navigational depth"), SP444.formula("8.2", "8.1")
    return trace.add("d_nav", label, sum(terms.values()), METRE, clause, " + ".join(terms), terms)


def siltation_reserve(trace: Trace, basis: Basis, dredged: bool) -> float:
    """z4 in metres. What is not dredged has none."""
    label, clause = tr("Siltation reserve in depth"), SP444.clause("8.4")
    if not dredged:
        return trace.add("z4", label, 0, METRE, clause, note=tr("nothing is dredged"), part_of="depth")
    if basis.siltation is not None and basis.siltation < LEAST_SILTATION:
        message = tr("The siltation reserve was raised to 0.4 m, the least that a dredger works productively.")
        trace.flag("siltation", message, clause, Severity.NOTE, required=LEAST_SILTATION, actual=basis.siltation)
    reserve = max(basis.siltation or 0, LEAST_SILTATION)
    origin = Origin.USER if reserve == basis.siltation else Origin.NORM
    return trace.add("z4", label, reserve, METRE, clause, origin=origin, part_of="depth")


def _bank_factor(trace: Trace, ship: Ship, depth: float, cut: float, trench: Trench) -> float:
    table = SP444.table("8.3")
    ratio = trace.add(
        "Ak/Ac", tr("Channel section over midship section"),
        (trench.width + trench.slope * depth) * depth / (ship.beam * ship.draught), NO_UNIT, SP444.clause("8.2.3"),
        "(b + m·d)·d/(B·T)", {"b": trench.width, "m": trench.slope, "d": depth, "B": ship.beam, "T": ship.draught},
    )  # fmt: skip
    printed = AREA_RATIOS[0] <= ratio <= AREA_RATIOS[-2]
    if ratio < AREA_RATIOS[0]:
        message = tr(
            "The channel's section is {ratio:.1f} times the ship's, and the table of squat factors starts at 6. "
            "It was extrapolated. Give SQUAT if you have it.",
            ratio=ratio,
        )
        trace.flag("squat_table", message, table, Severity.WARNING, required=AREA_RATIOS[0], actual=ratio)
    full = trace.add(
        "K2", tr("Squat factor of a full profile"), full_profile_factor(ratio), NO_UNIT, table,
        origin=Origin.NORM if printed else Origin.STAND_IN, note=None if printed else tr("beyond the table"),
    )  # fmt: skip
    partial = cut < depth
    return trace.add(
        "K1", tr("Squat factor of this cut"), 1 + (full - 1) * cut / depth, NO_UNIT,
        SP444.figure("8.3") if partial else table, "1 + (K2 − 1)·h/d", {"K2": full, "h": cut, "d": depth},
        origin=Origin.STAND_IN if partial else Origin.NORM,
        note=tr("in proportion to the depth of the cut") if partial else None,
    )  # fmt: skip
