"""The reference level by SP 444, 5.4, 8.7 and 8.9, and by VSN 19-70, 1.2."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...common.text import Text, tr
from ...common.trace import Origin, Severity, Trace
from ...common.units import HOUR, METRE, PERCENT, number
from ..lookup import interpolate
from ..sources import SP444, VSN19
from .record import LevelRecord

WATERS = {"tidal": tr("Sea with tides"), "tideless": tr("Sea without tides"), "river": tr("River reach")}
YEARS = tr("years")

# fmt: off
SP_DIFFERENCES = {"tideless": (1.05, 1.25, 1.40),       # table 8.6: H50% − Hmin, m
                  "tidal":    (1.80, 2.60, 3.00)}
SP_EXCEEDANCE =               (98.0, 99.0, 99.5)
VSN_DIFFERENCES =             (0.35, 0.70, 1.05, 1.40)  # table 1; its first row is Hmin itself
VSN_EXCEEDANCE =              (100,  99,   98,   97)
# fmt: on
LEAST_YEARS = {"tidal": 3, "tideless": 10, "river": 10}
RETURN_PERIOD = 25
RIVER_EXCEEDANCE, RIVER_DRY_YEAR, RIVER_LOW_DAYS = 99.0, 0.75, 5.0
_LEAST_TIDE = 0.5
"""The range in metres from which a sea is taken as tidal. Neither standard draws the line."""
_FEWEST_MINIMA = 3
_GAPS_TOLERATED = 0.1


@dataclass(frozen=True)
class Reference:
    """A reference level in metres, its exceedance in percent, and the minimum that chose it."""

    level: float
    exceedance: float
    minimum: float


def waters_of(record: LevelRecord, chosen: str, trace: Trace) -> str:
    """The key in `WATERS`: the user's choice, or else by the tide that the record shows."""
    if chosen != "auto":
        trace.state(tr("Kind of waters"), WATERS[chosen], origin=Origin.USER)
        return chosen
    tide = record.tidal_range()
    if tide is None:
        message = tr("The record is too coarse or too short to show a tide, so none is assumed. Set WATERS.")
        trace.flag("waters_assumed", message, severity=Severity.WARNING)
    else:
        note = tr("from the constituents M2, S2, K1 and O1")
        trace.add("", tr("Range of the tide"), tide, METRE, origin=Origin.MEASURED, note=note)
    waters = "tidal" if (tide or 0) >= _LEAST_TIDE else "tideless"
    note = tr("a sea is taken as tidal from a range of 0.5 m")
    trace.state(tr("Kind of waters"), WATERS[waters], origin=Origin.STAND_IN, note=note)
    return waters


def check_record(record: LevelRecord, waters: str, clause: Text, trace: Trace) -> None:
    """SP 5.4 and note 2 to VSN 1.2: three years of hourly readings with tides, and ten years without."""
    observed, spanned, least = record.observed_years, record.spanned_years, LEAST_YEARS[waters]
    trace.add("", tr("Length of the record"), observed, YEARS, clause, origin=Origin.MEASURED)
    trace.add("", tr("Time between readings"), record.step, HOUR, clause, origin=Origin.MEASURED)
    if spanned < least - 0.01 or observed < least * (1 - _GAPS_TOLERATED):
        message = tr(
            "The record covers {years} years, and the standard asks for at least {least}.",
            years=number(round(observed, 2)),
            least=least,
        )
        trace.flag("record_short", message, clause, required=least, actual=observed)
    if waters == "tidal" and record.step > 1.01:
        message = tr("A sea with tides needs hourly readings, and these are {step} h apart.", step=number(record.step))
        trace.flag("record_coarse", message, clause, required=1, actual=record.step)
    missing = 1 - observed / spanned
    if missing > 0:
        message = tr("{share}% of the days have no reading and are left out.", share=number(round(100 * missing, 2)))
        trace.flag("record_gaps", message, clause, Severity.WARNING if missing > _GAPS_TOLERATED else Severity.NOTE)


def without_trend(record: LevelRecord, mean_level: float | None, trace: Trace) -> LevelRecord:
    """SP 5.4: each year's departures from its own mean, about the design mean level."""
    # A part of a year would pass its season off as a trend, so it borrows the nearest whole year's mean.
    means = {year: part.mean for year, part in (record.whole_years() or record.by_year()).items()}
    level = trace.add(
        "Hср", tr("Design mean level"), means[max(means)] if mean_level is None else mean_level, METRE,
        SP444.clause("5.4"), origin=Origin.DEFAULT if mean_level is None else Origin.USER,
        note=tr("the mean of the last year") if mean_level is None else None,
    )  # fmt: skip
    own_means = np.interp(record.season.years(record.times), list(means), list(means.values()))
    return LevelRecord(record.times, record.levels - own_means + level, record.season)


