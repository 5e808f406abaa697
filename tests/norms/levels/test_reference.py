import numpy as np
import pytest

from farvater.common.trace import Origin, Trace
from farvater.norms.levels import reference
from farvater.norms.levels.record import LevelRecord, Season


def record(levels, hours=24, season=None, start="2001-01-01"):
    times = np.datetime64(start, "s") + np.arange(len(levels)) * np.timedelta64(hours, "h")
    return LevelRecord(times, np.asarray(levels, dtype=float), season or Season())


def codes(trace):
    return [finding.code for finding in trace.findings]


def even(spread):
    """Levels spread evenly, with the median `spread` above the lowest, which is 0."""
    return record(np.linspace(0, 2 * spread, 1001))


def test_the_curve_is_the_ordinary_percentile():
    levels = np.random.default_rng(1).normal(size=999)
    curve = record(levels).curve
    for exceedance in (0, 3, 50, 98.7, 100):
        assert curve.level(exceedance) == pytest.approx(np.percentile(levels, 100 - exceedance))


def test_dense_readings_do_not_outweigh_sparse_ones():
    hours = np.concatenate([np.arange(6000), np.arange(6000, 12000, 6)])
    mixed = LevelRecord(np.datetime64("2001", "s") + hours * 3600, (hours >= 6000) * 1.0)
    assert mixed.curve.reached(0.5) == pytest.approx(50, abs=0.2)


def test_a_season_over_the_new_year():
    winter = Season(11, 2)
    times = np.array(["2001-10-31", "2001-11-01", "2002-02-28", "2002-03-01"], dtype="datetime64[s]")
    assert winter.holds(times).tolist() == [False, True, True, False]
    assert winter.years(times[1:3]).tolist() == [2001, 2001]
    assert winter.days == 120


@pytest.mark.parametrize(
    ("waters", "difference", "exceedance"),
    [("tideless", 0.5, 98), ("tideless", 1.15, 98.5), ("tideless", 2, 99.5), ("tidal", 1.8, 98), ("tidal", 2.8, 99.25)],
)
def test_sp_table_8_6(waters, difference, exceedance):
    found = reference.by_sp444(even(0.5), waters, 0.5 - difference, Trace())
    assert (found.exceedance, found.level) == pytest.approx((exceedance, 1 - exceedance / 100))


@pytest.mark.parametrize(("difference", "exceedance"), [(0.2, 100), (0.7, 99), (0.875, 98.5), (1.39, 97.0286), (2, 97)])
def test_vsn_table_1(difference, exceedance):
    trace = Trace()
    found = reference.by_vsn19(even(difference), None, trace)
    assert (found.exceedance, found.level) == pytest.approx((exceedance, difference * (2 - exceedance / 50)), abs=1e-4)
    assert codes(trace) == ["outside_table"] * (difference > 1.4)


def test_the_fit_recovers_a_known_25_year_minimum():
    years = np.arange("1801", "2001", dtype="datetime64[D]")
    minima = -1 + 0.2 * np.log(-np.log((np.arange(200) + 0.5) / 200))
    long = LevelRecord(years.astype("datetime64[s]"), minima[years.astype("datetime64[Y]").astype(int) + 169])
    trace = Trace()
    assert reference.rare_minimum(long, None, trace) == pytest.approx(-1 - 0.2 * 3.1985, abs=0.005)
    assert trace.step("Hmin").origin is Origin.STAND_IN


def test_two_years_give_no_fit():
    trace = Trace()
    assert reference.rare_minimum(record(np.linspace(-1, 1, 730)), None, trace) == -1
    assert codes(trace) == ["minimum_not_fitted"]


@pytest.mark.parametrize(
    ("days", "hours", "waters", "expected"),
    [
        (1095, 1, "tidal", []),
        (1060, 1, "tidal", ["record_short"]),
        (1095, 6, "tidal", ["record_coarse"]),
        (3000, 24, "tideless", ["record_short"]),
        (3652, 24, "tideless", []),
    ],
)
def test_what_the_standards_ask_of_a_record(days, hours, waters, expected):
    trace = Trace()
    reference.check_record(record(np.zeros(days * 24 // hours), hours), waters, None, trace)
    assert codes(trace) == expected


@pytest.mark.parametrize(("amplitude", "waters"), [(0.2, "tideless"), (0.3, "tidal")])
def test_the_tide_is_found_under_surges(amplitude, waters):
    hours = np.arange(24 * 200)
    levels = amplitude * np.sin(2 * np.pi * hours / 12.4206) + np.sin(hours / 40)
    assert reference.waters_of(record(levels, 1), "auto", Trace()) == waters


def test_a_river_is_lowered_for_five_days_of_a_dry_year():
    year = np.linspace(0, 3.64, 365)
    river = record(np.concatenate([year + 2, year, year + 1]))
    found = reference.by_sp444(river, "river", 0, Trace())
    assert np.percentile(river.levels, 1) > 0.1
    assert found.level == pytest.approx(0.05, abs=0.001)
    alike = record(np.tile(year, 3))
    assert reference.by_sp444(alike, "river", 0, Trace()).level == pytest.approx(np.percentile(alike.levels, 1))


def test_a_falling_sea_is_brought_to_one_mean_level():
    year = np.linspace(-0.5, 0.5, 365)
    level = reference.without_trend(record(np.concatenate([year - 26, year - 27, year - 28])), -28.5, Trace())
    np.testing.assert_allclose(level.levels, np.tile(year - 28.5, 3))
