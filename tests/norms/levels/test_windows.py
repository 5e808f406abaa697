import numpy as np
import pytest

from farvater.common.trace import Trace
from farvater.norms.levels.record import LevelRecord
from farvater.norms.levels.windows import formula_wait, passage_level, spells, windows

MINUTES = np.arange(0, 40 * 720 + 1, 10)


def record(minutes, levels):
    return LevelRecord(np.datetime64("2024", "s") + np.asarray(minutes) * 60, np.asarray(levels, dtype=float))


TIDE = record(MINUTES, 2 * np.cos(2 * np.pi * MINUTES / 720))
"""A period of 12 h, which stands above 1 m for 4 h."""


def test_a_sine_tide_in_closed_form():
    found = windows(TIDE, 1, 1.5)
    assert (found.high, found.low, found.share) == pytest.approx((4, 8, 2.5 / 12))
    assert (found.mean_wait, found.longest_wait) == pytest.approx((9.5**2 / 24, 9.5))
    assert formula_wait(found, 1.5, Trace()) == pytest.approx(9.5 / 12 * 4)


def test_always_and_never():
    assert (windows(TIDE, -3, 2).share, windows(TIDE, -3, 2).mean_wait) == (1, 0)
    assert windows(TIDE, 3, 2).mean_wait is None
    assert windows(TIDE, 1, 4.5).mean_wait is None


def test_the_level_that_stands_for_a_passage():
    assert passage_level(TIDE, 4, 98) == pytest.approx(1, abs=0.01)


def test_a_gap_is_neither_open_nor_closed():
    kept = (MINUTES <= 3600) | (MINUTES >= 10_800)
    broken = record(MINUTES[kept], TIDE.levels[kept])
    assert np.diff(spells(broken, 1)).max() == pytest.approx(4)
    assert windows(broken, 1, 1.5).mean_wait == pytest.approx(9.5**2 / 24)
    assert windows(broken, -3, 2).share == 1


def test_waits_match_ships_arriving_minute_by_minute():
    hours = np.arange(24 * 60)
    levels = np.sin(2 * np.pi * hours / 12.42) * (1 + 0.6 * np.sin(2 * np.pi * hours / 354))
    levels[-1] = levels[0]
    fine = np.interp(np.arange(hours[-1] * 60) / 60, hours, levels)
    may_enter = np.flatnonzero(np.convolve(fine >= 0.6, np.ones(121), "valid") == 121)
    entries = np.append(may_enter, may_enter[0] + len(fine))
    arrivals = np.arange(len(fine))
    found = windows(record(hours * 60, levels), 0.6, 2)
    assert found.share == pytest.approx(len(may_enter) / len(fine), abs=0.001)
    assert found.mean_wait == pytest.approx(
        (entries[np.searchsorted(entries, arrivals)] - arrivals).mean() / 60, rel=0.01
    )