def rare_minimum(record: LevelRecord, given: float | None, trace: Trace) -> float:
    """Note 2 to table 8.6: the lowest level of one year in 25. The stand-in is a Gumbel fit by L-moments."""
    label, clause = tr("Lowest level of one year in 25"), SP444.table("8.6")
    if given is not None:
        return trace.add("Hmin", label, given, METRE, clause, origin=Origin.USER)
    minima = np.sort([part.levels.min() for part in record.whole_years().values()])
    count, lowest = len(minima), float(record.levels.min())
    if count < _FEWEST_MINIMA:
        message = tr(
            "Fewer than three whole years give no 25-year minimum, so the lowest reading stands for it. "
            "The reference level may be too high. Give MINIMUM_LEVEL."
        )
        trace.flag("minimum_not_fitted", message, clause, Severity.WARNING)
        return trace.add("Hmin", label, lowest, METRE, clause, origin=Origin.STAND_IN, note=tr("the lowest reading"))
    spread = float(np.mean(minima * (2 * np.arange(count) / (count - 1) - 1)))
    scale = trace.add("β", tr("Scale of the yearly minima"), spread / math.log(2), METRE, origin=Origin.MEASURED)
    mode = minima.mean() + np.euler_gamma * scale
    mode = trace.add("μ", tr("Most likely yearly minimum"), mode, METRE, origin=Origin.MEASURED)
    if count < RETURN_PERIOD:
        message = tr(
            "The 25-year minimum is extrapolated from {count} years. Give MINIMUM_LEVEL if a survey states it.",
            count=count,
        )
        trace.flag("minimum_fitted", message, clause, Severity.WARNING)
    return trace.add(
        "Hmin", label, mode + scale * math.log(-math.log(1 - 1 / RETURN_PERIOD)), METRE, clause,
        "μ + β·ln(−ln(1 − 1/25))", {"μ": mode, "β": scale}, origin=Origin.STAND_IN,
        note=tr("a Gumbel fit to the minima of {count} years", count=count),
    )  # fmt: skip


def by_sp444(record: LevelRecord, waters: str, minimum: float, trace: Trace) -> Reference:
    """Clause 8.7, or 8.9 on a river."""
    if waters == "river":
        return _on_river(record, minimum, trace)
    table = SP444.table("8.6")
    exceedance = interpolate(_difference(record, minimum, table, trace), SP_DIFFERENCES[waters], SP_EXCEEDANCE)
    return _at_exceedance(record, exceedance, minimum, table, SP444.clause("8.7"), trace)


def by_vsn19(record: LevelRecord, lowest_known: float | None, trace: Trace) -> Reference:
    """Clause 1.2. Its minimum is the lowest level observed, in this record or before it."""
    table, clause, lowest = VSN19.table("1"), VSN19.clause("1.2"), float(record.levels.min())
    is_given = lowest_known is not None and lowest_known <= lowest
    minimum = trace.add(
        "Hmin", tr("Lowest level observed"), lowest if lowest_known is None else min(lowest, lowest_known), METRE,
        clause, origin=Origin.USER if is_given else Origin.MEASURED,
    )  # fmt: skip
    difference = _difference(record, minimum, table, trace)
    if difference <= VSN_DIFFERENCES[0]:
        return Reference(trace.add("H", tr("Reference level"), minimum, METRE, table, "Hmin"), 100.0, minimum)
    if difference > VSN_DIFFERENCES[-1]:
        message = tr(
            "The median is {difference} m above the minimum, and the table ends at 1.4 m. Its last row, 97%, is "
            "taken, but the standard asks for the economic choice of level.",
            difference=number(difference),
        )
        trace.flag("outside_table", message, VSN19.clause("1.3"), Severity.WARNING, required=1.4, actual=difference)
    return _at_exceedance(
        record, interpolate(difference, VSN_DIFFERENCES, VSN_EXCEEDANCE), minimum, table, clause, trace
    )


def _difference(record: LevelRecord, minimum: float, table: Text, trace: Trace) -> float:
    median = trace.add("H50", tr("Median level"), record.curve.level(50), METRE, table, origin=Origin.MEASURED)
    inputs = {"H50": median, "Hmin": minimum}
    return trace.add("ΔH", tr("Median above the minimum"), median - minimum, METRE, table, "H50 − Hmin", inputs)


def _at_exceedance(
    record: LevelRecord, exceedance: float, minimum: float, table: Text, clause: Text, trace: Trace
) -> Reference:
    trace.add("P", tr("Exceedance of the reference level"), exceedance, PERCENT, table)
    level = trace.add("H", tr("Reference level"), record.curve.level(exceedance), METRE, clause)
    return Reference(level, exceedance, minimum)


def _on_river(record: LevelRecord, minimum: float, trace: Trace) -> Reference:
    """The level of 99%, lowered if a dry year spends more than five days in all below it."""
    clause = SP444.clause("8.9")
    usual = trace.add("H99", tr("Level of 99% exceedance"), record.curve.level(RIVER_EXCEEDANCE), METRE, clause)
    wettest_first = sorted(record.whole_years().items(), key=lambda each: -each[1].mean)
    if not wettest_first:
        message = tr("The record has no whole year, so the five days of low water in a dry year are not checked.")
        trace.flag("dry_year_unchecked", message, clause, Severity.WARNING)
        return Reference(trace.add("H", tr("Reference level"), usual, METRE, clause, "H99"), RIVER_EXCEEDANCE, minimum)
    rank = min(math.ceil(RIVER_DRY_YEAR * (len(wettest_first) + 1)), len(wettest_first))
    year, dry = wettest_first[rank - 1]
    days = record.season.days
    trace.add(
        "", tr("Days below that level in a dry year"), days * (1 - dry.curve.reached(usual) / 100), clause=clause,
        origin=Origin.STAND_IN, note=tr("{year}, the year of 75% by mean level in place of runoff", year=year),
    )  # fmt: skip
    low = dry.curve.level(100 * (1 - RIVER_LOW_DAYS / days))
    low = trace.add("H5", tr("Level that the dry year is below for five days"), low, METRE, clause)
    level = trace.add(
        "H", tr("Reference level"), min(usual, low), METRE, clause, "min(H99; H5)", {"H99": usual, "H5": low}
    )
    return Reference(level, RIVER_EXCEEDANCE if usual <= low else record.curve.reached(level), minimum)
