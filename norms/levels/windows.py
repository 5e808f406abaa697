"""SP 444, 8.8 and VSN 19-70, appendix 1: passing a channel on the tide.

The level is linear between readings and the same all along the channel. For shares and waits the
record's gaps are cut out and its end is joined to its start, so that a gap is neither open nor closed.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.ndimage import minimum_filter1d

from ...common.text import tr
from ...common.trace import Trace
from ...common.units import HOUR, NO_UNIT
from ..sources import VSN19
from .record import Array, LevelRecord

LUNAR_DAY = 24.84
_FINE_STEP = 0.02


@dataclass(frozen=True)
class Windows:
    """When a ship may enter so as to have her level for the whole passage. Times are in hours.

    `share` is the part of the time in which she may enter. The waits are None if she never may.
    `high` and `low` are the mean lengths of the spells above and below the level.
    """

    share: float
    mean_wait: float | None
    longest_wait: float | None
    high: float
    low: float


def spells(record: LevelRecord, level: float) -> Array:
    """Rows of (start, end) in hours from the first reading, for which the level is reached. None spans a gap."""
    hours, excess = record.hours, record.levels - level + 1e-9
    above = excess >= 0
    joined = above[:-1] & above[1:] & ~record.gaps
    firsts = np.flatnonzero(above & np.append(True, ~joined))
    lasts = np.flatnonzero(above & np.append(~joined, True))
    # A spell reaches past its outer readings to where the water crosses the level.
    crosses = (above[:-1] != above[1:]) & ~record.gaps
    crossing = hours[:-1] + np.diff(hours) * excess[:-1] / np.where(crosses, -np.diff(excess), 1)
    starts = np.append(hours[0], np.where(crosses, crossing, hours[1:]))[firsts]
    ends = np.append(np.where(crosses, crossing, hours[:-1]), hours[-1])[lasts]
    return np.column_stack([starts, ends])


def windows(record: LevelRecord, level: float, transit: float) -> Windows:
    """The windows of a ship that needs this level for `transit` hours."""
    clock = _gapless_hours(record)
    total = float(clock[-1])
    starts, ends = np.interp(spells(record, level), record.hours, clock).T
    if not starts.size:
        return Windows(0.0, None, None, 0.0, total)
    lows = np.append(starts[1:], starts[0] + total) - ends
    breaks = np.flatnonzero(lows > 1e-9)
    if not breaks.size:
        return Windows(1.0, 0.0, 0.0, total, 0.0)
    # Spells that only a gap or the record's end divides are one.
    opens = (ends + lows)[breaks]
    closes = np.append(ends[breaks][1:], ends[breaks][0] + total)
    high, low = float(np.mean(closes - opens)), float(np.mean(lows[breaks]))
    usable = closes - opens >= transit
    if not usable.any():
        return Windows(0.0, None, None, high, low)
    opens, last_entries = opens[usable], closes[usable] - transit
    closed = np.append(opens[1:], opens[0] + total) - last_entries
    return Windows(
        1 - float(closed.sum()) / total, float(closed @ closed) / (2 * total), float(closed.max()), high, low
    )


def passage_level(record: LevelRecord, transit: float, reliability: float) -> float | None:
    """The highest level that stands for `transit` hours on this percentage of the tidal days."""
    clock = _gapless_hours(record)
    fine = np.interp(np.arange(0, clock[-1], _FINE_STEP), clock, record.levels)
    per_day = round(LUNAR_DAY / _FINE_STEP)
    if len(fine) < per_day:
        return None
    held = minimum_filter1d(fine, int(np.ceil(round(transit / _FINE_STEP, 6))) + 1, mode="nearest")
    best = held[: len(held) // per_day * per_day].reshape(-1, per_day).max(axis=1)
    return float(np.percentile(best, 100 - reliability))


def formula_wait(found: Windows, transit: float, trace: Trace) -> float:
    """VSN's probable wait in hours, from the mean lengths of high and low water."""
    clause, spans = VSN19.appendix("1"), {"to": found.low, "tk": transit, "tp": found.high}
    chance = trace.add(
        "q", tr("Chance of having to wait"), min((found.low + transit) / (found.low + found.high), 1), NO_UNIT, clause,
        "min(1; (to + tk)/(to + tp))", spans,
    )  # fmt: skip
    label = tr("Probable wait by the mean tide")
    return trace.add("t2′", label, chance * found.low / 2, HOUR, clause, "q·to/2", {"q": chance, "to": found.low})


def _gapless_hours(record: LevelRecord) -> Array:
    return np.append(0, np.cumsum(np.diff(record.hours) * ~record.gaps))
