"""SP 444: a straight leg's speed, depth and width, solved together."""

from __future__ import annotations

from ...common.text import tr
from ...common.trace import Severity, Trace
from ..interface import LegSite, LegSize
from ..sizing import adopt_depth, adopt_width, cut_depth, flag_no_wind, profile_of, settle, trace_profile
from ..soils import SOILS
from ..sources import SP444
from ..stand_ins import side_slope
from .depth import Trench, navigational_depth, siltation_reserve
from .slopes import width_reserve
from .speed import critical_speed, design_speed
from .width import navigational_width

VERY_LARGE_SHIP = 300_000
LEAST_SLENDERNESS = 5.0


def size_leg(site: LegSite) -> LegSize:
    """Size a leg for its worst station."""
    size = settle(lambda guess: _improve(site, guess))
    _flag_conditions(size.trace, site, size.profile)
    return size


def _improve(site: LegSite, guess: LegSize | None) -> LegSize:
    """One round: the size that follows if the channel were `guess`."""
    basis, ground, trace = site.basis, site.ground, Trace()
    width, depth = (guess.nav_width, guess.nav_depth) if guess else (4 * site.ship.beam, site.ship.draught)
    profile = profile_of(site, depth)
    dredged = profile != "fairway"
    # An own depth beyond the need deepens the cut, and the water under the keel.
    own_depth = (basis.own_depth or 0) - siltation_reserve(Trace(), basis, dredged)
    floor = max(depth, own_depth)

    cut = trace_profile(trace, site, profile, floor, SP444.clause("А.24"))
    slope = side_slope(trace if dredged else Trace(), basis, SP444.figure("6.3, 6.4"))
    critical = critical_speed(trace, width, slope, depth, cut * depth / floor)
    knots = design_speed(trace, basis, profile, cut, critical)

    reserve = Trace()
    siltation = siltation_reserve(reserve, basis, dredged)
    nav_depth = navigational_depth(trace, site, knots, Trench(profile, width, slope, ground.shoalest_bank), siltation)
    trace.extend(reserve)
    design_depth = adopt_depth(trace, basis, nav_depth, siltation, SP444.formula("8.4", "8.4"))

    # A fairway steers in its natural depth, which may be far more than the ship needs.
    natural = ground.least_depth if not dredged and ground.surveyed else None
    nav_width = navigational_width(trace, site, knots, max(nav_depth, own_depth, natural or 0), profile)
    extra = width_reserve(trace, slope, cut_depth(profile, floor, ground.deepest_bank), cut) if dredged else 0.0
    design_width = adopt_width(trace, basis, nav_width, extra, SP444.formula("6.4.10", "6.16"))
    return LegSize(knots, nav_width, nav_depth, design_width, design_depth, slope, profile, cut, trace)


def _flag_conditions(trace: Trace, site: LegSite, profile: str) -> None:
    basis, ship = site.basis, site.ship
    flag_no_wind(trace, basis, SP444.clause("6.4.5.2"))
    if (ship.deadweight or 0) > VERY_LARGE_SHIP or ship.loa / ship.beam < LEAST_SLENDERNESS:
        message = tr("A ship over 300,000 t, or shorter than 5 beams, needs its passage simulated.")
        trace.flag("simulation", message, SP444.clause("4.4"), Severity.WARNING)
    if basis.traffic == "two_way":
        message = tr("A two-way channel needs an economic justification.")
        trace.flag("two_way", message, SP444.clause("6.1.11"), Severity.NOTE)
    if profile != "fairway" and not SOILS[basis.soil].is_mud:
        message = tr("In this soil the design must require a sweep survey when the dredging ends.")
        trace.flag("sweep_survey", message, SP444.table("8.2"), Severity.NOTE)
