"""SP 444, 6.5 and appendix В: a bend's radius, widening and depth."""

from __future__ import annotations

import math

from ...common.text import tr
from ...common.trace import Origin, Trace
from ...common.units import DEGREE, KNOT, METRE, NO_UNIT
from ..bends import chosen_radius, flag_tight_radius, own_value, share_out
from ..forces import Flow, angle_to_axis
from ..interface import BendSite, BendSize, SizedLeg
from ..sizing import adopt_depth
from ..sources import SP444, VSN19
from ..stand_ins import bend_widening_share, wave_allowance
from .depth import siltation_reserve
from .heel import heel_allowance
from .route import check_turn
from .weather import capped_current

MITRE_TURN = 10.0
USUAL_RADIUS = 5.0
LEAST_RADIUS = 4.5
"""Both in ship lengths."""


def size_bend(site: BendSite) -> BendSize:
    """Size a turn for the more demanding of its two legs."""
    trace = Trace(findings=check_turn(site.turn))
    trace.add("ψ", tr("Turn"), abs(site.turn), DEGREE, origin=Origin.MEASURED)
    if round(abs(site.turn), 6) < MITRE_TURN:
        trace.state(tr("Form of the turn"), tr("Plain mitre, with no widening"), SP444.clause("В.6"))
        return BendSize(0.0, trace=trace)

    length = max(leg.site.ship.loa for leg in (site.before, site.after))
    usual = Trace()
    usual.add(
        "R", tr("Bend radius"), USUAL_RADIUS * length, METRE, SP444.figure("В.1"), "5·L", {"L": length},
        origin=Origin.STAND_IN, note=tr("the radius that table В.1 implies"),
    )  # fmt: skip
    radius = chosen_radius(trace, site, usual)
    flag_tight_radius(trace, radius, LEAST_RADIUS * length, SP444.figure("В.1"))

    left, right = share_out(site, _widening(trace, site, radius, length))
    set_left, set_right = _current_widening(trace, site)
    nav_depth, depth = _depth(trace, site)
    return BendSize(radius, left + set_left, right + set_right, nav_depth, depth, length, trace)


def set_factor(turn: float, speed_ratio: float) -> float:
    """Λ of table В.1. Every cell is the set along an arc of radius 5 L, so the closed form also serves between them."""
    return USUAL_RADIUS * math.radians(abs(turn)) * speed_ratio


def _widening(trace: Trace, site: BendSite, radius: float, length: float) -> float:
    label, graph, own = tr("Bend widening"), SP444.figure("В.2"), own_value(site, "bend_widening")
    if own is not None:
        return trace.add("Δb", label, own, METRE, graph, origin=Origin.USER)
    share = max(bend_widening_share(radius / length, leg.site.basis.traffic) for leg in (site.before, site.after))
    note = tr("from {table}, growing as L/R below 4.5 L", table=VSN19.table("6"))
    inputs = {"k": share, "L": length}
    return trace.add("Δb", label, share * length, METRE, graph, "k·L", inputs, origin=Origin.STAND_IN, note=note)


def _current_widening(trace: Trace, site: BendSite) -> tuple[float, float]:
    """To the left and right: for each side, the larger of the sets towards it at the turn's two ends.

    Only a given current counts, since В.2 is for a permanent one. With no direction it sets outwards.
    """
    left = right = 0.0
    ends = (tr("Widening for current, at the start"), site.before), (tr("Widening for current, at the end"), site.after)
    for label, leg in ends:
        basis, knots, length = leg.site.basis, leg.size.speed, leg.site.ship.loa
        if not basis.current_speed:
            continue
        current = capped_current(Flow(basis.current_speed), knots).speed
        angle = -math.copysign(90, site.turn) if basis.current_to is None else basis.current_to - leg.site.azimuth
        factor = trace.add(
            "Λ", tr("Set factor"), set_factor(site.turn, current / (knots * KNOT)), NO_UNIT, SP444.table("В.1"),
            "5·ψ·π/180·u/v", {"ψ": abs(site.turn), "u": current, "v": knots * KNOT},
        )  # fmt: skip
        to_right = factor * length * math.sin(math.radians(angle))
        trace.add(
            "Δb_u", label, abs(to_right), METRE, SP444.formula("В.2", "В.1"), "Λ·L·|sin α°|",
            {"Λ": factor, "L": length, "α": angle % 360}, note=tr("to the right") if to_right > 0 else tr("to the left"),
        )  # fmt: skip
        left, right = max(left, -to_right), max(right, to_right)
    return left, right


def _depth(trace: Trace, site: BendSite) -> tuple[float, float]:
    """The deeper of the two legs' needs, carried through the turn."""
    dredged = any(leg.size.profile != "fairway" for leg in (site.before, site.after))
    cases = [_depth_from(site.before, site.turn, dredged), _depth_from(site.after, -site.turn, dredged)]
    nav_depth, depth, working = max(cases, key=lambda case: (case[1], case[0]))
    trace.extend(working)
    return max(case[0] for case in cases), depth


def _depth_from(leg: SizedLeg, turn: float, dredged: bool) -> tuple[float, float, Trace]:
    """A leg's depth with its heel and wave allowances replaced by the worst met in the turn."""
    site, knots, trace = leg.site, leg.size.speed, Trace()
    basis = site.basis

    def waves(into: Trace, through: float) -> float:
        angle = angle_to_axis(basis.wave_from, site.azimuth, through)
        return wave_allowance(into, basis, site.ship.loa, knots * KNOT, angle, SP444.figure("8.1"))

    terms = {
        "d_leg": leg.size.nav_depth,
        "z0": heel_allowance(trace, site, knots, turn),
        "z0_leg": heel_allowance(Trace(), site, knots),
        "z2": waves(trace, turn),
        "z2_leg": waves(Trace(), 0),
    }
    extra = terms["z0"] - terms["z0_leg"] + terms["z2"] - terms["z2_leg"]
    nav_depth = trace.add(
        "d_nav", tr("Navigational depth"), leg.size.nav_depth + extra, METRE, SP444.formula("8.2", "8.1"),
        "d_leg + (z0 − z0_leg) + (z2 − z2_leg)", terms,
    )  # fmt: skip
    reserve, clause = siltation_reserve(trace, basis, dredged), SP444.formula("8.4", "8.4")
    depth = adopt_depth(trace, basis, nav_depth, reserve, clause)
    if leg.size.depth > depth:
        depth = trace.add("d", tr("Design depth of the adjoining leg"), leg.size.depth, METRE, origin=Origin.USER)
    return nav_depth, depth, trace
