"""What sizing a bend takes under any standard: the radius adopted, and the side that is widened."""

from __future__ import annotations

from ..common.text import Text, tr
from ..common.trace import Origin, Trace
from ..common.units import METRE
from .interface import BendSite


def own_value(site: BendSite, name: str) -> float | None:
    """The user's `bend_radius` or `bend_widening`: that of the leg which ends at the bend."""
    value: float | None = getattr(site.before.site.basis, name)
    return value


def chosen_radius(trace: Trace, site: BendSite, standard: Trace) -> float:
    """The radius that fits the legs, or else the user's, or else step R of `standard`."""
    own = own_value(site, "bend_radius")
    if own is None:
        trace.extend(standard)
    else:
        trace.add("R", tr("Bend radius"), own, METRE, origin=Origin.USER)
    if site.fitted_radius is not None:
        trace.add("R", tr("Radius that fits the legs"), site.fitted_radius, METRE, origin=Origin.MEASURED)
    return site.fitted_radius or own or standard.value("R")


def flag_tight_radius(trace: Trace, radius: float, least: float, clause: Text) -> None:
    """A radius under the standard's least is a finding."""
    if radius < least - 1e-6:
        message = tr("The radius is {radius:.0f} m, less than the least, {least:.0f} m.", radius=radius, least=least)
        trace.flag("tight_radius", message, clause, required=least, actual=radius)


def share_out(site: BendSite, widening: float) -> tuple[float, float]:
    """A widening as metres to the left and to the right."""
    inside = {"inside": 1.0, "outside": 0.0, "both": 0.5}[site.before.site.basis.widening_side]
    right = inside if site.turn > 0 else 1 - inside
    return widening * (1 - right), widening * right
