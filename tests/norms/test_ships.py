"""The ship catalogue and the design ship."""

import pytest

from farvater.common.errors import InputError
from farvater.common.trace import Origin
from farvater.norms.basis import Basis
from farvater.norms.ship_catalogue import CATALOGUE
from farvater.norms.ships import design_ship


def dimensions(**given):
    ship = design_ship(Basis(**given))
    return ship.loa, ship.lpp, ship.beam, ship.draught, ship.block_coefficient, ship.displacement


@pytest.mark.parametrize("kind", CATALOGUE)
def test_every_row_agrees_with_its_own_block_coefficient(kind):
    """The printed rows scatter by up to 0.015. The two misprinted lengths are out by 0.022 and 0.19."""
    rows = CATALOGUE[kind]
    assert [row[0] for row in rows] == sorted({row[0] for row in rows})
    for _, displacement, loa, lpp, beam, draught, block in rows:
        assert lpp < loa
        assert displacement / (lpp * beam * draught) == pytest.approx(block, abs=0.015)


@pytest.mark.parametrize(
    ("kind", "deadweight", "row"),
    [
        ("bulker", 60_000, (220, 210, 33.5, 12.8, 0.82, 74_000)),
        ("bulker", 70_000, (230, 219, 34.75, 13.4, 0.83, 86_000)),
        ("tanker", 3000, (90, 85, 13, 6, 0.74, 4900)),
        ("tanker", 500_000, (415, 392, 73, 24, 0.86, 590_000)),
        ("container", 60_000, (290, 275, 32.2, 13.2, 0.71, 83_000)),
        ("container_post_panamax", 60_000, (268, 255, 39.8, 13.2, 0.63, 84_000)),
    ],
)
def test_rows_and_between_them(kind, deadweight, row):
    assert dimensions(ship_type=kind, deadweight=deadweight) == pytest.approx(row)


def test_a_dimension_overrides_the_catalogue():
    ship = design_ship(Basis(ship_type="bulker", deadweight=60_000, draught=11))
    assert (ship.draught, ship.beam, ship.displacement) == pytest.approx((11, 33.5, 0.82 * 210 * 33.5 * 11))
    assert (ship.trace.step("T").origin, ship.trace.step("B").origin) == (Origin.USER, Origin.NORM)


def test_three_dimensions_make_a_ship():
    assert dimensions(loa=100, beam=20, draught=5) == pytest.approx((100, 95, 20, 5, 0.87, 8265))


def test_one_length_follows_the_other():
    assert dimensions(ship_type="bulker", deadweight=60_000, loa=110)[:2] == pytest.approx((110, 105))
    assert dimensions(ship_type="bulker", deadweight=60_000, lpp=231)[:2] == pytest.approx((242, 231))
    assert dimensions(ship_type="bulker", deadweight=60_000, lpp=220)[:2] == pytest.approx((220 * 220 / 210, 220))


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ({}, "A design ship is required"),
        ({"ship_type": "bulker"}, "A design ship is required"),
        ({"ship_type": "bulker", "deadweight": 9999}, "runs from 10.000 to 400.000 t"),
        ({"ship_type": "bulker", "deadweight": 400_001}, "Change DEADWEIGHT"),
        ({"ship_type": "gas_carrier", "deadweight": 50_000}, "no ship of the type"),
        ({"ship_type": "bulker", "deadweight": 60_000, "beam": -32}, r"\(BEAM\): -32 is outside"),
        ({"loa": 100, "lpp": 101, "beam": 15, "draught": 5}, "exceeds the length overall"),
    ],
)
def test_bad_ships(given, words):
    with pytest.raises(InputError, match=words):
        design_ship(Basis(**given))
