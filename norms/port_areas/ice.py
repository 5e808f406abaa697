"""SP 444 appendix Е: the ice index of a port, and the working port most like it."""

from __future__ import annotations

import math
from dataclasses import dataclass

from ...common.inputs import Inputs, choice, quantity
from ...common.text import Text, tr
from ...common.trace import Severity, Trace
from ...common.units import DAY, NO_UNIT, number
from ..sources import SP444

ICE_TYPES = {
    "I": tr("I: stable fast ice that never clears"),
    "II": tr("II: stable fast ice that clears early and late in the season"),
    "III": tr("III: fast and drifting ice by turns"),
    "IV": tr("IV: unstable ice cover"),
}
_COLDEST_MEAN = 45.0
"""A mean frost beyond that of any port, in °C, which betrays mixed-up inputs."""


@dataclass(frozen=True)
class IcePort:
    """A row of table Е.1."""

    name: Text
    ice_type: str
    index: float


# One row, of type II and index 385, has lost its name in our copy and is left out.
PORTS = (
    IcePort(tr("Aleksandrovsk-Sakhalinsky"), "I", 1280),
    IcePort(tr("Anadyr"), "I", 2170),
    IcePort(tr("Arkhangelsk"), "II", 530),
    IcePort(tr("Astrakhan"), "II", 185),
    IcePort(tr("Vanino"), "III", 590),
    IcePort(tr("Vladivostok"), "IV", 235),
    IcePort(tr("Vyborg"), "II", 415),
    IcePort(tr("De-Kastri"), "III", 600),
    IcePort(tr("Dudinka"), "I", 2050),
    IcePort(tr("Igarka"), "I", 2150),
    IcePort(tr("Indiga"), "I", 895),
    IcePort(tr("Kavkaz"), "IV", 70),
    IcePort(tr("Kaliningrad"), "IV", 50),
    IcePort(tr("Kandalaksha"), "II", 550),
    IcePort(tr("Korsakov"), "III", 270),
    IcePort(tr("Magadan"), "III", 525),
    IcePort(tr("Makhachkala"), "IV", 155),
    IcePort(tr("Naryan-Mar"), "I", 1275),
    IcePort(tr("Nakhodka"), "III", 195),
    IcePort(tr("Nikolayevsk-on-Amur"), "I", 1140),
    IcePort(tr("Onega"), "II", 535),
    IcePort(tr("Petropavlovsk-Kamchatsky"), "III", 270),
    IcePort(tr("Poronaysk"), "III", 200),
    IcePort(tr("Posyet"), "IV", 105),
    IcePort(tr("Taganrog"), "IV", 110),
    IcePort(tr("Temryuk"), "IV", 55),
    IcePort(tr("Tiksi"), "I", 3850),
    IcePort(tr("Ust-Kamchatsk"), "III", 221),
    IcePort(tr("Khatanga"), "I", 3390),
    IcePort(tr("Kholmsk"), "IV", 76),
    IcePort(tr("Egvekinot"), "III", 1725),
)


@dataclass(frozen=True)
class Winter(Inputs):
    """A moderate winter at the site."""

    ice_thickness: float = quantity(
        tr("Ice thickness"),
        tr("cm"),
        1,
        500,
        main=True,
        required=True,
        help=tr("Level fast ice on the fairways, at the end of its growth."),
    )
    frost_sum: float = quantity(
        tr("Freezing degree-days"), tr("°C·days"), 1, 12_000, main=True, required=True, normalise=abs
    )
    frost_days: float = quantity(tr("Length of the frost period"), DAY, 1, 366, main=True, required=True)
    ice_type: str = choice(tr("Type of ice conditions"), ICE_TYPES, main=True, required=True)


@dataclass(frozen=True)
class IceIndex:
    """The index, and the ports with the same type of ice, nearest first."""

    index: float
    analogues: tuple[IcePort, ...]
    trace: Trace


def ice_index(winter: Winter) -> IceIndex:
    """(Е.1) and Е.2."""
    trace = Trace()
    terms = {"hл": winter.ice_thickness, "Σt": winter.frost_sum, "Tотр": winter.frost_days}
    frost = winter.frost_sum / winter.frost_days
    clause = SP444.formula("Е.3", "Е.1")
    index = trace.add("Kл", tr("Ice index"), winter.ice_thickness * frost, NO_UNIT, clause, "hл·Σt/Tотр", terms)
    ports = sorted(
        (port for port in PORTS if port.ice_type == winter.ice_type), key=lambda port: abs(port.index - index)
    )
    table = SP444.table("Е.1")
    trace.state(tr("Analogue port"), tr("{port}, index {index}", port=ports[0].name, index=ports[0].index), table)
    if frost > _COLDEST_MEAN:
        message = tr("These figures mean an average of −{frost} °C. Check them.", frost=number(frost))
        trace.flag("mean_frost", message, SP444.clause("Е.3.2"), Severity.WARNING, actual=frost)
    if abs(math.log(index / ports[0].index)) > math.log(1.5):
        message = tr("No listed port with this type of ice has an index within a factor of 1.5.")
        trace.flag("no_analogue", message, table, Severity.WARNING, required=ports[0].index, actual=index)
    return IceIndex(index, tuple(ports), trace)
