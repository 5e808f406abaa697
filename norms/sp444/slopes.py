"""SP 444, 6.4.10 to 6.4.13: the width lost as the slopes flatten between dredgings."""

from __future__ import annotations

from dataclasses import dataclass

from ...common.text import Text, tr
from ...common.trace import Severity, Trace
from ...common.units import METRE, NO_UNIT
from ..lookup import interpolate
from ..sources import SP444

# fmt: off
CUT_DEPTHS = (1.5,  2.0,  2.5,  3.0,  3.5,  4.0,  4.5,  5.0)    # table 6.11
FLATTENING = (2.00, 1.93, 1.86, 1.79, 1.71, 1.64, 1.57, 1.50)
# fmt: on
PEAK_CUT = 30 / 7
"""Between 4 and 5 m the table makes h·(a − 1) the parabola h·(1.2 − 0.14·h), which peaks here."""
STABILITY_CHECK_DEPTH = 10.0


@dataclass(frozen=True)
class SlopeRules:
    """Where a standard prints the reserve, the table, the rule of whole numbers and the stability check."""

    reserve: Text
    table: Text
    whole: Text
    stability: Text


SP_SLOPES = SlopeRules(
    SP444.formula("6.4.10", "6.16"), SP444.table("6.11"), SP444.clause("6.4.11"), SP444.clause("6.4.13")
)


def flattening(cut: float) -> float:
    """How many times flatter a slope is at the end of the period between dredgings."""
    return interpolate(cut, CUT_DEPTHS, FLATTENING)


def width_reserve(
    trace: Trace, slope: float, least_cut: float, greatest_cut: float, rules: SlopeRules = SP_SLOPES
) -> float:
    """Δb in metres, at the worst station. That is not always the deepest: it dips between cuts of 4.3 and 5 m."""
    nearest_peak = min(max(PEAK_CUT, least_cut), greatest_cut)
    cut = max(greatest_cut, nearest_peak, key=lambda each: each * (flattening(each) - 1))
    factor = trace.add("a", tr("Flattening of the slope"), flattening(cut), NO_UNIT, rules.table)
    return trace.add(
        "Δb", tr("Siltation reserve in width"), cut * slope * (factor - 1), METRE, rules.reserve,
        "h·(a·m − m)", {"h": cut, "a": factor, "m": slope}, part_of="width",
    )  # fmt: skip


def flag_slopes(trace: Trace, slope: float, design_cut: float, rules: SlopeRules = SP_SLOPES) -> None:
    """What the standard asks of the slopes of a cut that is dredged to `design_cut` below its banks."""
    if design_cut > STABILITY_CHECK_DEPTH:
        message = tr("The cut is {cut:.1f} m deep. Over 10 m its slopes need a stability check.", cut=design_cut)
        trace.flag(
            "deep_cut", message, rules.stability, Severity.WARNING, required=STABILITY_CHECK_DEPTH, actual=design_cut
        )
    if slope != round(slope):
        message = tr("The side slope is 1:{slope:g}, and the standard sets slopes in whole numbers.", slope=slope)
        trace.flag("slope_not_whole", message, rules.whole, Severity.NOTE, actual=slope)
