"""SP 444, 6.3: the critical speed and the design speed."""

from __future__ import annotations

from ...common.text import tr
from ...common.trace import Origin, Severity, Trace
from ...common.units import KNOT, KNOTS, METRES_PER_SECOND, number
from ..basis import Basis
from ..critical_speed import DEPTHS, full_profile_speed, open_water_speed
from ..lookup import band
from ..sources import SP444

CRITICAL_SHARE = 0.9
STEERAGE_KNOTS = 3.0
SHALLOW_CUT = 2.0
SPEED_CLASSES = {"slow": tr("Slow, under 8 kn"), "moderate": tr("Moderate, 8 to 12 kn"), "fast": tr("Fast, over 12 kn")}


def speed_class(knots: float) -> str:
    """The class of tables 6.6, 6.8 and 6.10. It goes by knots, so that 8 and 12 are both moderate."""
    return list(SPEED_CLASSES)[band(knots, 8, 12)]


def usual_speed(profile: str, cut: float) -> float:
    """Knots, by 6.3.5."""
    return 6.0 if profile == "full" else 8.0 if cut > SHALLOW_CUT else 10.0


def critical_speed(trace: Trace, width: float, slope: float, depth: float, cut: float) -> float:
    """The critical speed in m/s, by 6.3.2, between that of open water and that of a full profile."""
    table = SP444.table("6.3")
    open_water = open_water_speed(depth)
    full, covered = full_profile_speed(width, slope, depth)
    in_depth_range = DEPTHS[0] <= depth <= DEPTHS[-1]
    if not in_depth_range:
        message = tr(
            "The table of critical speeds covers depths of 4 to 23 m, and this draught needs {depth} m. "
            "Its nearest column was used, reduced with the root of the depth below 4 m.",
            depth=number(depth),
        )
        trace.flag("critical_speed_table", message, table, Severity.WARNING, actual=depth)
    elif cut > 0 and not covered:
        message = tr(
            "The table of critical speeds has no cell for a width of {width:.0f} m, slopes of 1:{slope:g} "
            "and a depth of {depth:.1f} m. Its nearest cells were used.",
            width=width,
            slope=slope,
            depth=depth,
        )
        # A narrower or steeper channel than the table's is slower than the cell that stands in for it.
        unsafe = width < 100 or slope < 4
        trace.flag("critical_speed_table", message, table, Severity.WARNING if unsafe else Severity.NOTE)

    nearest = tr("the nearest cells of the table")
    trace.add(
        "v_cr1", tr("Critical speed in open water"), open_water, METRES_PER_SECOND, table,
        origin=Origin.NORM if in_depth_range else Origin.STAND_IN, note=None if in_depth_range else nearest,
    )  # fmt: skip
    if cut <= 0:
        return trace.add("v_cr", tr("Critical speed"), open_water, METRES_PER_SECOND, SP444.clause("6.3.2"), "v_cr1")
    trace.add(
        "v_cr2", tr("Critical speed in a full profile"), full, METRES_PER_SECOND, table,
        origin=Origin.NORM if covered else Origin.STAND_IN, note=None if covered else nearest,
    )  # fmt: skip
    cut = min(cut, depth)
    return trace.add(
        "v_cr", tr("Critical speed"), open_water - (open_water - full) * cut / depth, METRES_PER_SECOND,
        SP444.formula("6.3.2", "6.9"), "v_cr1 − (v_cr1 − v_cr2)·h/d",
        {"v_cr1": open_water, "v_cr2": full, "h": cut, "d": depth},
    )  # fmt: skip


def design_speed(trace: Trace, basis: Basis, profile: str, cut: float, critical: float) -> float:
    """Knots: the user's speed, or else the usual one held to 0.9 of the critical speed."""
    limit, label = CRITICAL_SHARE * critical / KNOT, tr("Design speed")
    if basis.speed is None:
        usual = usual_speed(profile, cut)
        formula, terms = "min(v0; 0.9·v_cr/0.5144)", {"v0": usual, "v_cr": critical}
        knots = trace.add("v", label, min(usual, limit), KNOTS, SP444.clause("6.3.1, 6.3.5"), formula, terms)
    else:
        knots = trace.add("v", label, basis.speed, KNOTS, SP444.clause("6.3.4"), origin=Origin.USER)
    if knots > limit + 1e-6:
        message = tr(
            "The speed of {speed:g} kn is above 0.9 of the critical speed, which is {limit:.1f} kn.",
            speed=knots,
            limit=limit,
        )
        trace.flag("speed_too_high", message, SP444.clause("6.3.1"), required=limit, actual=knots)
    if knots < STEERAGE_KNOTS:
        message = tr("At {speed:.1f} kn the ship may lose steerage, which takes 3 to 4 kn.", speed=knots)
        trace.flag("speed_too_low", message, SP444.clause("6.3.3"), required=STEERAGE_KNOTS, actual=knots)
    trace.state(tr("Speed class"), SPEED_CLASSES[speed_class(knots)], SP444.table("6.6"))
    return knots
