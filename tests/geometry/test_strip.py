import numpy as np
import pytest

from farvater.geometry.alignment import Alignment
from farvater.geometry.seabed import FormulaSeabed, GridSeabed
from farvater.geometry.strip import Strip


def straight(start, end):
    return Alignment(np.array([start, end], float), np.zeros(2)).reaches()[0]


def test_the_bank_is_the_shoaler_side_just_outside_the_toe():
    seabed = FormulaSeabed(lambda x, y: 10 - x / 100 + y / 1000, 2.0)
    reading = Strip(seabed, straight((0, 0), (0, 1000))).read(100)
    assert (reading.least_depth, reading.shoalest_bank) == pytest.approx((9.5, 9.49), abs=1e-3)
    assert reading.deepest_bank == pytest.approx(10.49, abs=1e-3)
    assert reading.floor_gap is None
    assert reading.bank_gap is None


def test_one_shoal_cell_is_seen_at_any_bearing():
    depths = np.full((200, 200), 20.0)
    depths[93, 104] = 0
    reading = Strip(GridSeabed.from_array(depths, 0, 1000, 5), straight((100, 130), (900, 880))).read(120)
    assert reading.least_depth < 9


def test_no_data_is_a_gap_and_never_a_depth():
    seabed = FormulaSeabed(lambda x, y: np.where((x > 40) & (y > 800), np.nan, 7.0), 4.0)
    strip = Strip(seabed, straight((0, 0), (0, 1000)))
    narrow, wide = strip.read(78), strip.read(100)
    assert narrow.floor_gap is None
    assert narrow.bank_gap == pytest.approx((41, 900), abs=2)
    assert wide.floor_gap[0] > 40
    assert (wide.least_depth, wide.shoalest_bank) == (7, 7)


def test_a_leg_is_read_round_half_of_its_arc():
    # The arc's centre is at (1000, -1000), and the bed shoals away from it. The corner is 1414 m from there.
    seabed = FormulaSeabed(lambda x, y: np.where(y > -1000, 30 - np.hypot(x - 1000, y + 1000) / 100, 25.0), 2.0)
    first, _ = Alignment(np.array([(0, -3000), (0, 0), (3000, 0)], float), np.array([0, 1000, 0.0])).reaches()
    assert first.length == pytest.approx(2000 + 1000 * np.pi / 4)
    reading = Strip(seabed, first).read(100)
    assert (reading.least_depth, reading.shoalest_bank) == pytest.approx((19.5, 19.49), abs=1e-3)
