"""SP 444, 6.4.10 to 6.4.13: the width lost as the slopes flatten between dredgings."""

from __future__ import annotations

import numpy as np

from ...common.text import tr
from ...common.trace import Severity, Trace
from ...common.units import METRE, NO_UNIT
from ..lookup import interpolate
from ..sources import SP444

# fmt: off
CUT_DEPTHS = (1.5,  2.0,  2.5,  3.0,  3.5,  4.0,  4.5,  5.0)    # table 6.11
FLATTENING = (2.00, 1.93, 1.86, 1.79, 1.71, 1.64, 1.57, 1.50)
# fmt: on
STABILITY_CHECK_DEPTH = 10.0


def flattening(cut: float) -> float:
    """How many times flatter a slope is at the end of the period between dredgings."""
    return interpolate(cut, CUT_DEPTHS, FLATTENING)


def width_reserve(trace: Trace, slope: float, least_cut: float, greatest_cut: float) -> float:
    """Δb in metres, at the worst station. That is not always the deepest: it dips between cuts of 4 and 5 m."""
    cuts = np.linspace(greatest_cut, least_cut, 200)
    cut = float(cuts[np.argmax(cuts * (np.interp(cuts, CUT_DEPTHS, FLATTENING) - 1))])
    if greatest_cut > STABILITY_CHECK_DEPTH:
        message = tr("The cut is {cut:.1f} m deep. Over 10 m its slopes need a stability check.", cut=greatest_cut)
        clause = SP444.clause("6.4.13")
        trace.flag("deep_cut", message, clause, Severity.WARNING, required=STABILITY_CHECK_DEPTH, actual=greatest_cut)
    factor = trace.add("a", tr("Flattening of the slope"), flattening(cut), NO_UNIT, SP444.table("6.11"))
    return trace.add(
        "Δb", tr("Siltation reserve in width"), cut * slope * (factor - 1), METRE, SP444.formula("6.4.10", "6.16"),
        "h·(a·m − m)", {"h": cut, "a": factor, "m": slope}, part_of="width",
    )  # fmt: skip
