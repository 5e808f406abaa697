"""What the zones take from the channel's own rules: the width of a lane, of a fairway and of a gate."""

from __future__ import annotations

from dataclasses import replace

from ...common.text import tr
from ...common.trace import Trace
from ..interface import LegSite, LegSize
from ..registry import norm_for
from ..sources import SP444
from ..sp444.speed import speed_class
from ..sp444.width_tables import BANK_CLEARANCE, SPEED_COLUMN
from .depth import AreaDepth, Bed, any_heading, less_tide
from .manoeuvring import gate_width
from .plan import Case


def lane_width(case: Case, bed: Bed, own: float | None) -> float:
    """6.4: the basic lane with its allowances, on the worst heading, since fairways meet here from any side."""
    label = tr("Width of a traffic lane")
    if own is not None:
        return case.given("bпол", label, own)
    leg = _sp444_leg(replace(case, basis=any_heading(case.basis)), bed, 0.0)
    terms = _lane_terms(leg)
    case.trace.extend(Trace([step for step in leg.trace.steps if step.symbol in ("v", *terms)], leg.trace.findings))
    return case.total("bпол", label, SP444.clause("6.4"), terms)


def fairway(case: Case, bed: Bed, azimuth: float, one_way: bool = False) -> float:
    """The design width of a channel through the site, by the design's own standard."""
    basis = replace(case.basis, traffic="one_way", own_width=None) if one_way else case.basis
    leg = norm_for(basis.norm).size_leg(LegSite(basis, case.ship, azimuth, bed.ground, bed.latitude))
    case.trace.extend(Trace([step for step in leg.trace.steps if step.part_of == "width"], leg.trace.findings))
    step = leg.trace.step("b")
    case.trace.steps.append(replace(step, symbol="bф", label=tr("Width of the fairway")))
    return leg.width


def gate(case: Case, bed: Bed, azimuth: float, own_lane: float | None, ice_percent: float) -> tuple[float, AreaDepth]:
    """7.6.2: the gate's width, and its depth, which is the channel's since ships pass it at the channel's speed."""
    leg = _sp444_leg(case, bed, azimuth)
    last = [step.symbol for step in leg.trace.steps].index("b8")
    case.trace.extend(Trace(leg.trace.steps[: last + 1], leg.trace.findings))
    label, dredged = tr("Width of a traffic lane"), leg.profile != "fairway"
    if own_lane is None:
        lane = case.total("bпол", label, SP444.clause("6.4"), _lane_terms(leg))
    else:
        lane = case.given("bпол", label, own_lane)
    bank = None
    if dredged:
        beams = BANK_CLEARANCE[leg.profile][SPEED_COLUMN[speed_class(leg.speed)]]
        bank = case.size("bб", tr("Bank clearance"), beams * case.ship.beam, SP444.table("6.10"), f"{beams:g}·B")
    width = gate_width(case, lane, bank, ice_percent)
    depth = leg.depth if case.basis.own_depth else round(leg.depth - bed.tide, 9)
    return width, AreaDepth(less_tide(case, leg.nav_depth, bed.tide), depth, leg.side_slope, dredged)


def _sp444_leg(case: Case, bed: Bed, azimuth: float) -> LegSize:
    basis = replace(case.basis, traffic="one_way", quick_mode=False, own_width=None)
    return norm_for("sp444").size_leg(LegSite(basis, case.ship, azimuth, bed.ground, bed.latitude))


def _lane_terms(leg: LegSize) -> dict[str, float]:
    return {symbol: leg.trace.value(symbol) for symbol in ("b_m", *(f"b{index}" for index in range(1, 9)))}
