import math

import numpy as np
import pytest
from scipy.interpolate import RegularGridInterpolator

from farvater.geometry.seabed import GridSeabed


def test_grid_is_bilinear_between_centres_across_windows():
    random = np.random.default_rng(1)
    depths = random.uniform(5, 15, (600, 530))
    peer = RegularGridInterpolator((np.arange(600) * 2.0 + 1, np.arange(530) * 2.0 + 1), depths)
    down, across = random.uniform(1, 1199, (50, 80)), random.uniform(1, 1059, (50, 80))
    found = GridSeabed.from_array(depths, 1000, 9000, 2).depths(1000 + across, 9000 - down)
    assert found == pytest.approx(peer((down, across)))


def test_a_point_has_a_depth_only_where_its_cell_has_one():
    seabed = GridSeabed.from_array(np.array([[4.0, 8.0, math.nan]]), 0, 10, 10)
    x = np.array([-0.1, 0.1, 10, 19.9, 20.1, math.nan])
    assert seabed.depths(x, np.full(6, 5.0)) == pytest.approx([math.nan, 4, 6, 8, math.nan, math.nan], nan_ok=True)
