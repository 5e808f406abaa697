import pytest

from farvater.norms.port_areas.ice import Winter, ice_index


@pytest.mark.parametrize(
    ("ice_type", "port", "codes"),
    [("II", "Vyborg", []), ("III", "Magadan", []), ("IV", "Vladivostok", ["no_analogue"])],
)
def test_the_analogue_has_the_same_type_of_ice_and_the_nearest_index(ice_type, port, codes):
    result = ice_index(Winter(60, -1050, 150, ice_type))
    assert (result.index, str(result.analogues[0].name)) == (60 * 7, port)
    assert [finding.code for finding in result.trace.findings] == codes


def test_an_impossible_frost_is_flagged():
    assert ice_index(Winter(60, 1050, 15, "I")).trace.findings[0].code == "mean_frost"
